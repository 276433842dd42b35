"""Tracks where each dictated phrase is in a text, through later edits."""

from dataclasses import dataclass, replace

from editor.documents.text.positions import TextRange
from editor.documents.text.rope import Rope
from editor.voice.revision import bounds
from editor.voice.revision.page import Change, Content, Page, Replacement, moved, rope_difference, trimmed

_MOST_PHRASES = 100
_MOST_STATES = 100


@dataclass(frozen=True)
class Written:
    """A dictated phrase's range in the text, and what is needed to correct it or take it back."""

    span: TextRange
    """The range of all that the phrase inserted, including its spaces and any punctuation that it corrected."""
    displaced: str
    """The text that the phrase replaced."""
    heard: tuple[str, ...] = ()
    """The speech model's n-best list for the phrase, beginning with the reading that was written."""
    content: Content | None = None
    """The text that the phrase replaced, with its formatting."""
    beyond: tuple[Replacement, ...] = ()
    """The replacements that restore any text that the phrase replaced beyond a markup delimiter or a cell's edge."""
    edited: bool = False
    """Whether the phrase has been edited since it was written, and so may hold marks that it did not write."""


def _mapped_through(undoing: Replacement, edit: Replacement) -> Replacement:
    """Map an undoing replacement through a later edit, so that it removes nothing that the edit wrote."""
    start, end = moved(undoing.start, (edit,)), moved(undoing.end, (edit,))
    touched = edit.start < undoing.end and undoing.start <= edit.end
    return replace(undoing, start=end if touched else start, end=end)


class DictatedSpans:
    """The latest phrases that were dictated into one text, for "scratch that" and for corrections."""

    def __init__(self) -> None:
        self._text = Rope()
        self._phrases: tuple[Written, ...] = ()
        self._states: list[tuple[Rope, tuple[Written, ...]]] = []
        """The latest texts with their phrases, so that Undo and Redo bring the phrases back too."""

    def __len__(self) -> int:
        return len(self._phrases)

    def phrases(self, page: Page) -> tuple[Written, ...]:
        """Return the phrases, oldest first, after allowing for any edit made since the text was last seen."""
        if page.rope != self._text:
            known = self._remembered_phrases(page.rope)
            self._remember(
                page.rope, self._phrases_after(rope_difference(self._text, page.rope)) if known is None else known
            )
        return self._phrases

    def last(self, page: Page) -> TextRange | None:
        """Return the range of the last phrase that is not blank, without the mark that ends the phrase before it."""
        for start, end in (phrase.span for phrase in reversed(self.phrases(page))):
            text = page[start, end]
            if words := (text.lstrip(".,;:!?").lstrip() if text[1:2].isspace() else text).strip():
                return trimmed(page.text, (start + text.index(words), end))
        return None

    def follow(self, page: Page, change: Change, written: Written | None = None) -> None:
        """Track a change that is about to be made to the page. `written` is the new phrase, if it dictates one."""
        self.phrases(page)
        for replacement in reversed(change.replacements):
            self._phrases = self._phrases_after(replacement)
        self._remember(page.after(change).rope, (*self._phrases, written) if written else self._phrases)

    def scratch(self, page: Page) -> Change | None:
        """Return the change that takes back the last phrase, and forget that phrase. Returns None if there is none."""
        if not (phrases := self.phrases(page)):
            return None
        *earlier, last = phrases
        undoing = Replacement(*last.span, last.displaced, last.content)
        undoings = ((bounds.confined(page, undoing) if last.edited else ()) or (undoing,)) + last.beyond
        start, end = last.span
        inside = start <= page.selection[0] and page.selection[1] <= end
        stop = undoings[0].start + len(undoings[0].text)
        change = Change(undoings, (stop, stop)) if inside else page.changing(*undoings)
        text = page.after(change).rope
        self._phrases = tuple(earlier)
        for replacement in reversed(undoings):
            self._phrases = self._phrases_after(replacement)
        # If the text does not change, its remembered state still has the phrase that is being scratched.
        known = self._remembered_phrases(text) if text != page.rope else None
        self._remember(text, self._phrases if known is None else known)
        return change

    def _phrases_after(self, edit: Replacement) -> tuple[Written, ...]:
        """Return the phrases as they are after an edit.

        An edit within a phrase becomes part of it. One that overlaps its edge takes that part away.
        """
        kept = []
        for phrase in self._phrases:
            start, end = phrase.span
            if edit.end <= start:
                start, end = start + edit.growth, end + edit.growth
            elif start <= edit.start < end and edit.end <= end:
                end += edit.growth
            elif edit.start < start:
                start, end = edit.start + len(edit.text), moved(end, (edit,))
            else:
                end = min(end, edit.start)
            if start < end:
                edited = phrase.edited or (edit.start < phrase.span[1] and phrase.span[0] < edit.end)
                beyond = tuple(_mapped_through(each, edit) for each in phrase.beyond)
                kept.append(replace(phrase, span=(start, end), beyond=beyond, edited=edited))
        return tuple(kept)

    def _remembered_phrases(self, text: Rope) -> tuple[Written, ...] | None:
        return next((phrases for earlier, phrases in self._states if earlier == text), None)

    def _remember(self, text: Rope, phrases: tuple[Written, ...]) -> None:
        self._text, self._phrases = text, phrases[-_MOST_PHRASES:]
        others = [state for state in self._states if state[0] != text]
        self._states = [*others, (text, self._phrases)][-_MOST_STATES:]
