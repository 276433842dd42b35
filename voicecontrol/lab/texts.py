"""Finds and reads the lab's text files, such as scripts and word lists, in any encoding."""

import re
import unicodedata
from pathlib import Path

from voicecontrol.decoding import decode_text
from voicecontrol.errors import VoiceControlError

LARGEST_TEXT = 4_000_000  # bytes


class LabError(VoiceControlError):
    """A corpus, script or option cannot be used."""


def read_lines(path: Path, largest: int = LARGEST_TEXT) -> list[str]:
    with path.open("rb") as file:
        data = file.read(largest + 1)
    if len(data) > largest:
        raise LabError(f"{path} is larger than the limit of {largest // 1_000_000} MB for a text file.")
    try:
        text = decode_text(data)
    except UnicodeError as error:
        raise LabError(f"{path} is damaged, or in an unknown encoding: {error}. Save it as UTF-8.") from error
    if "\0" in text:
        raise LabError(f"{path} is not a text file.")
    return re.split(r"\r*\n|\r", unicodedata.normalize("NFC", text).replace("\ufeff", "").rstrip("\x1a"))


def find_file(path: Path) -> Path | None:
    """The existing path that matches this one whatever the case of its letters, as on Windows, or None."""
    if path.exists():
        return path
    folder = find_file(path.parent) if path.parent != path else None
    if not folder or not folder.is_dir():
        return None

    def folded(name: str) -> str:
        return unicodedata.normalize("NFC", name).casefold()

    return next((entry for entry in sorted(folder.iterdir()) if folded(entry.name) == folded(path.name)), None)


def words_of(recording: Path) -> list[str]:
    """The words of a recording, as the `.txt` file of the same name lists them."""
    listing = find_file(recording.with_suffix(".txt"))
    if not listing:
        raise LabError(f"There is no {recording.stem}.txt beside {recording} to list its words.")
    return " ".join(read_lines(listing)).casefold().split()
