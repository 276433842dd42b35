"""The matcher that needs no download: templates of synthetic speech, for a frozen list of English phrases."""

import functools
import math
from collections.abc import Collection, Mapping, Sequence
from dataclasses import replace
from importlib import resources
from typing import Any, NamedTuple

import numpy as np

from voicecontrol.engines.dtw import METRICS
from voicecontrol.features.base import Speech
from voicecontrol.features.robust import RobustFeatures
from voicecontrol.matching.matcher import Sound, WrittenPhrases
from voicecontrol.matching.templates import Template, Templates
from voicecontrol.matching.verifier import gather_evidence, is_toss_up, required_confidence
from voicecontrol.result import Refusal, Result
from voicecontrol.settings import Settings
from voicecontrol.vocabulary import Phrase, match_key

FILE = resources.files("voicecontrol") / "weights" / "en-light.npz"
_RIVAL_WEIGHT = 0.3
_DECOY_LEAD = 0.96  # an everyday word that costs less than this share of the best phrase was what was said
_LOGITS_PER_CLOSENESS = 15


class RankedPhrases(NamedTuple):
    """The phrases ranked by their cost for one utterance, and a score for how closely the first one matches."""

    ranking: tuple[tuple[str, float], ...]
    closeness: float


class SyntheticTemplates:
    """The shipped templates of synthetic speech, by their words. Those of everyday words are decoys that never act."""

    def __init__(self, stored: Mapping[str, Any]) -> None:
        self.phrases: list[str] = stored["phrases"].tolist()
        self.homophones: list[str] = stored["homophones"].tolist()
        self.threshold = float(stored["threshold"])
        self._projection = stored["projection"].astype(np.float32)
        pieces = np.split(stored["frames"].astype(np.float32), stored["lengths"].cumsum()[:-1])
        labelled = zip(stored["labels"].tolist(), pieces, strict=True)
        self.templates = Templates([Template(label, Speech(each, 0, 0)) for label, each in labelled], METRICS["cosine"])

    def projected(self, speech: Speech) -> Speech:
        return replace(speech, frames=speech.frames @ self._projection)

    def hear(self, speech: Speech) -> RankedPhrases:
        speech = self.projected(speech)
        match = self.templates.bank.match(speech.frames)
        costs = self.templates.command_costs(match)
        ranking = sorted(((words, costs[words]) for words in self.phrases), key=lambda entry: entry[1])
        evidence = gather_evidence(self.templates, speech, match, costs, ranking[0][0])
        outdone = min(costs.values()) < _DECOY_LEAD * ranking[0][1]
        return RankedPhrases(tuple(ranking), 0 if outdone else _RIVAL_WEIGHT * evidence["rival"] - evidence["cost"])


@functools.cache
def phrasebook() -> SyntheticTemplates:
    with FILE.open("rb") as file, np.load(file) as stored:
        return SyntheticTemplates(stored)


@functools.lru_cache(maxsize=4)
def _meanings(phrases: Sequence[Phrase]) -> dict[str, Phrase]:
    """Map the words of each template to the phrase that has those words, if there is one among `phrases`."""
    by_letters = {match_key(phrase.words): phrase for phrase in reversed(phrases)}
    return {words: by_letters[match_key(words)] for words in phrasebook().phrases if match_key(words) in by_letters}


class SyntheticMatcher:
    """Matches an utterance with the synthetic templates.

    The phrase of a command that the user has `recorded` does not act. It still competes, or "undo" would become Redo.
    """

    def __init__(self, settings: Settings, phrases: WrittenPhrases, recorded: Collection[str]) -> None:
        self._settings, self._phrases = settings, phrases
        self.meanings = {words: each for words, each in _meanings(phrases.all).items() if each.command not in recorded}
        self.commands = [phrase.command for phrase in self.meanings.values()]

    def prepare(self) -> None:
        """There is nothing slow to load."""

    def match(self, sound: Sound) -> Result:
        ranking, closeness = phrasebook().hear(sound.speech(RobustFeatures()))
        offered = tuple((self.meanings[words].command, cost) for words, cost in ranking if words in self.meanings)
        words, cost = ranking[0]
        if words not in self.meanings:
            return Result(refusal=Refusal.UNLIKE, ranking=offered)
        best, origin = self.meanings[words].command, self._phrases.origin_of(self.meanings[words])
        confidence = 0.5 + 0.5 * math.tanh(_LOGITS_PER_CLOSENESS * (closeness - phrasebook().threshold) / 2)
        refusal = None
        if confidence < required_confidence(self._settings, best):
            refusal = Refusal.UNLIKE
        elif is_toss_up(dict(ranking), words):
            refusal = Refusal.AMBIGUOUS
        elif words in phrasebook().homophones:  # "for" and "to" are said in passing far more often than 4 and 2
            refusal = Refusal.EVERYDAY
        return Result(None if refusal else best, best, confidence, cost, refusal, offered, origin=origin)
