"""Small numbers in words and in digits. A speech model writes either."""

import functools
import re
from contextlib import suppress

from num2words import num2words


@functools.cache
def _names(language: str) -> dict[str, str]:
    """The names of the numbers from 0 to 100, by their digits."""
    with suppress(NotImplementedError):
        return {str(number): num2words(number, lang=language[:2]).replace("-", " ") for number in range(101)}
    return {}


@functools.cache
def any_number(language: str) -> str:
    """A pattern for digits or the name of a number."""
    return "|".join([r"\d+", *sorted(map(re.escape, _names(language).values()), key=len, reverse=True)])


def in_words(text: str, language: str) -> str:
    return re.sub(r"\d+", lambda number: _names(language).get(number[0], number[0]), text)


def in_digits(text: str, language: str) -> str:
    """`text` is in lower case."""
    digits = {name: number for number, name in _names(language).items()}
    return re.sub(rf"\b(?:{any_number(language)})\b", lambda name: digits.get(name[0], name[0]), text)
