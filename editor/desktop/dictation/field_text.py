"""The text around the cursor of another program's field, read and changed through the accessibility interface."""

import math
import re
from collections.abc import Callable
from concurrent import futures
from contextlib import suppress
from dataclasses import replace
from functools import partial
from typing import TypeVar

from editor.desktop.accessibility.protocols import (
    AccessError,
    Accessibility,
    Excerpt,
    Field,
    FieldKind,
    Rectangle,
    TextChangedError,
)
from editor.desktop.chords import Chord, chord
from editor.desktop.dictation.text import TextCopy
from editor.desktop.outlet import Outlet, as_typed
from editor.documents.text.positions import TextRange
from editor.errors import EditorError
from editor.support.background import start_work
from editor.support.qt import wait
from editor.translation.wording import shortened, tr
from editor.voice.control.outside import too_far
from editor.voice.revision.dictated_spans import DictatedSpans
from editor.voice.revision.page import Change, Page, Replacement, difference
from voicecontrol import Layout

T = TypeVar("T")
ARRIVAL_SECONDS = 3.0
_PROMPT_SECONDS = 0.05
_CONTEXT = 64  # characters by which a place in the text is recognised
_MOST_STEPS = 100
_PICTURE = "\ufffc"
_Found = tuple[Excerpt, int]
"""An excerpt, and where in our copy it begins."""
_Step = list[Change]
"""One undo step: the changes that take back a phrase, the last change first."""


def _agree(old: str, new: str, offset: int) -> bool:
    """Whether two stretches of a text are alike where they overlap, if `new` begins at `offset` of `old`."""
    old, new = old[max(0, offset) :], new[max(0, -offset) :]
    return old[: len(new)] == new[: len(old)]


def _shifted(change: Change, by: int) -> Change:
    edits = tuple(replace(each, start=each.start + by, end=each.end + by) for each in change.replacements)
    return Change(edits, (change.selection[0] + by, change.selection[1] + by))


def answer_to(request: Callable[[], T]) -> T:
    """Run a request to a program on another thread, and return its result. The editor stays responsive meanwhile."""
    answer = start_work(request)
    if not futures.wait([answer], _PROMPT_SECONDS).done:
        wait(math.inf, answer.done)  # each request has a deadline of its own
    return answer.result()


def takes_prose(field: Field) -> bool:
    return field.kind in (FieldKind.ONE_LINE, FieldKind.MANY_LINES) and field.is_editable


