"""The command line's `evaluate`, `run` and `inspect` actions, which need the `lab` extra."""

import sys
import tempfile
from argparse import Namespace
from collections import Counter
from collections.abc import Iterator
from dataclasses import fields
from pathlib import Path
from typing import Any

from voicecontrol.audio.files import read_audio
from voicecontrol.cli.actions import counted, existing_profile, progress, recorded, tell
from voicecontrol.cli.fetching import model_for_dictation, with_models_fetched
from voicecontrol.lab import drawing, pages, report
from voicecontrol.lab.corpus import CorpusClip, corpus_clips, detect_words, profile_clips
from voicecontrol.lab.experiment import run_experiment
from voicecontrol.lab.listings import listings_in, read_transcripts
from voicecontrol.lab.script import Script
from voicecontrol.lab.texts import LabError
from voicecontrol.lab.transcripts import score_dictation
from voicecontrol.lab.trial import Conditions
from voicecontrol.matching.matcher import Sound
from voicecontrol.recognizer import Recognizer
from voicecontrol.segment.segmenter import Utterance
from voicecontrol.settings import Settings
from voicecontrol.signal import Samples

_Report = tuple[report.Figures, report.Figures, list[str]]
_USUAL_TAKES = 3
_LONGEST_INSPECTED_SECONDS, _MOST_INSPECTED_WORDS = 1200, 500


def _grid(args: Namespace, base: Settings, clips: list[CorpusClip]) -> dict[str, list[Any]]:
    """The values to try for each dimension of an experiment, from the arguments or else the defaults."""

    def given(lists: list[list[Any]] | None) -> list[Any]:
        return list(dict.fromkeys(value for values in lists or [] for value in values))

    protocols = given(args.protocol) or ["same" if args.corpus else "leave-one-out"]
    most = max(Counter((clip.speaker, clip.word) for clip in clips).values())
    takes = [] if protocols == ["leave-one-out"] else given(args.takes) or [max(1, min(_USUAL_TAKES, most - 1))]
    grid = {
        "protocol": protocols,
        "features": given(args.features) or [base.features],
        "engine": given(args.engines) or [base.engine],
        "metric": given(args.metrics),
        "takes": takes,
        "snr": given(args.snr),
        **{key: value.split(",") for key, value in args.set},
    }
    return {key: values for key, values in grid.items() if values}


def evaluate(args: Namespace) -> None:
    if args.noise and not args.snr:
        args.usage_error("--noise needs --snr")
    if args.wrong_lessons and not args.confirmations:
        args.usage_error("--wrong-lessons needs --confirmations")
    if args.twice and not args.others:
        args.usage_error("--twice needs --others")
    base = existing_profile(args.profile).settings() if args.profile or not args.corpus else Settings()
    base = base.changed({key: value for key, value in args.set if "," not in value})
    source = args.corpus or existing_profile(args.profile).path
    args.out.mkdir(parents=True, exist_ok=True)  # fail before the work, not after it
    figures, details, parts = (_try_dictation if listings_in(source) else _try_commands)(args, source, base)
    print(report.text_table(figures))
    report.write_report(args.out, f"Evaluation of {source.resolve().name}", figures, details, parts)
    tell(f"Wrote report.html, results.csv and results.json in {args.out}")


def _try_commands(args: Namespace, source: Path, base: Settings) -> _Report:
    clips = corpus_clips(source, base, tell) if args.corpus else profile_clips(existing_profile(source))
    if not clips:
        raise LabError(f"{source} has no takes.")
    grid = _grid(args, base, clips)
    for features in grid["features"]:
        with_models_fetched(base, {"features": features})
    args.stream = args.stream or args.breath > 1
    conditions = Conditions(**{each.name: getattr(args, each.name) for each in fields(Conditions)})
    rows = run_experiment(clips, base, grid, conditions, args.jobs)
    for problem in dict.fromkeys(problem for row in rows for problem in row.findings.problems):
        tell(f"warning: {problem}")
    details = [{"commands": row.by_command()} for row in rows]
    return [row.figures() for row in rows], details, list(report.experiment_parts(rows))


def _try_dictation(args: Namespace, source: Path, base: Settings) -> _Report:
    transcripts = [each for listing in listings_in(source) for each in read_transcripts(listing, args.language)]
    figures, files = score_dictation(transcripts, model_for_dictation(base, args.model), args.jobs)
    return figures, [{} for _ in figures], [pages.table(sorted(files, key=lambda file: -file["errors"]))]


def _from_microphone(words: list[str]) -> Iterator[tuple[str, Samples]]:
    def typed() -> str:
        tell("Type the next word, or nothing to go on:")
        return sys.stdin.readline().strip().casefold()

    with tempfile.TemporaryDirectory() as scratch:
        for word in words or iter(typed, ""):
            for samples in recorded(Recognizer(Path(scratch, "empty.profile")), word, 1):
                yield word, samples


def run(args: Namespace) -> None:
    Script(
        args.script, Settings().changed(with_models_fetched(Settings(), dict(args.set))), print, _from_microphone
    ).run()


def inspect(args: Namespace) -> None:
    arbiter = Recognizer(args.profile and existing_profile(args.profile)).arbiter()
    if args.against and args.against not in arbiter.commands:
        raise LabError(f"There is no command “{args.against}”.")
    samples = read_audio(args.file, _LONGEST_INSPECTED_SECONDS)
    words: list[Utterance] = detect_words(samples, arbiter.settings)
    if not 0 < len(words) <= _MOST_INSPECTED_WORDS:
        raise LabError(f"{args.file}: {len(words)} words were detected; 1 to {_MOST_INSPECTED_WORDS} can be drawn.")
    out = args.out or Path(f"{args.file.stem}.inspect.html")
    if out.suffix.lower() not in (".html", ".png"):
        args.usage_error("--out must end in .html or .png")
    parts = [pages.picture(drawing.overview(samples, words), "The whole recording")]
    for number, word in enumerate(progress(words, "word"), 1):
        result = arbiter.decide(Sound(word.samples))
        summary = f"{number}. {word.start:.2f} to {word.end:.2f} s. {drawing.verdict(result, result.best or '')}"
        print(summary)
        figure = drawing.explain(arbiter, word.samples, against=args.against or "", offset=word.offset)
        if out.suffix.lower() == ".png":
            (out.with_stem(f"{out.stem}-{number}") if len(words) > 1 else out).write_bytes(pages.png(figure))
        else:
            parts += [pages.tag("h2", summary), pages.picture(figure, summary)]
    if out.suffix.lower() == ".html":
        out.write_bytes(pages.page(args.file.name, parts))
    tell(f"Drew {counted(len(words), 'word')} in {out}")
