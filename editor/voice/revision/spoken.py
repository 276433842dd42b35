"""Keeps a dictated phrase with its audio, and aligns each written word with its part of that audio."""

import math
from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import TYPE_CHECKING, Protocol

import voicecontrol
from editor.documents.text.positions import TextRange
from editor.documents.text.quotes import straightened
from editor.voice.language.tokens import TextWord, tokens_of
from voicecontrol import Edit, Result, Token, TokenKind, Word

if TYPE_CHECKING:
    from voicecontrol import Samples

_MARGIN_SECONDS = 0.25  # before a phrase's first word and after its last, whose faint edges have no times
_FULL_SCALE = 32767


class StoredSound(Protocol):
    @property
    def size(self) -> int:
        """The number of bytes of memory that the audio takes."""

    def read(self, start: float, end: float) -> "Samples":
        """Return the samples between two times, in seconds. It may be slow, and may be called on any thread."""


class SoundInMemory:
    """A phrase's audio as 16-bit samples, which take half the memory of floats."""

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
    """The text that was written into the document for the phrase."""
    tokens: tuple[Token, ...]
    """The tokens of the written text, whose spans are positions in `written`."""
    sound: StoredSound | None
    """The phrase's audio, or None once that has been dropped to make room for newer audio."""
    seconds: float
    language: str = ""
    doubtful: tuple[Word, ...] = ()

    @classmethod
    def of(cls, result: Result, edit: Edit, written: str, sound: StoredSound | None = None) -> "SpokenPhrase":
        """Make the phrase from a recognition result and the edit that dictation made of it.

        `written` is the edit's text as it was inserted, where it may have gained curly quotes or Markdown's marks. The
        audio is copied into memory, unless `sound` gives another source for it.
        """
        own = straightened(edit.text)
        found = straightened(written).find(own.strip())
        shift = found - own.find(own.strip()) if found >= 0 else 0
        tokens = tuple(replace(each, span=(each.span[0] + shift, each.span[1] + shift)) for each in edit.tokens)
        seconds = 0 if result.audio is None else len(result.audio) / voicecontrol.RATE
        sound = None if result.audio is None else sound or SoundInMemory(result.audio)
        return cls(result.words, written, tokens, sound, seconds, result.language, result.doubtful)

    def heard_for(self, word: TextWord) -> list[Word]:
        """Return the recognised words behind a word of `written`: "forty two dollars" for "$42".

        The list is empty if the model gave no word times.
        """
        tokens = (token for token in self.tokens if max(token.span[0], word.start) < min(token.span[1], word.end))
        return [heard for token in tokens for heard in token.heard if heard in self.heard]

    def samples(self, start: float = 0, end: float = math.inf) -> "Samples | None":
        return self.sound.read(start, min(end, self.seconds)) if self.sound else None


@dataclass(eq=False, slots=True)
class SpokenWord:
    """A word of the text, and when it was said."""

    phrase: SpokenPhrase
    numbers: range
    """The indexes of the phrase's written words that this word is or, after a correction, stands for."""
    start: float
    end: float
    text: str
    at: int
    doubtful: bool = False

    @property
    def span(self) -> TextRange:
        return self.at, self.at + len(self.text)


def words_written(phrase: SpokenPhrase, at: int) -> Iterator[SpokenWord]:
    """Yield the words of a phrase that was written at position `at`, each with its times in the audio."""
    # A filler that opened the phrase is played with it, as one within it is. What was scratched is not.
    kinds = [token.kind for token in phrase.tokens]
    opens_with_filler = kinds[:1] == [TokenKind.DROPPED] and TokenKind.RETRACTION not in kinds
    for number, token in enumerate(tokens_of(phrase.written)):
        words = phrase.heard_for(token)
        start, end = (words[0].start, words[-1].end) if words else (0, phrase.seconds)
        if words and (words[0] is phrase.heard[0] or (opens_with_filler and not number)):
            start = max(0, phrase.heard[0].start - _MARGIN_SECONDS)
        if words and words[-1] is phrase.heard[-1]:
            end += _MARGIN_SECONDS
        doubtful = any(word in phrase.doubtful for word in words)
        yield SpokenWord(phrase, range(number, number + 1), start, end, token.text, at + token.start, doubtful)
