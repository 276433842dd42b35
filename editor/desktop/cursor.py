"""The cursor of a program whose window we can see. Text is typed there, and only line breaks and tabs are pasted.

The keys for those would send a chat message, submit a form or move to another field.
"""

import time
from collections.abc import Iterator
from contextlib import contextmanager

import regex
from PyQt6.QtGui import QClipboard, QGuiApplication

from editor.desktop.chords import Chord, chord
from editor.desktop.clipboard import Loan
from editor.desktop.outlet import CONTROL_CHARACTERS, as_typed
from editor.desktop.programs import Program, Programs, names_a_terminal
from editor.errors import EditorError
from editor.support.qt import present, wait
from editor.translation.wording import shortened, tr

PATIENCE_SECONDS = 8.0
COPY_SECONDS = 2.0
_LAST_FETCH_SECONDS = 0.3  # programs fetch the text several times for one paste
_BURST = 16  # characters typed between two checks that the program still has the keyboard
_MOST_SELECTED = 2000  # characters, each of which takes a key
_READ_BACK = 3  # characters: enough to show that a text arrived
_NOTHING_COPIED = "\u200b"  # a clipboard manager would refill an empty clipboard
_CLIPBOARD, _SELECTION = QClipboard.Mode.Clipboard, QClipboard.Mode.Selection
_EACH_BREAK = regex.compile(rf"({CONTROL_CHARACTERS.pattern}\X?)")  # LibreOffice drops a break that ends a paste
_FROM_FIRST_BREAK = regex.compile(rf"({CONTROL_CHARACTERS.pattern}.*)", regex.DOTALL)


def _characters(text: str) -> list[str]:
    return regex.findall(r"\X", text)


def _plain(text: str) -> str:
    return as_typed(text.replace("\r\n", "\n"))


