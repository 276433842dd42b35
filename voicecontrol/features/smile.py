"""Runs openSMILE on an array in this process, and gives the classic features, such as MFCC, PLP and LPC, with it."""

import ctypes
import functools
import importlib.util
import os
import sys
import threading
from pathlib import Path
from typing import Any

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view

from voicecontrol.errors import VoiceControlError
from voicecontrol.features.base import Speech, spoken_rows
from voicecontrol.messages import Message
from voicecontrol.signal import HOP, WINDOW, Frames, Samples

CONFIGS = Path(__file__).parent / "configs"
_SHORTEST = 3 * WINDOW
_LONGEST_WINDOWS_PATH = 32_768
_UNDER_PEAK, _OVER_NOISE = 10**-2.5, 3  # power ratios that mark a frame as speech
_LIFTER = 22
_lock = threading.Lock()  # openSMILE keeps global state


@functools.cache
def _bindings() -> Any:
    """Load `opensmile.core.lib` without its package, whose import of pandas would cost a second and 100 MB."""
    package = importlib.util.find_spec("opensmile")
    if not package or not package.origin:
        raise VoiceControlError(Message("opensmile_missing"))
    spec = importlib.util.spec_from_file_location("_opensmile_lib", Path(package.origin).parent / "core" / "lib.py")
    assert spec and spec.loader
    module = importlib.util.module_from_spec(spec)
    spec.loader.exec_module(module)
    return module


def run_smile(config: str, samples: Samples, **options: int) -> Frames:
    """Run a configuration in `configs/`, and return a frame for every 10 ms.

    The samples are first freed of DC offset and scaled to one level.
    """
    centred = samples - samples.mean()
    levelled = np.pad(centred / (2 * np.abs(centred).max() + 1e-12), (0, max(0, _SHORTEST - len(samples))))
    chunks: list[Frames] = []
    with _lock:
        smile = _start(CONFIGS / f"{config}.conf", options)
        try:
            smile.external_sink_set_callback_ex("sink", lambda frames, _: chunks.append(frames.copy()))
            smile.external_audio_source_write_data("source", levelled.astype(np.float32).tobytes())
            smile.external_audio_source_set_eoi("source")
            smile.run()
        finally:
            smile.free()
    return np.concatenate(chunks)


def _path_for_fopen(path: Path) -> bytes:
    """Encode a path as C's `fopen` reads it. On Windows that is in the system's code page, not in UTF-8."""
    if sys.platform == "win32":
        # The short name, such as JOS~1, also stands for letters that the code page lacks. Not every drive has them.
        short = ctypes.create_unicode_buffer(_LONGEST_WINDOWS_PATH)
        ctypes.windll.kernel32.GetShortPathNameW(str(path), short, len(short))
        try:
            return (short.value or str(path)).encode("mbcs")
        except UnicodeEncodeError:
            raise VoiceControlError(Message("opensmile_path", path=path.parent)) from None
    return os.fsencode(path)


def _start(config: Path, options: dict[str, int]) -> Any:
    """Start openSMILE as `OpenSMILE.initialize` does, but for any path: that method fails in `/home/zoë`."""
    lib = _bindings()
    smile = lib.OpenSMILE()
    smile._smileobj, smile._callbacks = lib.smileapi.smile_new(), []
    pairs = lib.c_char_p_arr([str(word).encode() for pair in options.items() for word in pair])
    status = lib.smileapi.smile_initialize(smile._smileobj, _path_for_fopen(config), len(options), pairs, 0, 0, 0, 0)
    smile._check_smile_result(status)
    return smile


def _cepstra_of_predictor(predictor: Frames, order: int) -> Frames:
    """Convert LPC coefficients to liftered cepstra by Atal's recursion, for which openSMILE has no component."""
    a = np.pad(predictor, ((0, 0), (1, order)))
    cepstra = np.zeros((len(a), order + 1), np.float32)
    for n in range(1, order + 1):
        cepstra[:, n] = -a[:, n] - sum(k / n * cepstra[:, k] * a[:, n - k] for k in range(1, n))
    lifter = 1 + _LIFTER / 2 * np.sin(np.pi * np.arange(order + 1) / _LIFTER)
    return (cepstra * lifter)[:, 1:].astype(np.float32)


class ClassicFeatures:
    """The features of one named openSMILE configuration, or `lpcc`, with silence trimmed by its energy."""

    metric = "l2"

    def __init__(self, name: str, *, bands: int = 26, order: int = 12) -> None:
        self.name, self._options = name, {"bands": bands, "order": order}

    def frames(self, samples: Samples) -> Frames:
        if self.name == "lpcc":
            return _cepstra_of_predictor(run_smile("lpc", samples), self._options["order"])
        return run_smile(self.name, samples, **self._options)

    def extract(self, samples: Samples) -> Speech:
        padded = np.pad(samples, (0, max(0, WINDOW - len(samples))))
        power = sliding_window_view(padded, WINDOW)[::HOP].var(axis=1)
        threshold = max(power.max() * _UNDER_PEAK, min(np.percentile(power, 5) * _OVER_NOISE, power.max() / 30))
        kept = spoken_rows(power > threshold, margin=2)
        return Speech(self.frames(samples)[kept], kept.start * HOP, kept.stop * HOP)
