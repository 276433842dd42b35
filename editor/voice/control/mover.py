"""Carries out "move", asking by number where its destination stands in several places."""

from dataclasses import replace
from functools import partial

from editor.documents.text.positions import TextRange
from editor.documents.text.structure import covers
from editor.errors import EditorError
from editor.translation.wording import tr
from editor.voice.control.choices import Choices
from editor.voice.control.history import Outcome, OutcomeKind, quoted
from editor.voice.control.partial_command import name_of
from editor.voice.control.seams import Surface
from editor.voice.control.surface_edits import change_list
from editor.voice.language.intentions import Act, Action, Counted, Quoted, Side, That, Unit
from editor.voice.revision import divisions, finding, moving, places, units
from editor.voice.revision.moving import Cargo
from editor.voice.revision.page import Change, Page

STEPS = (Action.MOVE_UP, Action.MOVE_DOWN)
_TO_EDGES = (Action.MOVE_TO_START, Action.MOVE_TO_END)
_FORWARDS = (Action.MOVE_DOWN, Action.MOVE_AFTER, Action.MOVE_TO_END)


def is_for_mover(act: Act) -> bool:
    """Whether an act is a move that this module carries out.

    `EditingVerbs` moves sentences, lines and paragraphs up and down, by swapping them with their neighbours.
    """
    is_division = isinstance(act.reference, Counted) and act.reference.unit in divisions.DIVISIONS
    return bool(act.destination) or act.action in _TO_EDGES or (act.action in STEPS and is_division)


def destinations(act: Act, span: TextRange, page: Page) -> list[TextRange]:
    """The spans that a move's destination may refer to.

    The next and the previous unit are counted from the text that is moved, if the cursor is in that.
    """
    cargo = _cargo(act, span, page)
    found: list[TextRange | None] = []
    match act.destination:
        case Quoted(words, through) as wanted:
            names_heading = cargo.unit is Unit.SECTION and not through
            matches = places.named(page, words) if names_heading else finding.quoted(page, wanted)
            found = [moving.widened(page, cargo, match) for match in matches]
        case Counted(_, side) as wanted:
            from_cargo = side in (Side.LAST, Side.NEXT) and covers(cargo.span, page.selection)
            found = [units.counted(replace(page, selection=cargo.span) if from_cargo else page, wanted)]
        case That() if page.has_selection:
            found = [page.selection]
    others = list(dict.fromkeys(filter(None, found)))
    return [other for other in others if not covers(cargo.span, other)] or others[:1]


def move(act: Act, span: TextRange, surface: Surface, choices: Choices) -> Outcome:
    page, forward = surface.page(), act.action in _FORWARDS
    cargo = _cargo(act, span, page)
    if act.action in _TO_EDGES:
        return _make(act, cargo, moving.to_edge(page, cargo, end=forward), surface)
    if act.destination:
        others = destinations(act, span, page)
    else:
        unit = Unit.PARAGRAPH if cargo.unit is Unit.HEADING else cargo.unit
        step = Counted(unit, Side.NEXT if forward else Side.LAST)
        other = (
            divisions.neighbour(page, unit, span, forward=forward)
            if unit in divisions.DIVISIONS
            else units.counted(replace(page, selection=span), step)
        )
        others = [other] if other else []
    if not others:
        raise EditorError(tr("It can go no further."))

    def beside(other: TextRange, surface: Surface) -> Outcome:
        return _make(act, cargo, moving.beside(surface.page(), cargo, other, after=forward), surface)

    if len(others) == 1:
        return beside(others[0], surface)
    choices.offer(surface, others, [partial(beside, other) for other in others])
    return Outcome(OutcomeKind.WAITING, tr("Say the number of the place, or Cancel"))


def _cargo(act: Act, span: TextRange, page: Page) -> Cargo:
    wanted = act.reference
    is_whole = isinstance(wanted, Counted) and wanted.side not in (Side.TO_START, Side.TO_END)
    return moving.cargo_of(page, span, wanted.unit if isinstance(wanted, Counted) and is_whole else None)


def _make(act: Act, cargo: Cargo, change: Change, surface: Surface) -> Outcome:
    page = surface.page()
    shown = quoted(page.shown(cargo.span))
    change_list(surface, page, change, renumber=cargo.unit is Unit.ITEM)
    return Outcome(OutcomeKind.DONE, f"{name_of(act.action)} {shown}")
