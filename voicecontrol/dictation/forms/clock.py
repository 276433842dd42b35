"""Writes clock times in languages that name the hour's unit, as in "vierzehn Uhr dreißig" and "huit heures dix"."""

import re
from typing import NamedTuple

from voicecontrol.dictation.forms.numbers import is_number, is_plural, is_quantity, number_at, row_at
from voicecontrol.dictation.forms.table import Clock
from voicecontrol.dictation.forms.tokens import Form, FormTokens

_HOUR, _NOON, _MIDNIGHT = 60, 12, 24


class _Count(NamedTuple):
    """A number of hours or minutes that was read from the words up to index `end`."""

    value: int
    end: int


def time_with_unit(tokens: FormTokens, at: int) -> Form | None:
    """The written form of a time that begins here, in a language whose table has `clock.units`."""
    clock = tokens.table.clock
    if not clock.units:
        return None
    if clock.compact and (found := re.fullmatch(clock.compact, tokens.key(at))):
        return Form(_written(int(found[1]), found[2] or "", clock), at + 1)
    if not (time := _hour_first(tokens, at) or _minutes_first(tokens, at)):
        return None
    (hour, minutes), end = divmod(time.value, _HOUR), time.end
    # In a range, the words for the afternoon belong to both ends, so they stay.
    is_in_range = _follows_time(tokens, at) or (
        tokens.before(at) in tokens.table.numbers.links and is_number(tokens, at - 2)
    )
    if 0 < hour < _NOON and not is_in_range and (after := tokens.goes_on_with(end, clock.afternoons)):
        hour, end = hour + _NOON, after
    return Form(_written(hour, f"{minutes:02}" if minutes else "", clock), end)


def _written(hour: int, minutes: str, clock: Clock) -> str:
    return (clock.with_minutes if minutes else clock.whole).format(hour=hour, minutes=minutes)


def _follows_time(tokens: FormTokens, at: int) -> bool:
    """Whether a link joins this time to one before, as in "de deux heures à quatre heures"."""
    clock = tokens.table.clock
    hours = {*clock.units, clock.whole.split()[-1].lower()}
    return tokens.before(at) in tokens.table.numbers.links and tokens.key(at - 2) in hours


def _hour_first(tokens: FormTokens, at: int) -> _Count | None:
    """The minutes since midnight, for "acht Uhr zehn", "huit heures et quart" or "midi moins cinq"."""
    clock, hour = tokens.table.clock, _hour_at(tokens, at)
    if not hour:
        return None
    is_named = tokens.key(at) in clock.named_hours
    if minutes := _minutes_at(tokens, hour.end):
        return (
            _shifted(hour.value, minutes.value, minutes.end)
            if is_named
            else _Count(hour.value * _HOUR + minutes.value, minutes.end)
        )
    if offset := _offset_at(tokens, hour.end):
        time = _shifted(hour.value, offset.value, offset.end)
        return time if _is_time_of_day(tokens, at, offset.end) else None
    if tokens.joined(hour.end) in clock.after_hour:
        return None
    may_be_duration = tokens.key(hour.end - 1) in tokens.table.numbers.counted
    is_article = may_be_duration and tokens.key(at) in clock.ones and not _ends_time(tokens, hour.end)
    if is_named or is_article or (may_be_duration and not _is_time_of_day(tokens, at, hour.end)):
        return None
    return _Count(hour.value * _HOUR, hour.end)


def _minutes_first(tokens: FormTokens, at: int) -> _Count | None:
    """The minutes since midnight, for "halb drei", "Viertel nach acht" or "fünf vor halb drei"."""
    clock, offset, start = tokens.table.clock, 0, at
    minutes = _part_at(tokens, at)
    if minutes and (sign := clock.before_hour.get(tokens.joined(minutes.end))) and tokens.joined(minutes.end + 1):
        offset, start = sign * minutes.value, minutes.end + 1
    if (half := clock.halves.get(tokens.key(start))) and tokens.joined(start + 1):
        offset, start = offset + half, start + 1
    row = row_at(tokens, start) if offset else []
    if len(row) != 1 or not 0 < row[0].value <= _NOON:
        return None
    has_unit = tokens.joined(row[0].end) in clock.units
    end = row[0].end + has_unit
    is_time = has_unit or (_is_time_of_day(tokens, at, end) and not _is_counted(tokens, end))
    return _shifted(row[0].value, offset, end) if is_time else None


