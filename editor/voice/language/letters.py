"""Reads spelled letters, digits and marks."""

from collections.abc import Container, Mapping, Sequence
from difflib import get_close_matches
from itertools import pairwise

import regex

from editor.voice.language.table import PhraseTable
from voicecontrol import Role, wording

_PIECE = regex.compile(r"[\p{L}\p{M}]+|\p{N}+|[@_/&+=#%\p{Sc}]")
_LONGEST_NAME = 4  # words
_SHORTEST_CODE_WORD = 4  # letters
_CODE_WORDS_PER_MISS = 3


def spelled(phrase: str, tables: Sequence[PhraseTable], numbers: dict[str, int]) -> str | None:
    """The characters that the phrase spells, or None unless all of it is spelling."""
    marks = {name: mark for table in tables for name, mark in wording(table.language).by_name.items()}
    names = {name.replace("'", ""): mark.text for name, mark in marks.items()}
    controls = {name: mark.id for name, mark in marks.items() if mark.role is Role.CONTROL}
    names |= {name: str(number) for name, number in numbers.items()}
    for table in tables:
        names |= {_key(name): text for text, said in table.letters.items() for name in said.split(", ")}
        controls |= {_key(name): key for key, said in table.spelling_controls.items() for name in said}
    pieces, text, waiting, shouting = _PIECE.findall(phrase), "", set[str](), False
    pieces = _with_near_misses_mended(pieces, names, controls)
    after_letter = {name for table in tables for name in table.spelling_controls.get("caps_after", ())}
    leads = False  # whether the phrase begins with a `caps_after` word, which then precedes each of its letters
    while pieces:
        keys = ["".join(pieces[:length]).casefold() for length in range(1, _LONGEST_NAME + 1)]
        # Lone letters are never the parts of a name: "s e e" is three letters.
        most = 1 if all(len(piece) == 1 for piece in pieces[:2]) else min(len(pieces), _LONGEST_NAME)
        length = next((n for n in range(most, 0, -1) if keys[n - 1] in names or keys[n - 1] in controls), 1)
        key, piece, pieces = keys[length - 1], pieces[0], pieces[length:]
        if key in after_letter and text and not leads:
            text = text[:-1] + text[-1].upper()
            continue
        if control := controls.get(key):
            leads |= key in after_letter
            shouting = control in ("all_caps", "all_caps_on") or (
                shouting and control in ("caps", "caps_after", "double")
            )
            waiting.add("caps" if control == "caps_after" else control)
            continue
        if key not in names and not _stands_for_itself(piece):
            return None
        written = names.get(key, piece.lower()) * (2 if "double" in waiting else 1)
        text += written.upper() if shouting else written.capitalize() if "caps" in waiting else written
        waiting.clear()
    return text or None


def _key(name: str) -> str:
    return name.replace(" ", "").casefold()


def _with_near_misses_mended(pieces: list[str], names: Mapping[str, str], controls: Container[str]) -> list[str]:
    """The pieces with misheard code words corrected: among several words of a spelling alphabet, "Lehman" is "lima"."""
    alphabet = [name for name, text in names.items() if text.isalpha() and len(name) >= _SHORTEST_CODE_WORD]
    keys = [piece.casefold() for piece in pieces]
    paired = {key for pair in pairwise(keys) if "".join(pair) in names or "".join(pair) in controls for key in pair}
    odd = {key for key in keys if len(key) >= _SHORTEST_CODE_WORD and key not in names and key not in controls} - paired
    if sum(key in alphabet for key in keys) < _CODE_WORDS_PER_MISS * len(odd):
        return pieces
    mended = {key: close for key in odd for close in get_close_matches(key, alphabet, n=1, cutoff=0.55)}
    return [piece if piece.isupper() else mended.get(key, piece) for key, piece in zip(keys, pieces, strict=True)]


def _stands_for_itself(piece: str) -> bool:
    """Whether a word is written as it is: one character, digits, or capitals that a model ran together."""
    return bool(regex.fullmatch(r"\X|\p{N}+", piece)) or piece.isupper()
