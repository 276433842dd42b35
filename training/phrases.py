"""Fit the weights that decide whether a written phrase was said, and report them on speakers and words left out.

python -m training.phrases CACHE KEYBOARDS --words FOLDER... --prompts FOLDER... --others FOLDER...

A folder of words holds <speaker>/<word>/<take>. One of prompts holds a transcripts.tsv, and is named after its
language. Others are recordings of anything that is no command. Flite also reads the built-in phrases, into CACHE.
It fits weights for Whisper alone and for Parakeet beside it, so both must be on this computer.
"""

import argparse
import functools
import re
import zlib
from collections.abc import Iterator
from concurrent.futures import ProcessPoolExecutor
from pathlib import Path
from typing import NamedTuple

import numpy as np

from training import rooms
from training.trials import heard
from training.verifier import accepts, fit, log_odds_of, store
from training.voices import FLITE, spoken
from voicecontrol.audio.files import audio_files, read_audio
from voicecontrol.lab.corpus import recordings_under
from voicecontrol.lab.listings import LISTING, read_transcripts
from voicecontrol.matching.matcher import starter_phrases
from voicecontrol.models import load_phrase_model
from voicecontrol.pronunciation import sound_alike
from voicecontrol.settings import Settings
from voicecontrol.signal import RATE
from voicecontrol.speech.catalog import SPEECH_MODELS
from voicecontrol.speech.model import AcousticModel
from voicecontrol.speech.paired import PairedAudio
from voicecontrol.speech.search.audio import contenders
from voicecontrol.speech.whisper.audio import WhisperAudio
from voicecontrol.vocabulary import Phrase

# The share that may fire, of real utterances that are no phrase or whose own phrase was withheld.
FALSE_SHARE = {"whisper": 0.0055, "paired": 0.0035}
_TAKES = slice(1, 4)  # the first take of each word is kept for measuring
_LONGEST_PROMPT_WORDS, _LONGEST_SECONDS, _MOST_OTHERS = 4, 3, 800
_FOLDS = 3


class Said(NamedTuple):
    kind: str
    speaker: str
    words: str
    """Empty if it is no phrase."""
    file: Path | None = None
    language: str = "en"


class Trial(NamedTuple):
    said: Said
    offered: bool
    """Whether its words were among the phrases."""
    evidence: dict[str, float]
    """For the likeliest phrase; empty if none was worth a look."""
    large_score: float
    right: bool


