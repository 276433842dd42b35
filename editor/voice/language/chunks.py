"""Splits what a speech model wrote into words, each with the marks around it."""

from collections.abc import Sequence
from dataclasses import dataclass
from difflib import SequenceMatcher
from itertools import chain, repeat

import regex

from editor.voice.language.marks import Role, Wording

_SHORTEST_PAUSE = 0.3  # seconds; words' times are good to about 0.1, and a stop consonant is a gap of as much
_CHUNK = regex.compile(r"[^ \t\r\n]+")
_PARTS = regex.compile(
    r"""([\p{Ps}\p{Pi}"¿¡]*)(.*?)((?:[\p{Pe}\p{Pf}"…—–\p{Terminal_Punctuation}]|(?<=\W)')*)""", regex.DOTALL
)
_DOTTED = regex.compile(r"(?:\p{L}{1,2}\.)+\p{L}")
_SENTENCE_END = regex.compile(r"\p{Sentence_Terminal}")


@dataclass(frozen=True)
class DictatedWord:
    lead: str
    core: str
    trail: str
    opens: bool = False
    """Whether the model took it for the first of a sentence, so that a capital says nothing about the word."""
    paused: bool = False
    """Whether the speaker paused before it."""

    @property
    def key(self) -> str:
        return self.core.casefold().replace("’", "'")


def is_abbreviation(word: str, wording: Wording) -> bool:
    """`word` is without its last full stop."""
    return word.casefold() in wording.sure_abbreviations or bool(_DOTTED.fullmatch(word))


def words_of(phrase: str, wording: Wording, pauses: Sequence[float] = ()) -> list[DictatedWord]:
    """`pauses` has the seconds of silence before each stretch of the phrase between spaces, if they are known."""
    words: list[DictatedWord] = []
    for chunk, pause in zip(_CHUNK.findall(phrase), chain(pauses, repeat(0.0)), strict=False):
        for at, text in enumerate(_parted(chunk, wording)):
            parts = _PARTS.fullmatch(text)
            assert parts
            lead, core, trail = parts.groups()
            if trail.startswith(".") and not trail.startswith("..") and is_abbreviation(core, wording):
                core, trail = core + ".", trail[1:]
            opens = not words or bool(_SENTENCE_END.search(words[-1].trail))
            words.append(DictatedWord(lead, core, trail, opens, paused=not at and pause >= _SHORTEST_PAUSE))
    return words


def _parted(chunk: str, wording: Wording) -> list[str]:
    """A model may write "well-hyphen-known"."""
    if wording.borrowed or not regex.search("[-/].+[-/]", chunk):
        return [chunk]
    names = "|".join(regex.escape(mark.names[0]) for mark in wording.marks if mark.role is Role.JOINING)
    return regex.split(rf"(?<=\w)[-/]({names})[-/](?=\w)", chunk)


def carried_over(pauses: Sequence[float], heard: str, rewritten: str) -> list[float]:
    """The pauses before the words of a phrase, for the same phrase after some of its words were replaced."""
    old, new = ([regex.sub(r"\W", "", chunk).lower() for chunk in _CHUNK.findall(text)] for text in (heard, rewritten))
    carried = [0.0] * len(new)
    if len(pauses) == len(old):
        for kind, start, end, first, last in SequenceMatcher(None, old, new, autojunk=False).get_opcodes():
            if kind == "equal":
                carried[first:last] = pauses[start:end]
            elif kind == "replace":
                carried[first] = pauses[start]
    return carried
