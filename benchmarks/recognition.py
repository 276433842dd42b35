"""Matching and deciding, on synthetic speech."""

import statistics
import time
from collections.abc import Callable
from pathlib import Path

import numpy as np
from dtaidistance import dtw_ndim

from tests.speech import clip, say, teach
from voicecontrol import Recognizer
from voicecontrol.cli.fetching import with_models_fetched
from voicecontrol.engines.dtw import METRICS, TemplateBank
from voicecontrol.matching.matcher import Sound
from voicecontrol.settings import Settings
from voicecontrol.signal import RATE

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


def median_seconds(*actions: Callable[[], object], rounds: int = 15) -> list[float]:
    """The actions take turns, so that a busy moment slows all of them alike."""
    times: list[list[float]] = [[] for _ in actions]
    for _ in range(rounds):
        for action, own in zip(actions, times, strict=True):
            start = time.perf_counter()
            action()
            own.append(time.perf_counter() - start)
    return [statistics.median(own) for own in times]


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
