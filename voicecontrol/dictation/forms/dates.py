"""Writes spoken dates, years and decades in their usual form."""

import re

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
    speaks_of_amounts,
)
from voicecontrol.dictation.forms.region import Region
from voicecontrol.dictation.forms.tokens import Form, FormTokens

_YEARS = range(1000, 2101)
_PLAIN_YEARS = range(1900, 2100)  # Two numbers that make one of these are a year on less evidence.
_PRICE_ENDINGS = (95, 99)
_LAST_ADVERB = 2  # "First" and "second" often say in what order something is done.


def date(tokens: FormTokens, at: int, region: Region) -> Form | None:
    """The rule for a day of a month, with any year, which is written in the region's order."""
    found = _month_then_day(tokens, at) or _day_then_month(tokens, at)
    if not found:
        return None
    dates, (day, month, end) = tokens.table.dates, found
    day_first = region.day_first or not dates.month_first
    year = _year_after(tokens, end) if dates.month_first else None
    # Digits are well written as they are, except that a model puts the month first in every region.
    is_misordered = year and day_first and _month_at(tokens, at)
    if not (day.in_words or (year and year.in_words) or is_misordered):
        return None
    text = (dates.day_first if day_first else dates.month_first).format(
        day=dates.first_day if day.value == 1 else day.value, month=month
    )
    return Form(f"{text}{' ' if day_first else ', '}{year.digits}", year.end) if year else Form(text, end)


def _month_at(tokens: FormTokens, at: int) -> str:
    return next((month for month in tokens.table.dates.months if month.lower() == tokens.key(at)), "")


def _month_then_day(tokens: FormTokens, at: int) -> tuple[Number, str, int] | None:
    dates, month = tokens.table.dates, _month_at(tokens, at)
    if not month or not dates.month_first or tokens.gap(at + 1):
        return None
    may_be_whole = tokens.before(at) in dates.whole_month_leads
    start = at + 1 + (tokens.key(at + 1) == dates.article and not tokens.gap(at + 2))
    has_lead = tokens.key(at - 1) in dates.leads
    if may_be_whole and not has_lead:  # "in May first prize went to us"
        return None
    if day := _ordinal_day(tokens, start):  # In "by June the first guests came", it is an adjective.
        is_adjective = (may_be_whole or start > at + 1) and not tokens.ends_noun_phrase(day.end)
        is_date = not (is_adjective or _is_everyday_word(tokens, at, day)) or bool(_year_after(tokens, day.end))
    elif start == at + 1 and (day := _cardinal_day(tokens, start)):
        is_last = tokens.gap(day.end) or tokens.goes_on_with(
            day.end, tokens.table.times.leads
        )  # not "by June ten had left"
        is_date = bool(_year_after(tokens, day.end) or (has_lead and is_last))
    return (day, month, day.end) if day and is_date else None


def _is_everyday_word(tokens: FormTokens, at: int, day: Number) -> bool:
    """Whether the month may be a verb or a person, as in "you have to march first" and "ask April first"."""
    dates, lead = tokens.table.dates, tokens.key(at - 1)
    if tokens.key(at) not in dates.everyday_months or tokens.is_whole_phrase(at, day.end):
        return False
    has_lead = lead in dates.leads and lead not in dates.verb_leads
    if tokens.written(at).islower() and at > 0:
        return not (has_lead and tokens.ends_noun_phrase(day.end))
    return day.value <= _LAST_ADVERB and not has_lead


def _day_then_month(tokens: FormTokens, at: int) -> tuple[Number, str, int] | None:
    dates = tokens.table.dates
    start = at + (tokens.key(at) == dates.article and not tokens.gap(at + 1))
    ordinal = _ordinal_day(tokens, start)
    if not (day := ordinal or _cardinal_day(tokens, start)) or tokens.is_name(start):  # "the Fourth of July"
        return None
    has_link = bool(dates.link) and tokens.joined(day.end) == dates.link
    end = day.end + has_link + 1
    if tokens.gap(end - 1) or not (month := _month_at(tokens, end - 1)):
        return None
    has_surname = tokens.is_name(end) and not tokens.ends_noun_phrase(end)
    if month.lower() in dates.everyday_months and tokens.is_name(end - 1) and (has_surname or month.islower()):
        return None  # "the first of August Wilson's plays", "uno de Julio y otro de Ana"
    if dates.cardinal_days:
        is_date = has_link == bool(dates.link) and (not ordinal or day.value == 1)
    elif not dates.link:
        is_date = bool(ordinal)
    else:
        has_lead = start > at or tokens.key(at - 1) in dates.leads or tokens.opens_sentence(at)
        is_date = bool(_year_after(tokens, end) or (ordinal and has_link and has_lead))
    return (day, month, end) if is_date else None


def _ordinal_day(tokens: FormTokens, at: int) -> Number | None:
    if not (ordinal := ordinal_at(tokens, at)):
        return None
    day = Number(re.sub(r"\D", "", ordinal.text), at, ordinal.end, in_words=tokens.key(at).isalpha())
    return day if 1 <= day.value <= 31 else None


