"""Writes dictated phrases, list items and spelled letters, takes them back, and offers completions."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from functools import partial

import regex

from editor.documents.templates import FIELD, name_labels
from editor.documents.text import quotes
from editor.documents.text.positions import TextRange
from editor.documents.text.rope import Rope
from editor.errors import EditorError
from editor.translation.wording import tr
from editor.voice.control.choices import Choices
from editor.voice.control.history import Outcome, OutcomeKind, quoted
from editor.voice.control.seams import Constrained, Playable, Surface, UserLexicon
from editor.voice.control.surface_edits import change_text, emphasize, keeping_numbers
from editor.voice.language.intentions import Spell, Write
from editor.voice.revision import bounds
from editor.voice.revision.blocks import block_at
from editor.voice.revision.dictated_spans import Written
from editor.voice.revision.page import NEARBY, Change, Page, Replacement
from editor.voice.revision.spoken import SpokenPhrase
from voicecontrol import (
    CONTENT_CLASSES,
    Edit,
    Layout,
    Place,
    Result,
    Slot,
    Style,
    WordClass,
    WritingOptions,
    dictate,
    dictate_mark,
    first_word,
    heard_tokens,
    raised,
    spaced,
    word_class,
    written_form,
)

_BULLET = "- "
_MOST_WITHOUT_STOP = 3  # words; so short an item is no sentence
_LONGEST_SENTENCE = 1000  # characters before the cursor that a "scratch that" within a phrase can drop
_WORD_SO_FAR = regex.compile(r"(?r)(?<![\w'’])\p{L}[\p{L}\p{M}'’]*")


def place_in(page: Page, surface: Surface) -> Place:
    """The `Place` that dictation needs: the text around the cursor, its layout and its language."""
    start, end = page.selection
    before, after = page[max(0, start - _LONGEST_SENTENCE), start], page[end, end + NEARBY]
    block = block_at(page, start)
    if cell := next((cell for cell in block.cells if cell[0] <= start <= cell[1]), None):
        before = page[cell[0], start]  # each cell starts afresh
    if page.quote_marks:  # phrases are written with straight quotes, and curled as they go in
        before, after = quotes.straightened(before), quotes.straightened(after)
    return Place(before, after, page.layout, page.locale, surface.is_name, bool(block.depth))


def _fitting(phrase: str, surface: Surface) -> str:
    return surface.make_room_for(phrase) if isinstance(surface, Constrained) else phrase


def _follows_fixed_text(page: Page) -> bool:
    return page.selection[0] == page.fixed > 0


def _in_slot(place: Place, page: Page) -> Place:
    """The place, with what a phrase would fill there: a heading, a cell, or a template's field such as [Name]."""
    if not FIELD.fullmatch(page.text, *page.selection):
        block = block_at(page, page.selection[0])
        return replace(place, slot=Slot.LABEL if block.heading else Slot.CELL if block.row else Slot.TEXT)
    if name_labels().isdisjoint(regex.findall(r"\w+", page[page.selection].casefold())):
        return replace(place, slot=Slot.BLANK)
    return replace(place, slot=Slot.LABEL, is_name=lambda _: True)


def _curled(edit: Edit, page: Page) -> str:
    start = page.selection[0] - edit.remove_before
    return quotes.curled(edit.text, page[max(0, start - NEARBY), start], page.quote_marks)


def _shown(edit: Edit) -> str:
    """Written text on one line, for the voice bar."""
    return regex.sub("[\n\u2028]", "⏎", edit.text.strip(" "))


@dataclass(frozen=True)
class _Shortened:
    """A dictated phrase from which disfluencies were removed, kept so that As I Said It can restore them."""

    meant: Write
    result: Result
    text: Rope
    """The whole text, as the phrase left it."""
    selection: TextRange
    """The selection that the phrase was written over."""
    has_slips: bool
    """Whether more than fillers was removed."""


