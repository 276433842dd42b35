"""Turns a dictated phrase into an edit: its spoken marks, capitals and spaces, and the join with the phrase before."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from itertools import takewhile
from typing import cast

import regex

import voicecontrol
from editor.voice.language import prose
from editor.voice.language.chunks import DictatedWord, carried_over, is_abbreviation, words_of
from editor.voice.language.forms import Forms
from editor.voice.language.layout import Layout
from editor.voice.language.list_marks import ITEM, next_mark
from editor.voice.language.marks import Mark, Role, wording
from editor.voice.language.pieces import RETRACTION, Piece, names_punctuation, pieces_of, with_sequel
from editor.voice.language.senses import Habits
from editor.voice.language.word_classes import CONTENT, WordClass, entry_of

_REMEMBERED, _LONGEST_LOOK = 24, 400  # characters
_LONGEST_NUMBER = 24  # words
_HABIT_LASTS = 4  # phrases
_BREAKS = "\n\r\u2028\u2029"
_AS_NEWLINES = str.maketrans(dict.fromkeys(_BREAKS, "\n"))
_IN_A_QUOTE = "quoted"  # waits like a control: the next word goes against the opening mark
_STOPS = regex.compile(r"[\p{Terminal_Punctuation}…¿¡]")
_ONE_STOP = regex.compile(r"[.,;:!?](?![.\d])")
_CLOSING_MARKS = regex.compile(r"[\p{Terminal_Punctuation}…—–]*\Z")
_SENTENCE_ENDS = regex.compile(
    rf"""(?:([\w.]*\w)\.|\p{{Sentence_Terminal}})[\p{{Pe}}\p{{Pf}}"']*(?= +\S)|[{_BREAKS}][ \t]*"""
)
_INVERTED = ("¿", "¡")
_CLOSES_INVERTED = regex.compile(r"(?:¿[^?]*\?|¡[^!]*!) ?\Z")  # such a closing mark is half of a pair, and stays
_CASES: dict[str, Callable[[str], str]] = {"caps": prose.raised, "all_caps": str.upper, "no_caps": str.lower}


@dataclass(frozen=True)
class Place:
    before: str
    after: str
    layout: Layout = Layout.PLAIN
    language: str = "en"
    """With its region, if it has one."""
    is_name: Callable[[str], bool] = lambda _: False
    """Whether the first of these words has a capital even within a sentence."""
    in_list: bool = False
    """Whether the cursor is in an item of a list."""


@dataclass(frozen=True)
class Style:
    """What one phrase leaves for the next."""

    automatic: bool = True
    """Whether the model's own marks are written."""
    case: str = ""
    """A key of `_CASES`, from "caps on" until "caps off"."""
    naming_marks: int = 0
    """For how many more phrases the speaker counts as one who names marks."""
    ending: str = ""
    """How the text ended after the last phrase. The rest holds only while the cursor is still there."""
    provisional: str = ""
    """The closing mark that the model wrote, with any space that was put after it."""
    waiting: frozenset[str] = frozenset()
    """The ids of controls, such as "caps", whose word has not come yet."""
    dictated: int = 0
    """How many of the characters before the cursor were dictated. "Scratch that" reaches no further."""


@dataclass(frozen=True)
class Edit:
    text: str
    remove_before: int = 0
    remove_after: int = 0
    style: Style = Style()
    list_ends: int | None = None
    """In rich text, where in the `text` the paragraphs begin that are no items."""

    def applied(self, before: str, after: str) -> str:
        return before[: len(before) - self.remove_before] + self.text + after[self.remove_after :]


_PLAINLY, _USUAL_FORMS = Style(), Forms()


