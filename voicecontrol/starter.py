"""Commands that answer to their names before any take exists, through templates of synthetic speech."""

import functools
import math
from collections.abc import Collection, Mapping
from contextlib import suppress
from dataclasses import replace
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np

from voicecontrol.decision import gather_evidence, is_toss_up, required_confidence
from voicecontrol.engines.dtw import METRICS
from voicecontrol.errors import VoiceControlError
from voicecontrol.features import make_features
from voicecontrol.features.base import Features, Speech
from voicecontrol.result import Refusal, Result
from voicecontrol.settings import Settings
from voicecontrol.templates import Template, Templates

_PACKAGE = Path(__file__).parent
FOLDER = (_PACKAGE if (_PACKAGE / "assets").is_dir() else _PACKAGE.parent) / "assets" / "starter"
_RIVAL_WEIGHT = 0.3
_DECOY_LEAD = 0.96  # an everyday word that costs less than this share of the best command was what was said
_LOGITS_PER_CLOSENESS = 15


class Heard(NamedTuple):
    ranking: tuple[tuple[str, float], ...]
    closeness: float


class Phrasebook:
    """The templates of one file. Those of everyday words are no commands: they only compete."""

    def __init__(self, stored: Mapping[str, Any]) -> None:
        self.ids: dict[str, str] = dict(stored["commands"].tolist())
        """For each name, in small letters."""
        self.homophones: list[str] = stored["homophones"].tolist()
        self.threshold = float(stored["threshold"])
        self._projection = stored["projection"].astype(np.float32)
        pieces = np.split(stored["frames"].astype(np.float32), stored["lengths"].cumsum()[:-1])
        labelled = zip(stored["labels"].tolist(), pieces, strict=True)
        self.templates = Templates([Template(label, Speech(each, 0, 0)) for label, each in labelled], METRICS["cosine"])

    def projected(self, speech: Speech) -> Speech:
        return replace(speech, frames=speech.frames @ self._projection)

    def hear(self, speech: Speech) -> Heard:
        speech = self.projected(speech)
        match = self.templates.bank.match(speech.frames)
        costs = self.templates.command_costs(match)
        ranking = sorted(((command, costs[command]) for command in self.ids.values()), key=lambda entry: entry[1])
        evidence = gather_evidence(self.templates, speech, match, costs, ranking[0][0])
        outdone = min(costs.values()) < _DECOY_LEAD * ranking[0][1]
        return Heard(tuple(ranking), 0 if outdone else _RIVAL_WEIGHT * evidence["rival"] - evidence["cost"])


@functools.cache
def _phrasebook(family: str) -> Phrasebook:
    with np.load(FOLDER / f"en-{family}.npz") as stored:
        return Phrasebook(stored)


def _best_features(settings: Settings) -> Features:
    """Whisper's encoder bridges voices better, so it is used if it is on this computer."""
    if settings.starter == "en":
        with suppress(VoiceControlError):
            return make_features(replace(settings, features="neural"))
    return make_features(replace(settings, features="robust"))


class Starter:
    """The name of a command that is `taught` no longer acts. It still competes, or "undo" would become Redo."""

    def __init__(self, settings: Settings, taught: Collection[str] = ()) -> None:
        self._settings, self._taught = settings, taught
        self.features = _best_features(settings)
        self.book = _phrasebook(getattr(self.features, "name", ""))
        self.commands = [command for command in self.book.ids.values() if command not in taught]

    def judge(self, speech: Speech) -> Result:
        ranking, closeness = self.book.hear(speech)
        offered = tuple(entry for entry in ranking if entry[0] not in self._taught)
        best, cost = ranking[0]
        if best in self._taught:
            return Result(best=best, refusal=Refusal.UNLIKE, cost=cost, ranking=ranking)
        confidence = 0.5 + 0.5 * math.tanh(_LOGITS_PER_CLOSENESS * (closeness - self.book.threshold) / 2)
        refusal = None
        if confidence < required_confidence(self._settings, best):
            refusal = Refusal.UNLIKE
        elif is_toss_up(dict(ranking), best):
            refusal = Refusal.AMBIGUOUS
        elif best in self.book.homophones:  # "for" and "to" are said in passing far more often than 4 and 2 are meant
            refusal = Refusal.EVERYDAY
        return Result(None if refusal else best, best, confidence, cost, refusal, offered)
