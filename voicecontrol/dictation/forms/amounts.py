"""Writes numbers that count or measure: whole, decimal and negative ones, money and percentages."""

import re
from decimal import Decimal
from typing import NamedTuple

from voicecontrol.dictation.forms.numbers import (
    Number,
    cardinal_at,
    digits_in,
    is_number,
    is_plural,
    is_quantity,
    number_at,
    ordinal_at,
    row_at,
    value_of,
)
from voicecontrol.dictation.forms.region import Region
from voicecontrol.dictation.forms.table import Currency
from voicecontrol.dictation.forms.tokens import Form, FormTokens
from voicecontrol.dictation.wording import wording

_LEAST_IN_DIGITS = 10
_MILLION = 1_000_000
_OUNCES_IN_POUND = 16
_PRICE = re.compile(r"[$€£][0-9][0-9.,]*")
_WRITTEN = re.compile(r"-?(?:[0-9]+(?:[.,][0-9]+)*|\.[0-9]+)")


class Quantity(NamedTuple):
    """A number that was read from the words from index `start` up to `end`."""

    digits: str
    start: int
    end: int
    needs_unit: bool = False
    """Whether the number stays in words, as "three" and "a hundred" do, unless it is money or a percentage."""
    large: str = ""
    """A word such as "million" that follows the digits."""

    def __str__(self) -> str:
        return f"{self.digits} {self.large}".rstrip()


def amount(tokens: FormTokens, at: int, region: Region) -> Form | None:
    """The rule for one number, price or percentage. A whole number under ten with no unit stays in words."""
    if negative := _negative_at(tokens, at, region):
        return negative
    if is_tail(tokens, at) or not (quantity := quantity_at(tokens, at, region)):
        return None
    if form := with_unit(tokens, at, quantity, region):
        rest = None if tokens.gap(form.end) else cardinal_at(tokens, form.end)  # "ten dollars twenty for it"
        return tokens.as_heard(at, rest.end) if rest and tokens.ends_noun_phrase(rest.end) else form
    if quantity.needs_unit or _is_in_title(tokens, at, quantity.end) or _is_linked_to_words(tokens, at, quantity.end):
        return None
    return Form(str(quantity), quantity.end)


def counted_size(tokens: FormTokens, at: int, region: Region) -> Form | None:
    """The rule for a count followed by a size, as in "two twelve ounce cans". Only the size gets digits."""
    row, table = row_at(tokens, at), tokens.table
    if len(row) != 2 or tokens.joined(row[1].end) not in table.numbers.sizes:
        return None
    count, size = row
    is_one_number = count.value <= 1 or tokens.before(at) in table.numbers.articles  # "a two fifty gram pack"
    if not count.in_words:  # "2 500 milligram" could be read as one number.
        return tokens.as_heard(at, size.end)
    if is_one_number or size.value < _LEAST_IN_DIGITS or not (quantity := quantity_at(tokens, size.start, region)):
        return tokens.as_heard(at, size.end)
    text, end = with_unit(tokens, size.start, quantity, region) or (str(quantity), quantity.end)
    return Form(f"{tokens.as_heard(at, count.end).text} {text}", end)


def is_tail(tokens: FormTokens, at: int) -> bool:
    """Whether the words here may be the end of a longer number, as in "point five" and "two lakh fifty"."""
    numbers, amounts, before = tokens.table.numbers, tokens.table.amounts, tokens.before(at)
    if tokens.after_phrase(at - 1, amounts.percent) or tokens.follows(at, numbers.fractions):  # "y tantos mil"
        return True
    last = at - 2 if _is_point(tokens, at - 1) else at - 1
    if last < at - 1 and tokens.key(last).rpartition("'")[2] in numbers.ones:  # "d'un virgule cinq"
        return True
    return before in numbers.leading_points or bool(before and is_number(tokens, last))


def _is_point(tokens: FormTokens, at: int) -> bool:
    """Whether decimals may follow the word here, as they may follow "con" in "tres con cincuenta"."""
    numbers = tokens.table.numbers
    return tokens.joined(at) in numbers.points | (tokens.table.amounts.before_cents - numbers.links)


def price_with_cents(tokens: FormTokens, at: int, region: Region) -> Form | None:
    """The rule that joins a price in digits to its cents, as in "$12 and 50 cents"."""
    price = tokens.written(at)
    if not _PRICE.fullmatch(price) or not _takes_cents(tokens, at, price, region):
        return None
    if not (cents := _cents_at(tokens, at + 1)):
        return None
    is_named = tokens.key(cents.end - 1) in tokens.table.amounts.cents
    return Form(price + region.point + cents.text, cents.end) if is_named else None


