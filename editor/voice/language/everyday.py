"""Parses a phrase as edits asked for in everyday words, using the language tables and not the document's text."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from itertools import islice

from editor.voice.language.grammar import Grammar, as_written, between
from editor.voice.language.instructions import MOST_WORDS
from editor.voice.language.intentions import Action, Counted, Quoted, Unit
from editor.voice.language.patterns import Filled, Notation, Pattern, Stretch, Wording
from editor.voice.language.requests import Deed, Described, Descriptions, Kind, Plan, Proof, Request
from editor.voice.language.table import Matching, PhraseTable

_MOST_EDITS = 3  # in one phrase
_MOST_PLANS = 300
_MOST_DESCRIBING = 16  # words; a longer target is not matched against the description patterns
_LETTERS = ("letters", "letter")


@dataclass(frozen=True)
class _Rule:
    pattern: Pattern
    fixed: Mapping[str, str]
    """The slot values, such as the deed, that the table sets for every wording in this rule's group."""


class _Language:
    """One language's patterns for everyday edits, compiled from its table."""

    def __init__(self, table: PhraseTable, matching: Matching) -> None:
        notation = Notation(table, matching)

        def rules(groups: Sequence[Mapping[str, str | Sequence[str]]]) -> list[_Rule]:
            return [
                _Rule(notation.pattern(source), {key: each for key, each in group.items() if isinstance(each, str)})
                for group in groups
                for source in group["say"]
            ]

        commands = [
            {
                "deed": Deed.ACT,
                "action": action,
                "proof": Proof.DESCRIPTION,
                "say": [each for each in sources if each.count("{") == 1],
            }
            for action, sources in table.patterns.items()
            if "{target}" in sources[0]
        ]
        self.requests, self.descriptions = rules([*table.requests, *commands]), rules(table.descriptions)
        self.opening, self.closing, self.joiner, self.throughout, self.not_literal = (
            notation.pattern(*table.lists.get(name, ()))
            for name in ("opening", "closing", "joiner", "throughout", "not_literal")
        )
        self.new_item, self.next_item, self.determiner, self.regret = (
            notation.pattern(*table.lists.get(name, ())) for name in ("new_item", "next_item", "determiner", "regret")
        )
        self.within = notation.pattern(*table.lists.get("within", ()))
        self.sorts = {sort: notation.pattern(*words) for sort, words in table.sorts.items()}


class EverydayGrammar:
    """The parser of everyday edits, for all the languages that are understood."""

    def __init__(self, tables: Sequence[PhraseTable], grammar: Grammar) -> None:
        self._matching, self._grammar = Matching(tables), grammar
        self._languages = [_Language(table, self._matching) for table in reversed(tables)]

    def plans(self, phrase: str) -> Iterator[Plan]:
        """Every plan of edits that the phrase could ask for, the likeliest first."""
        wording = Wording(phrase, self._matching)
        for language in self._languages if len(wording.keys) <= MOST_WORDS else ():
            plans = _Parse(wording, language, self._grammar).plans(wording.whole, _MOST_EDITS)
            yield from islice(filter(_requests_agree, plans), _MOST_PLANS)

    def without_courtesy(self, phrase: str) -> list[str]:
        """The phrase with each possible opening or closing courtesy removed, such as "could you" or "please".

        The versions with the most removed come first.
        """
        wording = Wording(phrase, self._matching)
        if len(wording.keys) > MOST_WORDS:
            return []
        cores = (core for each in self._languages for core in _Parse(wording, each, self._grammar).cores(wording.whole))
        return [between(wording[core], phrase) for core in dict.fromkeys(cores) if core != wording.whole]

    def are_literal(self, words: str) -> bool:
        """Whether an edit's new words can be meant as they stand, and hold no further instruction."""
        wording = Wording(words, self._matching)
        return not any(each.not_literal.fits(wording, wording.whole) for each in self._languages)

    def sort_of(self, word: str) -> str:
        """The sort of value that a word is: a number, a weekday or a month. It is empty for other words."""
        wording = Wording(word, self._matching)
        sorts = (sort for each in self._languages for sort, it in each.sorts.items() if it.fits(wording, wording.whole))
        return next(sorts, "number" if any(map(str.isdigit, word)) or self._grammar.is_number(word) else "")

    def items(self, phrase: str, *, in_list: bool) -> list[str]:
        """The phrase, cut at each "bullet point" or "next item". The first piece is what comes before them."""
        wording, pieces, start, at = Wording(phrase, self._matching), list[str](), 0, 0
        while at < len(wording.keys):
            ends = self._item_ends(wording, at, in_list=in_list or bool(pieces))
            if ends:
                pieces.append(phrase[start : wording.tokens[at].start])
                start = wording.tokens[max(ends) - 1].end
            at = max(ends, default=at + 1)
        return [piece.lstrip(" ,.:;").rstrip(" ,;") for piece in (*pieces, phrase[start:])]

    def _item_ends(self, wording: Wording, at: int, *, in_list: bool) -> set[int]:
        rest, ends = (at, len(wording.keys)), set[int]()
        for each in self._languages:
            if wording.has_mark_before(at) or not each.determiner.fits(wording, (at - 1, at)):
                ends |= each.new_item.ends(wording, rest) | (each.next_item.ends(wording, rest) if in_list else set())
        return ends


