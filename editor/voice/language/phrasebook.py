"""Holds every phrase that is a command, and finds which command a recognised text is."""

from collections.abc import Iterable, Mapping
from dataclasses import replace
from functools import cached_property
from typing import NamedTuple

from editor.languages import FALLBACK_LANGUAGE
from editor.voice.language.everyday import EverydayGrammar
from editor.voice.language.grammar import Grammar
from editor.voice.language.instructions import Instructions
from editor.voice.language.intentions import (
    ZERO,
    Act,
    Count,
    Intention,
    Part,
    Press,
    Spell,
    That,
    intention_of,
    is_part,
)
from editor.voice.language.labels import Labels
from editor.voice.language.numbers import NUMBER_COMMANDS
from editor.voice.language.table import Matching, plain_words, tables_for
from editor.voice.language.tokens import tokens_of
from voicecontrol import Phrase, Role, marks, whole_number, wording, written_form

_MOST_DIGITS = 7


class Interface(NamedTuple):
    """The language of the editor's menus, and the commands' titles in it."""

    language: str
    titles: Mapping[str, str]
    """The titles of the built-in commands as the menus show them, by command id."""


class Phrasebook:
    """All the command phrases and grammars for one document language and one interface language."""

    def __init__(
        self,
        names: Mapping[str, str],
        language: str = FALLBACK_LANGUAGE,
        typed: Iterable[Phrase] = (),
        interface: Interface | None = None,
    ) -> None:
        """`names` are the built-in commands' English names, by id, and `typed` are the user's own phrases.

        English is always understood, and so are the document's `language` and that of the interface.
        """
        interface = interface or Interface(FALLBACK_LANGUAGE, names)
        tables = tables_for(interface.language, language)
        titles = {interface.language: interface.titles, FALLBACK_LANGUAGE: names}
        self._matching, self._language = Matching(tables), language
        self.built_in = tuple(
            Phrase(*pair, table.language)
            for table in reversed(tables)  # English goes last, as lists show only a command's first phrases
            for pair in table.phrases(titles.get(table.language) or dict.fromkeys(names, ""))
        )
        self.built_in_with_answers = self.built_in + tuple(
            Phrase(*pair, table.language) for table in tables for pair in table.dialog_phrases()
        )
        self._typed = self._index(typed)
        self._anywhere, self._in_dialogs = self._index(self.built_in), self._index(self.built_in_with_answers)
        self._marks, own = self._marks_in(language), tables_for(language)[-1].language
        named_marks = (pair for table in tables for pair in self._marks_in(table.language).items())
        self._all_marks = {name: mark for name, mark in named_marks if mark in self._marks.values()}
        self.marks = tuple(
            Phrase(mark.command, mark.names[0], own) for mark in marks(language) if mark.text and mark.command in names
        )
        """The marks' phrases, which are listened for while dictating, as a model takes a lone "comma" for "comment"."""
        usual = (mark for mark in marks(language) if mark.role in (Role.PUNCTUATION, Role.BREAK))
        self.mark_names = () if wording(language).borrowed else tuple(name for mark in usual for name in mark.names)
        """The names of the marks that the model is to expect between dictated words."""
        parts = [(self._key(title), command) for each in titles.values() for command, title in each.items()]
        self._parts = {name: command for name, command in (*parts, *self._all_marks.items()) if is_part(command)}
        self._languages = [table.language for table in tables]
        digits = {ZERO: 0} | {command: number for command, number in NUMBER_COMMANDS.items() if number < 10}
        named = (self._parts | self._anywhere).items()
        self.grammar = Grammar(tables, self._number, {name: digits[key] for name, key in named if key in digits})
        that = [words for table in tables for words in table.targets.get("that", ())]
        likely = (phrase for phrase in self.built_in if any(words in phrase.words for words in that))
        self._own_ids = {phrase for phrase in likely if self._acts_on_that(phrase.words)}
        pressing = {pattern.split()[0] for table in tables for pattern in table.patterns.get("press", ())}
        likely = (phrase for phrase in self.built_in if phrase.words.split()[0] in pressing)
        self._own_ids |= {phrase for phrase in likely if self.keys_named(phrase.words)}
        self.open_ended = tuple(Phrase(words, words, code) for words, code in dict(self.grammar.beginnings()).items())
        """The phrases with slots. Each is its own id, and the text that is heard for one must be parsed."""
        numbers = [phrase.words for phrase in self.built_in if 0 < NUMBER_COMMANDS.get(phrase.command, 0) <= 20]
        self.keywords = (*self.grammar.keywords(), *numbers, *map(str, range(1, 21)))
        """The words that may name a target without being on the screen."""
        self.connectives = tuple(word for table in tables for word in table.connectives)
        beginnings = {f"{words} {{words}}": table.language for table in tables for words in table.beginnings}
        self._everyday_beginnings = tuple(Phrase(words, words, code) for words, code in beginnings.items())
        self._to_read = {phrase.words for phrase in (*self.open_ended, *self._own_ids, *self._everyday_beginnings)}
        self._listened_for = [
            tuple(replace(each, command=each.words) if each in self._own_ids else each for each in phrases)
            + self.open_ended
            for phrases in (self.built_in, self.built_in_with_answers)
        ]

    @cached_property
    def instructions(self) -> Instructions:
        return Instructions(tables_for(*self._languages))

    @cached_property
    def everyday(self) -> EverydayGrammar:
        return EverydayGrammar(tables_for(*self._languages), self.grammar)

    @cached_property
    def labels(self) -> Labels:
        return Labels(tables_for(*self._languages))

    def keys_named(self, text: str) -> Press | None:
        """The keys that a phrase asks for, even if it is also a command of the editor, as "press enter" is."""
        return next((meant for meant in self.grammar.readings(text) if isinstance(meant, Press)), None)

    def listened_for(self, *, in_dialog: bool, dictating: bool = False) -> tuple[Phrase, ...]:
        """The phrases that the speech model listens for.

        "Cut that" and "press enter" have their wording as their id, so that they are parsed: they do more than the
        commands Cut and New Line. The beginnings of everyday edits are left out while `dictating`, as the model then
        transcribes all that it hears.
        """
        return self._listened_for[in_dialog] + (() if dictating else self._everyday_beginnings)

    def must_be_read(self, command: str) -> bool:
        """Whether a recognised id is only a phrase's wording, so that the text must be parsed to find its meaning."""
        return command in self._to_read

    def _acts_on_that(self, words: str) -> bool:
        return any(isinstance(meant, Act) and meant.reference == That() for meant in self.grammar.readings(words))

    def without_fillers(self, text: str) -> str:
        return written_form(text, self._language, forms=False)

    def names_mark(self, text: str) -> bool:
        """Whether all of the text is a mark's name in the document's language, and no phrase of the user's own."""
        return self._key(text) in self._marks and self._key(text) not in self._typed

    def names_foreign_mark(self, text: str) -> bool:
        """Whether the text names a mark, but not in the language of the document, where it is dictated as words."""
        return self._key(text) in self._all_marks and self._key(text) not in self._marks

    def _marks_in(self, language: str) -> dict[str, str]:
        return {self._key(name): mark.command for mark in marks(language) for name in mark.names}

    def readings(self, text: str, *, in_dialog: bool = False, spelling: bool = False) -> list[Intention]:
        """Every intention that the text could mean, in order. The first that applies is the one meant."""
        key, name = self._key(text), self.read(text, in_dialog=in_dialog)
        if name and key in self._typed:
            return [name]
        others = self.grammar.readings(text)
        if name:
            others = [*others, name] if self._acts_on_that(text) else [name]
            if unit := self.grammar.unit(text):  # "heading" is a unit while an action waits for one
                others = [Part(unit), name]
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
        return self._matching.key(plain_words(text).split())

    def read(self, text: str, *, in_dialog: bool = False) -> Intention | None:
        """The intention of a text that is exactly a command's phrase or a number, or else None."""
        key = self._key(text)
        if command := self._typed.get(key) or (self._in_dialogs if in_dialog else self._anywhere).get(key):
            return intention_of(command)
        if command := self._ending_in_number(text):
            return intention_of(command)
        return Count(number) if (number := self._number(plain_words(text))) else None

    def _ending_in_number(self, text: str) -> str | None:
        """The command that the text names if its last word is a misheard number, as in "heading to"."""
        tokens = tokens_of(text)
        number = self.grammar.number(tokens[-1:]) if tokens[1:] else None
        return self._anywhere.get(self._key(f"{text[: tokens[-1].start]}{number}")) if number else None

    def _number(self, words: str) -> int | None:
        if words.isdecimal():
            return int(words) if len(words) <= _MOST_DIGITS else None
        numbers = (whole_number(words, language) for language in self._languages)
        return next((number for number in numbers if number and len(str(number)) <= _MOST_DIGITS), None)
