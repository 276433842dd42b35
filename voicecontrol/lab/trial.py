"""Runs one trial: one split of a corpus under one row of settings. A trial is one job for a worker process."""

import time
import zlib
from collections import Counter, defaultdict
from collections.abc import Sequence
from dataclasses import dataclass, field
from itertools import chain
from pathlib import Path
from typing import NamedTuple, TypeVar

import numpy as np

from voicecontrol.audio.files import read_audio
from voicecontrol.errors import AudioError
from voicecontrol.features import make_features
from voicecontrol.lab import mixing
from voicecontrol.lab.corpus import LONGEST_RECORDING_SECONDS, CorpusClip, recordings_under
from voicecontrol.lab.protocols import Split
from voicecontrol.lab.scoring import aligned_counts
from voicecontrol.matching.arbiter import Arbiter
from voicecontrol.matching.matcher import Sound, WrittenPhrases, starter_phrases
from voicecontrol.matching.near_misses import vouches_for
from voicecontrol.matching.takes import TakeMatcher, analysed
from voicecontrol.matching.templates import Template
from voicecontrol.number_names import in_words
from voicecontrol.profiles.lessons import MOST_PER_COMMAND
from voicecontrol.result import Refusal, Result
from voicecontrol.segment.recordings import check_take, isolate
from voicecontrol.settings import Settings
from voicecontrol.signal import RATE, Samples
from voicecontrol.stream.commands import CommandSpotter
from voicecontrol.stream.events import results_of
from voicecontrol.stream.retries import Retries
from voicecontrol.vocabulary import Vocabulary, match_key

T = TypeVar("T")
_UNKNOWN_SHARE = 0.25
_MOST_OTHERS = 80  # recordings for each split


@dataclass(frozen=True)
class Conditions:
    """What all rows of an experiment have in common. The lab's README.md explains each."""

    seed: int = 0
    noise: Path | None = None
    laptop: bool = False
    corrections: int = 0
    confirmations: int = 0
    wrong_lessons: int = 0
    commands: int | None = None
    stream: bool = False
    breath: int = 1
    others: Path | None = None
    twice: bool = False


class TrialOutcome(NamedTuple):
    """How one test clip was judged."""

    word: str
    best: str | None
    command: str | None
    confidence: float
    """The confidence in `best`, or 0 if no sensitivity would have made the clip act."""
    extraction_seconds: float
    recognition_seconds: float
    near_miss: bool = False
    within_two: str | None = None
    """The command that ran, if the word was said once more after a refusal."""
    on_both: bool = False
    """Whether `within_two` ran only on the evidence of both tries together."""


@dataclass
class Findings:
    known: list[TrialOutcome] = field(default_factory=list)
    unknown: list[TrialOutcome] = field(default_factory=list)
    """The outcomes of words that were left out of the profile, which should not act."""
    counts: Counter[str] = field(default_factory=Counter)
    delays: list[float] = field(default_factory=list)
    problems: list[str] = field(default_factory=list)

    def add(self, other: "Findings") -> None:
        self.known += other.known
        self.unknown += other.unknown
        self.counts.update(other.counts)
        self.delays += other.delays
        self.problems += other.problems


def _by_word(said: Sequence[tuple[str, T]]) -> dict[str, list[T]]:
    by_word = defaultdict(list)
    for word, each in said:
        by_word[word].append(each)
    return by_word


def _with_second_tries(arbiter: Arbiter, tries: list[tuple[TrialOutcome, Result]]) -> list[TrialOutcome]:
    """The outcomes of one word's clips, with what a second try would have done.

    The second try of each clip is the next clip, and that of the last is the first.
    """
    outcomes = []
    for (outcome, first), (_, second) in zip(tries, tries[1:] + tries[:1], strict=True):
        retries = Retries(lambda: arbiter.takes)
        command = retries.follow(first).command or retries.follow(second).command
        outcomes.append(
            outcome._replace(within_two=command, on_both=bool(command) and not (first.command or second.command))
        )
    return outcomes


