"""Chooses the sentences that the user reads aloud in Teach My Voice, and their order."""

import re
from collections.abc import Collection, Sequence
from itertools import chain, pairwise, zip_longest

from editor.languages import language_file
from voicecontrol import sentence_ends

_FEWEST_WORDS, _MOST_WORDS = 3, 16
MOST_OWN_SENTENCES = 1000
_MOST_TERMS = 40
_PLAIN_FOR_EACH_TERM = 3


def course(language: str, terms: Sequence[str]) -> list[str]:
    """Return the language's built-in sentences, with one of the user's own terms in every fourth."""
    text = language_file("teaching.txt", language).read_text("utf-8")
    lines = [line for line in text.splitlines() if line and not line.startswith("#")]
    frames, plain = ([line for line in lines if ("{}" in line) is wanted] for wanted in (True, False))
    own = [frames[number % len(frames)].replace("{}", term) for number, term in enumerate(terms[:_MOST_TERMS])]
    groups = (plain[start::_PLAIN_FOR_EACH_TERM] for start in range(_PLAIN_FOR_EACH_TERM))
    return list(filter(None, chain.from_iterable(zip_longest(*groups, own))))


def sentences_of(text: str, language: str = "") -> list[str]:
    """Split a text into pieces that can be read in one breath.

    Sentences with digits or symbols are left out, as they can be read in several ways.
    """
    pieces = []
    ends = {0, len(text), *sentence_ends(text, language), *(gap.end() for gap in re.finditer(r"\n\s*\n", text))}
    for sentence in (text[start:end] for start, end in pairwise(sorted(ends))):
        words = sentence.split()
        if len(words) >= _FEWEST_WORDS and not re.search(r"[\d@/\\<>|*_#=]", sentence):
            parts = -(-len(words) // _MOST_WORDS)
            pieces += [" ".join(words[len(words) * n // parts : len(words) * (n + 1) // parts]) for n in range(parts)]
    return list(dict.fromkeys(pieces))[:MOST_OWN_SENTENCES]


def resumed(sentences: Sequence[str], read: Collection[str]) -> int:
    """Return the index of the sentence to read next, given the sentences that have been read, oldest first."""
    places = {sentence: number for number, sentence in enumerate(sentences)}
    return next((places[text] + 1 for text in reversed(list(read)) if text in places), 0) % len(sentences)
