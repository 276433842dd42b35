"""Puts text into another program, by way of the clipboard."""

import re
import time
from collections.abc import Callable

from PyQt6.QtCore import QEventLoop, QTimer
from PyQt6.QtGui import QClipboard, QGuiApplication

from editor.desktop.clipboard import Offer, contents, restore
from editor.desktop.programs import Program, Programs
from editor.errors import EditorError
from editor.qt import present
from editor.ui.clipboard import put
from editor.wording import shortened, tr

PATIENCE_SECONDS = 4.0
_SETTLE_SECONDS = 0.25  # a window that has just been given the keyboard may drop keys
_LAST_FETCH_SECONDS = 0.4  # programs fetch the text several times for one paste
_UNSEEN_PASTE_SECONDS = 1.0
_ACTS_IN_A_TERMINAL = re.compile(r"[\x00-\x1f\x7f-\x9f\u2028\u2029]")


def transfer(text: str, program: Program | None, programs: Programs | None) -> None:
    """Return only if the text has been pasted, and the clipboard is as it was."""
    if not programs:
        put(lambda: present(QGuiApplication.clipboard()).setText(text))
        raise EditorError(
            tr("This system does not let the editor write in other programs. The text is on the clipboard: paste it.")
        )
    if not program or not programs.exists(program):
        raise EditorError(
            tr("The program that this was for has gone. The draft is kept: go to another and say Draft again.")
        )
    name, terminal = shortened(program.title), programs.is_terminal(program)
    if terminal and _ACTS_IN_A_TERMINAL.search(text := text.rstrip("\n")):
        raise EditorError(
            tr("Not transferred: {name} has a terminal, which would act on line breaks and tabs.").format(name=name)
        )
    if not _wait(PATIENCE_SECONDS, lambda: not programs.keys_are_down()):
        raise EditorError(tr("Not transferred: a key is being held down."))
    programs.activate(program)
    _wait(PATIENCE_SECONDS, lambda: programs.has_keyboard(program))
    if not _paste(text, program, programs, terminal=terminal):
        raise EditorError(
            tr("{name} did not take the text. It is on the clipboard, and the draft is kept.").format(name=name)
        )


def _paste(text: str, program: Program, programs: Programs, *, terminal: bool) -> bool:
    """If it fails, the text stays on the clipboard: a program that answers late must not get what was there before."""
    clipboard, modes = present(QGuiApplication.clipboard()), [QClipboard.Mode.Clipboard]
    if terminal and clipboard.supportsSelection():
        modes.append(QClipboard.Mode.Selection)  # terminals differ in which of the two they paste
    before = {mode: contents(mode) for mode in modes}
    fetches: list[float] = []
    for mode in modes:
        clipboard.setMimeData(Offer(text, fetches), mode)
    _wait(_SETTLE_SECONDS)
    if not programs.has_keyboard(program):
        return False
    fetches.clear()  # those were by clipboard managers
    programs.press_paste(terminal=terminal)
    if not programs.sees_pastes:
        _wait(_UNSEEN_PASTE_SECONDS)
    elif _wait(PATIENCE_SECONDS, lambda: bool(fetches)):
        _wait(PATIENCE_SECONDS, lambda: time.monotonic() > fetches[-1] + _LAST_FETCH_SECONDS)
    else:
        return False
    for mode, forms in before.items():
        restore(forms, mode)
    return True


def _wait(seconds: float, done: Callable[[], bool] = lambda: False) -> bool:
    """The clipboard is served meanwhile."""
    deadline, loop, timer = time.monotonic() + seconds, QEventLoop(), QTimer()
    timer.timeout.connect(loop.quit)
    timer.start(10)
    while not (finished := done()) and time.monotonic() < deadline:
        loop.exec(QEventLoop.ProcessEventsFlag.ExcludeUserInputEvents)
    return finished
