"""A profile made ready to judge utterances."""

import copy
import math
from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from voicecontrol.decision import case_of, gather_evidence, is_toss_up, probability, required_confidence
from voicecontrol.engines import Engine, make_engine
from voicecontrol.engines.dtw import METRICS, Match, Metric
from voicecontrol.features import make_features
from voicecontrol.features.base import Features, Speech
from voicecontrol.profile import Profile, Take
from voicecontrol.result import Refusal, Result
from voicecontrol.settings import Settings
from voicecontrol.signal import Frames, Samples
from voicecontrol.starter import Starter
from voicecontrol.templates import Template, Templates
from voicecontrol.voiceprint import voiceprint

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
        self._starter = Starter(settings, self.templates.members) if settings.uses_starter else None
        self.commands = [*self.templates.members, *(self._starter.commands if self._starter else [])]
        usual_metric = self.templates.metric is METRICS.get(features.metric)
        self._family = getattr(features, "name", "") if usual_metric else "generic"
        self._engine = engine or make_engine(settings.engine)
        if self._engine and self.templates.members:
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
        own = self._judge_by_takes(samples, speech, early) if self.templates.members else None
        if own and (early or not self._starter or own.refusal is not Refusal.UNLIKE):
            return own
        if early or not self._starter:
            return Result(refusal=Refusal.UNLIKE, audio=samples)
        named = replace(self._starter.judge(self._for_starter(self._starter, samples, speech)), audio=samples)
        if named.refusal in (None, Refusal.EVERYDAY) and self._is_ignored(speech):
            named = replace(named, command=None, refusal=Refusal.IGNORED)
        return own if own and own.confidence >= named.confidence else named

    def comparison(self, command: str, samples: Samples, speech: Speech) -> tuple[Frames, Templates]:
        """The frames and the templates by which this command is judged."""
        if self._starter and command not in self.templates.members:
            book = self._starter.book
            return book.projected(self._for_starter(self._starter, samples, speech)).frames, book.templates
        return speech.frames, self.templates

    def _for_starter(self, starter: Starter, samples: Samples, speech: Speech) -> Speech:
        return speech if type(starter.features) is type(self.features) else starter.features.extract(samples)

    def _is_ignored(self, speech: Speech) -> bool:
        """Whether a sound to ignore, were it a command, would act. Its cost cannot be set against a synthetic one."""
        sounds = [replace(self.templates.all[index], command=str(index)) for index in self.templates.ignored]
        if not sounds:
            return False
        templates = Templates(sounds, self.templates.metric)
        match = templates.bank.match(speech.frames)
        costs = templates.command_costs(match)
        evidence = gather_evidence(templates, speech, match, costs, min(costs, key=costs.__getitem__))
        return probability(self._family, case_of(evidence), evidence) > 0.5

    def _judge_by_takes(self, samples: Samples, speech: Speech, early: bool) -> Result:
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

    def _objection(self, match: Match, costs: dict[str, float], best: str, confidence: float) -> Refusal | None:
        if match.costs[self.templates.ignored].min(initial=np.inf) < match.costs[self.templates.members[best]].min():
            return Refusal.IGNORED
        if confidence < required_confidence(self.settings, best):
            return Refusal.UNLIKE
        if is_toss_up(costs, best):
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
