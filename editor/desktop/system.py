"""Picks the way to other programs that this system offers."""

import os
import sys

from PyQt6.QtGui import QGuiApplication

from editor.desktop.programs import Programs


def reach_programs() -> Programs | None:
    """None where the system forbids it. Under Wayland, X11 sees only some of the windows, and so would pick wrongly."""
    platform = QGuiApplication.platformName()
    if platform == "xcb" and not os.environ.get("WAYLAND_DISPLAY"):
        from Xlib.error import DisplayError

        from editor.desktop.x11 import X11Programs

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
