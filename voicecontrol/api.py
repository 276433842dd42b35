"""The public names, which `voicecontrol` serves lazily."""

from voicecontrol.accents import without_accents
from voicecontrol.audio.devices import Device, microphones, play
from voicecontrol.audio.feeds import Feed
from voicecontrol.audio.files import FileSource, is_recording, read_audio, read_part
from voicecontrol.audio.microphone import Microphone
from voicecontrol.audio.source import Source
from voicecontrol.decoding import EncodingGuess, decode_text, guess_encoding
from voicecontrol.dictation.forms import digits_of, whole_number, written_form
from voicecontrol.engines import Engine
from voicecontrol.engines.dtw import Metric
from voicecontrol.errors import VoiceControlError
from voicecontrol.features.base import Features, Speech
from voicecontrol.learning.process import learn_voice
from voicecontrol.matching.checkup import Finding
from voicecontrol.messages import Message
from voicecontrol.neighbours import commonness, similar_words
from voicecontrol.ngram import NGram
from voicecontrol.profiles.folder import ProfileFolder
from voicecontrol.profiles.lessons import Lesson
from voicecontrol.profiles.profile import Profile, Take
from voicecontrol.profiles.voice_lessons import LearningReport, VoiceLesson, VoiceLessons
from voicecontrol.pronunciation import homophones, likeness, sound_alike
from voicecontrol.readiness import ModelLoss, large_model_drawback, model_loss
from voicecontrol.recognizer import Enrolment, PhraseEnrolment, Recognizer
from voicecontrol.result import Origin, Refusal, Result, Word
from voicecontrol.segment.segmenter import Utterance
from voicecontrol.segment.takes import level_flaw
from voicecontrol.settings import Settings
from voicecontrol.signal import RATE, Samples
from voicecontrol.speech.catalog import SPEECH_MODELS, SpeechModel, stored_models
from voicecontrol.speech.languages import speech_languages
from voicecontrol.status import State, Status
from voicecontrol.stream.listener import Listener, Mode
from voicecontrol.stream.transcriber import Transcriber
from voicecontrol.threads import use_one_blas_thread
from voicecontrol.vocabulary import Dictation, Phrase, Vocabulary

__all__ = [
    "RATE",
    "SPEECH_MODELS",
    "Device",
    "Dictation",
    "EncodingGuess",
    "Engine",
    "Enrolment",
    "Features",
    "Feed",
    "FileSource",
    "Finding",
    "LearningReport",
    "Lesson",
    "Listener",
    "Message",
    "Metric",
    "Microphone",
    "Mode",
    "ModelLoss",
    "NGram",
    "Origin",
    "Phrase",
    "PhraseEnrolment",
    "Profile",
    "ProfileFolder",
    "Recognizer",
    "Refusal",
    "Result",
    "Samples",
    "Settings",
    "Source",
    "Speech",
    "SpeechModel",
    "State",
    "Status",
    "Take",
    "Transcriber",
    "Utterance",
    "Vocabulary",
    "VoiceControlError",
    "VoiceLesson",
    "VoiceLessons",
    "Word",
    "commonness",
    "decode_text",
    "digits_of",
    "guess_encoding",
    "homophones",
    "is_recording",
    "large_model_drawback",
    "learn_voice",
    "level_flaw",
    "likeness",
    "microphones",
    "model_loss",
    "play",
    "read_audio",
    "read_part",
    "similar_words",
    "sound_alike",
    "speech_languages",
    "stored_models",
    "use_one_blas_thread",
    "whole_number",
    "without_accents",
    "written_form",
]
