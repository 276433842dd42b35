"""Other programs on macOS, where the keyboard is given to a program and not to one of its windows."""

import os
from typing import Any

import Quartz
from AppKit import NSApplicationActivateIgnoringOtherApps, NSEvent, NSRunningApplication, NSWorkspace

from editor.desktop.keyboard import Keyboard
from editor.desktop.programs import Program, names_a_terminal

_MODIFIER_FLAGS = 0b1111 << 17  # Shift, Control, Option and Command


def _application(process: int) -> Any:
    return NSRunningApplication.runningApplicationWithProcessIdentifier_(process)


def _activate(process: int) -> None:
    if application := _application(process):
        application.activateWithOptions_(NSApplicationActivateIgnoringOtherApps)


class MacPrograms(Keyboard):
    def last_used(self) -> Program | None:
        for window in Quartz.CGWindowListCopyWindowInfo(Quartz.kCGWindowListOptionOnScreenOnly, Quartz.kCGNullWindowID):
            if window["kCGWindowLayer"] == 0 and (process := window["kCGWindowOwnerPID"]) != os.getpid():
                return Program(window["kCGWindowNumber"], process, window.get("kCGWindowOwnerName", ""))
        return None

    def exists(self, program: Program) -> bool:
        return _application(program.process) is not None

    def is_terminal(self, program: Program) -> bool:
        application = _application(program.process)
        return not application or names_a_terminal(application.bundleIdentifier() or "")

    def has_keyboard(self, program: Program) -> bool:
        return NSWorkspace.sharedWorkspace().frontmostApplication().processIdentifier() == program.process

    def keys_are_down(self) -> bool:
        return bool(NSEvent.modifierFlags() & _MODIFIER_FLAGS)

    def activate(self, program: Program) -> None:
        _activate(program.process)

    def bring_forward(self, own_window: int) -> None:
        _activate(os.getpid())