def write(
    phrase: str,
    place: Place,
    style: Style = _PLAINLY,
    *,
    join: str | None = None,
    verbatim: bool = False,
    forms: Forms = _USUAL_FORMS,
    pauses: Sequence[float] = (),
) -> Edit:
    """The edit that writes a phrase, as the model wrote it, at a place.

    `join` belongs in place of the last phrase's closing mark. In a `verbatim` phrase, every name is a word. `pauses`
    has the seconds of silence before each of the phrase's words, if they are known.
    """
    typist, table = _Typist(place, style), wording(place.language)
    is_literal = typist.takes("literal")
    written = phrase if is_literal else forms.applied(phrase, place.language)
    if verbatim and not written:  # "type um"
        written = phrase
    words = words_of(written, table, carried_over(pauses, phrase, written) if pauses else ())
    if join is not None and words:
        typist.mend(join)
    forced = len(words) if verbatim else int(is_literal)
    earlier = words[:forced] or words_of(typist.line, table)
    named_marks = style.naming_marks > 0 or not style.automatic
    habits = Habits(named_marks=named_marks, has_case=bool(style.case), has_dictated=typist.has_dictated)
    return typist.write([*words[:forced], *pieces_of(words[forced:], table, earlier, habits)])


def write_mark(command: str, place: Place, style: Style = _PLAINLY) -> Edit:
    table = wording(place.language)
    pieces = [piece for mark in table.marks if mark.command == command for piece in with_sequel(mark, table)]
    return _Typist(place, style).write(pieces)


def _last_line(text: str) -> str:
    return text[-_LONGEST_LOOK:].translate(_AS_NEWLINES).rpartition("\n")[2]


