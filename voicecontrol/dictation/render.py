"""Turns tokens into the text to insert at the cursor. No pass decides a space, a capital or a closing mark.

The last mark that the model wrote is provisional: a spoken mark, the next phrase or the text after the cursor may
replace or remove it.
"""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field, replace
from itertools import takewhile

import regex

from voicecontrol.dictation.forms.numbers import digits_of
from voicecontrol.dictation.place import AS_NEWLINES, LIST_ITEM, Layout, Place, Slot, Style, ending_of
from voicecontrol.dictation.sentences import begins_sentence, sentence_ends
from voicecontrol.dictation.tokens import Case, Token, TokenKind, dropped, merged
from voicecontrol.dictation.typography import (
    UNSPACED,
    first_word,
    in_small_letters,
    may_take_capital,
    needs_no_space_after,
    needs_no_space_before,
    raised,
    space_between,
)
from voicecontrol.dictation.word_classes import CONTENT_CLASSES, WordClass, word_class
from voicecontrol.dictation.wording import Attach, Mark, Role, wording

_LOOK_BACK = 400  # characters before the cursor that are examined
_LONGEST_NUMBER, _LONGEST_FRAGMENT, _LONGEST_NAME = 24, 3, 5  # words; more than a fragment may be a sentence
_HABIT_LASTS = 4  # phrases for which a speaker who named a mark is expected to name more
_IN_A_QUOTE = "quoted"  # a pseudo-control in `Style.waiting`: the next word is attached to an opening mark
_ONE_LINE = (Layout.FIELD, Layout.SEARCH)
_STOPS = regex.compile(r"[\p{Terminal_Punctuation}…¿¡]")
_ONE_STOP = regex.compile(r"[.,;:!?](?![.\d])")
_CLOSING_MARKS = regex.compile(r"(?:\p{Zs}?[\p{Terminal_Punctuation}…—–])*\Z")
_INVERTED = ("¿", "¡")
_CLOSES_INVERTED = regex.compile(r"(?:¿[^?]*\?|¡[^!]*!) ?\Z")  # such a closing mark is half of a pair, and stays
_CASES: dict[str, Callable[[str], str]] = {
    Case.CAPS: raised,
    Case.ALL_CAPS: str.upper,
    Case.NO_CAPS: str.lower,
    Case.SMALL_FIRST: in_small_letters,
}


@dataclass(frozen=True)
class Edit:
    """The change that writes a phrase: the text to insert, and how much to remove on each side of the cursor."""

    text: str
    """The text to insert at the cursor."""
    remove_before: int = 0
    """The number of characters before the cursor that are removed."""
    remove_after: int = 0
    """The number of characters after the cursor that are removed."""
    style: Style = field(default_factory=Style)
    """The style to pass to `dictate` with the next phrase."""
    list_ends: int | None = None
    """In rich text, the offset in `text` at which a list ends and ordinary paragraphs begin."""
    tokens: tuple[Token, ...] = field(default=(), compare=False)
    """Every token that was heard, in order, including those that were dropped."""
    left_out: tuple[str, ...] = ()
    """The words of each disfluency that was removed."""
    corrects_last: bool = False
    """Whether a self-correction reached back into the previous phrase."""


def render(tokens: Sequence[Token], place: Place, style: Style) -> Edit:
    """The edit that writes finished tokens at a place. `style` must be the result of `Style.at` for that place."""
    return _Renderer(place, style, joins=bool(tokens)).write(tokens)


def as_heard(tokens: Sequence[Token], language: str) -> str:
    """The tokens' text with the model's own spaces and capitals. A sentence whose start was cut keeps a capital."""
    text = ""
    for token in tokens:
        text += token.space * bool(text) + token.lead
        inherits = token.after_cut[:1].isupper() and (bool(token.lead) or begins_sentence(text, language))
        text += (raised(token.text) if inherits and may_take_capital(token.text) else token.text) + token.trail
    return text


def line_before(place: Place, style: Style) -> str:
    """The line before the cursor, with the last phrase's closing mark replaced as `Place.join` asks."""
    return _Renderer(place, style, joins=True).line


