"""Loads the word lists for inverse text normalisation from a language's `forms.toml`.

The English file explains each list.
"""

import functools
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from importlib import resources
from typing import Any, TypeVar, get_type_hints

from voicecontrol.dictation.wording import language_and_region

Words = frozenset[str]
Phrases = Sequence[str]
T = TypeVar("T")


@dataclass(frozen=True)
class Numbers:
    not_numbers: str
    ordinals: str
    synonyms: Mapping[str, str]
    joiner: str
    joins_after: Sequence[int]
    needs_joiner: bool
    articles: Words
    multipliers: Words
    large: Words
    zeros: Words
    repeats: Mapping[str, int]
    points: Words
    leading_points: Words
    idioms: Phrases
    minus: Words
    before_minus: Words
    not_before_minus: Words
    degrees: Words
    links: Words
    range_links: Words
    hedges: Words
    range_leads: Mapping[str, str]
    fractions: Phrases
    measures: Words
    counted: Words
    sizes: Words
    measure_cues: Words
    ungrouped_digits: int
    rounds: Words
    scales: Mapping[str, float] = field(default_factory=dict)
    joins_before: Sequence[int] = ()
    ones: Words = frozenset()
    particles: Words = frozenset()
    label_points: Words = frozenset()


@dataclass(frozen=True)
class Currency:
    sign: str
    names: Words
    regions: Words = frozenset()
    weight: bool = False


@dataclass(frozen=True)
class Amounts:
    percent: Phrases
    signs: Words
    before_cents: Words
    cents: Words
    money_cues: Words
    money_sequels: Words
    before_goods: Words
    part_of: str
    currencies: Sequence[Currency]
    after_price: Words = frozenset()


@dataclass(frozen=True)
class Dates:
    months: Words
    everyday_months: Words
    verb_leads: Words
    leads: Words
    whole_month_leads: Words
    article: str
    link: str
    cardinal_days: bool
    day_first: str
    month_first: str
    year_leads: Words
    weak_year_leads: Words
    decades: Mapping[str, int]
    first_day: str = "1"


@dataclass(frozen=True)
class Times:
    meridiems: Phrases = ()
    not_meridiems: Phrases = ()
    hour_words: Phrases = ()
    leads: Phrases = ()
    weak_leads: Phrases = ()
    sequels: Phrases = ()
    cues: Words = frozenset()
    sure_leads: Phrases = ()
    colons: Phrases = ()
    links: Words = frozenset()
    fractions: Mapping[str, int] = field(default_factory=dict)


@dataclass(frozen=True)
class Clock:
    units: Words = frozenset()
    whole: str = ""
    with_minutes: str = ""
    compact: str = ""
    ones: Words = frozenset()
    named_hours: Mapping[str, int] = field(default_factory=dict)
    leads: Phrases = ()
    sequels: Phrases = ()
    afternoons: Phrases = ()
    before_hour: Mapping[str, int] = field(default_factory=dict)
    after_hour: Mapping[str, int] = field(default_factory=dict)
    parts: Mapping[str, int] = field(default_factory=dict)
    halves: Mapping[str, int] = field(default_factory=dict)
    endings: Mapping[str, int] = field(default_factory=dict)


@dataclass(frozen=True)
class Codes:
    labels: Words
    weak_labels: Words
    links: Words
    phone_cues: Words
    other_cues: Words
    plus: str
    lettered: bool
    streets: Words
    leading_streets: Words = frozenset()


@dataclass(frozen=True)
class Addresses:
    at: Phrases
    at_signs: Phrases
    dots: Phrases
    slashes: Phrases
    joiners: Mapping[str, str]
    schemes: Phrases
    webs: Phrases
    domains: Words
    everyday_domains: Words
    leads: Words
    cues: Words
    not_mailboxes: Words
    mail_hosts: Words
    site_leads: Words


@dataclass(frozen=True, eq=False)
class FormsTable:
    language: str
    fillers: Words
    interjections: Words
    filler_sequels: Words
    escapes: Words
    determiners: Words
    function_words: Words
    plurals: str
    titles: Mapping[str, str]
    numbers: Numbers
    amounts: Amounts
    dates: Dates
    codes: Codes
    addresses: Addresses
    times: Times = Times()
    clock: Clock = Clock()

    def is_function_word(self, word: str) -> bool:
        return word in self.function_words or word in self.determiners


def table_for(code: str) -> FormsTable | None:
    """A language's table, or None if it has no file."""
    return _load(language_and_region(code)[0])


@functools.cache
def _load(language: str) -> FormsTable | None:
    import tomllib

    for folder in (resources.files("voicecontrol.dictation") / "languages").iterdir():
        if folder.name == language and (file := folder / "forms.toml").is_file():
            return _record(FormsTable, {"language": language, **tomllib.loads(file.read_text("utf-8"))})
    return None


def _record(kind: type[T], values: Mapping[str, Any]) -> T:
    """Build a dataclass from a TOML table, converting each value to the type of its field."""
    types = get_type_hints(kind)
    return kind(**{key: _field(types[key], value) for key, value in values.items()})


def _field(kind: Any, value: Any) -> Any:
    if kind == Words:
        return frozenset(value.split())
    if kind == Sequence[Currency]:
        return [_record(Currency, each) for each in value]
    return _record(kind, value) if isinstance(kind, type) and isinstance(value, dict) else value
