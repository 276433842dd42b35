"""The user's own words, which a model may have written otherwise."""

import re
from collections.abc import Sequence

from rapidfuzz import fuzz, process

from voicecontrol.vocabulary import bare

_MOST_HINTS = 6
_RESEMBLES = 50  # per cent of letters in common


def resembling(hints: Sequence[str], text: str) -> list[str]:
    """The hints that `text` may have got wrong. The model has room for only a few."""
    words, letters = re.findall(r"\w+", text.lower()), bare(text)
    runs = ["".join(words[start : start + length]) for length in (1, 2, 3) for start in range(len(words))]
    missing = {hint: hint.lower().replace(" ", "") for hint in hints if bare(hint) not in letters}
    if not (missing and runs):
        return []
    likeness = process.cdist(list(missing.values()), runs, scorer=fuzz.ratio).max(axis=1)
    ranked = sorted(zip(likeness.tolist(), missing, strict=True), reverse=True)
    return [hint for score, hint in ranked[:_MOST_HINTS] if score >= _RESEMBLES or len(missing) <= _MOST_HINTS]
