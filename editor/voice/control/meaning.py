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


Meaning = Intention | Found
WAKE = Run("wake")
