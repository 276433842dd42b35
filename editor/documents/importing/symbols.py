"""Maps text in symbol fonts, such as Wingdings, to the Unicode characters that those fonts draw."""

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
    """Convert text in a symbol font to Unicode, and clear the font, which would draw the result wrongly."""
    if letters.font.lower() not in _tables():
        return text, letters
    return in_unicode(text, letters.font), replace(letters, font="")


def needs_its_font(text: str) -> bool:
    """Whether text has private-use characters, which only their own font can draw."""
    return bool(re.search("[\ue000-\uf8ff]", text))


def tick_box(ticked: bool) -> str:
    return "☒" if ticked else "☐"
