"""Letters without their accents, for comparing words that may be written either way."""

import re
import unicodedata

_ACCENTS = re.compile("[\u0300-\u036f]")  # not the vowel signs of scripts such as Devanagari, which are letters


def without_accents(text: str) -> str:
    """The text without its accents: “Línea” becomes “Linea”. Ligatures are taken apart too."""
    return _ACCENTS.sub("", unicodedata.normalize("NFKD", text))
