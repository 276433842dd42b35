"""Normalises texts, so that a transcript can be compared with a reference however each writes its numbers."""

import re
from contextlib import suppress

import regex
from num2words import num2words

from voicecontrol.accents import without_accents


def with_numbers_spelled(text: str, language: str) -> str:
    """The text with each run of digits spelled out in words, where `num2words` can do so."""

    def spelled(digits: re.Match[str]) -> str:
        with suppress(NotImplementedError, OverflowError, ValueError):
            return f" {num2words(int(digits[0]), lang=language[:2] or 'en')} "
        return digits[0]

    return re.sub(r"\d+", spelled, text)


def normalised(text: str, language: str) -> list[str]:
    """The words, with numbers spelled out, and without case, accents, punctuation or remarks in brackets."""
    text = with_numbers_spelled(re.sub(r"\[.*?\]|\(.*?\)|['’]", "", text), language).casefold()
    return regex.findall(r"\w+", without_accents(text))
