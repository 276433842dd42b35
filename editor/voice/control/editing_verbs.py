"""Finds the text that a verb such as Select, Delete or Bold is meant for, and carries the verb out on it.

Where several places fit, they are numbered and the user is asked which.
"""

from collections.abc import Callable
from dataclasses import replace
from functools import partial
from itertools import takewhile

import voicecontrol
from editor.documents.text.positions import TextRange
from editor.errors import EditorError
from editor.translation.wording import tr
from editor.voice.control import mover
from editor.voice.control.choices import Choices
from editor.voice.control.history import Outcome, OutcomeKind, quoted
from editor.voice.control.meaning import Found
from editor.voice.control.outside import only_in_the_editor
from editor.voice.control.partial_command import NO_SUCH, name_of
from editor.voice.control.replacing import REPLACING_ACTIONS, Replacer, places_of, replace_all, without_marks
from editor.voice.control.seams import Copyable, Lined, Playable, Searchable, Surface, UserLexicon
from editor.voice.control.surface_edits import change_list, emphasize, removed_by
from editor.voice.language.intentions import Act, Action, Counted, Quoted, Side, That, Unit
from editor.voice.revision import bounds, describing, divisions, edits, finding, matches, places, units
from editor.voice.revision.page import Change, Page, trimmed
from voicecontrol import Layout, WritingOptions, raised

_MARKS = {Action.QUOTE: '""', Action.PARENTHESIZE: "()"}
_CASES: dict[Action, Callable[[str], str]] = {
    Action.CAPITALIZE: raised,
    Action.UPPERCASE: str.upper,
    Action.LOWERCASE: str.lower,
}
_EMPHASES = {
    Action.BOLD: "bold",
    Action.ITALICIZE: "italic",
    Action.UNDERLINE: "underline",
    Action.CROSS_OUT: "strikethrough",
    Action.SUPERSCRIPT: "superscript",
    Action.SUBSCRIPT: "subscript",
}
_WHOLE_UNITS = (Unit.SENTENCE, Unit.LINE, Unit.PARAGRAPH, *divisions.DIVISIONS)
_EXACT_ONLY = (Action.GO_TO, Action.READ, Action.PLAY, Action.REPLACE_ALL)
"""The actions that take no sound-alike target, as they begin everyday sentences or change too much."""
_HARMLESS = (Action.SELECT, Action.EXTEND, Action.COPY, Action.GO_BEFORE, Action.GO_AFTER, Action.FIND, Action.CORRECT)
REMOVALS = (Action.DELETE, Action.CUT)


def find(act: Act, surface: Surface, *, by_sound: bool = False) -> Found | None:
    """The places in the text that an act may be meant for, or None. With `by_sound`, sound-alike words match too."""
    page, spans = surface.page(), list[TextRange | None]()
    if by_sound and (act.action in _EXACT_ONLY or mover.is_for_mover(act)):
        return None
    match act.reference:
        case Counted(unit) as wanted if act.action is Action.GO_TO:
            # Past the last such unit the selection stands in, so that the phrase is refused rather than dictated.
            spans = [places.stepped(page, wanted) or (page.selection if places.has_any(page, unit) else None)]
        case Quoted(words) if act.action is Action.GO_TO:
            spans = [*places.named(page, words)]
        case Quoted(words) if act.action is Action.REPLACE_ALL:
            spans = [*(places_of(page, words, page.visible) or places_of(page, words, (0, len(page.text))))[:1]]
        case That():
            spans = [page.selection if page.has_selection else surface.dictated.last(page)]
        case Counted(unit) as wanted if act.action not in mover.STEPS or unit in _WHOLE_UNITS:
            spans = [units.counted(describing.counted_from(page, wanted, surface.dictated.last(page)), wanted)]
        case Quoted(words) if act.action is Action.FIND and not by_sound:
            ahead = finding.in_any_form(page, words, (page.selection[1], len(page.text)), most=1)
            spans = [*(ahead or finding.in_any_form(page, words, (0, page.selection[1]), most=1))]
        case Quoted() as words if act.action not in mover.STEPS:
            spans = [*_find_quoted(act.action, words, page, by_sound=by_sound)]
    found = tuple(span for span in spans if span and (not act.destination or mover.destinations(act, span, page)))
    if act.action is Action.EXTEND:
        found = tuple(span for span in found if span[1] > page.selection[1])[:1] or found[-1:]
    takes_all = act.action in REMOVALS and act.reference == Counted(Unit.DOCUMENT)
    is_guess = (
        by_sound
        and act.action not in _HARMLESS
        and isinstance(act.reference, Quoted)
        and not all(matches.is_sure(page, span, act.reference) for span in found)
    )
    return Found(act, found, doubtful=takes_all or is_guess) if found else None


