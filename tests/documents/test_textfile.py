import pytest
from hypothesis import given
from hypothesis import strategies as st
from PyQt6.QtGui import QTextCursor

from editor.documents.document import PlainDocument
from editor.documents.storage import textfile
from editor.documents.storage.encodings import ENCODINGS, MARKS, detect
from editor.documents.text import standins
from editor.documents.text.counting import count_words
from editor.documents.text.positions import python_index, qt_length, qt_spans
from editor.errors import EditorError

AWKWARD = [
    "a",
    "é",
    " ",
    "\t",
    "\n",
    "\r",
    "\r\n",
    "\u00a0",
    "\u2028",
    "\u2029",
    "\ufdd0",
    "\ufdd1",
    "\ufeff",
    "\ufffc",
    "\ufffd",
    "\uffff",
    "\x0c",
    "\x85",
    "😀",
    "e\u0301",
    "ש",
    "\U0010fe41",
    "\U0010fdf0",
]
texts = st.lists(st.sampled_from(AWKWARD), max_size=30).map("".join)


def with_first_letter_changed(data, encoding):
    document = PlainDocument(*textfile.decode(data, encoding))
    assert document.to_bytes() == data
    cursor = QTextCursor(document.text)
    cursor.deleteChar()
    cursor.insertText("Y")
    return document.to_bytes()


@given(texts, st.sampled_from(sorted(MARKS)), st.booleans())
def test_changing_one_letter_keeps_every_other_character(qapp, text, encoding, marked):
    mark = MARKS[encoding] * marked
    assert with_first_letter_changed(mark + f"X {text}".encode(encoding), encoding) == mark + f"Y {text}".encode(
        encoding
    )


@pytest.mark.parametrize("encoding", ENCODINGS)
@given(st.binary(max_size=60), texts)
def test_changing_one_letter_keeps_any_bytes_at_all(qapp, encoding, raw, text):
    rest = raw + text.encode(encoding, "ignore") + raw
    assert with_first_letter_changed("X ".encode(encoding) + rest, encoding) == "Y ".encode(encoding) + rest


def test_both_spellings_of_a_shift_jis_character_survive(qapp):
    data = b"X \xfb\xfc \xee\xe0 \xfb\xfc"
    assert textfile.decode(data, "cp932")[0].startswith("X 髙 ")
    assert with_first_letter_changed(data, "cp932") == b"Y" + data[1:]


def test_mixed_endings_stay_with_their_lines():
    _, form = textfile.decode(b"a\r\nb\nc\rd\r\ne\r\nf")
    assert textfile.encode("new\na\nb\nc!\nd\ne\nf", form) == b"new\r\na\r\nb\nc!\rd\r\ne\r\nf"
    assert textfile.encode("b\nc\nd\ne\nf\n", form) == b"b\nc\rd\r\ne\r\nf\r\n"


@pytest.mark.parametrize(
    ("text", "encoding"),
    [
        ("café", "cp1252"),
        ("Größe: 5 m², 20 €", "cp1252"),
        ("It’s “fine” — isn’t it?", "cp1252"),
        ("à côté, déjà été", "cp1252"),
        ("¿Qué año? não, ação", "cp1252"),
        ("£5", "cp1252"),
        ("Привет, мир", "cp1251"),
        ("ИТОГО: 5 руб.", "cp1251"),
        ("Їжак і ґанок", "cp1251"),
        ("こんにちは、世界", "cp932"),
        ("日本語", "cp932"),
        ("plain", "utf-8"),
        ("é", "utf-8"),
        ("no mark here\n", "utf-16-le"),
        ("Привет, мир\n", "utf-16-be"),
    ],
)
def test_common_encodings_are_recognised(text, encoding):
    assert detect(text.encode(encoding)) == encoding


def test_one_bad_byte_does_not_make_utf8_something_else():
    assert detect("naïve café ".encode() + b"\xff") == "utf-8"


@pytest.mark.parametrize(
    ("data", "message"),
    [
        (b"\x7fELF\0\0\x01\x02\0\0\0", "binary"),
        (b"%PDF-1.7 text", "binary"),
        (bytes(range(256)) * 9, "binary"),
        (b"x" * 200_001, "200,000 characters"),
        (b"\n" * 2_000_001, "lines"),
    ],
    ids=["program", "pdf", "noise", "long line", "many lines"],
)
def test_what_cannot_be_edited_is_refused(data, message):
    with pytest.raises(EditorError, match=message):
        textfile.decode(data)


@pytest.mark.parametrize(("character", "encoding"), [("😀", "cp1252"), ("é", "cp1251"), ("\u301c", "cp932")])
def test_a_character_that_the_encoding_lacks_is_named(character, encoding):
    with pytest.raises(textfile.UnencodableError, match=f"U\\+{ord(character):04X}.*line 2"):
        textfile.encode(f"a\n{character}", textfile.TextFormat(encoding))


@given(texts, texts, texts)
def test_positions_convert_both_ways(before, inside, after):
    text, span = before + inside + after, (len(before), len(before + inside))
    [converted] = qt_spans(text, [span])
    assert converted == (qt_length(before), qt_length(before + inside))
    assert tuple(python_index(text, position) for position in converted) == span


def test_words_are_counted_across_pieces():
    assert count_words("seventy " * 40_000 + "abc " * 13 + "words " * 30_000) == 70_013


@given(texts, st.lists(st.tuples(st.floats(0, 1), st.integers(0, 4), texts, st.sampled_from(["", "look", "undo"]))))
def test_the_quick_copy_of_the_text_follows_any_edits(qapp, text, edits):
    document = PlainDocument(*textfile.decode(text.encode(), "utf-8"))
    for place, removed, added, then in edits:
        cursor = QTextCursor(document.text)
        cursor.movePosition(cursor.MoveOperation.NextCharacter, n=int(place * document.text.characterCount()))
        cursor.movePosition(cursor.MoveOperation.NextCharacter, cursor.MoveMode.KeepAnchor, removed)
        cursor.insertText(standins.protect(added))
        if then == "undo":
            document.text.undo()
        elif then == "look":
            document.recent_text()
    assert document.recent_text() == document.plain_text()
