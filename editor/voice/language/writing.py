"""Turns a dictated phrase into an edit: its spoken marks, capitals and spaces, and the join with the phrase before."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from enum import Enum, auto

import regex

from editor.voice.language import prose
from editor.voice.language.marks import Mark, Role, wording
from editor.voice.language.numerals import numeral
from editor.voice.language.pieces import Piece, Word, is_abbreviation, pieces_of, words_of

_REMEMBERED = 24  # characters
_BREAKS = "\n\r\u2028\u2029"
_LAST_LINE = regex.compile(rf"[^{_BREAKS}]*\Z")
_FIRST_LINE = regex.compile(rf"[^{_BREAKS}]*")
_STOPS = regex.compile(r"[\p{Terminal_Punctuation}…¿¡]")
_CLOSING_MARKS = regex.compile(r"[\p{Terminal_Punctuation}…—–]*\Z")
_SENTENCE_END = regex.compile(r"\p{Sentence_Terminal}")
_CASES: dict[str, Callable[[str], str]] = {"caps": prose.raised, "all_caps": str.upper, "no_caps": str.lower}


class Layout(Enum):
    PLAIN = auto()
    MARKDOWN = auto()
    RICH = auto()
    """A newline starts the next paragraph, and U+2028 the next line."""
    FIELD = auto()
    """One line, such as a name: it takes no closing mark that was not spoken."""
    SEARCH = auto()
    """A field whose text starts no sentence either."""


@dataclass(frozen=True)
class Place:
    before: str
    after: str
    layout: Layout = Layout.PLAIN
    language: str = "en"
    is_name: Callable[[str], bool] = lambda _: False
    """Whether the first of these words has a capital even within a sentence."""


@dataclass(frozen=True)
class Style:
    """What one phrase leaves for the next."""

    automatic: bool = True
    """Whether the model's own marks are written."""
    case: str = ""
    """A key of `_CASES`, from "caps on" until "caps off"."""
    ending: str = ""
    """How the text ended after the last phrase. The rest holds only while the cursor is still there."""
    provisional: str = ""
    """The closing mark that the model wrote."""
    waiting: frozenset[str] = frozenset()
    """The ids of controls, such as "caps", whose word has not come yet."""


@dataclass(frozen=True)
class Edit:
    text: str
    remove_before: int = 0
    remove_after: int = 0
    style: Style = Style()

    def applied(self, before: str, after: str) -> str:
        return before[: len(before) - self.remove_before] + self.text + after[self.remove_after :]


_PLAINLY = Style()


def write(
    phrase: str, place: Place, style: Style = _PLAINLY, *, join: str | None = None, verbatim: bool = False
) -> Edit:
    """`join` belongs in place of the last phrase's closing mark. In a `verbatim` phrase, every name is a word."""
    typist, table = _Typist(place, style), wording(place.language)
    words = words_of(phrase, table)
    if join is not None and words:
        typist.mend(join)
    if verbatim or typist.takes("literal"):
        forced = len(words) if verbatim else 1
        return typist.write([*words[:forced], *pieces_of(words[forced:], table)])
    # A lone name is its mark, whatever it follows.
    lone = list(pieces_of(words, table))
    return typist.write(lone if len(lone) == 1 else list(pieces_of(words, table, words_of(typist.line, table)[-4:])))


def write_mark(command: str, place: Place, style: Style = _PLAINLY) -> Edit:
    return _Typist(place, style).write([mark for mark in wording(place.language).marks if mark.command == command])


