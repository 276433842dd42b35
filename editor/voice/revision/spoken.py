"""A phrase as it was said, and the part of its sound that belongs to each word that it wrote."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import TYPE_CHECKING, Protocol

from rapidfuzz.distance import Levenshtein

import voicecontrol
from editor.voice.language.tokens import tokens_of
from editor.voice.revision.page import Span
from voicecontrol import Result, Word

if TYPE_CHECKING:
    from voicecontrol import Samples

_MARGIN_SECONDS = 0.25  # before a phrase's first word and after its last, whose faint edges have no times
_FULL_SCALE = 32767


class StoredSound(Protocol):
    @property
    def size(self) -> int:
        """The bytes of memory that it takes."""

    def read(self, start: float, end: float) -> "Samples":
        """Between two times, in seconds. It may be slow, and any thread may ask."""


class SoundInMemory:
    """A phrase's sound, kept at 16 bits, which takes half the room."""

    def __init__(self, samples: "Samples") -> None:
        self._samples = (samples.clip(-1, 1) * _FULL_SCALE).astype("int16")
        self.size = self._samples.nbytes

    def read(self, start: float, end: float) -> "Samples":
        first, last = (round(time * voicecontrol.RATE) for time in (start, end))
        return (self._samples[first:last] / _FULL_SCALE).astype("float32")


@dataclass(eq=False)
class SpokenPhrase:
    heard: tuple[Word, ...]
    """The model's words, with their times in the sound."""
    written: str
    """What was put into the text for them."""
    sound: StoredSound | None
    """None once it has made room for newer sound."""
    seconds: float
    language: str = ""
    doubtful: tuple[Word, ...] = ()

    @classmethod
    def of(cls, result: Result, written: str, sound: StoredSound | None = None) -> "SpokenPhrase":
        """Its sound is kept in memory, unless it can be had from elsewhere."""
        if result.audio is None:
            return cls(result.words, written, None, 0, result.language, result.doubtful)
        seconds = len(result.audio) / voicecontrol.RATE
        sound = sound or SoundInMemory(result.audio)
        return cls(result.words, written, sound, seconds, result.language, result.doubtful)

    def samples(self, start: float = 0, end: float = math.inf) -> "Samples | None":
        return self.sound.read(start, min(end, self.seconds)) if self.sound else None


@dataclass(eq=False, slots=True)
class SpokenWord:
    """A word of the text, and when it was said."""

    phrase: SpokenPhrase
    numbers: range
    """Which of the phrase's written words it is or, after a correction, stands for."""
    start: float
    end: float
    text: str
    at: int
    doubtful: bool = False

    @property
    def span(self) -> Span:
        return self.at, self.at + len(self.text)


def words_written(phrase: SpokenPhrase, at: int) -> Iterator[SpokenWord]:
    """Those of a phrase that was written at this place. "$42" takes the time of "forty two dollars"."""
    said = [(token.key, word) for word in phrase.heard for token in tokens_of(word.text)]
    tokens = tokens_of(phrase.written)
    sources: list[Sequence[Word]] = [()] * len(tokens)
    steps = Levenshtein.opcodes([key for key, _ in said], [token.key for token in tokens])
    changed_from = (0, 0)
    for heard, written, size in steps.as_matching_blocks():
        instead = [word for _, word in said[changed_from[0] : heard] or said[max(0, heard - 1) : heard + 1]]
        sources[changed_from[1] : written] = [instead] * (written - changed_from[1])
        sources[written : written + size] = [[word] for _, word in said[heard : heard + size]]
        changed_from = (heard + size, written + size)
    for number, (token, words) in enumerate(zip(tokens, sources, strict=True)):
        start, end = (words[0].start, words[-1].end) if words else (0, phrase.seconds)
        if words and words[0] is phrase.heard[0]:
            start = max(0, start - _MARGIN_SECONDS)
        if words and words[-1] is phrase.heard[-1]:
            end += _MARGIN_SECONDS
        doubtful = any(word in phrase.doubtful for word in words)
        yield SpokenWord(phrase, range(number, number + 1), start, end, token.text, at + token.start, doubtful)
