"""Recognises spelled letters and digits by constrained decoding, and weighs them against the free transcript."""

import functools
import re
from dataclasses import replace

import numpy as np

from voicecontrol.number_names import in_digits
from voicecontrol.speech.model import Transcript
from voicecontrol.speech.search.tokens import Tokens
from voicecontrol.speech.search.transcription import Decoded

_NATO = """
alfa alpha bravo charlie delta echo foxtrot golf hotel india juliet juliett kilo lima mike november oscar papa quebec
romeo sierra tango uniform victor whiskey whisky xray yankee zulu
"""
NATO = tuple(_NATO.split())
DIGIT = re.compile(r" ?[0-9]+|[-,.]")
_NOT_A_LETTER_NAME = re.compile(r"\w[a-z]{3}|\d")  # as "comma" and "2" are, and "see" and "why" are not
_LETTERS_LEAD, _WORDS_LEAD = 4.0, 2.0  # in log odds; words lead if they match the pattern above, or else letters


def letter_pattern(language: str) -> re.Pattern[str]:
    """Matches the tokens that spelled letters are written with."""
    return re.compile(r" [A-Z]|[,.]" if language == "en" else r" [^\W\d_]|[,.]")


@functools.lru_cache(maxsize=8)
def tokens_unlike(pattern: re.Pattern[str], tokens: Tokens) -> np.ndarray:
    return tokens.matching(lambda text: not pattern.fullmatch(text))


def as_letters(words: Decoded, letters: Decoded, *, nothing_else: bool) -> Transcript:
    """Choose between the spelled `letters`, as capitals with spaces between, and the free transcript `words`.

    With `nothing_else`, the result is always letters, run together.
    """
    spelled = letters.transcript.rewritten(lambda text: " ".join(filter(str.isalpha, text.upper())))
    lead = _WORDS_LEAD if _NOT_A_LETTER_NAME.search(words.transcript.text) else -_LETTERS_LEAD
    heard = words.transcript if words.log_probability + lead > letters.log_probability or not spelled.text else spelled
    if not nothing_else or not heard.text:
        return heard
    return replace(spelled, text=(_nato_letters(heard.text) or spelled.text).replace(" ", ""), alternatives=())


def as_digits(words: Transcript, digits: Transcript) -> Transcript:
    """Choose between the constrained transcript `digits` and the digits of the free transcript `words`.

    Either search may skip digits, and hardly ever adds one, so the free transcript wins if it has more.
    """
    free = words.rewritten(lambda text: re.sub(r"\W", "", in_digits(text.lower(), words.language)))
    digits = digits.rewritten(lambda text: re.sub(r"\D", "", text))
    return free if free.text.isdecimal() and len(free.text) > len(digits.text) else digits


def _nato_letters(text: str) -> str:
    """The letters that a text spells in the NATO alphabet, or "" if it has no such word, or has any other word."""
    words = re.findall(r"\w+", text.lower().replace("x-ray", "xray"))
    names = [word for word in words if len(word) > 1]
    return " ".join(word[0].upper() for word in words) if names and set(names) <= set(NATO) else ""
