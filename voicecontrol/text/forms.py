"""Goes through a text, and gives each stretch of words to the first rule that has a form for it."""

from voicecontrol.text import codes, dates
from voicecontrol.text.addresses import address
from voicecontrol.text.amounts import amount, price_with_cents
from voicecontrol.text.fillers import without_fillers
from voicecontrol.text.numbers import number_tokens, row_at
from voicecontrol.text.region import Region, region_of
from voicecontrol.text.table import table_for
from voicecontrol.text.times import clock_time
from voicecontrol.text.titles import title
from voicecontrol.text.tokens import Form, FormTokens

# Those that need the most evidence come first.
_RULES = (
    address,
    dates.date,
    codes.postcode,
    codes.phone_number,
    codes.house_number,
    codes.labelled_number,
    clock_time,
    dates.year,
    dates.day_alone,
    codes.digit_string,
    price_with_cents,
    amount,
    title,
)


def written_form(text: str, language: str, *, forms: bool = True, keep_fillers: bool = False) -> str:
    """The text with its numbers, dates, times and addresses as people write them, and without its fillers.

    `language` may have a region, as `en_GB` does, which decides the order of a date and the separators. Words that
    could mean something else stay as they are, and so does all text in a language other than English and Spanish.
    """
    if not (table := table_for(language)):
        return text
    heard = None
    while text != heard:  # one form can bring another within a rule's reach, and the result must not change again
        heard = text
        text = text if keep_fillers else without_fillers(text, table)
        text = _rewritten(number_tokens(text, table), region_of(language)) if forms else text
    return text


def _rewritten(tokens: FormTokens, region: Region) -> str:
    parts, done, at = [], 0, 0
    while at < len(tokens):
        if form := _form_at(tokens, at, region):
            parts += [tokens.text[done : tokens.all[at].start], form.text]
            done, at = tokens.all[form.end - 1].end, form.end
        else:
            at = _after_words_left(tokens, at)
    return "".join([*parts, tokens.text[done:]])


def _form_at(tokens: FormTokens, at: int, region: Region) -> Form | None:
    if tokens.key(at - 1) in tokens.table.escapes or tokens.is_hyphenated(at):
        return None
    forms = (rule(tokens, at, region) for rule in _RULES)
    return next((form for form in forms if form and not tokens.is_hyphenated(form.end)), None)


def _after_words_left(tokens: FormTokens, at: int) -> int:
    """Numbers in words that have no form together stay together: no part of "nine ninety nine" gets digits."""
    numbers, row = tokens.table.numbers, row_at(tokens, at)
    if not row or not row[0].in_words or (tokens.key(at) in numbers.zeros or tokens.key(at) in numbers.repeats):
        return at + 1
    return row[-1].end