class Trial:
    def __init__(self, split: Split, settings: Settings, snr: float | None, conditions: Conditions) -> None:
        self._split, self._settings, self._snr, self._conditions = split, settings, snr, conditions
        self._features = make_features(settings)
        self._findings = Findings()
        self._phrases = WrittenPhrases(built_in=starter_phrases() if settings.starter != "none" else ())
        self._named = {match_key(phrase.words): phrase.command for phrase in self._phrases.all}

    def _rng(self, purpose: str) -> np.random.Generator:
        """A random generator that is the same for every row, and wherever the corpus lies."""
        return np.random.default_rng([self._conditions.seed, zlib.crc32(f"{self._split.name} {purpose}".encode())])

    def run(self) -> Findings:
        conditions, rng = self._conditions, self._rng("room")
        said = [
            (word, mixing.through_a_laptop(samples, rng) if conditions.laptop else samples)
            for word, samples in self._read(self._split.tested, cut=False)
        ]
        takes = [self._template(word, phrase) for word, phrase in self._read(self._split.enrolled, cut=True)]
        words = self._rng("words").permutation(sorted({self._label(clip) for clip in self._split.enrolled})).tolist()
        kept = words[: conditions.commands or max(1, round(len(words) * (1 - _UNKNOWN_SHARE)))]
        if conditions.corrections:
            takes, said = self._corrected(takes, said)
        if conditions.confirmations:
            lessons, said = self._confirmed([take for take in takes if take.command in kept], said)
            takes += lessons
        thinned = self._arbiter([take for take in takes if take.command in kept])
        arbiter = thinned if conditions.commands or conditions.stream else self._arbiter(takes)
        self._findings.known = self._judge(arbiter, [each for each in said if each[0] in arbiter.commands])
        self._findings.unknown = self._judge(thinned, [each for each in said if each[0] not in thinned.commands])
        level = float(np.median([mixing.rms(samples) for _, samples in said] or [0.05]))
        if conditions.stream:
            self._score_stream(thinned, said, level)
        if conditions.others:
            self._score_others(thinned, conditions.others, level)
        return self._findings

    def _label(self, clip: CorpusClip) -> str:
        """The command that a clip should give. With the built-in phrases, "seven" or "7" gives the one of that name."""
        return self._named.get(match_key(in_words(clip.word, "en")), clip.word)

    def _read(self, clips: Sequence[CorpusClip], *, cut: bool) -> list[tuple[str, Samples]]:
        sounds = []
        for clip in clips:
            try:
                samples = clip.samples()
                if not len(samples):
                    raise AudioError("The recording is empty.")
                sounds.append((self._label(clip), check_take(samples, self._settings).samples if cut else samples))
            except AudioError as error:
                self._findings.problems.append(f"left out: {clip.name}: {error}")
        return sounds

    def _template(self, word: str, phrase: Samples) -> Template:
        return analysed(word, phrase, self._features, self._settings)

    def _arbiter(self, takes: Sequence[Template]) -> Arbiter:
        return Arbiter(TakeMatcher(self._settings, self._features, takes), self._phrases, Vocabulary())

    def _corrected(
        self, takes: list[Template], said: list[tuple[str, Samples]]
    ) -> tuple[list[Template], list[tuple[str, Samples]]]:
        """Simulate corrections, and return the takes and the clips that are left to score.

        The first few clips of each word are not scored. Those that are not obeyed become takes, as Not That makes them.
        """
        by_word = _by_word(said)
        count, arbiter = min(self._conditions.corrections, MOST_PER_COMMAND), self._arbiter(takes)
        for word, sounds in by_word.items():
            for phrase in (isolate(samples, self._settings) for samples in sounds[:count]):
                if phrase is not None and arbiter.decide(Sound(phrase)).command != word:
                    arbiter = self._arbiter(takes := [*takes, self._template(word, phrase)])
        return takes, [(word, samples) for word, sounds in by_word.items() for samples in sounds[count:]]

    def _confirmed(
        self, takes: list[Template], said: list[tuple[str, Samples]]
    ) -> tuple[list[Template], list[tuple[str, Samples]]]:
        """Simulate confirming the near misses among each word's first few clips.

        Returns the takes that were learned, and the clips that are left to score.
        """
        count, mistakes, rng = self._conditions.confirmations, self._conditions.wrong_lessons, self._rng("lessons")
        by_word, arbiter = _by_word(said), self._arbiter(takes)
        recorded, learned = arbiter.takes, defaultdict[str, list[Template]](list)
        for word, samples in ((word, samples) for word, sounds in by_word.items() for samples in sounds[:count]):
            if (phrase := self._heard(samples, rng)) is None:
                continue
            result = arbiter.decide(sound := Sound(phrase))
            if not (result.near_miss and (command := result.best)) or (command != word and not mistakes):
                continue
            if vouches_for(recorded, sound, command):
                mistakes -= command != word
                learned[command] = [*learned[command], self._template(command, phrase)][-MOST_PER_COMMAND:]
                arbiter = self._arbiter([*takes, *chain(*learned.values())])
                self._findings.counts["lessons"] += 1
        later = [(word, samples) for word, sounds in by_word.items() for samples in sounds[count:]]
        return list(chain(*learned.values())), later

    def _heard(self, samples: Samples, rng: np.random.Generator) -> Samples | None:
        return isolate(self._noisy(samples, mixing.rms(samples), rng), self._settings)

    def _noisy(self, samples: Samples, level: float, rng: np.random.Generator) -> Samples:
        if self._snr is None:
            return samples
        return mixing.with_noise(samples, mixing.noise(len(samples), self._conditions.noise, rng), level, self._snr)

    def _judge(self, arbiter: Arbiter, said: Sequence[tuple[str, Samples]]) -> list[TrialOutcome]:
        rng = self._rng("noise")
        by_word = _by_word([(word, self._try(arbiter, word, self._heard(samples, rng))) for word, samples in said])
        return [outcome for tries in by_word.values() for outcome in _with_second_tries(arbiter, tries)]

    def _try(self, arbiter: Arbiter, word: str, phrase: Samples | None) -> tuple[TrialOutcome, Result]:
        if phrase is None:
            return TrialOutcome(word, None, None, 0, 0, 0), Result(refusal=Refusal.SILENCE)
        began = time.perf_counter()
        sound = Sound(phrase)
        sound.speech(self._features)
        extracted = time.perf_counter()
        result = arbiter.decide(sound)
        confidence = result.confidence if result.refusal in (None, Refusal.UNLIKE) else 0
        times = extracted - began, time.perf_counter() - extracted
        return TrialOutcome(word, result.best, result.command, confidence, *times, result.near_miss), result

    def _listen(self, arbiter: Arbiter, phrases: Sequence[Samples], level: float) -> tuple[list[Result], float]:
        """The commands that are obeyed in a stream of these phrases, and the stream's length in seconds."""
        rng, spotter = self._rng("stream"), CommandSpotter(lambda: arbiter)
        stream = self._noisy(mixing.with_pauses(phrases, level, rng), level, rng)
        results = map(Retries(lambda: arbiter.takes).follow, results_of(spotter.push(stream) + spotter.finish()))
        return [result for result in results if result.command], len(stream) / RATE

    def _score_stream(self, arbiter: Arbiter, said: list[tuple[str, Samples]], level: float) -> None:
        said, breath = [said[index] for index in self._rng("order").permutation(len(said))], self._conditions.breath
        phrases = [samples for _, samples in said]
        if breath > 1:
            said = [each for each in said if each[0] in arbiter.commands]
            trimmed = [mixing.faded(mixing.spoken_part(samples)) for _, samples in said]
            phrases = [np.concatenate(trimmed[start : start + breath]) for start in range(0, len(said), breath)]
        obeyed, _ = self._listen(arbiter, phrases, level)
        expected = [word for word, _ in said if word in arbiter.commands]
        self._findings.counts.update(aligned_counts(expected, [result.command or "" for result in obeyed]))
        self._findings.delays = [result.decided - result.end for result in obeyed] if breath == 1 else []

    def _score_others(self, arbiter: Arbiter, folder: Path, level: float) -> None:
        files = list(recordings_under(folder))
        chosen = self._rng("others").permutation(len(files))[:_MOST_OTHERS]
        sounds = [
            read_audio(files[index], LONGEST_RECORDING_SECONDS) for index in chosen.repeat(1 + self._conditions.twice)
        ]
        obeyed, seconds = self._listen(arbiter, [sound * (level / mixing.rms(sound)) for sound in sounds], level)
        self._findings.counts.update(false_actions=len(obeyed), idle_seconds=round(seconds))
