"""Picks, from all that a phrase could mean, the reading that applies here. It changes nothing."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from itertools import islice

from editor.documents.text.positions import TextRange
from editor.registry import Category, CommandInfo, Registry
from editor.voice.control.choices import Choices
from editor.voice.control.decision import Pending
from editor.voice.control.editing_verbs import confirming_removal, find
from editor.voice.control.meaning import WAKE, Found, Held, Items, Meaning, Planned
from editor.voice.control.modes import VoiceMode
from editor.voice.control.planner import Planner
from editor.voice.control.seams import Surface, Target
from editor.voice.control.text_actions import TextActions
from editor.voice.language.intentions import (
    Act,
    Action,
    Choose,
    Click,
    Count,
    Intention,
    Part,
    Press,
    Quoted,
    Run,
    Scratch,
    Spell,
    Switch,
    That,
    Write,
    WriteMark,
    intention_of,
)
from editor.voice.language.phrasebook import Phrasebook
from editor.voice.language.tokens import tokens_of
from editor.voice.revision import finding
from editor.voice.revision.blocks import block_at
from editor.voice.revision.edits import line_before
from editor.voice.revision.remarks import is_remark
from voicecontrol import Layout, Refusal, Result, begins_sentence, fluent_form

_REPLACEMENTS = (Action.REPLACE, Action.REPLACE_ALL)

_CLAUSE = re.compile(r"[^,.?!]+[,.?!]*")


def _located(act: Act, surface: Surface, *, by_sound: bool = False) -> Found | None:
    """The result of `find`, with the nearest place noted if the quoted words are all out of view."""
    found = find(act, surface, by_sound=by_sound)
    if not found or not isinstance(act.reference, Quoted) or act.action is Action.FIND:
        return found
    return replace(found, beyond_view=finding.nearest_beyond_view(surface.page(), found.spans))


def _says_the_same(planned: Meaning, new_words: str) -> bool:
    said = [token.key for token in tokens_of(new_words)]
    return isinstance(planned, Planned) and [token.key for token in tokens_of(planned.new_words)] == said


@dataclass(frozen=True)
class Interpreter:
    """Chooses a phrase's meaning for one target and mode, given what earlier phrases have left waiting."""

    registry: Registry[CommandInfo]
    phrasebook: Phrasebook
    text_actions: TextActions
    target: Target
    mode: VoiceMode
    pending: Pending

    @property
    def choices(self) -> Choices:
        return self.text_actions.choices

    def readings(self, result: Result) -> list[Intention]:
        """All that a result could mean as a command, the likeliest first, before the text is consulted."""
        in_program = self.target.outside and not result.refusal
        if in_program and (keys := self.phrasebook.keys_named(result.text or result.command or "")):
            return [keys]  # in another program, "press enter" sends the key instead of running a command
        if result.command and not self.phrasebook.must_be_read(result.command):
            return [intention_of(result.command)]
        expects_number = self.pending.number or self.pending.awaits_target or self.target.in_dialog or self.choices
        if result.refusal is Refusal.EVERYDAY and result.best and expects_number:
            return [intention_of(result.best)]  # a number is expected, so "for" is taken as "four"
        return [] if result.refusal else self._read(result.text or result.command or "")

    def _read(self, text: str) -> list[Intention]:
        spelling = self.mode is VoiceMode.SPELLING
        readings = self.phrasebook.readings(text, in_dialog=self.target.in_dialog, spelling=spelling)
        if not spelling and (fluent := self.phrasebook.without_fillers(text)) not in ("", text):  # "um, undo that"
            readings += self.phrasebook.readings(fluent, in_dialog=self.target.in_dialog)
        if not readings and not spelling:
            readings = self._asked_politely(text)
        if not readings and (self.choices or self.pending.awaits_target):
            number = self.phrasebook.grammar.number(tokens_of(text))
            if number:
                return [Count(number)]
        if not readings and self.choices.correction and len(tokens_of(text)) > 2:  # letters, without "spell"
            return [Spell(letters, whole_word=True)] if (letters := self.phrasebook.grammar.letters(text)) else []
        return readings

    def _asked_politely(self, text: str) -> list[Intention]:
        """The command that is left when courtesies such as "please" are removed, as a list of at most one.

        While writing, "please stop" and "could you print" are prose, and only revising commands count.
        """
        cores = self.phrasebook.everyday.without_courtesy(text)
        named = [(core, meant) for core in cores if isinstance(meant := self.phrasebook.read(core), Run | Scratch)]
        fitting = (meant for core, meant in named if self.mode is VoiceMode.COMMANDS or self._revises(meant, core))
        return [*islice(fitting, 1)]

    def _revises(self, meant: Run | Scratch, words: str) -> bool:
        if isinstance(meant, Scratch) or meant.command in ("undo", "redo"):
            return True
        info = self.registry.get(meant.command)
        return bool(
            info
            and info.category is Category.FORMAT
            and " " in words
            and not info.asks
            and not self._is_everyday_edit(words)
        )

    def _is_everyday_edit(self, words: str) -> bool:
        return next(self.phrasebook.everyday.plans(words), None) is not None

    def meaning(self, result: Result, readings: list[Intention]) -> Meaning | None:
        """What the phrase means at the target, or None if it means nothing.

        While writing, a phrase that is no applicable command is text, or is held if it is an instruction. In other
        modes the result may be a command that does not apply here.
        """
        writing = self.mode is VoiceMode.WRITING and bool(result.text) and not result.refusal
        if writing and (self.target.gone or self.phrasebook.names_mark(result.text)):
            commands = (meant for meant in readings if isinstance(meant, Run) and self.target.gone)
            return next(commands, Write(result.text))
        if self.target.gone:
            return next(iter(readings), None)
        exact = next(self._exact(readings, result), None)
        applying = self._in_everyday_words(result, exact) or exact or next(self._guessed(readings, result), None)
        if applying or writing:
            held = None if applying else self._failed_revision(readings, result) or self._instruction(result.text)
            meant = applying or held
            is_slip = meant and not exact and self._corrects_last_phrase(result)
            return meant if meant and not is_slip else Write(result.text)
        possible = (meant for meant in readings if not self._would_leave(meant, result))
        return next(possible, None) or (None if result.refusal else self._instruction(result.text))

    def _in_everyday_words(self, result: Result, exact: Meaning | None) -> Meaning | None:
        """The phrase's meaning as an edit in everyday words or as list items, if it has one.

        An `exact` command that applies comes first, unless it would take the rest of the phrase for its new words.
        """
        is_read = (
            result.text and not result.refusal and (not result.command or self.phrasebook.must_be_read(result.command))
        )
        if not self.target.has_text or self.mode is VoiceMode.SPELLING or self.pending.awaits_target:
            return None
        if items := self._items(result, exact):
            return items
        new_words = exact.act.words if isinstance(exact, Found) and exact.act.action in _REPLACEMENTS else ""
        if not is_read or (exact and not new_words):
            return None
        grammar = self.phrasebook.everyday
        with self.target.editing() as surface:
            if (page := surface.page()).layout is Layout.SEARCH:
                return None
            planner = Planner(surface, self.text_actions.in_place_of, grammar.sort_of)
            raw = fluent = self.phrasebook.without_fillers(result.text)
            # Disfluency removal is too slow to run on every dictated phrase here.
            if new_words or self.phrasebook.instructions.may_be_one(raw):
                fluent = fluent_form(result.text, page.locale)
            texts = dict.fromkeys((raw, fluent))
            planned = planner.first_possible(plan for text in texts for plan in grammar.plans(text))
        if new_words and grammar.are_literal(new_words) and (not planned or _says_the_same(planned, new_words)):
            return None
        return planned or (self._held(result.text) if new_words or planner.understood_in_part else None)

    def _items(self, result: Result, exact: Meaning | None) -> Items | None:
        """The phrase as dictated list items, if it has any. Where a list has a next item, "next item" goes to it."""
        if self.mode is not VoiceMode.WRITING or result.refusal or self.target.outside:
            return None
        with self.target.editing() as surface:
            page = surface.page()
        goes_nowhere = (
            isinstance(exact, Found) and exact.act.action is Action.GO_TO and exact.spans == (page.selection,)
        )
        if (exact and not goes_nowhere) or page.has_selection or page.layout in (Layout.FIELD, Layout.SEARCH):
            return None
        pieces = self.phrasebook.everyday.items(result.text, in_list=bool(block_at(page, page.selection[0]).depth))
        return Items(tuple(pieces)) if pieces[1:] and not (pieces[0] and self._instruction(result.text)) else None

    def _failed_revision(self, readings: list[Intention], result: Result) -> Held | None:
        """The phrase as a held edit whose target is missing, if it follows a revision or is for another program."""
        acts = [meant for meant in readings if isinstance(meant, Act) and self.target.has_text]
        if not self.pending.after_revision:
            # In another program, "delete that" may be meant for text that we cannot see.
            acts = [act for act in acts if self.target.outside and not isinstance(act.reference, Quoted)]
        if acts and not self.phrasebook.grammar.has_leading_verb(result.text):
            acts = [act for act in acts if not isinstance(act.reference, Quoted)]
        return Held(result.text, acts[0]) if acts else None

    def _instruction(self, text: str) -> Held | None:
        """The phrase as a held instruction, if it talks about the text and so is not dictation."""
        if not self.target.has_text:
            return None
        with self.target.editing() as surface:
            page = surface.page()
        # A mark's name that stands by itself, as in "Thanks. New paragraph. Anna", is dictation and no talk of writing.
        words = "".join(clause for clause in _CLAUSE.findall(text) if not self.phrasebook.names_mark(clause))
        is_one = page.layout is not Layout.SEARCH and is_remark(words, page, self.phrasebook.instructions)
        return self._held(text) if is_one else None

    def _corrects_last_phrase(self, result: Result) -> bool:
        """Whether dictation takes the phrase for a self-correction of the last one, as in "no wait, Wednesday"."""
        if self.mode is not VoiceMode.WRITING or not self.target.has_text:
            return False
        with self.target.editing() as surface:
            return self.text_actions.corrects_last_phrase(Write(result.text), result, surface)

    def _held(self, text: str) -> Held:
        instructions = self.phrasebook.instructions
        return Held(text, nearest=instructions.nearest(text), needs_words=instructions.needs_words(text))

    def _would_leave(self, meant: Intention, result: Result) -> bool:
        """Whether the command would quit, close or send in the middle of a dictated sentence."""
        info = self.registry.get(meant.command) if isinstance(meant, Run) else None
        return self.mode is VoiceMode.WRITING and bool(info and info.leaves) and self._continues_sentence(result)

    def _exact(self, readings: list[Intention], result: Result) -> Iterator[Meaning]:
        """The readings that apply exactly as they were heard. Those whose words are out of view come last."""
        distant = []
        for meant in readings:
            meaning = self._applied(meant, result)
            if isinstance(meaning, Found) and meaning.beyond_view:
                distant.append(meaning)
            elif meaning:
                yield meaning
        for found in distant:
            yield confirming_removal(found) if self.mode is VoiceMode.WRITING else found

    def _guessed(self, readings: list[Intention], result: Result) -> Iterator[Meaning]:
        """The meanings that rest on words which only sound like those heard."""
        if self.target.has_text and not result.refusal:
            nearly = self._read(result.quotation) if result.quotation else []
            yield from (meant for meant in nearly if isinstance(meant, Spell))
            quoted = [meant for meant in readings if isinstance(meant, Act) and isinstance(meant.reference, Quoted)]
            for found in (*self._found(nearly, by_sound=False)[:1], *self._found(quoted, by_sound=True)[:1]):
                yield confirming_removal(found) if self.mode is VoiceMode.WRITING else found

    def _found(self, readings: Iterable[Intention], *, by_sound: bool) -> list[Found]:
        acts = [meant for meant in readings if isinstance(meant, Act)]
        with self.target.editing() as surface:
            found = filter(None, (_located(act, surface, by_sound=by_sound) for act in acts))
            return [each for each in found if not each.beyond_view]

    def _applied(self, meant: Intention, result: Result) -> Meaning | None:
        """The meaning of one reading at the target, or None if it does not apply there."""
        target, writing = self.target, self.mode is VoiceMode.WRITING
        match meant:
            case Run(command):
                return self._command(meant, result) if command in self.registry else None
            case Count(number):
                return self._number(number, result)
            case Choose(number):
                return meant if self._choosing() else Count(number) if target.number_taker else None
            case Part(piece):
                return meant if target.has_text and (self.pending.awaits_target or isinstance(piece, Action)) else None
            case Press():
                bound = not target.outside and self.registry.bound_to(meant.key, meant.modifiers)
                return Run(bound, meant.times) if bound and not target.obstacle(bound) else meant
            case Act() if target.has_text:
                return self._act(meant)
            case Write() if target.has_text:
                return self._typed(meant, result)
            case WriteMark() if self.phrasebook.names_foreign_mark(result.text):
                pass
            case Spell(whole_word=False) | WriteMark() if writing and result.text:
                return None
        return meant if target.has_text and not isinstance(meant, Click | Switch) else None

    def _act(self, act: Act) -> Found | None:
        if act.reference == That() and (span := self._being_corrected()):
            return Found(act, (span,))
        with self.target.editing() as surface:
            return _located(act, surface)

    def _typed(self, meant: Write, result: Result) -> Write | None:
        """What "type …" writes, or None if "type" is itself a dictated word.

        While writing, it is a command only if the words after it need it, or are to take the place of others.
        """
        if self.pending.held and self._is_that(meant.text):
            return Write(self.pending.held)
        if self.mode is not VoiceMode.WRITING or self._being_corrected():
            return meant
        with self.target.editing() as surface:
            has_selection = surface.page().has_selection
        return meant if has_selection or not self._would_be_written(meant.text, result) else None

    def _would_be_written(self, words: str, result: Result) -> bool:
        """Whether the words, said by themselves, would be taken for text."""
        if self.phrasebook.names_mark(words) or not tokens_of(self.phrasebook.without_fillers(words)):
            return False
        return self.meaning(Result(text=words, join=result.join), self._read(words)) == Write(words)

    def _command(self, meant: Run, result: Result) -> Meaning | None:
        if self._would_leave(meant, result) or self.registry[meant.command].category is Category.CONTROLS:
            return None
        if meant.command == "add_to_vocabulary" and self.target.has_text:
            with self.target.editing() as surface:
                if (found := find(Act(Action.LEARN, That()), surface)) and " " not in surface.page()[found.spans[0]]:
                    return found
        answers = meant.command in ("confirm", "cancel") and self._choosing()
        return meant if meant == WAKE or answers or not self.target.obstacle(meant.command) else None

    def _number(self, number: int, result: Result) -> Meaning | None:
        spelling = self.mode is VoiceMode.SPELLING
        if self.pending.awaits_target or (self._choosing() and not (spelling and not 0 < number <= len(self.choices))):
            return Count(number)
        if spelling and self.target.has_text:
            return Spell(str(number))
        if self.mode is VoiceMode.WRITING and not self.target.number_taker:
            return Write(result.text or str(number))
        return Count(number)

    def _choosing(self) -> bool:
        if not self.choices or not self.target.has_text:
            return False
        with self.target.editing() as surface:
            return self.choices.are_on(surface)

    def _being_corrected(self) -> TextRange | None:
        return correction.span if (correction := self.choices.correction) and self._choosing() else None

    def _is_that(self, words: str) -> bool:
        """Whether the words mean "that" in any of the languages that are understood, of which English is always one."""
        return Act(Action.SELECT, That()) in self.phrasebook.grammar.readings(f"select {words}")

    def _continues_sentence(self, result: Result) -> bool:
        """Whether the phrase continues an unfinished sentence at the cursor."""
        if not self.target.has_text:
            return False
        with self.target.editing() as surface:
            page = surface.page()
        if page.has_selection or page.layout in (Layout.FIELD, Layout.SEARCH):
            return False
        return result.join in ("", ",") or not begins_sentence(line_before(page, page.selection[0]), page.locale)
