"""Names and terms that dictation must write as the user does."""

import unicodedata
from collections.abc import Callable, Iterable
from contextlib import suppress

import regex

from editor.documents.words.wordlist import VocabularyEntry, WordList
from editor.errors import EditorError
from editor.translation.wording import number, tr

LONGEST_ENTRY = 100  # characters
MOST_ENTRIES = 20_000
# An address is one token, and so is a name such as O'Neil, so that no part of it is rewritten. Hyphens count as spaces.
_TOKENS = regex.compile(r"(?<!\S)(?:\S*\w(?:@|://)|www\.)\S+|\b\p{L}['’]\p{Lu}\w+|\w+|[^\s-]")
_ENDS_NAME, _BEGINS_NAME = regex.compile(r"(?r)\p{Lu}\w*-"), regex.compile(r"-\p{Lu}")
Key = tuple[str, ...]


def _lowered(token: str) -> str:
    """Unlike case folding, it keeps Weiß apart from Weiss."""
    return unicodedata.normalize("NFC", token).lower().replace("’", "'")


def _key(text: str) -> Key:
    return tuple(map(_lowered, _TOKENS.findall(text)))


def checked(written: str, spoken: str = "") -> VocabularyEntry:
    entry = VocabularyEntry(*(" ".join(unicodedata.normalize("NFC", text).split()) for text in (written, spoken)))
    if not entry.written:
        raise EditorError(tr("Give the word as it is to be written."))
    if max(len(entry.written), len(entry.spoken)) > LONGEST_ENTRY:
        raise EditorError(
            tr("An entry holds at most {most} characters. A snippet can hold more.").format(most=LONGEST_ENTRY)
        )
    return entry


class UserWords:
    def __init__(self, stored: WordList, is_common: Callable[[str], bool] = lambda _: False) -> None:
        """`is_common` says whether a word in small letters is in the dictionary."""
        self._stored, self._is_common = stored, is_common
        self._indexed: tuple[VocabularyEntry, ...] = ()
        self._written: dict[Key, str] = {}
        self._spoken: dict[Key, str] = {}
        self._exact: set[str] = set()
        self._longest = 0

    @property
    def entries(self) -> tuple[VocabularyEntry, ...]:
        return self._stored.entries()

    @property
    def hints(self) -> tuple[str, ...]:
        """The newest first, as a model takes only so many."""
        self._index()
        return tuple(dict.fromkeys(entry.written for entry in reversed(self._indexed)))

    def add(self, written: str, spoken: str = "") -> None:
        self.change(add=[checked(written, spoken)])

    def change(self, *, add: Iterable[VocabularyEntry] = (), remove: Iterable[VocabularyEntry] = ()) -> int:
        """Returns how many entries are new. One with a spoken form takes the place of the same words without."""
        removed = set(remove)
        with self._stored.changing() as entries:
            kept = [entry for entry in entries if entry not in removed]
            together = dict.fromkeys([*kept, *add])
            voiced = {entry.written for entry in together if entry.spoken}
            entries[:] = [entry for entry in together if entry.spoken or entry.written not in voiced]
            if len(entries) > max(MOST_ENTRIES, len(kept)):
                raise EditorError(tr("The vocabulary holds at most {most} entries.").format(most=number(MOST_ENTRIES)))
        return len(set(entries) - set(kept))

    def _index(self) -> None:
        with suppress(EditorError):  # dictation goes on without; the list's window says what is wrong
            if (entries := self.entries) is not self._indexed:
                self._indexed = entries
                self._written = {_key(entry.written): entry.written for entry in entries}
                self._spoken = {_key(entry.spoken.rstrip(".")): entry.written for entry in entries if entry.spoken}
                self._exact = {entry.written for entry in entries}
                self._longest = max(map(len, [*self._written, *self._spoken]), default=0)

    def rewrite(self, phrase: str) -> str:
        """With each spoken form, and each entry in another case, as it is to be written."""
        self._index()
        tokens = list(_TOKENS.finditer(phrase))
        keys = tuple(_lowered(token[0]) for token in tokens)
        rewritten, done, at = "", 0, 0
        while at < len(tokens):
            written, length = self._entry_at(keys[at : at + self._longest])
            start, end = tokens[at].start(), tokens[at + length - 1].end()
            if written and not self._is_another_name(phrase, start, end):
                keeps_capital = written.islower() and not at and phrase[start].isupper()  # it may start a sentence
                rewritten += phrase[done:start] + (written.capitalize() if keeps_capital else written)
                done = end
            at += length
        return rewritten + phrase[done:]

    def _is_another_name(self, phrase: str, start: int, end: int) -> bool:
        """Whether these words are part of a name such as Mary-Ann, or an entry that differs from another by case."""
        if _ENDS_NAME.match(phrase, 0, start) or _BEGINS_NAME.match(phrase, end):
            return True
        return phrase[start:end] in self._exact and _key(phrase[start:end]) not in self._spoken

    def _entry_at(self, keys: Key) -> tuple[str, int]:
        for length in range(len(keys), 0, -1):
            if written := self._spoken.get(keys[:length]):
                return written, length
            # A friend called Will must not raise every "will".
            if (written := self._written.get(keys[:length])) and (length > 1 or not self._is_common(keys[0])):
                return written, length
        return "", 1

    def begins_with_name(self, phrase: str) -> bool:
        self._index()
        written, _ = self._entry_at(_key(phrase)[: self._longest])
        return written[:1].isupper()
