"""The number words as commands, so that each can be recorded. They give counts, and answer numbered choices."""

from functools import partial

from editor.commands.group import Group
from editor.commands.parts import spoken
from editor.context import Context
from editor.registry import Category
from editor.voice.language.intentions import ZERO
from editor.voice.language.numbers import NUMBER_COMMANDS

group = Group(Category.NUMBERS)
_NAMES = (
    "One Two Three Four Five Six Seven Eight Nine Ten Eleven Twelve Thirteen Fourteen Fifteen Sixteen Seventeen "
    "Eighteen Nineteen Twenty Thirty Forty Fifty Sixty Seventy Eighty Ninety Hundred"
)


def _say_number(value: int, context: Context) -> None:
    context.controller.number.add(value)


group.add(ZERO, "Zero", spoken(ZERO), summary="The digit 0, for spelling and numbered choices.", grammatical=True)
for (_id, _value), _name in zip(NUMBER_COMMANDS.items(), _NAMES.split(), strict=True):
    group.add(_id, _name, partial(_say_number, _value), summary=f"The number {_value}.", grammatical=True)
