"""Works out the replacements and formatting for an edit asked for in everyday words, without applying them."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from itertools import pairwise

import regex

import voicecontrol
from editor.documents.text.positions import TextRange
from editor.documents.text.structure import MarkupKind, overlap
from editor.voice.language.intentions import Counted, Side, Unit
from editor.voice.language.requests import Deed, Proof, Request
from editor.voice.language.tokens import tokens_of
from editor.voice.revision import bounds, edits, elision, moving, reshaping, units
from editor.voice.revision.aligning import Difference
from editor.voice.revision.blocks import block_at
from editor.voice.revision.describing import Candidate, Place, closing_of, units_in, words_in
from editor.voice.revision.new_words import NewWords, fitted
from editor.voice.revision.page import Page, Replacement, trimmed
from editor.voice.revision.reshaping import IsName, unclear
from voicecontrol import LIST_ITEM, Layout, WordClass, in_small_letters, raised, word_class

_CASES: dict[str, Callable[[str], str]] = {"capitalize": raised, "uppercase": str.upper, "lowercase": str.lower}
_PAIRS = {"quote": ('""', "“”", "«»", "''", "‘’"), "parenthesize": ("()", "[]")}
_SPACED_OPENING, _SPACED_CLOSING = regex.compile(r"(?r)«\p{Zs}"), regex.compile(r"\p{Zs}»")
_JOINTS = {"hyphenate": "-", "one_word": ""}
_ENDINGS = {"question": "?", "exclamation": "!"}
_MARKDOWN_MARKS = {"bold": ("**", "__"), "italic": ("*", "_"), "underline": ("<u>",), "strikethrough": ("~~",)}
_BLOCKS = (Unit.PARAGRAPH, Unit.LINE, Unit.ITEM, Unit.HEADING, Unit.SECTION, Unit.DOCUMENT)
_CLOSED = regex.compile(r"""\p{Sentence_Terminal}[*_)"”»]*\Z""")
_HEADING_MARKS = {"heading_1": "# ", "heading_2": "## ", "heading_3": "### "}
_LEAST_IN_SENTENCE = 3  # words


@dataclass(frozen=True)
class Effect:
    """What carrying out a request does: replacements of text, and Format commands to run."""

    replacements: Sequence[Replacement] = ()
    formats: Sequence[tuple[TextRange, str]] = ()
    """The ids of Format commands, each with its place in the text as it is now."""

    def __add__(self, other: "Effect") -> "Effect":
        return Effect((*self.replacements, *other.replacements), (*self.formats, *other.formats))


