"""The pieces of the spoken language as commands, so that each can be recorded in any voice."""

from functools import partial

from editor.commands.group import Group
from editor.context import Context, Handler
from editor.registry import Category, Effect
from editor.voice.language.intentions import PARTS, Action, Part, Side, Spell, Unit
from voicecontrol import marks

_ACTIONS = {
    Action.CUT: "Cut What",
    Action.COPY: "Copy What",
    Action.BOLD: "Bold What",
    Action.UNDERLINE: "Underline What",
    Action.SUPERSCRIPT: "Superscript What",
    Action.SUBSCRIPT: "Subscript What",
    Action.REPLACE: "Replace What",
    Action.MOVE_UP: "Move What Up",
    Action.MOVE_DOWN: "Move What Down",
    Action.RESPELL: "Spell What",
    Action.GO_TO: "Go To What",
    Action.EXTEND: "Extend Through",
    Action.MOVE_TO_START: "Move What to Start",
    Action.MOVE_TO_END: "Move What to End",
    Action.READ: "Read What",
    Action.PLAY: "Play What",
}
"""Command names for the actions whose plain names belong to other commands."""
_OTHERS = {Unit.HEADING: "Heading Unit", Side.TO_START: "To Start Of", Side.TO_END: "To End Of"}


def _say(command: str, context: Context) -> None:
    context.controller.obey(command)


def spoken(command: str) -> Handler:
    """The handler for a command that the controller carries out, however it is asked for."""
    return partial(_say, command)


group = Group(Category.ACTIONS, Effect.AT_CURSOR)
_units, _marks, _letters = (
    Group(Category.UNITS, Effect.AT_CURSOR),
    Group(Category.MARKS, Effect.AT_CURSOR),
    Group(Category.LETTERS, Effect.AT_CURSOR),
)
for _id, _meant in PARTS.items():
    match _meant:
        case Part(Action() as _action):
            _name = _ACTIONS.get(_action, _action.replace("_", " ").title())
            group.add(_id, _name, spoken(_id), summary="Its target comes next.", grammatical=True)
        case Part(Unit() as _unit):
            _name = _OTHERS.get(_unit, _unit.title())
            _units.add(_id, _name, spoken(_id), summary="The unit for the action before.", grammatical=True)
        case Part(Side() as _side):
            _name = _OTHERS.get(_side, _side.title())
            _units.add(_id, _name, spoken(_id), summary="Where the units lie.", grammatical=True)
        case Part():
            _units.add(_id, "That", spoken(_id), summary="The selection, or the last phrase.", grammatical=True)
        case Spell(_letter):
            _letters.add(_id, f"Letter {_letter.upper()}", spoken(_id), summary=f"Write {_letter}.", grammatical=True)
for _mark in marks():
    _marks.add(_mark.command, _mark.title, spoken(_mark.command), summary="As within a sentence.", grammatical=True)
for _other in (_units, _marks, _letters):
    group.include(_other)
