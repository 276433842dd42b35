"""Splits what a speech model wrote into words, each with the marks around it."""

from dataclasses import dataclass

import regex

from editor.voice.language.marks import Role, Wording

_CHUNK = regex.compile(r"[^ \t\r\n]+")
_PARTS = regex.compile(
    r"""([\p{Ps}\p{Pi}"¿¡]*)(.*?)((?:[\p{Pe}\p{Pf}"…—–\p{Terminal_Punctuation}]|(?<=\W)')*)""", regex.DOTALL
)
_DOTTED = regex.compile(r"(?:\p{L}{1,2}\.)+\p{L}")
_SENTENCE_END = regex.compile(r"\p{Sentence_Terminal}")


@dataclass(frozen=True)
class Word:
    lead: str
    core: str
    trail: str
    opens: bool = False
    """Whether the model took it for the first of a sentence, so that a capital says nothing about the word."""

    @property
    def key(self) -> str:
        return self.core.casefold().replace("’", "'")


def is_abbreviation(word: str, wording: Wording) -> bool:
    """`word` is without its last full stop."""
    return word.casefold() in wording.abbreviations or bool(_DOTTED.fullmatch(word))


def words_of(phrase: str, wording: Wording) -> list[Word]:
    words: list[Word] = []
    for mark in wording.marks:
        if mark.role is Role.JOINING and not wording.borrowed:  # a model may write "well-hyphen-known"
            phrase = regex.sub(rf"(?<=\w)[-/]({regex.escape(mark.names[0])})[-/](?=\w)", r" \1 ", phrase)
    for chunk in _CHUNK.findall(phrase):
        parts = _PARTS.fullmatch(chunk)
        assert parts
        lead, core, trail = parts.groups()
        if trail.startswith(".") and not trail.startswith("..") and is_abbreviation(core, wording):
            core, trail = core + ".", trail[1:]
        words.append(Word(lead, core, trail, opens=not words or bool(_SENTENCE_END.search(words[-1].trail))))
    return words
