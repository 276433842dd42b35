"""Every phrase that is a command, and the reading of a text as one of them."""

from collections.abc import Iterable, Mapping
from dataclasses import replace

from editor.voice.language.grammar import Grammar
from editor.voice.language.intentions import ZERO, Act, Count, Intention, Spell, That, intention_of, is_part
from editor.voice.language.marks import marks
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
        self._marks = {self._key(name): mark.command for mark in marks(language) for name in mark.names}
        self.marks = tuple(
            Phrase(mark.command, mark.names[0], tables[-1].language) for mark in marks(language) if mark.text
        )
        """To be listened for while dictating, as a model takes a lone "comma" for "comment"."""
        self.commonest_marks = tuple(mark.names[0] for mark in marks(language) if mark.text in (",", "."))
        self._parts = {self._key(name): command for command, name in names.items() if is_part(command)} | self._marks
        digits = {ZERO: 0} | {command: number for command, number in NUMBER_COMMANDS.items() if number < 10}
        named = (self._parts | self._anywhere).items()
        self.grammar = Grammar(tables, self._number, {name: digits[key] for name, key in named if key in digits})
        that = [words for table in tables for words in table.targets.get("that", ())]
        likely = (phrase for phrase in self.built_in if any(words in phrase.words for words in that))
        self._about_that = {phrase for phrase in likely if self._acts_on_that(phrase.words)}
        self.open_ended = tuple(Phrase(words, words, code) for words, code in dict(self.grammar.beginnings()).items())
        """Phrases with slots. Each is its own id, and what is heard for one must be read."""
        numbers = [plain_words(names[key]) for key, number in NUMBER_COMMANDS.items() if number <= 20 and key in names]
        self.keywords = (*self.grammar.keywords(), *numbers, *map(str, range(1, 21)))
        """The words that may name a target without being on the screen."""
        self.connectives = tuple(word for table in tables for word in table.connectives)
        self._to_read = {phrase.words for phrase in (*self.open_ended, *self._about_that)}
        self._listened_for = [
            tuple(replace(each, command=each.words) if each in self._about_that else each for each in phrases)
            + self.open_ended
            for phrases in (self.built_in, self.built_in_with_answers)
        ]

    def listened_for(self, *, in_dialog: bool) -> tuple[Phrase, ...]:
        """Here "cut that" is its own id too, as it does more than Cut."""
        return self._listened_for[in_dialog]

    def must_be_read(self, command: str) -> bool:
        return command in self._to_read

    def _acts_on_that(self, words: str) -> bool:
        return any(isinstance(meant, Act) and meant.reference == That() for meant in self.grammar.readings(words))

    def names_mark(self, text: str) -> bool:
        return self._key(text) in self._marks and self._key(text) not in self._typed

    def readings(self, text: str, *, in_dialog: bool = False, spelling: bool = False) -> list[Intention]:
        """All that the text could ask for. The first that applies is meant."""
        key, name = self._key(text), self.read(text, in_dialog=in_dialog)
        if name and key in self._typed:
            return [name]
        others = self.grammar.readings(text)
        if name:
            others = [*others, name] if self._acts_on_that(text) else [name]
        elif key in self._parts or key == "0":
            others = [intention_of(self._parts.get(key, ZERO))]
        letters = self.grammar.letters(text) if spelling else None
        # Several digits are never a number to choose by, and "zero seven" is no seven.
        if letters and isinstance(name, Count) and len(letters) > 1:
            others = []
        return [*others, *[Spell(letters or "")] * bool(letters)]

    def _index(self, phrases: Iterable[Phrase]) -> dict[str, str]:
        return {self._key(phrase.words): phrase.command for phrase in phrases}

    def _key(self, text: str) -> str:
        """Spaces do not count, as a model writes "newline" and "new line" alike."""
        return "".join(self._spellings.get(word, word) for word in plain_words(text).split())

    def read(self, text: str, *, in_dialog: bool = False) -> Intention | None:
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
