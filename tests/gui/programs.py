"""Stands for the system, with one other program on it that has a text field."""

import time
from contextlib import contextmanager

import regex
from PyQt6.QtGui import QWindow
from PyQt6.QtWidgets import QApplication

from editor.desktop.chords import chord
from editor.desktop.programs import Program


class OtherProgram:
    sees_pastes = True

    def __init__(self):
        self.running = self.pastes = self.takes_keyboard = True
        self.terminal = self.held = False
        self.text, self.selected = "", 0
        self.has_field, self.is_watched = True, False
        self.taken_keys, self.requests, self.pasted = set(), [], []
        self.pressed, self.global_keys, self.key_seconds = [], {}, 0
        self.keyboard, self.window = self, QWindow()
        self.on_input = lambda _: None

    def come_in_front(self, qtbot):
        self.window.show()
        self.window.requestActivate()
        qtbot.waitUntil(lambda: self.window.isActive() and not QApplication.activeWindow())

    def type(self, text):
        self.text += text * self.has_field
        return len(text)

    def await_program(self, program, seconds):
        return True

    def kinds(self, program):
        return ["mail"]

    @contextmanager
    def watching_pastes(self, program):
        self.requests = []
        yield self.requests

    def type_by_hand(self, text):
        self.text += text
        for character in text:
            self.on_input(character)

    def press(self, keys, times=1):
        self.pressed += [keys] * times
        characters = regex.findall(r"\X", self.text)
        for _ in range(times):
            kept = len(characters) - self.selected
            if keys == chord("Shift+Left"):
                self.selected = min(self.selected + 1, len(characters))
                continue
            if keys == chord("Ctrl+C"):
                QApplication.clipboard().setText("".join(characters[kept:]))
                continue
            if keys in (chord("Ctrl+V"), chord("Shift+Insert")) and self.pastes:
                characters[kept:] = [QApplication.clipboard().text()]
                self.pasted.append(QApplication.clipboard().mimeData().formats())
                self.requests += [time.monotonic()] * self.sees_pastes
            elif keys == chord("Backspace"):
                del characters[kept if self.selected else -1 :]
            elif keys == chord("Return"):
                characters[kept:] = ["\n"]
            self.selected = 0
        self.text = "".join(characters)

    def has(self, key):
        if len(key) > 1 and key != "space":
            raise ValueError(key)
        return True

    def watch_keys(self, keys):
        self.global_keys = {key.id: key.on_change for key in keys}
        return [key for key in keys if key.id in self.taken_keys]

    def watch_input(self, on_input):
        self.on_input, self.is_watched = on_input, True
        return True

    def stop_watching_input(self):
        self.on_input, self.is_watched = lambda _: None, False

    def keys_are_down(self):
        return self.held

    def last_used(self):
        return Program(1, 1, "Mail")

    def in_front(self):
        return self.last_used() if self.takes_keyboard else None

    def exists(self, program):
        return self.running

    def is_terminal(self, program):
        return self.terminal

    def has_keyboard(self, program):
        return self.takes_keyboard

    def close(self, *_):
        pass

    activate = bring_forward = close