def _requests_agree(plan: Plan) -> bool:
    """Whether each request of a plan has the neighbouring request that its deed or its `Proof` calls for."""
    if plan[-1].deed is Deed.TOPIC or all(request.proof is Proof.COMPANY for request in plan):
        return False
    return all(
        (request.proof is not Proof.REPLACEMENT or (before and before.lends_verb))
        and (request.refers_back if before and before.deed is Deed.TOPIC else request.proof is not Proof.TOPIC)
        for request, before in zip(plan, (None, *plan), strict=False)
    )


class _Parse:
    """The parse of one phrase by one language's rules. It caches what each stretch of words can mean."""

    def __init__(self, wording: Wording, language: _Language, grammar: Grammar) -> None:
        self._wording, self._language, self._grammar = wording, language, grammar
        self._described: dict[Stretch, Descriptions] = {}
        self._requested: dict[Stretch, list[Request]] = {}

    def plans(self, stretch: Stretch, most: int) -> Iterator[Plan]:
        """Each way to read the stretch as at most `most` edits.

        Several edits come before a single one, whose new words would swallow the others.
        """
        start, end = stretch
        for cut in range(start + 2, end - 1) if most > 1 else ():
            for rest in sorted(self._language.joiner.ends(self._wording, (cut, end - 1)), reverse=True):
                is_slip = rest == cut and self._language.regret.ends(self._wording, (cut, end))
                if not is_slip and (firsts := self._requests((start, cut))):
                    yield from ((first, *later) for later in self.plans((rest, end), most - 1) for first in firsts)
        yield from ((request,) for request in self._requests(stretch))

    def cores(self, stretch: Stretch) -> list[Stretch]:
        """The stretch with and without each opening and closing courtesy that it has."""
        starts = sorted({stretch[0], *self._language.opening.ends(self._wording, stretch)}, reverse=True)
        ends = [*self._tails(self._language.closing, stretch), stretch[1]]
        return [(start, end) for end in ends for start in starts if start < end]

    def _tails(self, pattern: Pattern, stretch: Stretch) -> list[int]:
        """The positions from which the rest of the stretch fits the pattern."""
        return [at for at in range(stretch[0] + 1, stretch[1]) if pattern.fits(self._wording, (at, stretch[1]))]

    def _requests(self, stretch: Stretch) -> list[Request]:
        if stretch not in self._requested:
            found: list[Request] = []
            for core in self.cores(stretch):
                for end in self._tails(self._language.throughout, core):
                    found += (replace(each, everywhere=True) for each in self._bare_requests((core[0], end)))
                found += (*self._bare_requests(core), *self._scoped_requests(core))
            self._requested[stretch] = found
        return self._requested[stretch]

    def _scoped_requests(self, stretch: Stretch) -> Iterator[Request]:
        """The requests that come after their scope, as in "in the last paragraph, put red in bold"."""
        for start in self._language.within.ends(self._wording, stretch):
            for cut in filter(self._wording.has_mark_before, range(start + 1, stretch[1])):
                described = self._slot({"scope": (start, cut)}, "scope")
                scope = tuple(each for each in described if not isinstance(each, Described) or each.kind != Kind.WORDS)
                for request in self._requests((cut, stretch[1])) if scope else ():
                    if request.target and not request.refers_back:
                        yield replace(request, target=(Described(Kind.WITHIN, target=request.target, other=scope),))

    def _bare_requests(self, stretch: Stretch) -> Iterator[Request]:
        for rule in self._language.requests:
            for filled in rule.pattern.fillings(self._wording, stretch):
                if request := self._request({**rule.fixed, **filled}):
                    yield request

    def _request(self, filled: Filled) -> Request | None:
        words = filled.get("words", "")
        words_lead = not isinstance(words, str) and words[0] == 0
        if not isinstance(words, str):
            if self._language.not_literal.fits(self._wording, words):
                return None
            words = as_written(self._wording[words], self._wording.text)
        letters = [self._grammar.letters(self._quotation(filled, name)) for name in _LETTERS if name in filled]
        if None in letters:
            return None
        spelled = dict(zip((name for name in _LETTERS if name in filled), letters, strict=True))
        return Request(
            Deed(_text(filled, "deed")),
            self._target(filled),
            self._slot(filled, "other"),
            spelled.get("letters") or words,
            _text(filled, "style") or _text(filled, "verb") or _text(filled, "pair"),
            _text(filled, "mark"),
            _unit(filled),
            Action(action) if (action := _text(filled, "action")) else None,
            Proof(_text(filled, "proof") or Proof.NOTHING),
            old_letter=spelled.get("letter") or "",
            words_lead=words_lead,
            lends_verb="lends_verb" in filled,
        )

    def _target(self, filled: Filled) -> Descriptions:
        """The descriptions of a request's target. `{old}` is only quoted words, and `{scope}` says where it is."""
        old = self._quotation(filled, "old")
        old_kind = Kind(_text(filled, "old_names") or Kind.WORDS)
        target = (Described(old_kind, words=old),) if old else self._slot(filled, "target")
        for name, kind in (("scope", Kind.WITHIN), ("following", Kind.BEFORE), ("preceding", Kind.AFTER)):
            if name in filled:
                target = (Described(kind, target=target, other=self._slot(filled, name)),)
        return target

    def _quotation(self, filled: Filled, name: str) -> str:
        stretch = filled.get(name, "")
        return stretch if isinstance(stretch, str) else between(self._wording[stretch], self._wording.text)

    def _slot(self, filled: Filled, name: str) -> Descriptions:
        """The descriptions that fill a slot. Instead of words of the phrase, the table may give a `Kind` by name."""
        stretch = filled.get(name, "")
        if isinstance(stretch, str):
            return (Described(Kind(stretch), sort=_text(filled, "pair")),) if stretch else ()
        if stretch not in self._described:
            self._described[stretch] = tuple(dict.fromkeys(self._descriptions(stretch)))
        return self._described[stretch]

    def _descriptions(self, stretch: Stretch) -> Descriptions:
        tokens, phrase = self._wording[stretch], self._wording.text
        ranked = self._grammar.references(tokens, phrase)
        near = [each for rank, each in ranked if isinstance(each, Counted) and not rank]
        ranges = [each for _, each in ranked if isinstance(each, Quoted) and each.through]
        found = [
            (rule.fixed.get("before_words"), description)
            for rule in (self._language.descriptions if len(tokens) <= _MOST_DESCRIBING else ())
            for filled in rule.pattern.fillings(self._wording, stretch)
            for description in [self._description({**rule.fixed, **filled})]
        ]
        early, late = ([each for is_early, each in found if bool(is_early) is wanted] for wanted in (True, False))
        if any(each.kind is Kind.THAT for each in early):
            return *early, *near
        return *near, *early, Described(Kind.WORDS, words=between(tokens, phrase)), *late, *ranges

    def _description(self, filled: Filled) -> Described:
        description = Described(
            Kind(_text(filled, "kind")),
            _unit(filled),
            self._quotation(filled, "words"),
            int(_text(filled, "rank") or _text(filled, "position") or 0),
            int(_text(filled, "count") or 1),
            _text(filled, "mark") or _text(filled, "pair") or _text(filled, "sort"),
            self._slot(filled, "target"),
            self._slot(filled, "other"),
        )
        if second := _text(filled, "rank2") or _text(filled, "position2"):  # "the first and the last item"
            return Described(Kind.BOTH, target=(description,), other=(replace(description, rank=int(second)),))
        if words := self._quotation(filled, "more"):  # "the bread and the soup sentences"
            return Described(Kind.BOTH, target=(description,), other=(replace(description, words=words),))
        return description


def _text(filled: Filled, name: str) -> str:
    value = filled.get(name, "")
    return value if isinstance(value, str) else ""


def _unit(filled: Filled) -> Unit | None:
    return Unit(name) if (name := _text(filled, "unit")) else None
