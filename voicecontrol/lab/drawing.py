"""Draws figures that show why an utterance was accepted or refused."""

from collections.abc import Mapping

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from voicecontrol.engines.dtw import align
from voicecontrol.matching.arbiter import Arbiter
from voicecontrol.matching.matcher import Sound
from voicecontrol.matching.templates import Templates
from voicecontrol.result import Result
from voicecontrol.segment.segmenter import Utterance
from voicecontrol.signal import HIGHEST_HZ, RATE, WINDOW, Frames, Samples, mel_power

_RANKED = 8
_MOST_POINTS = 4000
_BLUE, _GREY, _SHADE = "#2f6fde", "#aab2c0", "#ffd86680"


def verdict(result: Result, name: str) -> str:
    if result.command:
        return f"{name}: obeyed, confidence {result.confidence:.0%}"
    closest = f" (closest: {name}, confidence {result.confidence:.0%})" if result.best else ""
    return f"Refused: {result.refusal}{closest}"


def _waveform(axes: Axes, samples: Samples, offset: float, spans: list[tuple[float, float]]) -> None:
    width = len(samples) // _MOST_POINTS + 1
    groups = np.pad(samples, (0, width - len(samples) % width), mode="mean").reshape(-1, width)
    seconds = offset + np.arange(len(groups)) * width / RATE
    axes.fill_between(seconds, groups.min(axis=1), groups.max(axis=1), color=_BLUE, linewidth=0.5, zorder=2)
    for span in spans:
        axes.axvspan(*span, color=_SHADE, linewidth=0)
    axes.set(title="Waveform, with the detected speech", xlim=(offset, offset + len(samples) / RATE))


def overview(samples: Samples, words: list[Utterance]) -> Figure:
    figure = Figure((11, 2.2), layout="constrained")
    axes = figure.subplots()
    _waveform(axes, samples, 0, [(word.start, word.end) for word in words])
    for number, word in enumerate(words, 1):
        axes.text(word.start, 0.97, str(number), transform=axes.get_xaxis_transform(), va="top", fontsize="small")
    axes.set_xlabel("Seconds")
    return figure


def _path(axes: Axes, frames: Frames, templates: Templates, command: str, name: str) -> None:
    alignments = [align(frames, templates.frames(i), templates.metric) for i in templates.members[command]]
    take = min(range(len(alignments)), key=lambda index: alignments[index].cost)
    axes.imshow(alignments[take].distances.T, origin="lower", aspect="auto", cmap="Greys_r")
    axes.plot(*alignments[take].path.T, color="#ff9f1a", linewidth=2)
    axes.set_title(f"DTW path to {name}, take {take + 1} (dark is alike)", parse_math=False)
    axes.set(xlabel="Frames heard", ylabel="Frames of the take")


def explain(
    arbiter: Arbiter, samples: Samples, *, against: str = "", offset: float = 0, names: Mapping[str, str] | None = None
) -> Figure:
    """A figure of an utterance's waveform, spectrogram, features, costs and DTW path.

    The path is to the closest take of the command `against`, or else of the best command. `names` maps commands' ids to
    the names to show.
    """
    names = {command: (names or {}).get(command, command)[:30] for command in arbiter.commands}
    sound, takes = Sound(samples), arbiter.takes
    speech, result = sound.speech(takes.features), arbiter.decide(sound)
    figure = Figure((11, 6), layout="constrained")
    figure.suptitle(verdict(result, names.get(result.best or "", "")), fontweight="bold", parse_math=False)
    halves = figure.add_gridspec(1, 2)
    left, right = figure.add_subfigure(halves[0]), figure.add_subfigure(halves[1])
    wave, spectrum, features = left.subplots(3, sharex=True)
    start, end = offset + speech.start / RATE, offset + speech.end / RATE
    decibels = 10 * np.log10(mel_power(np.pad(samples, (0, WINDOW))).T + 1e-10)
    whole = (offset, offset + len(samples) / RATE, 0, len(decibels))
    spectrum.imshow(decibels, origin="lower", aspect="auto", extent=whole, vmin=decibels.max() - 60, cmap="magma")
    spectrum.set(title=f"Spectrogram, up to {HIGHEST_HZ / 1000:g} kHz", ylabel="Mel band")
    scores = ((speech.frames - speech.frames.mean(axis=0)) / (speech.frames.std(axis=0) + 1e-6)).T
    features.imshow(scores, origin="lower", aspect="auto", extent=(start, end, 0, len(scores)), cmap="RdBu_r")
    features.set(title=f"Features ({arbiter.settings.features}), standardised", xlabel="Seconds")
    _waveform(wave, samples, offset, [(start, end)])
    if result.best and result.ranking:
        against, (costs, path) = against or result.best, right.subplots(2)
        commands, values = zip(*result.ranking[:_RANKED], strict=True)
        bars = costs.barh(range(len(values)), values, color=[_BLUE if each == against else _GREY for each in commands])
        costs.bar_label(bars, fmt="%.3g", padding=3)
        costs.set_yticks(range(len(values)), [names[command] for command in commands], parse_math=False)
        costs.set(title="Costs (lower is closer)", ylim=(len(values) - 0.4, -0.6), xmargin=0.15)
        if against in takes.commands:
            _path(path, speech.frames, takes.templates, against, names[against])
        else:
            path.set_axis_off()
            path.text(0.5, 0.5, "A written phrase: there is no take to compare with.", ha="center")
    return figure
