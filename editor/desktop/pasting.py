"""Writes in another program by way of the clipboard, which carries any character in any layout."""

import time
from collections.abc import Iterator
from contextlib import contextmanager

import regex
from PyQt6.QtGui import QClipboard, QGuiApplication

from editor.desktop.chords import Chord, chord
from editor.desktop.clipboard import Loan
from editor.desktop.outlet import CONTROL_CHARACTERS
from editor.desktop.programs import Program, Programs
from editor.errors import EditorError
from editor.support.qt import present, wait
from editor.translation.wording import shortened, tr

PATIENCE_SECONDS = 4.0
_MANAGER_SECONDS = 0.06  # in which a clipboard manager fetches what is new
_LAST_FETCH_SECONDS = 0.3  # programs fetch the text several times for one paste
_UNSEEN_PASTE_SECONDS = 1.0
_COPY_SECONDS = 2.0
_MOST_SELECTED = 2000  # characters, each of which takes a key
_NOTHING_COPIED = "\u200b"  # a clipboard manager would refill an empty clipboard
_CLIPBOARD, _SELECTION = QClipboard.Mode.Clipboard, QClipboard.Mode.Selection


class Pasting:
    def __init__(self, programs: Programs, program: Program, loan: Loan, *, can_replace: bool = False) -> None:
        self._programs, self._keyboard, self._loan = programs, programs.keyboard, loan
        self.program, self.can_replace = program, can_replace
        self.may_be_terminal = programs.is_terminal(program)
        self._name = shortened(program.title) or tr("The program")

    @property
    def has_keyboard(self) -> bool:
        return self._programs.has_keyboard(self.program)

    def write(self, text: str) -> None:
        if self.may_be_terminal and CONTROL_CHARACTERS.search(text):
            raise EditorError(
                tr("{name} has a terminal, which would act on line breaks and tabs.").format(name=self._name)
            )
        self._await_free_keys()
        padding = " " * text.endswith("\n")  # LibreOffice drops a line break at the end of what is pasted
        with self._borrowing():
            self._paste(text + padding)
        if padding:
            self.replace(padding, "")

    def replace(self, old: str, new: str) -> bool:
        """The text is selected and copied first: a program may have changed it, or moved the cursor, by itself."""
        length = len(regex.findall(r"\X", old))
        if length > _MOST_SELECTED:
            return False
        self._await_free_keys()
        if self.may_be_terminal:
            return self._replace_in_terminal(old, new, length)
        with self._borrowing():
            self._loan.offer(_NOTHING_COPIED, _CLIPBOARD)
            self._send("Shift+Left", length)
            if self._copied().replace("\r\n", "\n").replace("\xa0", " ") != old.replace("\xa0", " "):
                self._send("Right")
                return False
            self._paste(new) if new else self._send("Backspace")
        return True

    def press(self, keys: Chord, times: int) -> None:
        self._await_free_keys()
        self._send(keys, times)

    def _replace_in_terminal(self, old: str, new: str, length: int) -> bool:
        """Its text cannot be selected by keys. Shells differ over a character that is made of several."""
        if length != len(old):
            return False
        self._send("Backspace", length)
        if new:
            self.write(new)
        return True

    def _await_free_keys(self) -> None:
        """A key that is held would turn ours into others."""
        if not wait(PATIENCE_SECONDS, lambda: not self._keyboard.keys_are_down()):
            raise EditorError(tr("A key is being held down."))

    def _send(self, keys: Chord | str, times: int = 1) -> None:
        if not self.has_keyboard:
            raise EditorError(tr("{name} no longer has the keyboard.").format(name=self._name))
        self._keyboard.press(chord(keys) if isinstance(keys, str) else keys, times)

    def _shortcut(self, letter: str, otherwise: str) -> str:
        """A layout may have no such letter, and a terminal gives it another meaning."""
        is_mac = QGuiApplication.platformName() == "cocoa"
        return f"Ctrl+{letter}" if is_mac or (self._keyboard.has(letter) and not self.may_be_terminal) else otherwise

    @contextmanager
    def _borrowing(self) -> Iterator[None]:
        """After a failure the clipboard comes back later: a program that answers late must not get what it held."""
        self._loan.begin()
        try:
            yield
        except EditorError:
            self._loan.end_later()
            raise
        self._loan.end()

    def _copied(self) -> str:
        clipboard = present(QGuiApplication.clipboard())
        self._send(self._shortcut("c", "Ctrl+Insert"))
        wait(_COPY_SECONDS, lambda: clipboard.text() not in (_NOTHING_COPIED, ""))
        return clipboard.text()

    def _paste(self, text: str) -> None:
        keys = self._shortcut("v", "Shift+Insert")
        # Programs differ in which of X11's two clipboards Shift+Insert pastes.
        fetches = self._loan.offer(text, _CLIPBOARD, *[_SELECTION] * ("Insert" in keys))
        wait(_MANAGER_SECONDS)
        fetches.clear()
        self._send(keys)
        if not self._programs.sees_pastes:
            wait(_UNSEEN_PASTE_SECONDS)
        elif wait(PATIENCE_SECONDS, lambda: bool(fetches)):
            wait(PATIENCE_SECONDS, lambda: time.monotonic() > fetches[-1] + _LAST_FETCH_SECONDS)
        else:
            raise EditorError(tr("{name} did not take the text.").format(name=self._name))
