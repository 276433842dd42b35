"""Keeps the audio and timing of each word dictated into a text, and tracks the word's position through edits."""

from bisect import bisect_left, bisect_right
from collections import deque
from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import groupby
from typing import NamedTuple

from editor.documents.text.positions import TextRange
from editor.voice.language.tokens import TextWord, tokens_of
from editor.voice.revision.page import NEARBY, difference
from editor.voice.revision.spoken import SpokenPhrase, SpokenWord, words_written
from editor.voice.revision.tracking import Keys, TrackedWords, matched, runs

MOST_MINUTES = 30
_MOST_BYTES = MOST_MINUTES * 60 * 16_000 * 2
_MOST_REMOVALS = 5000  # parts of phrases that Undo or Paste can bring back
_LONGEST_CORRECTION = 4  # words; more is new text, which the old sound does not belong to
_DISTINCT_RUN = 3  # words; fewer could be typed again by chance
_LONGEST_PASSAGE = 500_000  # characters that can be compared without holding up the window


class Clip(NamedTuple):
    """A stretch of one phrase's audio, between two times in seconds."""

    phrase: SpokenPhrase
    start: float
    end: float

    @property
    def heard(self) -> str:
        return " ".join(word.text for word in self.phrase.heard if self.start < word.end and word.start < self.end)


class _Removal(NamedTuple):
    """Words of one phrase that left the text together."""

    words: Sequence[SpokenWord]
    keys: Keys
    neighbours: tuple[Keys, Keys]


class DictationRecord:
    """The dictated words of one text. Each query passes the current text, from which the record infers any edits."""

    def __init__(self) -> None:
        self._text = ""
        self._words: list[SpokenWord] = []
        """The dictated words that are still in the text, in reading order."""
        self._removals = deque[_Removal](maxlen=_MOST_REMOVALS)
        self._in_memory = deque[SpokenPhrase]()
        self._bytes = 0

    def __bool__(self) -> bool:
        return bool(self._words or self._removals)

    def add(self, phrase: SpokenPhrase, before: str, replaced: TextRange, after: str) -> None:
        """Record a phrase that replaced a range of the text `before`, and so produced the text `after`."""
        self._follow(before)
        touched = self._touching(replaced)
        if self._words[touched]:
            tokens = _tokens_in(before, _widened(before, replaced))
            old, words = TrackedWords([token.key for token in tokens]), _by_token_index(self._words[touched], tokens)
            self._removals.extend(_removal(old, words, run) for run in _phrases_in(words))
        self._put(touched, list(words_written(phrase, replaced[0])), after)
        if phrase.sound and phrase.sound.size:
            self._in_memory.append(phrase)
            self._bytes += phrase.sound.size
        while self._bytes > _MOST_BYTES:
            oldest = self._in_memory.popleft()
            self._bytes -= oldest.sound.size if oldest.sound else 0
            oldest.sound = None

    def words(self, text: str, span: TextRange) -> list[SpokenWord]:
        """Return the dictated words that overlap the span."""
        self._follow(text)
        return self._words[self._touching(span)]

    def phrases(self, text: str) -> dict[SpokenPhrase, str]:
        """Return the current text of each remaining phrase, from its first word to its last.

        The parts of a phrase that has been split are joined with spaces.
        """
        parts: dict[SpokenPhrase, list[str]] = {}
        for phrase, group in groupby(self.words(text, (0, len(text))), lambda word: word.phrase):
            words = list(group)
            parts.setdefault(phrase, []).append(text[words[0].at : words[-1].span[1]])
        return {phrase: " ".join(texts) for phrase, texts in parts.items()}

    def clips(self, text: str, span: TextRange) -> list[Clip]:
        """Return the audio of the words in a span, in their current order and without those that were deleted."""
        clips: list[Clip] = []
        previous = None
        for word in self.words(text, span):
            if not word.phrase.sound:
                continue
            if previous and _share_clip(previous, word, text):
                clips[-1] = clips[-1]._replace(end=max(word.end, clips[-1].end))
            else:
                clips.append(Clip(word.phrase, word.start, word.end))
            previous = word
        return clips

    def doubts(self, text: str, span: TextRange) -> list[TextRange]:
        """Return the ranges of the low-confidence words that overlap the span."""
        return [word.span for word in self.words(text, span) if word.doubtful]

    def accept(self, text: str, span: TextRange) -> None:
        """Stop treating the words that overlap the span as doubtful."""
        for word in self.words(text, span):
            word.doubtful = False

    def _touching(self, span: TextRange) -> slice:
        first = bisect_right(self._words, span[0], key=lambda word: word.span[1])
        return slice(first, max(first, bisect_left(self._words, span[1], key=lambda word: word.at)))

    def _put(self, touched: slice, words: list[SpokenWord], text: str) -> None:
        """Replace the touched words, shift the later ones, and take `text` as the current text."""
        growth = len(text) - len(self._text)
        for word in self._words[touched.stop :]:
            word.at += growth
        self._words[touched], self._text = words, text

    def _follow(self, text: str) -> None:
        """Bring the words' positions up to date with the text, by comparing it with the text last seen."""
        if not self or text == self._text:
            self._text = text
            return
        start, end = _widened(self._text, difference(self._text, text).span)
        touched, new_end = self._touching((start, end)), end + len(text) - len(self._text)
        if max(end, new_end) - start > _LONGEST_PASSAGE:
            words = list(_found_again(self._words[touched], self._text, text, (start, new_end)))
        else:
            old, new = _tokens_in(self._text, (start, end)), _tokens_in(text, (start, new_end))
            words = self._realigned(_by_token_index(self._words[touched], old), old, new)
        self._put(touched, words, text)

    def _realigned(
        self, words: dict[int, SpokenWord], before: list[TextWord], after: list[TextWord]
    ) -> list[SpokenWord]:
        """Return the dictated words of an edited passage at their new positions.

        `words` has them as they were, keyed by their index in `before`.
        """
        old, new = (TrackedWords([token.key for token in tokens]) for tokens in (before, after))
        moves = matched(old, new, list(_phrases_in(words)))
        placed = {moves[number]: word for number, word in words.items() if number in moves}
        gone = {number: word for number, word in words.items() if number not in moves}
        self._removals.extend(_removal(old, gone, run) for run in _phrases_in(gone))
        placed |= self._brought_back(new)
        placed |= _corrections(gone, moves, old, new)
        return [_moved_to(word, after[number]) for number, word in sorted(placed.items())]

    def _brought_back(self, new: TrackedWords) -> dict[int, SpokenWord]:
        """Return the removed words that have reappeared, as after Undo, Paste or a move, by their new index."""
        placed: dict[int, SpokenWord] = {}
        for removal in reversed(self._removals.copy()) if new.free() else ():
            whole = len(removal.words) == len(tokens_of(removal.words[0].phrase.written))
            for start in new.places_of(removal.keys):
                place = range(start, start + len(removal.keys))
                fits = whole or len(place) >= _DISTINCT_RUN or new.neighbours(place) == removal.neighbours
                if fits and new.is_free(place):
                    placed.update(zip(place, removal.words, strict=True))
                    new.taken.update(place)
                    self._removals.remove(removal)
                    break
        return placed


