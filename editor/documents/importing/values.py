"""Parses the numbers, lengths and colours in DOCX and ODT attributes. What cannot be parsed counts as absent."""

import re

_POINTS = {"pt": 1, "pc": 12, "in": 72, "cm": 72 / 2.54, "mm": 72 / 25.4, "px": 0.75}
_LONGEST = 1600


def whole(text: str | None, default: int = 0) -> int:
    """Parse an integer, or return `default`."""
    return int(text) if text and re.fullmatch(r"-?[0-9]{1,9}", text) else default


def points(text: str | None, bare_unit: float = 0) -> float:
    """Parse a length such as "2cm" into points. `bare_unit` is the size in points of a number that has no unit."""
    found = re.fullmatch(r"(-?[0-9]*\.?[0-9]+)([a-z]*)", (text or "")[:40])
    length = float(found[1]) * _POINTS.get(found[2], bare_unit) if found else 0
    return round(max(-_LONGEST, min(length, _LONGEST)), 2)


def percent(text: str | None) -> float:
    return points(text[:-1], 1) if text and text.endswith("%") else 0


def colour(text: str | None) -> str:
    found = re.fullmatch(r"#?([0-9a-fA-F]{6})", text or "")
    return f"#{found[1].lower()}" if found else ""
