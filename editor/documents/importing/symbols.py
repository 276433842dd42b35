"""Symbol fonts draw other characters than a file names. These are the ones that are seen."""

import functools
import re
from dataclasses import replace

from mammoth.docx.dingbats import dingbats

from editor.documents.formatted.outline import Letters

_PRIVATE_PAGE = 0xF000  # files name a symbol by its byte, or by that byte in this page of Unicode
# Few fonts have the exact characters, and many have these.
_COMMON = str.maketrans("🞎🞏🞐🗹🗷🗵🗶🗴🗸🡨🡪🡩🡫🡸🡺", "☐☐☐☑☒☒✗✗✓←→↑↓←→")


@functools.cache
def _tables() -> dict[str, dict[int, str]]:
    tables: dict[str, dict[int, str]] = {}
    for (font, byte), code in dingbats.items():
        table = tables.setdefault(font.lower(), {})
        table[byte] = table[_PRIVATE_PAGE + byte] = chr(code).translate(_COMMON)
    return tables | {"symbolmt": tables["symbol"], "standard symbols ps": tables["symbol"]}


def in_unicode(text: str, font: str) -> str:
    return text.translate(table) if (table := _tables().get(font.lower())) else text


def decoded(text: str, letters: Letters) -> tuple[str, Letters]:
    """In a symbol font, the Unicode text would be drawn wrongly, so it takes the document's font."""
    if letters.font.lower() not in _tables():
        return text, letters
    return in_unicode(text, letters.font), replace(letters, font="")


def needs_its_font(text: str) -> bool:
    return bool(re.search("[\ue000-\uf8ff]", text))


def tick_box(ticked: bool) -> str:
    return "☒" if ticked else "☐"
