"""Restores spoken punctuation, such as "comma", where the model wrote words that sound like it, such as "come a".

Doubtful words that sound like such a name give way to it if it fits the sound nearly as well. How nearly depends on the
place: "common" is likely a comma before "new paragraph" or a pause, and hardly ever after "a".
"""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import product
from statistics import fmean
from typing import NamedTuple

from voicecontrol.dictation.word_classes import WordClass, word_class
from voicecontrol.dictation.wording import Role, wording
from voicecontrol.pronunciation import is_known, likeness
from voicecontrol.result import Word
from voicecontrol.speech.model import EncodedAudio, Scoring, TextContext, Transcript
from voicecontrol.speech.timing import retimed

_SURE = 0.75  # the confidence at which "coma" or "common" stays, since a mark would make the word vanish
_LEAST_LIKENESS, _LEAST_LIKENESS_OF_NO_WORD = 0.66, 0.55
_PAUSE_SECONDS = 0.1
_MOST_TRIED = 8

# In log odds: by how much a name may fit the sound worse than the words that were written.
_MARGIN = 1.0
_NAMES_MARKS = 4.0
_BEFORE_BREAK, _BEFORE_PAUSE = 11.0, 2.0
_NO_WORD = 7.0  # the model made up a spelling
_PER_DOUBT = 8.0  # for each unit of confidence under `_SURE`
_PER_UNLIKENESS = -12.0
_CLAUSE_IS_OPEN = -10.0
_BESIDE_PUNCTUATION = -8.0

_CANNOT_END_CLAUSE = (
    WordClass.ARTICLE,
    WordClass.PREPOSITION,
    WordClass.PARTICLE,
    WordClass.CONJUNCTION,
    WordClass.SUBJECT,
    WordClass.AUXILIARY,
    WordClass.MODAL,
)
_CORE = re.compile(r"\w(?:.*\w)?")


class _Guess(NamedTuple):
    """A hypothesis that the words from index `start` up to `end` were the mark's name `name`."""

    start: int
    end: int
    name: str
    likeness: float


def with_spoken_marks(audio: EncodedAudio, heard: Transcript, context: TextContext) -> Transcript:
    """Put the names of marks into `heard` wherever they were likely said. The original text becomes an alternative."""
    if not context.marks:
        return heard
    phrase = _Phrase(retimed(heard.words, heard.text), heard.language, context)
    margins = {guess: margin for guess in phrase.guesses() if (margin := phrase.margin(guess)) > 0}
    if not (tried := sorted(margins, key=lambda guess: -guess.likeness)[:_MOST_TRIED]):
        return heard
    texts = [heard.text, *(phrase.written([guess]) for guess in tried)]
    # The first score holds it against a name that it is rare there, and the second forgives too much.
    both = (audio.score(texts, heard.language, each) for each in (Scoring.UNPROMPTED, Scoring.WORDS))
    as_heard, *scores = map(fmean, zip(*both, strict=True))
    leads = {guess: score - as_heard + margins[guess] for guess, score in zip(tried, scores, strict=True)}
    chosen: list[_Guess] = []
    for guess in sorted(tried, key=lambda guess: -leads[guess]):
        if leads[guess] > 0 and not any(guess.start < other.end and other.start < guess.end for other in chosen):
            chosen.append(guess)
    if not chosen:
        return heard
    text = phrase.written(chosen)
    return replace(heard, text=text, alternatives=(heard.text, *heard.alternatives), words=retimed(phrase.words, text))


