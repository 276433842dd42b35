"""Follows one global key up and down, although Mutter sends no release if a modifier is let go first."""

import math
import os
import time

from PyQt6.QtCore import QObject

from editor.desktop.portal.bus import PortalBus
from editor.desktop.portal.compositor import KeyboardSetup, keyboard_setup
from editor.desktop.programs import GlobalKey
from editor.support.qt import one_shot

_LATENESS_MS = 300  # by which a busy desktop may delay a repeat
_LONGEST_HOLD_MS = 300_000


def _is_gnome() -> bool:
    return "GNOME" in os.environ.get("XDG_CURRENT_DESKTOP", "").split(":")


class HeldKey(QObject):
    """Turns the portal's presses and releases of a global key into its `on_change` and `on_tapped` calls.

    Mutter repeats the press while the whole chord is down, so the key is up once the repeats stop or never come. Where
    keys do not repeat, the next press ends a hold whose release was lost.
    """

    def __init__(self, bus: PortalBus, key: GlobalKey) -> None:
        super().__init__(bus)
        self._bus, self.key, self._setup = bus, key, KeyboardSetup()
        self._is_down = self._has_repeated = False
        self._desktop_repeats = _is_gnome()
        self._pressed_at = 0
        self._silence = one_shot(self, 0, self._end_in_silence)

    def press(self, milliseconds: int) -> None:
        """Handle a press or an auto-repeat.

        `milliseconds` is the desktop's timestamp, which stays true while the editor is busy, or 0 if it gives none.
        """
        now = milliseconds or round(time.monotonic() * 1000)
        gap, self._pressed_at = now - self._pressed_at, now
        if not self._is_down:
            self._setup, self._is_down, self._has_repeated = keyboard_setup(), True, False
            self._expect_repeat()
            self.key.on_change(True)
        elif self._is_repeat(gap):
            self._desktop_repeats |= self._has_repeated  # one alone may have been a second tap
            self._has_repeated = True
            self._expect_repeat()
        else:
            self.release()

    def release(self) -> None:
        self._silence.stop()
        if self._is_down:
            self._is_down = False
            self.key.on_change(False)

    def _is_repeat(self, gap_ms: int) -> bool:
        return self._setup.repeats_per_second > 0 and gap_ms <= self._repeat_due_ms()

    def _repeat_due_ms(self) -> int:
        setup = self._setup
        return _LATENESS_MS + (
            math.ceil(1000 / setup.repeats_per_second) if self._has_repeated else setup.repeat_delay_ms
        )

    @property
    def _will_repeat(self) -> bool:
        return self._desktop_repeats and self._setup.repeats_per_second > 0

    def _expect_repeat(self) -> None:
        self._silence.start(self._repeat_due_ms() if self._will_repeat else _LONGEST_HOLD_MS)

    def _end_in_silence(self) -> None:
        self._bus.read()  # repeats may have piled up while the editor was busy
        if self._silence.isActive() or not self._is_down:
            return
        if self._will_repeat and not self._has_repeated:
            self._is_down = False
            self.key.on_tapped()
        else:
            self.release()
