"""The public names, which `voicecontrol` serves lazily."""

from voicecontrol.accents import without_accents
from voicecontrol.audio.devices import Device, microphones, play
from voicecontrol.audio.feeds import Feed
from voicecontrol.audio.files import FileSource, is_recording, read_audio, read_part
from voicecontrol.audio.microphone import Microphone
from voicecontrol.audio.source import Source
from voicecontrol.decoding import EncodingGuess, decode_text, guess_encoding
from voicecontrol.dictation.forms.numbers import digits_of, whole_number
from voicecontrol.dictation.pipeline import (
    RecordingWriter,
    dictate,
    dictate_mark,
    fluent_form,
    prepare_dictation,
    written_form,
)
from voicecontrol.dictation.place import LIST_ITEM, Layout, Place, Slot, Style, WritingOptions
from voicecontrol.dictation.render import Edit
from voicecontrol.dictation.sentences import begins_sentence, sentence_ends
from voicecontrol.dictation.tagger import SURE_INSTRUCTION, is_instruction
from voicecontrol.dictation.tokens import Case, Token, TokenKind, heard_tokens
from voicecontrol.dictation.typography import first_word, in_small_letters, raised, spaced
from voicecontrol.dictation.vocabulary import Terms, VocabularyEntry, format_word_list, parse_word_list
from voicecontrol.dictation.word_classes import CONTENT_CLASSES, WordClass, word_class
from voicecontrol.dictation.wording import Attach, Mark, Role, marks, wording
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
from voicecontrol.result import SECOND_TRY_SECONDS, Origin, Refusal, Result, Word
from voicecontrol.segment.recordings import level_flaw
from voicecontrol.segment.segmenter import Utterance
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
    "CONTENT_CLASSES",
    "LIST_ITEM",
    "RATE",
    "SECOND_TRY_SECONDS",
    "SPEECH_MODELS",
    "SURE_INSTRUCTION",
    "Attach",
    "Case",
    "Device",
    "Dictation",
    "Edit",
    "EncodingGuess",
    "Engine",
    "Enrolment",
    "Features",
    "Feed",
    "FileSource",
    "Finding",
    "Layout",
    "LearningReport",
    "Lesson",
    "Listener",
    "Mark",
    "Message",
    "Metric",
    "Microphone",
    "Mode",
    "ModelLoss",
    "NGram",
    "Origin",
    "Phrase",
    "PhraseEnrolment",
    "Place",
    "Profile",
    "ProfileFolder",
    "Recognizer",
    "RecordingWriter",
    "Refusal",
    "Result",
    "Role",
    "Samples",
    "Settings",
    "Slot",
    "Source",
    "Speech",
    "SpeechModel",
    "State",
    "Status",
    "Style",
    "Take",
    "Terms",
    "Token",
    "TokenKind",
    "Transcriber",
    "Utterance",
    "Vocabulary",
    "VocabularyEntry",
    "VoiceControlError",
    "VoiceLesson",
    "VoiceLessons",
    "Word",
    "WordClass",
    "WritingOptions",
    "begins_sentence",
    "commonness",
    "decode_text",
    "dictate",
    "dictate_mark",
    "digits_of",
    "first_word",
    "fluent_form",
    "format_word_list",
    "guess_encoding",
    "heard_tokens",
    "homophones",
    "in_small_letters",
    "is_instruction",
    "is_recording",
    "large_model_drawback",
    "learn_voice",
    "level_flaw",
    "likeness",
    "marks",
    "microphones",
    "model_loss",
    "parse_word_list",
    "play",
    "prepare_dictation",
    "raised",
    "read_audio",
    "read_part",
    "sentence_ends",
    "similar_words",
    "sound_alike",
    "spaced",
    "speech_languages",
    "stored_models",
    "use_one_blas_thread",
    "whole_number",
    "without_accents",
    "word_class",
    "wording",
    "written_form",
]
