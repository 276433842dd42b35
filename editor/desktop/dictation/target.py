"""The targets for a user who is outside the editor: a program being dictated into, or none."""

from collections.abc import Callable, Iterator
from contextlib import AbstractContextManager, contextmanager, nullcontext
from typing import Protocol

from PyQt6.QtGui import QKeySequence

from editor.context import Context
from editor.desktop.chords import chord
from editor.desktop.dictation.field_text import FieldText
from editor.desktop.dictation.surface import Display, ProgramSurface, Text
from editor.desktop.dictation.text import ProgramText
from editor.errors import EditorError
from editor.registry import Category, Effect
from editor.support.qt import wait
from editor.translation.wording import tr
from editor.voice.control.modes import VoiceMode
from editor.voice.control.outside import only_in_the_editor
from editor.voice.control.seams import EditsSinceSpeech, Moment, Sight, Surface, Target
from editor.voice.language.intentions import Act, Action, Counted, Press, Unit
from editor.voice.revision.page import Change, Replacement
from editor.voice.targets.keys import name_of

_MEANT_FOR_THE_TEXT = (Category.EDIT, Category.SELECT, Category.MOVE, Category.FORMAT, Category.INSERT, Category.MINE)
"""The categories whose commands count as commands in another program, where they are run or refused.

The others, such as Help and Print, are taken for dictated words.
"""
_KEY_SECONDS = 0.1  # a browser tells of a key's effect some time after it has taken the key
_Key = QKeySequence.StandardKey
_KEYS = {
    "select_all": _Key.SelectAll,
    "cut": _Key.Cut,
    "copy": _Key.Copy,
    "paste": _Key.Paste,
    "line_start": _Key.MoveToStartOfLine,
    "line_end": _Key.MoveToEndOfLine,
    "line_up": _Key.MoveToPreviousLine,
    "line_down": _Key.MoveToNextLine,
    "word_left": _Key.MoveToPreviousWord,
    "word_right": _Key.MoveToNextWord,
    "go_to_beginning": _Key.MoveToStartOfDocument,
    "go_to_end": _Key.MoveToEndOfDocument,
    "select_to_line_start": _Key.SelectStartOfLine,
    "select_to_line_end": _Key.SelectEndOfLine,
}
"""Commands for which every text field has a key."""
_ACTS = {
    f"{action}_{unit}": (action, unit)
    for action in (Action.DELETE, Action.SELECT)
    for unit in (Unit.WORD, Unit.LINE, Unit.PARAGRAPH)
}


class Delivery(Protocol):
    """What a `ProgramTarget` needs of the dictation session: finding the focused text, and sending changes to it."""

    @property
    def is_looking(self) -> bool: ...

    def look(self, text: Text) -> Text:
        """The text of the field that has the keyboard now in the same program, or else `text` itself."""

    def deliver(self, text: Text) -> None:
        """Send what has changed, now or when the dictation key is let go."""

    def await_release(self) -> None:
        """Return once the dictation key is up."""


class NoWindowTarget:
    """The `Target` while the editor has no window open, and nothing is being dictated."""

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
        if Effect.WINDOWLESS in self._front().registry.effects_of(command):
            return self._front().obstacle(command)
        return tr("no window is open. Say Show Editor, or Dictate")

    def run(self, command: str) -> None:
        self._front().perform(command)

    def editing(self) -> AbstractContextManager[Surface]:
        raise EditorError(only_in_the_editor())

    def press(self, keys: Press) -> None:
        raise EditorError(only_in_the_editor())


class ProgramTarget(NoWindowTarget):
    """The `Target` for dictation into another program."""

    outside = True
    left_behind = True
    """True, so that a phrase which was begun for this program is never written in another place."""

    def __init__(
        self, front: Callable[[], Context], text: Text, display: Display, delivery: Delivery, *, spoken_to: bool = False
    ) -> None:
        """Make a target for `text`. `spoken_to` says that a phrase is under way, and was begun in that text."""
        super().__init__(front)
        self._text, self._display, self._delivery = text, display, delivery
        self._began_in_secret = spoken_to and text.is_secret

    @property
    def ready(self) -> bool:
        return not (self._text.sending or self._delivery.is_looking)

    @property
    def sight(self) -> Sight:
        if self._text.is_secret or self._began_in_secret:
            return Sight.SECRET
        return Sight.READABLE if isinstance(self._text, FieldText) else Sight.UNREADABLE

    def look(self) -> None:
        self._text = self._delivery.look(self._text)

    @property
    def has_text(self) -> bool:  # type: ignore[override]
        """Whether a phrase may be written here. One that was begun in a password field goes into no ordinary field."""
        return self._text.is_secret or not self._began_in_secret

    def is_same_place(self, other: Target) -> bool:
        return isinstance(other, ProgramTarget) and other._text.outlet.program == self._text.outlet.program

    def obstacle(self, command: str) -> str:
        context = self._front()
        if Effect.STEERS_DICTATION in context.registry.effects_of(command):
            return context.obstacle(command)
        info = context.registry.get(command)
        return "" if info and info.category in _MEANT_FOR_THE_TEXT else tr("it works only in the editor")

    def run(self, command: str) -> None:
        context = self._front()
        macro = context.voice.macros.get(command)
        if Effect.STEERS_DICTATION in context.registry.effects_of(command):
            context.perform(command)
            self.left_behind = False  # what follows "stop" in the same breath is not for this program
        elif command == "undo":
            with self.editing():
                self._text.undo()
        elif command == "newline" or (macro and not macro.steps):
            self.insert(macro.text if macro else "\n")
        elif isinstance(self._text, FieldText):
            self._run_in_field(command, self._text)
        else:
            raise EditorError(only_in_the_editor())

    def _run_in_field(self, command: str, text: FieldText) -> None:
        controller = self._front().controller
        if command in _KEYS:
            with controller.repeating(self._front().registry[command]) as times:
                self._delivery.await_release()
                text.press(chord(QKeySequence(_KEYS[command]).toString()), times)
            wait(_KEY_SECONDS)
            self.look()
        elif command in _ACTS:
            action, unit = _ACTS[command]
            controller.obey(Act(action, Counted(unit, count=controller.number.value or 1)))
        elif command == "redo":
            with self.editing():
                text.redo()
        elif command == "unselect":
            with self.editing() as surface:
                surface.apply(Change((), (surface.page().selection[1],) * 2))
        else:
            raise EditorError(only_in_the_editor())

    def insert(self, text: str) -> None:
        with self.editing() as surface:
            start, end = surface.page().selection
            surface.apply(Change((Replacement(start, end, text),), (start + len(text),) * 2))

    @contextmanager
    def editing(self) -> Iterator[ProgramSurface]:
        context, text = self._front(), self._text
        text.catch_up()
        # Where the text is not read, the cursor stays at the end. Ours leaves it only for words that are being spelled.
        is_spelling = VoiceMode.SPELLING in context.controller.modes
        if isinstance(text, ProgramText) and text.selection[0] == text.selection[1] and not is_spelling:
            text.selection = (len(text.text),) * 2
        before = text.page()
        try:
            yield ProgramSurface(text, context, self._display)
        finally:
            if text.page() != before:
                self._delivery.deliver(text)

    def press(self, keys: Press) -> None:
        self._delivery.await_release()
        try:
            self._text.press(chord(name_of(keys)), keys.times or 1)
        except ValueError as error:
            raise EditorError(tr("There is no key {key}.").format(key=name_of(keys))) from error
