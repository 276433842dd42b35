"""Loads Whisper, and implements `AcousticModel` with it."""

import functools
import threading
from pathlib import Path

from voicecontrol.signal import Samples
from voicecontrol.speech.prepared import Conversion, load_prepared, reading
from voicecontrol.speech.search.phrases import indexes_of
from voicecontrol.speech.whisper.audio import WhisperAudio
from voicecontrol.speech.whisper.network import Decoder, Encoder
from voicecontrol.speech.whisper.tokens import WhisperTokens
from voicecontrol.vocabulary import Phrase

_loading = threading.Lock()


class Whisper:
    def __init__(self, encoder: Encoder, decoder: Decoder, tokens: WhisperTokens) -> None:
        self._encoder, self._decoder, self._tokens = encoder, decoder, tokens

    def knows(self, language: str) -> bool:
        return self._tokens.knows(language)

    def prepare(self, phrases: tuple[Phrase, ...]) -> None:
        indexes_of(phrases, self._tokens)

    def encode(self, samples: Samples) -> WhisperAudio:
        return WhisperAudio(samples, self._tokens, self._decoder.for_sound(self._encoder(samples)))


def conversion_of(folder: Path) -> Conversion:
    return Conversion("voicecontrol.speech.whisper.conversion", folder, (folder / "model.safetensors",))


@functools.lru_cache(maxsize=2)
def _encoder(folder: Path, threads: int) -> Encoder:
    return load_prepared(conversion_of(folder), lambda prepared: Encoder(prepared, threads))


@functools.lru_cache(maxsize=1)
def _whisper(folder: Path, threads: int) -> Whisper:
    with reading(folder):
        tokens = WhisperTokens(folder)
    decoder = load_prepared(conversion_of(folder), lambda prepared: Decoder(prepared, threads))
    return Whisper(_encoder(folder, threads), decoder, tokens)


def load_encoder(folder: Path, threads: int = 0) -> Encoder:
    with _loading:
        return _encoder(folder, threads)


def load_whisper(folder: Path, threads: int = 0) -> Whisper:
    """Load the Whisper model in a folder.

    Phrases, dictation and neural features share one copy. With no `threads`, a sensible number is used.
    """
    with _loading:
        return _whisper(folder, threads)
