"""Splits a phrase into word tokens, each with its position in the phrase."""

import unicodedata
from collections.abc import Container
from dataclasses import dataclass

import regex

UNSPACED = r"\p{Han}\p{Hiragana}\p{Katakana}"
LETTER = rf"(?:(?![{UNSPACED}])[\p{{L}}\p{{N}}\p{{M}}])"
WITHIN_WORD = rf"(?:['’]|_+|(?<=\d)[.,:](?=\d))(?={LETTER})"
WORD = rf"[{UNSPACED}]|{LETTER}+(?:{WITHIN_WORD}{LETTER}+)*"
_TOKEN = regex.compile(rf"(?:[\p{{Sc}}#]|(?<!\S)[-−+]?\.?(?=\d)|(?<!\w)@)?(?:{WORD})%?")


@dataclass(frozen=True)
class TextWord:
    """A word, with its character offsets in the text that it came from."""

    text: str
    start: int
    end: int

    @property
    def key(self) -> str:
        return folded(self.text)

    def without_ending(self, ending: str) -> "TextWord | None":
        """The first part of a compound word, if this is one with that last part."""
        stem, rest = self.text[: -len(ending)], self.text[-len(ending) :]
        return TextWord(stem, self.start, self.end - len(rest)) if stem and folded(rest) == folded(ending) else None


def folded(word: str) -> str:
    """A word in a form that is the same for every case, composition and apostrophe."""
    return unicodedata.normalize("NFC", word).casefold().replace("’", "'")


def tokens_of(text: str, elisions: Container[str] = ()) -> list[TextWord]:
    """The words of a text. Each of the `elisions`, such as "l'", is a word of its own.

    A sign that belongs to a number or a name, as in $40, -5 or @anna, is kept.
    """
    tokens = []
    for found in _TOKEN.finditer(text):
        start = found.start()
        for word in parted(found[0], elisions) if elisions else [found[0]]:
            tokens.append(TextWord(word, start, start + len(word)))
            start += len(word)
    return tokens


def parted(word: str, elisions: Container[str]) -> list[str]:
    """The words that elision has run together: "l'adresse" is "l'" and "adresse", but "aujourd'hui" is one."""
    first = word[: word.replace("’", "'").find("'") + 1]
    return [first, *parted(word[len(first) :], elisions)] if first != word and folded(first) in elisions else [word]
