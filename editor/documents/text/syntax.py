"""Lexes source code and finds its comment marks, with Pygments.

Pygments is slow to load, so it is imported only for a file that may be code.
"""

import functools
from collections.abc import Iterator
from enum import Enum, auto
from pathlib import PurePath
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from pygments.lexer import Lexer

MARKDOWN_SUFFIXES = (".md", ".markdown", ".mdown", ".mkd")
_USUAL_LANGUAGES = {".fs": "fsharp", ".pl": "perl", ".r": "r", ".sql": "sql"}  # of the several that claim each suffix
# "#" comes after the other line marks: lexers take it for a comment wherever it may begin a directive.
_COMMENT_MARKS = (
    *("//", "--", "%", ";", "#", "<!-- -->", "/* */", "(* *)", "'", "!", '"', "REM", ".."),
    *(";;", "*>", "\\", "(: :)", "{# #}", "{* *}", "<%-- --%>"),
)
_PROSE = "some plain words"


class SyntaxKind(Enum):
    COMMENT = auto()
    KEYWORD = auto()
    NAME = auto()
    STRING = auto()
    NUMBER = auto()


_KINDS = {
    "Comment.Preproc": SyntaxKind.KEYWORD,
    "Comment.PreprocFile": SyntaxKind.STRING,
    "Comment": SyntaxKind.COMMENT,
    "Keyword": SyntaxKind.KEYWORD,
    "Operator.Word": SyntaxKind.KEYWORD,
    "Name.Tag": SyntaxKind.KEYWORD,
    "Generic.Heading": SyntaxKind.KEYWORD,
    "Generic.Subheading": SyntaxKind.KEYWORD,
    "Name.Function": SyntaxKind.NAME,
    "Name.Class": SyntaxKind.NAME,
    "Name.Builtin": SyntaxKind.NAME,
    "Name.Decorator": SyntaxKind.NAME,
    "Name.Attribute": SyntaxKind.NAME,
    "Literal.String": SyntaxKind.STRING,
    "Generic.Inserted": SyntaxKind.STRING,
    "Literal.Number": SyntaxKind.NUMBER,
    "Generic.Deleted": SyntaxKind.NUMBER,
}


def may_be_code(name: str) -> bool:
    """Whether a file of this name may be source code. Plain text is not, nor Markdown, which has its own colours."""
    return name == "CMakeLists.txt" or PurePath(name).suffix.lower() not in (".txt", *MARKDOWN_SUFFIXES)


@functools.lru_cache(maxsize=64)
def lexer_for(name: str) -> "Lexer | None":
    from pygments.lexers import find_lexer_class_by_name, find_lexer_class_for_filename

    if usual := _USUAL_LANGUAGES.get(PurePath(name).suffix.lower()):
        return find_lexer_class_by_name(usual)()
    found = find_lexer_class_for_filename(name) or find_lexer_class_for_filename(name.lower())
    return found(startinline=True) if found else None  # PHP, like the rest, may be read from the middle


@functools.cache
def _kind(token: tuple[str, ...]) -> SyntaxKind | None:
    return (_KINDS.get(".".join(token)) or _kind(token[:-1])) if token else None


def pieces(lexer: "Lexer", text: str) -> Iterator[tuple[str, SyntaxKind | None]]:
    """Lex a text, and yield every token's text with its kind, or None if it has no colour."""
    for _, token, piece in lexer.get_tokens_unprocessed(text):
        yield piece, _kind(token)


def comment_marks(name: str) -> tuple[str, str]:
    """Return the opening and closing comment marks for a file's language.

    A line comment closes with "". Pygments has no list of them, so each candidate is tried on the lexer.
    """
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
    """Return the marks that the lexer reads as a comment. Empty if it reads any plain text as one."""

    def is_comment(line: str) -> bool:
        return all(kind is SyntaxKind.COMMENT for piece, kind in pieces(lexer, f"{line}\n") if piece.strip())

    if is_comment(_PROSE):
        return []
    samples = {mark: f"{mark.partition(' ')[0]} {_PROSE} {mark.partition(' ')[2]}" for mark in _COMMENT_MARKS}
    for indent in ("", " " * 8):  # COBOL's first columns hold no code
        if accepted := [mark for mark, sample in samples.items() if is_comment(indent + sample)]:
            return accepted
    return []
