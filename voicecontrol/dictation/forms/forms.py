"""Runs inverse text normalisation over a phrase, giving each run of words to the first rule that can rewrite it.

A form changes how a value is written, and never the value. Words that have two readings stay as they were heard.
"""

from collections.abc import Iterator

from voicecontrol.dictation.forms import codes, dates
from voicecontrol.dictation.forms.addresses import address
from voicecontrol.dictation.forms.amounts import amount, counted_size, price_with_cents
from voicecontrol.dictation.forms.numbers import number_tokens, row_at
from voicecontrol.dictation.forms.ranges import amount_range, loose_range, price_across_comma, range_from_words
from voicecontrol.dictation.forms.region import Region, region_of
from voicecontrol.dictation.forms.table import table_for
from voicecontrol.dictation.forms.times import clock_time
from voicecontrol.dictation.forms.titles import title
from voicecontrol.dictation.forms.tokens import Form, FormTokens
from voicecontrol.dictation.place import Place, Style
from voicecontrol.dictation.tokens import Token, replaced, text_of

# The rules that need the most evidence come first. Each returns the form that begins at an index, or None.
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
    range_from_words,
    amount_range,
    loose_range,
    amount,
    title,
)


def with_forms(tokens: list[Token], place: Place, style: Style) -> list[Token]:
    """The pass of inverse text normalisation. The tokens that a form covers share what was heard for them."""
    table = table_for(place.language)
    if not table or not style.options.written_forms or "literal" in style.waiting:
        return tokens
    earlier = None
    while (text := text_of(tokens)) != earlier:  # one form can bring another within a rule's reach
        forms = _forms_in(number_tokens(text + " ", table), region_of(place.language))
        earlier, tokens = text, replaced(tokens, forms, place.language)
    return tokens


def has_written_form(text: str, language: str) -> bool:
    """Whether inverse text normalisation would change the text."""
    table = table_for(language)
    return bool(table and any(_forms_in(number_tokens(text, table), region_of(language))))


def _forms_in(tokens: FormTokens, region: Region) -> Iterator[tuple[int, int, str]]:
    """Yield each form that changes the text, as its start and end in characters and its new text."""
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
    """The index at which to go on when no rule applies here.

    A run of number words is skipped whole, so that no part of "nine ninety nine" gets digits.
    """
    numbers, row = tokens.table.numbers, row_at(tokens, at)
    if not row or (tokens.key(at) in numbers.zeros or tokens.key(at) in numbers.repeats):
        return at + 1
    return row[-1].end if row[0].in_words else at + 1
