"""The picture of why an utterance was obeyed or refused."""

from typing import TYPE_CHECKING

from PyQt6.QtCore import QSize, Qt
from PyQt6.QtGui import QPixmap
from PyQt6.QtWidgets import QLabel, QWidget

from editor.context import Context
from editor.qt import present
from editor.ui.dialogs import Dialog, wait_for
from voicecontrol.extras import require

if TYPE_CHECKING:
    from voicecontrol.signal import Samples

_SHARE_OF_SCREEN = 0.85


def show_why(parent: QWidget, context: Context, samples: "Samples", outcome: str) -> None:
    require("lab", "This view")
    recognizer = context.app.voice.recognizer
    names = {command.id: command.name for command in context.app.registry.values()}

    def draw() -> bytes:
        from voicecontrol.lab import drawing, pages

        return pages.png(drawing.explain(recognizer.model(), samples, names=names))

    picture = QPixmap()
    picture.loadFromData(wait_for(parent, "Drawing…", draw))
    room: QSize = present(parent.screen()).availableSize() * _SHARE_OF_SCREEN
    dialog, view = Dialog(parent, "Why: as your profile judges it now"), QLabel()
    view.setPixmap(
        picture.scaled(
            picture.size().boundedTo(room),
            Qt.AspectRatioMode.KeepAspectRatio,
            Qt.TransformationMode.SmoothTransformation,
        )
    )
    view.setAccessibleName(f"Waveform, spectrogram, features, costs and path for: {outcome}")
    dialog.arrange(view, accept="Close", cancel="")
    dialog.run()
