"""Borrowing the clipboard. Run as a program, it holds the clipboard for an editor that has closed."""

import base64
import json
import os
import subprocess
import sys
import time
from contextlib import suppress

from PyQt6.QtCore import QBuffer, QMetaType, QMimeData
from PyQt6.QtGui import QClipboard, QGuiApplication, QImage

from editor.qt import present

_QT_PICTURE = "application/x-qt-image"


class Offer(QMimeData):
    """Text that notes when it is fetched."""

    def __init__(self, text: str, fetches: list[float]) -> None:
        super().__init__()
        self._fetches = fetches
        self.setText(text)

    def retrieveData(self, mimetype: str | None, preferredType: QMetaType) -> object:
        self._fetches.append(time.monotonic())
        return super().retrieveData(mimetype, preferredType)


def contents(mode: QClipboard.Mode = QClipboard.Mode.Clipboard) -> dict[str, bytes]:
    """What is on the clipboard, in each of its forms. Of a picture's many, PNG is enough."""
    if not (data := present(QGuiApplication.clipboard()).mimeData(mode)):
        return {}
    kinds = [kind for kind in data.formats() if not kind.isupper() and kind != _QT_PICTURE]  # X11's own are capitals
    if "image/png" in kinds:
        kinds = [kind for kind in kinds if kind == "image/png" or not kind.startswith("image/")]
    forms = {kind: data.data(kind).data() for kind in kinds}
    if data.hasText():
        forms["text/plain"] = data.text().encode(errors="replace")
    if data.hasImage() and not forms.get("image/png"):
        png = QBuffer()
        present(QGuiApplication.clipboard()).image(mode).save(png, "PNG")
        forms["image/png"] = png.data().data()
    return forms


def restore(forms: dict[str, bytes], mode: QClipboard.Mode = QClipboard.Mode.Clipboard) -> None:
    data = QMimeData()
    for kind, content in forms.items():
        data.setData(kind, content)
    if "image/png" in forms:
        data.setImageData(QImage.fromData(forms["image/png"]))
    clipboard = present(QGuiApplication.clipboard())
    clipboard.setMimeData(data, mode) if forms else clipboard.clear(mode)


def outlive_us() -> None:
    """On X11 the clipboard ends with its owner, so hand it to a process that ends with the next Copy."""
    if QGuiApplication.platformName() != "xcb" or not present(QGuiApplication.clipboard()).ownsClipboard():
        return
    forms = {kind: base64.b64encode(content).decode() for kind, content in contents().items()}
    with suppress(OSError, subprocess.TimeoutExpired):
        subprocess.run(
            [sys.executable, "-P", "-m", __name__],
            input=json.dumps(forms).encode(),
            stdout=subprocess.PIPE,
            stderr=subprocess.DEVNULL,
            start_new_session=True,
            timeout=5,
        )


def _hold() -> None:
    forms = {kind: base64.b64decode(content) for kind, content in json.load(sys.stdin).items()}
    if os.fork():
        return
    qt = QGuiApplication(["voice-editor-clipboard"])
    clipboard = present(qt.clipboard())
    restore(forms)
    clipboard.dataChanged.connect(lambda: clipboard.ownsClipboard() or qt.quit())
    qt.sync()
    os.close(sys.stdout.fileno())  # the editor waits for this
    qt.exec()


if __name__ == "__main__":
    _hold()
