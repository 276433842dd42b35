"""Every phrase that is a command, and the reading of a text as one of them."""

from collections.abc import Iterable, Mapping

from editor.voice.language.intentions import Count, Run, intention_of
from editor.voice.language.numbers import NUMBER_COMMANDS, combined
from editor.voice.language.table import plain_words, tables_for
from voicecontrol import Phrase

_MOST_DIGITS = 7


class Phrasebook:
    def __init__(self, names: Mapping[str, str], language: str = "en", typed: Iterable[Phrase] = ()) -> None:
        """`names` are those of the built-in commands, by id, and `typed` are the user's own phrases."""
        tables = tables_for(language)
        self._spellings = {written: word for table in tables for written, word in table.spellings.items()}
        self.built_in = tuple(Phrase(*pair, table.language) for table in tables for pair in table.phrases(names))
        self.built_in_with_answers = self.built_in + tuple(
            Phrase(*pair, table.language) for table in tables for pair in table.dialog_phrases()
        )
        self._typed = self._index(typed)
        self._anywhere, self._in_dialogs = self._index(self.built_in), self._index(self.built_in_with_answers)

    def _index(self, phrases: Iterable[Phrase]) -> dict[str, str]:
        return {self._key(phrase.words): phrase.command for phrase in phrases}

    def _key(self, text: str) -> str:
        """Spaces do not count, as a model writes "newline" and "new line" alike."""
        return "".join(self._spellings.get(word, word) for word in plain_words(text).split())

    def read(self, text: str, *, in_dialog: bool = False) -> Run | Count | None:
        """What the text asks for, if all of it is a command."""
        key = self._key(text)
        if command := self._typed.get(key) or (self._in_dialogs if in_dialog else self._anywhere).get(key):
            return intention_of(command)
        return Count(number) if (number := self._number(plain_words(text))) else None

    def _number(self, words: str) -> int | None:
        if words.isdecimal():
            return int(words) if len(words) <= _MOST_DIGITS else None
        total = 0
        for word in words.split():
            value = NUMBER_COMMANDS.get(self._anywhere.get(word, ""))
            if not value or not (grown := combined(total, value) if total else value):
                return None
            total = grown
        return total
