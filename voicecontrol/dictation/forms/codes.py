"""Writes numbers that identify and do not count: phones, rooms, houses, postcodes and other strings of digits."""

import re
from itertools import islice, pairwise, product

from voicecontrol.dictation.forms.numbers import (
    Number,
    digits_in,
    is_plural,
    is_quantity,
    ordinal_at,
    readings_of,
    row_at,
    speaks_of_amounts,
)
from voicecontrol.dictation.forms.region import Region
from voicecontrol.dictation.forms.tokens import Form, FormTokens

_PHONE_DIGITS = range(7, 16)
_SHORTEST_STRING = 4  # digits; fewer may be a count: "one two three, go"
_LONGEST_STREET_NAME = 3  # words
_MOST_GROUPS = 20
_MOST_READINGS = 64
_LONG_STRING = 9  # So many digits in a row are no score and no list.
_BRITISH_POSTCODE = re.compile(r"([A-Z]{1,2}\d[A-Z\d]?)(\d[ABD-HJLNP-UW-Z]{2})")
_CANADIAN_POSTCODE = re.compile(r"([A-Z]\d[A-Z])(\d[A-Z]\d)")


def phone_number(tokens: FormTokens, at: int, region: Region) -> Form | None:
    """The rule for a phone number, which is grouped as the region does if it fits, and otherwise as it was said."""
    codes = tokens.table.codes
    is_international = tokens.key(at) == codes.plus and not tokens.gap(at + 1)
    groups = _groups_at(tokens, at + is_international)
    parts = [part for group in groups for part in group]
    if len(digits := digits_in(parts)) not in _PHONE_DIGITS or is_quantity(tokens, end := parts[-1].end):
        return None
    if tokens.is_near(at, at, codes.other_cues) and not tokens.is_near(at, at, codes.phone_cues - codes.weak_labels):
        return None
    if not any(part.in_words for part in parts) and not (len(groups) == 1 and len(parts) == len(digits)):
        return None  # The groups that a model wrote keep their separators.
    readings = list(map("".join, islice(product(*(readings_of(tokens, part) for part in parts)), _MOST_READINGS)))
    local = set() if is_international else set(filter(None, map(region.phone_number, readings)))
    has_phone_shape = local or is_international or digits.startswith("0")
    if len(local or readings) > 1 or not (has_phone_shape or all(part.names_one_digit for part in parts)):
        return None
    has_cue = is_international or tokens.is_near(at, end, codes.phone_cues)
    if _is_said_singly(groups):
        is_phone = has_cue or _is_sure_string(tokens, parts)
    else:
        is_whole = len(groups) == 1 or (local and len(digits) >= _LONG_STRING)
        is_phone = bool(has_cue and is_whole and len(parts) > 2 and not _are_round(parts))
    if not is_phone:
        return None
    said = "+" * is_international + " ".join(map(digits_in, _joined_singles(groups)))
    return Form(local.pop() if local else said, end)


def _groups_at(tokens: FormTokens, at: int) -> list[list[Number]]:
    """The runs of numbers from here that commas separate, which is how a model writes the pauses in a long number."""
    groups: list[list[Number]] = []
    while len(groups) < _MOST_GROUPS and (row := row_at(tokens, at)):
        if groups and (tokens.gap(at) != "," or is_quantity(tokens, row[-1].end)):
            break
        if tokens.key(at) in tokens.table.numbers.zeros and len(row) == 1 and not groups:  # "Oh, five..."
            break
        groups.append(row)
        at = row[-1].end
    # A lone number after several rows belongs to the words that follow: "...nine eight, two of us are in".
    if len(groups) > 1 and len(digits_in(groups[-1])) == 1 and len(groups[-2]) > 1:
        groups.pop()
    return groups


def _is_said_singly(groups: list[list[Number]]) -> bool:
    """Whether several digits were named one by one, and not as a count or a countdown."""
    parts = [part for group in groups for part in group]
    is_list = len(groups) == len(parts)
    if {second.value - first.value for first, second in pairwise(parts)} in ({1}, {-1}):
        return False
    singles = sum(len(part.digits) for part in parts if part.names_one_digit)
    return singles == len(parts) >= _LONG_STRING if is_list else singles >= 3


def _is_sure_string(tokens: FormTokens, parts: list[Number]) -> bool:
    """Whether single digits make one number even with no cue word. "She won six four six three" is four numbers."""
    has_digit_name = any(part.is_repeat or tokens.key(part.start) in tokens.table.numbers.zeros for part in parts)
    is_long = len(digits_in(parts)) >= _LONG_STRING
    is_code = has_digit_name and len(digits_in(parts)) >= _SHORTEST_STRING  # "Two oh five" may be a time.
    is_score = speaks_of_amounts(tokens, parts[0].start, parts[-1].end)
    return (is_code and not is_score) or is_long or tokens.is_whole_phrase(parts[0].start, parts[-1].end)


