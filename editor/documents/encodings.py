"""The encodings on offer, and which one a file most likely has."""

import codecs
import re
import unicodedata

from editor.errors import EditorError

ENCODINGS = {
    "utf-8": "UTF-8",
    "utf-16-le": "UTF-16 LE",
    "utf-16-be": "UTF-16 BE",
    "utf-32-le": "UTF-32 LE",
    "utf-32-be": "UTF-32 BE",
    "cp1252": "Windows-1252",
    "cp1250": "Windows-1250",
    "cp1251": "Windows-1251",
    "cp1253": "Windows-1253",
    "cp1254": "Windows-1254",
    "cp1255": "Windows-1255",
    "cp1256": "Windows-1256",
    "iso8859-1": "ISO-8859-1",
    "iso8859-2": "ISO-8859-2",
    "iso8859-15": "ISO-8859-15",
    "koi8-r": "KOI8-R",
    "mac-roman": "Mac Roman",
    "cp932": "Shift-JIS",
    "gbk": "GBK",
    "cp949": "Korean (949)",
    "cp950": "Big5",
}
# UTF-32 LE comes before UTF-16 LE, whose mark begins it.
MARKS = {codec: "\ufeff".encode(codec) for codec in ("utf-8", "utf-32-le", "utf-32-be", "utf-16-le", "utf-16-be")}
_SAMPLE = 32_768
_CONTROLS = re.compile("[\x01-\x08\x0e-\x19\x1c-\x1f]")
_BINARY_SIGNATURES = (b"%PDF-", b"PK\x03\x04", b"\x89PNG", b"\xff\xd8\xff", b"\x1f\x8b")


def detect(data: bytes) -> str:
    """The likeliest codec. Whichever it is, saving writes the same bytes back."""
    marked = next((codec for codec, mark in MARKS.items() if data.startswith(mark)), None)
    codec = marked or _unmarked_utf16(data[:_SAMPLE])
    head = data[:_SAMPLE].decode(codec or "latin-1", "replace")
    has_nul = "\0" in head or (codec in (None, "utf-8") and b"\0" in data)
    if has_nul or data.startswith(_BINARY_SIGNATURES) or len(_CONTROLS.findall(head)) > 2 + len(head) / 25:
        raise EditorError("it is a binary file, not text")
    return codec or _unmarked(data)


def _unmarked_utf16(sample: bytes) -> str | None:
    """Spaces, digits and line ends put a zero in one byte of their pair, nearly always the same one."""
    even, odd = sample[::2].count(0), sample[1::2].count(0)
    if len(sample) % 2 or max(even, odd) < max(2, len(sample) / 40, 8 * min(even, odd)):
        return None
    return "utf-16-le" if odd > even else "utf-16-be"


def _unmarked(data: bytes) -> str:
    first = re.search(rb"[\x80-\xff]", data) if not data.isascii() else None
    if not first:
        return "utf-8"
    sample = data[max(0, first.start() - 40) : first.start() + _SAMPLE]

    def read_as(codec: str) -> str:
        return codecs.getincrementaldecoder(codec)("replace").decode(sample, final=len(sample) < _SAMPLE)

    as_utf8 = read_as("utf-8")
    if 2 * as_utf8.count("\ufffd") <= sum(not character.isascii() for character in as_utf8):
        return "utf-8"
    return max(("cp1252", "cp1251", "cp932"), key=lambda codec: _plausibility(read_as(codec)))


def _plausibility(text: str) -> float:
    """How much of the non-ASCII text looks like words: accents amid plain letters, or whole words of one script."""
    score = 0.0
    for word in re.findall(r"[^\x00-@\[-`{-\x7f]+", text):
        foreign = [character for character in word if not character.isascii()]
        for character in foreign:
            script = unicodedata.name(character, "UNKNOWN").split()[0]
            if script in ("HIRAGANA", "KATAKANA", "IDEOGRAPHIC", "FULLWIDTH"):
                score += 3
            elif script == "CJK":
                score += 2 * (character.encode("cp932", "replace") < b"\x99") * (len(foreign) > 1)  # the everyday kanji
            elif script == "LATIN":
                score += 1 if len(foreign) <= max(2, len(word) / 2) else -1
            elif script == "CYRILLIC" and len(word) == 1:
                score += 0.2  # alone, it is more likely a sign such as £
            elif script == "CYRILLIC":
                score += 1 if len(foreign) == len(word) and (word[1:].islower() or word.isupper()) else -1
            elif script in ("REPLACEMENT", "UNKNOWN"):
                score -= 3
            elif script != "HALFWIDTH":
                score += 0.3
    return score
