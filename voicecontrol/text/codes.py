"""Numbers that name a thing and count nothing: phones, rooms, houses, postcodes and other strings of digits."""

import re
from itertools import pairwise

from voicecontrol.text.numbers import Number, digits_in, is_quantity, ordinal_at, row_at
from voicecontrol.text.region import Region
from voicecontrol.text.tokens import Form, FormTokens

_PHONE_DIGITS = range(7, 16)
_SHORTEST_STRING = 4  # digits; fewer may be a count: "one two three, go"
_LONGEST_STREET_NAME = 3  # words
_MOST_GROUPS = 20
_DIALLED = re.compile(r"(?:1?[2-9]\d\d)?[2-9]\d{6}|[6-9]\d{8}")
_BRITISH_POSTCODE = re.compile(r"([A-Z]{1,2}\d[A-Z\d]?)(\d[ABD-HJLNP-UW-Z]{2})")
_CANADIAN_POSTCODE = re.compile(r"([A-Z]\d[A-Z])(\d[A-Z]\d)")


def phone_number(tokens: FormTokens, at: int, region: Region) -> Form | None:
    codes = tokens.table.codes
    is_international = tokens.key(at) == codes.plus and not tokens.gap(at + 1)
    groups = _groups_at(tokens, at + is_international)
    parts = [part for group in groups for part in group]
    digits = digits_in(parts)
    if len(digits) not in _PHONE_DIGITS or is_quantity(tokens, end := parts[-1].end):
        return None
    if tokens.is_near(at, at, codes.other_cues) and not tokens.is_near(at, at, codes.phone_cues - codes.weak_labels):
        return None
    has_cue, in_words = tokens.is_near(at, end, codes.phone_cues), any(part.in_words for part in parts)
    pattern = next((each for each in region.phone_patterns if each.count("#") == len(digits)), "")
    if in_words or len(groups[0]) == len(digits):
        is_phone = _is_said_singly(groups) or (has_cue and len(parts) > 2 and not _are_round(parts))
    else:
        is_alone = at == 0 and end == len(tokens) and len(digits) > _PHONE_DIGITS[0]
        is_phone = bool((has_cue or is_alone) and _DIALLED.fullmatch(digits) and _fits(parts, pattern))
    if not is_phone:
        return None
    if pattern and not is_international:
        return Form(pattern.replace("#", "{}").format(*digits), end)
    return Form("+" * is_international + " ".join(map(digits_in, _joined_singles(groups))), end)


def _groups_at(tokens: FormTokens, at: int) -> list[list[Number]]:
    """Rows of numbers with commas between, as a model writes the pauses in a long number."""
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
    singles = sum(len(part.digits) for part in parts if _names_one_digit(part))
    return singles == len(parts) >= _PHONE_DIGITS[0] + 2 if is_list else singles >= 3


def _names_one_digit(part: Number) -> bool:
    """Whether the words name one digit, as "five" and "double five" do, and "fifty five" does not."""
    return len(part.digits) == 1 or part.is_repeat


def _are_round(parts: list[Number]) -> bool:
    return all(part.value % 5 == 0 for part in parts)


def _fits(parts: list[Number], pattern: str) -> bool:
    """Whether digits were written in one piece, or in the pattern's groups with the wrong marks between."""
    lengths = [len(part.digits) for part in parts]
    return bool(pattern) and (len(parts) == 1 or lengths == [len(group) for group in re.findall("#+", pattern)])


def _joined_singles(groups: list[list[Number]]) -> list[list[Number]]:
    """A comma after every digit marks no groups."""
    return [[group[0] for group in groups]] if all(len(digits_in(group)) == 1 for group in groups) else groups


def digit_string(tokens: FormTokens, at: int, _: Region) -> Form | None:
    """Digits that were named one by one. Groups of them that commas part keep a space between."""
    groups = _groups_at(tokens, at)
    if not groups or not _is_string(groups[0]):
        return None
    if not all(map(_is_string, groups)):
        groups = groups[:1]
    return Form(" ".join(map(digits_in, groups)), groups[-1][-1].end)


