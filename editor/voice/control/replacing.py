"""Puts other words in place of some in the text, for Replace, Replace All, Correct and Respell."""

from collections.abc import Callable
from dataclasses import replace
from functools import partial

import regex

import voicecontrol
from editor.documents.text import quotes
from editor.documents.text.positions import TextRange
from editor.documents.text.structure import covers
from editor.translation.wording import plural, tr
from editor.voice.control.choices import Choices, Correction
from editor.voice.control.history import Outcome, OutcomeKind, quoted
from editor.voice.control.seams import Surface, UserLexicon
from editor.voice.control.surface_edits import change_text, removed_by
from editor.voice.language.intentions import Act, Action, Spell, Write
from editor.voice.language.tokens import folded
from editor.voice.revision import bounds, edits, finding
from editor.voice.revision.alternatives import MOST_ALTERNATIVES, KnownWords, alternatives
from editor.voice.revision.new_words import NewWords, dictated, fitted
from editor.voice.revision.page import Change, Page, Replacement
from voicecontrol import Layout, WritingOptions, first_word, in_small_letters, raised

REPLACING_ACTIONS = (Action.REPLACE, Action.CORRECT, Action.RESPELL)


class Replacer:
    """Carries out Replace, Correct and Respell on one span."""

    def __init__(
        self,
        lexicon: UserLexicon,
        choices: Choices,
        forms: Callable[[], WritingOptions],
        start_spelling: Callable[[], object],
    ) -> None:
        self._lexicon, self._choices, self._forms, self._start_spelling = lexicon, choices, forms, start_spelling

    def carry_out(self, act: Act, span: TextRange, surface: Surface) -> Outcome:
        page = surface.page()
        if act.action is Action.REPLACE:
            if not act.words:
                return _await_replacement(span, surface)
            new = self.in_place_of(span, act.words, page)
            if _sounds_the_same(page[span], new.text, page.language):
                return self._correct(without_marks(page, span), surface, said=new.text)
            return self._replace(span, new, surface)
        span = without_marks(page, span)
        if act.action is Action.CORRECT:
            return self._correct(span, surface)
        return self._replace(span, NewWords(act.words), surface) if act.words else self._respell(span, surface)

    def in_place_of(self, span: TextRange, words: str, page: Page) -> NewWords:
        """The spoken `words` as they are to be written in place of the span.

        A number is written as the old one was, in digits or as a word, unless it is the same number.
        """
        old, forms = page[span], replace(self._forms(), terms=self._lexicon.terms)
        olds, news = (
            [word for word in regex.findall(r"\p{L}+", folded(text)) if voicecontrol.digits_of(word, page.locale)]
            for text in (old, words)
        )
        if len(olds) == len(news) == 1 and olds != news and not regex.search(r"\d", old):
            forms = replace(forms, written_forms=False)
        new = dictated(words, page, span, forms)
        if new.text == old and words[-1] in "?!":  # the model's own mark is all that is new, so it was meant
            return NewWords(old + words[-1], ends_sentence=True)
        if regex.fullmatch(r"\d+(?:[.,]\d+)*", old) and forms.written_forms and new.text[:1].isalpha():
            new = replace(new, text=voicecontrol.digits_of(new.text, page.locale) or new.text)
        return dictated(words, page, span, replace(forms, written_forms=False)) if new.text == old else new

    def _replace(self, span: TextRange, new: NewWords, surface: Surface) -> Outcome:
        page = surface.page()
        before = page[max(0, span[0] - quotes.REACH), span[0]]
        text = edits.in_manner_of(page, span, quotes.curled(new.text, before, page.quote_marks))
        change = edits.replacing(page, fitted(page, span, replace(new, text=text)))
        change_text(surface, page, change)
        return Outcome(
            OutcomeKind.DONE,
            tr("Replace {old} with {new}").format(
                old=removed_by(page, change), new=quoted(change.replacements[0].text)
            ),
        )

    def _replace_with_own(self, span: TextRange, meant: Spell | Write, surface: Surface) -> Outcome:
        page = surface.page()
        new = NewWords(meant.text) if isinstance(meant, Spell) else self.in_place_of(span, meant.text, page)
        return self._replace(span, new, surface)

    def _correct(self, span: TextRange, surface: Surface, said: str = "") -> Outcome:
        """Offer numbered corrections for the span. `said` is the user's replacement, as the model spelled it."""
        page = surface.page()
        around = (
            each for each in surface.dictated.phrases(page) if each.span[0] <= span[0] and span[1] <= each.span[1]
        )
        heard = next((each.heard for each in around), ())
        known = KnownWords(page.language, self._lexicon.hints, partial(self._lexicon.spellings, language=page.locale))
        others = alternatives(page[span], heard, known)
        if said and folded(said) != folded(page[span]):
            others = [said, *(other for other in others if folded(other) != folded(said))][:MOST_ALTERNATIVES]
        options = [*(partial(self._replace, span, NewWords(other)) for other in others), partial(self._respell, span)]
        correction = Correction(span, partial(self._replace_with_own, span))
        self._choices.offer_corrections(surface, correction, options, [*others, tr("Spell it…")])
        return Outcome(
            OutcomeKind.WAITING, tr("Correct {text}: say a number, or Cancel").format(text=quoted(page[span]))
        )

    def _respell(self, span: TextRange, surface: Surface) -> Outcome:
        surface.apply(Change((), span))
        self._start_spelling()
        return Outcome(
            OutcomeKind.WAITING, tr("Spell {text}, then say Dictate or Stop").format(text=quoted(surface.page()[span]))
        )


