"""Carries out edits asked for in everyday words, working out each one's whole effect before any text is changed."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass, replace
from functools import partial
from itertools import product

from editor.documents.text.positions import TextRange
from editor.errors import EditorError
from editor.translation.wording import tr
from editor.voice.control.choices import Choices
from editor.voice.control.history import Outcome, OutcomeKind, quoted
from editor.voice.control.meaning import Found, Planned
from editor.voice.control.seams import Surface
from editor.voice.control.surface_edits import change_list, emphasize
from editor.voice.language.intentions import Act, Counted, Quoted, Unit
from editor.voice.language.requests import Deed, Plan, Proof, Request
from editor.voice.language.tokens import tokens_of
from editor.voice.revision import finding, moving, reshaping
from editor.voice.revision.aligning import Aligner
from editor.voice.revision.blocks import block_at
from editor.voice.revision.deeds import Deeds, Effect
from editor.voice.revision.describing import Candidate, Finder, Place
from editor.voice.revision.new_words import NewWords
from editor.voice.revision.page import Page, moved
from voicecontrol import Layout, WordClass, word_class

_MOST_CHOICES = 20
_INSERTIONS = (Deed.INSERT_BEFORE, Deed.INSERT_AFTER, Deed.APPEND, Deed.ADD_ITEM)
_WARY = (Proof.LIKENESS, Proof.COMPANY, Proof.FITNESS)
_DESCRIBED = (Proof.DESCRIPTION, Proof.FITNESS)


@dataclass(frozen=True)
class _Option:
    place: Place
    effect: Effect


class Planner:
    """Resolves the parsed plans of a phrase against one surface's text. It changes nothing."""

    def __init__(
        self, surface: Surface, written: Callable[[TextRange, str, Page], NewWords], sort_of: Callable[[str], str]
    ) -> None:
        self._page = page = surface.page()
        last = surface.dictated.last(page)
        self._last_phrase = None if last and reshaping.cuts_word(page, last) else last  # typing left only a part of it
        self._finder = Finder(page, self._last_phrase and Place(self._last_phrase), sort_of)
        self._deeds = Deeds(page, lambda span, words: written(span, words, page), surface.is_name)
        self._known: dict[tuple[Request, Place | None], list[_Option]] = {}
        self.understood_in_part = False
        """Whether some of the phrase was an edit to this text, so that it must not be written as dictation."""

    def first_possible(self, plans: Iterable[Plan]) -> Planned | Found | None:
        """The meaning of the first plan that can be carried out on this text, if any can."""
        for plan in plans:
            try:
                if meaning := self._found(plan[0]) if plan[0].action and not plan[1:] else self._planned(plan):
                    return meaning
            except EditorError:
                self.understood_in_part = True
        return None

    def _found(self, request: Request) -> Found | None:
        places = [each[0] for each in self._targets(request, self._finder) if not each[1:]]
        if not places or not request.action:
            return None
        reference = Counted(unit) if (unit := places[0].unit) else Quoted(self._page[places[0].span])
        return Found(Act(request.action, reference), tuple(place.span for place in places))

    def _planned(self, plan: Plan) -> Planned | None:
        """The plan's effect at each place that it may mean. Each edit is worked out on the text the speaker saw."""
        steps: list[list[_Option]] = []
        for before, request in zip((None, *plan), plan, strict=False):
            is_about_new_words = before and before.deed in _INSERTIONS and request.deed is Deed.STYLE
            if request.refers_back and steps and (steps[-1][1:] or is_about_new_words):
                raise reshaping.unclear()
            key = request, steps[-1][0].place if steps else self._finder.that
            if key not in self._known:
                self._known[key] = [] if request.action else self._options(request, replace(self._finder, that=key[1]))
            if not self._known[key]:
                self.understood_in_part |= bool(before and before.deed not in (Deed.TOPIC, Deed.RESTATE))
                return None
            steps.append(self._known[key])
        unsure = [at for at, options in enumerate(steps) if options[1:]]
        if unsure[1:] or any(len(options) > _MOST_CHOICES for options in steps):
            raise reshaping.unclear()
        effects = [
            (each[sum(unsure)].place.span, sum((it.effect for it in each), Effect())) for each in product(*steps)
        ]
        if self._page.layout is Layout.PLAIN and any(effect.formats[1:] for _, effect in effects):
            raise reshaping.unclear()  # the first Format command replaces a plain document with a rich one
        ordered = [(span, replace(each, replacements=reshaping.merged(each.replacements))) for span, each in effects]
        only_replaces = not plan[1:] and plan[0].deed is Deed.REPLACE and not plan[0].everywhere
        return Planned(tuple(ordered), plan[0].words * only_replaces)

    def _options(self, request: Request, finder: Finder) -> list[_Option]:
        if request.deed is Deed.RESTATE:
            return self._restated(request)
        if request.deed is Deed.SPLIT_HERE:
            targets: list[Candidate] = [(Place((self._page.selection[0],) * 2),)]
        elif request.deed is Deed.RESPELL and not request.target:
            spans = Aligner(finder, request.words, wary=True).sounding_alike(self._page.visible)
            targets = [(Place(span),) for span in spans]
        else:
            targets = self._targets(request, finder)
        others = finder.like(targets[0][0]).find(request.other) if request.other and targets else [()]
        if request.deed is Deed.TOPIC:
            return [_Option(each[0], Effect()) for each in targets]
        options, failure = [], None
        for target, other in product(targets, others):
            try:
                if effect := self._effect(request, target, other):
                    options.append(_Option((other if others[1:] else target)[0], self._checked(effect, target + other)))
            except EditorError as error:
                failure = error
        if failure and not options:
            raise failure
        return options

    def _effect(self, request: Request, target: Candidate, other: Candidate) -> Effect | None:
        if request.proof is Proof.NEARNESS and target[0].is_quoted:
            is_near = self._finder.sentence_around(target[0].span) == self._finder.sentence_around(other[0].span)
            is_near = is_near or moving.cargo_of(self._page, target[0].span, None).unit is not Unit.WORD
            if not is_near or not finding.shares_a_word(self._page, self._page[target[0].span]):
                return None
        if request.proof is Proof.MENTION and not self._is_mentioned(target[0]):
            return None
        if request.deed is not Deed.CONTRAST:
            return self._deeds.effect(request, target, other)
        if request.proof is Proof.FITNESS and target[0].unit:
            fits = self._fits(request.words, target[0])
            return self._deeds.effect(replace(request, deed=Deed.REPLACE), target, other) if fits else None
        words = request.words
        if request.words_lead and self._page[target[0].span].islower() and not self._deeds.is_name(words):
            words = words[0].lower() + words[1:]
        aligner = Aligner(self._finder, words, wary=request.proof in _WARY)
        differences = [difference for place in target if (difference := aligner.contrasted(place.span))]
        return self._deeds.differing(differences) if differences else None

    def _is_mentioned(self, place: Place) -> bool:
        """Whether the place ends in a distinctive adjective or adverb, as `Proof.MENTION` requires."""
        last = "".join(token.key for token in tokens_of(self._page[place.span])[-1:])
        is_modifier = word_class(last, self._page.locale) in (WordClass.ADJECTIVE, WordClass.ADVERB)
        return is_modifier and finding.is_telling(last, self._page)

    def _fits(self, words: str, place: Place) -> bool:
        """Whether the new words can stand in the place, and do not merely describe it as "shorter" does.

        Words can replace the same number of words, and words that begin with a capital can replace a title.
        """
        if place.unit is Unit.WORD:
            return len(tokens_of(words)) == len(tokens_of(self._page[place.span]))
        return place.unit is Unit.LINE and words[0].isupper() and "\n" not in self._page[place.span]

    def _checked(self, effect: Effect, named: Candidate = ()) -> Effect:
        """The effect itself. Raises if it changes nothing, or changes words that were neither named nor selected."""
        spans = [reshaping.whole_words(self._page, self._page.selection)] * self._page.has_selection
        if not reshaping.keeps_other_words(self._page, effect.replacements, spans + [each.span for each in named]):
            raise reshaping.unclear()
        if not effect.formats and all(self._page[each.span] == each.text for each in effect.replacements):
            raise reshaping.unclear()
        return effect

    def _targets(self, request: Request, finder: Finder) -> list[Candidate]:
        if request.proof in (Proof.NO_PRONOUN, Proof.NEARNESS, *_DESCRIBED) and finder.that == self._finder.that:
            finder = replace(finder, that=None)
        if request.everywhere and not self._page.is_whole and finder.find(request.target):
            raise reshaping.unclear()
        targets = finder.find(request.target, (0, len(self._page.text)) if request.everywhere else None)
        if request.proof in _DESCRIBED:
            targets = [each for each in targets if not all(place.is_quoted for place in each)]
        return [tuple(place for each in targets for place in each)] if request.everywhere and targets else targets

    def _restated(self, request: Request) -> list[_Option]:
        """The passages that the new words may restate: in the selection, else the last phrase, else the screen."""
        page, wary = self._page, request.proof is not Proof.NOTHING
        if page.has_selection and not wary:
            place = Place(page.selection)
            return [_Option(place, self._deeds.effect(replace(request, deed=Deed.REPLACE), (place,), ()))]
        aligner = Aligner(self._finder, request.words, wary)
        scopes = [each[0].span for each in self._targets(request, self._finder)]
        if not request.target:
            scopes = [span for span in (self._last_phrase, page.visible) if span]
        passages = next(filter(None, map(aligner.passages, scopes)), [])
        return [_Option(Place(each[0][0]), self._checked(self._deeds.differing(each))) for each in passages]