class FieldText(TextCopy):
    """A copy of the text around the cursor of a field that accessibility can read.

    Phrases change the copy, as they would a document. `send` then makes the same changes in the field.
    """

    _page: Page
    _sent: Page
    """The copy as the field has it, before the `_pending` replacements."""
    _pending: list[Replacement]
    _excerpt: Excerpt | None
    """The excerpt that was last read, or None once changes have been sent."""

    def __init__(self, accessibility: Accessibility, field: Field, outlet: Outlet) -> None:
        """Read the field. Raises AccessError if it cannot be read."""
        self._accessibility, self.field, self.outlet = accessibility, field, outlet
        self.dictated = DictatedSpans()
        self._undos: list[_Step] = []
        self._redos: list[_Step] = []
        self._step: _Step = []
        self._phrases_before = 0
        self._adopt(answer_to(field.read))

    def page(self, locale: str = "en") -> Page:
        return replace(self._page, locale=locale)

    @property
    def has_unsent(self) -> bool:
        return self._page != self._sent

    @property
    def unsent(self) -> str:
        return difference(self._sent.text, self._page.text).text

    @property
    def only_grew(self) -> bool:
        edit = difference(self._sent.text, self._page.text)
        return bool(edit.text) and not any(map(str.isalnum, self._sent[edit.span]))

    @property
    def dictation(self) -> str:
        """All that was said here since `begin_dictation`."""
        phrases = self.dictated.phrases(self._page)[self._phrases_before :]
        return "".join(self._page[each.span] for each in phrases).strip(" ")

    @property
    def is_revisable(self) -> bool:
        return bool(self.dictated or self._undos or self._step)

    def begin_dictation(self) -> None:
        self._phrases_before = len(self.dictated)

    def read_again(self, field: Field) -> bool:
        """Read the field again, to take in outside changes. False if offsets that were found before no longer hold."""
        excerpt, old, self.field = answer_to(field.read), self._page, field
        offset = self._offset_of(excerpt)
        if offset is not None:
            self._slide(excerpt.text, offset)
        else:
            edit, phrases = difference(old.text, excerpt.text), self.dictated.phrases(old)
            if any(edit.start < each.span[1] and each.span[0] < edit.end for each in phrases):
                self.dictated, self._phrases_before = DictatedSpans(), 0  # they may hold the user's own words now
            self._undos, self._redos, self._step = [], [], []
        self._adopt(excerpt)
        return excerpt.text == old.text or offset == old.selection[0] - excerpt.selection[0]

    def catch_up(self) -> None:
        """Close the current undo step, so that later changes make another."""
        if self._step:
            self._undos, self._redos, self._step = [*self._undos, self._step][-_MOST_STEPS:], [], []

    def apply(self, change: Change) -> None:
        if undoing := self._apply_to_copy(change):
            self._step.insert(0, undoing)

    def undo(self) -> None:
        self._retrace(self._undos, self._redos)

    def redo(self) -> None:
        self._retrace(self._redos, self._undos)

    def places(self, spans: list[TextRange]) -> list[Rectangle | None]:
        """Where the spans are on the screen, as far as the program says."""
        with suppress(AccessError), self._busy():
            if self._excerpt and not self._pending:
                return answer_to(partial(self._excerpt.places, spans))
        return [None] * len(spans)

    def send(self) -> None:
        """Make the unsent changes in the field. If this raises, those that were not made are dropped."""
        if self.sending or not self.has_unsent:
            return
        try:
            with self._busy():
                self._deliver()
        except TextChangedError as error:
            raise EditorError(tr("Not changed: the text is no longer what it was when you spoke.")) from error
        except AccessError as error:
            raise EditorError(tr("{name} refused that, or did not answer.").format(name=self._name)) from error
        finally:
            if self.has_unsent:
                self._undos, self._redos, self._step = [], [], []
                self.dictated, self._phrases_before = DictatedSpans(), 0
            self._page, self._pending, self._excerpt = self._sent, [], None

    def press(self, keys: Chord, times: int) -> None:
        self.send()
        with self._busy():
            self.outlet.press(keys, times)

    @property
    def _name(self) -> str:
        return shortened(self.outlet.program.title) or tr("The program")

    def _adopt(self, excerpt: Excerpt) -> None:
        self._excerpt, self._pending = excerpt, []
        self._page = self._sent = Page(
            excerpt.text,
            excerpt.selection,
            (0, len(excerpt.text)),
            Layout.FIELD if self.field.kind is FieldKind.ONE_LINE else Layout.PLAIN,
            has_start=excerpt.starts_field,
            has_end=excerpt.ends_field,
        )

    def _offset_of(self, excerpt: Excerpt) -> int | None:
        """Where in our copy the excerpt begins, as excerpts move with the cursor. None if the text has changed."""
        old, new = self._page.text, excerpt.text
        if self._page.has_start and excerpt.starts_field:
            return 0 if _agree(old, new, 0) else None
        offsets = [self._page.selection[0] - excerpt.selection[0]]
        if old.count(new[:_CONTEXT]) == 1:
            offsets.append(old.index(new[:_CONTEXT]))
        if new.count(old[:_CONTEXT]) == 1:
            offsets.append(-new.index(old[:_CONTEXT]))
        overlapping = (at for at in offsets if _CONTEXT - len(new) <= at <= len(old) - _CONTEXT)
        return next((at for at in overlapping if _agree(old, new, at)), None)

    def _slide(self, new: str, offset: int) -> None:
        """Shift the dictated spans and the undo steps to a new excerpt, which begins at `offset` of the old one."""
        size, end = len(self._page.text), offset + len(new)
        head = Replacement(0, max(0, offset), new[: max(0, -offset)])
        tail = Replacement(min(size, end), size, new[size - offset :])
        self.dictated.follow(self._page, Change(tuple(each for each in (head, tail) if each.growth), (0, 0)))
        for step in (*self._undos, *self._redos, self._step) if offset else ():
            step[:] = [_shifted(change, -offset) for change in step]

    def _apply_to_copy(self, change: Change) -> Change | None:
        """Apply a change to the copy, and return its inverse, or None if no text changed."""
        page = self._page
        edits = tuple(each for each in change.replacements if page[each.span] != each.text)
        if any(each.start < 0 or each.end > len(page.text) or page.is_cut_at(each.span) for each in edits):
            raise EditorError(too_far())
        if any(_PICTURE in each.text for each in edits):
            raise EditorError(tr("Not changed: a picture or the like would be lost."))
        after = page.after(change)
        self._page = replace(after, visible=(0, len(after.text)))
        self._pending += reversed(edits)
        return Change(page.undoing(edits), page.selection) if edits else None

    def _retrace(self, source: list[_Step], other: list[_Step]) -> None:
        """Apply the last step of the undo or the redo stack, and push its inverse on to the other."""
        if not source:
            raise EditorError(tr("Nothing that you said here is left to undo or redo. Say “press” and the keys."))
        step: _Step = []
        for change in source.pop():
            page = self._page
            if undoing := self._apply_to_copy(change):
                step.insert(0, undoing)
                self.dictated.follow(page, change)
        other.append(step)

    def _deliver(self) -> None:
        self._check_keyboard()
        wanted = self._page.selection
        needed = [at for each in self._pending for at in each.span] + list(wanted)
        found = (self._excerpt, 0) if self._excerpt else None
        for edit in self._pending:
            found = self._put(edit, found or self._locate(needed), needed)
        if wanted != self._sent.selection:
            self._select(wanted, found or self._locate(needed))
        self._sent = self._page

    def _put(self, edit: Replacement, found: _Found, needed: list[int]) -> _Found | None:
        """Make one replacement. If it has to be typed, wait until the field shows it, and return what it shows."""
        excerpt, offset = found
        if answer_to(partial(excerpt.replace, edit.start - offset, edit.end - offset, edit.text)):
            self._note_sent(edit)
            return None
        self._check_focus()
        if "\n" in self._sent[edit.span]:
            return self._put_across_paragraphs(edit, found, needed)
        self._select(edit.span, found)
        if not edit.text.endswith("\n"):
            self.outlet.write(edit.text) if edit.text else self.outlet.press(chord("Backspace"), 1)
            self._note_sent(edit)
            # Words that are still selected look like the text after them. After new words, they are a completion.
            return self._await(needed, lambda selection: bool(edit.text) or selection[0] == selection[1])
        # LibreOffice drops a line break that ends a paste, so a space follows it. Chromium may add a break of its own.
        self.outlet.write(f"{edit.text} ")
        before, end = self._sent, edit.start + len(edit.text)
        self._note_sent(replace(edit, text=f"{edit.text} "))
        doubled = before.after(Change((replace(edit, text=f"{edit.text}\n "),), (end + 2,) * 2))
        found = self._await(needed, lambda _: True, doubled)
        return self._put(Replacement(end, self._sent.selection[0]), found, needed)

    def _put_across_paragraphs(self, edit: Replacement, found: _Found | None, needed: list[int]) -> _Found | None:
        """Replace a span that holds line breaks, which few programs can select.

        Each line's part is deleted by itself, and each break by Backspace.
        """
        for part in reversed(list(re.finditer(r"\n|.+", self._sent[edit.span]))):
            removal = Replacement(edit.start + part.start(), edit.start + part.end())
            found = found or self._locate(needed)
            if part[0] == "\n":
                self._select((removal.end, removal.end), found)
                self.outlet.press(chord("Backspace"), 1)
                self._note_sent(removal)
                found = self._await(needed, lambda _: True)
            else:
                found = self._put(removal, found, needed)
        insertion = replace(edit, end=edit.start)
        return self._put(insertion, found or self._locate(needed), needed) if edit.text else found

    def _note_sent(self, edit: Replacement) -> None:
        self._sent = self._sent.after(Change((edit,), (edit.start + len(edit.text),) * 2))

    def _select(self, span: TextRange, found: _Found) -> None:
        """Select a span in the field. Where the program cannot, as across paragraphs, Shift+Left is pressed."""
        import regex

        (start, end), (excerpt, offset) = span, found
        try:
            answer_to(partial(excerpt.select, start - offset, end - offset))
        except AccessError as error:
            if start == end or isinstance(error, TextChangedError):
                raise
            self._check_focus()
            answer_to(partial(excerpt.select, end - offset, end - offset))
            self.outlet.press(chord("Shift+Left"), len(regex.findall(r"\X", self._sent[span])))
            self._sent = replace(self._sent, selection=span)
            try:
                self._await([start], lambda selection: selection[1] - selection[0] == end - start)
            except EditorError:
                self.outlet.press(chord("Right"), 1)  # or the next words would replace what was selected in error
                raise

    def _await(self, needed: list[int], is_expected: Callable[[TextRange], bool], *otherwise: Page) -> _Found:
        """Wait until the field shows the result of our keys, or a page of `otherwise`, with the expected selection."""
        shown: list[_Found] = []
        pages = (*otherwise, self._sent)

        def has_arrived() -> bool:
            for page in pages:
                self._sent = page
                with suppress(AccessError):
                    shown[:] = [self._locate(needed)]
                    return is_expected(shown[0][0].selection)
            return False

        if not wait(ARRIVAL_SECONDS, has_arrived):
            raise EditorError(tr("{name} does not show the text as it was sent.").format(name=self._name))
        return shown[0]

    def _check_focus(self) -> None:
        if answer_to(self._accessibility.focused_field) != self.field:
            raise EditorError(tr("{name} no longer has the keyboard.").format(name=tr("The field")))

    def _locate(self, needed: list[int]) -> _Found:
        """Read an excerpt that reaches the `needed` offsets. Raises unless the text and cursor are as we left them."""
        sent, cursor = self._sent, self._sent.selection[0]
        excerpt = answer_to(partial(self._read, max(abs(at - cursor) for at in needed) + _CONTEXT))
        offset = cursor - excerpt.selection[0]
        is_displaced = excerpt.starts_field and (offset > 0 or (offset < 0 and sent.has_start))
        if is_displaced or not _agree(as_typed(sent.text), as_typed(excerpt.text), offset):
            raise TextChangedError
        return excerpt, offset

    def _read(self, reach: int) -> Excerpt:
        """Read the field, and look it up again if that fails: in Writer the focus moves with the cursor's paragraph."""
        try:
            return self.field.read(reach)
        except AccessError:
            if not (field := self._accessibility.focused_field()) or field != self.field:
                raise
            self.field = field
            return field.read(reach)

    def _check_keyboard(self) -> None:
        if not self.outlet.has_keyboard:
            raise EditorError(tr("{name} no longer has the keyboard.").format(name=self._name))