class Writer:
    """Writes dictation into a surface, and keeps the `Style` that carries over from one phrase to the next."""

    def __init__(self, lexicon: UserLexicon, choices: Choices, forms: Callable[[], WritingOptions]) -> None:
        self._lexicon, self._choices, self._forms = lexicon, choices, forms
        self._style = Style()
        self._styles_before: dict[int, Style] = {}
        """The style before each phrase, by the number of phrases written, so that Scratch That can restore it."""
        self._spoke_a_mark = False
        self._shortened: _Shortened | None = None

    @property
    def speaks_marks(self) -> bool:
        """Whether the user is one who says "comma", and so should be expected to."""
        return self._spoke_a_mark or not self._style.automatic

    @property
    def states(self) -> list[str]:
        """The ids of the dictation controls that are in force, such as No Caps On."""
        case = [f"mark_{self._style.case}_on"] if self._style.case else []
        return case if self._style.automatic else [*case, "mark_automatic_punctuation_off"]

    def end_dictation(self) -> None:
        """Turn off the controls of case and spacing. Automatic punctuation stays, as it is the speaker's habit."""
        self._style = replace(self._style, case="", waiting=frozenset())

    def forget(self) -> None:
        """Keep nothing of the words that were written."""
        style = self._style
        self._style = Style(automatic=style.automatic, case=style.case, waiting=style.waiting)
        self._styles_before.clear()
        self._shortened = None

    def write(self, meant: Write, surface: Surface, result: Result) -> Outcome:
        return self._write(meant, surface, result, self._forms())

    def _write(self, meant: Write, surface: Surface, result: Result, options: WritingOptions) -> Outcome:
        phrase = _fitting(meant.text, surface)
        page = surface.page()
        edit = self._edit_for(replace(meant, text=phrase), page, surface, result, options)
        self._spoke_a_mark |= any(token.mark and token.text.strip() for token in edit.tokens)
        # The n-best list gets the same inverse text normalisation as the text, so that corrections can be aligned with
        # it. The raw transcript is kept too, so that a number can be offered in words.
        readings = [
            written_form(each, page.locale, forms=options.written_forms, keep_fillers=options.keep_fillers)
            for each in (result.text, *result.alternatives)
        ]
        outcome = self._put(edit, page, surface, _shown(edit) or phrase, (*readings, result.text), result)
        if outcome.kind is OutcomeKind.WRITTEN:
            text, has_slips = surface.page().rope, bool(edit.left_out)
            fluent = written_form(phrase, page.locale, forms=False, keep_fillers=options.keep_fillers)
            shortened = has_slips or fluent != phrase
            self._shortened = _Shortened(meant, result, text, page.selection, has_slips) if shortened else None
        return replace(outcome, left_out=" … ".join(edit.left_out))

    def write_as_said(self, surface: Surface) -> Outcome:
        """Write the last phrase again with its slips or, if it has none, with its fillers."""
        last, page = self._shortened, surface.page()
        if not last or last.text != page.rope:
            raise EditorError(
                tr("As I Said It: nothing was left out of the last phrase, or the text has changed since.")
            )
        self.scratch(surface, 1)
        if surface.page().selection != last.selection:
            surface.apply(Change((), last.selection))
        options = self._forms()
        options = replace(options, keep_slips=True, keep_fillers=options.keep_fillers or not last.has_slips)
        return self._write(last.meant, surface, last.result, options)

    def corrects_last_phrase(self, meant: Write, result: Result, surface: Surface) -> bool:
        return self._edit_for(meant, surface.page(), surface, result, self._forms()).corrects_last

    def close_phrase(self) -> None:
        """Keep any later self-correction from reaching back into the last phrase, as something else has happened."""
        self._style = replace(self._style, last=None)

    def preview(self, meant: Write, result: Result, surface: Surface) -> str:
        """The text that a dictated phrase would put at the cursor, with its spaces. Nothing is changed."""
        page = surface.page()
        return _curled(self._edit_for(meant, page, surface, result, self._forms()), page)

    def _edit_for(self, meant: Write, page: Page, surface: Surface, result: Result, options: WritingOptions) -> Edit:
        keep_slips = options.keep_slips or meant.verbatim
        options = replace(options, terms=self._lexicon.terms, spoken_marks=not meant.verbatim, keep_slips=keep_slips)
        if meant.verbatim and not written_form(meant.text, page.locale, forms=False):  # "type um"
            options = replace(options, keep_fillers=True)
        place = replace(
            place_in(page, surface),
            is_name=partial(self._begins_with_name, page, surface),
            join=None if page.has_selection or _follows_fixed_text(page) else result.join,
        )
        tokens = heard_tokens(meant.text, page.locale, result.words)
        return dictate(tokens, _in_slot(place, page), replace(self._style_at(page), options=options))

    def _style_at(self, page: Page) -> Style:
        if _follows_fixed_text(page):
            return replace(self._style, provisional="", dictated=0)
        dictated = min(self._style.dictated, page.selection[0] - page.fixed)
        return replace(self._style, dictated=dictated, last=None if page.has_selection else self._style.last)

    def _begins_with_name(self, page: Page, surface: Surface, words: str) -> bool:
        """Whether dictated words begin with a name, which keeps its capital.

        Over a selection, a word such as "Bill" is a name if it replaces one, or if a surname follows it.
        """
        if surface.is_name(words):
            return True
        if not page.has_selection:
            return False
        first, second, *_ = *words.split(), "", ""
        start, end = page.selection
        replaced = first_word(page[start, min(end, start + NEARBY)])
        if not any(len(word) > 1 and word[0].isupper() and word[1].islower() for word in (second, replaced)):
            return False
        spellings = self._lexicon.spellings(first, page.locale)
        kind = word_class(first, page.locale)
        # A modal verb counts, as "Will" is a name too.
        return kind in (*CONTENT_CLASSES, WordClass.MODAL) and (spellings is None or first in spellings)

    def write_mark(self, command: str, name: str, surface: Surface) -> Outcome:
        page, self._spoke_a_mark = surface.page(), True
        return self._put(dictate_mark(command, place_in(page, surface), self._style_at(page)), page, surface, name)

    def spell(self, meant: Spell, surface: Surface) -> Outcome:
        text, style = _fitting(meant.text, surface), self._style
        page = surface.page()
        place = place_in(page, surface)
        if "all_caps" in (style.case, *style.waiting):
            text = text.upper()
        elif "caps" in style.waiting:
            text = raised(text)
        if meant.whole_word and "no_space" not in style.waiting:
            text = spaced(text, place.before, place.after)
        edit = Edit(text, style=replace(style, provisional="", waiting=frozenset(), dictated=0))
        return self._put(edit, page, surface, text.strip() or tr("Space"))

    def _put(
        self,
        edit: Edit,
        page: Page,
        surface: Surface,
        message: str,
        heard: tuple[str, ...] = (),
        result: Result | None = None,
    ) -> Outcome:
        """Apply an edit at the cursor, and record it for Scratch That, Correct and Play.

        `heard` holds the phrase's n-best transcripts, from which corrections are offered.
        """
        former, self._style = self._style, edit.style
        if edit.list_ends is not None and not edit.text:
            emphasize(surface, page.selection, "normal_text")
            return Outcome(OutcomeKind.DONE, message)
        if not (edit.text or edit.remove_before or edit.remove_after):
            changed = (former.automatic, former.case) != (edit.style.automatic, edit.style.case)
            if not changed and not edit.style.waiting:
                raise EditorError(tr("{text} changes nothing here.").format(text=quoted(message)))
            return Outcome(OutcomeKind.DONE if changed else OutcomeKind.WAITING, message)
        if page.selection[0] - edit.remove_before < page.fixed:  # such as a typed space before a spoken comma
            edit = replace(edit, remove_before=page.selection[0] - page.fixed)
        start, end = page.selection[0] - edit.remove_before, page.selection[1] + edit.remove_after
        replacements = bounds.confined(page, Replacement(start, end, _curled(edit, page)))
        if not replacements:
            raise EditorError(tr("{text} changes nothing here.").format(text=quoted(message)))
        took_words = any(map(str.isalnum, page[start, page.selection[0]]))
        reached_back = heard and took_words and not edit.corrects_last  # by a "scratch that"
        replaced = page.shown(*(each.span for each in replacements)) if page.has_selection or reached_back else ""
        own, *beyond = page.undoing(replacements)
        change = Change(replacements, (own.end, own.end))
        surface.apply(change)
        if edit.list_ends is not None:
            emphasize(surface, (own.start + edit.list_ends, own.end), "normal_text")
        if result and isinstance(surface, Playable) and (result.audio is not None or result.words):
            surface.keep_sound(SpokenPhrase.of(result, edit, replacements[0].text), page, change)
        surface.dictated.follow(page, change, Written(own.span, own.text, heard, own.content, tuple(beyond)))
        self._styles_before[len(surface.dictated)] = former
        return Outcome(
            OutcomeKind.WRITTEN,
            tr("{text} (in place of {old})").format(text=message, old=quoted(replaced)) if replaced else message,
        )

    def drop_automatic_stop(self, surface: Surface) -> None:
        """Take out the full stop before the cursor, if the model put it there and the user did not name it."""
        page, style = surface.page(), self._style
        at = page.selection[0]
        if (
            style.provisional == "."
            and not page.has_selection
            and page[max(0, at - NEARBY), at].endswith(style.ending or "")
        ):
            change_text(surface, page, page.changing(Replacement(at - 1, at)))
            self._style = replace(style, provisional="")

    def scratch(self, surface: Surface, times: int) -> Outcome:
        """Remove the last `times` phrases that were written, as Scratch That does."""
        removed: list[str] = []
        while len(removed) < times and (change := surface.dictated.scratch(page := surface.page())):
            surface.apply(change)
            removed.insert(0, page.shown(*(each.span for each in change.replacements)))
            earlier = self._styles_before.get(len(surface.dictated) + 1, self._style)
            self._style = replace(earlier, automatic=self._style.automatic, case=self._style.case, waiting=frozenset())
        if not removed:
            raise EditorError(tr("Scratch That: no phrase is left to take back."))
        return Outcome(OutcomeKind.DONE, tr("Scratched {text}").format(text=quoted("".join(removed))))

    def offer_completions(self, surface: Surface, *, of_next_word: bool = False) -> None:
        page = surface.page()
        at, place = page.selection[0], place_in(page, surface)
        found = _WORD_SO_FAR.match(place.before)
        prefix = found[0] if found else ""
        if page.has_selection or place.after[:1].isalnum() or not (prefix or of_next_word):
            return
        if words := self._lexicon.complete(prefix, place.before.removesuffix(prefix), page.language):
            options = [partial(self._complete, word, len(prefix)) for word in words]
            self._choices.offer(surface, [(at - len(prefix), at)], options, words)

    def _complete(self, word: str, typed: int, surface: Surface) -> Outcome:
        page = surface.page()
        ends_field = page.layout in (Layout.FIELD, Layout.SEARCH)
        followed = page[page.selection[1], page.selection[1] + 1].strip("\n")
        space = "" if ends_field or followed else " "
        outcome = self._put(Edit(word + space, typed, style=self._style), page, surface, word)
        if space:
            self.offer_completions(surface, of_next_word=True)
        return outcome


