"""Finds the text that a speaker describes, as in "the last sentence of the paragraph about parking"."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, replace
from itertools import pairwise, takewhile, zip_longest

import regex

from editor.documents.text.positions import TextRange
from editor.documents.text.structure import covers
from editor.errors import EditorError
from editor.translation.wording import tr
from editor.voice.language.intentions import Counted, Quoted, Reference, Side, Unit
from editor.voice.language.requests import Described, Descriptions, Kind
from editor.voice.language.tokens import TextWord, tokens_of
from editor.voice.revision import divisions, finding, units
from editor.voice.revision.blocks import block_at, line_at
from editor.voice.revision.page import NEARBY, Page, trimmed
from voicecontrol import WordClass, word_class

_REACH = 20_000  # characters from the view, or from an end of the text, in which a description is sought
_MOST_IN_LABEL = 8  # words in a title or a greeting
_STEM, _LONGEST_ENDING = 4, 3  # letters, of two words that are taken for forms of one
_ENDS_SENTENCE = regex.compile(r"[\p{Sentence_Terminal}:]\W*\Z")
_ENCLOSED = {"parenthesize": r"\([^()\n]+\)|\[[^\[\]\n]+\](?!\()", "quote": r'"[^"\n]+"|“[^“”\n]+”|«[^«»\n]+»'}
_TITLE_OF_WORK = regex.compile(r"(?<=[\p{Ll},] )\p{Lu}\p{Ll}+(?:(?: \p{Ll}{1,3}){0,2} \p{Lu}\p{Ll}+)+")
_CLOSING = regex.compile(r"(?<=\n)\p{Lu}\p{L}*(?: \p{L}+){0,3},\s+\p{Lu}[\p{L}.]*(?: \p{Lu}\p{L}*){0,2}\s*\Z")
_GAP = regex.compile(r"[^\w\n]*")


@dataclass(frozen=True)
class Place:
    """A range of the text that a description refers to."""

    span: TextRange
    unit: Unit | None = None
    """The unit, such as the sentence, if the place consists of whole units."""
    is_quoted: bool = False
    """Whether the speaker quoted the words at this place, instead of describing it."""


Candidate = tuple[Place, ...]
"""One possible meaning of a description. It has several places if the description says "both" or "every"."""


def words_in(page: Page, span: TextRange) -> list[TextWord]:
    return [TextWord(each.text, span[0] + each.start, span[0] + each.end) for each in tokens_of(page[span])]


def units_in(page: Page, unit: Unit, span: TextRange) -> list[TextRange]:
    """Return the units that are not blank and whose text lies wholly within the span."""
    if unit in divisions.DIVISIONS:
        spans: Iterable[TextRange] = takewhile(lambda each: each[0] < span[1], _divisions_from(page, unit, span[0]))
    else:
        spans = units.units_around(page, span, unit)
    return [each for each in spans if page[each].strip() and covers(span, _text_of(page, each))]


def _divisions_from(page: Page, unit: Unit, at: int) -> Iterable[TextRange]:
    yield from filter(None, [divisions.around(page, unit, at)])
    yield from divisions.after(page, unit, at)


def _text_of(page: Page, span: TextRange) -> TextRange:
    """Return the span without a heading's or an item's marks, and without white space at its ends."""
    return trimmed(page.text, (min(span[1], max(span[0], block_at(page, span[0]).text_start)), span[1]))


def counted_from(page: Page, wanted: Counted, last_phrase: TextRange | None) -> Page:
    """Return the page from which to count "the last sentence" or paragraph, with the cursor before a letter's closing.

    The cursor stays where it is if the closing has just been dictated.
    """
    if wanted.side is not Side.LAST or wanted.unit not in (Unit.SENTENCE, Unit.PARAGRAPH) or page.has_selection:
        return page
    closing = closing_of(page)
    if not closing or page.selection[0] < closing[1] or (last_phrase and last_phrase[1] > closing[0]):
        return page
    return replace(page, selection=(closing[0],) * 2)


def closing_of(page: Page) -> TextRange | None:
    """Return the range of a letter's closing at the end of the text: a few words, a comma and a name."""
    size = len(page.text)
    found = _CLOSING.search(page[max(0, size - NEARBY), size])
    return (size - len(found[0]), size - len(found[0]) + len(found[0].rstrip())) if found else None


