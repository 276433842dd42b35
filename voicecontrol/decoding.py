"""The one place where the bytes of a user's file become text. chardet says how they are encoded."""

import re
from dataclasses import dataclass

# Encodings that read a file alike are named by the first of them, so the commonest come first.
_CODECS = (
    *("utf-8", "utf-8-sig", "utf-16-le", "utf-16-be", "utf-16", "utf-32-le", "utf-32-be", "utf-32"),
    *("cp1252", "cp1250", "cp1251", "cp1253", "cp1254", "cp1255", "cp1256", "cp1257", "cp874"),
    *("iso8859-1", "iso8859-2", "iso8859-5", "iso8859-7", "iso8859-15", "koi8-r", "koi8-u", "cp866", "mac-roman"),
    *("cp932", "euc_jp", "euc_jis_2004", "gbk", "gb18030", "cp949", "cp950", "big5hkscs", "ascii"),
)
_BEYOND_ASCII = re.compile(rb"[^\t-\r -~]")
_LEAD_BYTES = 100
_SAMPLE_BYTES = 100_000
_WESTERN_PRIOR = 1.5  # Windows-1252 is by far the commonest, so it wins where a few letters must decide
_CLOSE_SECOND = 0.96


@dataclass(frozen=True)
class EncodingGuess:
    """The encodings that a file's bytes may be in."""

    codecs: tuple[str, ...]
    """The names of Python codecs, the likeliest first: one for each different way to read the bytes."""
    confidence: float
    is_ambiguous: bool
    """Whether the second codec is about as likely as the first."""


def guess_encoding(data: bytes) -> EncodingGuess:
    """Guess the encoding of a file's bytes. Bytes that do not look like text at all are taken to be UTF-8."""
    import chardet

    # chardet judges by the beginning, and plain ASCII there would tell it nothing.
    start = max(0, telling.start() - _LEAD_BYTES) if (telling := _BEYOND_ASCII.search(data)) else 0
    sample = data[start : start + _SAMPLE_BYTES]
    if _is_mostly_utf8(sample):  # for one bad byte, chardet would garble all the rest
        sample = sample.decode(errors="ignore").encode()
    names = {sample.decode(codec, "replace"): codec for codec in reversed(_CODECS)}
    scores: dict[str, float] = {}
    for found in chardet.detect_all(sample, True, include_encodings=_CODECS, compat_names=False):
        codec = names[sample.decode(found["encoding"] or "utf-8", "replace")]
        scores.setdefault(codec, found["confidence"] * (_WESTERN_PRIOR if codec == "cp1252" else 1))
    best, second, *_ = [*sorted(scores.values(), reverse=True), 0.0]
    return EncodingGuess(tuple(sorted(scores, key=lambda codec: -scores[codec])), best, second > _CLOSE_SECOND * best)


def _is_mostly_utf8(sample: bytes) -> bool:
    text = sample.decode(errors="replace")
    return 3 * text.count("\ufffd") <= sum(not character.isascii() for character in text)


def decode_text(data: bytes) -> str:
    """Decode bytes of an unknown encoding, and drop any byte order mark.

    Raises `UnicodeError` if they are damaged, or if the encoding is ambiguous.
    """
    guess = guess_encoding(data)
    if guess.is_ambiguous:
        raise UnicodeError(f"it could be in {guess.codecs[0]} or in {guess.codecs[1]}")
    return data.decode(guess.codecs[0]).removeprefix("\ufeff")