class _Typist:
    """Adds piece after piece to the text before the cursor."""

    def __init__(self, place: Place, style: Style) -> None:
        self._place, self._wording = place, wording(place.language)
        self._text, self._after = place.before, place.after
        self._automatic, self._case = style.automatic, style.case
        unmoved = place.before[-_REMEMBERED:].translate(_AS_NEWLINES) == style.ending
        self._provisional = style.provisional if unmoved else ""
        self._waiting = set(style.waiting if unmoved else ())
        self._model_began_sentence = True
        self._last: Piece | None = None

    @property
    def line(self) -> str:
        found = _LAST_LINE.search(self._text[-400:])
        return found[0] if found else ""

    def takes(self, control: str) -> bool:
        waited = control in self._waiting
        self._waiting.discard(control)
        return waited

    def mend(self, join: str) -> None:
        if self._automatic and self._provisional:
            self._drop_provisional()
            self._text += join

    def write(self, pieces: Sequence[Piece]) -> Edit:
        at = 0
        while at < len(pieces):
            piece, length = pieces[at], 1
            if "numeral" in self._waiting and (number := numeral(pieces[at : at + 30], self._wording)):
                piece, length = number
                self.takes("numeral")
            at += length
            if isinstance(piece, Word):
                self._word(piece, pieces[at : at + 6])
            else:
                self._mark(piece)
            self._last = piece
        if self._text != self._place.before:
            self._meet_what_follows()
        return self._edit()

    def _drop_provisional(self) -> None:
        self._text, self._provisional = self._text.removesuffix(self._provisional), ""

    def _word(self, word: Word, following: Sequence[Piece]) -> None:
        lead, trail = word.lead, word.trail
        if not self._automatic:
            lead, trail = _STOPS.sub("", lead), _STOPS.sub("", trail)
        if isinstance(self._last, Mark) and self._last.role is Role.OPENING:
            lead = ""
        if not word.core and (isinstance(self._last, Mark) or not lead + trail):
            return
        written = lead + self._cased(word.core, following) + trail
        if self.takes("no_space"):
            self._text += written
        elif isinstance(self._last, Word):
            self._text += " " + written
        else:
            self._text += prose.spaced(written, self.line, "")
        closing = _CLOSING_MARKS.search(trail)
        self._provisional = closing[0] if closing else ""
        self._model_began_sentence = bool(_SENTENCE_END.search(word.trail))

    def _cased(self, word: str, following: Sequence[Piece]) -> str:
        once = [case for case in _CASES if self.takes(case)]
        if case := next(iter(once), self._case):
            return _CASES[case](word)
        if isinstance(self._last, Word) and (self._automatic or not self._model_began_sentence):
            return word  # between two of its own words, the model knows best
        if self._begins_sentence() and "no_space" not in self._waiting:
            in_address = following and isinstance(following[0], Mark) and following[0].id == "at_sign"
            return word.capitalize() if word.islower() and not (in_address or prose.is_address(word)) else word
        if self._opens_speech(word):
            return word
        words = " ".join([word, *(piece.core for piece in following if isinstance(piece, Word))])
        if not word[:1].isupper() or prose.first_word(word) in self._wording.capitalized:
            return word
        return word if not self._model_began_sentence or self._place.is_name(words) else prose.in_small_letters(word)

    def _opens_speech(self, word: str) -> bool:
        """As in: He said, "Stop." The model's capital may stand."""
        return bool(word) and bool(regex.search(r"""[,:] ["“']\Z""", self.line))

    def _begins_sentence(self) -> bool:
        line = self.line
        if self._place.layout is Layout.SEARCH:
            return False
        if not line.strip() and self._place.layout is not Layout.RICH and self._is_wrapped():
            return False
        last = line.split()[-1].lstrip("([\"'“") if line.strip() else ""
        if last.endswith("...") or (last.endswith(".") and is_abbreviation(last[:-1], self._wording)):
            return self._last is None and bool(self._provisional)
        return prose.begins_sentence(line)

    def _is_wrapped(self) -> bool:
        """Whether the cursor starts a line within a sentence that was broken by hand."""
        above = regex.search(r"[\p{L},][ \t]*[\n\u2029][ \t]*\Z", self._text[-80:])
        return self._last is None and bool(above) and self._after[:1].islower()

    def _mark(self, mark: Mark) -> None:
        if mark.role is Role.CONTROL:
            self._control(mark.id)
            return
        if mark.role is Role.BREAK:
            self._break(mark)
        elif mark.role in (Role.OPENING, Role.PREFIX):
            if self._last or self._provisional == ",":  # a new phrase may well open a new sentence
                self._drop_provisional()
            self._text += prose.spaced(mark.text, self.line, "") if not self._stays_close(mark) else mark.text
            self._waiting.add("no_space")
        else:
            self._attach(mark)
        self._provisional = ""
        # A model takes a mark's name for the end of a sentence, or else passes over it.
        self._model_began_sentence = self._model_began_sentence or mark.role is not Role.BREAK

    def _stays_close(self, mark: Mark) -> bool:
        if not self.takes("no_space") and self.line[-1:].strip() and mark.text in "\"'":
            self._text += "" if self.line[-1] in "([{" else " "
        return mark.text in "\"'" or not self.line or (isinstance(self._last, Mark) and self._last.id == "no_space")

    def _attach(self, mark: Mark) -> None:
        # A closing quote in a phrase of its own still has the sentence's full stop inside it.
        if mark.role is not Role.CLOSING or self._last:
            self._drop_provisional()
        if self.line.strip():
            self._text = self._text.rstrip(" \t")
        if mark.role is Role.CLOSING and isinstance(self._last, Word) and self._last.trail.rstrip(".,") in ('"', "”"):
            self._text = self._text.rstrip('"”.,')
        if mark.text == "." and self.line.endswith(".") and is_abbreviation(self.line.split()[-1][:-1], self._wording):
            self._text = self._text[:-1]
        joined = self.takes("no_space")
        spaced = mark.role is Role.SPACED and self.line.strip() and not joined
        self._text += " " * bool(spaced) + mark.text
        if mark.role is Role.JOINING:
            self._waiting.add("no_space")

    def _break(self, mark: Mark) -> None:
        self.takes("no_space")
        if self._place.layout in (Layout.FIELD, Layout.SEARCH):
            return
        if self.line.strip():
            self._text = self._text.rstrip(" \t")
        if self._place.before[-1:].strip(_BREAKS):  # at a line's start, these spaces are its indent
            self._after = self._after.lstrip(" \t")
        in_rich_text = "\n" if mark.id == "new_paragraph" else "\u2028"
        self._text += in_rich_text if self._place.layout is Layout.RICH else mark.text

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
                self._text = self._text.rstrip(" \t")
            self._waiting.add(control)

    def _meet_what_follows(self) -> None:
        found = _FIRST_LINE.match(self._after)
        after = found[0] if found else ""
        if self._place.layout in (Layout.FIELD, Layout.SEARCH) or self._goes_on(after):
            self._drop_provisional()
        last = self._last
        if isinstance(last, Mark) and last.role is Role.PUNCTUATION and after[:1] in tuple(".,;:!?"):
            self._after = self._after[1:] if not after.startswith("..") else self._after
        elif "no_space" in self._waiting:
            self._after = self._after.lstrip(" ") if after.strip() else self._after
        elif self.line.strip():
            self._text += prose.spaced("x", "", after)[1:] if self.line[-1].strip() else ""

    def _goes_on(self, after: str) -> bool:
        """Whether the phrase was written into a sentence, whose rest follows."""
        if prose.goes_on(after) and not (self._provisional == "," and after.strip()[:1].isalpha()):
            return self._provisional not in ("?", "!") or not after.strip()[:1].isalpha() or self._was_within()
        return self._provisional != "," and bool(regex.match(r"\s*[\w\p{Sc}\p{Ps}\"“]", after)) and self._was_within()

    def _was_within(self) -> bool:
        found = _LAST_LINE.search(self._place.before[-400:])
        return not prose.begins_sentence(found[0] if found else "")

    def _edit(self) -> Edit:
        before = self._place.before
        kept = next((at for at, (old, new) in enumerate(zip(before, self._text, strict=False)) if old != new), None)
        kept = min(len(before), len(self._text)) if kept is None else kept
        provisional = self._provisional if self._text.endswith(self._provisional) else ""
        ending = self._text[-_REMEMBERED:].translate(_AS_NEWLINES)
        style = replace(
            Style(self._automatic, self._case), ending=ending, provisional=provisional, waiting=frozenset(self._waiting)
        )
        return Edit(self._text[kept:], len(before) - kept, len(self._place.after) - len(self._after), style)


_AS_NEWLINES = str.maketrans(dict.fromkeys(_BREAKS, "\n"))
