"""The history of phrases, the outcome of each, and the quoting of text in an outcome's message.

A phrase's audio stays in memory only, unless the user makes a lesson of it.
"""

import time
from dataclasses import dataclass, field
from enum import Enum, auto
from typing import TYPE_CHECKING

from editor.translation.wording import tr
from editor.voice.control.seams import TakeBack
from voicecontrol import Result

if TYPE_CHECKING:
    from voicecontrol import Lesson, VoiceLesson

MOST_ENTRIES = 50


class OutcomeKind(Enum):
    DONE = auto()
    WRITTEN = auto()
    WAITING = auto()
    """The phrase needs a further one, such as a number or the rest of a command."""
    REFUSED = auto()


_SIGNS = {OutcomeKind.DONE: "✓", OutcomeKind.WRITTEN: "✎", OutcomeKind.WAITING: "…", OutcomeKind.REFUSED: "✕"}
_MOST_SHOWN = 200  # characters


@dataclass(frozen=True)
class Outcome:
    """What became of a phrase, as the voice bar reports it."""

    kind: OutcomeKind
    message: str
    command: str | None = None
    heard: str = ""
    left_out: str = ""
    """The words that were left out of dictated text as slips of the tongue."""

    def __str__(self) -> str:
        return f"{_SIGNS[self.kind]} {self.message}"


@dataclass(eq=False)
class HistoryEntry:
    """A recognised phrase, with its outcome and what is needed to undo it or learn from it."""

    result: Result
    command: str | None = None
    """The id of the command that the phrase was taken for."""
    outcome: Outcome | None = None
    when: float = field(default_factory=time.time)
    number: int = 0
    """The number that was waiting when the phrase was said."""
    while_writing: bool = False
    take_back: TakeBack | None = None
    settles: "HistoryEntry | None" = None
    """The near miss that this phrase repeated or confirmed."""
    lesson: "Lesson | None" = None
    """The lesson that was made of this phrase to improve the recognition of a command."""
    voice_lesson: "VoiceLesson | None" = None
    """The lesson that was made of this phrase to adapt dictation to the user's voice."""


def in_quotes(text: str) -> str:
    return tr("“{text}”").format(text=text)


def quoted(text: str) -> str:
    """A text in quotation marks and on one line, with only both ends if it is long."""
    line = (text.strip(" ") or text).replace("\n", "⏎").replace("\u2028", "⏎")
    half = _MOST_SHOWN // 2
    return in_quotes(line if len(line) <= _MOST_SHOWN else f"{line[:half]} … {line[-half:]}")
