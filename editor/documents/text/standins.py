"""Private-use characters that stand in for what a Qt document cannot hold, so that it is written back unchanged."""

import re

_FIRST_BYTE = 0x10FE00
_FOR_CHARACTER = {"\u2029": "\U0010fdf0", "\ufdd0": "\U0010fdf1", "\ufdd1": "\U0010fdf2", "\ufeff": "\U0010fdf3"}
RESERVED = "".join(_FOR_CHARACTER.values()) + "".join(chr(_FIRST_BYTE + byte) for byte in range(256))
RAW_BYTES = re.compile(f"([{chr(_FIRST_BYTE)}-{chr(_FIRST_BYTE + 255)}]+)")


def for_bytes(raw: bytes) -> str:
    return "".join(chr(_FIRST_BYTE + byte) for byte in raw)


def to_bytes(standins: str) -> bytes:
    return bytes(ord(character) - _FIRST_BYTE for character in standins)


def protect(text: str) -> str:
    """Replace the characters that a Qt document cannot hold with stand-ins. `restore` reverses this."""
    for character, standin in _FOR_CHARACTER.items():
        text = text.replace(character, standin)
    return text


def restore(text: str) -> str:
    for character, standin in _FOR_CHARACTER.items():
        text = text.replace(standin, character)
    return text


def from_qt(raw: str) -> str:
    """Replace the paragraph and table marks in Qt's raw text with line feeds. Positions do not change."""
    return raw.replace("\u2029", "\n").replace("\ufdd0", "\n").replace("\ufdd1", "\n")