def _is_string(row: list[Number]) -> bool:
    digits = digits_in(row)
    is_long = len(digits) >= _SHORTEST_STRING or (len(digits) == _SHORTEST_STRING - 1 and "0" in digits)
    is_single = all(map(_names_one_digit, row))
    return is_long and is_single and len(row) > 1 and any(part.in_words for part in row) and digits.strip("0") != ""


def labelled_number(tokens: FormTokens, at: int, _: Region) -> Form | None:
    """As in "room four oh two", "page three" and "the code is four seven one"."""
    table = tokens.table
    row = row_at(tokens, at)
    if not row or not any(part.in_words for part in row) or is_quantity(tokens, end := row[-1].end):
        return None
    if tokens.joined(end) in table.numbers.points or ordinal_at(tokens, row[-1].start):
        return None
    label = tokens.before(at)
    if len(row) > 1 or row[0].value >= 1000:
        is_linked = label in table.codes.links and len(row) > 1
        labels = {label, tokens.before(at - 1) if is_linked else ""}
        is_named = not labels.isdisjoint(table.codes.labels | table.codes.weak_labels)
    else:  # in "the room two of us share", the number is no name
        has_article = tokens.before(at - 1) in table.determiners and not table.codes.leading_streets
        is_named = label in table.codes.labels and not has_article and tokens.key(at) not in table.numbers.zeros
        is_named = is_named and (tokens.ends_noun_phrase(end) or row[0].value != 1)
    return _with_letter(tokens, row) if is_named else None


def _with_letter(tokens: FormTokens, row: list[Number]) -> Form:
    """A number with the letter that follows it, as in "flat 4B"."""
    end = row[-1].end
    has_letter = bool(tokens.joined(end) and re.fullmatch("[A-H]", tokens.written(end)))
    return Form(digits_in(row) + tokens.written(end) * has_letter, end + has_letter)


def house_number(tokens: FormTokens, at: int, _: Region) -> Form | None:
    """As in "two twenty one B Baker Street", "forty second Street" and "calle Mayor cinco"."""
    streets = tokens.table.codes.streets
    ordinal = ordinal_at(tokens, at)
    if ordinal and ordinal.end > at + 1:
        return ordinal if tokens.joined(ordinal.end) in streets and tokens.is_name(ordinal.end) else None
    row = row_at(tokens, at)
    if not row or not any(part.in_words for part in row) or tokens.key(at) in tokens.table.numbers.zeros:
        return None
    form = _with_letter(tokens, row)
    if is_quantity(tokens, form.end) or ordinal_at(tokens, row[-1].start):
        return None
    return form if _precedes_street(tokens, form.end, is_code=len(row) > 1) or _follows_street(tokens, at) else None


def _precedes_street(tokens: FormTokens, start: int, *, is_code: bool) -> bool:
    """A street's name needs its capitals, unless the number `is_code`, which counts nothing."""
    for at in range(start, start + _LONGEST_STREET_NAME + 1):
        if tokens.ends_noun_phrase(at) or not (is_code or tokens.is_name(at)):
            break
        if at > start and tokens.key(at) in tokens.table.codes.streets:
            return is_code or tokens.ends_noun_phrase(at + 1) or tokens.is_name(at + 1)  # not "two Wall Street banks"
    return False


def _follows_street(tokens: FormTokens, start: int) -> bool:
    if not tokens.is_name(start - 1) or tokens.gap(start) not in ("", ","):
        return False
    is_last = tokens.ends_noun_phrase(row_at(tokens, start)[-1].end)
    names = range(start - _LONGEST_STREET_NAME - 1, start - 1)
    return is_last and any(tokens.key(at) in tokens.table.codes.leading_streets for at in names)


def postcode(tokens: FormTokens, at: int, _: Region) -> Form | None:
    """A postcode of letters and digits, said as "S W one A one A A"."""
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
