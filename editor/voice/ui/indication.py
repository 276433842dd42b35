"""Maps the state of voice control to the name, colour and icon that every indicator shows."""

from typing import NamedTuple

from editor.translation.wording import later, tr
from editor.ui.theme import Colours, colours
from editor.voice.control.modes import VoiceMode
from editor.voice.service import VoiceService
from voicecontrol import State

_STATES = {
    State.OFF: later("Off"),
    State.ENDED: later("Off"),
    State.STARTING: later("Starting"),
}
_MODES = {
    VoiceMode.COMMANDS: later("Listening"),
    VoiceMode.WRITING: later("Writing"),
    VoiceMode.SPELLING: later("Spelling"),
    VoiceMode.TEACHING: later("Teaching"),
    VoiceMode.READING: later("Teaching"),
    VoiceMode.TRYING: later("Trying out"),
}


class Indication(NamedTuple):
    name: str
    colour: str
    icon: str
    """A Material Design Icons name. Each colour has its own icon, for users who cannot tell the colours apart."""
    is_live: bool = False


def indication(voice: VoiceService, theme: Colours | None = None) -> Indication:
    state, mode, theme = voice.state, voice.controller.mode, theme or colours()
    if state is State.FAULT:
        return Indication(tr("Problem"), theme.bad, "alert")
    if mode is VoiceMode.ASLEEP:
        return Indication(tr("Asleep"), theme.asleep, "sleep")
    if voice.loading:
        return Indication(tr("Loading"), theme.muted, "microphone-off")
    if not (state.flowing or (voice.scripted and state is State.OFF)):
        return Indication(tr(_STATES[state]), theme.muted, "microphone-off")
    if mode in (VoiceMode.WRITING, VoiceMode.SPELLING):
        return Indication(tr(_MODES[mode]), theme.accent, "microphone-message", is_live=True)
    return Indication(tr(_MODES[mode]), theme.good, "microphone", is_live=True)
