"""Numbers that count or measure: whole, decimal and negative ones, money and percentages."""

import re
from typing import NamedTuple

from voicecontrol.text.numbers import cardinal_at, digits_in, number_at, ordinal_at, row_at, value_of
from voicecontrol.text.region import Region
from voicecontrol.text.table import Currency
from voicecontrol.text.times import clock_time
from voicecontrol.text.tokens import Form, FormTokens

_LEAST_IN_DIGITS = 10
_MILLION = 1_000_000
_PRICE = re.compile(r"[$€£][0-9][0-9.,]*")
_WRITTEN = re.compile(r"-?(?:[0-9]+(?:[.,][0-9]+)*|\.[0-9]+)")


class _Quantity(NamedTuple):
    digits: str
    end: int
    needs_unit: bool = False
    """Whether it reads better in words, as "three" and "a hundred" do, unless it is money or a percentage."""
    large: str = ""
    """A word such as "million" that follows the digits."""

    def __str__(self) -> str:
        return f"{self.digits} {self.large}".rstrip()


def amount(tokens: FormTokens, at: int, region: Region) -> Form | None:
    if _is_minus(tokens, at, region) and (quantity := _quantity_at(tokens, at + 1, region)):
        text, end = _with_unit(tokens, at, quantity, region) or (str(quantity), quantity.end)
        return Form(f"-{text}", end)
    if not (quantity := _quantity_at(tokens, at, region)):
        return None
    if form := _with_unit(tokens, at, quantity, region) or _start_of_range(tokens, at, quantity, region):
        return form
    if quantity.needs_unit or _is_in_title(tokens, at, quantity.end) or _is_linked_to_words(tokens, at, quantity.end):
        return None
    return Form(str(quantity), quantity.end)


def price_with_cents(tokens: FormTokens, at: int, region: Region) -> Form | None:
    """Join a price to its cents, as in "$12 and 50 cents"."""
    price = tokens.written(at)
    if not _PRICE.fullmatch(price) or region.point in price or not (cents := _cents_at(tokens, at + 1)):
        return None
    is_named = tokens.key(cents.end - 1) in tokens.table.amounts.cents
    return Form(price + region.point + cents.text, cents.end) if is_named else None


def _is_minus(tokens: FormTokens, at: int, region: Region) -> bool:
    numbers, before = tokens.table.numbers, tokens.before(at)
    if tokens.key(at) not in numbers.minus or tokens.gap(at + 1) or before in numbers.not_before_minus:
        return False
    if not (quantity := _quantity_at(tokens, at + 1, region)) or quantity.digits.startswith("-"):
        return False
    subtracts = value_of(before, tokens.table) is not None or before[-1:].isdigit()
    is_cold = tokens.joined(quantity.end) in numbers.degrees and not subtracts
    return is_cold or tokens.opens_sentence(at) or before in numbers.before_minus


def _quantity_at(tokens: FormTokens, at: int, region: Region) -> _Quantity | None:
    """None also for a number that is only part of something, as in "nine ninety nine" and "twenty first"."""
    numbers = tokens.table.numbers
    if tokens.key(at) in numbers.multipliers:
        return None
    quantity = _decimal_at(tokens, at, region) or _whole_at(tokens, at, region)
    if not quantity or tokens.goes_on_with(quantity.end, numbers.fractions):
        return None
    if not quantity.large and tokens.joined(quantity.end) in numbers.large:
        return quantity._replace(large=tokens.written(quantity.end), end=quantity.end + 1)
    return None if _goes_on(tokens, quantity.end) else quantity


def _goes_on(tokens: FormTokens, end: int) -> bool:
    following = tokens.joined(end).partition("-")[0]  # "twenty five-year-olds"
    if following.isdigit() or value_of(following, tokens.table) is not None:
        return following not in tokens.table.numbers.articles
    ordinal = ordinal_at(tokens, end - 1)
    return bool(ordinal and ordinal.end > end)


