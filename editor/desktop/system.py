"""Picks the back ends by which this system reaches other programs: its window system, portal and accessibility."""

import functools
import os
import sys
from collections.abc import Callable
from typing import TYPE_CHECKING

from PyQt6.QtGui import QGuiApplication

from editor.desktop.accessibility.protocols import Accessibility, Pointer, Window
from editor.desktop.clipboard import Loan
from editor.desktop.outlet import Outlet
from editor.desktop.programs import GlobalKey, Program, Programs, ProgramWindow, names_a_terminal
from editor.support.qt import on_wayland, present

if TYPE_CHECKING:
    from editor.desktop.cursor import ProgramCursor
    from editor.desktop.portal.desktop import Portal


def reach_programs() -> Programs | None:
    """This system's `Programs`, or None where other programs' windows cannot be seen.

    Under Wayland, X11 sees only some of them, and so would pick wrongly.
    """
    platform = QGuiApplication.platformName()
    if platform == "xcb" and not os.environ.get("WAYLAND_DISPLAY"):
        from Xlib.error import DisplayError

        from editor.desktop.x11.programs import X11Programs

        try:
            return X11Programs()
        except DisplayError:
            return None
    if sys.platform == "win32" and platform == "windows":
        from editor.desktop.windows import WindowsPrograms

        return WindowsPrograms()
    if platform == "cocoa":
        from ApplicationServices import AXIsProcessTrusted

        from editor.desktop.macos import MacPrograms

        return MacPrograms() if AXIsProcessTrusted() else None
    return None


def reach_accessibility() -> Accessibility | None:
    platform = QGuiApplication.platformName()
    if sys.platform == "linux" and (platform == "xcb" or on_wayland()):
        from editor.desktop.accessibility.atspi.desktop import Atspi

        return Atspi()
    if sys.platform == "win32" and platform == "windows":
        from editor.desktop.accessibility.uia import Uia
        from editor.desktop.windows import window_in_front

        return Uia(window_in_front, names_a_terminal)
    if platform == "cocoa":
        from editor.desktop.accessibility.ax import Ax

        return Ax(names_a_terminal)
    return None


def reach_portal() -> "Portal | None":
    if sys.platform != "linux" or not (on_wayland() or os.environ.get("WAYLAND_DISPLAY")):
        return None
    from editor.desktop.portal.desktop import Portal

    return Portal.reach()


class Desktop:
    """Access to other programs: direct, through Wayland's portal, or none. Each back end is opened on first use."""

    def __init__(self) -> None:
        self._loan = Loan()
        self._sees_input = False

    @functools.cached_property
    def programs(self) -> Programs | None:
        return reach_programs()

    @functools.cached_property
    def portal(self) -> "Portal | None":
        return None if self.programs else reach_portal()

    @functools.cached_property
    def accessibility(self) -> Accessibility | None:
        return reach_accessibility()

    @property
    def pointer(self) -> Pointer | None:
        return self.programs.pointer if self.programs else None

    def windows(self) -> list[Window]:
        """Other programs' windows. Under Wayland only accessibility knows them, and it may raise AccessError."""
        if self.programs:
            return [ProgramWindow(self.programs, each) for each in self.programs.windows()]
        return self.accessibility.windows() if self.accessibility and self.accessibility.is_on() else []

    def watch_keys(self, keys: list[GlobalKey]) -> list[GlobalKey]:
        """Bind the global keys, and return those that another program is known to hold."""
        if self.programs:
            return self.programs.keyboard.watch_keys(keys)
        if self.portal:
            self.portal.watch_keys(keys)
        return []

    def check_key(self, key: str) -> None:
        """Raise ValueError if the name is not that of any key."""
        if self.programs:
            self.programs.keyboard.has(key)
        elif self.portal:
            self.portal.check_key(key)

    def watch_input(self, on_input: Callable[[str], object]) -> None:
        self._sees_input = bool(self.programs and self.programs.keyboard.watch_input(on_input))

    def stop_watching_input(self) -> None:
        if self.programs:
            self.programs.keyboard.stop_watching_input()

    @property
    def can_write(self) -> bool:
        return bool(self.programs or (self.portal and self.portal.can_write))

    def outlet(self) -> Outlet | None:
        """The `Outlet` for the program in front, or None if there is none. The portal may ask for consent first."""
        if not self.programs:
            return self.portal.outlet() if self.portal else None
        return self.cursor_of(program) if (program := self.programs.in_front()) else None

    def cursor_of(self, program: Program) -> "ProgramCursor":
        from editor.desktop.cursor import ProgramCursor

        return ProgramCursor(present(self.programs), program, self._loan, can_replace=self._sees_input)

    def close(self) -> None:
        self._loan.close()
        for way in filter(None, map(vars(self).get, ("programs", "portal", "accessibility"))):
            way.close()
        self.programs = self.portal = self.accessibility = None