def _negative_at(tokens: FormTokens, at: int, region: Region) -> Form | None:
    """A negative amount that begins here.

    "Minus" is a sign only before degrees, or where the number ends its clause: not in "negative two days ago".
    """
    numbers, before = tokens.table.numbers, tokens.before(at)
    if tokens.key(at) not in numbers.minus or tokens.gap(at + 1) or before in numbers.not_before_minus:
        return None
    if not (quantity := quantity_at(tokens, at + 1, region)) or quantity.digits.startswith("-"):
        return None
    text, end = with_unit(tokens, at, quantity, region) or (str(quantity), quantity.end)
    has_lead = before in numbers.before_minus
    may_subtract = before and not has_lead and before not in tokens.table.function_words  # "x minus ten degrees"
    is_cold = tokens.joined(end) in numbers.degrees and not may_subtract
    is_value = (has_lead and tokens.gap(end)) or tokens.is_whole_phrase(at, end)
    return Form(f"-{text}", end) if is_cold or is_value else None


def quantity_at(tokens: FormTokens, at: int, region: Region) -> Quantity | None:
    """The whole or decimal number that begins here, or None.

    It is also None for a number that is only part of something, as in "nine ninety nine" and "twenty first".
    """
    numbers = tokens.table.numbers
    if tokens.key(at) in numbers.multipliers:
        return None
    quantity = _decimal_at(tokens, at, region) or _whole_at(tokens, at, region)
    if not quantity or tokens.goes_on_with(quantity.end, numbers.fractions):
        return None
    if not quantity.large and tokens.joined(quantity.end) in numbers.large:
        quantity = quantity._replace(large=tokens.written(quantity.end), end=quantity.end + 1)
    return None if _number_continues(tokens, quantity.end) else quantity


def _number_continues(tokens: FormTokens, end: int) -> bool:
    """Whether the words from `end` go on with the number before them, as more digits, decimals or an ordinal."""
    table, following = tokens.table, tokens.joined(end).partition("-")[0]  # "twenty five-year-olds"
    if following.isdigit() or value_of(following, table) is not None:
        ordinal = ordinal_at(tokens, end)  # "hundert ein und zwanzigste"
        return following not in table.numbers.articles or bool(ordinal and ordinal.end > end + 1)
    if _is_point(tokens, end) or following in table.numbers.zeros:
        return bool(tokens.joined(end + 1)) and is_number(tokens, end + 1) and not tokens.is_name(end + 1)
    if following == table.numbers.joiner and value_of(tokens.key(end - 1), table) in table.numbers.joins_after:
        return bool(ordinal_at(tokens, end + 1))  # "two hundred and first"
    ordinal = ordinal_at(tokens, end - 1)
    return bool(ordinal and ordinal.end > end)


def _whole_at(tokens: FormTokens, at: int, region: Region) -> Quantity | None:
    if _WRITTEN.fullmatch(tokens.key(at)):
        return Quantity(tokens.key(at), at, at + 1, needs_unit=True)
    numbers, number = tokens.table.numbers, cardinal_at(tokens, at)
    if not number:
        return None
    length = number.end - at
    has_article = tokens.key(at) in numbers.articles and (length == 1 or tokens.key(at + 1) in numbers.multipliers)
    if has_article and length == 1 and _is_price_with_cents(tokens, number.end):  # "un euro cinquante"
        return Quantity(number.digits, at, number.end, needs_unit=True)
    if has_article and (length == 1 or (length == 2 and number.value >= _MILLION)):
        return None
    if number.value > _MILLION and 0 < number.value % _MILLION < 1000:  # "A million five" often means 1.5 million.
        return None
    has_singular = not tokens.ends_noun_phrase(number.end) and not is_plural(tokens, number.end)
    if has_singular and tokens.key(number.end - 1) in numbers.articles:
        return None  # "cumplió cuarenta y una semana después"
    scale = _scale(tokens, number.end - 1)
    if scale > 1 and all(_scale(tokens, each) == 1 for each in range(at, number.end - 1)):
        count, large = number.value // scale, tokens.written(number.end - 1)
        needs_unit = count < _LEAST_IN_DIGITS and not _is_of_currency(tokens, number.end)
        return Quantity(grouped(count, tokens, region), at, number.end, needs_unit, large)
    is_round = length - has_article == 1 and tokens.key(number.end - 1) in numbers.rounds
    return Quantity(grouped(number.value, tokens, region), at, number.end, number.value < _LEAST_IN_DIGITS or is_round)


def _is_of_currency(tokens: FormTokens, at: int) -> bool:
    """Whether "of" and a currency follow, as in "deux millions d'euros", which is money though it takes no sign."""
    amounts = tokens.table.amounts
    link, name, *_ = *wording(tokens.table.language).unelided(tokens.joined(at)), tokens.joined(at + 1)
    return link == amounts.part_of and any(name in currency.names for currency in amounts.currencies)