def carry_out(planned: Planned, surface: Surface, choices: Choices) -> Outcome:
    if not planned.options[1:]:
        return _make(planned.options[0][1], surface)
    spans, effects = zip(*planned.options, strict=True)
    choices.offer(surface, spans, [partial(_make, effect) for effect in effects])
    return Outcome(OutcomeKind.WAITING, tr("Say the number of the place, or Cancel"))


def _make(effect: Effect, surface: Surface) -> Outcome:
    page, replacements = surface.page(), tuple(effect.replacements)
    report = _report(page, effect)
    if replacements:
        change = page.changing(*replacements)
        if not page.has_selection and any(each.start <= page.selection[0] == each.end for each in replacements):
            last = [each for each in replacements if each.end <= page.selection[0]]
            at = page.selection[0] + sum(each.growth for each in last)  # dictation goes on after the new words
            change = replace(change, selection=(at, at))
        has_items = any("\n" in each.text + page[each.span] and block_at(page, each.end).depth for each in replacements)
        change_list(surface, page, change, renumber=has_items)
    for (start, end), command in sorted(effect.formats, reverse=True):
        emphasize(surface, (moved(start, replacements), moved(end, replacements)), command)
    return Outcome(OutcomeKind.DONE, report)


def _report(page: Page, effect: Effect) -> str:
    """The message for an effect. It quotes the whole words around each change, to show where a mark or capital went."""
    changes = [tr("Format {text}").format(text=quoted(page.shown(span))) for span, _ in effect.formats]
    for stretch in reshaping.touched_words(page, effect.replacements):
        new = reshaping.rewritten(page, stretch, effect.replacements)
        changes.append(f"{quoted(page.shown(stretch))} → {quoted(new)}")
    return "; ".join(changes)
