"""Goes through the words that were heard, and gives each run of them to the first rule that has a form for it.

A form changes how a value is written, and never the value. Words that have two readings stay as they were heard.
"""

import re
from bisect import bisect_right
from collections.abc import Iterator, Sequence
from itertools import accumulate
from typing import NamedTuple

from voicecontrol.dictation.forms import codes, dates
from voicecontrol.dictation.forms.addresses import address
from voicecontrol.dictation.forms.amounts import amount, counted_size, price_with_cents
from voicecontrol.dictation.forms.fillers import without_fillers
from voicecontrol.dictation.forms.numbers import number_tokens, row_at
from voicecontrol.dictation.forms.ranges import amount_range, loose_range, price_across_comma, range_from_fraction
from voicecontrol.dictation.forms.region import Region, region_of
from voicecontrol.dictation.forms.table import FormsTable, table_for
from voicecontrol.dictation.forms.times import clock_time
from voicecontrol.dictation.forms.titles import title
from voicecontrol.dictation.forms.tokens import Form, FormTokens

# Those that need the most evidence come first.
_RULES = (
    address,
    dates.date,
    codes.postcode,
    codes.phone_number,
    counted_size,
    codes.house_number,
    codes.labelled_number,
    clock_time,
    dates.year,
    dates.day_alone,
    codes.digit_string,
    codes.lettered_number,
    price_with_cents,
    price_across_comma,
    range_from_fraction,
    amount_range,
    loose_range,
    amount,
    title,
)


class Replacement(NamedTuple):
    """What is written for the words from `start` up to `end`, with their outer marks. It is empty for a filler."""

    start: int
    end: int
    text: str


def replacements(
    words: Sequence[str], language: str, *, forms: bool = True, keep_fillers: bool = False
) -> list[Replacement]:
    """The runs of words that are not written as they were heard, in order. Each word comes with its marks."""
    if not (table := table_for(language)):
        return []
    runs, earlier = [Replacement(at, at + 1, word) for at, word in enumerate(words)], None
    while runs != earlier:  # One form can bring another within a rule's reach, and the result must not change again.
        earlier = runs
        if not keep_fillers:
            texts = without_fillers([run.text for run in runs], table)
            runs = [run._replace(text=text) for run, text in zip(runs, texts, strict=True)]
        if forms:
            runs = _with_forms(runs, table, region_of(language))
    return [run for run in runs if run.text != " ".join(words[run.start : run.end])]


def written_form(text: str, language: str, *, forms: bool = True, keep_fillers: bool = False) -> str:
    """The text with its numbers, dates, times and addresses as people write them, and without its fillers.

    `language` may have a region, as `en_GB` does, which decides the order of a date and the separators. Words that
    could mean something else stay as they are, and so does all text in a language other than English and Spanish.
    """

    def rewritten(stretch: re.Match[str]) -> str:
        words = stretch[0].split(" ")
        for start, end, form in reversed(replacements(words, language, forms=forms, keep_fillers=keep_fillers)):
            words[start:end] = [form] if form else []
        return " ".join(words)

    return re.sub(r"\S(?:.*\S)?", rewritten, text)


def _with_forms(runs: list[Replacement], table: FormsTable, region: Region) -> list[Replacement]:
    """The runs that a form covers become one."""
    pieces = [run.text and run.text + " " for run in runs]
    text, starts, runs = "".join(pieces), list(accumulate(map(len, pieces), initial=0)), list(runs)
    for start, end, form in reversed(list(_forms_in(number_tokens(text, table), region))):
        first, last = bisect_right(starts, start) - 1, bisect_right(starts, end - 1) - 1
        written = text[starts[first] : start] + form + runs[last].text[end - starts[last] :]
        runs[first : last + 1] = [Replacement(runs[first].start, runs[last].end, written)]
    return runs


def _forms_in(tokens: FormTokens, region: Region) -> Iterator[tuple[int, int, str]]:
    """Each form that changes the text, with the places of its first character and its end."""
    at = 0
    while at < len(tokens):
        form = _form_at(tokens, at, region)
        if form and form != tokens.as_heard(at, form.end):
            yield tokens.all[at].start, tokens.all[form.end - 1].end, form.text
        at = form.end if form else _after_words_left(tokens, at)


def _form_at(tokens: FormTokens, at: int, region: Region) -> Form | None:
    if tokens.key(at - 1) in tokens.table.escapes or tokens.is_hyphenated(at):
        return None
    forms = (rule(tokens, at, region) for rule in _RULES)
    return next((form for form in forms if form and not tokens.is_hyphenated(form.end)), None)


def _after_words_left(tokens: FormTokens, at: int) -> int:
    """Numbers in words that have no form together stay together: no part of "nine ninety nine" gets digits."""
    numbers, row = tokens.table.numbers, row_at(tokens, at)
    if not row or (tokens.key(at) in numbers.zeros or tokens.key(at) in numbers.repeats):
        return at + 1
    return row[-1].end if row[0].in_words else at + 1
