"""Translates the texts that the user sees. They are English until `loading.use_language` chooses a language.

Give these functions literals, and whole sentences: `python -m editor.linguist.update` reads them from the source.
"""

from dataclasses import dataclass
from typing import Protocol


class Language(Protocol):
    def translate(self, text: str, meaning: str, count: int | None) -> str:
        """The translation, or "" if there is none."""

    def number(self, value: int) -> str: ...


class English:
    def translate(self, text: str, meaning: str, count: int | None) -> str:
        return ""

    def number(self, value: int) -> str:
        return f"{value:,}"


@dataclass
class _Current:
    language: Language


_current = _Current(English())


def speak(language: Language) -> None:
    """Set the language that `tr`, `plural` and `number` use."""
    _current.language = language


def tr(text: str, meaning: str = "") -> str:
    """Translate a text: `tr("Saved {name}").format(name=name)`. `meaning` tells apart two uses of the same English."""
    return _current.language.translate(text, meaning, None) or text


def plural(count: int, one: str, many: str, /, **fields: object) -> str:
    """Translate a text that depends on a count, and fill in its fields.

    For example, `plural(count, "{n} word in {name}", "{n} words in {name}", name=name)`.
    """
    text = _current.language.translate(many, "", count) or (one if count == 1 else many)
    return text.format(n=number(count), **fields)


def later(text: str) -> str:
    """Marks a text that is made on import, before the language is known. Pass it to `tr` where it is shown."""
    return text


def number(value: int) -> str:
    """A number with its thousands set apart as the language does."""
    return _current.language.number(value)


def shortened(text: str, length: int = 40) -> str:
    """A text on one line, cut to `length` characters with an ellipsis."""
    line = " ".join(text[: 4 * length].split())
    return line if len(line) <= length else line[: length - 1] + "…"
