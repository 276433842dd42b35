"""Fit the weights that decide whether to act, and report them on speakers and words that were left out.

python -m training.verifier FAMILY COMMANDS KEYBOARDS [--others FOLDER...]

COMMANDS holds <speaker>/<word>/<take>. KEYBOARDS holds a folder of key sounds for each keyboard.
"""

import argparse
import json
import zlib
from collections.abc import Iterator
from concurrent.futures import ProcessPoolExecutor
from functools import partial
from pathlib import Path
from typing import NamedTuple

import numpy as np
from numpy.random import Generator
from sklearn.linear_model import LogisticRegression

import voicecontrol
from training import rooms
from training.trials import Phrase, Said, Speaker, heard, load_speaker, shuffled, strangers_to
from voicecontrol.audio.files import audio_files, read_audio
from voicecontrol.engines.dtw import METRICS
from voicecontrol.features import make_features
from voicecontrol.matching.templates import Template, Templates
from voicecontrol.matching.verifier import case_of, gather_evidence
from voicecontrol.matching.voiceprint import voiceprint
from voicecontrol.settings import Settings

WEIGHTS = Path(voicecontrol.__file__).parent / "weights" / "verifier.json"
FAMILIES = {"robust": ["robust"], "neural": ["neural"], "generic": ["mfcc", "plp", "filterbank"]}
# Commands, takes of each, and whether phrases that share words are among them.
PROFILES = (
    [(28, 3, False), (28, 1, False)] * 5
    + [(3, 3, False), (3, 1, False), (10, 2, False)] * 2
    + [(14, 3, True), (14, 1, True)] * 3
)
# The share of never-enrolled words, or of strangers, that may fire at the default sensitivity,
# in quiet, with 28 commands. A stranger must pass the test of the word too.
FALSE_SHARE = {"several_takes": 0.022, "one_take": 0.03, "same_voice": 0.05}
# The trials hold far more near misses of phrases than real use does, so the hits count for more.
PHRASE_EMPHASIS = 4


class Trial(NamedTuple):
    evidence: dict[str, float]
    right: bool
    enrolled: bool
    kind: str
    speaker: str
    word: int
    case: str