def _are_round(parts: list[Number]) -> bool:
    return all(part.value % 5 == 0 for part in parts)


def _joined_singles(groups: list[list[Number]]) -> list[list[Number]]:
    """The groups, joined into one if each is a single digit: a comma after every digit marks no grouping."""
    return [[group[0] for group in groups]] if all(len(digits_in(group)) == 1 for group in groups) else groups


def digit_string(tokens: FormTokens, at: int, _: Region) -> Form | None:
    """The rule for a string of digits that were named one by one."""
    row, codes = row_at(tokens, at), tokens.table.codes
    if not _is_string(row) or is_quantity(tokens, end := row[-1].end):
        return None
    has_cue = tokens.is_near(at, at, codes.labels | codes.weak_labels | codes.other_cues)
    return Form(digits_in(row), end) if has_cue or _is_sure_string(tokens, row) else None


def _is_string(row: list[Number]) -> bool:
    digits = digits_in(row)
    is_long = len(digits) >= _SHORTEST_STRING or (len(digits) == _SHORTEST_STRING - 1 and "0" in digits)
    is_single = all(part.names_one_digit for part in row)
    return is_long and is_single and len(row) > 1 and any(part.in_words for part in row) and digits.strip("0") != ""


def labelled_number(tokens: FormTokens, at: int, _: Region) -> Form | None:
    """The rule for a number after a label, as in "room four oh two", "page three" and "the code is four seven one"."""
    table = tokens.table
    row = row_at(tokens, at)
    if not row or not any(part.in_words for part in row) or is_quantity(tokens, end := row[-1].end):
        return None
    if not _is_one_name(tokens, row):
        return None
    label = tokens.before(at)
    if len(row) > 1:
        is_named = _is_labelled_row(tokens, row)
    elif row[0].value >= 1000:
        is_named = label in table.codes.labels | table.codes.weak_labels
    else:  # in "the room two of us share", the number is no name
        has_article = tokens.before(at - 1) in table.determiners and not table.codes.leading_streets
        is_named = label in table.codes.labels and not has_article and tokens.key(at) not in table.numbers.zeros
        is_named = is_named and (tokens.ends_noun_phrase(end) or row[0].value != 1)
    return _with_letter(tokens, row) if is_named else None


def _is_labelled_row(tokens: FormTokens, row: list[Number]) -> bool:
    """Whether a word such as "room" makes one name of all these numbers."""
    codes, at, end = tokens.table.codes, row[0].start, row[-1].end
    labels, label, earlier = codes.labels | codes.weak_labels, tokens.before(at), tokens.before(at - 1)
    is_spelled = all(part.names_one_digit for part in row)
    if len(digits_in(row)) < 3:  # "Figure two three" may be 2.3.
        return False
    if label in codes.links - labels:  # "The room is two fifty" gives a price, unlike "the room number is".
        is_labelled = earlier in labels and (is_spelled or tokens.before(at - 2) in labels)
        return is_labelled and (is_spelled or tokens.ends_noun_phrase(end))
    if label not in codes.labels:  # The last number may count: "order two twelve packs".
        return label in labels and bool(is_spelled or tokens.gap(end) or earlier in labels)
    if is_spelled:
        return row[-2].digits == "0" or not is_plural(tokens, end)
    is_subject = not tokens.table.is_function_word(earlier) and not row[-1].names_one_digit
    return len(row) == 2 and (tokens.ends_noun_phrase(end) or is_subject)  # not "on page five ten errors remain"


def _is_one_name(tokens: FormTokens, row: list[Number]) -> bool:
    """Whether the row's digits have one reading, and are not the start of a decimal, a fraction or an ordinal."""
    numbers, last = tokens.table.numbers, row[-1]
    if len(row) > 1 and any(len(readings_of(tokens, part)) > 1 for part in row):
        return False
    goes_on = tokens.joined(last.end) in numbers.points or tokens.goes_on_with(last.end, numbers.fractions)
    return not goes_on and not ordinal_at(tokens, last.end - 1)


