"""Bytes to editable text and back, so that whatever the user did not change stays byte for byte."""

import codecs
import re
from collections import Counter
from dataclasses import dataclass, field, replace

from editor.documents.storage.encodings import ENCODINGS, MARKS, detect
from editor.documents.text import standins
from editor.errors import EditorError
from editor.translation.wording import number, tr

LONGEST_LINE = 200_000  # characters; Qt lays a whole line out again for every key
MOST_LINES = 2_000_000
NEWLINES = {"\n": "LF", "\r\n": "CRLF", "\r": "CR"}
_DOUBLE_BYTE = ("cp932", "euc_jp", "gbk", "cp949", "cp950")
_LINE_END = re.compile("\r\n|\r|\n")


def _keep_bytes(error: UnicodeError) -> tuple[str, int]:
    assert isinstance(error, UnicodeDecodeError)
    return standins.for_bytes(error.object[error.start : error.end]), error.end


codecs.register_error("standins", _keep_bytes)


class UnencodableError(EditorError):
    """The text has a character that its encoding lacks."""


@dataclass(frozen=True)
class TextFormat:
    """How a text file is stored: its encoding, byte order mark and line endings."""

    encoding: str = "utf-8"
    bom: bool = False
    newline: str = "\n"
    """The line ending that new lines get."""
    mixed: str = field(default="", repr=False)
    """The text as it was read, if its lines end in different ways."""
    spellings: dict[str, bytes] = field(default_factory=dict, repr=False)
    """The bytes that this file uses for characters that have two encodings, where the codec would write the other."""

    @property
    def encoding_name(self) -> str:
        marked = tr(" with BOM") if self.bom and self.encoding == "utf-8" else ""
        return ENCODINGS[self.encoding] + marked

    @property
    def newline_name(self) -> str:
        return tr("Mixed") if self.mixed else NEWLINES[self.newline]

    def with_encoding(self, encoding: str, *, bom: bool) -> "TextFormat":
        return replace(self, encoding=encoding, bom=bom, spellings={})

    def with_newline(self, newline: str) -> "TextFormat":
        return replace(self, newline=newline, mixed="")


def decode(data: bytes, encoding: str | None = None) -> tuple[str, TextFormat]:
    """Decode a file into text with line feeds and stand-ins, and the format that `encode` needs to reverse that."""
    encoding = encoding or detect(data)
    bom = encoding in MARKS and data.startswith(MARKS[encoding])
    body = data[len(MARKS[encoding]) :] if bom else data
    text, spellings = body.decode(encoding, "standins"), dict[str, bytes]()
    if encoding in (*MARKS, "gb18030") and _holds_standins(body, encoding):
        text = _decode_reserved(body, encoding)
    elif encoding in _DOUBLE_BYTE and _encode_text(text, encoding, {}) != body:
        text, spellings = _decode_respelled(text, body, encoding)
    text = standins.protect(text)
    pairs = text.count("\r\n")
    endings = Counter({"\n": text.count("\n") - pairs, "\r\n": pairs, "\r": text.count("\r") - pairs})
    if endings.total() > MOST_LINES:
        raise EditorError(tr("it has more than the limit of {limit} lines").format(limit=number(MOST_LINES)))
    plain = text.replace("\r\n", "\n").replace("\r", "\n")
    if max(map(len, plain.split("\n"))) > LONGEST_LINE:
        raise EditorError(
            tr("it has a line longer than the limit of {limit} characters").format(limit=number(LONGEST_LINE))
        )
    mixed = text if len(+endings) > 1 else ""
    return plain, TextFormat(encoding, bom, endings.most_common(1)[0][0], mixed, spellings)


def _holds_standins(body: bytes, encoding: str) -> bool:
    text = body.decode(encoding, "ignore")
    return not text.isascii() and bool(re.search(f"[{standins.RESERVED}]", text))


def _decode_reserved(body: bytes, encoding: str) -> str:
    """Decode a file that itself contains the stand-in characters, keeping those as raw bytes too."""
    text, at, parts = body.decode(encoding, "standins"), 0, []
    for part in re.split(f"([{standins.RESERVED}])", text):
        raw = part.encode(encoding)
        if body.startswith(raw, at):
            parts.append(standins.for_bytes(raw) if part and part in standins.RESERVED else part)
            at += len(raw)
        else:
            parts.append(part)
            at += 1
    return "".join(parts)


def _decode_respelled(text: str, body: bytes, encoding: str) -> tuple[str, dict[str, bytes]]:
    """Return the text and its `TextFormat.spellings`, for an encoding in which a character may have two forms.

    Each character's first form is recorded, and any other form of it is kept as raw bytes.
    """
    spellings: dict[str, bytes] = {}
    at, parts = 0, []
    for character in text:
        size = next((n for n in (1, 2, 3) if body[at : at + n].decode(encoding, "standins") == character), 1)
        raw, at = body[at : at + size], at + size
        parts.append(character if spellings.setdefault(character, raw) == raw else standins.for_bytes(raw))
    return "".join(parts), {c: raw for c, raw in spellings.items() if raw != _encode_text(c, encoding, {})}


def _encode_text(text: str, encoding: str, spellings: dict[str, bytes]) -> bytes:
    for character, raw in spellings.items():
        text = text.replace(character, standins.for_bytes(raw))
    parts = standins.RAW_BYTES.split(text)
    return b"".join(standins.to_bytes(part) if index % 2 else part.encode(encoding) for index, part in enumerate(parts))


def encode(text: str, form: TextFormat) -> bytes:
    text = _with_former_endings(text, form) if form.mixed else text.replace("\n", form.newline)
    text = standins.restore(text)
    try:
        data = _encode_text(text, form.encoding, form.spellings)
    except UnicodeEncodeError as error:
        raise _unencodable(error.object[error.start], text, form) from error
    if form.encoding in _DOUBLE_BYTE:  # these codecs quietly swap some characters for look-alikes
        for character in set(text).difference(standins.RESERVED):
            if character.encode(form.encoding).decode(form.encoding) != character:
                raise _unencodable(character, text, form)
    return MARKS[form.encoding] + data if form.bom else data


def _unencodable(character: str, text: str, form: TextFormat) -> UnencodableError:
    line = len(_LINE_END.findall(text, 0, text.index(character))) + 1
    shown = f"“{character}” " if character.isprintable() else ""
    return UnencodableError(
        tr("{encoding} cannot hold {shown}(U+{code}) on line {line}.").format(
            encoding=form.encoding_name, shown=shown, code=f"{ord(character):04X}", line=line
        )
    )


def _with_former_endings(text: str, form: TextFormat) -> str:
    """Restore a file's mixed line endings, by aligning the old lines with the new so that each keeps its own."""
    from rapidfuzz.distance import Levenshtein

    *old, _ = _LINE_END.split(form.mixed)
    *new, last = text.split("\n")
    old_endings, endings = _LINE_END.findall(form.mixed), [form.newline] * len(new)
    for block in Levenshtein.opcodes(old, new, score_hint=32):
        if block.tag in ("equal", "replace"):
            endings[block.dest_start : block.dest_end] = old_endings[block.src_start : block.src_end]
    for index in range(1, len(new)):
        if not new[index] and endings[index - 1 : index + 1] == ["\r", "\n"]:
            endings[index] = "\r"  # or the two would read as one CRLF, and a line would vanish
    return "".join(map(str.__add__, new, endings)) + last
