"""Keeping a `TakeMatcher` in step with a profile."""

import copy
from dataclasses import replace

from voicecontrol.engines import Engine
from voicecontrol.engines.dtw import Metric
from voicecontrol.features import make_features
from voicecontrol.features.base import Features
from voicecontrol.matching.take_cache import TakeCache
from voicecontrol.matching.takes import TakeMatcher, analysed
from voicecontrol.matching.templates import Template
from voicecontrol.profiles.profile import Profile, Take
from voicecontrol.settings import Settings

_STORED_TOGETHER = 50  # a first start that is cut short keeps most of its work


class TakeLoader:
    """Builds a `TakeMatcher` for a profile's current takes and settings, and analyses each take only once.

    With the library's own features, the analyses are also cached on disk from one start to the next.
    """

    def __init__(
        self, profile: Profile, features: Features | None, metric: Metric | None, engine: Engine | None
    ) -> None:
        self._profile, self._features, self._metric, self._engine = profile, features, metric, engine
        self._matcher: TakeMatcher | None = None
        self._takes: list[Take] = []
        self._templates: dict[str, Template] = {}

    def current(self) -> TakeMatcher:
        settings, takes, former = self._profile.settings(), self._profile.takes(), self._matcher
        if former and (settings, takes) == (former.settings, self._takes):
            return former
        cache = None if self._features else TakeCache(self._profile.cache, settings)
        if former and former.settings.analysis == settings.analysis:
            features, known = former.features, self._templates
        else:
            features, known = self._features or make_features(settings), cache.load(takes) if cache else {}
        new = [take for take in takes if take.id not in known]
        for start in range(0, len(new), _STORED_TOGETHER):
            batch = self._analyse(new[start : start + _STORED_TOGETHER], features, settings)
            known |= batch
            if cache:
                cache.store(batch)
        templates = {take.id: known[take.id] for take in takes if take.id in known}
        self._matcher = TakeMatcher(settings, features, list(templates.values()), self._metric, copy.copy(self._engine))
        self._matcher.templates.build_on(former.templates if former else None)
        self._takes, self._templates = takes, templates
        return self._matcher

    def recorded(self) -> TakeMatcher:
        """A matcher without the takes that commands have learned. It uses DTW, which needs no training."""
        whole = self.current()
        kept = [take.id for take in self._takes if not (take.learned and take.command)]
        templates = [self._templates[each] for each in kept if each in self._templates]
        matcher = TakeMatcher(replace(whole.settings, engine="dtw"), whole.features, templates, self._metric)
        matcher.templates.build_on(whole.templates)
        return matcher

    def _analyse(self, takes: list[Take], features: Features, settings: Settings) -> dict[str, Template]:
        return {
            take.id: analysed(take.command, samples, features, settings)
            for take in takes
            if (samples := self._profile.audio(take)) is not None
        }
