"""Other programs on Windows."""

import ctypes
import os
import sys
from collections.abc import Iterator
from contextlib import AbstractContextManager, nullcontext, suppress
from ctypes import wintypes

import psutil

from editor.desktop.accessibility.protocols import Rectangle
from editor.desktop.programs import Program, is_pseudoconsole, names_a_terminal
from editor.desktop.pynput_input import PynputPointer

assert sys.platform == "win32"

from editor.desktop.windows_keyboard import WindowsKeyboard  # noqa: E402

_user, _compositor = ctypes.WinDLL("user32"), ctypes.WinDLL("dwmapi")
_NEXT_BELOW, _RESTORE, _CLOAKED = 2, 9, 14


def _is_in_view(handle: int) -> bool:
    """Whether a window is visible and not cloaked, as those of other virtual desktops and suspended apps are."""
    cloaked = wintypes.DWORD()
    _compositor.DwmGetWindowAttribute(handle, _CLOAKED, ctypes.byref(cloaked), ctypes.sizeof(cloaked))
    return bool(_user.IsWindowVisible(handle)) and not cloaked.value


def _program(handle: int) -> Program:
    process, title = wintypes.DWORD(), ctypes.create_unicode_buffer(256)
    _user.GetWindowThreadProcessId(handle, ctypes.byref(process))
    _user.GetWindowTextW(handle, title, len(title))
    return Program(handle, process.value, title.value)


def window_in_front() -> int | None:
    """The handle of the foreground window. None if that is the editor's, or is not in view."""
    handle = _user.GetForegroundWindow()
    return handle if _program(handle).process != os.getpid() and _is_in_view(handle) else None


def _others_from(handle: int) -> Iterator[Program]:
    while handle:
        program = _program(handle)
        if program.process != os.getpid() and program.title and _is_in_view(handle):
            yield program
        handle = _user.GetWindow(handle, _NEXT_BELOW)


def _hosts_a_terminal(process: int) -> bool:
    """Whether the process has started a console that it draws itself, as a code editor does."""
    with suppress(psutil.Error):
        for child in psutil.Process(process).children(recursive=True):
            with suppress(psutil.Error):
                if is_pseudoconsole(child.name(), child.cmdline()):
                    return True
    return False


class WindowsPrograms:
    sees_pastes = False

    def __init__(self) -> None:
        self.keyboard, self.pointer = WindowsKeyboard(), PynputPointer()

    def in_front(self) -> Program | None:
        return _program(handle) if (handle := window_in_front()) else None

    def last_used(self) -> Program | None:
        return next(_others_from(_user.GetForegroundWindow()), None)

    def windows(self) -> list[Program]:
        return list(_others_from(_user.GetTopWindow(None)))

    def area_of(self, program: Program) -> Rectangle | None:
        if not _user.GetWindowRect(program.handle, ctypes.byref(box := wintypes.RECT())):
            return None
        return Rectangle(box.left, box.top, box.right - box.left, box.bottom - box.top)

    def name(self, program: Program) -> str:
        with suppress(psutil.Error, OSError):
            return os.path.splitext(psutil.Process(program.process).name())[0]
        return ""

    def exists(self, program: Program) -> bool:
        return _program(program.handle).process == program.process

    def kinds(self, program: Program) -> list[str]:
        kind = ctypes.create_unicode_buffer(256)
        _user.GetClassNameW(program.handle, kind, len(kind))
        return [kind.value]

    def watching_pastes(self, program: Program) -> AbstractContextManager[list[float]]:
        return nullcontext([])

    def is_terminal(self, program: Program) -> bool:
        return names_a_terminal(*self.kinds(program)) or _hosts_a_terminal(program.process)

    def has_keyboard(self, program: Program) -> bool:
        return _user.GetForegroundWindow() == program.handle

    def activate(self, program: Program) -> None:
        self.bring_forward(program.handle)

    def bring_forward(self, own_window: int) -> None:
        if _user.IsIconic(own_window):
            _user.ShowWindow(own_window, _RESTORE)
        _user.SetForegroundWindow(own_window)

    def close(self) -> None:
        self.keyboard.close()
