"""The matcher that compares an utterance with the user's own takes."""

import math
from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from voicecontrol.engines import Engine, make_engine
from voicecontrol.engines.dtw import METRICS, Match, Metric
from voicecontrol.features.base import Features, Speech
from voicecontrol.matching.matcher import Sound
from voicecontrol.matching.second_look import SecondLook
from voicecontrol.matching.templates import Template, Templates
from voicecontrol.matching.verifier import case_of, gather_evidence, is_toss_up, probability, required_confidence
from voicecontrol.matching.voiceprint import voiceprint
from voicecontrol.result import Origin, Refusal, Result
from voicecontrol.segment.segmenter import Gap
from voicecontrol.settings import Settings
from voicecontrol.signal import Samples

_BEGINNING_LEAD = 0.13  # of the cost by chance
_CLEAR = {Gap.BRIEF: 0.9, Gap.SHORT: 0.8}  # the confidence at which a command need not wait out the whole pause


class TakeMatcher:
    """Matches utterances with a profile's takes. It is immutable, so any thread may use it.

    A changed profile gets a new matcher.
    """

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
        if self._engine and self.templates.members:
            self._engine.train(
                {
                    command: [self.templates.frames(i) for i in found]
                    for command, found in self.templates.members.items()
                }
            )

    def prepare(self) -> None:
        """Do nothing, as the takes were analysed before the matcher was made."""

    def is_ignored(self, sound: Sound) -> bool:
        """Whether the sound matches one of the takes of sounds to ignore.

        They are judged as if they were commands, because a DTW cost cannot be compared with a written phrase's cost.
        """
        sounds = [replace(self.templates.all[index], command=str(index)) for index in self.templates.ignored]
        if not sounds:
            return False
        return self.closest(sound.speech(self.features), Templates(sounds, self.templates.metric))[1] > 0.5

    def closest(self, speech: Speech, templates: Templates) -> tuple[str, float]:
        """The closest command among the given `templates`, rather than the profile's, and the confidence in it."""
        match = templates.bank.match(speech.frames)
        costs = templates.command_costs(match)
        best = min(costs, key=costs.__getitem__)
        evidence = gather_evidence(templates, speech, match, costs, best)
        if self._family == "robust":
            evidence |= SecondLook(templates, speech, match, costs, best).evidence(evidence)
        return best, probability(self._family, case_of(evidence), evidence)

    def is_owner(self, sound: Sound) -> bool:
        """Text-independent speaker verification: whether the sound is in the voice of the takes."""
        owner = self.templates.owner
        return bool(owner and probability("voice", "any_words", owner.likeness(voiceprint(sound.samples))) >= 0.5)

    def match(self, sound: Sound, *, early: Gap | None = None) -> Result:
        """Find the closest command, and accept or refuse it.

        At an `early` gap the phrase may not be over, so it is refused unless it is clearly complete.
        """
        if not self.commands:
            return Result(refusal=Refusal.NO_COMMANDS)
        speech = sound.speech(self.features)
        match = self.templates.bank.match(speech.frames)
        dtw_costs = self.templates.command_costs(match)
        ranking = self._ranking(speech, match, dtw_costs)
        best, close_costs = ranking[0][0], dtw_costs
        look = None
        if self._family == "robust":
            by_dtw = not self._engine and self.settings.vote <= 1
            look = SecondLook(self.templates, speech, match, dtw_costs, None if by_dtw else best)
            best, close_costs = look.best, look.costs
            ranking = tuple(sorted(ranking, key=lambda entry: entry[0] != best))
        evidence = gather_evidence(self.templates, speech, match, dtw_costs, best)
        evidence |= look.evidence(evidence) if look else {}
        confidence = probability(self._family, case_of(evidence), evidence)
        refusal = self._objection(match, close_costs, best, confidence)
        if not refusal and (owner := self.templates.owner):
            of_voice = owner.evidence(voiceprint(sound.samples), best, evidence)
            if probability(self._family, "same_voice", of_voice) < 0.5:
                refusal = Refusal.OTHER_VOICE
        if early and not (confidence > _CLEAR[early] and self._is_complete(match, best, math.exp(evidence["chance"]))):
            refusal = Refusal.UNLIKE
        return Result(None if refusal else best, best, confidence, ranking[0][1], refusal, ranking, origin=Origin.TAKES)

    def _ranking(self, speech: Speech, match: Match, dtw_costs: dict[str, float]) -> tuple[tuple[str, float], ...]:
        costs = self._engine.costs(speech.frames) if self._engine else dtw_costs
        voting = self.settings.vote > 1 and not self._engine
        votes = self.templates.votes(match, self.settings.vote) if voting else {}
        return tuple(sorted(costs.items(), key=lambda entry: (-votes.get(entry[0], 0), entry[1])))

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


def analysed(command: str | None, samples: Samples, features: Features, settings: Settings) -> Template:
    return Template(command, features.extract(samples), voiceprint(samples) if settings.only_my_voice else None)
