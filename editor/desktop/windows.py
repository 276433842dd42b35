"""Other programs on Windows."""

import ctypes
import os
import sys
from ctypes import wintypes

from editor.desktop.keyboard import Keyboard
from editor.desktop.programs import Program, names_a_terminal

assert sys.platform == "win32"

_user = ctypes.WinDLL("user32")
_NEXT_BELOW, _RESTORE, _DOWN = 2, 9, 0x8000
_MODIFIER_KEYS = (0x10, 0x11, 0x12, 0x5B, 0x5C)  # Shift, Ctrl, Alt and both Windows keys


def _program(handle: int) -> Program:
    process, title = wintypes.DWORD(), ctypes.create_unicode_buffer(256)
    _user.GetWindowThreadProcessId(handle, ctypes.byref(process))
    _user.GetWindowTextW(handle, title, len(title))
    return Program(handle, process.value, title.value)


class WindowsPrograms(Keyboard):
    def last_used(self) -> Program | None:
        handle = _user.GetForegroundWindow()
        while handle:
            program = _program(handle)
            if program.process != os.getpid() and program.title and _user.IsWindowVisible(handle):
                return program
            handle = _user.GetWindow(handle, _NEXT_BELOW)
        return None

    def exists(self, program: Program) -> bool:
        return _program(program.handle).process == program.process

    def is_terminal(self, program: Program) -> bool:
        kind = ctypes.create_unicode_buffer(256)
        _user.GetClassNameW(program.handle, kind, len(kind))
        return names_a_terminal(kind.value)

    def has_keyboard(self, program: Program) -> bool:
        return _user.GetForegroundWindow() == program.handle

    def keys_are_down(self) -> bool:
        return any(_user.GetAsyncKeyState(key) & _DOWN for key in _MODIFIER_KEYS)

    def activate(self, program: Program) -> None:
        self.bring_forward(program.handle)

    def bring_forward(self, own_window: int) -> None:
        if _user.IsIconic(own_window):
            _user.ShowWindow(own_window, _RESTORE)
        _user.SetForegroundWindow(own_window)
