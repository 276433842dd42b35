"""Replaces, corrects and respells words."""

from collections.abc import Callable
from dataclasses import replace
from functools import partial

import regex

import voicecontrol
from editor.documents.text import quotes
from editor.translation.wording import tr
from editor.voice.control.changes import change_text, removed_by
from editor.voice.control.choices import Choices, Correction
from editor.voice.control.history import Outcome, OutcomeKind, quoted
from editor.voice.control.seams import Surface, UserLexicon
from editor.voice.language import writing
from editor.voice.language.forms import Forms
from editor.voice.language.intentions import Act, Action, Spell, Write
from editor.voice.language.layout import Layout
from editor.voice.language.tokens import folded
from editor.voice.revision import edits
from editor.voice.revision.alternatives import MOST_ALTERNATIVES, KnownWords, alternatives
from editor.voice.revision.page import Change, Page, Span

REWORDINGS = (Action.REPLACE, Action.CORRECT, Action.RESPELL)


class Rewording:
    def __init__(
        self, lexicon: UserLexicon, choices: Choices, forms: Callable[[], Forms], start_spelling: Callable[[], object]
    ) -> None:
        self._lexicon, self._choices, self._forms, self._start_spelling = lexicon, choices, forms, start_spelling

    def reword(self, act: Act, span: Span, surface: Surface) -> Outcome:
        page = surface.page()
        if act.action is Action.REPLACE:
            words = act.words and self.in_place_of(page[span], act.words, page)
            if words and _sounds_the_same(page[span], words, page.language):
                return self._correct(without_marks(page, span), surface, said=words)
            return self._replace(span, words, surface) if words else _await(span, surface)
        span = without_marks(page, span)
        if act.action is Action.CORRECT:
            return self._correct(span, surface)
        return self._replace(span, act.words, surface) if act.words else self._respell(span, surface)

    def in_place_of(self, old: str, words: str, page: Page) -> str:
        """Digits are replaced by digits however small the number, and by its words if it is the same number."""
        forms = self._forms()
        new = self._dictated(words, page, forms)
        if old.isdecimal() and forms.written_forms:
            new = voicecontrol.digits_of(new, page.locale) or new
        return self._dictated(words, page, replace(forms, written_forms=False)) if new == old else new

    def _dictated(self, words: str, page: Page, forms: Forms) -> str:
        """With their spoken marks, and in the case that the model gave them within the command."""
        lead = "x "
        place = writing.Place(lead, "", Layout.FIELD, page.locale, lambda _: True)
        return writing.write(self._lexicon.rewrite(words), place, forms=forms).applied(lead, "")[1:].strip() or words

    def _replace(self, span: Span, words: str, surface: Surface) -> Outcome:
        page = surface.page()
        before = page[max(0, span[0] - quotes.REACH), span[0]]
        change = edits.replacing(page, span, quotes.curled(words, before, page.quote_marks))
        change_text(surface, page, change)
        return Outcome(
            OutcomeKind.DONE,
            tr("Replace {old} with {new}").format(
                old=removed_by(page, change), new=quoted(change.replacements[0].text)
            ),
        )

    def _replace_with_own(self, span: Span, meant: Spell | Write, surface: Surface) -> Outcome:
        page = surface.page()
        words = meant.text if isinstance(meant, Spell) else self.in_place_of(page[span], meant.text, page)
        return self._replace(span, words, surface)

    def _correct(self, span: Span, surface: Surface, said: str = "") -> Outcome:
        """`said` is what the user asked for instead, as the model spelled it."""
        page = surface.page()
        around = (
            each for each in surface.dictated.phrases(page) if each.span[0] <= span[0] and span[1] <= each.span[1]
        )
        heard = next((each.heard for each in around), ())
        known = KnownWords(page.language, self._lexicon.hints, partial(self._lexicon.spellings, language=page.locale))
        others = alternatives(page[span], heard, known)
        if said and folded(said) != folded(page[span]):
            others = [said, *(other for other in others if folded(other) != folded(said))][:MOST_ALTERNATIVES]
        options = [*(partial(self._replace, span, other) for other in others), partial(self._respell, span)]
        correction = Correction(span, partial(self._replace_with_own, span))
        self._choices.offer_corrections(surface, correction, options, [*others, tr("Spell it…")])
        return Outcome(
            OutcomeKind.WAITING, tr("Correct {text}: say a number, or Cancel").format(text=quoted(page[span]))
        )

    def _respell(self, span: Span, surface: Surface) -> Outcome:
        surface.apply(Change((), span))
        self._start_spelling()
        return Outcome(
            OutcomeKind.WAITING, tr("Spell {text}, then say Dictate or Stop").format(text=quoted(surface.page()[span]))
        )


def _sounds_the_same(old: str, new: str, language: str) -> bool:
    """Then the sound cannot have told the model which spelling is wanted. Digits, marks and a capital can be said."""
    if folded(old) == folded(new):
        return old == new or not any(map(str.isupper, new))
    only_words = regex.fullmatch(r"[\p{L}\p{M}'’ ]+", old + new) and old.count(" ") == new.count(" ")
    return bool(only_words) and voicecontrol.likeness(old, new, language) == 1


def _await(span: Span, surface: Surface) -> Outcome:
    surface.apply(Change((), span))
    return Outcome(OutcomeKind.WAITING, tr("Say what is to replace {text}").format(text=quoted(surface.page()[span])))


def without_marks(page: Page, span: Span) -> Span:
    words = regex.compile(r"(?s)\w(?:.*\w)?").search(page.text, *span)
    return words.span() if words else span
