"""The arguments of the lab's actions, and those that other actions share with them."""

import argparse
import math
from collections.abc import Callable
from pathlib import Path

from voicecontrol.settings import OVERRIDE_PREFIX

PROTOCOLS = ("same", "unseen", "stranger", "leave-one-out")
CORPORA = """a corpus holds any of:
  <speaker>/<word>/<take>.wav
  the Free Spoken Digit or Arabic Speech Commands data set, as published
  long recordings, each with a .txt of its words, in a folder for each speaker
  recordings and a transcripts.tsv (file, tab, text), to score dictation

example: voicecontrol evaluate takes --features robust mfcc --takes 1 3 --snr none 10"""


def setting_pair(text: str) -> tuple[str, str]:
    # A command's name may hold "=", and a microphone's too.
    key, equals, value = text.rpartition("=") if text.startswith(OVERRIDE_PREFIX) else text.partition("=")
    if not equals:
        raise argparse.ArgumentTypeError(f"“{text}” is not KEY=VALUE")
    return key, value


def _int_from(least: int, most: int = 2**31) -> Callable[[str], int]:
    """An argparse type for a whole number from `least` to `most`."""

    def number(text: str) -> int:
        if not least <= int(text) <= most:
            raise argparse.ArgumentTypeError(f"{text} is not between {least} and {most}")
        return int(text)

    return number


def decibels(text: str) -> float | None:
    if text.lower() == "none":
        return None
    if not math.isfinite(float(text)) or abs(float(text)) > 100:
        raise ValueError(text)
    return float(text)


def _comma_separated(convert: Callable[[str], object]) -> Callable[[str], list[object]]:
    """An argparse type that splits an argument at commas, and converts each part."""

    def value(text: str) -> list[object]:
        return [convert(part) for part in text.split(",")]

    return value


def _protocol(text: str) -> str:
    if text not in PROTOCOLS:
        raise argparse.ArgumentTypeError(f"choose from {', '.join(PROTOCOLS)}")
    return text


def add_set(parser: argparse.ArgumentParser, meaning: str) -> None:
    parser.add_argument("--set", action="append", type=setting_pair, default=[], metavar="KEY=VALUE", help=meaning)


def add_dictation(parser: argparse.ArgumentParser) -> None:
    group = parser.add_argument_group("dictation")
    group.add_argument("--language", default="", metavar="CODE", help="such as en or es (default: guessed)")
    group.add_argument("--model", metavar="NAME", help="a value of the dictation_model setting")


def add_evaluate(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("corpus", nargs="?", type=Path, metavar="CORPUS", help="without one, the profile's takes")
    parser.add_argument("--out", type=Path, default=Path("evaluation"), metavar="DIR", help="(default: evaluation)")
    parser.add_argument("--seed", type=_int_from(0), default=0, metavar="N")
    parser.add_argument("--jobs", type=_int_from(1, 256), metavar="N", help="processes (default: one for each core)")
    grid = parser.add_argument_group("the grid, with a row for each combination")
    for flag, convert, metavar, meaning in (
        ("--protocol", _protocol, "NAME", f"{', '.join(PROTOCOLS)} (default: same; for a profile, leave-one-out)"),
        ("--features", str, "NAME", "see voicecontrol config --help"),
        ("--engines", str, "NAME", "dtw, hmm, vqnn"),
        ("--metrics", str, "NAME", "auto, cosine, l1, l2"),
        ("--takes", _int_from(0), "N", "takes of each word to enrol (default: 3, or fewer to leave one to test)"),
        ("--snr", decibels, "DB", "add noise to the tested speech at this ratio, or none"),
    ):
        grid.add_argument(
            flag, nargs="+", action="extend", type=_comma_separated(convert), metavar=metavar, help=meaning
        )
    add_set(grid, "any other setting; commas part the values of a sweep")  # type: ignore[arg-type]
    test = parser.add_argument_group("the test")
    test.add_argument("--noise", type=Path, metavar="PATH", help="recordings of noise or keystrokes (default: white)")
    test.add_argument("--laptop", action="store_true", help="hear it through a thin microphone in a bare room")
    test.add_argument("--commands", type=_int_from(1), metavar="N", help="enrol only so many of the words")
    test.add_argument(
        "--corrections", type=_int_from(0, 3), default=0, metavar="N", help="learn from each word's first N"
    )
    test.add_argument("--confirmations", type=_int_from(0), default=0, metavar="N", help="the same, from near misses")
    test.add_argument(
        "--wrong-lessons", type=_int_from(0), default=0, metavar="N", help="confirm N wrong near misses too"
    )
    test.add_argument("--stream", action="store_true", help="also listen to all the clips as one stream")
    test.add_argument(
        "--breath", type=_int_from(1, 4), default=1, metavar="N", help="run N words of the stream together"
    )
    test.add_argument("--others", type=Path, metavar="PATH", help="recordings with no command: count false actions")
    test.add_argument("--twice", action="store_true", help="play each of those recordings twice over")
    add_dictation(parser)


def add_continuous(parser: argparse.ArgumentParser) -> None:
    tasks = parser.add_subparsers(dest="task", required=True, metavar="TASK")
    train = tasks.add_parser("train", help="make a model from transcribed recordings")
    train.add_argument("folder", type=Path, metavar="FOLDER", help="it holds transcripts.tsv: file, tab, text")
    train.add_argument("--out", type=Path, required=True, metavar="MODEL")
    train.add_argument("--lexicon", type=Path, metavar="FILE", help="in CMU or HTK form (default: letters as phones)")
    train.add_argument("--features", choices=("mfcc", "plp", "lpc"), default="mfcc")
    train.add_argument("--language", default="", metavar="CODE", help="in which digits are spelled out")
    decode = tasks.add_parser("decode", help="turn recordings into text, a phrase a line")
    decode.add_argument("files", nargs="+", metavar="FILE")
    decode.add_argument("--model", type=Path, required=True, metavar="MODEL")
    decode.add_argument("--adapt", action="store_true", help="adapt to the one speaker of all the files")
    decode.add_argument("--json", action="store_true", help="print one JSON object a line")
    for task in (train, decode):
        grammar = task.add_mutually_exclusive_group()
        grammar.add_argument("--arpa", type=Path, metavar="FILE", help="an n-gram in place of the transcripts' trigram")
        grammar.add_argument("--phrases", type=Path, metavar="FILE", help="hear only these phrases, one a line")
