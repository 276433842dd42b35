"""The text dictated into another program, as the spoken language reads and changes it."""

from collections.abc import Sequence
from dataclasses import replace
from typing import Protocol

from editor.context import Context
from editor.desktop.dictation.text import ProgramText
from editor.desktop.outlet import CONTROL_CHARACTERS
from editor.errors import EditorError
from editor.translation.wording import tr
from editor.voice.control.seams import Overlay
from editor.voice.revision.page import Change, Page, Span
from voicecontrol import Layout

_CONTEXT = 20  # characters on each side of a numbered choice


class Display(Protocol):
    """Shows live text and choices, since we cannot draw on another program's text."""

    def show_live(self, text: str) -> Overlay: ...
    def show_choices(self, labels: Sequence[str]) -> Overlay: ...
    def remark(self, message: str) -> None: ...


class ProgramSurface:
    def __init__(self, text: ProgramText, context: Context, display: Display) -> None:
        self._text, self._context, self._display = text, context, display
        self.dictated = text.dictated

    def page(self) -> Page:
        text = self._text
        reach = text.fixed, len(text.text)
        layout = Layout.TERMINAL if text.outlet.is_terminal else Layout.PLAIN
        return Page(text.text, text.selection, reach, layout=layout, locale=self._context.language, fixed=text.fixed)

    def apply(self, change: Change) -> None:
        if self._text.outlet.may_be_terminal and any(CONTROL_CHARACTERS.search(e.text) for e in change.replacements):
            change = self._on_one_line(change)
        if change.replacements:
            self._text.change(self.page().after(change).text)
        self._text.selection = change.selection

    def _on_one_line(self, change: Change) -> Change:
        advice = tr("A terminal would act on a line break, so none was sent. Say “press enter” for one.")
        flat = tuple(replace(each, text=CONTROL_CHARACTERS.sub(" ", each.text)) for each in change.replacements)
        if not any(each.text.strip() for each in flat):
            raise EditorError(advice)
        self._display.remark(advice)
        end = len(self._text.text) + sum(each.growth for each in flat)
        return Change(flat, (end, end))

    def is_name(self, words: str) -> bool:
        return self._context.begins_with_name(words)

    def show_provisional(self, text: str, *, is_command: bool) -> Overlay:
        return self._display.show_live(f"▸ {text}" if is_command else text)

    def show_numbers(self, spans: Sequence[Span], labels: Sequence[str]) -> Overlay:
        return self._display.show_choices(labels or [self._in_context(span) for span in spans])

    def _in_context(self, span: Span) -> str:
        text, (start, end) = self._text.text, span
        before = text[max(self._text.fixed, start - _CONTEXT) : start]
        return " ".join(f"{before}[{text[start:end]}]{text[end : end + _CONTEXT]}".split())

    def read_aloud(self, span: Span) -> None:
        self._context.reader.read(self.page(), span, lambda _: True)
