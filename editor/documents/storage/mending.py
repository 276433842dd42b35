"""Repairs a text that could not be opened again once saved, by removing control characters and breaking long lines."""

import re
from collections.abc import Iterator
from dataclasses import dataclass

from PyQt6.QtGui import QTextCursor, QTextDocument

from editor.documents.storage.textfile import LONGEST_LINE
from editor.documents.text import units
from editor.documents.text.positions import TextRange, qt_spans
from editor.translation.wording import tr

_CONTROLS = re.compile("[\x00-\x08\x0e-\x19\x1c-\x1f]+")


@dataclass(frozen=True)
class Mends:
    description: str
    replacements: list[tuple[TextRange, str]]
    """The spans to replace, in order and at Qt's positions, each with its new text."""

    def apply(self, text: QTextDocument) -> None:
        for (start, end), replacement in reversed(self.replacements):
            units.selecting(QTextCursor(text), start, end).insertText(replacement)


def needed(text: str) -> Mends | None:
    """Return the repairs that a text needs, or None if it needs none."""
    controls = [(found.span(), "") for found in _CONTROLS.finditer(text)]
    breaks = [((at, at), "\n") for at in _breaks(text)]
    if not (changes := sorted(controls + breaks)):
        return None
    deeds = [tr("remove its invisible control characters")] * bool(controls)
    deeds += [tr("break its longest lines")] * bool(breaks)
    spans = qt_spans(text, [span for span, _ in changes])
    return Mends(tr(" and ").join(deeds), list(zip(spans, (new for _, new in changes), strict=True)))


def _breaks(text: str) -> Iterator[int]:
    """Yield the indexes at which to break lines that are too long, after a space where there is one."""
    for line in re.finditer(f"^.{{{LONGEST_LINE + 1},}}", text, re.MULTILINE):
        at = line.start()
        while line.end() - at > LONGEST_LINE:
            at = text.rfind(" ", at, at + LONGEST_LINE) + 1 or at + LONGEST_LINE
            yield at
