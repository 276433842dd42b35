"""The text in another program, as the spoken language reads and changes it."""

from collections.abc import Sequence
from dataclasses import replace
from typing import Protocol

from PyQt6.QtCore import QRect
from PyQt6.QtGui import QGuiApplication

from editor.context import Context
from editor.desktop.dictation.field_text import FieldText
from editor.desktop.dictation.text import ProgramText
from editor.desktop.outlet import CONTROL_CHARACTERS
from editor.desktop.placement import area_of
from editor.documents.text.positions import TextRange
from editor.errors import EditorError
from editor.support.qt import present
from editor.translation.wording import tr
from editor.ui import clipboard
from editor.voice.control.seams import Overlay
from editor.voice.revision.dictated_spans import DictatedSpans
from editor.voice.revision.page import Change, Page, moved
from voicecontrol import Layout

_CONTEXT = 20  # characters on each side of a numbered choice
Text = FieldText | ProgramText


class Display(Protocol):
    """Shows live text and choices, since we cannot draw in another program's text."""

    def show_live(self, text: str) -> Overlay: ...
    def show_choices(self, labels: Sequence[str]) -> Overlay: ...
    def show_badges(self, areas: Sequence[QRect]) -> Overlay | None: ...
    def remark(self, message: str) -> None: ...


class ProgramSurface:
    """The `Surface` for another program's text. It works on the editor's copy of that text."""

    def __init__(self, text: Text, context: Context, display: Display) -> None:
        self._text, self._context, self._display = text, context, display

    @property
    def dictated(self) -> DictatedSpans:
        return self._text.dictated

    def page(self) -> Page:
        return self._text.page(self._context.language)

    def apply(self, change: Change) -> None:
        has_break = any(CONTROL_CHARACTERS.search(each.text) for each in change.replacements)
        advice = self._why_no_breaks() if has_break else ""
        self._text.apply(self._on_one_line(change, advice) if advice else change)

    def _why_no_breaks(self) -> str:
        text, layout = self._text, self.page().layout
        if layout is Layout.FIELD:
            return tr("This field has only one line. Say “press enter” for that key.")
        if layout is Layout.TERMINAL or (isinstance(text, ProgramText) and text.outlet.may_be_terminal):
            return tr("A terminal would act on a line break, so none was sent. Say “press enter” for one.")
        return ""

    def _on_one_line(self, change: Change, advice: str) -> Change:
        """The change with spaces for its line breaks and tabs. `advice` is shown, or raised if only spaces are left."""
        flat = tuple(replace(each, text=CONTROL_CHARACTERS.sub(" ", each.text)) for each in change.replacements)
        if not any(each.text.strip() for each in flat):
            raise EditorError(advice)
        self._display.remark(advice)
        return Change(flat, (moved(flat[-1].start, flat[:-1]) + len(flat[-1].text),) * 2)

    def is_name(self, words: str) -> bool:
        return self._context.begins_with_name(words)

    def show_provisional(self, text: str, *, is_command: bool) -> Overlay:
        return self._display.show_live("" if self._text.is_secret else f"▸ {text}" if is_command else text)

    def show_numbers(self, spans: Sequence[TextRange], labels: Sequence[str]) -> Overlay:
        if self._text.is_secret:
            return self._display.show_choices(())
        places = self._text.places(list(spans)) if isinstance(self._text, FieldText) and not labels else [None]
        badges = self._display.show_badges([area_of(each) for each in places if each]) if all(places) else None
        return badges or self._display.show_choices(labels or [self._in_context(span) for span in spans])

    def _in_context(self, span: TextRange) -> str:
        page, (start, end) = self.page(), span
        before = page[max(page.fixed, start - _CONTEXT), start]
        return " ".join(f"{before}[{page[span]}]{page[end, end + _CONTEXT]}".split())

    def read_aloud(self, span: TextRange) -> None:
        if not self._text.is_secret:
            self._context.reader.read(self.page(), span, lambda _: True)

    def copy(self, span: TextRange) -> None:
        clipboard.put(lambda: present(QGuiApplication.clipboard()).setText(self.page()[span]))
