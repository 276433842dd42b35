"""From sound to commands and text. docs/api.md describes these names, the whole public API."""

import importlib
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from voicecontrol.api import *  # noqa: F403

__version__ = "1.3.0"

# The names that a program can have before NumPy is imported, and so before its window shows.
_LIGHT_NAMES = {
    "accents": ("without_accents",),
    "decoding": ("EncodingGuess", "decode_text", "guess_encoding"),
    "dictation.forms.numbers": ("digits_of", "whole_number"),
    "dictation.pipeline": (
        "RecordingWriter",
        "dictate",
        "dictate_mark",
        "fluent_form",
        "prepare_dictation",
        "written_form",
    ),
    "dictation.place": ("LIST_ITEM", "Layout", "Place", "Slot", "Style", "WritingOptions"),
    "dictation.render": ("Edit",),
    "dictation.sentences": ("begins_sentence", "sentence_ends"),
    "dictation.tagger": ("SURE_INSTRUCTION", "is_instruction"),
    "dictation.tokens": ("Case", "Token", "TokenKind", "heard_tokens"),
    "dictation.typography": ("first_word", "in_small_letters", "raised", "spaced"),
    "dictation.vocabulary": ("Terms", "VocabularyEntry", "format_word_list", "parse_word_list"),
    "dictation.word_classes": ("CONTENT_CLASSES", "WordClass", "word_class"),
    "dictation.wording": ("Attach", "Mark", "Role", "marks", "wording"),
    "errors": ("VoiceControlError",),
    "messages": ("Message",),
    "neighbours": ("commonness", "similar_words"),
    "ngram": ("NGram",),
    "profiles.folder": ("ProfileFolder",),
    "pronunciation": ("homophones", "likeness", "sound_alike"),
    "result": ("SECOND_TRY_SECONDS", "Origin", "Refusal", "Result", "Word"),
    "settings": ("Settings",),
    "speech.catalog": ("SPEECH_MODELS", "SpeechModel", "stored_models"),
    "speech.languages": ("speech_languages",),
    "status": ("State", "Status"),
    "threads": ("use_one_blas_thread",),
    "vocabulary": ("Dictation", "Phrase", "Vocabulary"),
}
_HEAVY_FUNCTIONS = (
    "is_recording",
    "large_model_drawback",
    "learn_voice",
    "level_flaw",
    "microphones",
    "model_loss",
    "play",
    "read_audio",
    "read_part",
)


def __getattr__(name: str) -> object:
    if name == "__all__" or name[0].isupper() or name in _HEAVY_FUNCTIONS or _home(name) != "api":
        return getattr(importlib.import_module(f"voicecontrol.{_home(name)}"), name)
    raise AttributeError(f"module 'voicecontrol' has no attribute {name!r}")


def _home(name: str) -> str:
    return next((module for module, names in _LIGHT_NAMES.items() if name in names), "api")
