"""The small window in which text is written for another program."""

import re
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from difflib import SequenceMatcher
from itertools import accumulate

from PyQt6.QtCore import QObject, Qt, pyqtSignal
from PyQt6.QtWidgets import QApplication, QFrame

from editor.context import Context
from editor.desktop.accessibility.protocols import AccessError
from editor.desktop.clipboard import put_secret
from editor.desktop.dictation.consent import AccessConsent
from editor.desktop.dictation.field_text import FieldText, answer_to, takes_prose
from editor.desktop.outlet import CONTROL_CHARACTERS, NoKeys
from editor.desktop.placement import come_forward
from editor.desktop.programs import Program, Programs
from editor.desktop.system import Desktop
from editor.errors import EditorError
from editor.support.qt import one_shot, wait
from editor.translation.wording import shortened, tr
from editor.ui import clipboard
from editor.ui.widgets import button, label, resize_in_characters, row
from editor.voice.revision.page import Change, Replacement
from voicecontrol import Layout

ACTIVATION_SECONDS = 4.0
_SETTLE_SECONDS = 0.25  # a window that has just been given the keyboard may drop keys
_APPEAR_MS = 100
_PIECES = re.compile(r"\S+\s*|\s+")


class _Unfocused(NoKeys):
    """The outlet for a draft under Wayland, where the draft keeps the keyboard and the field is changed behind it."""

    has_keyboard = True


def _differences(old: str, new: str, at: int) -> tuple[Replacement, ...]:
    """The replacements that turn `old`, which begins at offset `at`, into `new`.

    They go word by word, so that what was left alone keeps its formatting.
    """
    olds, news = _PIECES.findall(old), _PIECES.findall(new)
    starts = list(accumulate(map(len, olds), initial=at))
    return tuple(
        Replacement(starts[start], starts[end], "".join(news[low:high]))
        for kind, start, end, low, high in SequenceMatcher(None, olds, news).get_opcodes()
        if kind != "equal"
    )


@contextmanager
def _keeping_the_draft() -> Iterator[None]:
    try:
        yield
    except EditorError as error:
        raise EditorError(tr("Not transferred. {cause} The draft is kept.").format(cause=error)) from error


