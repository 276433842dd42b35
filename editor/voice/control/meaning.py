"""The types for what a phrase means once it has been resolved against the text at its target."""

from dataclasses import dataclass
from typing import TYPE_CHECKING

from editor.documents.text.positions import TextRange
from editor.voice.language.intentions import Act, Intention, Run

if TYPE_CHECKING:
    from editor.voice.revision.deeds import Effect


@dataclass(frozen=True)
class Found:
    """A spoken action, and each place in the text that it may be meant for."""

    act: Act
    spans: tuple[TextRange, ...]
    doubtful: bool = False
    """Whether the user must confirm the action, even if there is only one place."""
    beyond_view: TextRange | None = None
    """The nearest of the places, if none is on the screen."""


@dataclass(frozen=True)
class Held:
    """An instruction that cannot be carried out. Its text is not written unless the user asks."""

    text: str
    act: Act | None = None
    """The action that was asked for, if that was understood and only its target is missing."""
    nearest: str = ""
    """A wording that would work."""
    needs_words: bool = False
    """Whether the instruction asks for words that nobody said, as "make this more formal" does."""
    is_unread: bool = False
    """Whether the text that it speaks of is another program's, and cannot be read."""


@dataclass(frozen=True)
class Planned:
    """An edit in everyday words, worked out for each place that it may be meant for."""

    options: tuple[tuple[TextRange, "Effect"], ...]
    new_words: str = ""
    """The replacement's words, if the phrase asks for one replacement and nothing else."""


@dataclass(frozen=True)
class Items:
    """Dictation with "bullet point" or "next item" between each two of its pieces."""

    pieces: tuple[str, ...]


Meaning = Intention | Found | Held | Planned | Items
WAKE, CONFIRM, CANCEL = Run("wake"), Run("confirm"), Run("cancel")
