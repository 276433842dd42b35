"""The public names, which `voicecontrol` serves lazily."""

from voicecontrol.audio.devices import microphones
from voicecontrol.audio.files import FileSource, read_audio
from voicecontrol.audio.microphone import Microphone
from voicecontrol.audio.source import Source
from voicecontrol.checkup import Finding
from voicecontrol.dictation import Transcriber
from voicecontrol.engines import Engine
from voicecontrol.engines.dtw import Metric
from voicecontrol.errors import VoiceControlError
from voicecontrol.features.base import Features, Speech
from voicecontrol.lessons import Lesson
from voicecontrol.listener import Listener, Mode, State, Status
from voicecontrol.profile import Profile, Take
from voicecontrol.recognizer import Enrolment, Recognizer
from voicecontrol.result import Refusal, Result
from voicecontrol.vad import Utterance

__all__ = [
    "Engine",
    "Enrolment",
    "Features",
    "FileSource",
    "Finding",
    "Lesson",
    "Listener",
    "Metric",
    "Microphone",
    "Mode",
    "Profile",
    "Recognizer",
    "Refusal",
    "Result",
    "Source",
    "Speech",
    "State",
    "Status",
    "Take",
    "Transcriber",
    "Utterance",
    "VoiceControlError",
    "microphones",
    "read_audio",
]
