"""Makes example phrases that suit the mode and the selection, from the words on the screen."""

import re
from collections import Counter
from collections.abc import Container, Iterator
from contextlib import suppress
from typing import NamedTuple

from PyQt6.QtCore import QPoint

from editor.documents.text import units
from editor.languages import language_table
from editor.support.qt import present
from editor.translation import loading
from editor.ui.tab import Tab
from editor.voice.control.modes import VoiceMode

_WORD = re.compile(r"(?<![\w'’-])[^\W\d_]{4,}(?![\w'’-])")
_NEIGHBOURS = re.compile(rf"(?=({_WORD.pattern})(?: \w+){{1,3}}? ({_WORD.pattern}))")
_TELLING_LETTERS = 5


class Example(NamedTuple):
    phrase: str
    effect: str


def examples(tab: Tab, mode: VoiceMode, language: str) -> Iterator[Example]:
    table = language_table("examples", language, loading.current())
    before, after = _on_screen(tab)
    topics = {
        "selection": tab.caret.hasSelection(),
        mode.name.lower(): True,
        "text": mode is not VoiceMode.SPELLING and bool((before + after).strip()),
        "text_before": bool(before.strip()),
    }
    words = words_to_name(before + after, len(before), table["too_plain"].split(), tab.selected_text())
    for topic in (topic for topic, applies in topics.items() if applies):
        for phrase, effect in table.get(topic, ()):
            with suppress(KeyError):
                yield Example(phrase.format_map(words), effect)


def words_to_name(text: str, cursor: int, too_plain: Container[str], selected: str = "") -> dict[str, str]:
    """Choose words near the cursor to fill the examples' placeholders: `word`, `other`, `first` and `last`.

    Each occurs only once, so that naming it is unambiguous, and is not selected already.
    """
    counts = Counter(re.findall(r"\w+", f"{text} {selected[: len(text)]}".casefold()))

    def nearest(pattern: re.Pattern[str]) -> list[tuple[str, ...]]:
        # Short words are mostly "with" and "were", and capitals mostly begin a sentence: both make poor examples.
        found = sorted(
            pattern.finditer(text), key=lambda m: (not _is_good_example(m[0] or m[1]), abs(m.start() - cursor))
        )
        named = [match.groups() or (match[0],) for match in found]
        return [each for each in named if all(counts[w.casefold()] == 1 and w.lower() not in too_plain for w in each)]

    words = dict(zip(("word", "other"), (word for (word,) in nearest(_WORD)), strict=False))
    return words | dict(zip(("first", "last"), next(iter(nearest(_NEIGHBOURS)), ()), strict=False))


def _is_good_example(word: str) -> bool:
    return len(word) >= _TELLING_LETTERS and not word.istitle()


def _on_screen(tab: Tab) -> tuple[str, str]:
    """Return the visible text before the cursor, and that after it."""
    corners = QPoint(0, 0), present(tab.edit.viewport()).rect().bottomRight()
    top, bottom = (tab.edit.cursorForPosition(corner).position() for corner in corners)
    middle = min(max(tab.caret.position(), top), bottom)
    before, after = (units.selecting(tab.caret, *span).selectedText() for span in ((top, middle), (middle, bottom)))
    return before, after
