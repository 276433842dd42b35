"""Moving and clicking the pointer with pynput, on Windows and macOS."""

from pynput import mouse

from editor.desktop.accessibility.protocols import Button


class PynputPointer:
    def move(self, x: int, y: int) -> None:
        mouse.Controller().position = x, y

    def click(self, button: Button = "left", times: int = 1) -> None:
        mouse.Controller().click(mouse.Button[button], times)

    def scroll(self, steps: int) -> None:
        mouse.Controller().scroll(0, -steps)
