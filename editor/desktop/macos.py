"""Other programs on macOS, where the keyboard is given to a program and not to one of its windows."""

import os
from collections.abc import Callable
from contextlib import AbstractContextManager, nullcontext
from typing import Any

import Quartz
from AppKit import NSApplicationActivateIgnoringOtherApps, NSEvent, NSRunningApplication, NSWorkspace

from editor.desktop.accessibility.protocols import Rectangle
from editor.desktop.macos_hotkeys import HotKeys
from editor.desktop.programs import GlobalKey, Program, names_a_terminal
from editor.desktop.pynput_input import PynputKeyboard, PynputPointer

_FLAGS = {"shift": 1 << 17, "meta": 1 << 18, "alt": 1 << 19, "ctrl": 1 << 20}  # Meta is Control, and Ctrl is Command
_MODIFIER_FLAGS = sum(_FLAGS.values())
_CLICKS, _KEY_DOWN = (1, 3, 25), 10  # kinds of NSEvent
_EDITING_KEYS = {"\r": "\n", "\x7f": "\b"}


def _application(process: int) -> Any:
    return NSRunningApplication.runningApplicationWithProcessIdentifier_(process)


def _activate(process: int) -> None:
    if application := _application(process):
        application.activateWithOptions_(NSApplicationActivateIgnoringOtherApps)


def _other_windows() -> list[Any]:
    """The on-screen windows of other programs, from the front to the back."""
    windows = Quartz.CGWindowListCopyWindowInfo(Quartz.kCGWindowListOptionOnScreenOnly, Quartz.kCGNullWindowID)
    return [each for each in windows if each["kCGWindowLayer"] == 0 and each["kCGWindowOwnerPID"] != os.getpid()]


class MacKeyboard(PynputKeyboard):
    """The `Keyboard` on macOS.

    It watches input with AppKit, on the GUI thread. pynput's listener has a thread of its own, which crashes Qt.
    """

    def __init__(self) -> None:
        self._hot_keys = HotKeys()
        self._monitor: Any = None
        self._on_input: Callable[[str], object] = lambda _: None

    def type(self, text: str) -> int:
        for character in text:
            for is_down in (True, False):
                event = Quartz.CGEventCreateKeyboardEvent(None, 0, is_down)
                Quartz.CGEventSetFlags(event, 0)
                Quartz.CGEventKeyboardSetUnicodeString(event, len(character.encode("utf-16-le")) // 2, character)
                Quartz.CGEventPost(Quartz.kCGHIDEventTap, event)
        return len(text)

    def keys_are_down(self) -> bool:
        return bool(NSEvent.modifierFlags() & _MODIFIER_FLAGS)

    def watch_keys(self, keys: list[GlobalKey]) -> list[GlobalKey]:
        return self._hot_keys.register(keys)

    def watch_input(self, on_input: Callable[[str], object]) -> bool:
        self._on_input = on_input
        if not self._monitor:
            mask = sum(1 << kind for kind in (*_CLICKS, _KEY_DOWN))
            self._monitor = NSEvent.addGlobalMonitorForEventsMatchingMask_handler_(mask, self._note)
        return True

    def stop_watching_input(self) -> None:
        if self._monitor:
            NSEvent.removeMonitor_(self._monitor)
            self._monitor = None

    def close(self) -> None:
        self.stop_watching_input()
        self._hot_keys.close()

    def _note(self, event: Any) -> None:
        if Quartz.CGEventGetIntegerValueField(event.CGEvent(), Quartz.kCGEventSourceUnixProcessID) == os.getpid():
            return
        is_typing = event.type() == _KEY_DOWN and not event.modifierFlags() & (_FLAGS["ctrl"] | _FLAGS["meta"])
        typed = event.characters()[-1:] if is_typing else ""
        self._on_input(_EDITING_KEYS.get(typed, typed if typed.isprintable() else ""))


class MacPrograms:
    sees_pastes = False

    def __init__(self) -> None:
        self.keyboard, self.pointer = MacKeyboard(), PynputPointer()

    def in_front(self) -> Program | None:
        front = NSWorkspace.sharedWorkspace().frontmostApplication()
        process = front.processIdentifier()
        return None if process == os.getpid() else Program(0, process, front.localizedName() or "")

    def last_used(self) -> Program | None:
        return next(iter(self.windows()), None)

    def windows(self) -> list[Program]:
        """One entry for each program, under its name: a window's title needs the permission to record the screen."""
        names = {each["kCGWindowOwnerPID"]: each.get("kCGWindowOwnerName", "") for each in _other_windows()}
        return [Program(0, process, name) for process, name in names.items()]

    def area_of(self, program: Program) -> Rectangle | None:
        boxes = (each["kCGWindowBounds"] for each in _other_windows() if each["kCGWindowOwnerPID"] == program.process)
        return next((Rectangle(*(round(box[key]) for key in ("X", "Y", "Width", "Height"))) for box in boxes), None)

    def name(self, program: Program) -> str:
        return program.title

    def exists(self, program: Program) -> bool:
        return _application(program.process) is not None

    def kinds(self, program: Program) -> list[str]:
        application = _application(program.process)
        return [application.bundleIdentifier() or ""] if application else []

    def watching_pastes(self, program: Program) -> AbstractContextManager[list[float]]:
        return nullcontext([])

    def is_terminal(self, program: Program) -> bool:
        return not self.exists(program) or names_a_terminal(*self.kinds(program))

    def has_keyboard(self, program: Program) -> bool:
        return NSWorkspace.sharedWorkspace().frontmostApplication().processIdentifier() == program.process

    def activate(self, program: Program) -> None:
        _activate(program.process)

    def bring_forward(self, own_window: int) -> None:
        _activate(os.getpid())

    def close(self) -> None:
        self.keyboard.close()