def _recordings(args: argparse.Namespace) -> Iterator[Said]:
    for word in (word for folder in args.words for word in sorted(folder.glob("*/*/"))):
        yield from (Said(word.parents[1].name, word.parent.name, word.name, file) for file in audio_files(word)[_TAKES])
    for folder in args.prompts:
        for file, language, text, _ in read_transcripts(folder / LISTING, ""):
            if len(text.split()) <= _LONGEST_PROMPT_WORDS and re.fullmatch(r"[\w .!]+", text):
                yield Said(f"prompts ({language})", folder.name, text.lower().strip(".! "), file, language)
    for folder in args.others:
        files = [file for file in recordings_under(folder) if len(read_audio(file, 600)) < _LONGEST_SECONDS * RATE]
        yield from (
            Said(f"others ({folder.name})", str(f.parent), "", f) for f in files[1 :: len(files) // _MOST_OTHERS + 1]
        )
    for number, phrase in enumerate(starter_phrases()):
        yield Said("synthetic", FLITE[number % len(FLITE)], phrase.words)


@functools.cache
def _keyboards(folder: Path) -> list[list[np.ndarray]]:
    return [rooms.read_keyboard(board) for board in sorted(folder.iterdir())]


@functools.cache
def _large_model() -> AcousticModel:
    return load_phrase_model(Settings(dictation_model=SPEECH_MODELS["large"].name), threads=1)


def _trials(args: argparse.Namespace, said: Said) -> list[Trial]:
    """With its phrase among the built-in ones, and then without. Half of the phrases are said in noise."""
    rng = np.random.default_rng(zlib.crc32(f"{said.kind} {said.words} {said.file and said.file.parts[-3:]}".encode()))
    model = _large_model()
    boards = _keyboards(args.keyboards)
    keyboard = boards[rng.integers(len(boards))] if said.words and rng.random() < 0.5 else None
    cut = heard(read_audio(said.file) if said.file else spoken(said.words, said.speaker, 0, args.cache), keyboard, rng)
    if cut is None:
        return []
    audio, trials = model.encode(cut), []
    assert isinstance(audio, PairedAudio) and isinstance(audio.small, WhisperAudio)
    others = [each for each in starter_phrases() if not (said.words and sound_alike(each.words, said.words))]
    for offered in (True, False) if said.words else (False,):
        own = [Phrase("own", said.words, said.language)] * offered
        phrases = [Phrase(each.words, each.words) for each in others] * (said.language == "en" or not offered) + own
        readings = audio.small.readings(tuple(phrases))
        best, rival = next(contenders(readings), (None, 0))
        if best and (evidence := audio.small.evidence(best, readings[best], rival)):
            trials.append(Trial(said, offered, evidence, audio.large_score(best), best in own))
        else:
            trials.append(Trial(said, offered, {}, 0, right=False))
    return trials


def fit_trials(trials: list[Trial]) -> None:
    names = next(list(trial.evidence) for trial in trials if trial.evidence)
    rows = np.array([[trial.evidence.get(name, np.nan) for name in names] for trial in trials])
    looked, right = ~np.isnan(rows[:, 0]), np.array([trial.right for trial in trials])
    offered, kind = np.array([trial.offered for trial in trials]), np.array([trial.said.kind for trial in trials])
    guarded = ~offered & (kind != "synthetic")

    def fitted(family: str, columns: np.ndarray, used: np.ndarray) -> np.ndarray:
        share = FALSE_SHARE[family] * (used & guarded).sum() / (used & guarded & looked).sum()
        return fit(columns[used & looked], right[used & looked], guarded[used & looked], share)

    def paired_rows(whisper: np.ndarray) -> np.ndarray:
        return np.column_stack([log_odds_of(whisper, rows), [trial.large_score for trial in trials]])

    voice_fold = np.array([zlib.crc32(trial.said.speaker.encode()) % _FOLDS for trial in trials])
    word_fold = np.array([zlib.crc32(str(trial.said.words or trial.said.file).encode()) % _FOLDS for trial in trials])
    fired = {family: np.zeros(len(trials), bool) for family in ("whisper", "paired")}
    for voices, words in np.ndindex(_FOLDS, _FOLDS):
        test = (voice_fold == voices) & (word_fold == words) & looked
        used = (voice_fold != voices) & (word_fold != words)
        both = paired_rows(whisper := fitted("whisper", rows, used))
        fired["whisper"][test] = accepts(whisper, rows[test])
        fired["paired"][test] = accepts(fitted("paired", both, used), both[test])
    for family, acted in fired.items():
        print(f"{family}, on speakers and words left out: obeyed, wrong action, and fired with no such phrase")
        for name in np.unique(kind):
            with_it, without = offered & (kind == name), ~offered & (kind == name)
            shares = (acted & right)[with_it], (acted & ~right)[with_it], acted[without]
            print(f"  {name:24}", *(f"{share.mean():7.1%}" if len(share) else " " * 7 for share in shares))
    whisper = fitted("whisper", rows, everything := np.ones(len(trials), bool))
    store("whisper", "phrase", names, whisper)
    store("paired", "phrase", ["small", "large"], fitted("paired", paired_rows(whisper), everything))


def gather(args: argparse.Namespace) -> list[Trial]:
    with ProcessPoolExecutor() as pool:
        found = pool.map(functools.partial(_trials, args), _recordings(args), chunksize=8)
        return [trial for trials in found for trial in trials]


def parser() -> argparse.ArgumentParser:
    arguments = argparse.ArgumentParser(description=__doc__)
    arguments.add_argument("cache", type=Path)
    arguments.add_argument("keyboards", type=Path)
    for option in ("--words", "--prompts", "--others"):
        arguments.add_argument(option, type=Path, nargs="+", default=[], metavar="FOLDER")
    return arguments


if __name__ == "__main__":
    fit_trials(gather(parser().parse_args()))
