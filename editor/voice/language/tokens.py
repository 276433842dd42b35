"""The words of a phrase, and where each stands in it."""

import unicodedata
from dataclasses import dataclass

import regex

UNSPACED = r"\p{Han}\p{Hiragana}\p{Katakana}"
LETTER = rf"(?:(?![{UNSPACED}])[\p{{L}}\p{{N}}\p{{M}}])"
WITHIN_WORD = rf"(?:['’]|_+|(?<=\d)[.,:](?=\d))(?={LETTER})"
WORD = rf"[{UNSPACED}]|{LETTER}+(?:{WITHIN_WORD}{LETTER}+)*"
_TOKEN = regex.compile(rf"(?:[\p{{Sc}}#]|(?<!\S)[-−+]?\.?(?=\d)|(?<!\w)@)?(?:{WORD})%?")


@dataclass(frozen=True)
class TextWord:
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


def tokens_of(text: str) -> list[TextWord]:
    """A sign that belongs to a number or a name, as in $40, -5 or @anna, is kept."""
    return [TextWord(found[0], *found.span()) for found in _TOKEN.finditer(text)]
