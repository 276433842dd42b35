import pytest
from PyQt6.QtWidgets import QApplication

from editor.documents.storage import textfile
from editor.documents.storage.encodings import guess
from editor.documents.words.wordlist import WordList
from editor.errors import EditorError
from editor.voice.mimic import read_script
from editor.voice.words.importing import read_entries
from tests.gui.conftest import pick
from voicecontrol import VocabularyEntry, VoiceControlError
from voicecontrol.lab.texts import read_lines

POLISH = "Dzień dobry, dziękuję za książkę. Zażółć gęślą jaźń, proszę, bo już późno i muszę iść spać.\n"
LETTERS = {
    "cp1250": POLISH,
    "iso8859-2": POLISH,
    "cp1252": "Chère amie, je suis très heureux de vous écrire après un été passé à la mer.\n",
    "mac-roman": "Liebe Grüße aus München, wir würden uns über eine Rückmeldung für nächste Woche freuen.\n",
    "cp1253": "Καλημέρα, ευχαριστώ πολύ για το γράμμα σας. Θα έρθω αύριο το πρωί.\n",
    "cp1254": "Günaydın, mektubunuz için çok teşekkür ederim. Yarın sabah geleceğim.\n",
    "cp1255": "בוקר טוב, תודה רבה על המכתב שלך. אני אגיע מחר בבוקר.\n",
    "cp1256": "صباح الخير، شكرا جزيلا على رسالتك. سوف أصل غدا في الصباح.\n",
    "koi8-r": "Доброе утро, большое спасибо за ваше письмо. Я приеду завтра.\n",
    "gbk": "早上好，非常感谢您的来信。我们明天上午到达北京。\n",
    "cp950": "早安，非常感謝您的來信。我們明天上午到達臺北。\n",
    "euc_jp": "おはようございます。お手紙をありがとうございました。\n",
    "cp949": "안녕하세요. 편지를 보내 주셔서 정말 감사합니다.\n",
}


@pytest.mark.parametrize("encoding", LETTERS)
@pytest.mark.parametrize(
    ("heading", "times"), [("", 1), ("Plain words. \n" * 9000, 1), ("", 3000)], ids=["short", "late", "long"]
)
def test_a_letter_is_read_and_written_in_its_encoding(encoding, heading, times):
    letter = heading + LETTERS[encoding] * times
    text, form = textfile.decode(letter.encode(encoding))
    assert text[-200:] == letter[-200:]
    assert textfile.encode(text + LETTERS[encoding], form) == (letter + LETTERS[encoding]).encode(encoding)


READERS = {
    "word list": lambda path: WordList(path.parent).entries()[0].written,
    "import": lambda path: read_entries(path)[0].written,
    "script": lambda path: read_script(path)[0],
    "lab": lambda path: read_lines(path)[0],
}


@pytest.mark.parametrize("reader", READERS)
@pytest.mark.parametrize("encoding", LETTERS)
def test_lists_and_scripts_are_read_in_the_same_encodings_as_documents(tmp_path, encoding, reader):
    lines = LETTERS[encoding].replace(", ", "\n")
    (path := tmp_path / "words.txt").write_bytes(lines.encode(encoding))
    assert READERS[reader](path) == lines.splitlines()[0]


@pytest.mark.parametrize("reader", READERS)
def test_a_list_in_two_encodings_is_refused_and_not_garbled(tmp_path, reader):
    (path := tmp_path / "words.txt").write_bytes(POLISH.encode() + "café".encode("cp1252"))
    with pytest.raises((EditorError, VoiceControlError), match="UTF-8"):
        READERS[reader](path)


@pytest.mark.parametrize("text", ["a", "GIF89a is a format", "<meta charset='koi8-r'>", "\x1b[1mWarning\x1b[0m: café"])
def test_utf8_that_resembles_something_else_opens_without_doubt(text):
    found = guess(text.encode())
    assert (found.codecs[0], found.sure) == ("utf-8", True)


def test_unicode_is_doubted_only_if_it_is_damaged():
    assert guess(POLISH.encode()).sure
    assert not guess(POLISH.encode() * 3000 + "żółć".encode("cp1250")).sure


def test_a_longer_spelling_in_euc_jp_survives():
    data = b"\x8f\xa2\xb7 ~ \xa4\xa2"
    assert textfile.encode(*textfile.decode(data, "euc_jp")) == data


@pytest.mark.parametrize("encoding", ["utf-16", "utf-16-be", "utf-32", "utf-8-sig"])
def test_the_word_list_is_read_in_any_unicode(tmp_path, encoding):
    (tmp_path / "words.txt").write_bytes("Zoë\r\nKowal\tko val\r\n".encode(encoding))
    assert WordList(tmp_path).entries() == (VocabularyEntry("Zoë"), VocabularyEntry("Kowal", "ko val"))


def test_a_doubt_is_shown_with_candidates_and_the_choice_is_kept(launch, tmp_path):
    path = tmp_path / "a.txt"
    path.write_bytes("£5".encode("cp1252"))
    editor = launch(files=[path])
    assert "not certain" in editor.notice and "Windows-1252" in editor.notice

    def answer(dialog):
        assert (dialog.choices[0].text, dialog.choices[0].detail) == ("Windows-1252", "£5")
        pick("Ł5")(dialog)

    assert editor.window.banner.offered.isVisible()
    editor.answering(editor.window.banner.offered.click, answer, "Reopen the File")
    assert (editor.text, editor.notice) == ("Ł5", "")
    path.write_bytes("Ł6".encode("cp1250"))
    editor.run("reload_file")
    assert (editor.text, editor.notice) == ("Ł6", "")
    path.write_bytes("Ł7".encode())
    editor.run("reload_file")
    assert editor.text == "Ł7"


@pytest.mark.parametrize("kind", ["editor", "rich"])
def test_reload_keeps_the_cursor_and_the_view(request, tmp_path, kind):
    editor = request.getfixturevalue(kind)
    editor.write("".join(f"{n} {'word ' * 60}end\n" for n in range(600)) + "|")
    editor.document.save(tmp_path / "a.html")
    editor.tab.select(5000, 5003)
    bar = editor.tab.edit.verticalScrollBar()
    bar.setValue(bar.maximum() // 2)

    def seen():
        QApplication.processEvents()
        editor.wait_for_timers(editor.tab)
        edit = editor.tab.edit
        return editor.marked, edit.cursorForPosition(edit.viewport().rect().topLeft()).position()

    before = seen()
    editor.run("reload_file")
    assert seen() == before
