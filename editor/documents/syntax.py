"""What Pygments knows of a file's language. It is slow to load, so it is imported only for a file that may be code."""

import functools
from collections.abc import Iterator
from enum import Enum, auto
from pathlib import PurePath
from typing import TYPE_CHECKING

from editor.documents.document import MARKDOWN_SUFFIXES

if TYPE_CHECKING:
    from pygments.lexer import Lexer

_USUAL_LANGUAGES = {".fs": "fsharp", ".pl": "perl", ".r": "r", ".sql": "sql"}  # of the several that claim each suffix
# "#" comes after the other line marks: lexers take it for a comment wherever it may begin a directive.
_COMMENT_MARKS = (
    *("//", "--", "%", ";", "#", "<!-- -->", "/* */", "(* *)", "'", "!", '"', "REM", ".."),
    *(";;", "*>", "\\", "(: :)", "{# #}", "{* *}", "<%-- --%>"),
)
_PROSE = "some plain words"


class Kind(Enum):
    COMMENT = auto()
    KEYWORD = auto()
    NAME = auto()
    STRING = auto()
    NUMBER = auto()


_KINDS = {
    "Comment.Preproc": Kind.KEYWORD,
    "Comment.PreprocFile": Kind.STRING,
    "Comment": Kind.COMMENT,
    "Keyword": Kind.KEYWORD,
    "Operator.Word": Kind.KEYWORD,
    "Name.Tag": Kind.KEYWORD,
    "Generic.Heading": Kind.KEYWORD,
    "Generic.Subheading": Kind.KEYWORD,
    "Name.Function": Kind.NAME,
    "Name.Class": Kind.NAME,
    "Name.Builtin": Kind.NAME,
    "Name.Decorator": Kind.NAME,
    "Name.Attribute": Kind.NAME,
    "Literal.String": Kind.STRING,
    "Generic.Inserted": Kind.STRING,
    "Literal.Number": Kind.NUMBER,
    "Generic.Deleted": Kind.NUMBER,
}


def may_be_code(name: str) -> bool:
    """Markdown has colours of its own."""
    return name == "CMakeLists.txt" or PurePath(name).suffix.lower() not in (".txt", *MARKDOWN_SUFFIXES)


@functools.lru_cache(maxsize=64)
def lexer_for(name: str) -> "Lexer | None":
    from pygments.lexers import find_lexer_class_by_name, find_lexer_class_for_filename

    if usual := _USUAL_LANGUAGES.get(PurePath(name).suffix.lower()):
        return find_lexer_class_by_name(usual)()
    found = find_lexer_class_for_filename(name) or find_lexer_class_for_filename(name.lower())
    return found(startinline=True) if found else None  # PHP, like the rest, may be read from the middle


@functools.cache
def _kind(token: tuple[str, ...]) -> Kind | None:
    return (_KINDS.get(".".join(token)) or _kind(token[:-1])) if token else None


def pieces(lexer: "Lexer", text: str) -> Iterator[tuple[str, Kind | None]]:
    """The whole text, piece by piece."""
    for _, token, piece in lexer.get_tokens_unprocessed(text):
        yield piece, _kind(token)


def comment_marks(name: str) -> tuple[str, str]:
    """What opens a comment and what closes it. Pygments has no list of them, so it is shown each in turn."""
    if PurePath(name).suffix.lower() in MARKDOWN_SUFFIXES:
        return "<!--", "-->"
    lexer = lexer_for(name) if may_be_code(name) else None
    accepted = _accepted_marks(lexer) if lexer else []
    # Beside another line mark, "//" is the language's own only if it also has one of the usual block comments.
    if accepted[1:] and not {"/* */", "(* *)"} & set(accepted):
        accepted = [mark for mark in accepted if mark != "//"]
    opening, _, closing = next(iter(accepted), "#").partition(" ")
    return opening, closing


def _accepted_marks(lexer: "Lexer") -> list[str]:
    """None are found in a language in which any loose text is a comment."""

    def is_comment(line: str) -> bool:
        return all(kind is Kind.COMMENT for piece, kind in pieces(lexer, f"{line}\n") if piece.strip())

    if is_comment(_PROSE):
        return []
    samples = {mark: f"{mark.partition(' ')[0]} {_PROSE} {mark.partition(' ')[2]}" for mark in _COMMENT_MARKS}
    for indent in ("", " " * 8):  # COBOL's first columns hold no code
        if accepted := [mark for mark, sample in samples.items() if is_comment(indent + sample)]:
            return accepted
    return []
