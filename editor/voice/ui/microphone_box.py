"""Choosing the microphone."""

from PyQt6.QtWidgets import QComboBox

from editor.support.background import in_background
from editor.translation.wording import tr
from editor.voice.service import VoiceService
from voicecontrol import Device, microphones


class MicrophoneBox(QComboBox):
    def __init__(self, voice: VoiceService) -> None:
        super().__init__()
        self._voice = voice
        self.setAccessibleName(tr("Microphone"))
        self.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
        self._fill([])
        self.activated.connect(lambda: voice.configure({"microphone": self.currentData()}))
        self.search()

    def search(self) -> None:
        """The voice bar reports why, if there is nothing to list."""
        in_background(self, microphones, self._fill, lambda _: self._fill([]))

    def _fill(self, devices: list[Device]) -> None:
        chosen = self._voice.recognizer.profile.settings().microphone
        self.clear()
        for device in [Device("", tr("The system's default")), *devices]:
            self.addItem(device.label, device.name)
        if self.findData(chosen) < 0:
            self.addItem(tr("{name} (not found)").format(name=chosen), chosen)
        self.setCurrentIndex(self.findData(chosen))