def _is_price_with_cents(tokens: FormTokens, at: int) -> bool:
    is_currency = any(tokens.joined(at) in currency.names for currency in tokens.table.amounts.currencies)
    return is_currency and _cents_at(tokens, at + 1) is not None


def grouped(value: int, tokens: FormTokens, region: Region) -> str:
    """A whole number in digits, with the region's thousands separators if it is long enough to take them."""
    return str(value) if len(str(value)) <= tokens.table.numbers.ungrouped_digits else region.grouped(value)


def _decimal_at(tokens: FormTokens, at: int, region: Region) -> Quantity | None:
    numbers, whole = tokens.table.numbers, row_at(tokens, at)[:1]
    if not whole:
        return None
    rows, end = [], whole[0].end
    has_label = tokens.before(at) in tokens.table.codes.labels
    points = (numbers.label_points or numbers.points) if has_label else numbers.points - numbers.label_points
    while tokens.joined(end) in points and tokens.joined(end + 1) and not tokens.is_name(end + 1):
        if not (row := row_at(tokens, end + 1)):
            break
        rows.append(row)
        end = row[-1].end
    can_end_sooner = rows and len(rows[-1]) > 1 and any(part.value for part in whole + rows[-1][:-1])
    if can_end_sooner and _may_be_counted(tokens, end):  # "one point five two times a day"
        return None
    if len(rows) > 1:  # This is a version; but where a comma is a point too, "uno coma dos coma tres" is a list.
        is_version = has_label or len(numbers.points) == 1
        return Quantity(".".join(map(digits_in, [whole, *rows])), at, end) if is_version else None
    is_idiom = bool(tokens.after_phrase(at - 1, numbers.idioms))
    if not rows or (is_idiom and tokens.gap(at - 1)) or not (decimals := _decimals_in(tokens, rows[0])):
        return None
    if decimals.end < end and tokens.key(decimals.end) not in numbers.large:  # "two point five thousand"
        value = Decimal(f"{whole[0].digits}.{decimals.text}") * (value_of(tokens.key(decimals.end), tokens.table) or 1)
        return Quantity(grouped(int(value), tokens, region), at, end, is_idiom) if value == int(value) else None
    units = grouped(whole[0].value, tokens, region) if whole[0].in_words else whole[0].digits
    return Quantity(units + ("." if has_label else region.point) + decimals.text, at, decimals.end, is_idiom)


def _may_be_counted(tokens: FormTokens, at: int) -> bool:
    """Whether the last digit before this word may be a number of its own, which counts it."""
    numbers = tokens.table.numbers
    is_unit = is_quantity(tokens, at) and tokens.joined(at) not in numbers.counted
    return not (is_unit or tokens.ends_noun_phrase(at) or tokens.key(at - 1) in numbers.multipliers | numbers.large)


