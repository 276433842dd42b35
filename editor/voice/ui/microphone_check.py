"""Lets the user choose a microphone, and check that it hears them."""

from PyQt6.QtWidgets import QComboBox, QWidget

from editor.support.background import in_background
from editor.support.qt import one_shot
from editor.translation.wording import tr
from editor.ui.widgets import button, column, label, row
from editor.voice.service import VoiceService
from editor.voice.ui.meter import LevelMeter
from voicecontrol import Device, State, microphones

_CLIPPED_PEAK, _GOOD_PEAK = 0.97, 0.04
_PHRASE_MS = 1500  # from the start of speech, over which the peak level is measured
_PATIENCE_MS = 10_000  # after which the level is judged anyway, as a very faint voice is never detected as speech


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
        """List the microphones in the background. An error leaves the list bare, and the voice bar reports it."""
        in_background(self, microphones, self._fill, lambda _: self._fill([]))

    def _fill(self, devices: list[Device]) -> None:
        chosen = self._voice.recognizer.profile.settings().microphone
        self.clear()
        for device in [Device("", tr("The system's default")), *devices]:
            self.addItem(device.label, device.name)
        if self.findData(chosen) < 0:
            self.addItem(tr("{name} (not found)").format(name=chosen), chosen)
        self.setCurrentIndex(self.findData(chosen))


class MicrophoneCheck(QWidget):
    def __init__(self, voice: VoiceService) -> None:
        super().__init__()
        self._voice, self._peak, self._judgement = voice, 0.0, ""
        box, self.verdict = MicrophoneBox(voice), label()
        choice = row(label(tr("Microphone"), wrap=False), box, button(tr("&Look Again"), box.search))
        choice.setStretchFactor(box, 1)
        (level := row(LevelMeter(voice), self.verdict)).setStretchFactor(self.verdict, 1)
        level.setSpacing(14)
        self.setLayout(column(choice, level))
        self._listening = one_shot(self, _PATIENCE_MS, self._judge)
        box.activated.connect(self._start_afresh)
        voice.level.connect(self._note_level)
        voice.changed.connect(self._refresh)
        self._refresh()

    def _start_afresh(self) -> None:
        self._peak, self._judgement = 0.0, ""
        self._listening.stop()

    def _note_level(self, peak: float) -> None:
        self._peak = max(self._peak, peak)
        is_waiting = not self._listening.isActive() or self._listening.interval() == _PATIENCE_MS
        if is_waiting and self._voice.state is State.HEARING:
            self._listening.start(_PHRASE_MS)

    def _judge(self) -> None:
        if self._peak >= _CLIPPED_PEAK:
            self._judgement = tr("⚠ Too loud: the sound clips. Move back, or turn the microphone's level down.")
        elif self._peak >= _GOOD_PEAK:
            self._judgement = tr("✓ The level is good.")
        else:
            self._judgement = tr("⚠ Too quiet. Move closer, turn the microphone's level up, or choose another.")
        self._peak = 0.0
        self._refresh()

    def _refresh(self) -> None:
        state = self._voice.state
        if state.flowing and not (self._judgement or self._listening.isActive()):
            self._listening.start(_PATIENCE_MS)
        advice = tr("Say a few words, to check the level.") if state.flowing else tr("Opening the microphone…")
        self.verdict.setText(f"⚠ {self._voice.message}" if state is State.FAULT else self._judgement or advice)