class ProgramCursor:
    """The `Outlet` for a program on X11, Windows or macOS."""

    def __init__(self, programs: Programs, program: Program, loan: Loan, *, can_replace: bool = False) -> None:
        self._programs, self._keyboard, self._loan = programs, programs.keyboard, loan
        self.program, self.can_replace = program, can_replace
        self.may_be_terminal = programs.is_terminal(program)
        self.is_terminal = names_a_terminal(*programs.kinds(program))
        self._name = shortened(program.title) or tr("The program")
        self._clipboard = present(QGuiApplication.clipboard())
        self._is_mac = QGuiApplication.platformName() == "cocoa"
        kinds = {word for kind in programs.kinds(program) for word in kind.lower().split(".")}
        self._is_vim, self._is_emacs = bool(kinds & {"vim", "gvim", "macvim"}), "emacs" in kinds
        self._can_select = not (self.may_be_terminal or self._is_vim or self._is_emacs)

    @property
    def has_keyboard(self) -> bool:
        return self._programs.has_keyboard(self.program)

    def write(self, text: str) -> None:
        if self.may_be_terminal and CONTROL_CHARACTERS.search(text):
            raise EditorError(
                tr("{name} has a terminal, which would act on line breaks and tabs.").format(name=self._name)
            )
        self._prepare()
        # A paste that cannot be seen is slow to confirm, so there is only one.
        typed, *rest = (_EACH_BREAK if self._programs.sees_pastes else _FROM_FIRST_BREAK).split(text)
        self._type(typed)
        if rest:
            with self._borrowing():
                for pasted, typed in zip(rest[::2], rest[1::2], strict=True):
                    self._paste(pasted)
                    self._type(typed)

    def replace(self, old: str, new: str) -> bool:
        """Replace `old` before the cursor by `new`. False, with nothing changed, if that would be unsafe.

        The text is read back first where it can be selected: a program may have changed it, or moved the cursor, by
        itself.
        """
        length = len(_characters(old))
        # Programs differ over how many backspaces delete a character that is made of several.
        if length > _MOST_SELECTED or (length != len(old) and not self._can_select):
            return False
        self._prepare()
        if self._can_select:
            with self._borrowing():
                if not self._select(old):
                    return False
        self._send("Backspace", 1 if self._can_select else length)
        self.write(new)
        return True

    def press(self, keys: Chord, times: int) -> None:
        self._await_free_keys()
        self._send(keys, times)
        self._keyboard.await_program(self.program, COPY_SECONDS)  # the next phrase must find what the keys did

    def has_taken(self, text: str) -> bool:
        """Whether the text just written arrived, as far as can be seen. A program with no focused field drops keys."""
        if not (self._can_select and text):
            return self._keyboard.await_program(self.program, PATIENCE_SECONDS)
        with self._borrowing():
            if is_there := self._select("".join(_characters(text)[-_READ_BACK:])):
                self._send("Right")
        return is_there

    def _prepare(self) -> None:
        self._await_free_keys()
        if self._is_vim and not self.may_be_terminal:
            # Outside Insert mode, Vim takes words for commands. These keys enter it, and do nothing within it.
            self._send_to_vim("\\", "o", then="i")

    def _send_to_vim(self, *with_control: str, then: str) -> None:
        for key in with_control:
            self._send(Chord(key, frozenset({"meta" if self._is_mac else "ctrl"})))
        self._type(then)

    def _await_free_keys(self) -> None:
        """Wait until the user holds no key, as a held key would change the meaning of ours."""
        if not wait(PATIENCE_SECONDS, lambda: not self._keyboard.keys_are_down()):
            raise EditorError(tr("A key is being held down."))

    def _check_keyboard(self) -> None:
        if not self.has_keyboard:
            raise EditorError(tr("{name} no longer has the keyboard.").format(name=self._name))

    def _not_taken(self) -> EditorError:
        return EditorError(tr("{name} did not take the text.").format(name=self._name))

    def _send(self, keys: Chord | str, times: int = 1) -> None:
        self._check_keyboard()
        self._keyboard.press(chord(keys) if isinstance(keys, str) else keys, times)

    def _type(self, text: str) -> None:
        while text:
            self._await_free_keys()
            self._check_keyboard()
            count = self._keyboard.type(text[:_BURST])
            if not count and not self._keyboard.await_program(self.program, PATIENCE_SECONDS):
                raise self._not_taken()
            if text := text[count:]:
                wait(0.001)  # the editor stays alive during a long text

    def _shortcut(self, letter: str, otherwise: str) -> str:
        """Ctrl with the letter, or `otherwise` if the layout lacks it or Emacs would give it another meaning."""
        return f"Ctrl+{letter}" if self._is_mac or (self._keyboard.has(letter) and not self._is_emacs) else otherwise

    @contextmanager
    def _borrowing(self) -> Iterator[None]:
        """Borrow the clipboard. It is restored later if a paste may still come, which must not get the user's data."""
        self._loan.begin()
        try:
            yield
        finally:
            self._loan.end_later() if self._loan.awaits_paste else self._loan.end()

    def _select(self, expected: str) -> bool:
        """Select the text before the cursor, if it is as expected."""
        mode = _SELECTION if self._clipboard.supportsSelection() else _CLIPBOARD
        if mode is _SELECTION or not self._loan.awaits_paste:
            self._loan.offer(_NOTHING_COPIED, mode)
        before = self._clipboard.text(mode)
        self._send("Shift+Left", len(_characters(expected)))
        # X11 shows what is selected without a Copy, which would put it in a clipboard manager's history.
        if mode is _SELECTION:
            self._keyboard.await_program(self.program, PATIENCE_SECONDS)
            wait(COPY_SECONDS, lambda: _plain(self._clipboard.text(mode)) == _plain(expected))
            if self._clipboard.text(mode) == before:
                self._loan.offer(_NOTHING_COPIED, mode := _CLIPBOARD)
        if mode is _CLIPBOARD:
            self._send(self._shortcut("c", "Ctrl+Insert"))
            patience = PATIENCE_SECONDS if self._loan.awaits_paste else COPY_SECONDS
            wait(patience, lambda: self._clipboard.text() not in (before, ""))
        if not (is_expected := _plain(self._clipboard.text(mode)) == _plain(expected)):
            self._send("Right")
        return is_expected

    def _paste(self, text: str) -> None:
        """Paste text from the borrowed clipboard, and wait for the program to fetch it.

        A space is added, and deleted again, to keep a final line break or to show that the paste has happened.
        """
        is_seen = self._programs.sees_pastes
        padding = " " * (self._can_select and (text.endswith("\n") or not is_seen))
        keys = self._shortcut("v", "Shift+Insert")
        # Programs differ in which of X11's two clipboards Shift+Insert pastes.
        self._loan.offer(text + padding, _CLIPBOARD, *[_SELECTION] * ("Insert" in keys))
        with self._programs.watching_pastes(self.program) as requests:
            self._send_to_vim("r", "r", then="+") if self._is_vim else self._send(keys)
            self._loan.awaits_paste = True
            if not is_seen:
                wait(_LAST_FETCH_SECONDS)
            elif wait(PATIENCE_SECONDS, lambda: bool(requests)):
                wait(PATIENCE_SECONDS, lambda: time.monotonic() > requests[-1] + _LAST_FETCH_SECONDS)
                self._loan.awaits_paste = False
            else:
                raise self._not_taken()
        if padding and self._select(padding):
            self._loan.awaits_paste = False
            self._send("Backspace")
        elif padding and not is_seen:
            raise self._not_taken()