def _widened(text: str, span: TextRange) -> TextRange:
    """Extend a span over the nearby words, which give context for aligning it. No word is cut."""
    start, end = max(0, span[0] - NEARBY), min(len(text), span[1] + NEARBY)
    while start > max(0, span[0] - 2 * NEARBY) and not text[start - 1].isspace():
        start -= 1
    while end < min(len(text), span[1] + 2 * NEARBY) and not text[end].isspace():
        end += 1
    return start, end


def _tokens_in(text: str, span: TextRange) -> list[TextWord]:
    start, end = span
    return [TextWord(token.text, start + token.start, start + token.end) for token in tokens_of(text[start:end])]


def _by_token_index(words: Sequence[SpokenWord], tokens: Sequence[TextWord]) -> dict[int, SpokenWord]:
    """Return the dictated words, keyed by the index of the token at which each one stands."""
    by_place = {word.at: word for word in words}
    return {number: by_place[token.start] for number, token in enumerate(tokens) if token.start in by_place}


def _phrases_in(words: dict[int, SpokenWord]) -> Iterator[range]:
    """Yield each run of consecutive indexes whose words belong to one phrase."""
    for _, numbers in groupby(words, lambda number: words[number].phrase):
        yield from runs(list(numbers))


def _removal(old: TrackedWords, words: dict[int, SpokenWord], run: range) -> _Removal:
    return _Removal([words[number] for number in run], old.keys[run.start : run.stop], old.neighbours(run))


def _moved_to(word: SpokenWord, token: TextWord) -> SpokenWord:
    return replace(word, at=token.start, text=token.text, doubtful=word.doubtful and token.text == word.text)


def _corrections(
    gone: dict[int, SpokenWord], moves: dict[int, int], old: TrackedWords, new: TrackedWords
) -> dict[int, SpokenWord]:
    """Give the audio of a few removed words to the few new words in their place. Returns those by their new index."""
    placed: dict[int, SpokenWord] = {}
    edges = moves | {-1: -1, len(old.keys): len(new.keys)}
    for run in _phrases_in(gone):
        if run.start - 1 in edges and run.stop in edges:
            place = range(edges[run.start - 1] + 1, edges[run.stop])
            if max(len(run), len(place)) <= _LONGEST_CORRECTION and new.is_free(place):
                first, last = gone[run[0]], gone[run[-1]]
                numbers = range(first.numbers.start, last.numbers.stop)
                placed |= dict.fromkeys(place, replace(first, numbers=numbers, end=last.end, doubtful=False))
    return placed


def _found_again(words: Sequence[SpokenWord], before: str, after: str, within: TextRange) -> Iterator[SpokenWord]:
    """Yield the words of the phrases that are still whole and in order, after a change that is too large to align."""
    at, end = within
    for _, group in groupby(words, lambda word: word.phrase):
        phrase = list(group)
        text = before[phrase[0].at : phrase[-1].span[1]]
        if len(phrase) >= _DISTINCT_RUN and (found := after.find(text, at, end)) >= 0:
            yield from (replace(word, at=word.at - phrase[0].at + found) for word in phrase)
            at = found + len(text)


def _share_clip(previous: SpokenWord, word: SpokenWord, text: str) -> bool:
    """Whether two words belong in one clip, so that the audio between them is played.

    The audio of removed words is played if other words were typed in their place.
    """
    if word.phrase is not previous.phrase or word.numbers.start < previous.numbers.start:
        return False
    return word.numbers.start <= previous.numbers.stop or any(map(str.isalnum, text[previous.span[1] : word.at]))
