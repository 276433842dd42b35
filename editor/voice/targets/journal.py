"""Records the latest keys typed into a text, so that a phrase that is recognised late can go in before them.

No key waits for a phrase. The later keys are undone, the phrase acts, and they are pressed again, all between two
paintings of the window.
"""

import time
from collections import deque
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, field, replace
from itertools import groupby, pairwise

from PyQt6 import sip
from PyQt6.QtCore import QEvent, QObject, Qt
from PyQt6.QtGui import QInputMethodEvent, QKeyEvent, QKeySequence, QTextCharFormat, QTextDocument
from PyQt6.QtWidgets import QApplication, QLineEdit, QPlainTextEdit, QTextEdit, QWidget

from editor.documents.text import units
from editor.documents.text.positions import TextRange
from editor.support.qt import one_shot, present
from editor.ui import fields
from editor.voice.control.seams import EditsSinceSpeech, Moment

Text = QLineEdit | QPlainTextEdit | QTextEdit
_MOST_EVENTS = 5000
_WITHIN_A_WORD_SECONDS = 0.25
_LINE_KEYS = (
    Qt.Key.Key_Backspace,
    Qt.Key.Key_Delete,
    Qt.Key.Key_Left,
    Qt.Key.Key_Right,
    Qt.Key.Key_Home,
    Qt.Key.Key_End,
)
_INPUT_EVENTS = (QKeyEvent, QInputMethodEvent)
_AROUND_A_KEY = (QEvent.Type.ShortcutOverride, QEvent.Type.KeyRelease)  # these change nothing in the text
_Standard = QKeySequence.StandardKey


@dataclass(frozen=True)
class _State:
    """A text widget's content and cursor at one moment."""

    content: object
    """A value that differs whenever the text does, and is cheap to get in a long document."""
    selection: TextRange
    letters: QTextCharFormat | None = None
    """The format of what is typed next."""
    column: int = field(default=-1, compare=False)
    """The horizontal position that the Up and Down keys aim for."""

    @staticmethod
    def of(widget: Text) -> "_State":
        if isinstance(widget, QLineEdit):
            return _State(widget.text(), fields.selection_of(widget))
        text, caret = present(widget.document()), widget.textCursor()
        content = (text.availableUndoSteps(), text.characterCount())
        return _State(content, (caret.anchor(), caret.position()), caret.charFormat(), caret.verticalMovementX())

    def place_cursor(self, widget: Text) -> None:
        if isinstance(widget, QLineEdit):
            fields.select(widget, *self.selection)
            return
        caret = units.selecting(widget.textCursor(), *self.selection)
        if self.letters is not None and not caret.hasSelection() and caret.charFormat() != self.letters:
            caret.setCharFormat(self.letters)
        caret.setVerticalMovementX(self.column)
        widget.setTextCursor(caret)


@dataclass(frozen=True)
class _Key:
    text: str
    code: int | None = None
    """The key's Qt code, or None for text that an input method has composed."""
    modifiers: Qt.KeyboardModifier = Qt.KeyboardModifier.NoModifier

    @property
    def writes(self) -> bool:
        plain = not self.modifiers & (Qt.KeyboardModifier.ControlModifier | Qt.KeyboardModifier.MetaModifier)
        return plain and bool(self.text) and self.text.isprintable()

    def event(self) -> QEvent:
        if self.code is not None:
            return QKeyEvent(QEvent.Type.KeyPress, self.code, self.modifiers, self.text)
        composed = QInputMethodEvent()
        composed.setCommitString(self.text)
        return composed


@dataclass
class _Event:
    """One key press or other change in a text widget, with the widget's state just before it."""

    when: float
    before: _State
    key: _Key | None = None
    """The key that was pressed, or None for what cannot be replayed: a click, a command or Undo."""
    edited: bool = False
    pasted: str | None = None


def _in_runs(events: Sequence[_Event]) -> Iterator[_Event]:
    """The events with each run of typed characters merged into one key, as a whole paragraph may need replaying."""
    for writes, group in groupby(events, lambda event: bool(event.edited and event.key and event.key.writes)):
        run = list(group)
        if writes:
            text = "".join(event.key.text for event in run if event.key)
            yield replace(run[0], when=run[-1].when, key=_Key(text, Qt.Key.Key_unknown))
        else:
            yield from run


def _clipboard() -> str:
    return present(QApplication.clipboard()).text()