def _cardinal_day(tokens: FormTokens, at: int) -> Number | None:
    day = number_at(tokens, at)
    is_day = day and 1 <= day.value <= 31 and tokens.key(at) not in tokens.table.numbers.articles
    return day if is_day else None


def _year_after(tokens: FormTokens, at: int) -> Number | None:
    """The year that follows a day, or None if the number may be a time or may begin a clause.

    It begins one in "on March third, fifteen hundred soldiers left".
    """
    found = _year_at(tokens, at) if tokens.gap(at) in ("", ",") else None
    if not found or row_at(tokens, at)[0].end < found.end:
        return None if found and _may_be_two_numbers(found) else found
    may_count = found.value % 100 == 0 and not tokens.ends_noun_phrase(found.end)
    return None if may_count or (tokens.gap(at) and is_plural(tokens, found.end)) else found


def _may_be_two_numbers(year: Number) -> bool:
    """Whether a year is as likely to be a time or a rough count, as "ten thirty" and "fifteen twenty" are."""
    century, rest = divmod(year.value, 100)
    return (century <= 12 and rest < 60) or (century, rest) == (15, 20)


def _year_at(tokens: FormTokens, at: int) -> Number | None:
    """The year that begins here: "1984", "two thousand and five", "nineteen eighty four" or "nineteen oh five"."""
    row = row_at(tokens, at)
    parts = next((row[:length] for length in (1, 2, 3) if len(digits_in(row[:length])) == 4), [])
    if not parts or tokens.key(at) in tokens.table.numbers.multipliers:
        return None
    if [len(part.digits) for part in parts[1:]] not in ([], [2], [1, 1]):
        return None
    found = Number(digits_in(parts), at, parts[-1].end, any(part.in_words for part in parts))
    is_year = found.value in _YEARS and (len(parts) < 3 or parts[1].digits == "0")
    return found if is_year and not is_quantity(tokens, found.end) else None


def year(tokens: FormTokens, at: int, _: Region) -> Form | None:
    """The rule for a year or a decade that is not part of a date."""
    dates, numbers, before = tokens.table.dates, tokens.table.numbers, tokens.before(at)
    has_lead = before in dates.year_leads or bool(before and _month_at(tokens, at - 1))
    has_weak_lead = not before or before in dates.weak_year_leads or before == dates.article
    century = cardinal_at(tokens, at)
    if century and 10 < century.value <= 20 and (decade := dates.decades.get(tokens.joined(century.end))) is not None:
        is_decade = has_lead or has_weak_lead or before in tokens.table.determiners
        return Form(f"{century.value}{decade:02}s", century.end + 1) if is_decade else None
    if century and has_lead and dates.year_leads and _may_hide_year(tokens, century):
        return tokens.as_heard(at, century.end)
    if not dates.year_leads or not (found := _year_at(tokens, at)) or not found.in_words:
        return None
    is_linked = tokens.joined(found.end) in numbers.links and is_number(tokens, found.end + 1)
    later = _year_at(tokens, found.end + 1) if is_linked else None
    begins_period = later is not None and later.value > found.value and later.value in _PLAIN_YEARS
    if century and century.end == found.end:  # This is one number, which may as well count something.
        is_last, is_led = tokens.ends_noun_phrase(found.end), has_lead or before in dates.weak_year_leads
        is_likely = (is_led or is_last) if 2000 < found.value < 2100 else (is_led and is_last)
        begins_range = is_linked and not (has_lead or begins_period)  # "from two thousand to five thousand dollars"
        is_year = is_likely and found.value in _PLAIN_YEARS and not begins_range
    elif any(tokens.key(each).isdigit() for each in range(at, found.end)) or row_at(tokens, at)[-1].end > found.end:
        is_year = False
    else:
        follows_year = before in numbers.links and bool(_year_at(tokens, at - 2))
        price_leads = {*numbers.range_leads, *numbers.range_links, *numbers.hedges}
        may_be_price = found.value % 100 in _PRICE_ENDINGS and before in price_leads and not begins_period
        is_likely = has_weak_lead and found.value in _PLAIN_YEARS and not speaks_of_amounts(tokens, at, found.end)
        is_year = (has_lead and not _may_be_two_numbers(found)) or follows_year or (is_likely and not may_be_price)
    return Form(found.digits, found.end) if is_year else None


def _may_hide_year(tokens: FormTokens, number: Number) -> bool:
    """Whether a number may really be a year and a count ("in two thousand five people died"), or a day and a year."""
    if _month_at(tokens, number.start - 1) and number.value // 1000 in (22, 32):  # "June twenty two thousand nine"
        return True
    return 2000 < number.value < 2100 and is_quantity(tokens, number.end)


def day_alone(tokens: FormTokens, at: int, _: Region) -> Form | None:
    """The rule for a day with no month, as in "on the twenty first". An ordinal up to ten is more often a rank."""
    dates = tokens.table.dates
    if not dates.article or tokens.before(at) != dates.article or tokens.key(at - 2) not in dates.leads:
        return None
    day, ordinal = _ordinal_day(tokens, at), ordinal_at(tokens, at)
    return ordinal if day and day.value > 10 and tokens.ends_noun_phrase(day.end) else None
