"""Imports vocabulary entries from a word list, as written by hand, a spreadsheet or another dictation program."""

import csv
from collections.abc import Iterator
from pathlib import Path

import regex

from editor.documents.storage.disk import read_file
from editor.documents.words.wordlist import UNKNOWN_ENCODING
from editor.errors import EditorError
from editor.translation.wording import tr
from editor.voice.words.vocabulary import checked
from voicecontrol import VocabularyEntry, decode_text

_LARGEST_FILE = 2 * 1024 * 1024
_NO_ENTRY = regex.compile(r"#(?:\W|$)|//|@Version=|sep=.$|[\W\d]*$", regex.IGNORECASE)
_BULLET = regex.compile(r"^(?:[-*•–]|\d+[.)])\s+")
_INVISIBLE = regex.compile(r"[\ufeff\u200b\x1a]|\x1b\[[\d;]*m")
_WRITTEN = regex.compile(r"(?:written|word|term|entry|phrase)s?(?:[ _-]?(?:form|as))?", regex.IGNORECASE)
_SPOKEN = regex.compile(r"(?:spoken|said|sounds|pronunciation|pronounced)(?:[ _-]?(?:form|as|like))?", regex.IGNORECASE)
_OPEN_CELL = regex.compile(r'(?:^|[,;\t])"[^"]*$')
# Commas with no space after them, but not those of 1,000, 2,4-D or N,N-dimethylformamide.
_SEPARATING_COMMA = regex.compile(r'(?<!\d|\b\w[\'′]?),(?=\S)|,(?=[^\W\d]{2})|",|,$')
_BETWEEN_FORMS = regex.compile(r"\\+|\s(?:=|\|)\s")


def read_entries(path: Path) -> list[VocabularyEntry]:
    data = read_file(path, _LARGEST_FILE)
    try:
        text = _INVISIBLE.sub("", _plain_text(data))
        entries = list(dict.fromkeys(_entries(text, spreadsheet=path.suffix.lower() == ".csv")))
    except (EditorError, csv.Error) as error:
        raise EditorError(
            tr("Cannot import {name}: {cause}.").format(name=path.name, cause=str(error).rstrip("."))
        ) from error
    if not entries:
        raise EditorError(tr("{name} holds no words.").format(name=path.name))
    return entries


def _plain_text(data: bytes) -> str:
    try:
        text = decode_text(data)
    except UnicodeError as error:
        raise EditorError(tr(UNKNOWN_ENCODING)) from error
    if "\0" in text:
        raise EditorError(tr("it is a binary file, not text"))
    if text.startswith("{\\rtf"):
        raise EditorError(tr(UNKNOWN_ENCODING))
    return text


def _entries(text: str, *, spreadsheet: bool) -> Iterator[VocabularyEntry]:
    lines = {number: line for number, line in enumerate(text.splitlines(), 1) if not _NO_ENTRY.match(line.strip())}
    delimiter = _delimiter(lines, spreadsheet=spreadsheet)
    rows = {number: _cells(line, delimiter) for number, line in lines.items()}
    header = next((number for number in list(rows)[:6] if _header_columns(rows[number], first=number == min(rows))), 0)
    columns = _header_columns(rows[header], first=True) if header else None
    for number, cells in rows.items():
        filled = [cell for cell in cells if cell]
        try:
            if lines[number].count('"') % 2 and _OPEN_CELL.search(lines[number]):
                raise EditorError(tr("a quotation mark is not closed, or a cell holds a line break"))
            if number <= header or (columns and cells == rows[header]):
                continue
            if columns:
                yield checked(*(cells[column] for column in columns if column < len(cells)))
            elif len(filled) > 2:  # a row of words
                yield from map(checked, filled)
            elif filled:
                yield checked(*filled)
        except EditorError as error:
            raise EditorError(tr("line {number}: {cause}").format(number=number, cause=error)) from error


def _delimiter(numbered: dict[int, str], *, spreadsheet: bool) -> str:
    """Guess the file's column delimiter.

    A comma can be part of an entry, as in "Smith, Jones & Co", so one line with a comma never decides for the others.
    """
    lines = list(numbered.values())
    for delimiter in "\t;,|":
        if any(_header_columns(_cells(line, delimiter), first=False) for line in lines[:6]):
            return delimiter
    for delimiter in "\t;":
        if any(delimiter in line.strip() for line in lines):
            return delimiter
    if spreadsheet:
        _check_commas(numbered)
        return ","
    in_a_row = len(lines) == 1 and lines[0].count(", ") > 1
    return "," if in_a_row or all(map(_SEPARATING_COMMA.search, lines)) else "\t"


def _check_commas(lines: dict[int, str]) -> None:
    """Raise an `EditorError` if a comma in a CSV file may be part of an entry.

    A spreadsheet that separates cells with semicolons saves a single column with its commas unquoted.
    """
    widths = {number: len(next(csv.reader([line], skipinitialspace=True))) for number, line in lines.items()}
    for number, width in widths.items():
        if width > 1 and 1 in widths.values() and not _SEPARATING_COMMA.search(lines[number]):
            cause = tr("its comma may belong to the entry. Put the entry in quotation marks, or save the list as .txt")
            raise EditorError(tr("line {number}: {cause}").format(number=number, cause=cause))


def _cells(line: str, delimiter: str) -> list[str]:
    line = _BULLET.sub("", line.strip(" "))
    is_bare = delimiter not in line and not line.endswith('"')  # as in: "Weird Al" Yankovic
    cells = [line] if is_bare else next(csv.reader([line], delimiter=delimiter, skipinitialspace=True), [])
    filled = [cell for cell in cells if cell.strip()]
    return [cell.strip() for cell in (_BETWEEN_FORMS.split(filled[0], 1) if len(filled) == 1 == len(cells) else cells)]


def _header_columns(cells: list[str], *, first: bool) -> list[int] | None:
    """Return the indexes of the written and spoken columns if the cells are a header row, or else None.

    "Word" alone is not a header, since it may be an entry.
    """
    written, spoken = ([at for at, cell in enumerate(cells) if kind.fullmatch(cell)] for kind in (_WRITTEN, _SPOKEN))
    if written and spoken:
        return [written[0], spoken[0]]
    return [0] if first and [cell.casefold() for cell in cells] in (["written"], ["written form"]) else None
