"""Writes ranges whose two amounts share a scale or a unit, as in "forty to fifty thousand dollars"."""

import re
from decimal import Decimal

from voicecontrol.dictation.forms.amounts import (
    Quantity,
    currency_after,
    grouped,
    is_tail,
    percent_end,
    priced,
    quantity_at,
    with_unit,
)
from voicecontrol.dictation.forms.numbers import row_at, value_of
from voicecontrol.dictation.forms.region import Region
from voicecontrol.dictation.forms.times import clock_time
from voicecontrol.dictation.forms.tokens import Form, FormTokens

_WIDEST_RANGE = 10  # The ends of a range that share a scale differ by no more than this factor.


def amount_range(tokens: FormTokens, at: int, region: Region) -> Form | None:
    """The rule for two amounts with a link between them. Both stay in words if their scale is in doubt."""
    numbers, first = tokens.table.numbers, quantity_at(tokens, at, region)
    if not first or is_tail(tokens, at):
        return None
    start = first.end + 1
    link = "" if tokens.gap(start) else tokens.joined(first.end)
    has_lead = numbers.range_leads.get(tokens.before(at)) == link
    if not has_lead and link not in numbers.range_links:
        inner = {tokens.key(each) for each in range(at, first.end)}  # "entre treinta y cinco mil"
        return tokens.as_heard(at, first.end) if numbers.range_leads.get(tokens.before(at)) in inner else None
    if len(first.digits) <= 2 and not first.large and clock_time(tokens, start, region):
        return Form(first.digits, first.end)
    if not (second := quantity_at(tokens, start, region)):
        return None
    low = _scaled_as(tokens, first, second, region)
    if not low:
        return tokens.as_heard(at, second.end)
    if currency := currency_after(tokens, at, second, region):
        is_range = has_lead or tokens.opens_sentence(at) or tokens.is_led_by(at, tokens.table.amounts.money_cues)
        if is_range and (high := with_unit(tokens, at, second, region)):
            return Form(f"{priced(str(low), currency, region)} {tokens.written(first.end)} {high.text}", high.end)
    if low != first and not second.large:
        return tokens.as_heard(at, second.end)
    if currency or second.large:  # Digits alone change nothing here, because the shared words stay.
        in_words = first.needs_unit or second.needs_unit
        digits = Form(f"{first} {tokens.written(first.end)} {second}", second.end)
        return tokens.as_heard(at, second.end) if in_words else digits
    return Form(str(first), first.end) if percent_end(tokens, second.end) else None


def loose_range(tokens: FormTokens, at: int, region: Region) -> Form | None:
    """Leaves "forty, maybe fifty thousand" in words, because the first number may share the scale of the second."""
    numbers, first = tokens.table.numbers, quantity_at(tokens, at, region)
    if not first:
        return None
    start = first.end
    while tokens.key(start) in numbers.hedges | numbers.range_links | {numbers.joiner}:
        start += 1
    if any(tokens.gap(each) not in ("", ",") for each in range(first.end, start + 1)):
        return None
    second = quantity_at(tokens, start, region)
    may_share = second and _scaled_as(tokens, first, second, region) != first
    return tokens.as_heard(at, second.end) if second and may_share else None


def range_from_words(tokens: FormTokens, at: int, region: Region) -> Form | None:
    """Leaves a whole range in words if its first end must stay in words.

    Examples are "two and a half to three thousand" and "two fifty to three hundred".
    """
    numbers, row = tokens.table.numbers, row_at(tokens, at)
    link = (row[-1].end if len(row) > 1 else tokens.goes_on_with(row[0].end, numbers.fractions)) if row else 0
    second = quantity_at(tokens, link + 1, region) if link and tokens.joined(link) in numbers.links else None
    return tokens.as_heard(at, second.end) if second else None


def price_across_comma(tokens: FormTokens, at: int, region: Region) -> Form | None:
    """Leaves "twelve thousand, four hundred dollars" as it is: it may be one price, or a count and a price."""
    first = quantity_at(tokens, at, region)
    if not first or tokens.gap(first.end) != "," or (scale := _scale_of(tokens, first)) < 1000:
        return None
    second = quantity_at(tokens, first.end, region)
    is_rest = second and _scale_of(tokens, second) < scale and currency_after(tokens, at, second, region)
    return tokens.as_heard(at, second.end) if second and is_rest else None


def _scaled_as(tokens: FormTokens, first: Quantity, second: Quantity, region: Region) -> Quantity | None:
    """The first end of a range, with the scale of the second if it shares that scale, or None if that is in doubt."""
    scale, low = _scale_of(tokens, second), _value(first, region)
    if first.large or not (scale > 1 or second.large):
        return first
    count = _value(second, region) / (1 if second.large else scale)
    # "Eight hundred to one million" may begin at 800,000.
    is_far_above = low >= count * _WIDEST_RANGE
    if (is_far_above and low >= 1000) if second.large else (is_far_above or low >= scale):
        return first
    if not low < count <= low * _WIDEST_RANGE:
        return None
    if second.large:
        return first._replace(large=second.large)
    is_round = value_of(tokens.key(second.end - 1), tokens.table) == scale and low * scale % 1 == 0
    return first._replace(digits=grouped(int(low * scale), tokens, region)) if is_round else None


def _scale_of(tokens: FormTokens, quantity: Quantity) -> int:
    """The largest multiplier in a quantity: 1,000 for "two thousand five hundred", and 1 if there is none."""
    values = (value_of(tokens.key(at), tokens.table) or 0 for at in range(quantity.start, quantity.end))
    return max((10 ** (len(str(value)) - 1) for value in values if value >= 100), default=1)


def _value(quantity: Quantity, region: Region) -> Decimal:
    """A quantity's value, without its sign and without a word such as "million"."""
    whole, _, decimals = (re.sub(r"\D", "", part) for part in quantity.digits.partition(region.point))
    return Decimal(f"0{whole}.{decimals}")
