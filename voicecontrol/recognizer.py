"""The library's front door: enrol, remove and recognise."""

import os
import threading
from collections.abc import Callable
from dataclasses import dataclass, replace

import numpy as np

from voicecontrol.audio.files import LONGEST_CLIP_SECONDS, read_audio
from voicecontrol.chains import judge_breath
from voicecontrol.checkup import Finding, check_up
from voicecontrol.engines import Engine
from voicecontrol.engines.dtw import Metric
from voicecontrol.errors import AudioError
from voicecontrol.features.base import Features
from voicecontrol.lessons import Lesson, learn, unlearn
from voicecontrol.model import Model, ModelBuilder
from voicecontrol.profile import Profile, Take
from voicecontrol.result import Refusal, Result
from voicecontrol.signal import RATE, Samples
from voicecontrol.takes import check_take
from voicecontrol.vad import isolate

_STRAY_CONFIDENCE = 0.01
_LONGEST_JUDGED = 7  # seconds: the longest phrase, with its margins
Audio = Samples | str | os.PathLike[str]
"""A file, or mono samples at 16 kHz."""


@dataclass(frozen=True)
class Enrolment:
    take: Take
    warnings: tuple[str, ...]
    sounds_like: str | None
    """Another command that this take would have triggered."""


def _samples(audio: Audio) -> Samples:
    if isinstance(audio, str | os.PathLike):
        return read_audio(audio)
    if np.ndim(audio) != 1 or np.asarray(audio).dtype.kind != "f" or not np.isfinite(audio).all():
        raise AudioError("Samples must be one row of finite floating-point numbers, mono at 16 kHz.")
    if len(audio) > LONGEST_CLIP_SECONDS * RATE:
        raise AudioError(f"The samples are longer than the limit of {LONGEST_CLIP_SECONDS} seconds.")
    return np.asarray(audio, np.float32)


class Recognizer:
    """Recognises the commands of a profile, and follows changes that any program makes to it.

    `features`, `metric` and `engine` replace those that the profile's settings name.
    """

    def __init__(
        self,
        profile: Profile | str | os.PathLike[str] | None = None,
        *,
        features: Features | None = None,
        metric: Metric | None = None,
        engine: Engine | None = None,
    ) -> None:
        self.profile = profile if isinstance(profile, Profile) else Profile(profile)
        self._builder = ModelBuilder(self.profile, features, metric, engine)
        self._lock = threading.Lock()

    def model(self) -> Model:
        """The templates as the profile now stands. Only new takes are analysed."""
        with self._lock:
            return self._builder.current()

    def enroll(self, command: str, audio: Audio, *, strict: bool = False, compare: bool = True) -> Enrolment:
        """Add a take. A silent one raises `AudioError`; if `strict`, so does a clipped or faint one.

        Without `compare` it is not checked against the other commands, which is quicker for many takes.
        """
        checked = check_take(_samples(audio), self.profile.settings())
        if strict and checked.flaw:
            raise AudioError(checked.flaw)
        heard = self.model().judge(checked.samples) if compare else Result()
        rival = heard.command if heard.command != command else None
        stray = command in dict(heard.ranking) and (heard.best != command or heard.confidence < _STRAY_CONFIDENCE)
        warnings = [
            checked.flaw,
            f"It sounds like “{rival}”." if rival else "It is unlike the earlier takes." if stray else None,
        ]
        return Enrolment(self.profile.add_take(command, checked.samples), tuple(filter(None, warnings)), rival)

    def remove(self, command: str) -> int:
        """Delete a command's takes, and return how many there were."""
        if takes := self.profile.takes(command):
            self.profile.remove_takes(takes)
        return len(takes)

    def recognize(self, audio: Audio) -> Result:
        """Judge a recording that holds one phrase."""
        return self._judge(audio, lambda model, phrase: [model.judge(phrase)])[0]

    def recognize_chain(self, audio: Audio) -> list[Result]:
        """The same, but with a result for each command if up to `max_words` of them explain the recording."""
        return self._judge(audio, judge_breath)

    def _judge(self, audio: Audio, judge: Callable[[Model, Samples], list[Result]]) -> list[Result]:
        samples, model = _samples(audio), self.model()
        phrase, seconds = isolate(samples, model.settings), len(samples) / RATE
        if phrase is None:
            results = [Result(refusal=Refusal.SILENCE)]
        elif len(phrase) > _LONGEST_JUDGED * RATE:
            results = [replace(model.judge(phrase[: _LONGEST_JUDGED * RATE]), command=None, refusal=Refusal.TOO_LONG)]
        else:
            results = judge(model, phrase)
        return [replace(result, start=0.0, end=seconds, decided=seconds) for result in results]

    def correct(self, audio: Audio, command: str | None) -> Lesson:
        """Learn that this sound was `command` or, with None, that it must never act."""
        phrase = check_take(_samples(audio), self.profile.settings())
        return learn(self.profile, command, phrase.samples)

    def undo_correction(self, lesson: Lesson) -> None:
        unlearn(self.profile, lesson)

    def check(self) -> list[Finding]:
        """The commands that would be worth recording again."""
        return check_up(self.model().templates)
