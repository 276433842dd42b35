"""Letters and digits, heard by letting the model write nothing else."""

import functools
import re
from collections.abc import Sequence

import numpy as np

from voicecontrol.speech.hearing import Hearing
from voicecontrol.speech.numbers import in_digits
from voicecontrol.speech.tokens import Tokens
from voicecontrol.speech.transcription import Transcript, transcribe

# The prompts show the model a way of writing. They spell nothing, so that they suggest no word or number.
_LETTERS_PROMPT = " Q B E. W. N A. T. S M U D. Y. I R V. O. H P."
_DIGITS_PROMPT = " 704-926-1853."
_NATO = """
alfa alpha bravo charlie delta echo foxtrot golf hotel india juliet juliett kilo lima mike november oscar papa quebec
romeo sierra tango uniform victor whiskey whisky xray yankee zulu
"""


@functools.lru_cache(maxsize=4)
def _letter_tokens(tokens: Tokens, language: str) -> np.ndarray:
    letter = "[A-Z]" if language == "en" else r"[^\W\d_]"
    return tokens.matching(re.compile(rf" {letter}|[,.]").fullmatch)


@functools.lru_cache(maxsize=1)
def _digit_tokens(tokens: Tokens) -> np.ndarray:
    return tokens.matching(re.compile(r" ?[0-9]+|[-,.]").fullmatch)


def letters_in(hearing: Hearing, language: str) -> Transcript:
    """Capitals, parted by spaces."""
    tokens = hearing.tokens
    heard = transcribe(hearing, language, tokens.encode(_LETTERS_PROMPT), only=_letter_tokens(tokens, language))
    return heard.rewritten(lambda text: " ".join(filter(str.isalpha, text.upper())))


def digits_in(hearing: Hearing, words: Transcript) -> Transcript:
    """Either search may skip digits, and hardly ever adds one, so a free transcript of more digits wins."""
    tokens, language = hearing.tokens, words.language
    heard = transcribe(hearing, language, tokens.encode(_DIGITS_PROMPT), only=_digit_tokens(tokens))
    free = words.rewritten(lambda text: re.sub(r"\W", "", in_digits(text.lower(), language)))
    heard = heard.rewritten(lambda text: re.sub(r"\D", "", text))
    return free if free.text.isdecimal() and len(free.text) > len(heard.text) else heard


def spelling_prompt(tokens: Tokens, beginning: Sequence[int]) -> list[int]:
    """For a phrase that goes on with letters, by their names or in the NATO alphabet."""
    return [*tokens.encode(f" {' '.join(_NATO.split())}."), *beginning, *tokens.encode(" caps Q B E W.")]


def nato_letters(text: str) -> str:
    """Empty unless it holds a word of the NATO alphabet, and nothing but those and letters."""
    words = re.findall(r"\w+", text.lower().replace("x-ray", "xray"))
    names = [word for word in words if len(word) > 1]
    return " ".join(word[0].upper() for word in words) if names and set(names) <= set(_NATO.split()) else ""
