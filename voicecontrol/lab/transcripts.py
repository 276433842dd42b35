"""Dictation against the text that was really said."""

import functools
import re
import unicodedata
from collections import Counter
from collections.abc import Sequence
from contextlib import suppress
from pathlib import Path
from typing import Any, NamedTuple

import regex
from num2words import num2words

from voicecontrol.lab.experiment import in_parallel
from voicecontrol.lab.scoring import KINDS, aligned_counts, word_errors, words_said
from voicecontrol.lab.texts import LabError, find_file, read_lines
from voicecontrol.stream.transcriber import Transcriber

LISTING = "transcripts.tsv"
SENTENCE_WORDS = 5
_TEXT_HEADINGS = {"text", "transcript", "transcription", "sentence", "said"}
_NO_TAB = "a tab must follow the file's name"
_NAME_THE_COLUMN = "Add a first row of headings, with “text” over the speech."
_transcriber = functools.cache(Transcriber)


class Transcript(NamedTuple):
    file: Path
    language: str
    said: str
    place: str
    """Its line in the listing, for a message."""


def listings_in(corpus: Path) -> list[Path]:
    folders = [corpus, *sorted(corpus.iterdir())] if corpus.is_dir() else []
    return [listing for folder in folders if (listing := find_file(folder / LISTING))]


def read_transcripts(listing: Path, language: str) -> list[Transcript]:
    """Without a `language`, a folder named like `en` or `es_MX` gives it."""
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
        transcripts.append(Transcript(file, language, cells[column], place))
    if not transcripts:
        raise LabError(f"{listing} lists no recordings.")
    return transcripts


def _unquoted(cell: str) -> str:
    """Without the quotation marks that a spreadsheet adds."""
    quoted = re.fullmatch(r'"((?:[^"]|"")*)"', cell.strip())
    return (quoted[1].replace('""', '"') if quoted else cell).strip()


def _recording(name: str, folder: Path) -> Path | None:
    file = find_file(folder / name.replace("\\", "/"))
    return file if file and file.is_file() else None


def _text_column(cells: list[str], folder: Path) -> int:
    """Which column holds the speech, if these cells are headings. Otherwise 0."""
    named = (at for at, cell in enumerate(cells) if cell.casefold() in _TEXT_HEADINGS)
    return 0 if _recording(cells[0], folder) else next(named, 0)


def with_numbers_spelled(text: str, language: str) -> str:
    def spelled(digits: re.Match[str]) -> str:
        with suppress(NotImplementedError, OverflowError, ValueError):
            return f" {num2words(int(digits[0]), lang=language[:2] or 'en')} "
        return digits[0]

    return re.sub(r"\d+", spelled, text)


def normalised(text: str, language: str) -> list[str]:
    """The words, with numbers spelled out, and without case, accents, punctuation or remarks in brackets."""
    text = with_numbers_spelled(re.sub(r"\[.*?\]|\(.*?\)|['’]", "", text), language).casefold()
    return regex.findall(r"\w+", re.sub("[\u0300-\u036f]", "", unicodedata.normalize("NFKD", text)))


def _heard(transcript: Transcript, model: str) -> str:
    phrases = _transcriber(model, threads=1).transcribe(transcript.file, transcript.language)
    return " ".join(text for _, _, text in phrases)


def score_dictation(
    transcripts: Sequence[Transcript], model: str, cores: int | None
) -> tuple[list[dict[str, Any]], list[dict[str, Any]]]:
    """Figures for each folder's sentences and for all its recordings, and what was heard in each file."""
    totals: dict[tuple[str, str], Counter[str]] = {}
    files = []
    heard = in_parallel(_heard, [(each, model) for each in transcripts], cores)
    for (file, language, said, _), text in zip(transcripts, heard, strict=True):
        counts = aligned_counts(normalised(said, language), normalised(text, language))
        files.append(
            {"file": f"{file.parent.name}/{file.name}", "errors": word_errors(counts), "said": said, "heard": text}
        )
        for scope in ["all", *["sentences"] * (words_said(counts) >= SENTENCE_WORDS)]:
            totals.setdefault((file.parent.name, scope), Counter()).update(counts, recordings=1)
    figures = [
        {"folder": folder, "scope": scope, "recordings": counts["recordings"], "words": words_said(counts)}
        | {kind: counts[kind] for kind in KINDS}
        | {"word_errors_%": round(100 * word_errors(counts) / max(1, words_said(counts)), 1)}
        for (folder, scope), counts in totals.items()
    ]
    return figures, files
