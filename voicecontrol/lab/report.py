"""Writes an experiment's figures as a text table, CSV, JSON and HTML."""

import csv
import json
from collections.abc import Iterator, Mapping, Sequence
from pathlib import Path
from typing import Any

import numpy as np
from matplotlib.figure import Figure

from voicecontrol.lab import pages
from voicecontrol.lab.experiment import ResultRow

FORMAT_VERSION = 1
Figures = Sequence[Mapping[str, Any]]


def text_table(figures: Figures) -> str:
    columns = pages.columns_of(figures)
    lines = [columns, *([pages.shown(row.get(column)) for column in columns] for row in figures)]
    widths = [max(map(len, column)) for column in zip(*lines, strict=True)]
    return "\n".join("  ".join(map(str.rjust, line, widths)) for line in lines)


def _formula_escaped(value: object) -> object:
    """A CSV value, with an apostrophe before any text that a spreadsheet would run as a formula."""
    return f"'{value}" if isinstance(value, str) and value.startswith(tuple("=+-@\t\r")) else value


def write_report(folder: Path, title: str, figures: Figures, details: Figures, parts: Sequence[str]) -> None:
    """Write `results.csv`, `results.json` and `report.html`.

    `details` adds to each row's figures in the JSON, and `parts` follow the table in the HTML.
    """
    folder.mkdir(parents=True, exist_ok=True)
    with (folder / "results.csv").open("w", newline="", encoding="utf-8", errors="replace") as file:
        writer = csv.DictWriter(file, pages.columns_of(figures))
        writer.writeheader()
        writer.writerows({key: _formula_escaped(value) for key, value in row.items()} for row in figures)
    rows = [{**row, **more} for row, more in zip(figures, details, strict=True)]
    (folder / "results.json").write_text(
        json.dumps({"version": FORMAT_VERSION, "title": title, "rows": rows}, indent=1)
    )
    (folder / "report.html").write_bytes(pages.page(title, [pages.table(figures), *parts]))


def _label(row: ResultRow) -> str:
    return ", ".join(f"{key} {pages.shown(value)}" for key, value in row.choices.items())


def _trade_off(rows: Sequence[ResultRow]) -> Figure:
    """A figure of each row's ROC curve: commands obeyed against unknown words that fired."""
    figure = Figure((9, 4.5), layout="constrained")
    axes = figure.subplots()
    for row in rows:
        right = np.array([each.confidence * (each.best == each.word) for each in row.findings.known])
        false = np.array([each.confidence for each in row.findings.unknown])
        thresholds = np.unique([0, *right, *false])[:, None]
        [curve] = axes.plot(100 * (false > thresholds).mean(1), 100 * (right > thresholds).mean(1), label=_label(row))
        figures = row.figures()
        axes.plot(figures["unknown_fired_%"], figures["obeyed_%"], "o", color=curve.get_color())
    axes.set(xlabel="Unknown words fired (%)", ylabel="Commands obeyed (%)", xlim=(-0.5, 30), ylim=(0, 101))
    axes.grid(alpha=0.3)
    for text in axes.legend(fontsize="small", loc="lower right").get_texts():
        text.set_parse_math(False)
    return figure


def _confusions(commands: Mapping[str, Mapping[str, Any]]) -> str:
    answers = sorted({*commands, *(best for command in commands.values() for best in command["taken_for"])})
    lines = [pages.tag("th", "") + "".join(pages.tag("th", answer or "nothing") for answer in answers)]
    for word, command in commands.items():
        cells = []
        for answer in answers:
            count, hue = command["taken_for"].get(answer, 0), 140 if answer == word else 5
            shade = f' style="background:hsl({hue} 70% {90 - 35 * count // command["clips"]}%)"' if count else ""
            cells.append(pages.tag("td", count or "", shade))
        lines.append(pages.tag("th", word) + "".join(cells))
    return f'<table class="matrix">{"".join(f"<tr>{line}</tr>" for line in lines)}</table>'


def experiment_parts(rows: Sequence[ResultRow]) -> Iterator[str]:
    if drawable := [row for row in rows if row.findings.known and row.findings.unknown]:
        yield pages.tag("h2", "Obeyed against false actions")
        yield pages.tag("p", "Each curve runs through every threshold. The dot is the sensitivity that was set.")
        yield pages.picture(_trade_off(drawable), "Commands obeyed against unknown words fired")
    for row in rows:
        commands = row.by_command()
        rates = [
            {"command": word} | {k: v for k, v in own.items() if k != "taken_for"} for word, own in commands.items()
        ]
        yield f"<details{' open' * (row is rows[0])}>{pages.tag('summary', _label(row))}"
        yield from (pages.tag("p", problem) for problem in dict.fromkeys(row.findings.problems))
        yield pages.tag("h3", "Confusion matrix: a row for what was said, a column for the best match")
        yield _confusions(commands)
        yield pages.tag("h3", "Each command") + pages.table(rates) + "</details>"