class Journal(QObject):
    """The recent keys and edits of a text widget. It lives in memory only, and goes with its widget."""

    def __init__(self, widget: Text) -> None:
        super().__init__(widget)
        self._widget, self._state = widget, _State.of(widget)
        self._events: deque[_Event] = deque(maxlen=_MOST_EVENTS)
        self._pressing: _Event | None = None
        self._phrase_began: float | None = None
        self._rewinding = False
        self._key_done = one_shot(self, 0, self._catch_up)
        widget.installEventFilter(self)
        for signal in (widget.textChanged, widget.cursorPositionChanged, widget.selectionChanged):
            signal.connect(self._on_change)
        if isinstance(widget, QTextEdit):
            widget.currentCharFormatChanged.connect(self._on_change)

    @staticmethod
    def of(widget: Text) -> "Journal":
        return widget.findChild(Journal, options=Qt.FindChildOption.FindDirectChildrenOnly) or Journal(widget)

    def eventFilter(self, _: QObject | None, event: QEvent | None) -> bool:
        if isinstance(event, _INPUT_EVENTS) and not self._rewinding:
            if not self._pressing and event.type() in _AROUND_A_KEY:
                return False
            self._catch_up()
            if self._phrase_began is None and (key := self._repeatable(event)):
                self._begin(key, time.monotonic())
                self._key_done.start()
        return False

    def _repeatable(self, event: QKeyEvent | QInputMethodEvent) -> _Key | None:
        if isinstance(event, QInputMethodEvent):
            return _Key(event.commitString()) if event.commitString() and not event.replacementLength() else None
        if event.type() != QEvent.Type.KeyPress or event.matches(_Standard.Undo) or event.matches(_Standard.Redo):
            return None
        key = _Key(event.text(), event.key(), event.modifiers())
        if isinstance(self._widget, QLineEdit) and not (key.writes or event.key() in _LINE_KEYS):
            return None  # Enter, Tab and the like work on what is around the field
        return key

    def _begin(self, key: _Key, when: float) -> None:
        event = key.event()
        pastes = isinstance(event, QKeyEvent) and event.matches(_Standard.Paste)
        self._pressing = _Event(when, self._state, key, pasted=_clipboard() if pastes else None)
        self._events.append(self._pressing)

    def _on_change(self) -> None:
        if not (self._pressing or self._rewinding):
            self._catch_up()

    def _catch_up(self) -> None:
        """Record any change since the last call, as caused by the key being pressed or else by something unknown."""
        before, self._state = self._state, _State.of(self._widget)
        edited = before.content != self._state.content
        if self._pressing:
            self._pressing.edited, self._pressing = edited, None
        elif before != self._state:
            self._events.append(_Event(self._phrase_began or time.monotonic(), before, edited=edited))

    @contextmanager
    def rewound(self, moment: Moment, aimed: float) -> Iterator[EditsSinceSpeech]:
        """A context in which the text is as it was at `moment`, if possible. It yields what the user has done since.

        The undone keys are pressed again when it ends. `aimed` is the time at which the target was made: changes before
        then that were not keys are left as they are.
        """
        self._catch_up()
        events, began = list(self._events), moment.time
        first = self._first_later(events, moment, aimed)
        later = events[first:]
        edited = any(event.edited and event.when > began for event in later)
        if all(event.key for event in later) and (not later or self._go_back(events, first)):
            since = EditsSinceSpeech.KEYS if edited else EditsSinceSpeech.NOTHING
        else:
            since, later = EditsSinceSpeech.EDITS if edited else EditsSinceSpeech.MOVES, []
        window = present(self._widget.window())
        had_keyboard = window.focusWidget() is self._widget
        outer, self._phrase_began = self._phrase_began, began
        try:
            yield since
        finally:
            if not sip.isdeleted(self):
                self._catch_up()
            self._phrase_began = outer
            if later and not sip.isdeleted(window):
                keyboard = window.focusWidget()  # the phrase may have taken it to another field
                journal = Journal.of(keyboard) if had_keyboard and isinstance(keyboard, Text) else self
                journal._press_again(later)

    @staticmethod
    def _first_later(events: Sequence[_Event], moment: Moment, aimed: float) -> int:
        """The index of the first event to undo. A word that was being typed as speech began is finished first."""
        began = moment.time
        later = (at for at, event in enumerate(events) if event.when > (began if event.key else max(began, aimed)))
        first = next(later, len(events))
        if moment.exact and first:
            for one, other in pairwise(events[first - 1 :]):
                letters = all(each.key and each.key.text.isalnum() for each in (one, other))
                if not letters or other.when - one.when > _WITHIN_A_WORD_SECONDS:
                    break
                first += 1
        return first

    def _go_back(self, events: list[_Event], first: int) -> bool:
        """Undo to just before `events[first]`, and return whether that was possible.

        Qt undoes a run of typing whole, so the run's earlier keys are pressed again.
        """
        oldest = next((at + 1 for at in reversed(range(first)) if events[at].edited and not events[at].key), 0)
        stops = {events[at].before.content: at for at in range(oldest, first + 1)}
        widget, undone = self._widget, 0
        most = sum(event.edited for event in events[oldest:])
        self._rewinding = True
        try:
            while (stop := stops.get(_State.of(widget).content)) is None and undone < most and self._can_undo():
                widget.undo()
                undone += 1
            if stop is None and isinstance(widget, QLineEdit):  # its undo steps are coarser, but its text is known
                widget.selectAll()
                widget.insert(str(events[first].before.content))
                stop = first
            if stop is None or any(each.pasted is not None and each.pasted != _clipboard() for each in events[stop:]):
                for _ in range(undone):
                    widget.redo()
                self._state.place_cursor(widget)
                return False
            if undone and not isinstance(widget, QLineEdit):
                present(widget.document()).clearUndoRedoStacks(QTextDocument.Stacks.RedoStack)
            self._state = _State.of(widget)
            self._events = deque(events[:stop], maxlen=_MOST_EVENTS)
            for event in _in_runs(events[stop:first]):
                self._place_as_before(event)
                self._press_again([event])
            self._place_as_before(events[first])
            return True
        finally:
            self._rewinding = False

    def _can_undo(self) -> bool:
        widget = self._widget
        return (widget if isinstance(widget, QLineEdit) else present(widget.document())).isUndoAvailable()

    def _place_as_before(self, event: _Event) -> None:
        if _State.of(self._widget) != event.before:
            event.before.place_cursor(self._widget)
        self._state = _State.of(self._widget)

    def _press_again(self, events: Sequence[_Event]) -> None:
        """Replay the events' keys. They keep their times, as another phrase may yet have to go in before them."""
        for event in events:
            if event.key and not sip.isdeleted(self):
                self._begin(event.key, event.when)
                self._widget.event(event.key.event())
                self._catch_up()


def keep_journal(_left: QWidget | None, entered: QWidget | None) -> None:
    """Start a journal for a text widget as it gets the focus, so that keys count from before speech is noticed.

    This is a slot for `QApplication.focusChanged`.
    """
    if isinstance(entered, Text):
        Journal.of(entered)
