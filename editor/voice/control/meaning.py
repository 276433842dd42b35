"""What a phrase means, here and now."""

from dataclasses import dataclass

from editor.voice.language.intentions import Act, Intention, Run
from editor.voice.revision.page import Span


@dataclass(frozen=True)
class Found:
    """An action, and each place that it may be meant for."""

    act: Act
    spans: tuple[Span, ...]
    doubtful: bool = False
    """It must be confirmed, even if there is only one."""
    beyond_view: Span | None = None
    """The nearest of the places, if none is on the screen."""


@dataclass(frozen=True)
class Held:
    """A revision whose target is not there. Its text is not written unless the user asks."""

    act: Act
    text: str


Meaning = Intention | Found | Held
WAKE = Run("wake")
