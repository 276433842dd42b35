"""Stores what word completion has learned, in an append-only file, so that a crash costs a line at most."""

import os
from collections.abc import Iterator, Sequence
from pathlib import Path

from editor.documents.storage.disk import write_file
from editor.errors import EditorError
from editor.translation.wording import tr
from editor.voice.words.predictor import Triple

MOST_TRIPLES = 200_000
_HEADING = "# Voice Editor completions, format 1"


class Memory:
    def __init__(self, folder: Path) -> None:
        self._path = folder / "completions.txt"

    def exists(self) -> bool:
        return os.path.isfile(self._path)

    def recall(self) -> Iterator[Triple]:
        """Yield the stored trigrams. If the file has more than `MOST_TRIPLES`, the oldest are first dropped from it."""
        if not self.exists():
            return
        heading, *lines = self._path.read_text("utf-8", "replace").split("\n")
        if heading != _HEADING and (heading or lines):
            raise EditorError(
                tr("{path} is damaged, or from a newer Voice Editor. Erase Completions starts anew.").format(
                    path=self._path
                )
            )
        if len(lines) > MOST_TRIPLES:
            lines = lines[-MOST_TRIPLES * 3 // 4 :]
            write_file(self._path, "\n".join([_HEADING, *lines]).encode())
        for line in lines:
            match line.split():
                case [first, second, word]:
                    yield first, second, word

    def keep(self, triples: Sequence[Triple]) -> None:
        self._path.parent.mkdir(parents=True, exist_ok=True)
        with open(self._path, "ab", opener=lambda name, flags: os.open(name, flags, 0o600)) as file:
            heading = "" if file.tell() else _HEADING
            file.write((heading + "".join("\n" + " ".join(triple) for triple in triples)).encode())

    def erase(self) -> None:
        try:
            self._path.unlink(missing_ok=True)
        except OSError as error:
            raise EditorError(
                tr("Cannot erase {path}: {cause}.").format(path=self._path, cause=error.strerror)
            ) from error
