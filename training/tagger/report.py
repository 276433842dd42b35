"""Reports how the shipped tagger does on data that it was not trained on, at several thresholds.

    python -m training.tagger.report CORPUS SHARE

The thresholds are chosen on the held-out twelfth of the training texts. Nothing is chosen on the podcasts left out.
"""

import argparse
from collections.abc import Sequence
from pathlib import Path

from training.tagger import texts
from training.tagger.examples import TEST_PODCASTS, Example, Examples, example
from voicecontrol.dictation.tagger import SURE_SLIP, is_instruction, scores_of, slips_in
from voicecontrol.dictation.tokens import text_of

THRESHOLDS = (0.8, 0.9, 0.95, SURE_SLIP)


def _share(part: int, whole: int) -> str:
    return f"{100 * part / max(whole, 1):.1f}% ({part} of {whole})"


def _left(phrase: Example, gone: Sequence[int] | frozenset[int]) -> list[str]:
    return [word.key for at, word in enumerate([*phrase.earlier, *phrase.words]) if at not in gone]


def slips(title: str, phrases: Sequence[Example]) -> None:
    meant = [_left(phrase, [at for at, gone in enumerate(phrase.dropped) if gone]) for phrase in phrases]
    found = {at: slips_in(phrase.words, phrase.earlier, "en", 0) for at, phrase in enumerate(phrases)}
    for sure in THRESHOLDS:
        found = {
            at: gone and slips_in(phrases[at].words, phrases[at].earlier, "en", sure) for at, gone in found.items()
        }
        right = [_left(phrases[at], gone) == meant[at] for at, gone in found.items()]
        wrong = sum(bool(gone) and not right[at] for at, gone in found.items())
        hits = sum(phrases[at].dropped[place] for at, gone in found.items() for place in gone)
        print(
            f"{title} at {sure}: as meant {_share(sum(right), len(right))},"
            f" changed wrongly {_share(wrong, len(right))};"
            f" words' precision {_share(hits, sum(map(len, found.values())))},"
            f" recall {_share(hits, sum(sum(phrase.dropped) for phrase in phrases))}"
        )


def instructions(title: str, phrases: Sequence[Example]) -> None:
    chances = [is_instruction(text_of(phrase.words), "en") for phrase in phrases]
    shares = (
        f"{_share(sum(chance >= sure for chance in chances), len(chances))} at {sure}" for sure in (0.5, 0.9, 0.99)
    )
    print(f"{title} taken for instructions:", ", ".join(shares))


def marks(phrases: Sequence[Example]) -> None:
    odds: dict[bool | None, list[float]] = {True: [], False: [], None: []}
    for phrase in phrases:
        for meant, scores in zip(phrase.marks, scores_of(phrase.words, phrase.earlier, "en"), strict=True):
            odds[meant].append(scores.mark)
    for least in (-3, -1, 0, 1, 2, 3):
        lost, written = (_share(sum(each > least for each in odds[meant]), len(odds[meant])) for meant in (False, True))
        print(f"Names at log odds above {least}: words lost {lost}, marks written {written}")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("corpus", type=Path)
    parser.add_argument("share", type=Path)
    options = parser.parse_args()
    held_out = Examples(options.corpus, options.share, {}, held_out=True)
    prose = [example(kind()) for kind in (held_out.prose, held_out.two_phrases) for _ in range(400)]
    prose += [example(meant) for _, meant in held_out.repairs[:300]]
    slips("Questions", [phrase for said, _ in held_out.repairs if any((phrase := example(said)).dropped)])
    slips("Prose", prose)
    instructions("Prose", prose)
    marks([example(kind()) for kind in (held_out.named_marks, held_out.name_as_word) for _ in range(400)])
    said = (line for number in TEST_PODCASTS for line in texts.podcast(options.corpus / "text/podcasts", number))
    slips("Podcasts left out", [*map(example, said)])


if __name__ == "__main__":
    main()