class Drafts(QObject):
    """Opens the draft window, of which there is one at a time, and transfers its text to the program it is for."""

    summoned = pyqtSignal(object)
    """Emitted with the draft's window when that has been asked to come in front."""

    def __init__(
        self,
        parent: QObject,
        desktop: Desktop,
        consent: AccessConsent,
        new_window: Callable[[], Context],
        windows: Callable[[], list[Context]],
    ) -> None:
        super().__init__(parent)
        self._desktop, self._new_window, self._windows = desktop, new_window, windows
        self._consent = consent
        self._context: Context | None = None
        self._origin: FieldText | None = None
        """The field whose selection the draft is to replace, as it was then."""
        self._program: Program | None = None
        self._last_sent = ""
        self._appeared = one_shot(self, _APPEAR_MS, self._take_keyboard)

    @property
    def _programs(self) -> Programs | None:
        return self._desktop.programs

    def is_draft(self, context: Context) -> bool:
        return context is self._context

    def open(self) -> Context:
        """Open a draft for the program that was used last. A draft that is open already keeps its text."""
        self._program = self._programs.last_used() if self._programs else None
        origin = self._read_field()
        if not self._context or self._context not in self._windows():
            self._context, self._origin = self._build(), None
        if not QApplication.activeWindow():
            self._remember_origin(origin, self._context)
        if self._program:
            self._heading.setText(tr("For {name}").format(name=shortened(self._program.title, 60)))
        elif self._origin:
            self._heading.setText(tr("For the field that you were in"))
        else:
            self._heading.setText(tr("No other program was found.") if self._programs else tr("For the clipboard"))
        self._bring_forward(self._context)
        return self._context

    def transfer(self, context: Context) -> None:
        document = context.document
        self._appeared.stop()
        try:
            self._send(document.plain_text())
        except EditorError:
            self._bring_forward(context)
            raise
        self._origin = None
        context.controller.modes.end_dictation()
        if not document.path and context.window.tabs.count() == 1:
            self._last_sent = document.plain_text()
            document.text.setModified(False)
            context.window.close()

    def _read_field(self) -> FieldText | None:
        with suppress(AccessError):
            accessibility = self._consent.accessibility
            field = answer_to(accessibility.focused_field) if accessibility else None
            if accessibility and field and takes_prose(field):
                outlet = self._desktop.cursor_of(self._program) if self._program else _Unfocused()
                return FieldText(accessibility, field, outlet)
        return None

    def _remember_origin(self, origin: FieldText | None, context: Context) -> None:
        """Remember the field that the draft is for, and copy its selection into the draft if that is empty.

        With no selection, the field is needed only where the program cannot be given the keyboard again.
        """
        self._origin = origin if origin and (origin.page().has_selection or not self._programs) else None
        if self._origin and (page := self._origin.page()).has_selection and context.document.text.isEmpty():
            context.tab.insert(page[page.selection])

    def _put_back(self, origin: FieldText, text: str) -> None:
        page = origin.page()
        if page.layout is Layout.FIELD and CONTROL_CHARACTERS.search(text := text.rstrip("\n")):
            raise EditorError(tr("The field has only one line."))
        start = page.selection[0]
        origin.apply(Change(_differences(page[page.selection], text, start), (start + len(text),) * 2))
        origin.send()

    def _send(self, text: str) -> None:
        programs, program = self._programs, self._program
        if self._origin and not programs:
            with _keeping_the_draft():
                return self._put_back(self._origin, text)
        if not programs:
            clipboard.put(lambda: put_secret(text))
            raise EditorError(tr("The editor cannot paste it for you here. The text is on the clipboard: paste it."))
        if not program or not programs.exists(program):
            raise EditorError(
                tr("The program that this was for has gone. The draft is kept: go to another and say Draft again.")
            )
        outlet = self._desktop.cursor_of(program)
        programs.activate(program)
        wait(ACTIVATION_SECONDS, lambda: outlet.has_keyboard)
        wait(_SETTLE_SECONDS)
        with _keeping_the_draft():
            if self._origin:
                return self._put_back(self._origin, text)
            text = text.rstrip("\n") if outlet.may_be_terminal else text
            outlet.write(text)
            has_arrived = outlet.has_taken(text)
        if not has_arrived:
            raise EditorError(
                tr("The text was sent, but the program does not show that it arrived. The draft is kept.")
            )

    def _build(self) -> Context:
        context = self._new_window()
        window = context.window
        context.document.untitled_name = tr("Draft")
        context.document.changed.emit()
        self._keep_last_sent_in_undo(context)
        self._heading = label()
        send = button(tr("Transfer"), lambda: context.run("transfer"))
        send.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        strip, layout = QFrame(), row(self._heading, send, margin=6)
        layout.setStretch(0, 1)
        strip.setLayout(layout)
        window.add_strip(strip, above_text=True)
        window.tabs.setTabBarAutoHide(True)
        window.commands.hide_bars()
        window.showNormal()
        resize_in_characters(window, 90, 20)
        window.refresh()
        return context

    def _keep_last_sent_in_undo(self, context: Context) -> None:
        """Put the last transferred text into a new draft's undo history, so that Undo brings it back.

        A browser fetches a paste even with the cursor in no field, so what was sent may have to be sent again.
        """
        if self._last_sent:
            context.tab.insert(self._last_sent)
            context.tab.edit.selectAll()
            context.tab.delete(context.tab.caret)
            context.document.text.setModified(False)

    def _bring_forward(self, context: Context) -> None:
        window = context.window
        come_forward(window)
        window.activated.emit()  # phrases go to it even if the system keeps the keyboard elsewhere
        self.summoned.emit(window)
        self._appeared.start()

    def _take_keyboard(self) -> None:
        """Activate the draft through the window system, as Qt's request may be refused when no key was pressed here."""
        if self._programs and self._context and self._context in self._windows():
            self._programs.bring_forward(int(self._context.window.winId()))