def _decimals_in(tokens: FormTokens, row: list[Number]) -> Form | None:
    """The digits after a point, without a last word such as "million". They are said singly, or as one number."""
    last = row[-1]
    *others, scale = (value_of(tokens.key(at), tokens.table) or 0 for at in range(row[0].start, last.end))
    if scale == 100 or max(others, default=0) >= 1000:
        return None
    if scale >= 1000:
        rest = last._replace(digits=str(last.value // scale), end=last.end - 1)
        row = row[:-1] + [rest] * (rest.end > rest.start)
    is_clear = all(part.names_one_digit for part in row) or not any(part.value for part in row[:-1])
    return Form(digits_in(row), row[-1].end) if row and is_clear else None


def _scale(tokens: FormTokens, at: int) -> int:
    """The value of a word such as "million", and 1 for any other."""
    word = tokens.key(at)
    return (word in tokens.table.numbers.large and value_of(word, tokens.table)) or 1


def with_unit(tokens: FormTokens, at: int, quantity: Quantity, region: Region) -> Form | None:
    """The quantity as a percentage or a price, if it is one. `at` is where the words of the amount begin."""
    if end := percent_end(tokens, quantity.end):
        return Form(region.percent(str(quantity)), end)
    if not (currency := currency_after(tokens, at, quantity, region)):
        return None
    number, end = str(quantity), quantity.end + 1
    if not quantity.large and _takes_cents(tokens, at, number, region) and (cents := _cents_at(tokens, end)):
        number, end = number + region.point + cents.text, cents.end
    return Form(priced(number, currency, region), end)


def percent_end(tokens: FormTokens, at: int) -> int:
    """The end of the words for "percent" that begin here; 0 if there are none, as in "cinco por ciento veinte"."""
    amounts = tokens.table.amounts
    end = tokens.goes_on_with(at, amounts.percent)
    number = cardinal_at(tokens, end - 1)
    return 0 if tokens.joined(end) in amounts.signs or (number and number.end > end) else end


def _takes_cents(tokens: FormTokens, at: int, number: str, region: Region) -> bool:
    """Whether cents may follow a price.

    They follow neither decimals nor the start of a range, as in "between a dollar and fifty cents".
    """
    numbers = tokens.table.numbers
    has_decimals = region.point in number or re.search(r"[.,]\d\d?$", number)
    return not has_decimals and numbers.range_leads.get(tokens.before(at)) != numbers.joiner


def priced(number: str, currency: Currency, region: Region) -> str:
    if not region.sign_first:
        return f"{number} {currency.sign}"
    sign = currency.sign + region.space_after_sign
    return f"-{sign}{number[1:]}" if number.startswith("-") else sign + number


def currency_after(tokens: FormTokens, at: int, quantity: Quantity, region: Region) -> Currency | None:
    """The currency that is named after a quantity, or None if the word may mean something else, as "pounds" may."""
    amounts, end = tokens.table.amounts, quantity.end + 1
    currency = next((each for each in amounts.currencies if tokens.joined(quantity.end) in each.names), None)
    if not currency or tokens.joined(end) in amounts.signs:
        return None
    is_adjective = not is_plural(tokens, quantity.end) and not tokens.ends_noun_phrase(end) and quantity.digits != "1"
    if is_adjective and (is_plural(tokens, end) or tokens.before(at) not in tokens.table.determiners):
        return None  # "three dollar stores"
    if not currency.weight:
        return currency if not currency.regions or region.code in currency.regions else None
    cents = _cents_at(tokens, end)
    has_cents = cents and (int(cents.text) >= _OUNCES_IN_POUND or tokens.key(cents.end - 1) in amounts.cents)
    has_sequel = tokens.joined(end) in amounts.money_sequels and (is_adjective or tokens.ends_noun_phrase(end + 1))
    has_goods_lead = tokens.before(at) in tokens.table.determiners | amounts.before_goods
    is_goods = is_adjective or has_goods_lead or tokens.joined(end) == amounts.part_of
    return currency if has_cents or has_sequel or (tokens.is_led_by(at, amounts.money_cues) and not is_goods) else None


def _cents_at(tokens: FormTokens, at: int) -> Form | None:
    """The cents that begin here, in two digits: "and fifty cents", or a bare "fifty" that ends a clause."""
    amounts, links = tokens.table.amounts, tokens.table.numbers.links
    link = tokens.key(at) if tokens.key(at) in amounts.before_cents and not tokens.gap(at + 1) else ""
    cents = number_at(tokens, at + bool(link))
    if not cents or cents.value > 99 or tokens.gap(at):
        return None
    if tokens.joined(cents.end) in amounts.cents:
        return Form(f"{cents.value:02}", cents.end + 1)
    is_bare = link not in links and (tokens.ends_clause(cents.end) or tokens.key(cents.end) in amounts.after_price)
    return Form(str(cents.value), cents.end) if is_bare and cents.value >= 10 else None


def _is_linked_to_words(tokens: FormTokens, start: int, end: int) -> bool:
    """Whether the number is linked to a small one that stays in words, as in "ten to five"."""
    links, table = tokens.table.numbers.links, tokens.table
    if not all(value_of(tokens.key(at), table) is not None or tokens.key(at) in links for at in range(start, end)):
        return False
    for link, other in ((start - 1, start - 2), (end, end + 1)):
        if tokens.key(link) not in links or tokens.gap(link) or tokens.gap(link + 1):
            continue
        is_small = (value_of(tokens.key(other), table) or _LEAST_IN_DIGITS) < _LEAST_IN_DIGITS
        neighbour = tokens.before(other) if other < link else tokens.joined(other + 1)
        is_alone = value_of(neighbour, table) is None and neighbour != table.numbers.joiner
        if is_small and is_alone and end == start + 1 and tokens.key(other) not in table.numbers.articles:
            return True
    return False


def _is_in_title(tokens: FormTokens, start: int, end: int) -> bool:
    """Whether capitals keep the number in words: it is part of a name, as in "Twenty One Pilots".

    A number of one word also reads better in words at the start of a sentence.
    """
    numbers = tokens.table.numbers
    nouns = numbers.large | numbers.points if wording(tokens.table.language).capital_nouns else ()
    has_name = any(tokens.is_name(at) and tokens.key(at) not in nouns for at in range(start, end))
    return has_name or (end == start + 1 and tokens.written(start).istitle())