def _find_quoted(action: Action, wanted: Quoted, page: Page, *, by_sound: bool) -> list[TextRange]:
    """The spans that match quoted words. For Read and Play they may also be in an address, or cross sentences."""
    spans = finding.quoted(page, wanted, voicecontrol.sound_alike if by_sound else None)
    if spans or wanted.through or action not in (Action.READ, Action.PLAY):
        return spans
    return finding.in_any_form(page, wanted.words, page.visible)


class EditingVerbs:
    """Carries out an action on the text that was found for it, and numbers lines and words for Show Numbers."""

    def __init__(
        self,
        lexicon: UserLexicon,
        choices: Choices,
        forms: Callable[[], WritingOptions],
        start_spelling: Callable[[], object],
    ) -> None:
        self._lexicon, self._choices = lexicon, choices
        self.replacer = Replacer(lexicon, choices, forms, start_spelling)
        self.copied_words = ""
        """What was last cut or copied as words, and so without the spaces around it."""

    def revise(self, found: Found, surface: Surface) -> Outcome:
        """Carry out the action if it has one sure place. Otherwise number the places, and ask the user."""
        act, spans = found.act, found.spans
        if len(spans) == 1 and not found.doubtful:
            return self._act(act, spans[0], surface)
        self._choices.offer(surface, spans, [partial(self._act, act, span) for span in spans])
        question = (
            tr("{action} {text}? Say its number, or Cancel") if spans[1:] else tr("{action} {text}? Say One, or Cancel")
        )
        return Outcome(
            OutcomeKind.WAITING, question.format(action=name_of(act.action), text=quoted(surface.page()[spans[0]]))
        )

    def _act(self, act: Act, span: TextRange, surface: Surface) -> Outcome:
        page, action = surface.page(), act.action
        if action in REPLACING_ACTIONS:
            return self.replacer.carry_out(act, span, surface)
        if action is Action.REPLACE_ALL and isinstance(act.reference, Quoted):
            return replace_all(act.reference.words, self.replacer.in_place_of(span, act.words, page), surface)
        if mover.is_for_mover(act):
            return mover.move(act, span, surface, self._choices)
        if action is Action.GO_TO:
            return _go_to(act, span, surface)
        if action in (Action.CUT, Action.COPY):
            if not isinstance(surface, Copyable):
                raise EditorError(only_in_the_editor())
            surface.copy(span)
            self.copied_words = bounds.standing_alone(page, span) if _names_words(act, page) else ""
        if action in REMOVALS and page.structure and _whole_unit(act) is Unit.ROW:
            _remove_rows(surface, page, span)
        elif change := _change_for(act, page, span):
            return _edit(act, span, change, surface)
        elif action is Action.LEARN:
            self._lexicon.add(words := page[without_marks(page, span)])
            return Outcome(OutcomeKind.DONE, tr("{text} is in your vocabulary").format(text=quoted(words)))
        else:
            _hand_to_surface(action, span, surface)
        return Outcome(OutcomeKind.DONE, f"{name_of(action)} {quoted(page.shown(span))}")

    def show_numbers(self, surface: Surface) -> Outcome:
        page = surface.page()
        if not page.text:
            raise EditorError(tr("Show Numbers: there is no text."))
        if not isinstance(surface, Lined):
            raise EditorError(only_in_the_editor())
        rows = surface.rows()
        if len(rows) == 1:
            return self._number_words(rows[0], surface)
        self._choices.offer(surface, rows, [partial(self._number_words, row) for row in rows])
        return Outcome(OutcomeKind.WAITING, tr("Say a line's number"))

    def _number_words(self, row: TextRange, surface: Surface) -> Outcome:
        surface.apply(Change((), (row[0], row[0])))
        words = [found.span() for found in units.WORDS.finditer(surface.page().text, *row)]
        if not words:
            return Outcome(OutcomeKind.DONE, tr("Go to the line"))
        self._choices.offer(surface, words, [partial(self._act, Act(Action.SELECT, That()), word) for word in words])
        return Outcome(OutcomeKind.WAITING, tr("Say a word's number, or Cancel to stay at the line's start"))


