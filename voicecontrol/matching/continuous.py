"""The matcher that writes with a recogniser which the user trained."""

from pathlib import Path

from voicecontrol.continuous.model import load_model
from voicecontrol.matching.matcher import Sound
from voicecontrol.result import Refusal, Result


class ContinuousMatcher:
    commands = ()

    def __init__(self, file: Path) -> None:
        self._file = file

    def prepare(self) -> None:
        load_model(self._file)

    def match(self, sound: Sound) -> Result:
        text = load_model(self._file).text(sound.samples)
        return Result(text=text, refusal=None if text else Refusal.NO_WORDS)
