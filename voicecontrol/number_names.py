"""Converts the numbers from 0 to 100 between words and digits, since a speech model may write either."""

import functools
import re
from contextlib import suppress

from num2words import CONVERTER_CLASSES, num2words


@functools.cache
def _names(language: str) -> dict[str, str]:
    """The names of the numbers from 0 to 100, by their digits."""
    with suppress(NotImplementedError):
        return {str(number): num2words(number, lang=language[:2]).replace("-", " ") for number in range(101)}
    return {}


@functools.cache
def _digits(language: str) -> dict[str, str]:
    """The digits of the numbers from 0 to 100, by their names in any of the language's regions, such as "septante"."""
    regional = (code for code in CONVERTER_CLASSES if code.startswith(f"{language[:2]}_"))
    names = {num2words(number, lang=code).replace("-", " "): str(number) for code in regional for number in range(101)}
    names |= {name: digits for digits, name in _names(language).items()}
    return names | {name.casefold(): digits for name, digits in names.items()}


@functools.cache
def any_number(language: str) -> str:
    """A regular expression that matches digits, or the name of a number up to 100."""
    return "|".join([r"\d+", *sorted(map(re.escape, _digits(language)), key=len, reverse=True)])


def in_words(text: str, language: str) -> str:
    return re.sub(r"\d+", lambda number: _names(language).get(number[0], number[0]), text)


def in_digits(text: str, language: str) -> str:
    """A lower-case text, with the names of the numbers up to 100 replaced by digits."""
    digits = _digits(language)
    return re.sub(rf"\b(?:{any_number(language)})\b", lambda name: digits.get(name[0], name[0]), text)