@dataclass(frozen=True)
class Deeds:
    """Works out the `Effect` of requests on one page. An edit that makes no sense there raises an `EditorError`."""

    page: Page
    written: Callable[[TextRange, str], NewWords]
    """Gives spoken words as dictation would write them in place of a range of the text."""
    is_name: IsName

    def effect(self, request: Request, target: Candidate, other: Candidate) -> Effect:
        """Return the effect of a request on its target. `other` is any second place, such as a move's destination."""
        if request.deed is Deed.SWAP:
            return Effect(self._swap(target + other))
        if request.deed is Deed.JOIN:
            return Effect(self._join(request, target + other))
        if other[1:]:
            raise unclear()
        return sum((self._effect_at(request, place, next(iter(other), None)) for place in target), Effect())

    def differing(self, differences: Sequence[Difference]) -> Effect:
        """Return the effect that applies the differences which an `Aligner` found."""
        replacements: list[Replacement] = []
        for span, words in differences:
            if span[0] < span[1]:
                replacements += self._replace(Place(span), words) if words else self._delete(Place(span))
            else:
                replacements += self._insert(span[0], words, after=self.page[max(0, span[0] - 1), span[0]].isalnum())
        return Effect(replacements)

    def _effect_at(self, request: Request, place: Place, other: Place | None) -> Effect:
        match request.deed:
            case Deed.STYLE:
                return self._on_separate_lines(place, request.unit) + self._style(place, request.style)
            case Deed.UNSTYLE:
                return self._unstyle(place, request.style)
            case Deed.MOVE_BEFORE | Deed.MOVE_AFTER | Deed.MOVE_TO_START | Deed.MOVE_TO_END:
                return Effect(self._move(request.deed, place, other))
            case Deed.DELETE:
                return Effect(self._delete(place))
            case Deed.REPLACE if request.mark:
                return Effect(self._replace_with_mark(place, request.mark))
            case Deed.REPLACE:
                return Effect(self._replace(place, request.words))
            case Deed.INSERT_BEFORE | Deed.INSERT_AFTER | Deed.APPEND | Deed.ADD_ITEM:
                return Effect(self._insert_heading(request, place) if request.style else self._add(request, place))
            case Deed.RESPELL | Deed.CHANGE_LETTER:
                return Effect(self._change_letters(request, place.span))
            case Deed.APOSTROPHE | Deed.HOMOPHONE:
                return Effect(self._respell(request, place.span))
        return Effect(self._reshape(request, place))

    def _reshape(self, request: Request, place: Place) -> list[Replacement]:
        """Return the replacements for a request that adds punctuation, or splits or joins text."""
        page, unit = self.page, request.unit or Unit.PARAGRAPH
        start, end = trimmed(page.text, place.span)
        match request.deed:
            case Deed.MARK_AFTER:
                return reshaping.marking(page, end, request.mark, self.is_name)
            case Deed.MARK_BEFORE:
                return reshaping.marking(page, reshaping.end_before(page, start), request.mark, self.is_name)
            case Deed.MARK_AROUND:
                ends = reshaping.end_before(page, start), end
                return [
                    Replacement(at, at, ",")
                    for at in ends
                    if reshaping.end_after(page, at) == at > 0 and page[at - 1, at] != ","
                ]
            case Deed.SET_APART:
                return reshaping.setting_apart(page, place.span, unit, self.is_name)
            case Deed.JOIN_PREVIOUS | Deed.JOIN_NEXT:
                return self._join_neighbour(request, place)
            case Deed.SPLIT_AFTER:
                at = reshaping.end_after(page, end)
            case _:
                at = reshaping.end_before(page, start)
        if not request.words:
            return reshaping.breaking(page, at, unit, self.is_name)
        dropped = words_in(page, (at, block_at(page, at).span[1]))[:1]  # the "and" between two sentences-to-be
        if [word.key for word in dropped] != [
            word.key for word in tokens_of(request.words)
        ] or unit is not Unit.SENTENCE:
            raise unclear()
        stop = reshaping.marking(page, at, ".", self.is_name)[0]
        return [replace(stop, end=dropped[0].end), *reshaping.with_capital(page, dropped[0].end)]

    def _delete(self, place: Place) -> list[Replacement]:
        page, (start, end) = self.page, place.span
        if place.unit is Unit.CHARACTER and page[place.span] in ("-", "/"):
            return [Replacement(start, end, " ")]
        if place.unit is Unit.CHARACTER and page[place.span] in ".?!":
            return reshaping.marking(page, end, "", self.is_name)
        unit = moving.cargo_of(page, place.span, None).unit if place.unit in (None, Unit.SENTENCE, Unit.LINE) else None
        if unit in (Unit.PARAGRAPH, Unit.ITEM, Unit.LINE):  # all of it goes, and no empty one is left
            place = Place(moving.cargo_of(page, place.span, None).span, unit)
        removals = list(edits.removing(page, place.span, place.unit, by_words=not place.unit).replacements)
        if removals and not place.unit and page[start, start + 1].isupper() and reshaping.starts_sentence(page, start):
            removals += reshaping.with_capital(page, removals[-1].end)
        return removals

    def _replace(self, place: Place, words: str) -> list[Replacement]:
        page = self.page
        span = bounds.inner(page, trimmed(page.text, place.span))
        if span != page.selection and regex.fullmatch(r'\([^()]+\)|"[^"]+"|“[^“”]+”', page[span]):
            span = span[0] + 1, span[1] - 1
        if place.unit is Unit.LINE and span == closing_of(page) and not regex.search(r",|\s\p{Lu}\w*\W*\Z", words):
            span = span[0], page.text.index(",", span[0])  # the signature stays, as the new closing has no name
        new = self.written(span, words)
        if page[span].endswith(",") and new.text[-1].isalnum():
            span = span[0], span[1] - 1
        text = edits.in_manner_of(page, span, new.text)
        if page[span][:1].islower() and not reshaping.starts_sentence(page, span[0]) and not self.is_name(text):
            text = in_small_letters(text) if text[1:].islower() and self._is_function_word(text) else text
        return list(bounds.confined(page, fitted(page, span, replace(new, text=text))))

    def _replace_with_mark(self, place: Place, mark: str) -> list[Replacement]:
        own, *case = reshaping.marking(self.page, place.span[1], mark, self.is_name)
        if place.unit is Unit.CHARACTER:
            return [own, *case] if own.start <= place.span[0] else [Replacement(*place.span, mark)]
        if place.unit:
            raise unclear()
        before = reshaping.marking(self.page, reshaping.end_before(self.page, place.span[0]), mark, self.is_name)[0]
        return [replace(own, start=before.start), *case]

    def _is_function_word(self, words: str) -> bool:
        first = "".join(token.key for token in tokens_of(words)[:1])
        return first != "i" and word_class(first, self.page.locale) not in (
            *voicecontrol.CONTENT_CLASSES,
            WordClass.UNKNOWN,
        )

    def _add(self, request: Request, place: Place) -> list[Replacement]:
        page, after = self.page, request.deed is not Deed.INSERT_BEFORE
        start, end = bounds.inner(page, trimmed(page.text, place.span))
        block = block_at(page, start)
        in_list = block.depth and (
            place.unit in (Unit.ITEM, Unit.LINE) or (start, end) == (block.text_start, block.span[1])
        )
        in_list = in_list and (bool(place.unit) or request.deed is Deed.INSERT_AFTER)
        if request.deed is Deed.ADD_ITEM or (in_list and request.deed is not Deed.APPEND):
            if (not block.depth and not place.unit) or self._adds_name_to_list_of_things(request, place):
                raise unclear()
            return self._insert_item(end if after else start, request.words, after=after)
        stop = _CLOSED.search(page[start, end])
        closes = stop or _CLOSED.search(page[start, reshaping.end_after(page, end)])
        is_sentence = request.unit in (Unit.SENTENCE, Unit.PARAGRAPH, Unit.LINE) or self._is_sentence(request.words)
        if after and closes and (is_sentence or (stop and (request.deed is not Deed.APPEND or place.unit in _BLOCKS))):
            gap = self._gap(request.unit)
            at = reshaping.end_after(page, end)
            return [Replacement(at, at, gap + self._as_sentence(at, request.words))]
        if after and request.unit in (Unit.PARAGRAPH, Unit.LINE):
            return [Replacement(end, end, self._gap(request.unit) + self._as_sentence(end, request.words))]
        if not after and is_sentence and reshaping.starts_sentence(page, start):
            return [Replacement(start, start, self._as_sentence(start, request.words) + self._gap(request.unit))]
        return self._insert(
            start + stop.start() if after and stop else end if after else start, request.words, after=after
        )

    def _adds_name_to_list_of_things(self, request: Request, place: Place) -> bool:
        """Whether a name is to be added to a list that has no names. "Please add Sarah to the list" is then prose."""
        page = self.page
        if request.proof is not Proof.FITNESS or not request.words[0].isupper():
            return False
        items = (page[block_at(page, start).text_start, end] for start, end in units_in(page, Unit.LINE, place.span))
        return not any(item.istitle() and self.is_name(item) for item in items)

    def _insert_heading(self, request: Request, place: Place) -> list[Replacement]:
        """Return the insertion of a new heading before a place.

        It works only in Markdown, since rich text cannot be formatted in the step that writes it.
        """
        page, at = self.page, block_at(self.page, place.span[0]).span[0]
        if page.layout is not Layout.MARKDOWN or request.style not in _HEADING_MARKS:
            raise unclear()
        text = raised(self.written((at, at), request.words).text)
        return [Replacement(at, at, f"{_HEADING_MARKS[request.style]}{text}\n\n")]

    def _on_separate_lines(self, place: Place, unit: Unit | None) -> Effect:
        """Return the effect that puts each unit within the place on a line of its own."""
        gaps = (
            [(one[1], following[0]) for one, following in pairwise(units_in(self.page, unit, place.span))]
            if unit
            else []
        )
        return Effect([Replacement(*gap, "\n") for gap in gaps if self.page[gap] != "\n"])

    def _gap(self, unit: Unit | None) -> str:
        if unit is Unit.PARAGRAPH and self.page.layout is not Layout.RICH:
            return "\n\n"
        return "\n" if unit in (Unit.PARAGRAPH, Unit.LINE) else " "

    def _is_sentence(self, words: str) -> bool:
        keys = [token.key for token in tokens_of(words)]
        subject = keys[0].partition("'")[0] if keys else ""
        return len(keys) >= _LEAST_IN_SENTENCE and word_class(subject, self.page.locale) is WordClass.SUBJECT

    def _as_sentence(self, at: int, words: str) -> str:
        text = raised(self.written((at, at), words).text)
        return text if _CLOSED.search(text) else text + "."

    def _insert(self, at: int, words: str, *, after: bool) -> list[Replacement]:
        page, new = self.page, self.written((at, at), words)
        if after:
            return [fitted(page, (at, at), replace(new, text=" " * (not new.joins_before) + new.text))]
        if new.joins_before and not (new.text[0].isalpha() and page[max(0, at - 1), at] in ("'", "’")):  # as after l'
            return self._insert(reshaping.end_before(page, at), words, after=True)
        text = new.text + " " * (not new.joins_after and not new.text.endswith("\n"))
        if not (reshaping.starts_sentence(page, at) and page[at, at + 1].isupper()):
            return [elision.mended(page, Replacement(at, at, text))]
        lowered = [] if new.ends_sentence else reshaping.without_capital(page, at, self.is_name)
        return [Replacement(at, at, raised(text)), *lowered]

    def _insert_item(self, at: int, words: str, *, after: bool) -> list[Replacement]:
        """Return the insertion of a list item, with the marker, capital and full stop of the item at `at`."""
        page, block = self.page, block_at(self.page, at)
        (start, end), own = block.span, page[block.text_start, block.span[1]]
        text = self.written((end, end), words).text
        text = (raised(text) if own[:1].isupper() else text) + "." * (own.endswith(".") and text[-1].isalnum())
        lead = item[0] if (item := LIST_ITEM.match(page[block.span])) and not page.structure else ""
        return [Replacement(end, end, f"\n{lead}{text}") if after else Replacement(start, start, f"{lead}{text}\n")]

    def _style(self, place: Place, style: str) -> Effect:
        page, span = self.page, trimmed(self.page.text, place.span)
        if style in _CASES:
            return Effect(edits.recasing(page, span, _CASES[style]).replacements)
        if style in _PAIRS:
            marks = page.quote_marks[:2] if style == "quote" and page.quote_marks else _PAIRS[style][0]
            return Effect(edits.enclosing(page, span, *marks).replacements)
        if style in _JOINTS:
            return Effect([Replacement(a.end, b.start, _JOINTS[style]) for a, b in pairwise(words_in(page, span))])
        if style in _ENDINGS:
            sentence = units.unit_at(page, Unit.SENTENCE, span[0]) or span
            return Effect(reshaping.marking(page, sentence[1], _ENDINGS[style], self.is_name))
        if style == "digits":
            if not (digits := voicecontrol.digits_of(page[span].lower().replace("-", " "), page.locale)):
                raise unclear()
            return Effect([Replacement(*span, digits)])
        if self._emphasis_marks(span, style):  # the style is there already, and the command toggles it
            raise unclear()
        return Effect(formats=[(span, style)])

    def _emphasis_marks(self, span: TextRange, style: str) -> list[TextRange]:
        """Return the Markdown marks that give any part of the span this style."""
        page = self.page
        styles = (each for each in page.markup(span) if each.kind is MarkupKind.STYLE and overlap(each.extent, span))
        return [mark for each in styles if page[each.marks[0]] in _MARKDOWN_MARKS.get(style, ()) for mark in each.marks]

    def _unstyle(self, place: Place, style: str) -> Effect:
        page, (start, end) = self.page, place.span
        if style in _PAIRS:
            for low, high in ((start, end - 1), (start - 1, end), (start - 1, end + 1)):
                if low >= 0 and page[low, low + 1] + page[high, high + 1] in _PAIRS[style]:
                    return Effect([Replacement(low, low + 1), Replacement(high, high + 1)])
            opening = _SPACED_OPENING.match(page.text, 0, start + 2 * (page[start, start + 1] == "«"))
            closing = _SPACED_CLOSING.match(page.text, end - 2 * (page[end - 1, end] == "»"))
            if opening and closing and style == "quote":
                return Effect([Replacement(*opening.span()), Replacement(*closing.span())])
        elif style in ("capitalize", "uppercase"):
            return self._style(place, "lowercase")
        elif style in _MARKDOWN_MARKS and page.layout is Layout.MARKDOWN:
            return Effect([Replacement(*mark) for mark in self._emphasis_marks(place.span, style)])
        elif style in _MARKDOWN_MARKS:
            return Effect(formats=[(place.span, "clear_formatting")])
        elif not block_at(page, start).is_prose:
            return Effect(formats=[(place.span, "normal_text")])
        raise unclear()

    def _respell(self, request: Request, span: TextRange) -> list[Replacement]:
        """Return the replacement that gives a word an apostrophe, or swaps it for its one likely homophone."""
        word, language = self.page[span], self.page.language
        others = [each for each in voicecontrol.homophones(word, language) if each != word.lower()]
        if request.deed is Deed.APOSTROPHE:
            contractions = [each for each in others if each.replace("'", "") == word.lower() and each[-1] != "'"]
            at = (
                len(word) if request.style == "after" else contractions[0].index("'") if contractions else len(word) - 1
            )
            if not word.isalpha() or not (contractions or word.endswith("s")):
                raise unclear()
            return [Replacement(span[0] + at, span[0] + at, "’" if self.page.quote_marks else "'")]
        least = voicecontrol.commonness(word, language) - 1.5
        likely = [each for each in others if voicecontrol.commonness(each, language) >= least]
        if len(likely) != 1:
            raise unclear()
        return [Replacement(*span, raised(likely[0]) if word[0].isupper() else likely[0])]

    def _change_letters(self, request: Request, span: TextRange) -> list[Replacement]:
        """Return the replacement that spells a word anew, or changes one of its letters.

        A letter that occurs twice is ambiguous, and is refused unless it ends the word or is doubled.
        """
        word, old = self.page[span], request.old_letter.lower()
        new = request.words.lower()
        if request.deed is Deed.CHANGE_LETTER:
            head, found, tail = word.lower().rpartition(old) if old else (word.lower(), "", "")
            if not word.isalpha() or found != old or (old and tail and old in head.removesuffix(old)):
                raise unclear()
            new = head + new + tail
        return [Replacement(*span, raised(new) if word[0].isupper() else new)]

    def _move(self, deed: Deed, place: Place, other: Place | None) -> Sequence[Replacement]:
        page, after = self.page, deed in (Deed.MOVE_AFTER, Deed.MOVE_TO_END)
        cargo = moving.cargo_of(page, place.span, place.unit)
        if not other or (cargo.unit is Unit.ITEM and deed in (Deed.MOVE_TO_START, Deed.MOVE_TO_END)):
            return moving.to_edge(page, cargo, end=after).replacements
        span = other.span if other.unit else moving.widened(page, cargo, other.span)
        if cargo.unit is Unit.WORD:
            return self._move_words(cargo, span, after=after)
        return moving.beside(page, cargo, span, after=after).replacements

    def _move_words(self, cargo: moving.Cargo, other: TextRange, *, after: bool) -> list[Replacement]:
        """Return the replacements that move words, keeping a sentence's capital first and its full stop last."""
        page, words = self.page, self.page[cargo.span]
        stop = _CLOSED.search(page[other])
        at = other[0] + stop.start() if after and stop else other[after]
        led = reshaping.starts_sentence(page, cargo.span[0])
        if not (led or reshaping.starts_sentence(page, at)):
            return list(moving.beside(page, cargo, (other[0], at) if after else other, after=after).replacements)
        if led and reshaping.without_capital(page, cargo.span[0], self.is_name):
            words = words[0].lower() + words[1:]
        verbatim = replace(self, written=lambda _, text: NewWords(text))
        return [*self._delete(Place(cargo.span)), *verbatim._insert(at, words, after=after)]

    def _swap(self, places: Candidate) -> list[Replacement]:
        spans = [place.span for place in places] if places[1:] else self._halves(places[0])
        if len(spans) != 2 or len({place.unit in _BLOCKS for place in places}) > 1:
            raise unclear()
        return reshaping.swapping(self.page, spans[0], spans[1], self.is_name)

    def _halves(self, place: Place) -> list[TextRange]:
        """Return the two parts of a place that are to be swapped: its two units, or the words on each side of "and"."""
        page = self.page
        for unit in [place.unit] if place.unit else (Unit.PARAGRAPH, Unit.LINE, Unit.SENTENCE, Unit.WORD):
            if len(spans := units_in(page, unit, place.span)) == 2:
                return spans
        words = words_in(page, place.span)
        joints = [at for at, word in enumerate(words) if word_class(word.key, page.locale) is WordClass.CONJUNCTION]
        at = joints[0] if len(joints) == 1 else 1 if len(words) == 3 else 0
        if not 0 < at < len(words) - 1:
            raise unclear()
        return [(words[0].start, words[at - 1].end), (words[at + 1].start, words[-1].end)]

    def _join_neighbour(self, request: Request, place: Place) -> list[Replacement]:
        side = Side.LAST if request.deed is Deed.JOIN_PREVIOUS else Side.NEXT
        unit = request.unit or place.unit or Unit.PARAGRAPH
        own = units.unit_at(self.page, unit, place.span[0])
        if not own or not (other := units.counted(replace(self.page, selection=own), Counted(unit, side))):
            raise unclear()
        return self._join(request, (Place(own, unit), Place(other, unit)))

    def _join(self, request: Request, places: Candidate) -> list[Replacement]:
        page, spans = self.page, sorted(place.span for place in places)
        if request.unit is Unit.SENTENCE:  # words name the sentence that they are in
            spans = [moving.widened(page, moving.Cargo(span, Unit.SENTENCE), span) for span in spans]
        if any(tokens_of(page[one[1], following[0]]) for one, following in pairwise(spans)):
            raise unclear()
        whole = spans[0][0], spans[-1][1]
        lines, sentences = reshaping.joining(page, whole), units_in(page, Unit.SENTENCE, whole)
        if not (request.mark or request.words):
            are_words = not lines and not sentences and len(words_in(page, whole)) == 2
            return list(self._style(Place(whole), "one_word").replacements) if are_words else lines
        if len(sentences) != 2 or lines:
            raise unclear()
        words = request.words.strip(".?!,'\"“”")
        return reshaping.marking(page, sentences[0][1], request.mark, self.is_name, words)
