"""The user's vocabulary: its file format, and the matching that writes names and terms as the user does."""

import re
import unicodedata
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, replace

import regex

from voicecontrol.dictation.tokens import Case, Token, replaced, text_of

WORD_LIST_VERSION = 2
_HEADING = "# Voice Editor word list, format "
_LEAST_COMMON = 2.5  # on the Zipf scale; a rarer word that is heard is likelier the user's term
# An address is one part, and so is a name such as O'Neil, so that no part of it is rewritten. Hyphens count as spaces.
_PARTS = regex.compile(r"(?<!\S)(?:\S*\w(?:@|://)|www\.)\S+|\b\p{L}['’]\p{Lu}\w+|\w+|[^\s-]")
_ENDS_NAME, _BEGINS_NAME = regex.compile(r"(?r)\p{Lu}\w*-"), regex.compile(r"-\p{Lu}")
Key = tuple[str, ...]


def _lowered(part: str) -> str:
    """A word in lower case, for comparison. Unlike case folding, this keeps Weiß apart from Weiss."""
    return unicodedata.normalize("NFC", part).lower().replace("’", "'")


def _key(text: str) -> Key:
    return tuple(map(_lowered, _PARTS.findall(text)))


@dataclass(frozen=True)
class VocabularyEntry:
    """A name or term as the user writes it and, if that differs, as it sounds."""

    written: str
    spoken: str = ""


def parse_word_list(text: str) -> tuple[VocabularyEntry, ...]:
    """The entries in the text of a `words.txt`. Raises `ValueError` if a newer version wrote it."""
    if (heading := re.match(rf"{_HEADING}(\d{{1,9}})", text)) and int(heading[1]) > WORD_LIST_VERSION:
        raise ValueError("it was written by a newer Voice Editor")
    lines = (line.strip().partition("\t") for line in text.splitlines() if not line.startswith("#"))
    return tuple(
        dict.fromkeys(VocabularyEntry(written.strip(), spoken.strip()) for written, _, spoken in lines if written)
    )


def format_word_list(entries: Iterable[VocabularyEntry]) -> str:
    """The text of a `words.txt` that holds these entries."""
    # A space keeps an entry such as #hashtag from being a comment.
    lines = (
        " " * entry.written.startswith("#") + f"{entry.written}\t{entry.spoken}".rstrip()
        for entry in dict.fromkeys(entries)
    )
    return "\n".join([f"{_HEADING}{WORD_LIST_VERSION}", *lines, ""])


def _is_frequent(word: str, language: str) -> bool:
    from voicecontrol.neighbours import commonness

    return commonness(word, language) >= _LEAST_COMMON


class Terms:
    """The user's names and terms, indexed so that dictation writes them in the user's spelling.

    `is_common(word, language)` says whether a lower-case word is an everyday one. Such a word is not respelled: an
    entry "Will" leaves "will" alone.
    """

    def __init__(
        self, entries: Iterable[VocabularyEntry] = (), is_common: Callable[[str, str], bool] = _is_frequent
    ) -> None:
        self.entries, self._is_common = tuple(entries), is_common
        self._written = {_key(entry.written): entry.written for entry in self.entries}
        self._spoken = {_key(entry.spoken.rstrip(".")): entry.written for entry in self.entries if entry.spoken}
        self._exact = {entry.written for entry in self.entries}
        self._longest = max(map(len, [*self._written, *self._spoken]), default=0)
        self.hints = tuple(dict.fromkeys(entry.written for entry in reversed(self.entries)))
        """The written forms, for `Vocabulary.hints`. The newest come first, as a model takes only so many."""

    def begins_with_name(self, phrase: str, language: str) -> bool:
        written, _ = self._entry_at(_key(phrase)[: self._longest], language)
        return written[:1].isupper()

    def applied(self, tokens: list[Token], language: str) -> list[Token]:
        """The tokens, with each entry that they hold written as the user writes it."""
        written = replaced(tokens, self._found_in(text_of(tokens), language), language, Case.KEPT)
        if written and written[0].case is Case.KEPT and not self.begins_with_name(text_of(written), language):
            written[0] = replace(written[0], case=Case.AS_HEARD)  # its capital is only the sentence's
        return written

    def _found_in(self, phrase: str, language: str) -> Iterator[tuple[int, int, str]]:
        """The start and end of each entry, in its spoken form or in any case, and how it is to be written."""
        parts = list(_PARTS.finditer(phrase))
        keys, at = tuple(_lowered(part[0]) for part in parts), 0
        while at < len(parts):
            written, length = self._entry_at(keys[at : at + self._longest], language)
            start, end = parts[at].start(), parts[at + length - 1].end()
            if written and phrase[start:end] in self._exact and keys[at : at + length] not in self._spoken:
                yield start, end, phrase[start:end]  # two entries may differ only by case
            elif written and not (_ENDS_NAME.match(phrase, 0, start) or _BEGINS_NAME.match(phrase, end)):  # Mary-Ann
                keeps_capital = written.islower() and not at and phrase[start].isupper()  # it may start a sentence
                yield start, end, written.capitalize() if keeps_capital else written
            at += length

    def _entry_at(self, keys: Key, language: str) -> tuple[str, int]:
        """The written form of the longest entry that these words begin with, and its length; or `("", 1)`."""
        for length in range(len(keys), 0, -1):
            if written := self._spoken.get(keys[:length]):
                return written, length
            # A friend called Will must not give every "will" a capital.
            if (written := self._written.get(keys[:length])) and (length > 1 or not self._is_common(keys[0], language)):
                return written, length
        return "", 1
