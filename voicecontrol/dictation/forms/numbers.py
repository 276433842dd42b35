"""Reads numbers, in words or in digits. The `text2num` library does the arithmetic."""

import functools
import re
from typing import NamedTuple

from voicecontrol.dictation.forms.region import region_of
from voicecontrol.dictation.forms.table import FormsTable, table_for
from voicecontrol.dictation.forms.tokens import Form, FormTokens

_MOST_WORDS = 48  # of one number
_MOST_PARTS = 40  # of one row of numbers
_DIGITS = re.compile(r"[0-9]{1,40}")
_WRITTEN = re.compile(r"[-−+$€£]?[0-9.,]*[0-9]")


class Number(NamedTuple):
    """A number that was read from the words from index `start` up to `end`."""

    digits: str
    start: int
    end: int
    in_words: bool = True
    is_repeat: bool = False
    """Whether it was said as a repeated digit, such as "double five"."""

    @property
    def value(self) -> int:
        return int(self.digits)

    @property
    def names_one_digit(self) -> bool:
        """Whether the words name one digit, as "five" and "double five" do, and "fifty five" does not."""
        return len(self.digits) == 1 or self.is_repeat


def whole_number(text: str, language: str) -> int | None:
    """The whole number that a text spells out: 212 for "two hundred and twelve".

    It is None unless all of the text is one number in words.
    """
    if not (table := table_for(language)):
        return None
    tokens = _tokens_of_one_number(text, table)
    number = cardinal_at(tokens, 0)
    return number.value if number and number.end == len(tokens) else None


def digits_of(text: str, language: str) -> str | None:
    """The digits of the numbers in a text, side by side: "1984" for "nineteen eighty four".

    The text may also have a minus and decimal points. With any other word, the result is None.
    """
    if not (table := table_for(language)):
        return None
    tokens = _tokens_of_one_number(text, table)
    written, at = ("-", 1) if tokens.key(0) in table.numbers.minus else ("", 0)
    while row := row_at(tokens, at):
        written, at = written + digits_in(row), row[-1].end
        if at == len(tokens):
            return written
        if tokens.joined(at) not in table.numbers.points:
            break
        written, at = written + region_of(language).point, at + 1
    return None


def _tokens_of_one_number(text: str, table: FormsTable) -> FormTokens:
    """The words of a text that should be one number. The comma of "twelve thousand, four hundred" is dropped."""
    pauses = re.sub(r"(\w+),", lambda word: word[1] if (value_of(word[1], table) or 0) >= 1000 else word[0], text)
    return number_tokens(pauses, table)


def number_tokens(text: str, table: FormsTable) -> FormTokens:
    """A text's words, with hyphenated numbers such as "twenty-five" split into their parts."""

    def is_part(word: str) -> bool:
        is_link = word in table.numbers.zeros or word == table.numbers.joiner
        return is_link or value_of(word, table) is not None or bool(_ordinal(word, table))

    return FormTokens(text, table, is_part)


@functools.lru_cache(maxsize=4096)
def value_of(word: str, table: FormsTable) -> int | None:
    """The value of one word, if it is a number."""
    if not word.isalpha() or re.fullmatch(table.numbers.not_numbers, word):
        return None
    return _parsed([word], table)


def _parsed(words: list[str], table: FormsTable) -> int | None:
    from text_to_num import text2num  # type: ignore[import-untyped]

    scales = table.numbers.scales
    if scale := max(filter(scales.__contains__, words), key=scales.__getitem__, default=""):
        at, size = words.index(scale), int(scales[scale])
        count = _parsed(words[:at], table) if at else 1
        rest = _parsed(words[at + 1 :], table) if words[at + 1 :] else 0
        return count * size + rest if count and count < 1000 and rest is not None and rest < size else None
    try:
        return text2num(" ".join(table.numbers.synonyms.get(word, word) for word in words), table.language)
    except ValueError:
        return None


def _ordinal(words: str, table: FormsTable) -> str:
    """The words as an ordinal in digits, such as "21st", or an empty string if they are not one."""
    from text_to_num import alpha2digit

    digits = alpha2digit(words, table.language, 0) if words.replace(" ", "").isalpha() else ""
    return digits if re.fullmatch(table.numbers.ordinals, digits) else ""


def ordinal_at(tokens: FormTokens, at: int) -> Form | None:
    """The ordinal that begins here, in digits.

    It was said in one or two words, perhaps linked, or written as "21st".
    """
    if re.fullmatch(tokens.table.numbers.ordinals, tokens.key(at)):
        return Form(tokens.key(at), at + 1)
    end = at + 2 + (tokens.joined(at + 1) == tokens.table.numbers.joiner)
    if tokens.joined(end - 1) and (both := _ordinal(tokens.phrase(at, end), tokens.table)):
        return Form(both, end)
    return Form(one, at + 1) if (one := _ordinal(tokens.key(at), tokens.table)) else None


def cardinal_at(tokens: FormTokens, at: int) -> Number | None:
    """The longest number in words that begins here."""
    table, first = tokens.table, tokens.key(at)
    words = [first]
    if first in table.numbers.articles and tokens.joined(at + 1) in table.numbers.multipliers:
        words = [] if value_of(first, table) is None else words
    elif not (value := value_of(first, table)):
        return None if value is None else Number("0", at, at + 1)
    readings = [Number(str(_parsed(words, table)), at, at + 1)] if words else []
    for end in range(at + 1, at + _MOST_WORDS):
        if not _may_go_on(tokens, end):
            break
        words.append(tokens.key(end))
        if total := _parsed(words, table):
            if words[-1] not in table.numbers.particles or is_quantity(tokens, end + 1):
                readings.append(Number(str(total), at, end + 1))
        elif words[-1] != table.numbers.joiner:
            return _before_second_number(tokens, readings)
    return readings[-1]


