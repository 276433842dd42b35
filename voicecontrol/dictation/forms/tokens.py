"""The sequence of words that the normalisation rules read, with the marks that stand between them."""

import re
import unicodedata
from collections.abc import Callable, Collection, Iterable, Iterator
from typing import NamedTuple

from voicecontrol.dictation.forms.table import FormsTable
from voicecontrol.dictation.wording import wording

_CHUNK = re.compile(r"(?:[^\s—…]|(?<=\d)[\u00a0\u202f](?=\d))+")
_OPENING, _CLOSING = "([{\"“‘„‚'«¿¡", ")]}\"”’“‘'».,;:!?"
_SENTENCE_END = re.compile(r"[.!?\n]")
_NEAR = 8  # words


class FormToken(NamedTuple):
    text: str
    start: int
    end: int


class Form(NamedTuple):
    """The written form that a rule puts in place of the words up to index `end`."""

    text: str
    end: int


class FormTokens:
    """A phrase's words, with the questions that the rules ask of them. An index beyond either end has no word."""

    def __init__(self, text: str, table: FormsTable, splits: Callable[[str], bool] = lambda _: False) -> None:
        """A hyphenated word is split if `splits` is true of each of its parts, as for "twenty-five"."""
        self.text, self.table = text, table
        self.all = list(_tokens(text, splits))
        self._keys = [_key(token.text) for token in self.all]

    def __len__(self) -> int:
        return len(self.all)

    def written(self, at: int) -> str:
        return self.all[at].text if 0 <= at < len(self) else ""

    def key(self, at: int) -> str:
        """The word at an index as it is compared: in lower case, and with straight apostrophes."""
        return self._keys[at] if 0 <= at < len(self) else ""

    def as_heard(self, start: int, end: int) -> Form:
        """The form that leaves these words as they are, and keeps other rules from writing a part of them."""
        return Form(self.text[self.all[start].start : self.all[end - 1].end], end)

    def between(self, at: int) -> str:
        """All that stands between this word and the one before."""
        start = self.all[at - 1].end if 0 < at <= len(self) else 0
        return self.text[start : self.all[at].start if at < len(self) else None]

    def gap(self, at: int) -> str:
        """The punctuation before the word at an index, or an empty string. The text's ends count as full stops."""
        if not 0 < at < len(self):
            return "."
        return "" if self.is_hyphenated(at) else self.between(at).strip(" \t")

    def is_hyphenated(self, at: int) -> bool:
        return self.between(at) == "-"

    def joined(self, at: int) -> str:
        """The `key` of the word here, or an empty string if a mark parts it from the word before."""
        return "" if self.gap(at) else self.key(at)

    def before(self, at: int) -> str:
        """The `key` of the word before, or an empty string if a mark parts it from this one."""
        return "" if self.gap(at) else self.key(at - 1)

    def opens_sentence(self, at: int) -> bool:
        return bool(_SENTENCE_END.search(self.gap(at)))

    def is_whole_phrase(self, start: int, end: int) -> bool:
        return start == 0 and end == len(self)

    def is_name(self, at: int) -> bool:
        """Whether the word here has a capital that the start of a sentence does not explain."""
        return self.written(at)[:1].isupper() and not self.opens_sentence(at)

    def ends_noun_phrase(self, at: int) -> bool:
        """Whether what comes here cannot be a noun that belongs to the words before."""
        return not self.joined(at) or self.table.is_function_word(self.key(at))

    def ends_clause(self, at: int) -> bool:
        """Whether a mark comes here, or the name of one."""
        return bool(self.gap(at) or self.after_phrase(at, wording(self.table.language).clause_ends))

    def phrase(self, start: int, end: int) -> str:
        return " ".join(map(self.key, range(start, end)))

    def after_phrase(self, at: int, phrases: Iterable[str]) -> int:
        """The end of the longest of these phrases that begins here; 0 if none does."""
        each = (phrase.split() for phrase in phrases if phrase.startswith(self.key(at)))
        return max((at + len(words) for words in each if self._reads(at, words)), default=0)

    def goes_on_with(self, at: int, phrases: Iterable[str]) -> int:
        """As `after_phrase`, for a phrase that no mark parts from the word before."""
        return 0 if self.gap(at) else self.after_phrase(at, phrases)

    def follows(self, at: int, phrases: Iterable[str]) -> bool:
        """Whether one of the phrases ends just before the word here, with no mark between."""
        return not self.gap(at) and any(self._reads(at - len(words), words) for words in map(str.split, phrases))

    def _reads(self, at: int, words: list[str]) -> bool:
        return self.key(at) == words[0] and all(self.joined(at + n) == word for n, word in enumerate(words[1:], 1))

    def is_led_by(self, at: int, cues: Collection[str]) -> bool:
        """Whether a cue comes before this word with only function words between, as in "paid him about ten"."""
        while self.table.is_function_word(self.before(at)):
            at -= 1
        return self.before(at) in cues

    def is_near(self, start: int, end: int, cues: Collection[str]) -> bool:
        """Whether a cue stands close to these words, in the same sentence."""
        low, high = start, end
        while low > start - _NEAR and not self.opens_sentence(low):
            low -= 1
        while high < end + _NEAR and not self.opens_sentence(high):
            high += 1
        return any(self.key(at) in cues for at in (*range(low, start), *range(end, high)))


def _key(word: str) -> str:
    return unicodedata.normalize("NFC", word).lower().replace("’", "'")


def _tokens(text: str, splits: Callable[[str], bool]) -> Iterator[FormToken]:
    for chunk in _CHUNK.finditer(text):
        opened = chunk[0].lstrip(_OPENING)
        word, start = opened.rstrip(_CLOSING), chunk.end() - len(opened)
        parts = word.split("-")
        for part in parts if len(parts) > 1 and all(splits(_key(part)) for part in parts) else filter(None, [word]):
            yield FormToken(part, start, start + len(part))
            start += len(part) + 1
