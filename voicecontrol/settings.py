"""The settings that a profile holds, and the values that each allows."""

import dataclasses
from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any

from voicecontrol.errors import SettingError
from voicecontrol.messages import Message

FEATURES = ("robust", "neural", "mfcc", "mfcc_d", "mfcc_d_a", "lpc", "lpcc", "reflection", "plp", "filterbank")
SENSITIVITIES = range(101)
OVERRIDE_PREFIX = "sensitivity."


def _setting(default: Any, allowed: tuple[str, ...] | range | None, meaning: str) -> Any:
    return field(default=default, metadata={"allowed": allowed, "meaning": meaning})


@dataclass(frozen=True)
class Settings:
    """A profile's settings, as `Profile.settings` returns them."""

    features: str = _setting("robust", FEATURES, "how sound is described")
    engine: str = _setting("dtw", ("dtw", "hmm", "vqnn"), "what picks the closest command")
    metric: str = _setting("auto", ("auto", "cosine", "l1", "l2"), "DTW's distance between frames")
    sensitivity: int = _setting(50, SENSITIVITIES, "higher obeys more readily, lower refuses more")
    pause_ms: int = _setting(400, range(200, 2001), "the silence that ends a phrase")
    max_words: int = _setting(1, range(1, 5), "commands allowed in one breath")
    only_my_voice: bool = _setting(False, ("true", "false"), "refuse other people's voices")
    microphone: str = _setting("", None, "a name from `voicecontrol devices`; empty for the default")
    starter: str = _setting("none", ("none", "en", "en-light"), "hear the built-in phrases")
    dictation_model: str = _setting(
        "", None, "nvidia/parakeet-tdt-0.6b-v3, openai/whisper-tiny, -base or -small, a folder, or a trained model"
    )
    vote: int = _setting(1, range(1, 101), "how many of the closest takes vote, for a profile of several speakers")
    endpointer: str = _setting("network", ("network", "energy"), "what finds the speech")
    bands: int = _setting(26, range(4, 65), "mel bands, for the classic features")
    cepstra: int = _setting(12, range(1, 41), "the highest cepstral coefficient of the mfcc and lpcc features")
    written_forms: bool = _setting(True, ("true", "false"), "write numbers, dates and addresses as people do")
    keep_fillers: bool = _setting(False, ("true", "false"), "write “um” and “uh” too")
    keep_slips: bool = _setting(False, ("true", "false"), "write repeats, stutters and self-corrections too")
    overrides: Mapping[str, int] = field(default_factory=dict)
    """The sensitivity of single commands, written as `sensitivity.COMMAND`."""

    def changed(self, changes: Mapping[str, object]) -> "Settings":
        """A copy with checked changes, given as values or as text. An empty override is removed."""
        values: dict[str, Any] = {"overrides": dict(self.overrides)}
        for key, value in changes.items():
            text = str(value)
            if not key.startswith(OVERRIDE_PREFIX):
                values[key] = _parse(key, text)
            elif text:
                values["overrides"][key.removeprefix(OVERRIDE_PREFIX)] = _parse("sensitivity", text)
            else:
                values["overrides"].pop(key.removeprefix(OVERRIDE_PREFIX), None)
        return dataclasses.replace(self, **values)

    @property
    def analysis(self) -> tuple[object, ...]:
        """The settings on which a take's template depends."""
        encoder = self.dictation_model if self.features == "neural" else ""
        return self.features, encoder, self.bands, self.cepstra, self.only_my_voice

    @staticmethod
    def allowed(key: str) -> tuple[str, ...] | range:
        """The values that a setting allows, or an empty tuple if it takes any text."""
        return FIELDS[key].metadata["allowed"] or ()

    def as_text(self) -> dict[str, str]:
        values = {key: getattr(self, key) for key in FIELDS}
        values |= {OVERRIDE_PREFIX + command: value for command, value in self.overrides.items()}
        return {key: str(value).lower() if isinstance(value, bool) else str(value) for key, value in values.items()}


FIELDS = {entry.name: entry for entry in dataclasses.fields(Settings) if entry.metadata}


def allowed_values(key: str) -> str:
    allowed = Settings.allowed(key)
    if isinstance(allowed, range):
        return f"{allowed[0]} to {allowed[-1]}"
    return ", ".join(allowed or ["any text"])


def _parse(key: str, text: str) -> str | int | bool:
    if key not in FIELDS:
        raise SettingError(Message("setting_unknown", key=key, keys=", ".join(FIELDS)))
    allowed, word = FIELDS[key].metadata["allowed"], text.strip().lower()
    if allowed is None:
        return text
    if isinstance(allowed, range):
        if word.isdecimal() and len(word) < 10 and int(word) in allowed:
            return int(word)
    elif word in allowed:
        return word == "true" if isinstance(FIELDS[key].default, bool) else word
    raise SettingError(Message("setting_value", key=key, value=text, allowed=allowed_values(key)))
