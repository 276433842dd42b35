"""The text encodings that the editor supports, and detecting which one a file has."""

import codecs
import re
from dataclasses import dataclass

from editor.errors import EditorError
from editor.translation.wording import tr
from voicecontrol import guess_encoding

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
    "cp1257": "Windows-1257",
    "cp874": "Thai (874)",
    "iso8859-1": "ISO-8859-1",
    "iso8859-2": "ISO-8859-2",
    "iso8859-5": "ISO-8859-5",
    "iso8859-7": "ISO-8859-7",
    "iso8859-15": "ISO-8859-15",
    "koi8-r": "KOI8-R",
    "koi8-u": "KOI8-U",
    "cp866": "DOS Cyrillic (866)",
    "mac-roman": "Mac Roman",
    "cp932": "Shift-JIS",
    "euc_jp": "EUC-JP",
    "gbk": "GBK",
    "gb18030": "GB18030",
    "cp949": "EUC-KR, Korean (949)",
    "cp950": "Big5",
}
# UTF-32 LE comes before UTF-16 LE, whose mark begins it.
MARKS = {codec: "\ufeff".encode(codec) for codec in ("utf-8", "utf-32-le", "utf-32-be", "utf-16-le", "utf-16-be")}
_LEAST_CONFIDENCE = 0.1
_WIDE = ("utf-16", "utf-32")
_SAMPLE = 32_768
_PREVIEW_BYTES = 48
_NOT_ASCII = re.compile(rb"[\x80-\xff]")
_CONTROLS = re.compile("[\x01-\x08\x0e-\x19\x1c-\x1f]")
_BINARY_SIGNATURES = (b"%PDF-", b"PK\x03\x04", b"\x89PNG", b"\xff\xd8\xff", b"\x1f\x8b")


@dataclass(frozen=True)
class Guess:
    codecs: tuple[str, ...]
    """The codecs that the file may be in, the likeliest first."""
    sure: bool = True


def detect(data: bytes) -> str:
    """Return a file's likeliest codec. Whichever it is, saving writes the same bytes back."""
    return guess(data).codecs[0]


def guess(data: bytes) -> Guess:
    """Guess a file's encoding, or raise `EditorError` if it is binary.

    A byte order mark is kept apart from the text, so the codec is one that neither reads nor writes it.
    """
    found = guess_encoding(data)
    marked = [codec for codec, mark in MARKS.items() if data.startswith(mark)]
    likely = marked[:1] or [codec for codec in found.codecs if codec in ENCODINGS] or ["utf-8"]
    _refuse_binary(data, likely[0])
    is_clear = found.confidence >= _LEAST_CONFIDENCE and not found.is_ambiguous and likely[0] == found.codecs[0]
    return Guess(tuple(likely), bool(marked) or data.isascii() or (is_clear and _is_valid(data, likely[0])))


def _refuse_binary(data: bytes, codec: str) -> None:
    """Raise `EditorError` if the data is binary. Text may hold a few control characters, as a log with colours does."""
    head = data[:_SAMPLE].decode(codec, "replace")
    has_nul = "\0" in head or (not codec.startswith(_WIDE) and b"\0" in data)
    if has_nul or data.startswith(_BINARY_SIGNATURES) or len(_CONTROLS.findall(head)) > 2 + len(head) / 25:
        raise EditorError(tr("it is a binary file, not text"))


def is_plainly_unicode(data: bytes) -> bool:
    return data.startswith(tuple(MARKS.values())) or (not data.isascii() and _is_valid(data, "utf-8"))


def _is_valid(data: bytes, codec: str) -> bool:
    try:
        data.decode(codec)
    except UnicodeDecodeError:
        return False
    return True


def previews(data: bytes) -> dict[str, str]:
    """Return a short sample of the file as each encoding decodes it, taken near its first non-ASCII byte."""
    start = max(0, telling.start() - _PREVIEW_BYTES // 4) if (telling := _NOT_ASCII.search(data)) else 0
    sample = data[start : start + _PREVIEW_BYTES]
    shown = {}
    for codec in ENCODINGS:
        part = data[: 2 * _PREVIEW_BYTES] if codec.startswith(_WIDE) else sample
        text = codecs.getincrementaldecoder(codec)("replace").decode(part).lstrip("\ufeff")
        shown[codec] = "".join(each if each.isprintable() else "\ufffd" for each in " ".join(text.split()))
    return shown
