"""Stores the features of analysed takes in a profile's cache, so that they need not be extracted at each start."""

import functools
import hashlib
from collections.abc import Iterable, Mapping
from importlib import metadata
from pathlib import Path
from typing import Any

import numpy as np
import safetensors.numpy

from voicecontrol.features.base import Speech
from voicecontrol.matching.templates import Template
from voicecontrol.matching.voiceprint import Voiceprint
from voicecontrol.profiles.cache import ProfileCache
from voicecontrol.profiles.profile import Take
from voicecontrol.settings import Settings
from voicecontrol.speech.catalog import encoder_model, folder_of

_SOURCES = ("*.py", "features/**/*", "matching/*.py", "speech/**/*.py", "weights/*.npz")


@functools.cache
def _code_digest() -> str:
    """A hash of openSMILE's version and of the library's code and weights that a take's analysis depends on."""
    digest, library = hashlib.sha256(metadata.version("opensmile").encode()), Path(__file__).parents[1]
    for pattern in _SOURCES:
        for file in sorted(library.glob(pattern)):
            if file.is_file() and file.suffix != ".pyc":
                digest.update(file.read_bytes())
    return digest.hexdigest()


def _stamp(settings: Settings) -> str:
    """The cache key, which changes with the code, the analysis settings and any model that gives the features."""
    model = sorted(folder_of(encoder_model(settings)).rglob("*")) if settings.features == "neural" else []
    return ascii(
        (_code_digest(), settings.analysis, [(file, file.stat().st_mtime_ns) for file in model if file.exists()])
    )


def _packed(template: Template) -> bytes:
    parts = {"speech": vars(template.speech), "voice": template.voice._asdict() if template.voice else {}}
    return safetensors.numpy.save(
        {
            f"{part}.{name}": np.asarray(value, order="C")
            for part, fields in parts.items()
            for name, value in fields.items()
            if value is not None
        }
    )


def _unpacked(command: str | None, data: bytes) -> Template:
    parts: dict[str, dict[str, Any]] = {"speech": {}, "voice": {}}
    for key, array in safetensors.numpy.load(data).items():
        part, name = key.split(".")
        parts[part][name] = array if array.ndim else array.item()
    return Template(command, Speech(**parts["speech"]), Voiceprint(**parts["voice"]) if parts["voice"] else None)


class TakeCache:
    """Loads and stores templates by their take's id, for the kind of analysis that `settings` ask for."""

    def __init__(self, cache: ProfileCache, settings: Settings) -> None:
        self._cache, self._stamp = cache, _stamp(settings)

    def load(self, takes: Iterable[Take]) -> dict[str, Template]:
        commands = {take.id: take.command for take in takes}
        found, removed = {}, []
        for take, data in self._cache.read(self._stamp):
            if take in commands:
                found[take] = _unpacked(commands[take], data)
            else:
                removed.append(take)
        if removed:
            self._cache.forget(removed)
        return found

    def store(self, templates: Mapping[str, Template]) -> None:
        self._cache.store(self._stamp, {take: _packed(template) for take, template in templates.items()})
