"""Writes spoken clock times, such as "three thirty p m", in digits."""

import re
from typing import NamedTuple

from voicecontrol.dictation.forms.clock import time_with_unit
from voicecontrol.dictation.forms.numbers import (
    Number,
    digits_in,
    is_plural,
    is_quantity,
    number_at,
    row_at,
    speaks_of_amounts,
)
from voicecontrol.dictation.forms.region import Region
from voicecontrol.dictation.forms.tokens import Form, FormTokens

_MISWRITTEN = re.compile(r"([0-9]{1,2})([.-]?)([0-5][0-9])([ap]\.?m)?", re.IGNORECASE)
_WRITTEN = re.compile(r"[0-9]{1,2}:[0-5][0-9]")


class _Clock(NamedTuple):
    hour: int
    minutes: str
    end: int

    def __str__(self) -> str:
        return f"{self.hour}:{self.minutes}" if self.minutes else str(self.hour)


def clock_time(tokens: FormTokens, at: int, _: Region) -> Form | None:
    """The rule for a time of day, in any language."""
    if form := time_with_unit(tokens, at) or _from_miswritten(tokens, at):
        return form
    hour = number_at(tokens, at)
    if not hour or hour.value > 24 or len(hour.digits) > 2:
        return None
    if clock := _with_named_colon(tokens, hour):
        return _with_meridiem(tokens, clock) or Form(str(clock), clock.end)
    clock = _with_minutes(tokens, hour) or _Clock(hour.value, "", hour.end)
    if not clock.minutes:
        return _with_meridiem(tokens, clock) if hour.in_words else None
    in_words = not any(tokens.key(each).isdigit() for each in range(at, clock.end))
    is_time = in_words and _is_time(tokens, at, clock)
    return _with_meridiem(tokens, clock) or (Form(str(clock), clock.end) if is_time else None)


def _from_miswritten(tokens: FormTokens, at: int) -> Form | None:
    """The proper form of a time that a model wrote as "2.30 PM" or "230 PM"."""
    found, times = _MISWRITTEN.fullmatch(tokens.written(at)), tokens.table.times
    if not found or int(found[1]) > 24 or (found[2] == "-" and int(found[3]) <= 12):  # "9-11 AM" is a range
        return None
    clock = _Clock(int(found[1]), found[3], at + 1)
    if found[4]:
        return Form(f"{clock}{found[4]}", clock.end) if 1 <= clock.hour <= 12 else None
    is_named = 1 <= clock.hour <= 12 and tokens.goes_on_with(clock.end, times.hour_words)
    return Form(str(clock), clock.end) if is_named else _with_meridiem(tokens, clock)


def _with_named_colon(tokens: FormTokens, hour: Number) -> _Clock | None:
    times = tokens.table.times
    after = tokens.after_phrase(hour.end, times.colons)
    if not after or {tokens.gap(hour.end), tokens.gap(after)} - {"", ","}:
        return None
    clock = _minutes_at(tokens, after, hour)
    if not clock or is_quantity(tokens, clock.end):
        return None
    is_time = tokens.follows(hour.start, [*times.sure_leads, *times.leads]) or tokens.ends_noun_phrase(clock.end)
    return clock if is_time or _with_meridiem(tokens, clock) else None


def _with_minutes(tokens: FormTokens, hour: Number) -> _Clock | None:
    times, at = tokens.table.times, hour.end
    if tokens.joined(at) in times.links and not tokens.gap(at + 1):
        if fraction := times.fractions.get(tokens.key(at + 1)):
            return _Clock(hour.value, str(fraction), at + 2)
        row = row_at(tokens, at + 1)
        if len(row) != 1 or row[0].value >= 60 or _begins_range(tokens, hour):
            return None
        end = row[0].end  # In "a las ocho y tres de ellos se fueron", the second number begins a clause.
        is_last = tokens.gap(end) or tokens.goes_on_with(end, [*times.sequels, *times.meridiems])
        return _Clock(hour.value, f"{row[0].value:02}", end) if is_last else None
    return None if tokens.gap(at) else _minutes_at(tokens, at, hour)


def _begins_range(tokens: FormTokens, hour: Number) -> bool:
    """Whether the hour is the start of a range, so that no minutes follow it: "entre las tres y cinco"."""
    leads = tokens.table.numbers.range_leads
    return any(leads.get(tokens.key(hour.start - back)) == tokens.key(hour.end) for back in (1, 2))


def _minutes_at(tokens: FormTokens, at: int, hour: Number) -> _Clock | None:
    row = row_at(tokens, at)
    minutes = digits_in(row)
    if re.fullmatch("[0-5][0-9]", minutes) and (len(row) == 1 or minutes[0] == "0"):
        return _Clock(hour.value, minutes, row[-1].end)
    return None


def _with_meridiem(tokens: FormTokens, clock: _Clock) -> Form | None:
    """The time with the AM or PM that follows it, or None. That stays as the model wrote it, less any inner space."""
    times = tokens.table.times
    end = tokens.goes_on_with(clock.end, times.meridiems)
    if not end or not 1 <= clock.hour <= 12 or tokens.after_phrase(clock.end, times.not_meridiems):
        return None
    return Form(f"{clock} {''.join(map(tokens.written, range(clock.end, end)))}", end)


def _is_time(tokens: FormTokens, at: int, clock: _Clock) -> bool:
    """Whether the words around show that two numbers in words are a time, and no price, reading, score or year."""
    times, dates = tokens.table.times, tokens.table.dates
    has_sequel = tokens.goes_on_with(clock.end, times.sequels)
    may_be_year = clock.hour > 12 and tokens.before(at) in dates.year_leads | dates.weak_year_leads
    if may_be_year or is_quantity(tokens, clock.end) or is_plural(tokens, clock.end):
        return False
    if tokens.joined(clock.end) in tokens.table.numbers.articles and not has_sequel:  # "twelve fifty a head"
        return False
    follows_time = tokens.before(at) in tokens.table.numbers.range_links | {tokens.table.numbers.joiner}
    if tokens.follows(at, times.sure_leads) or (follows_time and _WRITTEN.fullmatch(tokens.before(at - 1))):
        return True
    has_cue = tokens.is_near(at, clock.end, times.cues)
    if tokens.follows(at, times.leads):
        has_cue = has_cue or bool(has_sequel) or tokens.is_whole_phrase(at - 1, clock.end)
    elif not tokens.follows(at, times.weak_leads):
        return False
    return has_cue and not speaks_of_amounts(tokens, at, clock.end)