def _sounds_the_same(old: str, new: str, language: str) -> bool:
    """Whether two texts are homophones, so that the sound cannot have told the model which spelling is wanted.

    A difference of digits, marks or a new capital does not count, as those can be said.
    """
    if folded(old) == folded(new):
        return old == new or not any(map(str.isupper, new))
    only_words = regex.fullmatch(r"[\p{L}\p{M}'’ ]+", old + new) and old.count(" ") == new.count(" ")
    return bool(only_words) and voicecontrol.likeness(old, new, language) == 1


def _await_replacement(span: TextRange, surface: Surface) -> Outcome:
    surface.apply(Change((), span))
    return Outcome(OutcomeKind.WAITING, tr("Say what is to replace {text}").format(text=quoted(surface.page()[span])))


def without_marks(page: Page, span: TextRange) -> TextRange:
    """The span less the punctuation and spaces at its ends."""
    words = regex.compile(r"(?s)\w(?:.*\w)?").search(page.text, *span)
    return words.span() if words else span


def places_of(page: Page, words: str, within: TextRange) -> list[TextRange]:
    """The spans at which Replace All would replace the words.

    Markdown's addresses and tags are left alone. So is "John, Smith", where there is a "John Smith".
    """
    spans = finding.whole(page, words, within)
    unsaid = set(",;:—–") - set(words)
    spans = [span for span in spans if unsaid.isdisjoint(page[span]) or " " not in page[span]] or spans
    if page.layout is not Layout.MARKDOWN:
        return spans
    return [span for span in spans if not any(covers(mark, span) for mark in bounds.unread(page, span))]


def replace_all(old: str, words: NewWords, surface: Surface) -> Outcome:
    page = surface.page()
    spans = places_of(page, old, (0, len(page.text)))
    new = quotes.curled(words.text, "", page.quote_marks)
    if old.lower() == new.lower():  # only the case is to change
        texts = [new] * len(spans)
    else:
        small = new if surface.is_name(new) and not old[:1].isupper() else in_small_letters(new)
        texts = [_in_case_of(page[span], old, new, small) for span in spans]
    edits: list[Replacement] = []
    for span, text in zip(spans, texts, strict=True):
        edit = fitted(page, span, replace(words, text=text))
        if edits and edit.start < edits[-1].end:  # both edits took in the space or mark between the matches
            edit = replace(edit, start=edits[-1].end)
        edits += bounds.confined(page, edit) if " " in old or not text.isalnum() else (edit,)
    change_text(surface, page, page.changing(*edits))
    message = plural(
        len(spans),
        "Replace {old} with {new} in {n} place",
        "Replace {old} with {new} in {n} places",
        old=quoted(old),
        new=quoted(new),
    )
    return Outcome(OutcomeKind.DONE, message)


def _in_case_of(found: str, said: str, new: str, small: str) -> str:
    """The `new` words in the case of the `found` ones. `small` is their form for a lower-case match.

    Capitals that were `said`, as those of NATO, belong to the old word and are not copied to the new.
    """
    if found.isupper() and len(found) > 1:
        return new if said.isupper() else new.upper()
    if found.istitle() and " " in found:
        return " ".join(map(raised, new.split(" ")))
    if found[:1].isupper():
        return raised(new) if first_word(new).islower() else new
    return small if found[:1].islower() else new
