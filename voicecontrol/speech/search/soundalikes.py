"""Finds phrases that quote the text in view and sound like a transcript: "replace Tuesday" for "very place to see".

A beam search goes from left to right, so it loses a phrase whose first word was misheard. This search weighs all of it.
"""

import functools
import re
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from rapidfuzz import fuzz, process

from voicecontrol.pronunciation import sound_key
from voicecontrol.speech.slots import MOST_IN_VIEW, WORD
from voicecontrol.vocabulary import Phrase

_SHAPE = re.compile(r"(?P<head>[^{]+)\{quote\}(?P<tail>[^{]*)(?P<open>\{words\})?")
_LONGEST_QUOTATION, _MOST_WORDS = 3, 12
_LEAST_HEAD_ALIKE, _LEAST_ALIKE = 60, 80  # per cent of the sounds
_MOST_FOUND = 4


class Soundalike(NamedTuple):
    text: str
    phrase: Phrase
    likeness: float
    """The share of sounds that `text` has in common with the transcript, from 0 to 1."""


def soundalikes(heard: str, phrases: Iterable[Phrase], in_view: str) -> list[Soundalike]:
    """The filled-in phrases that sound most like the transcript `heard`, the most similar first."""
    words = heard.split()
    if not 1 < len(words) <= _MOST_WORDS:
        return []
    found = [each for phrase in phrases for each in _fillings(phrase, words, in_view[:MOST_IN_VIEW])]
    return sorted(found, key=lambda each: -each.likeness)[:_MOST_FOUND]


def _fillings(phrase: Phrase, words: list[str], in_view: str) -> Iterator[Soundalike]:
    """Yield the fillings of the phrase's `{quote}` that sound most like `words`.

    A final `{words}` keeps them as heard.
    """
    if not (shape := _SHAPE.fullmatch(phrase.words)):
        return
    key = functools.partial(sound_key, language=phrase.language)
    head, tail = key(shape["head"]), key(shape["tail"])
    if fuzz.ratio(head, key(" ".join(words))[: len(head) + 1]) < _LEAST_HEAD_ALIKE:
        return
    filled = {run: head + sounds + tail for run, sounds in _runs(in_view, phrase.language).items()}
    for cut in range(2, len(words)) if shape["open"] else [len(words)]:
        said, rest = key(" ".join(words[:cut])), " ".join(words[cut:]) or "."
        for _, alike, run in process.extract(said, filled, scorer=fuzz.ratio, limit=3, score_cutoff=_LEAST_ALIKE):
            yield Soundalike(shape["head"].capitalize() + run + shape["tail"] + rest, phrase, alike / 100)


@functools.lru_cache(maxsize=2)
def _runs(in_view: str, language: str) -> dict[str, str]:
    """The phonetic key of each short run of words in view, by the run's text."""
    words = WORD.findall(in_view)
    keys = [sound_key(word, language) for word in words]
    spans = (slice(start, start + n) for start in range(len(words)) for n in range(1, _LONGEST_QUOTATION + 1))
    return {" ".join(words[span]): "".join(keys[span]) for span in spans}