def _vocabulary(speaker: Speaker, size: int, with_phrases: bool, rng: Generator) -> list[Phrase]:
    shuffled = [list(speaker.takes)[index] for index in rng.permutation(len(speaker.takes))]
    words, phrases = [p for p in shuffled if len(p) == 1], [p for p in shuffled if len(p) > 1]
    return phrases[: size // 2] + words[: size // 2] if with_phrases else words[:size]


def _share_kept(size: int, *, enrolled: bool, hard: bool, by_owner: bool) -> float:
    """Easy trials teach little, so most of them are left out."""
    if enrolled:
        return 0.4 if size == 28 else 1
    return by_owner * (1 if hard else 0.1 if size == 28 else 0.4)


def _trials(speaker: Speaker, strangers: list[Said], name: str, feature_set: str, rng: Generator) -> Iterator[Trial]:
    features = make_features(Settings(features=feature_set))
    takes = {
        phrase: [Template(" ".join(phrase), features.extract(sound), voiceprint(sound)) for sound in sounds]
        for phrase, sounds in speaker.takes.items()
    }
    said = [
        (phrase, features.extract(sound), voiceprint(sound), noisy, by_owner)
        for by_owner, utterances in ((True, speaker.said), (False, strangers))
        for phrase, sound, noisy in utterances
    ]
    for size, count, with_phrases in PROFILES:
        vocabulary = _vocabulary(speaker, size, with_phrases, rng)
        templates = Templates(
            [take for phrase in vocabulary for take in takes[phrase][:count]], METRICS[features.metric]
        )
        for phrase, speech, voice, noisy, by_owner in said:
            enrolled = phrase in vocabulary
            hard = (size == 28 and len(phrase) == 1) or (with_phrases and len(phrase) > 1)
            if rng.random() > _share_kept(size, enrolled=enrolled, hard=hard, by_owner=by_owner):
                continue
            match = templates.bank.match(speech.frames)
            costs = templates.command_costs(match)
            best = min(costs, key=costs.__getitem__)
            sound = "other sounds" if not phrase else ("phrases" if len(phrase) > 1 else "words") + " in noise" * noisy
            trial = partial(
                Trial,
                kind=f"{size} commands{' with phrases' * with_phrases}, {sound}",
                speaker=name,
                word=zlib.crc32(best.encode()),
            )
            evidence, right = gather_evidence(templates, speech, match, costs, best), best == " ".join(phrase)
            if by_owner:
                yield trial(evidence, right, enrolled, case=case_of(evidence))
            if right and not with_phrases and templates.owner:
                yield trial(templates.owner.evidence(voice, best, evidence), by_owner, by_owner, case="same_voice")


def speaker_trials(args: argparse.Namespace, folder: Path) -> list[Trial]:
    rng = np.random.default_rng(zlib.crc32(folder.name.encode()))
    keyboards = [rooms.read_keyboard(board) for board in sorted(args.keyboards.iterdir())]
    speaker = load_speaker(folder, keyboards, rng)
    for others in args.others:
        cuts = (heard(read_audio(file, 600)[:40_000], None, rng) for file in shuffled(audio_files(others), rng)[:25])
        speaker.said += [((), cut, False) for cut in cuts if cut is not None]
    strangers = strangers_to(folder, keyboards, rng)
    return list(_trials(speaker, strangers, folder.name, str(rng.choice(FAMILIES[args.family])), rng))


def fit(
    rows: np.ndarray, right: np.ndarray, guarded: np.ndarray, false_share: float, emphasis: np.ndarray | None = None
) -> np.ndarray:
    """A weight and a range for each column and for the bias, which lets `false_share` of `guarded` through."""
    low, high = np.percentile(rows, [0.2, 99.8], axis=0)
    clipped, scale = np.clip(rows, low, high), np.where(high - low > 1e-6, rows.std(axis=0), 1)
    weights = LogisticRegression(C=0.3, solver="newton-cholesky").fit(clipped / scale, right, emphasis).coef_[0] / scale
    bias = -np.quantile(clipped[guarded] @ weights, 1 - false_share)
    return np.column_stack([[*weights, bias], [*low, 1], [*high, 1]])


def log_odds_of(model: np.ndarray, rows: np.ndarray) -> np.ndarray:
    return np.clip(rows, model[:-1, 1], model[:-1, 2]) @ model[:-1, 0] + model[-1, 0]


def accepts(model: np.ndarray, rows: np.ndarray) -> np.ndarray:
    return log_odds_of(model, rows) > 0


def store(family: str, case: str, names: list[str], model: np.ndarray) -> None:
    stored = json.loads(WEIGHTS.read_text()) if WEIGHTS.exists() else {}
    stored.setdefault(family, {})[case] = dict(zip([*names, "bias"], model.round(3).tolist(), strict=True))
    WEIGHTS.write_text(json.dumps(stored, indent=1).replace("\n    ", " ").replace("\n   ]", " ]") + "\n")


def fit_case(family: str, case: str, trials: list[Trial]) -> None:
    # Distances have no common scale across feature sets.
    names = [name for name in trials[0].evidence if family != "generic" or not (name == "chance" or "noise" in name)]
    rows = np.array([[trial.evidence[name] for name in names] for trial in trials])
    _, right, enrolled, kind, speaker, word, _ = (np.array(column) for column in zip(*trials, strict=True))
    guarded = ~enrolled & (kind == "28 commands, words")
    emphasis = np.where(right & (np.char.find(kind, ", phrases") >= 0), PHRASE_EMPHASIS, 1)
    voice_fold, word_fold, fired = np.unique(speaker, return_inverse=True)[1] % 4, word % 4, np.zeros(len(rows), bool)
    for voices, words in np.ndindex(4, 4):
        train, test = (voice_fold != voices) & (word_fold != words), (voice_fold == voices) & (word_fold == words)
        fired[test] = accepts(
            fit(rows[train], right[train], guarded[train], FALSE_SHARE[case], emphasis[train]), rows[test]
        )
    print(f"{case}, on speakers and words left out: rightly and wrongly accepted")
    for name in np.unique(kind):
        known, unknown = (fired & right)[enrolled & (kind == name)], fired[~enrolled & (kind == name)]
        obeyed = f"{known.mean():.1%}" if len(known) else ""
        print(f"  {name:46}{obeyed:>7}{unknown.mean():7.1%}")
    store(family, case, names, fit(rows, right, guarded, FALSE_SHARE[case], emphasis))


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("family", choices=FAMILIES)
    parser.add_argument("commands", type=Path)
    parser.add_argument("keyboards", type=Path)
    parser.add_argument("--others", type=Path, nargs="*", default=[], help="folders of sounds that are no commands")
    args = parser.parse_args()
    with ProcessPoolExecutor() as pool:
        trials = [
            t for found in pool.map(partial(speaker_trials, args), sorted(args.commands.iterdir())) for t in found
        ]
    for case in ["same_voice"] if args.family == "robust" else FALSE_SHARE:  # `training.takes` fits its others
        fit_case(args.family, case, [trial for trial in trials if trial.case == case])


if __name__ == "__main__":
    main()
