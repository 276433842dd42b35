"""Loads Parakeet, and implements `AcousticModel` with it."""

import threading
from pathlib import Path
from weakref import WeakValueDictionary

from voicecontrol.signal import Samples
from voicecontrol.speech.parakeet.adapters import Adapters
from voicecontrol.speech.parakeet.audio import ParakeetAudio
from voicecontrol.speech.parakeet.network import Network
from voicecontrol.speech.parakeet.tokens import ParakeetTokens
from voicecontrol.speech.parakeet.tree import TransducerTree
from voicecontrol.speech.prepared import Conversion, load_prepared, reading
from voicecontrol.speech.search.phrases import indexes_of
from voicecontrol.vocabulary import Phrase

_loading = threading.Lock()
_in_use: WeakValueDictionary[tuple[Path, int], "Parakeet"] = WeakValueDictionary()


class Parakeet:
    def __init__(self, network: Network, tokens: ParakeetTokens, base: "Parakeet | None" = None) -> None:
        self.network, self.tokens = network, tokens
        self._base = base  # held, so that `load_parakeet` still finds the weights that the two share

    def adapted(self, adapters: Adapters) -> "Parakeet":
        return Parakeet(self.network.adapted(adapters), self.tokens, self)

    def knows(self, language: str) -> bool:
        return self.tokens.knows(language)

    def prepare(self, phrases: tuple[Phrase, ...]) -> None:
        indexes_of(phrases, self.tokens)

    def encode(self, samples: Samples) -> ParakeetAudio:
        tree = TransducerTree(self.network, self.network.encode(samples), self.tokens.end)
        return ParakeetAudio(samples, self.tokens, tree)


def conversion_of(folder: Path) -> Conversion:
    return Conversion("voicecontrol.speech.parakeet.conversion", folder, (folder / "model.safetensors",))


def _parakeet(folder: Path, threads: int) -> Parakeet:
    with reading(folder):
        tokens = ParakeetTokens(folder)
    return Parakeet(load_prepared(conversion_of(folder), lambda prepared: Network(prepared, threads)), tokens)


def load_parakeet(folder: Path, threads: int = 0) -> Parakeet:
    """Load the Parakeet model in a folder. With no `threads`, a sensible number is used.

    All callers share one copy, which lasts while any of them holds it.
    """
    with _loading:
        model = _in_use[folder, threads] = _in_use.get((folder, threads)) or _parakeet(folder, threads)
        return model
