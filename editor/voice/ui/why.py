"""The picture of why an utterance was obeyed or refused."""

from typing import TYPE_CHECKING

from PyQt6.QtCore import QSize, Qt
from PyQt6.QtGui import QPixmap
from PyQt6.QtWidgets import QLabel, QWidget

from editor.support.qt import present
from editor.translation.wording import tr
from editor.ui.dialogs import Dialog
from editor.ui.waiting import wait_for
from editor.voice.service import VoiceService
from voicecontrol import Vocabulary

if TYPE_CHECKING:
    from voicecontrol import Samples

_SHARE_OF_SCREEN = 0.85


def show_why(parent: QWidget, voice: VoiceService, samples: "Samples", outcome: str) -> None:
    recognizer, vocabulary = voice.recognizer, Vocabulary(voice.controller.vocabulary.phrases)
    names = {command.id: command.label for command in voice.registry.values()}
    picture = QPixmap()
    picture.loadFromData(wait_for(parent, tr("Drawing…"), lambda: recognizer.explain(samples, names, vocabulary)))
    room: QSize = present(parent.screen()).availableSize() * _SHARE_OF_SCREEN
    dialog, view = Dialog(parent, tr("Why: as your profile judges it now")), QLabel()
    view.setPixmap(
        picture.scaled(
            picture.size().boundedTo(room),
            Qt.AspectRatioMode.KeepAspectRatio,
            Qt.TransformationMode.SmoothTransformation,
        )
    )
    view.setAccessibleName(tr("Waveform, spectrogram, features, costs and path for: {outcome}").format(outcome=outcome))
    dialog.arrange(view, accept=tr("Close"), cancel="")
    dialog.run()
