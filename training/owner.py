"""Fit the weights that tell the owner's voice in words that have no takes, and report them on speakers left out.

python -m training.owner COMMANDS KEYBOARDS
"""

import argparse
import zlib
from collections.abc import Iterator
from pathlib import Path

import numpy as np

from training import rooms
from training.trials import load_speaker, strangers_to
from training.verifier import accepts, fit, store
from voicecontrol.matching.voiceprint import Owner, voiceprint

STRANGERS_LET_THROUGH = 0.08
_PROFILE_SIZES = (3, 8, 8, 25)
_FOLDS = 4


def _trials(folder: Path, keyboards: list[list[np.ndarray]]) -> Iterator[tuple[dict[str, float], bool]]:
    rng = np.random.default_rng(zlib.crc32(folder.name.encode()))
    speaker = load_speaker(folder, keyboards, rng)
    takes = {phrase: list(map(voiceprint, sounds)) for phrase, sounds in speaker.takes.items() if len(phrase) == 1}
    sources = ((True, speaker.said[::3]), (False, strangers_to(folder, keyboards, rng, 100)))
    said = [(phrase, voiceprint(sound), by_owner) for by_owner, each in sources for phrase, sound, _ in each]
    for size in _PROFILE_SIZES:
        taught = {word: takes[word,] for [word] in rng.permutation(list(takes))[:size].tolist()}
        owner = Owner(taught)
        yield from ((owner.likeness(voice), by_owner) for phrase, voice, by_owner in said if not taught.keys() & phrase)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("commands", type=Path)
    parser.add_argument("keyboards", type=Path)
    args = parser.parse_args()
    keyboards = [rooms.read_keyboard(board) for board in sorted(args.keyboards.iterdir())]
    speakers = enumerate(sorted(args.commands.iterdir()))
    evidence, by_owner, folds = zip(
        *((*trial, number % _FOLDS) for number, folder in speakers for trial in _trials(folder, keyboards)), strict=True
    )
    rows, owners = np.array([list(each.values()) for each in evidence]), np.array(by_owner)
    accepted = np.zeros(len(rows), bool)
    for fold in range(_FOLDS):
        train = np.array(folds) != fold
        accepted[~train] = accepts(fit(rows[train], owners[train], ~owners[train], STRANGERS_LET_THROUGH), rows[~train])
    own, others = accepted[owners].mean(), accepted[~owners].mean()
    print(f"On speakers left out: {own:.1%} of the owner's words, {others:.1%} of others'")
    store("voice", "any_words", list(evidence[0]), fit(rows, owners, ~owners, STRANGERS_LET_THROUGH))


if __name__ == "__main__":
    main()