@dataclass(frozen=True)
class _Phrase:
    """A transcript's words, with the rules for where they may be a misheard name of a mark."""

    words: Sequence[Word]
    language: str
    context: TextContext

    def guesses(self) -> Iterator[_Guess]:
        """Yield a guess for each run of doubtful words that sounds like a mark's name.

        A run may have one word more than the name. It may also stand for a mark and a break together.
        """
        breaks, stops = self._names(Role.BREAK), self._names(Role.PUNCTUATION)
        pairs = [f"{stop} {then}" for stop, then in product(stops, breaks)]
        said = self._said_names()
        for start, end in product(range(len(self.words)), range(1, len(self.words) + 1)):
            if not 0 < end - start <= 3 or said & set(range(start, end)) or self._confidence(start, end) > _SURE:
                continue
            core = self._core(start, end)
            least = _LEAST_LIKENESS if self._is_known(core) else _LEAST_LIKENESS_OF_NO_WORD
            for name in (*self.context.marks, *(pair for pair in pairs if pair.split()[-1] == core.split(" ")[-1])):
                if end - start <= len(name.split()) + 1 and (alike := likeness(core, name, self.language)) >= least:
                    yield _Guess(start, end, name, alike)

    def margin(self, guess: _Guess) -> float:
        """By how much, in log odds, the guessed name may fit the sound worse than the model's words, and still win."""
        start, end, name, alike = guess
        core, before, after = self._core(start, end), self._core(0, start).lower(), self._core(end, None).lower()
        stops, breaks = self._names(Role.PUNCTUATION), self._names(Role.BREAK)
        is_paused = not after or self.words[end].start - self.words[end - 1].end >= _PAUSE_SECONDS
        runs_on = start > 0 and self.words[start - 1].text[-1].isalnum()
        swallows_word = end - start > len(name.split()) and self._class(start) in _CANNOT_END_CLAUSE
        is_known = self._is_known(core)
        if is_known and alike < 1 and any(map(self._is_name, range(start, end))):  # "Colin" must not vanish
            return 0
        evidence = [
            (_NAMES_MARKS, self.context.names_marks or bool(self._said_names())),
            (_BEFORE_BREAK, name in stops and after.startswith(breaks)),
            (_BEFORE_BREAK, name not in self.context.marks),
            (_BEFORE_PAUSE, is_paused),
            (_NO_WORD, not is_known and start > 0),
            (_CLAUSE_IS_OPEN, not start or swallows_word or (runs_on and self._class(start - 1) in _CANNOT_END_CLAUSE)),
            (_BESIDE_PUNCTUATION, name in stops and (before.endswith(stops) or after.startswith(stops))),
        ]
        doubt = _SURE - self._confidence(start, end)
        return (
            _MARGIN + _PER_DOUBT * doubt + _PER_UNLIKENESS * (1 - alike) + sum(odds * holds for odds, holds in evidence)
        )

    def written(self, guesses: Sequence[_Guess]) -> str:
        chunks = [word.text for word in self.words]
        for start, end, name, _ in sorted(guesses, reverse=True):
            chunks[start:end] = [" ".join(chunks[start:end]).replace(self._core(start, end), name)]
        return " ".join(chunks)

    def _names(self, role: Role) -> tuple[str, ...]:
        names = (name for mark in wording(self.language).marks if mark.role is role for name in mark.names)
        return tuple(name for name in names if name in self.context.marks)

    def _said_names(self) -> set[int]:
        """The indexes of the words that already name a mark, or a part of one."""
        text = " ".join(word.text for word in self.words)
        names = "|".join(re.escape(name).replace(r"\ ", r"\W*") for name in self.context.marks)
        found = re.finditer(rf"(?i)\b(?:{names})\b", text)
        return {
            at for each in found for at in range(text.count(" ", 0, each.start()), text.count(" ", 0, each.end()) + 1)
        }

    def _core(self, start: int, end: int | None) -> str:
        """The words without the marks at either end."""
        found = _CORE.search(" ".join(word.text for word in self.words[start:end]))
        return found[0] if found else ""

    def _confidence(self, start: int, end: int) -> float:
        return min(word.confidence for word in self.words[start:end])

    def _class(self, at: int) -> WordClass:
        return word_class(self._core(at, at + 1), self.language)

    def _is_name(self, at: int) -> bool:
        return self.words[at].text.istitle() and self._class(at) is WordClass.UNKNOWN

    def _is_known(self, text: str) -> bool:
        """Whether the dictionary has every word of the text.

        Where there is no dictionary, every word counts as known.
        """
        return self.language != "en" or all(is_known(word, self.language) for word in re.findall(r"[\w']+", text))
