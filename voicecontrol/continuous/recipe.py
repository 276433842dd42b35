"""The steps of training, in the order of the HTK Book's tutorial. Each aligns the speech and re-estimates from it."""

import functools
from collections import defaultdict
from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import Executor
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from voicecontrol.continuous import mmi, tree
from voicecontrol.continuous.adaptation import fit_transform, transformed
from voicecontrol.continuous.alignment import align, even_alignment, graph_of
from voicecontrol.continuous.language import LanguageModel
from voicecontrol.continuous.mixtures import Counts, Mixtures, frames_by_state, with_squares
from voicecontrol.continuous.model import Model
from voicecontrol.continuous.phones import SILENCE, Lexicon, PhoneState
from voicecontrol.signal import Frames

_MONOPHONE_PASSES, _TRIPHONE_PASSES, _PASSES_A_SPLIT, _MMI_PASSES, _ADAPTED_PASSES = 10, 3, 3, 2, 4
_SPLITS = 3
PASSES = _MONOPHONE_PASSES + _TRIPHONE_PASSES + _SPLITS * _PASSES_A_SPLIT + _MMI_PASSES + _ADAPTED_PASSES
_VARIANCE_FLOOR = 0.02  # of the variance of all the speech
_BATCH_FRAMES = 12_000


class TranscribedFrames(NamedTuple):
    frames: Frames
    words: Sequence[str]
    speaker: str


class HmmTrainer:
    def __init__(
        self, examples: Sequence[TranscribedFrames], lexicon: Lexicon, pool: Executor, on_pass: Callable[[], object]
    ) -> None:
        self._examples = sorted(examples, key=lambda each: len(each.frames))
        self._lexicon, self._pool, self._on_pass = lexicon, pool, on_pass
        self._graphs = [graph_of(each.words, lexicon) for each in self._examples]
        self._utterances = [each.frames for each in self._examples]
        self._paths = [
            even_alignment(graph, len(own)) for graph, own in zip(self._graphs, self._utterances, strict=True)
        ]
        batch_of = np.cumsum([len(frames) for frames in self._utterances]) // _BATCH_FRAMES
        self._batches = [batch.tolist() for _, batch in frames_by_state(batch_of)]
        self._floor = _VARIANCE_FLOOR * np.concatenate(self._utterances).var(axis=0) + 1e-8

    def steps(self, features: str, language: LanguageModel) -> Iterator[tuple[str, Model]]:
        """Run the training, and yield each step's name with the model after it."""
        phones = {SILENCE, *(phone for word in self._lexicon.values() for each in word for phone in each)}

        def model(mixtures: Mixtures) -> Model:
            return Model(features, self._lexicon, language, self._tying, mixtures, mixtures)

        mixtures = self._trained(self._tied(tree.monophones(phones)), _MONOPHONE_PASSES)
        yield "monophones", model(mixtures)
        mixtures = self._trained(self._tied(tree.triphones(phones, self._unit_totals(), self._floor)), _TRIPHONE_PASSES)
        yield "tied triphones", model(mixtures)
        for _ in range(_SPLITS):
            mixtures = self._trained(mixtures.split(self._counts(mixtures)), _PASSES_A_SPLIT)
            yield f"up to {mixtures.weights.shape[1]} Gaussians", model(mixtures)
        finished = model(self._mmi_trained(mixtures))
        yield "MMI", finished
        yield "speaker-adaptive training", replace(finished, adapted_mixtures=self._adapted(mixtures))

    def _tied(self, tying: tree.Tying) -> Mixtures:
        """Switch to this state tying, and return flat mixtures for its states."""
        self._tying = tying
        self._states = [np.array([tying.state_of(unit) for unit in graph.units]) for graph in self._graphs]
        return Mixtures.flat(tying.states, np.concatenate(self._utterances))

    def _alignments(self) -> list[np.ndarray]:
        return [states[path] for states, path in zip(self._states, self._paths, strict=True)]

    def _counts(self, mixtures: Mixtures) -> Counts:
        return mixtures.counts(np.concatenate(self._utterances), np.concatenate(self._alignments()))

    def _trained(self, mixtures: Mixtures, passes: int) -> Mixtures:
        for _ in range(passes):
            mixtures = mixtures.reestimated(self._counts(mixtures), self._floor)
            self._realign(mixtures)
            self._on_pass()
        return mixtures

    def _realign(self, mixtures: Mixtures) -> None:
        def densities(n: int) -> Frames:
            states, nodes = np.unique(self._states[n], return_inverse=True)
            return mixtures.densities(self._utterances[n], states)[0][:, nodes]

        def aligned(batch: list[int]) -> list[np.ndarray]:
            return align([self._graphs[n] for n in batch], list(map(densities, batch)))

        self._paths = [path for paths in self._pool.map(aligned, self._batches) for path in paths]

    def _unit_totals(self) -> dict[PhoneState, np.ndarray]:
        totals: dict[PhoneState, np.ndarray] = defaultdict(lambda: np.zeros(2 * len(self._floor) + 1))
        for graph, path, frames in zip(self._graphs, self._paths, self._utterances, strict=True):
            nodes, firsts = np.unique(path, return_index=True)  # a path never returns to a node
            for node, total in zip(nodes, np.add.reduceat(with_squares(frames), firsts), strict=True):
                totals[graph.units[node]] += total
        return dict(totals)

    def _mmi_trained(self, mixtures: Mixtures) -> Mixtures:
        transitions = mmi.state_bigram(self._alignments(), self._tying.states)
        batches = [[self._utterances[n] for n in batch] for batch in self._batches]
        for _ in range(_MMI_PASSES):
            rivals = self._pool.map(functools.partial(mmi.rival_totals, mixtures, transitions=transitions), batches)
            mixtures = mmi.updated(mixtures, self._counts(mixtures), Counts.of(np.sum(list(rivals), 0)), self._floor)
            self._on_pass()
        return mixtures

    def _adapted(self, mixtures: Mixtures) -> Mixtures:
        """Speaker-adaptive training: retrain the mixtures on each speaker's transformed frames.

        They then need not span the differences between people.
        """
        alignments, speakers = self._alignments(), [each.speaker for each in self._examples]

        def transform_for(speaker: str) -> np.ndarray:
            own = [n for n, each in enumerate(speakers) if each == speaker]
            frames, states = (np.concatenate([each[n] for n in own]) for each in (self._utterances, alignments))
            speech = ~np.isin(states, self._tying.trees[SILENCE])
            return fit_transform(mixtures, frames[speech], states[speech])

        names = sorted(set(speakers))
        transforms = dict(zip(names, self._pool.map(transform_for, names), strict=True))
        self._utterances = [transformed(each.frames, transforms[each.speaker]) for each in self._examples]
        return self._trained(mixtures, _ADAPTED_PASSES)