def names_punctuation(tokens: Sequence[Token]) -> bool:
    """Whether the speaker named a punctuation mark or a break among these tokens."""
    return any(token.mark and token.mark.role in (Role.PUNCTUATION, Role.BREAK) for token in tokens)


def _last_line(text: str) -> str:
    return text[-_LOOK_BACK:].translate(AS_NEWLINES).rpartition("\n")[2]


class _Renderer:
    """Appends one phrase's tokens to a copy of the text before the cursor, and returns the difference as an edit."""

    def __init__(self, place: Place, style: Style, *, joins: bool) -> None:
        self._place, self._style, self._wording = place, style, wording(place.language)
        self._text, self._after = place.before, place.after
        self._automatic, self._case = style.automatic, style.case
        self._provisional, self._waiting = style.provisional, set(style.waiting)
        self._dictated_from = max(0, len(self._text) - style.dictated)
        self._sentence_goes_on = False
        self._written: list[Token] = []
        """The tokens that have been written so far. Their spans count from the start of `_text`."""
        self._last: Token | None = None
        self._list_ends: int | None = None
        if joins and place.join is not None and style.ending is not None:
            self._apply_join(place.join)

    @property
    def line(self) -> str:
        return _last_line(self._text)

    @property
    def _last_word(self) -> Token | None:
        return self._last if self._last and not self._last.mark else None

    @property
    def _last_mark(self) -> Mark | None:
        return self._last.mark if self._last else None

    @property
    def _keeps_models_marks(self) -> bool:
        return self._automatic and self._place.layout is not Layout.TERMINAL

    def _consume(self, *controls: str) -> bool:
        """Remove these controls from those that wait for a word, and return whether any of them was waiting."""
        waited = not self._waiting.isdisjoint(controls)
        self._waiting.difference_update(controls)
        return waited

    def _apply_join(self, join: str) -> None:
        """Replace the last phrase's provisional closing mark with `join`, which is empty if the sentence goes on."""
        if self._keeps_models_marks and self._waiting <= {"literal"} and not _CLOSES_INVERTED.search(self.line):
            self._drop_provisional()
            self._provisional = self._typeset(join) if regex.search(r"[\w%)]\Z", self._text) else ""
            self._text += self._provisional
            self._sentence_goes_on = not join
            if self._provisional == "." and self._ends_with_sign_off():
                self._drop_provisional()

    def _typeset(self, marks: str) -> str:
        """The marks with the spaces that the language puts beside them, as French does before a question mark."""
        before, after = self._wording.space_before, self._wording.space_after
        return "".join(before.get(mark, "") + mark + after.get(mark, "") for mark in marks)

    def _in_own_quotes(self, lead: str, trail: str) -> tuple[str, str]:
        """The model's marks around a word, with the language's quotation marks in place of others."""
        if not self._wording.quotes:
            return lead, trail
        opening, closing = self._wording.quotes
        return regex.sub('["“„]', opening, lead), regex.sub('["”“]', closing, trail)

    def write(self, tokens: Sequence[Token]) -> Edit:
        self._consume("literal")
        at = 0
        while at < len(tokens):
            token, length = self._numeral(tokens[at:]) or (tokens[at], 1)
            at += length
            if token.kind is TokenKind.RETRACTION:
                self._retract()
                self._written.append(token)
                continue
            self._written.append(
                self._write_mark(token, token.mark) if token.mark else self._write_word(token, tokens[at : at + 6])
            )
            self._last = token
        if self._text != self._place.before:
            self._fit_to_following_text()
        return self._edit(_HABIT_LASTS if names_punctuation(tokens) else max(0, self._style.naming_marks - 1))

    def _numeral(self, tokens: Sequence[Token]) -> tuple[Token, int] | None:
        """The longest number that the tokens begin with, as one token in digits, and how many tokens it replaces.

        It is None unless "numeral" is waiting or the second token is a sign such as %.
        """
        has_sign = any(token.mark and token.mark.role is Role.SUFFIX for token in tokens[1:2])
        if "numeral" not in self._waiting and not has_sign:
            return None
        said, found = "", None
        for length, word in enumerate(takewhile(lambda each: each.kind is TokenKind.WORD, tokens[:_LONGEST_NUMBER]), 1):
            if digits := digits_of(said := f"{said} {word.text}", self._place.language):
                found = replace(merged(tokens[:length]), lead="", text=digits, trail=word.trail), length
            if word.trail:
                break
        return found

    def _retract(self) -> None:
        """Obey "scratch that": remove the sentence that is unfinished or has just ended, as far as it was dictated."""
        kept, dictated = self._text[: self._dictated_from], self._text[self._dictated_from :].rstrip()
        lines = regex.finditer(r"\n[ \t]*", dictated.translate(AS_NEWLINES))
        ends = [*sentence_ends(dictated, self._place.language, in_doubt=True), *(line.end() for line in lines)]
        self._text = kept + dictated[: max(ends, default=0)]
        self._written = [dropped(each) if each.span[1] > len(self._text) else each for each in self._written]
        self._provisional, self._last, self._sentence_goes_on = "", None, False
        self._waiting.clear()

    def _drop_provisional(self) -> None:
        self._text, self._provisional = self._text.removesuffix(self._provisional), ""

    def _trim(self) -> None:
        """Remove the spaces at the end of the text, unless they are all of the line and so its indent."""
        if self.line.strip():
            self._text = self._text.rstrip(" \t")

    def _write_word(self, word: Token, following: Sequence[Token]) -> Token:
        """Append a word with its space, case and the model's marks, and return its token with its span."""
        lead, trail = self._in_own_quotes(word.lead, word.trail)
        if not self._keeps_models_marks:
            lead, trail = _STOPS.sub("", lead), _STOPS.sub("", trail)
        if _IN_A_QUOTE in self._waiting:
            lead = ""
        if not word.text and (self._last_mark or not lead + trail):
            return dropped(word)
        case, stands_apart = self._case_of(word, following), not word.text and trail[:1] in self._wording.space_before
        lead, text, trail = self._typeset(lead), _CASES.get(case, str)(word.text), self._typeset(trail)
        is_scale = self.line.endswith("°") and word.key in self._wording.scales
        if self._consume("no_space", _IN_A_QUOTE) or is_scale or stands_apart or self._wording.ends_elided(self.line):
            word = replace(word, attach=Attach.LEFT)
        elif self._last_word and self.line[-1:].strip():
            self._text += " "
        else:
            self._text += space_between(self.line, lead + text + trail)
        start = len(self._text) + len(lead)
        self._text += lead + text + trail
        closing = _CLOSING_MARKS.search(trail)
        self._provisional = closing[0] if closing else ""
        self._waiting.clear()
        return replace(word, text=text, case=case, span=(start, start + len(text)))

    def _case_of(self, word: Token, following: Sequence[Token]) -> Case:
        """The case to write a word in: one that was asked for, or else the one that its position calls for."""
        if case := next((case for case in _CASES if case in self._waiting), self._case) or word.case:
            return Case(case)
        if self._place.layout is Layout.TERMINAL:
            return Case.SMALL_FIRST if word.opens and word.text not in self._wording.capitalized else Case.AS_HEARD
        if self._last_word and not word.after_cut and (self._automatic or not word.opens):
            return Case.AS_HEARD  # between two of its own words, the model knows best
        if "no_space" in self._waiting:
            if self.line.endswith("'") and word.key in self._wording.endings:
                return Case.NO_CAPS
        elif self._begins_sentence():
            in_address = any(token.mark and token.text in ("@", "_") for token in following[:1])
            return Case.CAPS if may_take_capital(word.text) and not in_address else Case.AS_HEARD
        opens_speech = regex.search(r"""[,:] ["“„«']\s?\Z""", self.line + " " * bool(word.lead) + word.lead)
        if opens_speech and word.after_cut[:1].isupper() and may_take_capital(word.text):
            return Case.CAPS
        if word.opens and word.after_cut.islower() and self._is_sentence_start(word.text):  # "the. The"
            return Case.SMALL_FIRST
        opens = word.opens or self._follows_salutation()
        if not opens or not word.text[:1].isupper() or opens_speech or self._is_name(word, following):
            return Case.AS_HEARD
        return Case.SMALL_FIRST

    def _is_name(self, word: Token, following: Sequence[Token]) -> bool:
        rest = [token.text for token in following if token.kind is TokenKind.WORD]
        if word.key in self._wording.name_starts and not word.trail and rest and rest[0].istitle():
            return True
        first = first_word(word.text)
        if self._wording.capital_nouns and self._may_be_noun(word):
            return True
        # "Bill" is a name if the text nearby has it so within a sentence.
        nearby = regex.search(rf"[\p{{Ll}},] {first}\b", f"{self._text}\n{self._after}")
        if first in self._wording.capitalized or (nearby and not self._is_sentence_start(first)):
            return True
        return self._place.is_name(" ".join([word.text, *rest]))

    def _may_be_noun(self, word: Token) -> bool:
        """Whether a word may be a noun: it is unknown, or a verb or number after an article ("das Schreiben")."""
        kind, before = (
            word_class(each, self._place.language) for each in (word.text, self.line.rstrip().rpartition(" ")[2])
        )
        return kind is WordClass.UNKNOWN or (kind in (WordClass.VERB, WordClass.NUMBER) and before is WordClass.ARTICLE)

    def _follows_salutation(self) -> bool:
        """Whether a comma ends the line above, in a language whose sentence then goes on."""
        if not self._wording.comma_continues or self.line.strip():
            return False
        return self._text[-_LOOK_BACK:].rstrip().endswith(",") and not self._place.in_list

    def _begins_sentence(self) -> bool:
        line = self.line
        if self._follows_salutation():
            return False
        if self._place.layout is Layout.SEARCH or (not line.strip() and self._is_wrapped()):
            return False
        if self._place.slot is Slot.REVISION and not names_punctuation(self._written):
            return False
        if self._ends_with_abbreviation() and (self._last or self._sentence_goes_on):
            return bool(self._last_mark and self._last_mark.text == ".")
        if line.rstrip().endswith("..."):
            return not self._last and bool(self._provisional)
        return begins_sentence(line, self._place.language)

    def _ends_with_abbreviation(self) -> bool:
        last = self.line.rstrip().rpartition(" ")[2].lstrip("([\"'“")
        return last.endswith(".") and self._wording.is_abbreviation(last[:-1])

    def _is_wrapped(self) -> bool:
        """Whether the cursor is at the start of a line in the middle of a hard-wrapped sentence."""
        above = regex.search(r"[\p{L},][ \t]*\n[ \t]*\Z", ending_of(self._text))
        return bool(above) and not self._last and self._after[:1].islower() and self._place.layout is not Layout.RICH

    def _write_mark(self, token: Token, mark: Mark) -> Token:
        if mark.role is Role.CONTROL:
            self._apply_control(mark.id)
            return token
        if mark.role is Role.PAIRED and mark.text == '"' and self._wording.quotes:
            opening, closing = self._wording.quotes
            is_open = self.line.count(opening) > self.line.count(closing)
            mark = replace(mark, text=closing if is_open else opening)
            token = replace(token, text=mark.text, attach=Attach.LEFT if is_open else Attach.RIGHT)
        elif mark.role is Role.PAIRED:
            token = replace(token, attach=Attach.LEFT if self._is_open(mark.text) else Attach.RIGHT)
        if mark.role is Role.BREAK:
            self._write_break(mark)
        elif token.attach is Attach.RIGHT:
            self._write_opening(mark)
        else:
            self._write_attached(mark, token.attach)
        self._provisional = ""
        return replace(token, span=(len(self._text.removesuffix(mark.text)), len(self._text)))

    def _is_open(self, quote: str) -> bool:
        """Whether the line has an unclosed quotation with this mark. An apostrophe within a word does not count."""
        return len(regex.findall(rf"(?<!\w){quote}|{quote}(?!\w)", self.line)) % 2 == 1

    def _write_opening(self, mark: Mark) -> None:
        # A new phrase may well open a new sentence, and so may a question.
        if mark.text not in _INVERTED and (self._last or self._provisional == ","):
            self._drop_provisional()
        close = self._consume("no_space", _IN_A_QUOTE) or needs_no_space_after(self.line)
        self._text += " " * (not close) + self._typeset(mark.text)
        self._waiting.update(("no_space", "numeral") if mark.role is Role.PREFIX else (_IN_A_QUOTE,))

    def _write_attached(self, mark: Mark, attach: Attach) -> None:
        """Append a mark that opens nothing, in place of the model's closing mark and without doubling one."""
        self._drop_provisional()
        self._trim()
        if self._last_word and mark.text in self._in_own_quotes("", self._last_word.trail)[1].replace("”", '"'):
            self._text = self._text.rstrip(self._typeset(mark.text) + "”.,")  # the model has written this mark too
        was_typed = mark.role is Role.PUNCTUATION and not self._last and self._style.ending is None
        is_there = (was_typed and self.line[-1:] == mark.text) or (mark.text == "." and self._ends_with_abbreviation())
        if is_there and (self._last or self._place.slot is not Slot.REVISION):
            return
        joined = self._consume("no_space", _IN_A_QUOTE) or Attach.LEFT in attach or not self.line.strip()
        self._text += " " * (not joined) + self._typeset(mark.text)
        if Attach.RIGHT in attach:
            self._waiting.add("no_space")

    def _write_break(self, mark: Mark) -> None:
        self._consume("no_space", _IN_A_QUOTE)
        if self._place.layout in _ONE_LINE:
            return
        if self._provisional == "." and self._ends_with_sign_off():
            self._drop_provisional()
        if self.line.strip():
            self._after = self._after.lstrip(" \t")
        if self._break_list_item(ends_list=mark.id == "new_paragraph"):
            return
        self._trim()
        indent = self.line[: len(self.line) - len(self.line.lstrip(" \t"))]
        if self._place.layout is Layout.RICH or indent == " ":  # one space may be where our view of the line begins
            indent = ""
        if indent and indent == self.line:
            self._text = self._text.removesuffix(indent)
        in_rich_text = "\n" if mark.id == "new_paragraph" else "\u2028"
        self._text += in_rich_text if self._place.layout is Layout.RICH else mark.text + indent

    def _break_list_item(self, *, ends_list: bool) -> bool:
        """Write a break within a list, and return False if the line is not a list item.

        The break starts the next item. It ends the list if the item is empty, or with `ends_list`.
        """
        line, rest = self._text.rpartition("\n")[2], self._after.partition("\n")[0]
        if self._place.layout is Layout.RICH:
            if not self._place.in_list or self._list_ends is not None:
                return False
            self._trim()
            self._text += "\n" if line or rest else ""
            self._list_ends = len(self._text) if ends_list or not (line or rest) else None
            return True
        item = LIST_ITEM.match(line)
        if not item or not self._place.in_list:
            return False
        if item.end() == len(line) and not rest:
            self._text = self._text.removesuffix(line) + "\n"
        else:
            self._trim()
            sign = item["bullet"] or f"{int(item['number']) + 1}{item['stop']}"
            self._text += "\n\n" if ends_list else f"\n{item['indent']}{sign}{item['gap']}" + "[ ] " * bool(item["box"])
        return True

    def _apply_control(self, control: str) -> None:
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

    def _fit_to_following_text(self) -> None:
        """Adjust the phrase's closing mark and last space to the kind of field and the text after the cursor."""
        after = self._after.translate(AS_NEWLINES).partition("\n")[0]
        if self._closing_mark_is_unwanted(after) and not _CLOSES_INVERTED.search(self.line):
            self._drop_provisional()
        if self._place.slot is Slot.REVISION:  # the same words may go in at many places
            return
        if self._last_mark and self._last_mark.role is Role.PUNCTUATION and _ONE_STOP.match(after):
            self._after, after = self._after[1:], after[1:]
        is_joined = not self._waiting.isdisjoint(("no_space", _IN_A_QUOTE)) or self._wording.ends_elided(self.line)
        if is_joined or self.line.endswith(" "):
            self._after = self._after.lstrip(" ")
        elif self.line.strip() and not (needs_no_space_before(after) or regex.match(UNSPACED, self.line[-1])):
            self._text += " "
            self._provisional += " " if self._provisional else ""

    def _closing_mark_is_unwanted(self, after: str) -> bool:
        """Whether the mark that the model closed the phrase with is out of place."""
        if self._place.slot is Slot.REVISION:
            return self._provisional == "." or (self._provisional != "," and not self._wrote_break())
        if self._place.layout in _ONE_LINE or self._is_inside_sentence(after):
            return True
        return self._provisional == "." and (self._is_label() or self._ends_with_sign_off())

    def _is_label(self) -> bool:
        """Whether the phrase is a heading, a name or a short entry, which takes no automatic full stop."""
        slot, words = self._place.slot, self._text[len(self._place.before) :].split()
        if slot is Slot.BLANK and begins_sentence(_last_line(self._place.before), self._place.language):
            return len(words) > 1 and not any(word[0].islower() for word in words)  # "12 Mill Lane"
        return slot is Slot.LABEL or (slot in (Slot.CELL, Slot.BLANK) and len(words) <= _LONGEST_FRAGMENT)

    def _ends_with_sign_off(self) -> bool:
        """Whether the text ends with a closing such as "Best regards", or with the name after or under one."""
        text = self._text.removesuffix(self._provisional)[-_LOOK_BACK:].translate(AS_NEWLINES)
        closings = [rf"{regex.escape(words)}[,.]?" for words in self._wording.closings]
        closings += [rf"{regex.escape(words)},(?= *\n)" for words in self._wording.closings_before_comma]
        pattern = rf"(?m)(?:^|[.!?] )[ \t]*(?fi:{'|'.join(closings)})(?P<name>\s+[^\n]*)?\Z"
        closing = regex.search(pattern, text) if closings else None
        name = (closing["name"] or "").split() if closing else []
        capitals = sum(word[0].isupper() for word in name)  # "Anna van der Berg"
        is_name = not name or (name[0][0].isupper() and name[-1][0].isupper() and 2 * capitals >= len(name))
        return bool(closing) and is_name and len(name) <= _LONGEST_NAME

    def _is_inside_sentence(self, after: str) -> bool:
        """Whether the rest of the phrase's sentence follows it, so that the model's closing mark is out of place."""
        if regex.match(r"\s*\p{Terminal_Punctuation}", after):
            return True
        if self._provisional == "," or not after.strip() or self._is_sentence_start(first_word(after)):
            return False
        resumes = any(word.after_cut for word in self._written[:1])  # it may finish the phrase that it corrected
        before = self._place.before[: self._dictated_from] if resumes else self._place.before
        began_within = not begins_sentence(_last_line(before), self._place.language)
        return (began_within and not self._wrote_break()) or (self._provisional == "." and after.lstrip()[:1].islower())

    def _is_sentence_start(self, word: str) -> bool:
        """Whether a word is a capitalised function word, so that it begins a sentence and cannot be a name."""
        kind = word_class(word, self._place.language)
        is_small = kind not in (*CONTENT_CLASSES, WordClass.ADVERB, WordClass.MODAL)  # Will and May are names too
        return word.istitle() and word not in self._wording.capitalized and is_small

    def _wrote_break(self) -> bool:
        return len(self.line) < len(self._text) - len(self._place.before)

    def _edit(self, naming_marks: int) -> Edit:
        before = self._place.before
        kept = next(at for at in range(len(before), -1, -1) if self._text.startswith(before[:at]))
        style = replace(
            self._style,
            automatic=self._automatic,
            case=self._case,
            naming_marks=naming_marks,
            ending=ending_of(self._text),
            provisional=self._provisional,
            waiting=frozenset(self._waiting),
            dictated=max(0, len(self._text) - self._dictated_from),
        )

        def in_edit(at: int) -> int:
            return max(0, min(at, len(self._text)) - kept)

        return Edit(
            self._text[kept:],
            len(before) - kept,
            len(self._place.after) - len(self._after),
            style,
            None if self._list_ends is None else in_edit(self._list_ends),
            tuple(replace(each, span=(in_edit(each.span[0]), in_edit(each.span[1]))) for each in self._written),
        )