def _whole_at(tokens: FormTokens, at: int, region: Region) -> _Quantity | None:
    if _WRITTEN.fullmatch(tokens.key(at)):
        return _Quantity(tokens.key(at), at + 1, needs_unit=True)
    numbers, number = tokens.table.numbers, cardinal_at(tokens, at)
    if not number:
        return None
    length, has_article = number.end - at, tokens.key(at) in numbers.articles
    if has_article and (length == 1 or (length == 2 and number.value >= _MILLION)):
        return None
    scale = _scale(tokens, number.end - 1)
    if scale > 1 and all(_scale(tokens, each) == 1 for each in range(at, number.end - 1)):
        count, large = number.value // scale, tokens.written(number.end - 1)
        return _Quantity(_grouped(count, tokens, region), number.end, count < _LEAST_IN_DIGITS, large)
    is_round = length - has_article == 1 and number.value in (100, 1000)
    return _Quantity(_grouped(number.value, tokens, region), number.end, number.value < _LEAST_IN_DIGITS or is_round)


def _grouped(value: int, tokens: FormTokens, region: Region) -> str:
    return str(value) if len(str(value)) <= tokens.table.numbers.ungrouped_digits else region.grouped(value)


def _decimal_at(tokens: FormTokens, at: int, region: Region) -> _Quantity | None:
    numbers, whole = tokens.table.numbers, row_at(tokens, at)[:1]
    if not whole or (tokens.before(at) in numbers.points and row_at(tokens, at - 2)):
        return None
    parts, end = [], whole[0].end
    while tokens.joined(end) in numbers.points and tokens.joined(end + 1) and not tokens.is_name(end + 1):
        if not (row := row_at(tokens, end + 1)):
            break
        scale = _scale(tokens, row[-1].end - 1)  # the "million" of "two point five million" is not of the five
        parts.append(digits_in(row).removesuffix(str(scale)[1:]))
        end = row[-1].end - (scale > 1)
    if len(parts) > 1:  # a version; but in Spanish, "uno coma dos coma tres" is a list
        is_version = len(numbers.points) == 1 or tokens.before(at) in tokens.table.codes.labels
        return _Quantity(".".join([whole[0].digits, *parts]), end) if is_version else None
    if not parts or tokens.key(end - 1) in numbers.points:
        return None
    is_idiom = bool(tokens.after_phrase(at - 1, numbers.idioms))
    units = _grouped(whole[0].value, tokens, region) if whole[0].in_words else whole[0].digits
    return _Quantity(units + region.point + parts[0], end, needs_unit=is_idiom)


def _scale(tokens: FormTokens, at: int) -> int:
    """The value of a word such as "million", and 1 for any other."""
    word = tokens.key(at)
    return (word in tokens.table.numbers.large and value_of(word, tokens.table)) or 1


def _with_unit(tokens: FormTokens, at: int, quantity: _Quantity, region: Region) -> Form | None:
    amounts = tokens.table.amounts
    if end := tokens.goes_on_with(quantity.end, amounts.percent):
        return None if tokens.joined(end) in amounts.signs else Form(region.percent(str(quantity)), end)
    if not (currency := _currency_after(tokens, at, quantity, region)):
        return None
    number, end = str(quantity), quantity.end + 1
    if not quantity.large and region.point not in number and (cents := _cents_at(tokens, end)):
        number, end = number + region.point + cents.text, cents.end
    return Form(_priced(number, currency, region), end)


def _priced(number: str, currency: Currency, region: Region) -> str:
    if not region.sign_first:
        return f"{number} {currency.sign}"
    return f"-{currency.sign}{number[1:]}" if number.startswith("-") else currency.sign + number


