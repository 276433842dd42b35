"""The `Matcher` interface, and the sound and written phrases that matchers are given."""

import functools
from collections.abc import Sequence
from dataclasses import dataclass
from importlib import resources
from typing import Protocol

from voicecontrol.features.base import Features, Speech
from voicecontrol.result import Origin, Result
from voicecontrol.signal import RATE, Samples
from voicecontrol.speech.joins import Earlier
from voicecontrol.vocabulary import Phrase


class Sound:
    """An utterance's samples, with a cache so that each kind of features is extracted once for all the matchers."""

    def __init__(self, samples: Samples, *, is_prose: bool = False) -> None:
        self.samples, self.seconds = samples, len(samples) / RATE
        self.is_prose = is_prose
        """Whether the sound follows dictated text with no full pause between, and so cannot be a command."""
        self.follows: Earlier | None = None
        """The phrase that was dictated just before this sound, if any."""
        self._speech: dict[type, Speech] = {}

    def speech(self, features: Features) -> Speech:
        if type(features) not in self._speech:
            self._speech[type(features)] = features.extract(self.samples)
        return self._speech[type(features)]


class Matcher(Protocol):
    @property
    def commands(self) -> Sequence[str]:
        """The commands that this matcher can recognise."""

    def prepare(self) -> None:
        """Do now whatever would make the first match slow."""

    def match(self, sound: Sound) -> Result:
        """This matcher's own opinion of a sound. The arbiter chooses among the opinions."""


@dataclass(frozen=True)
class WrittenPhrases:
    typed: tuple[Phrase, ...] = ()
    built_in: tuple[Phrase, ...] = ()

    @property
    def all(self) -> tuple[Phrase, ...]:
        """The typed phrases, and then the built-in ones. Of two with the same words, the earlier counts."""
        return self.typed + self.built_in

    def origin_of(self, phrase: Phrase) -> Origin:
        return Origin.TYPED if phrase in self.typed else Origin.BUILT_IN


@functools.cache
def starter_phrases() -> tuple[Phrase, ...]:
    """The built-in phrases of a program that gives none of its own."""
    lines = (resources.files("voicecontrol") / "data" / "starter-en.tsv").read_text("utf-8").splitlines()
    return tuple(Phrase(*line.split("\t")) for line in lines if line and not line.startswith("#"))
