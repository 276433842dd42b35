"""Other programs on macOS, where the keyboard is given to a program and not to one of its windows."""

import os
from collections.abc import Callable
from typing import Any

import Quartz
from AppKit import NSApplicationActivateIgnoringOtherApps, NSEvent, NSRunningApplication, NSWorkspace

from editor.desktop.keyboard import PynputKeyboard, key_of
from editor.desktop.programs import GlobalKey, Program, names_a_terminal

_FLAGS = {"shift": 1 << 17, "meta": 1 << 18, "alt": 1 << 19, "ctrl": 1 << 20}  # Meta is Control, and Ctrl is Command
_MODIFIER_FLAGS = sum(_FLAGS.values())
_CLICKS, _KEY_DOWN, _KEY_UP = (1, 3, 25), 10, 11  # kinds of NSEvent
_EDITING_KEYS = {"\r": "\n", "\x7f": "\b"}


def _application(process: int) -> Any:
    return NSRunningApplication.runningApplicationWithProcessIdentifier_(process)


def _activate(process: int) -> None:
    if application := _application(process):
        application.activateWithOptions_(NSApplicationActivateIgnoringOtherApps)


class MacKeyboard(PynputKeyboard):
    """It watches with AppKit, on the GUI thread. pynput's listener has a thread of its own, which crashes Qt."""

    def __init__(self) -> None:
        self._keys: list[GlobalKey] = []
        self._held: dict[int, GlobalKey] = {}
        self._on_input: Callable[[str], object] = lambda _: None
        mask = sum(1 << kind for kind in (*_CLICKS, _KEY_DOWN, _KEY_UP))
        self._monitors = [
            NSEvent.addGlobalMonitorForEventsMatchingMask_handler_(mask, self._note_elsewhere),
            NSEvent.addLocalMonitorForEventsMatchingMask_handler_(mask, lambda e: None if self._takes(e) else e),
        ]

    def keys_are_down(self) -> bool:
        return bool(NSEvent.modifierFlags() & _MODIFIER_FLAGS)

    def watch_keys(self, keys: list[GlobalKey]) -> None:
        self._keys = keys

    def watch_input(self, on_input: Callable[[str], object]) -> bool:
        self._on_input = on_input
        return True

    def close(self) -> None:
        for monitor in self._monitors:
            NSEvent.removeMonitor_(monitor)

    def _takes(self, event: Any) -> bool:
        """Whether it is one of the global keys."""
        if event.type() in _CLICKS:
            return False
        if (code := event.keyCode()) in self._held:
            if event.type() == _KEY_UP:
                self._held.pop(code).on_change(False)
            return True
        for key in self._keys if event.type() == _KEY_DOWN else ():
            is_key = code == key_of(key.chord.key).vk or event.charactersIgnoringModifiers().lower() == key.chord.key
            if is_key and event.modifierFlags() & _MODIFIER_FLAGS == sum(_FLAGS[name] for name in key.chord.modifiers):
                self._held[code] = key
                key.on_change(True)
                return True
        return False

    def _note_elsewhere(self, event: Any) -> None:
        sender = Quartz.CGEventGetIntegerValueField(event.CGEvent(), Quartz.kCGEventSourceUnixProcessID)
        if sender == os.getpid() or self._takes(event) or event.type() == _KEY_UP:
            return
        is_typing = event.type() == _KEY_DOWN and not event.modifierFlags() & (_FLAGS["ctrl"] | _FLAGS["meta"])
        typed = event.characters()[-1:] if is_typing else ""
        self._on_input(_EDITING_KEYS.get(typed, typed if typed.isprintable() else ""))


class MacPrograms:
    sees_pastes = False

    def __init__(self) -> None:
        self.keyboard = MacKeyboard()

    def in_front(self) -> Program | None:
        front = NSWorkspace.sharedWorkspace().frontmostApplication()
        process = front.processIdentifier()
        return None if process == os.getpid() else Program(0, process, front.localizedName() or "")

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

    def activate(self, program: Program) -> None:
        _activate(program.process)

    def bring_forward(self, own_window: int) -> None:
        _activate(os.getpid())

    def close(self) -> None:
        self.keyboard.close()
