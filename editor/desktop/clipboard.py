"""Borrows the clipboard for a paste, and restores it. Run as a program, it holds it for an editor that has closed."""

import base64
import json
import os
import subprocess
import sys
from contextlib import suppress

from PyQt6.QtCore import QBuffer, QMimeData, QObject
from PyQt6.QtGui import QClipboard, QGuiApplication, QImage

from editor.support.qt import one_shot, present

_QT_PICTURE = "application/x-qt-image"
_SECRET_MARKS = {
    "linux": {"x-kde-passwordManagerHint": b"secret", "application/x-copyq-hidden": b"1"},
    "win32": {
        f'application/x-qt-windows-mime;value="{name}"': bytes(4)
        for name in (
            "ExcludeClipboardContentFromMonitorProcessing",
            "CanIncludeInClipboardHistory",
            "CanUploadToCloudClipboard",
        )
    },
}
"""The formats that ask clipboard managers to keep no copy."""
_MAC_SECRET_MARKS = ("org.nspasteboard.TransientType", "org.nspasteboard.ConcealedType")
LATE_RETURN_MS = 8000


def put_secret(text: str, mode: QClipboard.Mode = QClipboard.Mode.Clipboard) -> None:
    """Put text on the clipboard, marked to stay out of its history."""
    if QGuiApplication.platformName() == "cocoa":  # Qt would give the marks other names
        from AppKit import NSPasteboard, NSPasteboardTypeString

        board = NSPasteboard.generalPasteboard()
        board.declareTypes_owner_([NSPasteboardTypeString, *_MAC_SECRET_MARKS], None)
        for kind, content in {**dict.fromkeys(_MAC_SECRET_MARKS, ""), NSPasteboardTypeString: text}.items():
            board.setString_forType_(content, kind)
        return
    data = QMimeData()
    data.setText(text)
    for kind, mark in _SECRET_MARKS.get(sys.platform, {}).items():
        data.setData(kind, mark)
    present(QGuiApplication.clipboard()).setMimeData(data, mode)


def contents(mode: QClipboard.Mode = QClipboard.Mode.Clipboard) -> dict[str, bytes]:
    """The clipboard's data by MIME type. Of a picture's many formats, only PNG is kept if it is there."""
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


class Loan(QObject):
    """Saves the clipboard and X11's primary selection while they carry our text, and restores them afterwards."""

    def __init__(self) -> None:
        super().__init__()
        self._clipboard = present(QGuiApplication.clipboard())
        self._modes = [QClipboard.Mode.Clipboard, *[QClipboard.Mode.Selection] * self._clipboard.supportsSelection()]
        self._kept: dict[QClipboard.Mode, dict[str, bytes]] = {}
        self._offered: dict[QClipboard.Mode, str] = {}
        self._late = one_shot(self, LATE_RETURN_MS, self._end_overdue)
        self._was_used = False
        self.awaits_paste = False
        """Whether a program has been told to paste, and may not have done so yet."""

    def begin(self) -> None:
        self._forget_what_was_replaced()
        self._late.stop()
        self._kept = {mode: self._kept[mode] if mode in self._kept else contents(mode) for mode in self._modes}
        self._was_used = True

    def offer(self, text: str, *modes: QClipboard.Mode) -> None:
        for mode in set(modes) & set(self._modes):
            put_secret(text, mode)
            self._offered[mode] = text
        QGuiApplication.sync()  # before any key that makes a program look

    def end(self) -> None:
        """Restore what was saved. An untouched primary selection stays with its program, which would unselect it."""
        for mode, forms in self._kept.items():
            if mode in self._offered or (forms and contents(mode) != forms):
                restore(forms, mode)
        self._kept, self._offered, self.awaits_paste = {}, {}, False

    def end_later(self) -> None:
        self._late.start()

    def close(self) -> None:
        self._end_overdue()
        if sys.platform == "win32":
            import ctypes

            ctypes.WinDLL("ole32").OleFlushClipboard()  # Windows has only been promised what the clipboard holds
        elif self._was_used:
            self._was_used = False
            _hand_to_holder_process()

    def _end_overdue(self) -> None:
        self._forget_what_was_replaced()
        self.end()

    def _forget_what_was_replaced(self) -> None:
        """Drop the saved data of a clipboard that has lost our text: what the user has copied since must stay."""
        self._offered = {mode: text for mode, text in self._offered.items() if self._clipboard.text(mode) == text}
        self._kept = {mode: forms for mode, forms in self._kept.items() if mode in self._offered}


def _hand_to_holder_process() -> None:
    """Hand the clipboard to a process that ends with the next Copy, as on X11 the clipboard ends with its owner."""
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


def _serve_clipboard() -> None:
    """Serve the data from standard input as the clipboard, until another program copies."""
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
    _serve_clipboard()
