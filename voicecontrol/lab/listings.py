"""Reads `transcripts.tsv`, which says what each recording of a folder holds."""

import re
from pathlib import Path
from typing import NamedTuple

from voicecontrol.lab.texts import LabError, find_file, read_lines

LISTING = "transcripts.tsv"
_TEXT_HEADINGS = {"text", "transcript", "transcription", "sentence", "said"}
_NO_TAB = "a tab must follow the file's name"
_NAME_THE_COLUMN = "Add a first row of headings, with “text” over the speech."


class ListedRecording(NamedTuple):
    file: Path
    language: str
    said: str
    place: str
    """The listing's path and this recording's line number, for error messages."""


def listings_in(corpus: Path) -> list[Path]:
    folders = [corpus, *sorted(corpus.iterdir())] if corpus.is_dir() else []
    return [listing for folder in folders if (listing := find_file(folder / LISTING))]


def read_transcripts(listing: Path, language: str) -> list[ListedRecording]:
    """The recordings that a listing names. With no `language`, a folder name such as `en` or `es_MX` gives it."""
    folder, transcripts = listing.parent.resolve(), []
    language = language or (folder.name if re.fullmatch(r"[a-z]{2}([-_][A-Z]{2})?", folder.name) else "")
    lines = enumerate(read_lines(listing), 1)
    rows = [(number, list(map(_unquoted, line.split("\t")))) for number, line in lines if line.strip(' \t"')]
    heading = _text_column(rows[0][1], folder) if rows else 0
    column = heading or 1
    for number, cells in rows[bool(heading) :]:
        place = f"{listing}, line {number}"
        if len(cells) <= column:
            raise LabError(f"{place}: {'the text is missing' if heading else _NO_TAB}.")
        if not (file := _recording(cells[0], folder)):
            raise LabError(f"{place}: there is no recording “{cells[0]}”.")
        if not heading and any(cells[2:]):
            raise LabError(f"{place}: there are more than two columns. {_NAME_THE_COLUMN}")
        transcripts.append(ListedRecording(file, language, cells[column], place))
    if not transcripts:
        raise LabError(f"{listing} lists no recordings.")
    return transcripts


def _unquoted(cell: str) -> str:
    """A cell without the quotation marks that a spreadsheet adds."""
    quoted = re.fullmatch(r'"((?:[^"]|"")*)"', cell.strip())
    return (quoted[1].replace('""', '"') if quoted else cell).strip()


def _recording(name: str, folder: Path) -> Path | None:
    file = find_file(folder / name.replace("\\", "/"))
    return file if file and file.is_file() else None


def _text_column(cells: list[str], folder: Path) -> int:
    """The index of the transcripts' column if these cells are headings, and otherwise 0."""
    named = (at for at, cell in enumerate(cells) if cell.casefold() in _TEXT_HEADINGS)
    return 0 if _recording(cells[0], folder) else next(named, 0)
