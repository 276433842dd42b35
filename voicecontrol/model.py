"""A profile made ready to judge utterances."""

import copy
import math
from collections.abc import Sequence

import numpy as np

from voicecontrol.decision import case_of, gather_evidence, probability, required_confidence
from voicecontrol.engines import Engine, make_engine
from voicecontrol.engines.dtw import METRICS, Match, Metric
from voicecontrol.features import make_features
from voicecontrol.features.base import Features, Speech
from voicecontrol.profile import Profile, Take
from voicecontrol.result import Refusal, Result
from voicecontrol.settings import Settings
from voicecontrol.signal import Samples
from voicecontrol.templates import Template, Templates
from voicecontrol.voiceprint import voiceprint

_LEAST_LEAD = 1.04  # a rival within this ratio of the best cost makes it a toss-up
_BEGINNING_LEAD = 0.13  # of the cost by chance
_CLEAR = 0.8  # the confidence at which a command need not wait out the whole pause


class Model:
    """It never changes: a changed profile gets a new one, so any thread may use it."""

    def __init__(
        self,
        settings: Settings,
        features: Features,
        templates: Sequence[Template],
        metric: Metric | None = None,
        engine: Engine | None = None,
    ) -> None:
        self.settings, self.features = settings, features
        metric_name = features.metric if settings.metric == "auto" else settings.metric
        self.templates = Templates(templates, metric or METRICS[metric_name])
        self.commands = list(self.templates.members)
        usual_metric = self.templates.metric is METRICS.get(features.metric)
        self._family = getattr(features, "name", "") if usual_metric else "generic"
        self._engine = engine or make_engine(settings.engine)
        if self._engine and self.commands:
            self._engine.train(
                {
                    command: [self.templates.frames(i) for i in found]
                    for command, found in self.templates.members.items()
                }
            )

    def judge(self, samples: Samples, speech: Speech | None = None, *, early: bool = False) -> Result:
        """`early` is for a phrase that may not be over: it is refused unless it is clearly complete."""
        if not self.commands:
            return Result(refusal=Refusal.NO_COMMANDS, audio=samples)
        speech = speech or self.features.extract(samples)
        match = self.templates.bank.match(speech.frames)
        dtw_costs = self.templates.command_costs(match)
        costs = self._engine.costs(speech.frames) if self._engine else dtw_costs
        voting = self.settings.vote > 1 and not self._engine
        votes = self.templates.votes(match, self.settings.vote) if voting else {}
        ranking = tuple(sorted(costs.items(), key=lambda entry: (-votes.get(entry[0], 0), entry[1])))
        best, cost = ranking[0]
        evidence = gather_evidence(self.templates, speech, match, dtw_costs, best)
        confidence = probability(self._family, case_of(evidence), evidence)
        refusal = self._objection(match, dtw_costs, best, confidence)
        if not refusal and (owner := self.templates.owner):
            of_voice = owner.evidence(voiceprint(samples), best, evidence)
            if probability(self._family, "same_voice", of_voice) < 0.5:
                refusal = Refusal.OTHER_VOICE
        if early and not (confidence > _CLEAR and self._is_complete(match, best, math.exp(evidence["chance"]))):
            refusal = Refusal.UNLIKE
        return Result(None if refusal else best, best, confidence, cost, refusal, ranking, audio=samples)

    def templates_of(self, command: str) -> Templates:
        return self.templates

    def _objection(self, match: Match, costs: dict[str, float], best: str, confidence: float) -> Refusal | None:
        if match.costs[self.templates.ignored].min(initial=np.inf) < match.costs[self.templates.members[best]].min():
            return Refusal.IGNORED
        if confidence < required_confidence(self.settings, best):
            return Refusal.UNLIKE
        if any(cost <= costs[best] * _LEAST_LEAD for command, cost in costs.items() if command != best):
            return Refusal.AMBIGUOUS
        return None

    def _is_complete(self, match: Match, best: str, chance: float) -> bool:
        """Whether no longer command, such as "find and replace" after "find", begins as this utterance does."""
        own = self.templates.members[best]
        return bool(
            np.delete(match.beginning_costs, own).min(initial=np.inf)
            > match.costs[own].min() + chance * _BEGINNING_LEAD
        )


class ModelBuilder:
    """Keeps a model in step with a profile, analysing each take only once."""

    def __init__(
        self, profile: Profile, features: Features | None, metric: Metric | None, engine: Engine | None
    ) -> None:
        self._profile, self._features, self._metric, self._engine = profile, features, metric, engine
        self._model: Model | None = None
        self._takes: list[Take] = []
        self._templates: dict[Take, Template] = {}

    def current(self) -> Model:
        settings, takes, former = self._profile.settings(), self._profile.takes(), self._model
        if former and (settings, takes) == (former.settings, self._takes):
            return former
        if former and former.settings.analysis == settings.analysis:
            features, known = former.features, self._templates
        else:
            features, known = self._features or make_features(settings), {}
        templates = {
            take: template for take in takes if (template := known.get(take) or self._analyse(take, features, settings))
        }
        self._model = Model(settings, features, list(templates.values()), self._metric, copy.copy(self._engine))
        self._takes, self._templates = takes, templates
        return self._model

    def _analyse(self, take: Take, features: Features, settings: Settings) -> Template | None:
        samples = self._profile.audio(take)
        return None if samples is None else analysed(take.command, samples, features, settings)


def analysed(command: str | None, samples: Samples, features: Features, settings: Settings) -> Template:
    return Template(command, features.extract(samples), voiceprint(samples) if settings.only_my_voice else None)