def _needs_unread_text(page: Page, wanted: Described) -> bool:
    """Whether a description is counted from an end of the text that the page does not reach."""
    rank = wanted.rank if wanted.kind is Kind.RANKED and not wanted.words else 0
    if wanted.kind in (Kind.TITLE, Kind.GREETING) or rank > 0:
        return not page.has_start
    if wanted.kind in (Kind.CLOSING, Kind.END) or rank < 0:
        return not page.has_end
    return wanted.kind is Kind.EVERY and not page.is_whole


def _is_label(page: Page, line: TextRange) -> bool:
    """Whether a line could be a title or a greeting: short prose that does not end as a sentence does."""
    is_short = len(tokens_of(page[line])) <= _MOST_IN_LABEL
    return is_short and not _ENDS_SENTENCE.search(page[line]) and block_at(page, line[0]).is_prose


def _candidates(spans: Iterable[TextRange], unit: Unit | None = None) -> list[Candidate]:
    """Return a candidate of one place for each distinct span."""
    return [(Place(span, unit),) for span in dict.fromkeys(spans)]


def are_forms_of_one(first: str, second: str) -> bool:
    """Whether two words look like inflections of one word: they share a stem, and differ only in a short ending."""
    stem = next((at for at, (a, b) in enumerate(zip_longest(first, second)) if a != b), len(first))
    lengths = sorted(map(len, (first, second)))
    return first == second or (stem >= max(3, min(_STEM, lengths[0])) and lengths[1] - stem <= _LONGEST_ENDING)


