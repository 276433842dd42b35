"""Fit the weights that decide whether a take of the `robust` features was matched.

python -m training.takes KEYBOARDS WORDS... [--others FOLDER...]

Each folder of WORDS holds <speaker>/<word>/<take>. The report is on speakers and words left out, and then on each
whole folder left out, which is another language or kind of microphone.
"""

import argparse
import functools
import zlib
from collections.abc import Iterator
from concurrent.futures import ProcessPoolExecutor
from pathlib import Path
from typing import NamedTuple

import numpy as np
import scipy.signal
from numpy.random import Generator

from training import rooms
from training.trials import Phrase, as_take, joined, shuffled
from training.verifier import accepts, fit, store
from voicecontrol.audio.files import audio_files, read_audio
from voicecontrol.engines.dtw import METRICS
from voicecontrol.features.base import Speech
from voicecontrol.features.robust import RobustFeatures
from voicecontrol.matching.second_look import SecondLook
from voicecontrol.matching.templates import Template, Templates
from voicecontrol.matching.verifier import case_of, gather_evidence, is_toss_up
from voicecontrol.segment.segmenter import Segmenter, utterances_in
from voicecontrol.signal import RATE, Samples, step_power

FALSE_SHARE = {"several_takes": 0.017, "one_take": 0.02}  # of words that were never taught, over all conditions
CONDITIONS = ("quiet", "typing", "machine", "narrow")
_TESTED = 4  # the last takes of each word, which are not taught
_PROFILES_OF_A_SIZE = 12
_FOLDS = 3


class Trial(NamedTuple):
    evidence: dict[str, float]
    right: bool
    toss_up: bool
    taught: bool
    corpus: str
    profile: str
    condition: str
    speaker: str
    words: Phrase


