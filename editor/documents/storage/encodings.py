"""The encodings on offer, and which one a file most likely has."""

import codecs
import re
from collections import defaultdict
from dataclasses import dataclass

from editor.errors import EditorError
from editor.support.qt import present
from editor.translation.wording import tr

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
_CHARDET_NAMES = {"gbk": "gb18030", "cp950": "big5hkscs", "euc_jp": "euc_jis_2004"}  # it knows their supersets
_WESTERN_PRIOR = 1.05  # by far the commonest, so it wins a near tie
_LEAST_CONFIDENCE = 0.15
_CLOSE_SECOND = 0.96
_SAMPLE = 32_768
_PREVIEW_BYTES = 48
_NOT_ASCII = re.compile(rb"[\x80-\xff]\S{0,%d}" % _SAMPLE)  # with the rest of its word
_CONTROLS = re.compile("[\x01-\x08\x0e-\x19\x1c-\x1f]")
_BINARY_SIGNATURES = (b"%PDF-", b"PK\x03\x04", b"\x89PNG", b"\xff\xd8\xff", b"\x1f\x8b")


@dataclass(frozen=True)
class Guess:
    codecs: tuple[str, ...]
    """The likeliest first."""
    sure: bool = True


def detect(data: bytes) -> str:
    """The likeliest codec. Whichever it is, saving writes the same bytes back."""
    return guess(data).codecs[0]


def guess(data: bytes) -> Guess:
    marked = next((codec for codec, mark in MARKS.items() if data.startswith(mark)), None)
    codec = marked or _unmarked_utf16(data[:_SAMPLE])
    head = data[:_SAMPLE].decode(codec or "latin-1", "replace")
    has_nul = "\0" in head or (codec in (None, "utf-8") and b"\0" in data)
    if has_nul or data.startswith(_BINARY_SIGNATURES) or len(_CONTROLS.findall(head)) > 2 + len(head) / 25:
        raise EditorError(tr("it is a binary file, not text"))
    return Guess((codec,)) if codec else _unmarked(data)


def _unmarked_utf16(sample: bytes) -> str | None:
    """Spaces, digits and line ends put a zero in one byte of their pair, nearly always the same one."""
    even, odd = sample[::2].count(0), sample[1::2].count(0)
    if len(sample) % 2 or max(even, odd) < max(2, len(sample) / 40, 8 * min(even, odd)):
        return None
    return "utf-16-le" if odd > even else "utf-16-be"


def _unmarked(data: bytes) -> Guess:
    if data.isascii() or _is_valid(data, "utf-8"):
        return Guess(("utf-8",))
    sample = _foreign_words(data)
    legacy, as_utf8 = _legacy(data, sample), sample.decode("utf-8", "replace")
    if 3 * as_utf8.count("\ufffd") <= sum(not character.isascii() for character in as_utf8):
        return Guess(("utf-8", *legacy.codecs), sure=False)  # damaged, or joined from two files
    return legacy


def is_plainly_unicode(data: bytes) -> bool:
    return data.startswith(tuple(MARKS.values())) or (not data.isascii() and _is_valid(data, "utf-8"))


def _is_valid(data: bytes, codec: str) -> bool:
    try:
        data.decode(codec)
    except UnicodeDecodeError:
        return False
    return True


def _foreign_words(data: bytes) -> bytes:
    """Only they tell encodings apart, and they may be far into the file. No encoding has a space within a character."""
    words, size, at = [], 0, 0
    while size < _SAMPLE and (found := _NOT_ASCII.search(data, at)):
        before = re.split(rb"\s", data[max(at, found.start() - 20) : found.start()])[-1]
        rest = found[0]
        words.append(before + rest)
        size, at = size + len(words[-1]), found.start() + len(rest)
    return b" ".join(words)


def _legacy(data: bytes, words: bytes) -> Guess:
    """One codec for each different way to read the words. chardet judges them alone, and amid their sentences."""
    import chardet

    ours = {_CHARDET_NAMES.get(codec, codec): codec for codec in ENCODINGS if codec not in (*MARKS, "gb18030")}
    start = max(0, present(_NOT_ASCII.search(data)).start() - 500)
    confidence = defaultdict[str, float](float)
    for sample in (words, data[start : start + 2 * _SAMPLE]):
        for found in chardet.detect_all(sample, True, include_encodings=ours, compat_names=False, max_bytes=_SAMPLE):
            if codec := ours.get(found["encoding"] or ""):
                confidence[codec] += found["confidence"] / 2 * (_WESTERN_PRIOR if codec == "cp1252" else 1)
    if "gbk" in confidence and not _is_valid(data, "gbk") and _is_valid(data, "gb18030"):
        confidence["gb18030"] = confidence.pop("gbk")
    readings = defaultdict[str, list[str]](list)
    for codec in filter(confidence.__contains__, ENCODINGS):
        readings[words.decode(codec, "replace")].append(codec)
    scores = {alike[0]: max(confidence[each] for each in alike) * _legibility(text) for text, alike in readings.items()}
    ranked = sorted(scores, key=lambda codec: -scores[codec]) or ["cp1252"]
    best, second, *_ = [*sorted(scores.values(), reverse=True), 0, 0]
    sure = best >= _LEAST_CONFIDENCE and second <= _CLOSE_SECOND * best and _is_valid(data, ranked[0])
    return Guess(tuple(ranked), sure)


def _legibility(text: str) -> float:
    """The share of words with no control code, loose accent or letter of another alphabet. chardet lets them pass."""
    import regex

    other = r"[\p{Cyrillic}\p{Greek}\p{Hebrew}\p{Arabic}\p{Thai}]"
    garbled, words = regex.compile(rf"[\x80-\x9f\ufffd¸˘˙˛˝ˇ]|[a-z]{other}|^{other}$"), text.split(" ")
    return (0.1 + sum(not garbled.search(word) for word in words)) / (0.1 + len(words))


def previews(data: bytes) -> dict[str, str]:
    """How a few telling words of the file read in each encoding."""
    sample = _foreign_words(data)[:_PREVIEW_BYTES] or data[:_PREVIEW_BYTES]
    shown = {}
    for codec in ENCODINGS:
        part = data[: 2 * _PREVIEW_BYTES] if codec.startswith(("utf-16", "utf-32")) else sample
        text = codecs.getincrementaldecoder(codec)("replace").decode(part).lstrip("\ufeff")
        shown[codec] = "".join(each if each.isprintable() else "\ufffd" for each in " ".join(text.split()))
    return shown
