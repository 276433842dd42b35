"""A trained HMM recogniser: decoding with it, adapting it to a speaker, and saving and loading its file."""

import functools
import json
import tempfile
import zipfile
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

import numpy as np

from voicecontrol.continuous import frontend
from voicecontrol.continuous.adaptation import fit_transform, transformed
from voicecontrol.continuous.alignment import align, graph_of
from voicecontrol.continuous.language import LanguageModel
from voicecontrol.continuous.mixtures import Mixtures
from voicecontrol.continuous.phones import SILENCE, Lexicon
from voicecontrol.continuous.search import DecodedWord, Search
from voicecontrol.continuous.tree import Tying
from voicecontrol.errors import ModelError
from voicecontrol.messages import Message
from voicecontrol.signal import Frames, Samples

FORMAT, FORMAT_VERSION = "voicecontrol continuous", 1
LARGEST_MEGABYTES = 500
_ADAPTATION_ROUNDS = 2
_SETS, _ARRAYS = ("mixtures", "adapted_mixtures"), ("weights", "means", "variances")


@dataclass(frozen=True, eq=False)
class Model:
    features: str
    lexicon: Lexicon
    language: LanguageModel
    tying: Tying
    mixtures: Mixtures
    adapted_mixtures: Mixtures
    """The mixtures from speaker-adaptive training, for frames that have been through their speaker's transform."""

    @functools.cached_property
    def _search(self) -> Search:
        return Search(self.lexicon, self.tying, self.language)

    def frames(self, samples: Samples) -> Frames:
        return frontend.extract(samples, self.features)

    def words(self, frames: Frames, transform: np.ndarray | None = None) -> list[DecodedWord]:
        if transform is None:
            return self._search.best_words(self.mixtures.densities(frames)[0])
        return self._search.best_words(self.adapted_mixtures.densities(transformed(frames, transform))[0])

    def adapted_words(self, utterances: Sequence[Frames]) -> list[list[DecodedWord]]:
        """Recognise one speaker's utterances with unsupervised adaptation: each pass is the transcript for the next."""
        heard = [self.words(frames) for frames in utterances]
        for _ in range(_ADAPTATION_ROUNDS):
            spoken = [(frames, words) for frames, words in zip(utterances, heard, strict=True) if words]
            if not spoken:
                break
            states = np.concatenate([self._states(*each) for each in spoken])
            speech = ~np.isin(states, self.tying.trees[SILENCE])
            frames = np.concatenate([frames for frames, _ in spoken])
            transform = fit_transform(self.adapted_mixtures, frames[speech], states[speech])
            heard = [self.words(frames, transform) for frames in utterances]
        return heard

    def _states(self, frames: Frames, words: Sequence[DecodedWord]) -> np.ndarray:
        graph = graph_of([word.text for word in words], self.lexicon)
        states = np.array([self.tying.state_of(unit) for unit in graph.units])
        return states[align([graph], [self.mixtures.densities(frames, states)[0]])[0]]

    def save(self, path: Path) -> None:
        """Write the model to a file.

        An earlier model there is overwritten only once this one is whole, and keeps its owner and access list.
        """
        description = {
            "format": FORMAT,
            "version": FORMAT_VERSION,
            "features": self.features,
            "lexicon": self.lexicon,
            "trees": self.tying.trees,
            "followers": list(self.language.followers.items()),
            "backoffs": list(self.language.backoffs.items()),
        }
        arrays = {f"{each}.{name}": getattr(getattr(self, each), name) for each in _SETS for name in _ARRAYS}
        with tempfile.TemporaryFile(dir=path.parent) as scratch:  # it shows that the disk has room
            np.savez_compressed(scratch, description=np.frombuffer(json.dumps(description).encode(), "u1"), **arrays)
            scratch.seek(0)
            whole = scratch.read()
        path.write_bytes(whole)


def load_model(path: Path) -> Model:
    try:
        status = path.stat()
        return _load(path.resolve(), status.st_mtime_ns, status.st_size)
    except OSError as error:
        raise ModelError(Message("trained_unreadable", path=path, cause=error.strerror or error)) from error


@functools.lru_cache(maxsize=1)
def _load(path: Path, *_stamp: int) -> Model:
    try:
        with zipfile.ZipFile(path) as archive:
            if sum(entry.file_size for entry in archive.infolist()) > LARGEST_MEGABYTES * 10**6:
                raise ModelError(Message("trained_too_large", path=path, megabytes=LARGEST_MEGABYTES))
        with np.load(path) as stored:
            described = json.loads(stored["description"].tobytes())
            if described["format"] == FORMAT and described["version"] > FORMAT_VERSION:
                raise ModelError(Message("trained_newer", path=path))
            plain, adapted = (Mixtures(*(stored[f"{each}.{name}"] for name in _ARRAYS)) for each in _SETS)
        tables = ({tuple(key): value for key, value in described[name]} for name in ("followers", "backoffs"))
        lexicon = {word: list(map(tuple, each)) for word, each in described["lexicon"].items()}
        features = frontend.FEATURES[frontend.FEATURES.index(described["features"])]
        tying = Tying(described["trees"], len(plain.weights))
        model = Model(features, lexicon, LanguageModel(*tables), tying, plain, adapted)
        model.words(model.frames(np.zeros(1, np.float32)))  # its parts must fit together
    except (ModelError, OSError):
        raise
    except Exception as error:  # those of zip, zlib, NumPy and JSON have no common base
        raise ModelError(Message("trained_damaged", path=path)) from error
    return model
