"""Clock times."""

import re
from typing import NamedTuple

from voicecontrol.text.numbers import Number, digits_in, is_quantity, number_at, row_at
from voicecontrol.text.region import Region
from voicecontrol.text.tokens import Form, FormTokens

_MISWRITTEN = re.compile(r"([0-9]{1,2})([.-]?)([0-5][0-9])([ap]\.?m)?", re.IGNORECASE)


class _Clock(NamedTuple):
    hour: int
    minutes: str
    end: int

    def __str__(self) -> str:
        return f"{self.hour}:{self.minutes}" if self.minutes else str(self.hour)


def clock_time(tokens: FormTokens, at: int, _: Region) -> Form | None:
    if mended := _mended(tokens, at):
        return mended
    hour = number_at(tokens, at)
    if not hour or hour.value > 24 or len(hour.digits) > 2:
        return None
    if clock := _with_named_colon(tokens, hour):
        return _with_meridiem(tokens, clock) or Form(str(clock), clock.end)
    clock = _with_minutes(tokens, hour) or _Clock(hour.value, "", hour.end)
    if not clock.minutes:
        return _with_meridiem(tokens, clock) if hour.in_words else None
    return _with_meridiem(tokens, clock) or (Form(str(clock), clock.end) if _is_time(tokens, at, clock) else None)


def _mended(tokens: FormTokens, at: int) -> Form | None:
    """Mend a time that a model wrote as "2.30 PM" or "230 PM"."""
    found, times = _MISWRITTEN.fullmatch(tokens.written(at)), tokens.table.times
    if not found or int(found[1]) > 24 or (found[2] == "-" and int(found[3]) <= 12):  # "9-11 AM" is a range
        return None
    clock = _Clock(int(found[1]), found[3], at + 1)
    if found[4]:
        return Form(f"{clock}{found[4]}", clock.end) if 1 <= clock.hour <= 12 else None
    if form := _with_meridiem(tokens, clock):
        return form
    has_sequel = tokens.goes_on_with(clock.end, times.sequels)
    if found[2] == ".":
        is_likely = tokens.ends_noun_phrase(clock.end) or tokens.key(clock.end) in times.cues
        has_cue = has_sequel or times.sure_leads or (is_likely and tokens.is_near(at, clock.end, times.cues))
        is_time = has_cue and _is_time(tokens, at, clock)
    else:
        is_time = has_sequel and tokens.follows(at, times.leads) and clock.hour <= 12
    return Form(f"{found[1]}:{found[3]}", clock.end) if is_time else None


def _with_named_colon(tokens: FormTokens, hour: Number) -> _Clock | None:
    times = tokens.table.times
    after = tokens.after_phrase(hour.end, times.colons)
    if not after or {tokens.gap(hour.end), tokens.gap(after)} - {"", ","}:
        return None
    clock = _minutes_at(tokens, after, hour)
    if not clock or is_quantity(tokens, clock.end):
        return None
    is_time = tokens.follows(hour.start, times.leads) or tokens.ends_noun_phrase(clock.end)
    return clock if is_time or _with_meridiem(tokens, clock) else None


def _with_minutes(tokens: FormTokens, hour: Number) -> _Clock | None:
    times, at = tokens.table.times, hour.end
    if tokens.joined(at) in times.links and not tokens.gap(at + 1):
        if fraction := times.fractions.get(tokens.key(at + 1)):
            return _Clock(hour.value, str(fraction), at + 2)
        row = row_at(tokens, at + 1)
        return _Clock(hour.value, f"{row[0].value:02}", row[0].end) if len(row) == 1 and row[0].value < 60 else None
    return None if tokens.gap(at) else _minutes_at(tokens, at, hour)


def _minutes_at(tokens: FormTokens, at: int, hour: Number) -> _Clock | None:
    row = row_at(tokens, at)
    minutes = digits_in(row)
    if re.fullmatch("[0-5][0-9]", minutes) and (len(row) == 1 or minutes[0] == "0"):
        return _Clock(hour.value, minutes, row[-1].end)
    return None


def _with_meridiem(tokens: FormTokens, clock: _Clock) -> Form | None:
    """AM or PM stays as the model wrote it, but for a space between its letters."""
    end = tokens.goes_on_with(clock.end, tokens.table.times.meridiems)
    if not end or not 1 <= clock.hour <= 12 or (tokens.key(clock.end), tokens.joined(end)) == ("am", "i"):
        return None
    return Form(f"{clock} {''.join(map(tokens.written, range(clock.end, end)))}", end)


def _is_time(tokens: FormTokens, at: int, clock: _Clock) -> bool:
    times = tokens.table.times
    if tokens.goes_on_with(clock.end, times.sequels):
        return True
    may_be_year = tokens.before(at) in tokens.table.dates.year_leads  # "by nineteen thirty"
    if not times.sure_leads and (is_quantity(tokens, clock.end) or (clock.hour > 12 and may_be_year)):
        return False
    has_cue = tokens.is_near(at, clock.end, times.cues)
    return tokens.follows(at, times.leads) or (has_cue and tokens.follows(at, times.weak_leads))
