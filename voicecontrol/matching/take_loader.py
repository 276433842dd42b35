"""Keeping a `TakeMatcher` in step with a profile."""

import copy

from voicecontrol.engines import Engine
from voicecontrol.engines.dtw import Metric
from voicecontrol.features import make_features
from voicecontrol.features.base import Features
from voicecontrol.matching.takes import TakeMatcher, analysed
from voicecontrol.matching.templates import Template
from voicecontrol.profiles.profile import Profile, Take
from voicecontrol.settings import Settings


class TakeLoader:
    """It analyses each take only once."""

    def __init__(
        self, profile: Profile, features: Features | None, metric: Metric | None, engine: Engine | None
    ) -> None:
        self._profile, self._features, self._metric, self._engine = profile, features, metric, engine
        self._matcher: TakeMatcher | None = None
        self._takes: list[Take] = []
        self._templates: dict[Take, Template] = {}

    def current(self) -> TakeMatcher:
        settings, takes, former = self._profile.settings(), self._profile.takes(), self._matcher
        if former and (settings, takes) == (former.settings, self._takes):
            return former
        if former and former.settings.analysis == settings.analysis:
            features, known = former.features, self._templates
        else:
            features, known = self._features or make_features(settings), {}
        templates = {
            take: template for take in takes if (template := known.get(take) or self._analyse(take, features, settings))
        }
        self._matcher = TakeMatcher(settings, features, list(templates.values()), self._metric, copy.copy(self._engine))
        self._takes, self._templates = takes, templates
        return self._matcher

    def _analyse(self, take: Take, features: Features, settings: Settings) -> Template | None:
        samples = self._profile.audio(take)
        return None if samples is None else analysed(take.command, samples, features, settings)