class _Typist:
    """Adds piece after piece to the text before the cursor."""

    def __init__(self, place: Place, style: Style) -> None:
        self._place, self._wording = place, wording(place.language)
        self._text, self._after = place.before, place.after
        self._automatic, self._case, self._naming_marks = style.automatic, style.case, style.naming_marks
        self._unmoved = self._ending() == style.ending
        self._provisional = style.provisional if self._unmoved else ""
        self._waiting = set(style.waiting if self._unmoved else ())
        self._dictated_from = max(0, len(self._text) - style.dictated * self._unmoved)
        self._sentence_goes_on = False
        self._last: Piece | None = None
        self._list_ends: int | None = None

    @property
    def line(self) -> str:
        return _last_line(self._text)

    @property
    def has_dictated(self) -> bool:
        return bool(self._text[self._dictated_from :].strip())

    def _ending(self) -> str:
        return self._text[-_REMEMBERED:].translate(_AS_NEWLINES)

    def takes(self, *controls: str) -> bool:
        """Whether one of them was waiting. None is afterwards."""
        waited = not self._waiting.isdisjoint(controls)
        self._waiting.difference_update(controls)
        return waited

    def mend(self, join: str) -> None:
        if self._automatic and self._unmoved and not self._waiting and not _CLOSES_INVERTED.search(self.line):
            self._drop_provisional()
            self._provisional = join if regex.search(r"[\w%)]\Z", self._text) else ""
            self._text += self._provisional
            self._sentence_goes_on = not join

    def write(self, pieces: Sequence[Piece]) -> Edit:
        at = 0
        while at < len(pieces):
            piece, length = self._numeral(pieces[at:]) or (pieces[at], 1)
            at += length
            if piece is RETRACTION:
                self._retract()
                continue
            if isinstance(piece, DictatedWord):
                self._word(piece, pieces[at : at + 6])
            else:
                self._mark(piece)
            self._last = piece
        if self._text != self._place.before:
            self._meet_what_follows()
        return self._edit(_HABIT_LASTS if names_punctuation(pieces) else max(0, self._naming_marks - 1))

    def _numeral(self, pieces: Sequence[Piece]) -> tuple[DictatedWord, int] | None:
        """The longest number that the pieces begin with, if it is to be in digits, and how many of them it takes."""
        words = list(takewhile(lambda piece: isinstance(piece, DictatedWord), pieces[:_LONGEST_NUMBER]))
        has_sign = any(isinstance(piece, Mark) and piece.role is Role.SUFFIX for piece in pieces[1:2])
        if "numeral" not in self._waiting and not has_sign:
            return None
        said, found = "", None
        for length, word in enumerate(cast(list[DictatedWord], words), 1):
            if digits := voicecontrol.digits_of(said := f"{said} {word.core}", self._place.language):
                found = replace(word, lead="", core=digits), length
            if word.trail:
                break
        return found

    def _retract(self) -> None:
        """Drop the sentence that was broken off or has just ended, as far as it was dictated."""
        kept, dictated = self._text[: self._dictated_from], self._text[self._dictated_from :].rstrip()
        ends = _SENTENCE_ENDS.finditer(dictated)
        start = max((end.end() for end in ends if self._ends_sentence(end)), default=0)
        self._text = kept + dictated[:start]
        self._provisional, self._last, self._sentence_goes_on = "", None, False
        self._waiting.clear()

    def _ends_sentence(self, stop: regex.Match[str]) -> bool:
        """After "p.m." or "U.S.", a capital is taken to begin a sentence, so that rather too little is dropped."""
        word = (stop[1] or "").casefold()
        is_title = word in self._wording.sure_abbreviations and word not in self._wording.closing_abbreviations
        is_small_next = stop.string[stop.end() :].lstrip()[:1].islower()
        return not (is_title or (is_abbreviation(word, self._wording) and is_small_next))

    def _drop_provisional(self) -> None:
        self._text, self._provisional = self._text.removesuffix(self._provisional), ""

    def _trim(self) -> None:
        """Spaces that are all of the line are its indent, and stay."""
        if self.line.strip():
            self._text = self._text.rstrip(" \t")

    def _word(self, word: DictatedWord, following: Sequence[Piece]) -> None:
        lead, trail = word.lead, word.trail
        if not self._automatic:
            lead, trail = _STOPS.sub("", lead), _STOPS.sub("", trail)
        if _IN_A_QUOTE in self._waiting:
            lead = ""
        if not word.core and (isinstance(self._last, Mark) or not lead + trail):
            return
        written = lead + self._cased(word, following) + trail
        if self.takes("no_space", _IN_A_QUOTE) or (self.line.endswith("°") and word.key in self._wording.scales):
            self._text += written
        elif isinstance(self._last, DictatedWord) and self.line[-1:].strip():
            self._text += " " + written
        else:
            self._text += prose.spaced(written, self.line, "")
        closing = _CLOSING_MARKS.search(trail)
        self._provisional = closing[0] if closing else ""
        self._waiting.clear()

    def _cased(self, word: DictatedWord, following: Sequence[Piece]) -> str:
        core = word.core
        if case := next((case for case in _CASES if case in self._waiting), self._case):
            return _CASES[case](core)
        if isinstance(self._last, DictatedWord) and (self._automatic or not word.opens):
            return core  # between two of its own words, the model knows best
        if "no_space" in self._waiting:
            if self.line.endswith("'") and word.key in self._wording.endings:
                return core.lower()
        elif self._begins_sentence():
            in_address = any(isinstance(piece, Mark) and piece.text in ("@", "_") for piece in following[:1])
            return prose.raised(core) if core.islower() and not (in_address or prose.is_address(core)) else core
        opens_speech = regex.search(r"""[,:] ["“']\Z""", self.line + " " * bool(word.lead) + word.lead)
        if not word.opens or not core[:1].isupper() or opens_speech or self._is_name(word, following):
            return core
        return prose.in_small_letters(core)

    def _is_name(self, word: DictatedWord, following: Sequence[Piece]) -> bool:
        rest = [piece.core for piece in following if isinstance(piece, DictatedWord)]
        if word.key in self._wording.name_starts and not word.trail and rest and rest[0].istitle():
            return True
        first = prose.first_word(word.core)
        # "Bill" is a name if the text nearby has it so within a sentence.
        nearby = regex.search(rf"[\p{{Ll}},] {first}\b", f"{self._text}\n{self._after}")
        if first in self._wording.capitalized or (nearby and not self._is_sentence_start(first)):
            return True
        return self._place.is_name(" ".join([word.core, *rest]))

    def _begins_sentence(self) -> bool:
        line = self.line
        if self._place.layout is Layout.SEARCH or (not line.strip() and self._is_wrapped()):
            return False
        if abbreviation := self._abbreviation():
            if self._last:
                return isinstance(self._last, Mark) and self._last.text == "."
            return abbreviation.casefold() in self._wording.closing_abbreviations and not self._sentence_goes_on
        if line.rstrip().endswith("..."):
            return not self._last and bool(self._provisional)
        return prose.begins_sentence(line)

    def _abbreviation(self) -> str:
        """The one that the text ends with, without its full stop."""
        last = self.line.rstrip().rpartition(" ")[2].lstrip("([\"'“")
        return last[:-1] if last.endswith(".") and is_abbreviation(last[:-1], self._wording) else ""

    def _is_wrapped(self) -> bool:
        """Whether the cursor starts a line within a sentence that was broken by hand."""
        above = regex.search(r"[\p{L},][ \t]*\n[ \t]*\Z", self._ending())
        return bool(above) and not self._last and self._after[:1].islower() and self._place.layout is not Layout.RICH

    def _mark(self, mark: Mark) -> None:
        if mark.role is Role.CONTROL:
            self._control(mark.id)
            return
        if mark.role is Role.BREAK:
            self._break(mark)
        elif mark.role in (Role.OPENING, Role.PREFIX) or (mark.role is Role.PAIRED and not self._is_open(mark.text)):
            self._open(mark)
        else:
            self._attach(mark)
        self._provisional = ""

    def _is_open(self, quote: str) -> bool:
        """An apostrophe within a word is no quotation mark."""
        return len(regex.findall(rf"(?<!\w){quote}|{quote}(?!\w)", self.line)) % 2 == 1

    def _open(self, mark: Mark) -> None:
        # A new phrase may well open a new sentence, and so may a question.
        if mark.text not in _INVERTED and (self._last or self._provisional == ","):
            self._drop_provisional()
        close = self.takes("no_space", _IN_A_QUOTE) or not prose.takes_space(self.line)
        self._text += mark.text if close else " " + mark.text
        self._waiting.update(("no_space", "numeral") if mark.role is Role.PREFIX else (_IN_A_QUOTE,))

    def _attach(self, mark: Mark) -> None:
        self._drop_provisional()
        self._trim()
        if isinstance(self._last, DictatedWord) and mark.text in self._last.trail.replace("”", '"'):
            self._text = self._text.rstrip(mark.text + "”.,")  # the model has written this mark too
        is_there = (
            mark.role is Role.PUNCTUATION and not self._last and not self._unmoved and self.line[-1:] == mark.text
        )
        if is_there or (mark.text == "." and self._abbreviation()):
            return
        joined = self.takes("no_space", _IN_A_QUOTE)
        self._text += " " + mark.text if mark.role is Role.SPACED and self.line.strip() and not joined else mark.text
        if mark.role is Role.JOINING:
            self._waiting.add("no_space")

    def _break(self, mark: Mark) -> None:
        self.takes("no_space", _IN_A_QUOTE)
        if self._place.layout in (Layout.FIELD, Layout.SEARCH):
            return
        if self.line.strip():
            self._after = self._after.lstrip(" \t")
        if self._break_item(ends_list=mark.id == "new_paragraph"):
            return
        self._trim()
        indent = self.line[: len(self.line) - len(self.line.lstrip(" \t"))]
        if self._place.layout is Layout.RICH or indent == " ":  # one space may be where our view of the line begins
            indent = ""
        if indent and indent == self.line:
            self._text = self._text.removesuffix(indent)
        in_rich_text = "\n" if mark.id == "new_paragraph" else "\u2028"
        self._text += in_rich_text if self._place.layout is Layout.RICH else mark.text + indent

    def _break_item(self, *, ends_list: bool) -> bool:
        """Whether the line is an item. A break in an empty one ends the list, as a new paragraph does."""
        line, rest = self._text.rpartition("\n")[2], self._after.partition("\n")[0]
        if self._place.layout is Layout.RICH:
            if not self._place.in_list or self._list_ends is not None:
                return False
            self._trim()
            self._text += "\n" if line or rest else ""
            self._list_ends = len(self._text) if ends_list or not (line or rest) else None
            return True
        item = ITEM.match(line)
        if not item or not self._place.in_list:
            return False
        if item.end() == len(line) and not rest:
            self._text = self._text.removesuffix(line) + "\n"
        else:
            self._trim()
            self._text += "\n\n" if ends_list else "\n" + next_mark(item)
        return True

    def _control(self, control: str) -> None:
        if self._last and self._provisional == ",":  # the model sets the name off with commas
            self._drop_provisional()
        if control.startswith("automatic_punctuation"):
            self._automatic = control.endswith("_on")
        elif control.endswith(("_on", "_off")):
            self._case = control.removesuffix("_on") if control.endswith("_on") else ""
        else:
            if control == "no_space":
                self._drop_provisional()
                self._trim()
            self._waiting.add(control)

    def _meet_what_follows(self) -> None:
        after = self._after.translate(_AS_NEWLINES).partition("\n")[0]
        is_unwanted = self._place.layout in (Layout.FIELD, Layout.SEARCH) or self._is_inside_sentence(after)
        if is_unwanted and not _CLOSES_INVERTED.search(self.line):
            self._drop_provisional()
        if isinstance(self._last, Mark) and self._last.role is Role.PUNCTUATION and _ONE_STOP.match(after):
            self._after, after = self._after[1:], after[1:]
        if not self._waiting.isdisjoint(("no_space", _IN_A_QUOTE)) or self.line.endswith(" "):
            self._after = self._after.lstrip(" ")
        elif self.line.strip() and prose.wants_space(after) and not prose.is_unspaced(self.line[-1]):
            self._text += " "
            self._provisional += " " if self._provisional else ""

    def _is_inside_sentence(self, after: str) -> bool:
        """Whether the rest of the phrase's sentence follows it, so that the model's closing mark is out of place."""
        if regex.match(r"\s*\p{Terminal_Punctuation}", after):
            return True
        if self._provisional == "," or not after.strip() or self._is_sentence_start(prose.first_word(after)):
            return False
        began_within = not prose.begins_sentence(_last_line(self._place.before))
        return (began_within and not self._wrote_break()) or (self._provisional == "." and prose.goes_on(after))

    def _is_sentence_start(self, word: str) -> bool:
        """Whether it has a capital that no name would explain."""
        kind = entry_of(DictatedWord("", word, ""), self._wording).kinds[0]
        is_small = kind not in (*CONTENT, WordClass.ADVERB, WordClass.MODAL)  # Will and May are names too
        return word.istitle() and word not in self._wording.capitalized and is_small

    def _wrote_break(self) -> bool:
        return len(self.line) < len(self._text) - len(self._place.before)

    def _edit(self, naming_marks: int) -> Edit:
        before = self._place.before
        kept = next(at for at in range(len(before), -1, -1) if self._text.startswith(before[:at]))
        style = Style(
            self._automatic,
            self._case,
            naming_marks,
            self._ending(),
            self._provisional,
            frozenset(self._waiting),
            dictated=max(0, len(self._text) - self._dictated_from),
        )
        list_ends = None if self._list_ends is None else min(self._list_ends, len(self._text)) - kept
        return Edit(self._text[kept:], len(before) - kept, len(self._place.after) - len(self._after), style, list_ends)
