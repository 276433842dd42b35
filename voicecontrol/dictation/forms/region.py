"""How a region writes numbers and dates, from the Unicode CLDR."""

import functools
import re
from typing import TYPE_CHECKING

from voicecontrol.dictation.wording import language_and_region

if TYPE_CHECKING:
    from babel import Locale

# In a pattern, # is any digit and N is one from 2 to 9.
_NORTH_AMERICAN = ("N##-####", "N##-###-####", "1-N##-###-####")
_PHONE_PATTERNS = {
    "US": _NORTH_AMERICAN,
    "CA": _NORTH_AMERICAN,
    "PR": _NORTH_AMERICAN,
    "ES": ("### ### ###",),
    "FR": ("0# ## ## ## ##",),
    "MX": ("### ### ####",),
}


class Region:
    """A region's conventions for writing numbers, prices, dates and phone numbers."""

    def __init__(self, code: str, locale: "Locale") -> None:
        self.code, self._locale = code, locale

    def phone_number(self, digits: str) -> str:
        """The digits in the groups of the region's phone numbers; empty if they cannot be one."""
        for pattern in _PHONE_PATTERNS.get(self.code, ()):
            if re.fullmatch(re.sub("[- ]", "", pattern).replace("N", "[2-9]").replace("#", "."), digits):
                return re.sub("[^- ]", "{}", pattern).format(*digits)
        return ""

    @property
    def point(self) -> str:
        """The decimal separator."""
        return self._locale.number_symbols["latn"]["decimal"]

    @property
    def day_first(self) -> bool:
        pattern = self._locale.date_formats["long"].pattern
        return pattern.index("d") < pattern.index("M")

    def grouped(self, number: int) -> str:
        """A number with the region's thousands separators.

        The separator is put in last, as Babel would take the Swiss apostrophe for a quotation mark in its pattern.
        """
        with_commas = self._locale.decimal_formats[None].apply(number, "root")
        return with_commas.replace(",", self._locale.number_symbols["latn"]["group"])

    def percent(self, number: str) -> str:
        return f"{number}%" if self._locale.percent_formats[None].pattern.endswith("0%") else f"{number} %"

    @property
    def sign_first(self) -> bool:
        """Whether a currency's sign goes before the amount."""
        return self._locale.currency_formats["standard"].pattern.startswith("¤")

    @property
    def space_after_sign(self) -> str:
        return " " * self._locale.currency_formats["standard"].pattern.startswith("¤\xa0")


@functools.lru_cache(maxsize=32)
def region_of(code: str) -> Region:
    """The region of a code such as `en_GB`, or the language's likeliest region if the code names none.

    A region that the CLDR lacks gets the language's own conventions.
    """
    from babel import Locale, localedata
    from babel.core import get_global

    language, region = language_and_region(code)
    region = region or language_and_region(get_global("likely_subtags")[language])[1]
    return Region(region, Locale(language, region if localedata.exists(f"{language}_{region}") else None))
