"""Reads a dictated phrase as words and spoken marks."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

import regex

from editor.voice.language.marks import Mark, Role, Wording

_LONGEST_NAME = 3  # words
_CHUNK = regex.compile(r"\S+")
_PARTS = regex.compile(
    r"""([\p{Ps}\p{Pi}"¿¡]*)(.*?)((?:[\p{Pe}\p{Pf}"…—–\p{Terminal_Punctuation}]|(?<=\W)')*)""", regex.DOTALL
)
_DOTTED = regex.compile(r"(?:\p{L}{1,2}\.)+\p{L}")


@dataclass(frozen=True)
class Word:
    """A word, with the marks that the model wrote on each side of it."""

    lead: str
    core: str
    trail: str

    @property
    def key(self) -> str:
        return self.core.casefold().replace("’", "'")


Piece = Word | Mark


def is_abbreviation(word: str, wording: Wording) -> bool:
    """`word` is without its last full stop."""
    return word.casefold() in wording.abbreviations or bool(_DOTTED.fullmatch(word))


def words_of(phrase: str, wording: Wording) -> list[Word]:
    words = []
    for chunk in _CHUNK.findall(phrase):
        parts = _PARTS.fullmatch(chunk)
        assert parts
        lead, core, trail = parts.groups()
        if trail.startswith(".") and not trail.startswith("..") and is_abbreviation(core, wording):
            core, trail = core + ".", trail[1:]
        words.append(Word(lead, core, trail))
    return words


def pieces_of(words: Sequence[Word], wording: Wording, earlier: Sequence[Word] = ()) -> Iterator[Piece]:
    """`earlier` are the words that the phrase goes on from."""
    before, at = list(earlier), 0
    while at < len(words):
        mark, length = _named(words[at : at + _LONGEST_NAME], wording)
        name, after = words[at : at + length], words[at + length :]
        if mark and mark.id == "literal" and after and _named(after[:_LONGEST_NAME], wording)[0]:
            kept = after[: _named(after[:_LONGEST_NAME], wording)[1]]
            yield from [replace(kept[0], core=_as_cased(kept[0].core, name[0].core)), *kept[1:]]
            before, at = [*kept], at + length + len(kept)
        elif mark and not _is_a_word(mark, name, before, after, wording):
            yield mark
            before, at = [], at + length
        else:
            yield from name
            before, at = [*before[-4:], *name], at + length


def _as_cased(word: str, model: str) -> str:
    return word if model.islower() else word[:1].upper() + word[1:]


def _named(words: Sequence[Word], wording: Wording) -> tuple[Mark | None, int]:
    """The mark with the longest name that these words begin with, and how many words that takes."""
    for length in range(len(words), 0, -1):
        name = words[:length]
        if any(word.trail not in ("", ",") for word in name[:-1]) or not all(word.core.strip("-") for word in name):
            continue
        if mark := wording.by_name.get("".join(word.key.replace("-", "") for word in name)):
            split = any(word.trail for word in name[:-1])
            if not (split and mark.role in (Role.CONTROL, Role.BREAK)):  # "no, space is scarce"
                return mark, length
    return None, 1


def _unbroken(before: Sequence[Word]) -> list[str]:
    """The words back to the last mark, the nearest first."""
    keys = []
    for word in reversed(before):
        if word.trail:
            break
        keys.append(word.key)
    return keys


def _is_a_word(
    mark: Mark, name: Sequence[Word], before: Sequence[Word], after: Sequence[Word], wording: Wording
) -> bool:
    """Whether a writer plainly means the name itself."""
    left = _unbroken(before)
    following = after[0] if after and not name[-1].trail and not after[0].lead else None
    right = following.key if following and not following.core.istitle() else ""
    if mark.id == "literal":  # before a plain word it is needless, so "a literal translation" is meant
        return not after or bool(left and left[0] in (*wording.articles, *wording.determiners))
    if mark.id == "numeral":
        return bool(left and left[0] in (*wording.articles, *mark.word_after))
    if mark.id.endswith("_off") and not (left and left[0] in (*wording.articles, *mark.word_after)):
        return False
    if right in mark.word_before or (left and left[0] in mark.word_after):
        return True
    if not left or (mark.id == "apostrophe" and right in wording.endings):
        return False
    if mark.role in (Role.OPENING, Role.PREFIX, Role.CONTROL) and not mark.everyday:
        # These go before a word, as in "the open quote expert close quote" and "a dollar sign five fee".
        return left[0] in wording.articles and (not following or right in wording.verbs)
    return _ends_noun_phrase(left, right, " ".join(word.key for word in name) in mark.everyday, before, wording)


def _ends_noun_phrase(left: list[str], right: str, everyday: bool, before: Sequence[Word], wording: Wording) -> bool:
    if len(before) > 1 and before[-1].core == "A" and not before[-2].trail:  # "plan A, comma"
        return False
    start = next((at for at, word in enumerate(left) if word not in wording.adjectives), len(left))
    if start < len(left) and left[start] in wording.articles:
        return True
    opened = [word for word in left[: 3 if everyday else 2] if word in (*wording.articles, *wording.determiners)]
    return bool(opened) and right in wording.verbs