def _shifted(hour: int, minutes: int, end: int) -> _Count | None:
    """The minutes since midnight of an hour plus an offset.

    It is None just before one o'clock, which may be 0:45 or 12:45.
    """
    return None if hour <= 1 and minutes < 0 else _Count((hour * _HOUR + minutes) % (_MIDNIGHT * _HOUR), end)


def _hour_at(tokens: FormTokens, at: int) -> _Count | None:
    """The hour that begins here: a number with its unit, or a name such as "midi"."""
    table, word = tokens.table, tokens.key(at)
    if word in table.clock.named_hours:
        return None if tokens.before(at) in table.determiners else _Count(table.clock.named_hours[word], at + 1)
    number = number_at(tokens, at)
    if (
        not number
        or number.value > _MIDNIGHT
        or len(number.digits) > 2
        or (tokens.before(at) and is_number(tokens, at - 1))
    ):
        return None
    is_article = number.end == at + 1 and word in table.numbers.articles - table.clock.ones  # "eine Uhr" is a clock
    has_unit = tokens.joined(number.end) in table.clock.units
    return _Count(number.value, number.end + 1) if has_unit and not is_article else None


def _minutes_at(tokens: FormTokens, at: int) -> _Count | None:
    """The minutes after an hour, unless the number may count what follows: "um acht Uhr zwanzig Gäste"."""
    row = [] if tokens.gap(at) else row_at(tokens, at)
    if len(row) == 2 and row[0].digits == "0" and len(row[1].digits) == 1:
        row = row[1:]
    if len(row) != 1 or not 0 < row[0].value < _HOUR or len(row[0].digits) > 2:
        return None
    is_sure = _ends_time(tokens, row[0].end) or (row[0].value >= 10 and not _is_counted(tokens, row[0].end))
    return _Count(row[0].value, row[0].end) if is_sure else None


def _offset_at(tokens: FormTokens, at: int) -> _Count | None:
    """The minutes that "et demie" or "moins dix" add to the hour before."""
    clock = tokens.table.clock
    if end := tokens.goes_on_with(at, clock.endings):
        return _Count(clock.endings[tokens.phrase(at, end)], end)
    sign = clock.after_hour.get(tokens.joined(at))
    minutes = _part_at(tokens, at + 1) if sign and tokens.joined(at + 1) else None
    return (
        _Count(sign * minutes.value, minutes.end) if sign and minutes and not _is_counted(tokens, minutes.end) else None
    )


def _part_at(tokens: FormTokens, at: int) -> _Count | None:
    """The minutes that begin here, said as a number under 30 or as a fraction such as "a quarter"."""
    if end := tokens.after_phrase(at, tokens.table.clock.parts):
        return _Count(tokens.table.clock.parts[tokens.phrase(at, end)], end)
    row = row_at(tokens, at)
    return _Count(row[0].value, row[0].end) if len(row) == 1 and 0 < row[0].value < _HOUR // 2 else None


def _ends_time(tokens: FormTokens, at: int) -> bool:
    clock = tokens.table.clock
    return tokens.ends_clause(at) or bool(tokens.goes_on_with(at, [*clock.sequels, *clock.afternoons]))


def _is_counted(tokens: FormTokens, at: int) -> bool:
    """Whether the word here may be a noun that the number before it counts."""
    is_noun = is_quantity(tokens, at) or is_plural(tokens, at) or tokens.is_name(at)
    return is_noun and not _ends_time(tokens, at) and not tokens.ends_noun_phrase(at)


def _is_time_of_day(tokens: FormTokens, start: int, end: int) -> bool:
    """Whether the words around show a time of day, and no duration or score."""
    clock, numbers = tokens.table.clock, tokens.table.numbers
    link = numbers.range_leads.get(tokens.before(start))
    begins_range = link == tokens.joined(end) and _hour_at(tokens, end + 1) is not None
    has_sequel = tokens.goes_on_with(end, [*clock.sequels, *clock.afternoons])
    is_led = tokens.follows(start, clock.leads) or _follows_time(tokens, start)
    return bool(is_led or has_sequel or begins_range or tokens.is_whole_phrase(start, end))
