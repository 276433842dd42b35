"""Runs every combination of a grid of settings on a corpus, in parallel, and sums up the figures of each."""

import itertools
import multiprocessing
from collections import Counter
from collections.abc import Callable, Iterator, Mapping, Sequence
from concurrent.futures import ProcessPoolExecutor
from dataclasses import dataclass, field
from typing import Any

import numpy as np
from tqdm import tqdm

from voicecontrol.engines import shortage
from voicecontrol.lab.corpus import CorpusClip
from voicecontrol.lab.protocols import splits
from voicecontrol.lab.scoring import KINDS, word_errors, words_said
from voicecontrol.lab.texts import LabError
from voicecontrol.lab.trial import Conditions, Findings, Trial
from voicecontrol.settings import Settings

MOST_ROWS = 500
_NOT_SETTINGS = ("protocol", "takes", "snr")


@dataclass
class ResultRow:
    choices: dict[str, Any]
    findings: Findings = field(default_factory=Findings)

    def figures(self) -> dict[str, Any]:
        known, counts = self.findings.known, self.findings.counts
        figures: dict[str, Any] = {
            "clips": len(known),
            "best_match_%": percent([each.best == each.word for each in known]),
            "obeyed_%": percent([each.command == each.word for each in known]),
            "wrong_%": percent([each.command not in (None, each.word) for each in known]),
            "unknown_fired_%": percent([bool(each.command) for each in self.findings.unknown]),
            "two_tries_%": percent([each.within_two == each.word for each in known]),
            "confirmable_%": percent(
                [each.within_two == each.word or (each.near_miss and each.best == each.word) for each in known]
            ),
            "unknown_twice_%": percent([bool(each.within_two) for each in self.findings.unknown]),
            "unknown_added_%": percent([each.on_both for each in self.findings.unknown]),
            "extraction_ms": _median_ms([each.extraction_seconds for each in known]),
            "recognition_ms": _median_ms([each.recognition_seconds for each in known]),
        }
        if lessons := counts["lessons"]:
            figures["lessons"] = lessons
        if said := words_said(counts):
            figures |= {kind: counts[kind] for kind in KINDS} | {
                "correct_%": round(100 * counts["hits"] / said, 1),
                "accuracy_%": round(100 - 100 * word_errors(counts) / said, 1),
                "delay_ms": _median_ms(self.findings.delays),
            }
        if hours := counts["idle_seconds"] / 3600:
            figures |= {"idle_hours": round(hours, 2), "false_an_hour": round(counts["false_actions"] / hours, 1)}
        return self.choices | figures

    def by_command(self) -> dict[str, dict[str, Any]]:
        words = sorted({each.word for each in self.findings.known})
        return {
            word: {
                "clips": len(own := [each for each in self.findings.known if each.word == word]),
                "best_match_%": percent([each.best == word for each in own]),
                "obeyed_%": percent([each.command == word for each in own]),
                "taken_for": dict(Counter(each.best or "" for each in own)),
            }
            for word in words
        }


def percent(outcomes: Sequence[bool]) -> float | None:
    return round(100 * sum(outcomes) / len(outcomes), 1) if outcomes else None


def _median_ms(seconds: Sequence[float]) -> float | None:
    return round(1000 * float(np.median(seconds)), 1) if seconds else None


def in_parallel(work: Callable[..., Any], jobs: Sequence[tuple[Any, ...]], cores: int | None) -> Iterator[Any]:
    """Call `work` with each job's arguments in a pool of processes, and yield the results in order.

    It shows a progress bar.
    """
    pool = ProcessPoolExecutor(cores, multiprocessing.get_context("spawn"))
    try:
        results = (map if cores == 1 else pool.map)(work, *zip(*jobs, strict=True))
        yield from tqdm(results, total=len(jobs), unit="trial", leave=False, disable=None)
    finally:
        pool.shutdown(cancel_futures=True)


def _run_trial(*arguments: Any) -> Findings:
    return Trial(*arguments).run()


def run_experiment(
    clips: Sequence[CorpusClip],
    base: Settings,
    grid: Mapping[str, Sequence[Any]],
    conditions: Conditions,
    cores: int | None,
) -> list[ResultRow]:
    """Run the trials, and return a row for each combination of the values in `grid`.

    Its keys are `protocol`, `takes`, `snr` and the names of any settings.
    """
    if np.prod([len(values) for values in grid.values()], dtype=float) > MOST_ROWS:
        raise LabError(f"The grid has more than the limit of {MOST_ROWS} combinations.")
    rows = [ResultRow(dict(zip(grid, values, strict=True))) for values in itertools.product(*grid.values())]
    jobs, owners = [], []
    for row in rows:
        settings = base.changed({key: value for key, value in row.choices.items() if key not in _NOT_SETTINGS})
        protocol, takes = row.choices["protocol"], row.choices.get("takes", 0)
        usable = [split for split in splits(clips, protocol, takes, max(grid.get("takes", [0]))) if split.tested]
        if not usable:
            need = "two speakers" if protocol in ("unseen", "stranger") else "more takes of a word than are enrolled"
            raise LabError(f"Nothing is left to test: the {protocol} protocol needs {need}.")
        if warning := shortage(settings.engine, Counter(clip.word for clip in usable[0].enrolled)):
            row.findings.problems.append(warning)
        jobs += [(split, settings, row.choices.get("snr"), conditions) for split in usable]
        owners += [row] * len(usable)
    for findings, row in zip(in_parallel(_run_trial, jobs, cores), owners, strict=True):
        row.findings.add(findings)
    return rows
