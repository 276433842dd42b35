"""Finds the texts to translate: those marked in the source, and the names of menus and commands."""

import ast
from collections.abc import Iterator
from dataclasses import dataclass, field
from pathlib import Path

from editor.commands import built_in_commands
from editor.registry import CATEGORY, COMMAND, Category
from editor.ui import menus

_PACKAGE = Path(__file__).parent.parent
PARTS = ("editor", "voice")
"""The two catalogues of each language: `voice` for the package editor.voice, and `editor` for all the rest."""


@dataclass(frozen=True)
class Text:
    """A text to translate. Its `meaning` is Qt's disambiguation, and its `place` the file that it is in."""

    source: str
    meaning: str = ""
    singular: str = field(default="", compare=False)
    """The English singular of a text with a count, whose `source` is the plural. Empty for other texts."""
    place: str = field(default="", compare=False)


def marked_in(code: str, place: str = "") -> Iterator[Text]:
    """Yield the texts that Python source passes to `tr`, `later` and `plural`."""
    calls = [node for node in ast.walk(ast.parse(code)) if isinstance(node, ast.Call)]
    for call in sorted(calls, key=lambda call: (call.lineno, call.col_offset)):
        arguments = [*call.args, *(keyword.value for keyword in call.keywords if keyword.arg == "meaning")]
        match call.func, arguments:
            case ast.Name("tr"), [ast.Constant(str(source)), ast.Constant(str(meaning))]:
                yield Text(source, meaning, place=place)
            case ast.Name("tr" | "later"), [ast.Constant(str(source))]:
                yield Text(source, place=place)
            case ast.Name("plural"), [_, ast.Constant(str(one)), ast.Constant(str(many))]:
                yield Text(many, singular=one, place=place)
            case (ast.Name("tr" | "later"), [ast.JoinedStr(), *_]) | (ast.Name("plural"), _):
                raise ValueError(f"{place}, line {call.lineno}: a text to translate must be a plain literal.")


def _of_commands() -> Iterator[Text]:
    for category in Category:
        yield Text(category.value, CATEGORY)
    for menu in menus.MENU_BAR:
        yield from (Text(each.name, menus.MEANING) for each in (menu, *menu.submenus))
    for command in built_in_commands().values():
        yield Text(command.name, COMMAND)
        if command.summary:
            yield Text(command.summary)


def texts_of(part: str) -> list[Text]:
    texts = list(_of_commands()) if part == "editor" else []
    for path in sorted(_PACKAGE.rglob("*.py")):
        place = path.relative_to(_PACKAGE)
        if (place.parts[0] == "voice") == (part == "voice"):
            texts += marked_in(path.read_text(encoding="utf-8"), place.as_posix())
    return list(dict.fromkeys(texts))
