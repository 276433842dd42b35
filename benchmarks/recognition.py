"""Matching and deciding, on synthetic speech."""

import statistics
import time
from collections.abc import Callable
from pathlib import Path

import numpy as np
from dtaidistance import dtw_ndim

from tests.speech import clip, say, teach
from voicecontrol import Profile, ProfileFolder, Recognizer
from voicecontrol.cli.fetching import with_models_fetched
from voicecontrol.engines.dtw import METRICS, TemplateBank
from voicecontrol.matching.matcher import Sound
from voicecontrol.settings import Settings
from voicecontrol.signal import RATE, Frames

VERBS = [
    "select",
    "delete",
    "copy",
    "move",
    "open",
    "find",
    "next",
    "last",
    "insert",
    "show",
    "hide",
    "mark",
    "save",
    "print",
    "send",
    "join",
    "split",
]
PHRASES = [f"{verb} {noun}" for verb in VERBS for noun in ("word", "line", "page", "all", "file")]


def full_profile(folder: Path) -> Path:
    """85 commands of three takes: 255 templates."""
    return teach(folder / "voice.profile", PHRASES).profile.path


def seconds_in_turns(*actions: Callable[[], object], rounds: int, clock: Callable[[], float]) -> list[list[float]]:
    """The actions take turns, so that a busy moment slows all of them alike."""
    times: list[list[float]] = [[] for _ in actions]
    for _ in range(rounds):
        for action, own in zip(actions, times, strict=True):
            start = clock()
            action()
            own.append(clock() - start)
    return times


def median_seconds(
    *actions: Callable[[], object], rounds: int = 15, clock: Callable[[], float] = time.perf_counter
) -> list[float]:
    return [statistics.median(own) for own in seconds_in_turns(*actions, rounds=rounds, clock=clock)]


def matching(profile: Path) -> None:
    takes = Recognizer(profile).arbiter().takes
    templates = [template.speech.frames for template in takes.templates.all]
    query = takes.features.extract(clip("delete line")).frames
    bank, tenfold = (TemplateBank(templates * copies, METRICS["cosine"]) for copies in (1, 10))
    query64, *templates64 = (frames.astype(np.float64) for frames in (query, *templates))
    ours, theirs = median_seconds(
        lambda: bank.match(query), lambda: [dtw_ndim.distance_fast(query64, template) for template in templates64]
    )
    once, more = median_seconds(lambda: bank.match(query), lambda: tenfold.match(query))
    print(
        f"matching {len(templates)} templates: {ours * 1e3:.1f} ms; "
        f"dtaidistance {theirs * 1e3:.1f} ms, {theirs / ours:.1f} times as long"
    )
    print(f"matching ten times the templates: {more / once:.1f} times the cost")
    for count in (30, len(templates), 10 * len(templates)):
        print(f"matching {count} templates: {_against_product(query, (templates * 10)[:count]):.1f} times the product")


def _against_product(query: Frames, templates: list[Frames]) -> float:
    bank, columns = TemplateBank(templates, METRICS["cosine"]), np.ascontiguousarray(np.vstack(templates).T)
    ours, bare = median_seconds(lambda: bank.match(query), lambda: query @ columns, rounds=41, clock=time.process_time)
    return ours / bare


def large_profiles(profile: Path) -> None:
    """The same takes over and over, as commands of three takes."""
    source = Profile(profile)
    sounds = [sound for take in source.takes() if (sound := source.audio(take)) is not None]
    for count in (50, 500, 4900):
        large = Profile(profile.with_name(f"{count}.profile"))
        for index in range(count):
            large.add_take(f"command {index // 3}", sounds[index % len(sounds)])
        _starting_and_adding(large.path, count)
        ProfileFolder().delete(large.path)


def _starting_and_adding(profile: Path, count: int) -> None:
    said = clip("good morning")
    first, later = (
        median_seconds(lambda: Recognizer(profile).recognize(said), rounds=rounds, clock=time.process_time)[0]
        for rounds in (1, 3)
    )
    recognizer = Recognizer(profile)

    def add(compare: bool) -> None:
        recognizer.enroll("greet", said, compare=compare)
        recognizer.prepare()

    alone, compared = median_seconds(lambda: add(False), lambda: add(True), rounds=7, clock=time.process_time)
    print(
        f"{count} takes: first start {first:.1f} s, later {later:.2f} s, {first / later:.0f} times as fast; "
        f"adding a take {alone * 1e3:.0f} ms, or {compared * 1e3:.0f} ms when it is compared with all others"
    )


def deciding(profile: Path) -> None:
    recognizer, phrases = Recognizer(profile), PHRASES[::8]
    clips, spoken = [clip(phrase) for phrase in phrases], sum(len(say(phrase)) for phrase in phrases) / RATE
    for features in ("neural", "robust"):
        recognizer.profile.configure(with_models_fetched(Settings(), {"features": features}))
        recognizer.prepare()
        [seconds] = median_seconds(lambda: [recognizer.arbiter().decide(Sound(sound)) for sound in clips], rounds=5)
        print(
            f"{features} features, match and decision: {seconds / len(clips) * 1e3:.1f} ms, "
            f"{seconds / spoken:.1%} of the speech's length"
        )