def _currency_after(tokens: FormTokens, at: int, quantity: _Quantity, region: Region) -> Currency | None:
    amounts, end = tokens.table.amounts, quantity.end + 1
    currency = next((each for each in amounts.currencies if tokens.joined(quantity.end) in each.names), None)
    if not currency or tokens.joined(end) in amounts.signs:
        return None
    is_local = not currency.regions or region.code in currency.regions
    if not currency.weight:
        return currency if is_local else None
    if tokens.joined(end) == amounts.part_of or tokens.is_near(at, end, amounts.weight_cues):
        return None
    return currency if is_local or tokens.is_near(at, end, amounts.money_cues | amounts.cents) else None


def _cents_at(tokens: FormTokens, at: int) -> Form | None:
    """As in "and fifty cents", or the bare "fifty" of "nine euros fifty"."""
    amounts = tokens.table.amounts
    link = tokens.key(at) if tokens.key(at) in amounts.before_cents and not tokens.gap(at + 1) else ""
    cents = number_at(tokens, at + bool(link))
    if not cents or cents.value > 99 or tokens.gap(at) not in ("", ","):
        return None
    if tokens.joined(cents.end) in amounts.cents:
        return Form(f"{cents.value:02}", cents.end + 1)
    is_bare = not tokens.gap(at) and link not in tokens.table.numbers.links and tokens.ends_noun_phrase(cents.end)
    return Form(cents.digits, cents.end) if is_bare and cents.value >= 10 else None


def _start_of_range(tokens: FormTokens, at: int, first: _Quantity, region: Region) -> Form | None:
    """The "five" of "five to ten percent", which is written as the second number is."""
    start = first.end + 1
    if tokens.joined(first.end) not in tokens.table.numbers.links or tokens.gap(start) or first.large:
        return None
    if tokens.key(at) != first.digits and clock_time(tokens, start, region) and len(first.digits) <= 2:
        return Form(first.digits, first.end)
    second = _quantity_at(tokens, start, region)
    if not second or _shares_multiplier(tokens, first.end) or not _with_unit(tokens, start, second, region):
        return None
    is_pronoun = first.digits == "1" and tokens.key(first.end) == tokens.table.numbers.joiner  # "I sold one and..."
    return None if is_pronoun else Form(first.digits, first.end)


def _shares_multiplier(tokens: FormTokens, link: int) -> bool:
    """As in "two or three hundred", where digits for either number would change the meaning."""
    first, second = value_of(tokens.key(link - 1), tokens.table), cardinal_at(tokens, link + 1)
    if first is None or not second or second.end == link + 2:
        return False
    multiplier = value_of(tokens.key(second.end - 1), tokens.table) or 0
    return first < multiplier and 100 <= multiplier < _MILLION


def _is_linked_to_words(tokens: FormTokens, start: int, end: int) -> bool:
    """Whether it goes with a number that stays in words, as in "ten to five" and "twenty or thirty thousand"."""
    links, table = tokens.table.numbers.links, tokens.table
    if not all(value_of(tokens.key(at), table) is not None or tokens.key(at) in links for at in range(start, end)):
        return False
    for link, other in ((start - 1, start - 2), (end, end + 1)):
        if tokens.key(link) not in links or tokens.gap(link) or tokens.gap(link + 1):
            continue
        if _shares_multiplier(tokens, link):
            return True
        is_small = (value_of(tokens.key(other), table) or _LEAST_IN_DIGITS) < _LEAST_IN_DIGITS
        neighbour = tokens.before(other) if other < link else tokens.joined(other + 1)
        is_alone = value_of(neighbour, table) is None and neighbour != table.numbers.joiner
        if is_small and is_alone and end == start + 1 and tokens.key(other) not in table.numbers.articles:
            return True
    return False


def _is_in_title(tokens: FormTokens, start: int, end: int) -> bool:
    """A capital shows a name, as in "Twenty One Pilots". One word also reads better so at a sentence's start."""
    return any(map(tokens.is_name, range(start, end))) or (end == start + 1 and tokens.written(start).istitle())