def _edit(act: Act, span: TextRange, change: Change, surface: Surface) -> Outcome:
    page, action = surface.page(), act.action
    change_list(surface, page, change, renumber=_whole_unit(act) is Unit.ITEM and action in REMOVALS)
    if action in REMOVALS:
        return Outcome(OutcomeKind.DONE, f"{name_of(action)} {removed_by(page, change)}")
    spans = [span]
    if action is Action.SELECT and page.layout is Layout.RICH:  # beyond one cell, Qt selects whole cells
        page = surface.page()
        spans = bounds.parts_of(page, page.selection)
    return Outcome(OutcomeKind.DONE, f"{name_of(action)} {quoted(page.shown(*spans))}")


def _hand_to_surface(action: Action, span: TextRange, surface: Surface) -> None:
    """Carry out the actions that the surface implements itself: formatting, Read, Play and Find."""
    if action in _EMPHASES:
        emphasize(surface, span, _EMPHASES[action])
    elif action is Action.READ:
        surface.read_aloud(span)
    elif action is Action.PLAY:
        if not isinstance(surface, Playable):
            raise EditorError(tr("A text field keeps no sound."))
        surface.play(span)
    elif action is Action.FIND:
        if isinstance(surface, Searchable):
            surface.search_for(surface.page()[span])
        surface.apply(Change((), span))


def _go_to(act: Act, span: TextRange, surface: Surface) -> Outcome:
    page = surface.page()
    if isinstance(act.reference, Counted) and act.reference.side is not Side.THIS and span == page.selection:
        raise EditorError(f"{name_of(act.action)}: {tr(NO_SUCH[act.reference.unit])}.")
    start = places.start_of(page, span)
    surface.apply(Change((), (start, start)))
    if words := page.shown((start, span[1])):
        return Outcome(OutcomeKind.DONE, f"{name_of(act.action)} {quoted(words)}")
    return Outcome(OutcomeKind.DONE, tr("The cursor has moved. There is no text here yet"))


def _remove_rows(surface: Surface, page: Page, span: TextRange) -> None:
    """Delete the rows of a rich-text table by command, as a change to the text would only empty their cells."""
    later = takewhile(lambda row: row[0] <= span[1], divisions.after(page, Unit.ROW, span[0]))
    for start, _ in reversed([span, *later]):
        emphasize(surface, (start, start), "delete_table_row")


def _whole_unit(act: Act) -> Unit | None:
    """The unit that the act counts, or None if it refers to anything but whole units."""
    wanted = act.reference
    return wanted.unit if isinstance(wanted, Counted) and wanted.side not in (Side.TO_START, Side.TO_END) else None


def _names_words(act: Act, page: Page) -> bool:
    """Whether the act refers to words or sentences, which will need spaces around them when they are pasted."""
    if isinstance(act.reference, Counted):
        return act.reference.unit in (Unit.WORD, Unit.SENTENCE)
    return isinstance(act.reference, Quoted) or not page.has_selection


def _change_for(act: Act, page: Page, span: TextRange) -> Change | None:
    """The change that an act makes, or None if it neither edits the text nor moves the cursor."""
    action, unit = act.action, _whole_unit(act)
    if action in REMOVALS:
        return edits.removing(page, span, unit, by_words=isinstance(act.reference, Quoted))
    if action in _MARKS:
        marks = page.quote_marks[:2] if action is Action.QUOTE and page.quote_marks else _MARKS[action]
        return edits.enclosing(page, trimmed(page.text, span), *marks)
    if action in _CASES:
        return edits.recasing(page, span, _CASES[action])
    if action in mover.STEPS:
        return edits.swapping(page, span, unit or _unit_of(page, span), down=action is Action.MOVE_DOWN)
    if action is Action.EXTEND:
        return Change((), (min(span[0], page.selection[0]), max(span[1], page.selection[1])))
    selections = {Action.SELECT: span, Action.GO_BEFORE: (span[0], span[0]), Action.GO_AFTER: (span[1], span[1])}
    return Change((), selections[action]) if action in selections else None


def _unit_of(page: Page, span: TextRange) -> Unit:
    """The larger of paragraph and line of which the span covers a whole number, or else the sentence."""
    start, end = trimmed(page.text, span)
    for unit in (Unit.PARAGRAPH, Unit.LINE):
        spans = [trimmed(page.text, each) for each in units.units_around(page, span, unit)]
        if start in {each[0] for each in spans} and end in {each[1] for each in spans}:
            return unit
    return Unit.SENTENCE


def confirming_removal(found: Found) -> Found:
    """The same action, marked as needing the user's confirmation if it deletes or cuts."""
    return replace(found, doubtful=found.doubtful or found.act.action in REMOVALS)