def write_items(pieces: Sequence[str], writer: Writer, surface: Surface) -> Outcome:
    """Write a phrase as a list, where "bullet point" or "next item" stood between each two of its `pieces`."""
    shown = []
    for index, piece in enumerate(pieces):
        with keeping_numbers(surface):
            if index:
                _begin_item(writer, surface)
                shown.append("•")
            if piece:
                words = piece.removesuffix(".") if index and len(piece.split()) <= _MOST_WITHOUT_STOP else piece
                shown.append(writer.write(Write(words), surface, Result(text=words)).message)
    return Outcome(OutcomeKind.WRITTEN, " ".join(shown))


def _begin_item(writer: Writer, surface: Surface) -> None:
    """Start a list item at the cursor. Within a list, a new line is a new item already."""
    page = surface.page()
    block = block_at(page, page.selection[0])
    if page[block.text_start, page.selection[0]].strip():
        mark = "mark_new_paragraph" if page.structure and not block.depth else "mark_new_line"
        writer.write_mark(mark, tr("New item"), surface)
    if block.depth:
        return
    page = surface.page()
    if page.structure:
        emphasize(surface, page.selection, "bullet_list")
    else:
        at = page.selection[0]
        change_text(surface, page, Change((Replacement(at, at, _BULLET),), (at + len(_BULLET),) * 2))
