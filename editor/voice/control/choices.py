"""The numbered choices that are showing: badges on the text, or a list beside it."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass

from editor.documents.text.positions import TextRange
from editor.errors import EditorError
from editor.translation.wording import tr
from editor.voice.control.history import Outcome, OutcomeKind
from editor.voice.control.seams import Overlay, Surface
from editor.voice.control.surface_edits import reveal
from editor.voice.language.intentions import Spell, Write
from editor.voice.language.numbers import with_digit

Option = Callable[[Surface], Outcome]


@dataclass(frozen=True)
class Correction:
    """The words for which a list of corrections is showing, and the way to replace them with others."""

    span: TextRange
    replace_with: Callable[[Spell | Write, Surface], Outcome]


class Choices:
    """The numbered options that are showing on a text. The user picks one by saying its number."""

    def __init__(self) -> None:
        self._options: Sequence[Option] = ()
        self._overlay: Overlay | None = None
        self._owner: object = None
        self._places: Sequence[TextRange] = ()
        self._correction: Correction | None = None
        self.begun: int | None = None
        """The digits so far of a number that is being said one word at a time."""

    def __len__(self) -> int:
        return len(self._options) if self._overlay and self._overlay.showing else 0

    @property
    def correction(self) -> Correction | None:
        return self._correction if self else None

    def are_on(self, surface: Surface) -> bool:
        """Whether choices are showing, and belong to this surface's text."""
        return bool(self) and surface.dictated is self._owner

    def offer(
        self, surface: Surface, spans: Sequence[TextRange], options: Sequence[Option], labels: Sequence[str] = ()
    ) -> None:
        """Number the options with a badge on each span or, given `labels`, in a list under the first span."""
        self.dismiss()
        self._options, self._owner, self._overlay = options, surface.dictated, surface.show_numbers(spans, labels)
        self._places = spans if not labels and len(spans) == len(options) else ()

    def offer_corrections(
        self, surface: Surface, correction: Correction, options: Sequence[Option], labels: Sequence[str]
    ) -> None:
        self.offer(surface, [correction.span], options, labels)
        self._correction, self._places = correction, [correction.span] * len(options)

    def offer_numbered(self, surface: Surface, overlay: Overlay, options: Sequence[Option]) -> None:
        """Offer options whose numbers `overlay` is showing already, somewhere other than on the text."""
        self.dismiss()
        self._options, self._owner, self._overlay = options, surface.dictated, overlay

    def dismiss(self) -> None:
        if self._overlay:
            self._overlay.dismiss()
        self._options, self._overlay, self.begun, self._correction = (), None, None, None

    def add_digit(self, word: int, surface: Surface) -> Outcome:
        """Add a word to the number being said: One, Two is twelve, and so is Zero, One, Two.

        The option is picked at once, unless a longer number that is showing could still be meant.
        """
        begun, self.begun = self.begun, None
        number = word if begun is None else with_digit(begun, word)
        grows = number * 10 <= len(self) or (word >= 20 and number < len(self))
        if grows and begun != 0:
            self.begun = number
            return Outcome(OutcomeKind.WAITING, tr("{number}: say its next digit, or Confirm").format(number=number))
        return self.pick(number, surface)

    def pick(self, number: int, surface: Surface) -> Outcome:
        self.begun = None
        if not 1 <= number <= len(self):
            raise EditorError(
                tr("No choice has the number {number}. Say one from 1 to {last}, or Cancel.").format(
                    number=number, last=len(self)
                )
            )
        option, places, page = self._options[number - 1], self._places, surface.page()
        self.dismiss()
        outcome = option(surface)
        if places and not all(
            page.visible[0] <= at <= page.visible[1] for at in (places[number - 1][0], *page.selection)
        ):
            reveal(surface, places[number - 1][0])  # an edit leaves the view at the cursor
        return outcome