def _may_go_on(tokens: FormTokens, at: int) -> bool:
    table = tokens.table
    last, this, following = (value_of(tokens.key(each), table) or 0 for each in (at - 1, at, at + 1))
    if tokens.joined(at) == table.numbers.joiner:
        may_follow = following in table.numbers.joins_before if table.numbers.joins_before else following > 0
        return last in table.numbers.joins_after and may_follow
    if table.numbers.needs_joiner and last in table.numbers.joins_after and this < last:
        return False
    return not tokens.gap(at) and this > 0


def _before_second_number(tokens: FormTokens, readings: list[Number]) -> Number:
    """The reading at which the first of two numbers ends.

    In "one hundred and two hundred", it ends before "and", and not after "two".
    """
    longest, numbers = readings[-1], tokens.table.numbers
    if (value_of(tokens.joined(longest.end), tokens.table) or 0) >= 100:
        parted = (each for each in readings[-2::-1] if tokens.key(each.end) == numbers.joiner)
        return next(parted, longest)
    return longest


def number_at(tokens: FormTokens, at: int) -> Number | None:
    """The whole number that begins here, in words or in digits."""
    if _DIGITS.fullmatch(tokens.key(at)):
        return Number(tokens.key(at), at, at + 1, in_words=False)
    return cardinal_at(tokens, at)


def row_at(tokens: FormTokens, at: int) -> list[Number]:
    """The "row" that begins here: numbers side by side with no mark between, as in "four oh two" or "double five"."""
    row: list[Number] = []
    while len(row) < _MOST_PARTS and not (row and tokens.gap(at)) and (part := _part_at(tokens, at)):
        row.append(part)
        at = part.end
    return row


def _part_at(tokens: FormTokens, at: int) -> Number | None:
    numbers = tokens.table.numbers
    if tokens.key(at) in numbers.zeros:
        return Number("0", at, at + 1)
    if times := numbers.repeats.get(tokens.key(at)):
        is_last = tokens.gap(at + 1) or tokens.key(at + 1) in numbers.repeats
        digit = None if is_last else _part_at(tokens, at + 1)
        if digit and len(digit.digits) == 1:
            return Number(digit.digits * times, at, digit.end, is_repeat=True)
        return None
    number = number_at(tokens, at)
    is_article = number and number.end == at + 1 and tokens.key(at) in numbers.articles
    return None if is_article and not _is_digit_of_decimal(tokens, at) else number


def _is_digit_of_decimal(tokens: FormTokens, at: int) -> bool:
    """Whether an article is the digit 1 here, as in "un virgule cinq" and "deux virgule un pour cent"."""
    numbers = tokens.table.numbers
    if tokens.key(at) not in numbers.ones:
        return False
    if tokens.joined(at + 1) in numbers.points - numbers.label_points:
        return bool(tokens.joined(at + 2)) and is_number(tokens, at + 2)
    is_last = tokens.ends_clause(at + 1) or is_quantity(tokens, at + 1) or is_number(tokens, at + 1)
    return is_last and (tokens.before(at) in numbers.points or value_of(tokens.before(at), tokens.table) == 0)


def is_number(tokens: FormTokens, at: int) -> bool:
    """Whether the word here is a number or a part of one, in words or in digits."""
    word, table = tokens.key(at), tokens.table
    is_spelled = word in table.numbers.large or value_of(word, table) is not None
    return bool(_WRITTEN.fullmatch(word)) or (is_spelled and word not in table.numbers.articles)


def readings_of(tokens: FormTokens, part: Number) -> list[str]:
    """The digits that a part of a longer row may stand for: "eight hundred five" is 805, or 800 and then 5."""
    readings = [part.digits]
    for at in range(part.start + 1, part.end):
        if (value_of(tokens.key(at - 1), tokens.table) or 0) >= 100 and (rest := cardinal_at(tokens, at)):
            readings.append(f"{part.value - rest.value}{rest.digits}")
    return readings


def digits_in(row: list[Number]) -> str:
    return "".join(part.digits for part in row)


def is_quantity(tokens: FormTokens, end: int) -> bool:
    """Whether a unit follows the number that ends here, so that it is no time, year or code."""
    word, table = tokens.joined(end), tokens.table
    return (
        word in table.numbers.measures | table.numbers.counted | table.numbers.sizes | table.numbers.large
        or any(word in currency.names for currency in table.amounts.currencies)
        or bool(tokens.goes_on_with(end, table.amounts.percent))
    )


def is_plural(tokens: FormTokens, at: int) -> bool:
    """Whether the word here looks like something that the number before it counts."""
    return not tokens.ends_noun_phrase(at) and bool(re.fullmatch(tokens.table.plurals, tokens.key(at)))


def speaks_of_amounts(tokens: FormTokens, start: int, end: int) -> bool:
    """Whether "nine fifty" may be a price or a reading here, and so is not sure to be a time or a year."""
    return tokens.is_near(start, end, tokens.table.amounts.money_cues | tokens.table.numbers.measure_cues)