def lettered_number(tokens: FormTokens, at: int, _: Region) -> Form | None:
    """The rule for a number after capitals. It joins one letter ("Q3"), and stands apart from several ("SOC 2")."""
    table, letters = tokens.table, tokens.written(at)
    is_word = table.is_function_word(tokens.key(at)) or tokens.key(at) in table.times.meridiems
    if not table.codes.lettered or not (letters.isalpha() and letters.isupper()) or is_word or tokens.gap(at + 1):
        return None
    row = row_at(tokens, at + 1)
    if len(row) != 1 or tokens.written(at + 1).isupper() or not row[0].in_words or not 0 < row[0].value < 100:
        return None
    end = row[0].end
    is_range = tokens.joined(end) in table.numbers.links and row_at(tokens, end + 1)
    if is_range or is_quantity(tokens, end) or not _is_one_name(tokens, row):
        return None
    may_count = tokens.joined(end) == table.amounts.part_of or tokens.joined(end) in table.determiners
    if len(letters) > 1:  # not "the FBI two agents sent"
        return None if may_count or is_plural(tokens, end) else Form(f"{letters} {row[0].digits}", end)
    if is_plural(tokens, end) and (tokens.before(at) in table.numbers.articles or not row[0].names_one_digit):
        return None
    before = tokens.before(at)
    follows_noun = before.isalpha() and not table.is_function_word(before)  # "vitamin D two a day"
    is_name = not follows_noun or (not may_count and (tokens.ends_noun_phrase(end) or not row[0].names_one_digit))
    return Form(letters + row[0].digits, end) if is_name else None


def _with_letter(tokens: FormTokens, row: list[Number]) -> Form:
    """A number with the letter that follows it, as in "flat 4B"."""
    end = row[-1].end
    has_letter = bool(tokens.joined(end) and re.fullmatch("[A-H]", tokens.written(end)))
    return Form(digits_in(row) + tokens.written(end) * has_letter, end + has_letter)


def house_number(tokens: FormTokens, at: int, _: Region) -> Form | None:
    """The rule for a number in a street address.

    Examples are "two twenty one B Baker Street", "forty second Street" and "calle Mayor cinco".
    """
    streets = tokens.table.codes.streets
    ordinal = ordinal_at(tokens, at)
    if ordinal and ordinal.end > at + 1:
        return ordinal if tokens.joined(ordinal.end) in streets and tokens.is_name(ordinal.end) else None
    row = row_at(tokens, at)
    if not row or not any(part.in_words for part in row) or tokens.key(at) in tokens.table.numbers.zeros:
        return None
    form = _with_letter(tokens, row)
    if is_quantity(tokens, form.end) or not _is_one_name(tokens, row):
        return None
    if not (_precedes_street(tokens, form.end, is_one=form.text == "1") or _follows_street(tokens, at)):
        return None
    has_flat = len(row) > 1 and tokens.before(at) in tokens.table.codes.labels | tokens.table.codes.weak_labels
    return tokens.as_heard(at, form.end) if has_flat else form  # "flat two ten Downing Street"


def _precedes_street(tokens: FormTokens, start: int, *, is_one: bool) -> bool:
    """Whether a street's name begins here, and the number before it does not count what follows the name.

    It does in "two Wall Street banks" and "one Supreme Court justice".
    """
    for at in range(start, start + _LONGEST_STREET_NAME + 1):
        if tokens.ends_noun_phrase(at) or not tokens.is_name(at):
            break
        if at > start and tokens.key(at) in tokens.table.codes.streets:
            return tokens.ends_noun_phrase(at + 1) if is_one else not is_plural(tokens, at + 1)
    return False


def _follows_street(tokens: FormTokens, start: int) -> bool:
    if not tokens.is_name(start - 1) or tokens.gap(start) not in ("", ","):
        return False
    is_last = tokens.ends_noun_phrase(row_at(tokens, start)[-1].end)
    names = range(start - _LONGEST_STREET_NAME - 1, start - 1)
    return is_last and any(tokens.key(at) in tokens.table.codes.leading_streets for at in names)


def postcode(tokens: FormTokens, at: int, _: Region) -> Form | None:
    """The rule for a British or Canadian postcode, said as "S W one A one A A"."""
    text, end, in_words = "", at, False
    while len(text) < len("SW1A1AA") and (end == at or tokens.gap(end) in ("", ",")):
        if re.fullmatch(r"[A-Z]{1,2}|(?=.*\d)[A-Z\d]{1,4}", tokens.written(end)):
            text, end = text + tokens.written(end), end + 1
        elif text and (row := row_at(tokens, end)):
            text, end, in_words = text + digits_in(row), row[-1].end, True
        else:
            break
        if in_words and (found := _BRITISH_POSTCODE.fullmatch(text) or _CANADIAN_POSTCODE.fullmatch(text)):
            is_time = tokens.key(end - 1) in tokens.table.times.meridiems
            return None if is_time else Form(" ".join(found.groups()), end)
    return None
