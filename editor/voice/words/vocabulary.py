"""Keeps the user's vocabulary: the names and terms that dictation must write as the user does."""

import unicodedata
from collections.abc import Callable, Iterable
from contextlib import suppress

from editor.documents.words.wordlist import WordList
from editor.errors import EditorError
from editor.translation.wording import number, tr
from voicecontrol import Terms, VocabularyEntry

LONGEST_ENTRY = 100  # characters
MOST_ENTRIES = 20_000


def checked(written: str, spoken: str = "") -> VocabularyEntry:
    """Return a normalised vocabulary entry. Raises an `EditorError` if it is empty or too long."""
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
        """`is_common` says whether a lower-case word is in the dictionary."""
        self._stored, self._is_common = stored, is_common
        self._terms = Terms()

    @property
    def entries(self) -> tuple[VocabularyEntry, ...]:
        return self._stored.entries()

    @property
    def hints(self) -> tuple[str, ...]:
        return self.terms.hints

    @property
    def terms(self) -> Terms:
        with suppress(EditorError):  # dictation goes on, and the Vocabulary dialog reports the error
            if (entries := self.entries) is not self._terms.entries:
                self._terms = Terms(entries, lambda word, _: self._is_common(word))
        return self._terms

    def add(self, written: str, spoken: str = "") -> None:
        self.change(add=[checked(written, spoken)])

    def change(self, *, add: Iterable[VocabularyEntry] = (), remove: Iterable[VocabularyEntry] = ()) -> int:
        """Add and remove entries, and return how many are new.

        An entry with a spoken form replaces one that has the same written form and no spoken form.
        """
        removed = set(remove)
        with self._stored.changing() as entries:
            kept = [entry for entry in entries if entry not in removed]
            together = dict.fromkeys([*kept, *add])
            voiced = {entry.written for entry in together if entry.spoken}
            entries[:] = [entry for entry in together if entry.spoken or entry.written not in voiced]
            if len(entries) > max(MOST_ENTRIES, len(kept)):
                raise EditorError(tr("The vocabulary holds at most {most} entries.").format(most=number(MOST_ENTRIES)))
        return len(set(entries) - set(kept))

    def begins_with_name(self, phrase: str) -> bool:
        return self.terms.begins_with_name(phrase, "")
