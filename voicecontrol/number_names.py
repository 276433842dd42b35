"""Small numbers in words and in digits. A speech model writes either."""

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
    """The digits of those numbers by their names in any of the language's regions, such as "septante"."""
    regional = (code for code in CONVERTER_CLASSES if code.startswith(f"{language[:2]}_"))
    names = {num2words(number, lang=code).replace("-", " "): str(number) for code in regional for number in range(101)}
    names |= {name: digits for digits, name in _names(language).items()}
    return names | {name.casefold(): digits for name, digits in names.items()}


@functools.cache
def any_number(language: str) -> str:
    """A pattern for digits or the name of a number."""
    return "|".join([r"\d+", *sorted(map(re.escape, _digits(language)), key=len, reverse=True)])


def in_words(text: str, language: str) -> str:
    return re.sub(r"\d+", lambda number: _names(language).get(number[0], number[0]), text)


def in_digits(text: str, language: str) -> str:
    """`text` is in lower case."""
    digits = _digits(language)
    return re.sub(rf"\b(?:{any_number(language)})\b", lambda name: digits.get(name[0], name[0]), text)
