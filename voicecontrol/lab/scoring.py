"""Counts word errors, by aligning the words that were heard with those that were said."""

from collections import Counter
from collections.abc import Sequence

import jiwer

KINDS = ("hits", "deletions", "substitutions", "insertions")


def aligned_counts(said: Sequence[str], heard: Sequence[str]) -> Counter[str]:
    # jiwer splits at spaces, which a command's name may hold.
    numbers = {word: str(number) for number, word in enumerate({*said, *heard})}
    alignment = jiwer.process_words(" ".join(numbers[w] for w in said), " ".join(numbers[w] for w in heard))
    return Counter({kind: getattr(alignment, kind) for kind in KINDS})


def words_said(counts: Counter[str]) -> int:
    return counts["hits"] + counts["deletions"] + counts["substitutions"]


def word_errors(counts: Counter[str]) -> int:
    return counts["deletions"] + counts["substitutions"] + counts["insertions"]
