"""The targets for a user who is outside the editor: a program being dictated into, or none."""

from collections.abc import Callable, Iterator
from contextlib import AbstractContextManager, contextmanager, nullcontext
from typing import Protocol

from editor.context import Context
from editor.desktop.chords import chord
from editor.desktop.dictation.surface import Display, ProgramSurface
from editor.desktop.dictation.text import ProgramText
from editor.errors import EditorError
from editor.registry import Category
from editor.translation.wording import tr
from editor.voice.control.modes import VoiceMode
from editor.voice.control.outside import only_in_the_editor
from editor.voice.control.seams import EditsSinceSpeech, Moment, Surface, Target
from editor.voice.language.intentions import Press
from editor.voice.revision.page import Change, Replacement
from editor.voice.targets.keys import name_of

_ANYWHERE = ("dictate", "stop", "sleep", "wake", "toggle_listening", "draft", "paste_last_dictation")
_WITH_NO_WINDOW = (*_ANYWHERE, "show_editor", "quit")
_WHILE_DICTATING = (*_ANYWHERE, "spelling_mode")
_MEANT_FOR_THE_TEXT = (Category.EDIT, Category.SELECT, Category.MOVE, Category.FORMAT, Category.INSERT, Category.MINE)
"""Their commands are refused. The others, such as Help and Print, are taken for words."""


class Delivery(Protocol):
    def deliver(self, text: ProgramText) -> None:
        """Send what has changed, now or when the dictation key is let go."""

    def await_release(self) -> None:
        """Return once the dictation key is up."""


class NoWindowTarget:
    """The editor has no window open, and nothing is being dictated."""

    in_dialog = gone = left_behind = outside = has_text = False
    number_taker = take_back = None

    def __init__(self, front: Callable[[], Context]) -> None:
        self._front = front

    @property
    def ready(self) -> bool:
        return not self._front().busy

    def is_same_place(self, other: Target) -> bool:
        return type(other) is NoWindowTarget

    def as_it_was(self, moment: Moment) -> AbstractContextManager[EditsSinceSpeech]:
        return nullcontext(EditsSinceSpeech.NOTHING)

    def obstacle(self, command: str) -> str:
        if command in _WITH_NO_WINDOW:
            return self._front().obstacle(command)
        return tr("no window is open. Say Show Editor, or Dictate")

    def run(self, command: str) -> None:
        self._front().perform(command)

    def editing(self) -> AbstractContextManager[Surface]:
        raise EditorError(only_in_the_editor())

    def press(self, keys: Press) -> None:
        raise EditorError(only_in_the_editor())


class ProgramTarget(NoWindowTarget):
    outside = has_text = True
    left_behind = True
    """A phrase that was begun for this program is for no other place."""

    def __init__(self, front: Callable[[], Context], text: ProgramText, display: Display, delivery: Delivery) -> None:
        super().__init__(front)
        self._text, self._display, self._delivery = text, display, delivery

    @property
    def ready(self) -> bool:
        return not self._text.sending

    def is_same_place(self, other: Target) -> bool:
        return isinstance(other, ProgramTarget) and other._text is self._text

    def obstacle(self, command: str) -> str:
        context = self._front()
        if command in _WHILE_DICTATING:
            return context.obstacle(command)
        info = context.registry.get(command)
        return "" if info and info.category in _MEANT_FOR_THE_TEXT else tr("it works only in the editor")

    def run(self, command: str) -> None:
        context = self._front()
        macro = context.voice.macros.get(command)
        if command in _WHILE_DICTATING:
            context.perform(command)
            self.left_behind = False  # what follows "stop" in the same breath is not for this program
        elif command == "undo":
            with self.editing():
                self._text.undo()
        elif command == "newline" or (macro and not macro.steps):
            self.insert(macro.text if macro else "\n")
        else:
            raise EditorError(only_in_the_editor())

    def insert(self, text: str) -> None:
        with self.editing() as surface:
            start, end = surface.page().selection
            surface.apply(Change((Replacement(start, end, text),), (start + len(text),) * 2))

    @contextmanager
    def editing(self) -> Iterator[ProgramSurface]:
        """The program's cursor stays at the end. Ours leaves it only for words that are being spelled afresh."""
        context, text = self._front(), self._text
        text.catch_up()
        if text.selection[0] == text.selection[1] and VoiceMode.SPELLING not in context.controller.modes:
            text.selection = (len(text.text),) * 2
        before = text.text
        yield ProgramSurface(text, context, self._display)
        if text.text != before:
            self._delivery.deliver(text)

    def press(self, keys: Press) -> None:
        self._delivery.await_release()
        try:
            self._text.press(chord(name_of(keys)), keys.times or 1)
        except ValueError as error:
            raise EditorError(tr("There is no key {key}.").format(key=name_of(keys))) from error
