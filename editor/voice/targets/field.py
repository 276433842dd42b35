"""The target for the find bar's field, and the editing of a text field that it shares with the target for dialogs."""

import time
from collections.abc import Iterator
from contextlib import AbstractContextManager, contextmanager

from PyQt6 import sip
from PyQt6.QtWidgets import QLineEdit

from editor.registry import Category
from editor.translation.wording import tr
from editor.ui import fields
from editor.ui.fields import FIELD_EDITS, Field
from editor.voice.control.seams import EditsSinceSpeech, Moment, TakeBack, Target
from editor.voice.language.intentions import Press
from editor.voice.targets import keys
from editor.voice.targets.document import DocumentTarget
from editor.voice.targets.journal import Journal
from editor.voice.targets.runner import Runner
from editor.voice.targets.surfaces import FieldSurface
from voicecontrol import Layout

_CHANGE_THE_TEXT = (Category.EDIT, Category.INSERT, Category.MINE)
_WORK_IN_THE_TEXT = (Category.MOVE, Category.SEARCH, Category.FORMAT)
_STEPS_FORWARD = {"word_left": False, "previous_field": False, "word_right": True, "next_field": True}


class FieldPlace:
    """A text field in the find bar or a dialog, with the selection that it had when speech began."""

    def __init__(self, field: Field) -> None:
        self.field = field
        self._text, self._selection = fields.text_of(field), fields.selection_of(field)
        self._journal, self._aimed = Journal.of(field), time.monotonic()

    @contextmanager
    def as_it_was(self, moment: Moment) -> Iterator[EditsSinceSpeech]:
        with self._journal.rewound(moment, self._aimed) as since:
            if since in (EditsSinceSpeech.NOTHING, EditsSinceSpeech.KEYS):
                self._text, self._selection = fields.text_of(self.field), fields.selection_of(self.field)
            yield since

    def edit(self, command: str) -> None:
        with self._visiting():
            FIELD_EDITS[command](self.field)

    @contextmanager
    def editing(self, runner: Runner, layout: Layout = Layout.FIELD) -> Iterator[FieldSurface]:
        with self._visiting():
            yield FieldSurface(runner, self.field, layout)

    def press(self, pressed: Press) -> None:
        with self._visiting():
            if not keys.send(self.field, pressed):
                raise keys.unused(pressed)

    @contextmanager
    def _visiting(self) -> Iterator[None]:
        """Restore the remembered selection or, if the user has typed since, put the cursor where they have got to.

        A selection that the user made later is never acted on.
        """
        typed_to = fields.selection_of(self.field)[1]
        unchanged = fields.text_of(self.field) == self._text
        place = self._selection if unchanged else (typed_to, typed_to)
        if place != fields.selection_of(self.field):
            fields.select(self.field, *place)
        try:
            yield
        finally:
            if not sip.isdeleted(self.field):
                self._text, self._selection = fields.text_of(self.field), fields.selection_of(self.field)


class FindFieldTarget:
    """The find bar's field. Editing commands act on it, and other commands go on to the document."""

    in_dialog = outside = False
    number_taker = None
    has_text = True

    def __init__(self, runner: Runner, field: QLineEdit) -> None:
        self._runner, self._bar = runner, runner.window.find_bar
        self._place, self._document = FieldPlace(field), DocumentTarget(runner)
        self.left_behind = False

    @property
    def gone(self) -> bool:
        return sip.isdeleted(self._place.field) or not self._place.field.isVisible() or self._document.gone

    @property
    def ready(self) -> bool:
        return self._document.ready

    @property
    def take_back(self) -> TakeBack | None:
        return self._document.take_back

    def is_same_place(self, other: Target) -> bool:
        return isinstance(other, FindFieldTarget) and other._place.field is self._place.field

    def as_it_was(self, moment: Moment) -> AbstractContextManager[EditsSinceSpeech]:
        return self._place.as_it_was(moment)

    def obstacle(self, command: str) -> str:
        if command in FIELD_EDITS:
            return ""
        if (info := self._runner.registry.get(command)) and info.category in _CHANGE_THE_TEXT:
            return tr("the cursor is in the find bar. Say Confirm to go back to the text")
        return self._document.obstacle(command)

    def run(self, command: str) -> None:
        if command in _STEPS_FORWARD and self._bar.step(forward=_STEPS_FORWARD[command]):
            self.left_behind = False
        elif command not in FIELD_EDITS:
            info, self.left_behind = self._runner.registry[command], False
            if info.category in _WORK_IN_THE_TEXT and not info.asks and not info.in_dialogs:
                self._runner.window.tabs.current.setFocus()
            self._document.run(command)
        else:
            self._place.edit(command)
            self._after_editing()

    @contextmanager
    def editing(self) -> Iterator[FieldSurface]:
        text = fields.text_of(self._place.field)
        with self._place.editing(self._runner, Layout.SEARCH) as surface:
            yield surface
        if fields.text_of(self._place.field) != text:
            self._after_editing()

    def press(self, pressed: Press) -> None:
        self._place.press(pressed)
        self._bar.catch_up()

    def _after_editing(self) -> None:
        self._bar.catch_up()
        self._document = DocumentTarget(self._runner)
        self.left_behind = self._bar.focused_field is not self._place.field