def _heard(sound: Samples, condition: str, keyboard: list[Samples], rng: Generator) -> Speech | None:
    level, room = np.sqrt(step_power(sound).max()) / 2.4, np.pad(sound, RATE // 2)
    if condition == "narrow":
        band = [rng.uniform(200, 400), rng.uniform(3200, 4500)]
        room = scipy.signal.sosfilt(scipy.signal.butter(rng.integers(2, 7), band, "band", fs=RATE, output="sos"), room)
    room = room + rooms.machine(len(room), rng) * level * 10 ** rng.uniform(-2.3, -1.6)
    if condition in ("typing", "machine"):
        noise = rooms.typing(len(room), keyboard, rng) if condition == "typing" else rooms.machine(len(room), rng)
        room += noise * level * 10 ** rng.uniform(-0.8, -0.4)
    cuts = [each.samples for each in utterances_in(room.astype(np.float32), Segmenter(0.4))]
    return RobustFeatures().extract(max(cuts, key=len)) if cuts else None


def _recordings(folder: Path, rng: Generator) -> dict[Phrase, list[Samples]]:
    """With many words, also phrases that share some, as "select line" and "select all" do."""
    sounds: dict[Phrase, list[Samples]] = {
        (word.name,): list(map(read_audio, audio_files(word))) for word in sorted(folder.iterdir())
    }
    if len(sounds) > 20:
        a, b, c, d, e = (word for [word] in rng.permutation(list(sounds))[:5].tolist())
        for phrase in ((a, b), (a, c), (a, d), (c, b), (b, a), (a, b, e), (a, b, c), (a, e, b)):
            sounds[phrase] = [joined(list(takes)) for takes in zip(*(sounds[word,] for word in phrase), strict=False)]
    return sounds


def _sizes(words: int, takes: int) -> list[tuple[int, int]]:
    """The commands, and the takes of each, in the profiles that are tried."""
    most = max(4, words * 2 // 3)
    few = [(most, 3), (most, 1)] + [(3, 3)] * (words > 6) + [(1, 3)] * (words <= 20)
    return few + [(1, takes), (1, 10), (most, 20)] * (takes > 20)


def _profile(takes: list[list[Template]], size: int, count: int, rng: Generator) -> Templates:
    return Templates([take for n in rng.permutation(len(takes))[:size] for take in takes[n][:count]], METRICS["cosine"])


def speaker_trials(args: argparse.Namespace, folder: Path) -> list[Trial]:
    rng = np.random.default_rng(zlib.crc32(folder.name.encode()))
    keyboards = [rooms.read_keyboard(board) for board in sorted(args.keyboards.iterdir())]
    sounds = _recordings(folder, rng)
    takes = {
        phrase: [
            Template(" ".join(phrase), RobustFeatures().extract(as_take(sound)))
            for sound in each[: max(3, len(each) - _TESTED - 1)]
        ]
        for phrase, each in sounds.items()
    }
    profiles = {
        (size, count): [
            _profile(list(takes.values()), size, count, rng)
            for _ in range(max(_PROFILES_OF_A_SIZE, 3 * len(takes) // size))
        ]
        for size, count in _sizes(len(takes), len(next(iter(takes.values()))))
    }
    said = [
        (phrase, condition, sound)
        for phrase, each in sounds.items()
        for number, sound in enumerate(each[3:][-_TESTED:])
        for condition in (CONDITIONS[number : number + 1] if len(sounds) > 20 else CONDITIONS)
    ]
    others = [file for other in args.others for file in shuffled(audio_files(other), rng)[:6]]
    said += [((), "other sounds", read_audio(file, 600)[: rng.integers(RATE // 2, 2 * RATE)]) for file in others]
    return [
        trial._replace(corpus=folder.parent.name, speaker=folder.name, condition=condition)
        for phrase, condition, sound in said
        if (speech := _heard(sound, condition, keyboards[rng.integers(len(keyboards))], rng))
        for trial in _trials(phrase, speech, profiles, rng)
    ]


def _trials(
    phrase: Phrase, speech: Speech, profiles: dict[tuple[int, int], list[Templates]], rng: Generator
) -> Iterator[Trial]:
    """For each size, a profile that has the phrase and one that has not."""
    name = " ".join(phrase)
    for (size, count), choices in profiles.items():
        for taught in (True, False):
            if fitting := [each for each in choices if (name in each.members) == taught]:
                templates = fitting[rng.integers(len(fitting))]
                match = templates.bank.match(speech.frames)
                costs = templates.command_costs(match)
                look = SecondLook(templates, speech, match, costs)
                evidence = gather_evidence(templates, speech, match, costs, look.best)
                evidence |= look.evidence(evidence)
                toss_up = is_toss_up(look.costs, look.best)
                yield Trial(evidence, look.best == name, toss_up, taught, "", f"{size} × {count}", "", "", phrase)


def gather(args: argparse.Namespace) -> list[Trial]:
    speakers = [speaker for words in args.words for speaker in sorted(words.iterdir())]
    with ProcessPoolExecutor() as pool:
        return [trial for found in pool.map(functools.partial(speaker_trials, args), speakers) for trial in found]


def fit_case(case: str, trials: list[Trial]) -> None:
    names = [name for name in trials[0].evidence if len({trial.evidence[name] for trial in trials}) > 1]
    rows = np.array([[trial.evidence[name] for name in names] for trial in trials])
    right, toss_up, taught, corpus, profile, condition = (np.array([t[n] for t in trials]) for n in range(1, 7))
    is_word = np.array([len(trial.words) == 1 for trial in trials])

    def fitted(used: np.ndarray) -> np.ndarray:
        return fit(rows[used], right[used], (is_word & ~taught)[used], FALSE_SHARE[case])

    def report(title: str, folds: list[tuple[np.ndarray, np.ndarray]]) -> None:
        fired = np.zeros(len(rows), bool)
        for train, test in folds:
            fired[test] = accepts(fitted(train), rows[test]) & ~toss_up[test]
        print(f"{case}, {title}. Per cent obeyed: {', '.join(CONDITIONS)}; then of other words fired")
        for group in sorted(set(zip(corpus, profile, strict=True))):
            own = (corpus == group[0]) & (profile == group[1]) & is_word
            shares = [(fired & right)[own & taught & (condition == each)] for each in CONDITIONS]
            print(f"  {' '.join(group):18}", *(f"{100 * each.mean():5.1f}" for each in [*shares, fired[own & ~taught]]))
        if (phrases := ~is_word & taught).any():
            obeyed, others = (fired & right)[phrases].mean(), fired[~is_word & ~taught].mean()
            print(f"  phrases obeyed {obeyed:.1%}, others fired {others:.1%}")

    voice, word = (np.array([zlib.crc32(repr(t[n]).encode()) % _FOLDS for t in trials]) for n in (7, 8))
    pairs = np.ndindex(_FOLDS, _FOLDS)
    report("speakers and words left out", [((voice != v) & (word != w), (voice == v) & (word == w)) for v, w in pairs])
    report("each folder left out", [(corpus != each, corpus == each) for each in np.unique(corpus)])
    store("robust", case, names, fitted(np.ones(len(rows), bool)))


def fit_trials(trials: list[Trial]) -> None:
    for case in FALSE_SHARE:
        fit_case(case, [trial for trial in trials if case_of(trial.evidence) == case])


def parser() -> argparse.ArgumentParser:
    arguments = argparse.ArgumentParser(description=__doc__)
    arguments.add_argument("keyboards", type=Path)
    arguments.add_argument("words", type=Path, nargs="+")
    arguments.add_argument("--others", type=Path, nargs="*", default=[], help="folders of sounds that are no commands")
    return arguments


if __name__ == "__main__":
    fit_trials(gather(parser().parse_args()))