@dataclass(frozen=True)
class Finder:
    """Resolves descriptions to the places on one page that they may mean."""

    page: Page
    that: Place | None
    """The place that "it" refers to when nothing is selected."""
    sort_of: Callable[[str], str]
    """Gives the sort of value that a word is, such as number, weekday or month, or "" for any other word."""
    usual: Unit = Unit.SENTENCE
    """The unit that "one" stands for, as in "the one about parking"."""
    first: Place | None = None
    """The edit's target, which is set while a second place, such as the destination of a move, is being found."""

    def like(self, place: Place) -> "Finder":
        """Return a finder for an edit's second place, given that `place` is its target."""
        return replace(self, usual=place.unit or self.usual, first=place)

    @property
    def near_view(self) -> TextRange:
        low, high = self.page.visible
        return max(0, low - _REACH), min(len(self.page.text), high + _REACH)

    def find(self, descriptions: Descriptions, scope: TextRange | None = None) -> list[Candidate]:
        """Return the candidates of the first description that matches anything, within `scope` if that is given."""
        for description in descriptions:
            found = self._find(description, scope)
            if found := [each for each in found if not scope or all(self._lies_in(place, scope) for place in each)]:
                return found
        return []

    def _lies_in(self, place: Place, scope: TextRange) -> bool:
        return covers(scope, _text_of(self.page, place.span))

    def _find(self, wanted: Described | Reference, scope: TextRange | None) -> list[Candidate]:
        if isinstance(wanted, Described):
            return self._described(wanted, scope)
        if isinstance(wanted, Quoted):
            return _candidates(finding.quoted(self.page, wanted))
        if not isinstance(wanted, Counted) or scope:
            return []
        is_whole = wanted.side not in (Side.TO_START, Side.TO_END)
        page = counted_from(self.page, wanted, self.that.span if self.that else None)
        return _candidates(filter(None, [units.counted(page, wanted)]), wanted.unit if is_whole else None)

    def _described(self, wanted: Described, scope: TextRange | None) -> list[Candidate]:
        if not scope and _needs_unread_text(self.page, wanted):
            raise EditorError(tr("That is too far from the cursor."))
        match wanted.kind:
            case Kind.THAT:
                return self._that(wanted)
            case Kind.OWN:
                return self._unit_of_target(wanted.unit or self.usual)
            case Kind.WORDS:
                return [(Place(span, is_quoted=True),) for span in self._words(wanted.words, scope)]
            case Kind.RANKED:
                unit = wanted.unit or self.usual
                return self._ranked(wanted, scope) if wanted.words else self._ranked_unit(wanted, unit, scope)
            case Kind.ABOUT | Kind.STARTING | Kind.ENDING:
                return self._units_with_words(wanted, scope or self.near_view)
            case Kind.TITLE | Kind.GREETING | Kind.CLOSING | Kind.SIGNATURE:
                return self._label(wanted.kind)
            case Kind.START | Kind.END:
                return self._ranked_unit(replace(wanted, rank=1 if wanted.kind is Kind.START else -1), Unit.LINE, None)
        return self._by_form(wanted, scope)

    def _by_form(self, wanted: Described, scope: TextRange | None) -> list[Candidate]:
        """Find text that is described by its form, such as a list, a quotation, a punctuation mark or a number."""
        page, within = self.page, scope or self.near_view
        match wanted.kind:
            case Kind.LIST | Kind.LISTED:
                lists = self._lists(within)
                return _candidates(self._listed(wanted.words, lists) if wanted.words else lists, Unit.LINE)
            case Kind.WORK:
                return _candidates(each.span() for each in _TITLE_OF_WORK.finditer(page.text, *within))
            case Kind.ENCLOSED:
                return _candidates(
                    each.span()
                    for each in regex.compile(_ENCLOSED.get(wanted.sort, "(?!)")).finditer(page.text, *within)
                )
            case Kind.MARK:
                marks = regex.compile(rf"(?<=\S\p{{Zs}}?){regex.escape(wanted.sort)}(?!\d)".replace("'", "['’]"))
                return _candidates((each.span() for each in marks.finditer(page.text, *within)), Unit.CHARACTER)
            case Kind.VALUE:
                return _candidates(self.values(wanted.sort, within))
            case Kind.DOUBLED:
                return self._doubled(wanted.words, within)
            case Kind.EVERY:
                every = self.find(wanted.target, scope or (0, len(page.text)))
                return [tuple(place for each in every for place in each)] if every else []
        return self._related(wanted, scope)

    def _unit_of_target(self, unit: Unit) -> list[Candidate]:
        """Find the unit that contains the edit's target."""
        if not self.first:
            return []
        own = units.unit_at(self.page, unit, self.first.span[0])
        return _candidates(filter(None, [own]), unit)

    def _that(self, wanted: Described) -> list[Candidate]:
        """Find what a pronoun such as "it", or a phrase such as "this sentence", refers to."""
        page, unit = self.page, wanted.unit
        if page.has_selection and not unit:
            return _candidates([page.selection])
        if not unit:
            return [(self.that,)] if self.that else []
        if page.has_selection:
            start, end = trimmed(page.text, page.selection)
            first, last = (units.unit_at(page, unit, at) for at in (start, end - 1))
            return _candidates([(first[0], last[1])] if first and last else [], unit)
        return _candidates(filter(None, [units.counted(page, Counted(unit, count=wanted.count))]), unit)

    def _words(self, words: str, scope: TextRange | None) -> list[TextRange]:
        return finding.whole(self.page, words, scope) if scope else finding.quoted(self.page, Quoted(words))

    def values(self, sort: str, within: TextRange) -> list[TextRange]:
        """Return the values of one sort, such as numbers. Adjacent words, as in "twenty five", are one value."""
        spans: list[TextRange] = []
        for word in words_in(self.page, within):
            is_verb = word.text.islower() and word_class(word.key, self.page.locale) is WordClass.MODAL  # "may"
            if (
                not is_verb
                and self.sort_of(word.text) == sort
                and word.start >= block_at(self.page, word.start).text_start
            ):
                goes_on = spans and self.page[spans[-1][1], word.start] in (" ", "-")
                spans.append((spans.pop()[0] if goes_on else word.start, word.end))
        return spans

    def _ranked(self, wanted: Described, scope: TextRange | None) -> list[Candidate]:
        """Find the nth occurrence of some words in each paragraph that has several, or else in the text as a whole."""
        spans = finding.whole(self.page, wanted.words, scope or self.near_view)
        paragraphs = [] if scope else units_in(self.page, Unit.PARAGRAPH, self.near_view)
        groups = ([span for span in spans if covers(paragraph, span)] for paragraph in paragraphs)
        found = [span for group in groups if group[1:] for span in _at_rank(group, wanted)]
        return _candidates(found or _at_rank(spans, wanted))

    def _ranked_unit(self, wanted: Described, unit: Unit, scope: TextRange | None) -> list[Candidate]:
        """Find the nth unit. A title, a greeting and a closing count as lines, but not as paragraphs or sentences."""
        page, size = self.page, len(self.page.text)
        within = scope or ((0, min(size, _REACH)) if wanted.rank > 0 else (max(0, size - _REACH), size))
        spans = units_in(page, unit, within)
        if (wanted.sort == "all" and len(spans) != wanted.count) or (
            wanted.sort == "like_the_first" and not self.first
        ):
            return []
        if unit in (Unit.PARAGRAPH, Unit.SENTENCE) and not scope:
            labels = [each[0].span for kind in (Kind.TITLE, Kind.GREETING, Kind.CLOSING) for each in self._label(kind)]
            body = (span for span in spans if not block_at(page, span[0]).heading)
            spans = [span for span in body if not any(covers(label, span) for label in labels)] or spans
        if unit in (Unit.SENTENCE, Unit.WORD) and not scope and wanted.rank > 1:
            paragraphs = units_in(page, Unit.PARAGRAPH, within)
            groups = ([span for span in spans if covers(paragraph, span)] for paragraph in paragraphs)
            if found := [span for group in groups for span in _at_rank(group, wanted)]:
                return _candidates(found, unit)
        return _candidates(_at_rank(spans, wanted), unit)

    def _units_with_words(self, wanted: Described, within: TextRange) -> list[Candidate]:
        """Find the units that start with, end with or are about some words.

        A unit is about the words if it contains them exactly or, when none does, has the most of their informative
        words.
        """
        page, unit = self.page, wanted.unit or self.usual
        if unit is Unit.LINE and (sentences := self._units_with_words(replace(wanted, unit=Unit.SENTENCE), within)):
            is_prose = all(each[0].span != _text_of(page, line_at(page, each[0].span[0])) for each in sentences)
            if is_prose and all(_ENDS_SENTENCE.search(page[each[0].span]) for each in sentences):
                return sentences  # "the line about parking" is not all of its paragraph
        spans, said = units_in(page, unit, within), [token.key for token in tokens_of(wanted.words)]
        keys = {span: [word.key for word in words_in(page, _text_of(page, span))] for span in spans}
        if wanted.kind is Kind.STARTING:
            return _candidates((span for span in spans if keys[span][: len(said)] == said), unit)
        if wanted.kind is Kind.ENDING:
            return _candidates((span for span in spans if keys[span][-len(said) :] == said), unit)
        quotations = finding.whole(page, wanted.words, within)
        if exact := [span for span in spans if any(covers(span, each) for each in quotations)]:
            return _candidates(exact, unit)
        telling = [word for word in said if finding.is_telling(word, page)]
        shared = {
            span: sum(any(are_forms_of_one(word, key) for key in keys[span]) for word in telling) for span in spans
        }
        most = max(shared.values(), default=0)
        best = [span for span in spans if shared[span] == most and most and 2 * most >= len(telling)]
        return _candidates([span for span in best if len(set(telling) & set(keys[span])) == most] or best, unit)

    def _label(self, kind: Kind) -> list[Candidate]:
        """Find the text's title, or a letter's greeting, closing or signature."""
        page = self.page
        if kind is Kind.CLOSING:
            return _candidates(filter(None, [closing_of(page)]), Unit.LINE)
        if kind is Kind.SIGNATURE:
            names = (
                words_in(page, (page.text.index(",", *span), span[1])) for span in filter(None, [closing_of(page)])
            )
            return _candidates((name[0].start, name[-1].end) for name in names)
        lines = units_in(page, Unit.LINE, (0, line_at(page, min(len(page.text), NEARBY))[1]))[:2]
        greetings = [line for line in lines if _is_label(page, line) and page[line].rstrip().endswith(",")][:1]
        titles = [line for line in lines[:1] if block_at(page, line[0]).heading or _is_label(page, line)]
        return _candidates(greetings if kind is Kind.GREETING else set(titles) - set(greetings), Unit.LINE)

    def _lists(self, within: TextRange) -> list[TextRange]:
        """Return the lists: runs of list items or, if there are none, runs of lines under one that ends in a colon."""
        page, runs = self.page, list[TextRange]()
        lines = units_in(page, Unit.LINE, within)
        items = [line for line in lines if block_at(page, line[0]).depth]
        for previous, line in pairwise([(0, 0), *lines]):
            goes_on = bool(runs) and runs[-1][1] + 1 == line[0]
            if line in items if items else goes_on or page[previous].rstrip().endswith(":"):
                runs.append((runs.pop()[0] if goes_on else line[0], line[1]))
        return runs

    def _listed(self, words: str, lists: list[TextRange]) -> list[TextRange]:
        """Return the list items that the words name. An item that lists several things is not named by one of them."""
        page, items = self.page, list[TextRange]()
        for start, end in (span for each in lists for span in finding.whole(page, words, each)):
            line = line_at(page, start)
            rest = f"{page[line[0], start]} {page[end, line[1]]}"
            classes = [word_class(token.key, page.locale) for token in tokens_of(rest)]
            if "," not in rest.rstrip(", ") and WordClass.CONJUNCTION not in classes:
                items.append(line)
        return items

    def _doubled(self, words: str, within: TextRange) -> list[Candidate]:
        """Find the second of two identical words in a row, with the gap before it."""
        page, said = self.page, [token.key for token in tokens_of(words)]
        pairs = pairwise(words_in(page, within))
        twins = ((a, b) for a, b in pairs if a.key == b.key and page[a.end, b.start] in (" ", ", "))
        return _candidates(((a.end, b.end) for a, b in twins if said in ([], [a.key])), Unit.CHARACTER)

    def _related(self, wanted: Described, scope: TextRange | None) -> list[Candidate]:
        """Find text that is described by its relation to other text, as with "within", "after", "through" or "both"."""
        firsts = self.find(wanted.target, scope) if wanted.kind in (Kind.BOTH, Kind.RANGE) else []
        anchor = wanted.other or (Described(Kind.WORDS, words=wanted.words),)
        others = (self.like(firsts[0][0]) if firsts else self).find(anchor, scope)
        anchors = [each[0] for each in others if len(each) == 1]
        if wanted.kind is Kind.WITHIN:
            scopes = (self.sentence_around(each.span) if each.is_quoted else each.span for each in anchors)
            return list(dict.fromkeys(each for span in scopes for each in self.find(wanted.target, span)))
        if wanted.kind is Kind.REST:
            rests = (words_in(self.page, (each.span[1], self.sentence_around(each.span)[1])) for each in anchors)
            return _candidates((rest[0].start, rest[-1].end) for rest in rests if rest)
        if wanted.kind in (Kind.AFTER, Kind.BEFORE):
            return [each for place in anchors for each in self._beside(wanted, place.span)]
        if wanted.kind is Kind.RANGE:
            starts = (each[0].span for each in firsts)
            ends = ((span[0], next((it.span[1] for it in anchors if it.span[0] >= span[1]), 0)) for span in starts)
            return _candidates(span for span in ends if span[1])
        pairs = [first + other for first in firsts for other in others if first != other]
        close = [pair for pair in pairs if self.sentence_around(pair[0].span) == self.sentence_around(pair[-1].span)]
        return close or pairs

    def _beside(self, wanted: Described, anchor: TextRange) -> list[Candidate]:
        """Find the described text directly before or after the anchor, with only spaces and punctuation between."""
        page, is_after = self.page, wanted.kind is Kind.AFTER
        if wanted.unit:
            step = Counted(wanted.unit, Side.NEXT if is_after else Side.LAST, wanted.count)
            return _candidates(filter(None, [units.counted(replace(page, selection=anchor), step)]), wanted.unit)
        line = line_at(page, anchor[is_after])
        found = self.find(wanted.target, (anchor[1] - 1, line[1]) if is_after else (line[0], anchor[0]))
        gaps = (((anchor[1], it[0].span[0]) if is_after else (it[-1].span[1], anchor[0]), it) for it in found)
        return [each for gap, each in gaps if _GAP.fullmatch(page[min(gap), gap[1]])][:1]

    def sentence_around(self, span: TextRange) -> TextRange:
        own = units.unit_at(self.page, Unit.SENTENCE, span[0]) or span
        return min(own[0], span[0]), max(own[1], span[1])


def _at_rank(spans: Sequence[TextRange], wanted: Described) -> list[TextRange]:
    """Return the range of the `wanted.count` spans at `wanted.rank`, if any. Rank 0 is the middle of an odd number."""
    rank = wanted.rank or (len(spans) + 1) // 2 * (len(spans) % 2)
    first = rank - 1 if rank > 0 else len(spans) + rank - wanted.count + 1
    taken = spans[first : first + wanted.count] if rank and first >= 0 else []
    return [(taken[0][0], taken[-1][1])] if len(taken) == wanted.count else []
