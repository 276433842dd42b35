"""Parakeet's tokeniser, which turns text into subword tokens."""

import functools
import json
import unicodedata
from itertools import pairwise
from pathlib import Path

import numpy as np
import regex

from voicecontrol.speech.languages import PARAKEET_LANGUAGES, language_code
from voicecontrol.speech.search.tokens import Tokens

_SCRIPTS = {"el": "Greek", "bg": "Cyrillic", "ru": "Cyrillic", "uk": "Cyrillic"}


class ParakeetTokens(Tokens):
    def __init__(self, folder: Path) -> None:
        numbers = json.loads((folder / "tokenizer.json").read_bytes())["model"]["vocab"]
        pieces = sorted(numbers, key=numbers.get)
        super().__init__(["" if piece.startswith("<") else piece.replace("▁", " ") for piece in pieces])
        self._numbers = {text: number for number, text in enumerate(self.texts)}
        self.barred_in = functools.cache(self._barred_in)

    def encode(self, text: str) -> list[int]:
        """Tokenise a text, leaving out any characters that the model never writes."""
        return [token for word in unicodedata.normalize("NFKC", text).split() for token in self._merged(f" {word}")]

    def _merged(self, word: str) -> list[int]:
        """Tokenise a word by byte-pair encoding, always merging the pair that makes the lowest-numbered token."""
        parts, numbers = [letter for letter in word if letter in self._numbers], self._numbers
        while pairs := [(numbers[a + b], at) for at, (a, b) in enumerate(pairwise(parts)) if a + b in numbers]:
            at = min(pairs)[1]
            parts[at : at + 2] = [parts[at] + parts[at + 1]]
        return [numbers[part] for part in parts]

    def knows(self, language: str) -> bool:
        return language_code(language) in PARAKEET_LANGUAGES

    def _barred_in(self, language: str) -> np.ndarray:
        """The tokens that decoding must not use: special ones, and those in a script that the language lacks.

        Otherwise "down" might come out as "Даун".
        """
        foreign = regex.compile(rf"[^\P{{L}}\p{{Latin}}\p{{{_SCRIPTS.get(language, 'Latin')}}}]")
        return self.matching(lambda text: not text or (language and foreign.search(text)))
