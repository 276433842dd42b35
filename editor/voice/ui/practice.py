"""The tutorial: a letter to practise on, under a strip that shows one step at a time and detects when it is done.

The steps are not in the document, where their words would be targets too.
"""

import re
from collections.abc import Sequence
from dataclasses import dataclass

from PyQt6.QtWidgets import QFrame

from editor.documents.document import PlainDocument
from editor.documents.text.positions import python_index
from editor.languages import language_table
from editor.support.qt import one_shot
from editor.translation import loading
from editor.translation.wording import tr
from editor.ui.files import Files
from editor.ui.tab import Tab
from editor.ui.widgets import column, label, row, tool_button
from editor.ui.window import MainWindow
from editor.voice.service import VoiceService

_MOST_CHARACTERS = 5000  # a longer text is not the practice letter, and is not worth searching at each key


@dataclass(frozen=True)
class Step:
    lesson: str
    say: Sequence[str]
    until: str = ""
    """A regular expression that the text matches when the step is done. « and » mark the selection in that text."""
    mode: str = ""
    """The name of the `VoiceMode` that completes the step, for a step that has no `until`."""


def _prompt_for(phrases: Sequence[str]) -> str:
    prompt = tr("Say “{phrase}”").format(phrase=phrases[0])
    for phrase in phrases[1:]:
        prompt = tr("{earlier}, then “{phrase}”").format(earlier=prompt, phrase=phrase)
    return prompt


class Coach(QFrame):
    def __init__(self, window: MainWindow, tab: Tab, voice: VoiceService, steps: list[Step], farewell: str) -> None:
        super().__init__()
        self.setObjectName("coach")
        self.setAccessibleName(tr("Practice"))
        self._tabs, self._tab, self._controller = window.tabs, tab, voice.controller
        self._steps, self._farewell, self._done = steps, farewell, 0
        self.lesson, self.prompt = label(), label(scale=1.3)
        self._skip = tool_button(tr("Skip Step"), tr("Skip this step, or say “skip step”"), self.advance)
        layout = row(column(self.lesson, self.prompt), self._skip, margin=12)
        layout.setStretch(0, 1)
        self.setLayout(layout)
        self._look_soon = one_shot(self, 0, self._look)
        for signal in (voice.changed, voice.reported, window.tabs.changed, tab.edit.selectionChanged):
            signal.connect(self._notice_change)
        tab.destroyed.connect(self.deleteLater)
        self._show_step()

    @property
    def step(self) -> Step | None:
        return self._steps[self._done] if self._done < len(self._steps) else None

    def advance(self) -> None:
        self._done += 1
        self._show_step()

    def _notice_change(self) -> None:
        self._look_soon.start()

    def _look(self) -> None:
        self.setVisible(self._tabs.current is self._tab)
        if self.isVisible() and self.step and self._is_done(self.step):
            self.advance()

    def _is_done(self, step: Step) -> bool:
        if step.mode:
            return self._controller.mode.name == step.mode
        text, caret = self._tab.document.recent_text()[:_MOST_CHARACTERS], self._tab.caret
        start, end = python_index(text, caret.selectionStart()), python_index(text, caret.selectionEnd())
        return bool(re.search(step.until, f"{text[:start]}«{text[start:end]}»{text[end:]}", re.DOTALL))

    def _show_step(self) -> None:
        step = self.step
        self._skip.setVisible(step is not None)
        if step:
            self.lesson.setText(
                tr("Step {number} of {count}. {lesson}").format(
                    number=self._done + 1, count=len(self._steps), lesson=step.lesson
                )
            )
            self.prompt.setText(_prompt_for(step.say))
        else:
            self.lesson.setText(self._farewell)
            self.prompt.setText(tr("✓ Practice finished"))


def open_practice(window: MainWindow, files: Files, voice: VoiceService, language: str) -> None:
    course = language_table("practice", language, loading.current())
    document = PlainDocument(course["text"])
    document.untitled_name = tr("Practice")
    document.set_language(course["language"])
    steps = [Step(**step) for step in course["steps"]]
    window.add_strip(Coach(window, files.show(document), voice, steps, course["farewell"]), above_text=True)
