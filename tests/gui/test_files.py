import pytest
from PyQt6.QtCore import QMimeData, QPointF, Qt, QUrl
from PyQt6.QtGui import QDragEnterEvent, QDropEvent
from PyQt6.QtWidgets import QApplication, QLabel

from editor.support.locations import data_folder
from tests.documents.test_disk import full_disk
from tests.gui.conftest import pick


@pytest.fixture
def file(tmp_path):
    (tmp_path / "a.txt").write_bytes("café\r\nthé".encode("cp1252"))
    return tmp_path / "a.txt"


@pytest.fixture
def editor(launch, file):
    return launch(files=[file])


def names(editor):
    return [tab.document.name for tab in editor.window.tabs.all()]


def test_a_file_opens_focused_and_saves_in_its_own_format(editor, file):
    assert (editor.window.status.encoding.text(), editor.window.status.line_endings.text()) == ("Windows-1252", "CRLF")
    assert not editor.document.modified
    editor.type("x")
    editor.key(Qt.Key.Key_Return, Qt.KeyboardModifier.ShiftModifier)
    editor.run("save_file")
    assert file.read_bytes() == "x\r\ncafé\r\nthé".encode("cp1252")
    assert not editor.document.modified
    editor.wait(lambda: editor.window.status.words.text() == "3 words")


def test_new_switch_save_as_and_close(editor, choose_file, file):
    editor.run("new_document")
    editor.type("fresh")
    editor.run("next_document")
    assert editor.document.path == file
    editor.run("previous_document")
    assert not editor.run("close_document", "Cancel")
    target = choose_file(file.with_name("b.txt"))
    target.write_text("precious")
    assert not editor.run("close_document", "Save", "Cancel")
    assert (target.read_text(), editor.text) == ("precious", "fresh")
    editor.run("close_document", "Save", "Replace")
    assert (target.read_text(), names(editor)) == ("fresh", ["a.txt"])
    editor.run("open_recent", pick("b.txt"))
    choose_file(file)
    assert not editor.run("save_file_as", "Replace")
    assert "open in another tab" in editor.notice


def test_one_file_is_never_open_twice(editor, choose_file, file):
    choose_file(file.with_name("link")).symlink_to(file)
    first = editor.context
    editor.run("new_window")
    assert editor.context is not first
    editor.run("open_file")
    assert [tab.document.name for tab in editor.app._tabs()].count("link") == 0
    editor.wait(lambda: editor.context is first)


def test_closing_asks_and_the_next_start_reopens_the_tabs(editor, launch, file):
    editor.type("x")
    assert not editor.answering(editor.window.close, "Cancel")
    editor.run("quit", "Discard")
    assert launch().text == "café\nthé"


def test_a_failed_save_leaves_the_document_modified(editor, file):
    before = file.read_bytes()
    editor.type("x" * 200)
    with full_disk():
        assert not editor.run("close_document", "Save")
    assert (editor.document.modified, file.read_bytes()) == (True, before)
    assert "Could not save" in editor.notice


def test_a_change_on_disk_is_noticed_before_it_is_overwritten(editor, file):
    file.write_text("theirs")
    editor.app.activated(editor.context)
    assert "another program" in editor.notice
    editor.type("x")
    editor.run("save_file", "Cancel")
    assert file.read_text() == "theirs"
    editor.run("save_file", "Overwrite")
    assert file.read_bytes().startswith(b"xcaf")
    file.write_text("again")
    editor.run("reload_file")
    assert editor.text == "again"


def test_a_character_that_does_not_fit_prompts_before_anything_is_written(editor, file):
    before = file.read_bytes()
    editor.run("character_map", pick("snowman"))
    editor.run("save_file", "Cancel")
    assert file.read_bytes() == before
    editor.run("save_file", "Save as UTF-8")
    assert file.read_bytes() == "☃café\r\nthé".encode()


def test_encoding_and_line_endings_can_be_changed(editor, file):
    editor.run("set_encoding", pick("1251"), "Reopen the File")
    assert editor.text == "cafй\nthй"
    editor.run("set_encoding", pick("UTF-16 BE"), "Convert the Text")
    editor.answering(editor.window.status.line_endings.click, pick("lf"))
    assert editor.document.modified
    editor.run("save_file")
    assert file.read_bytes() == "\ufeffcafй\nthй".encode("utf-16-be")


def test_dropped_files_open_and_bad_ones_are_explained(editor, tmp_path):
    (tmp_path / "b.md").write_text("# b")
    (tmp_path / "c.bin").write_bytes(b"\0\0\0\1")
    data, window = QMimeData(), editor.window.windowHandle()
    data.setUrls([QUrl.fromLocalFile(str(tmp_path / name)) for name in ("b.md", "c.bin")])
    how = (Qt.DropAction.CopyAction, data, Qt.MouseButton.LeftButton, Qt.KeyboardModifier.NoModifier)
    centre = editor.window.rect().center()
    QApplication.sendEvent(window, QDragEnterEvent(centre, *how))
    QApplication.sendEvent(window, QDropEvent(QPointF(centre), *how))
    assert names(editor) == ["a.txt", "b.md"]
    assert "c.bin: it is a binary file" in editor.notice


def test_a_paste_cannot_make_a_file_that_would_not_open_again(editor):
    QApplication.clipboard().setText("x" * 300_000)
    editor.run("paste")
    assert "Not pasted" in editor.notice
    assert editor.text == "café\nthé"


def test_unsaved_work_of_every_kind_comes_back_after_a_crash(editor, launch, file):
    editor.type("x")
    for command in ("new_document", "new_rich_document"):
        editor.run(command)
        editor.type(command)
    editor.run("insert_footer", "OK")
    editor.wait(lambda: len(list(data_folder().glob("recovery/*/*.json"))) == 3)
    assert launch().text == ""  # the first editor is still running, so its work is left alone
    editor.app.recovery._lock.unlock()
    editor.crash()
    again = launch()
    documents = {tab.document.plain_text(): tab.document for tab in again.window.tabs.all()}
    assert "recovered" in again.notice
    assert all(document.modified for document in documents.values())
    assert documents["xcafé\nthé"].to_bytes() == b"x" + file.read_bytes()
    assert documents["new_rich_document"].detail("footer") == "Page {page} of {pages}"
    again.run("quit", *["Discard"] * len(documents))
    assert not list(data_folder().glob("recovery/*/*.json"))


def test_a_recovery_file_that_cannot_be_read_is_reported_and_kept(launch):
    copy = data_folder() / "recovery" / "old" / "1.json"
    copy.parent.mkdir(parents=True)
    copy.write_text('{"version": 9}')
    assert "newer version" in launch().notice
    assert copy.exists()


def test_compare_marks_the_differences_from_the_saved_version(editor):
    editor.type("un ")

    def look(dialog):
        assert [pane.toPlainText() for pane in dialog.panes] == ["1 − café\n2   thé\n", "1 + un café\n2   thé\n"]
        assert dialog.summary.text() == "1 difference"
        dialog.accept()

    editor.run("compare", "Its Saved Version", look)


def test_information_gives_counts_encoding_and_path(editor, file):
    def look(dialog):
        texts = [label.text() for label in dialog.findChildren(QLabel)]
        facts = dict(zip(texts[::2], texts[1::2], strict=True))
        assert (
            facts.items()
            >= {"Words": "2", "Characters": "8", "Lines": "2", "Encoding": "Windows-1252", "Path": str(file)}.items()
        )
        dialog.accept()

    editor.run("show_information", look)


def test_quitting_from_a_question_ends_an_editor_whose_voice_has_loaded(editor):
    editor.wait(lambda: editor.app.voice.loaded)
    prepared = []  # a thread that is still in native code when pytest ends aborts it
    editor.app.voice.refresh(then=lambda: prepared.append(True))
    editor.wait(lambda: prepared and editor.app._icons_loaded)
    editor.type("unsaved")
    with editor.qtbot.waitSignal(editor.app.finished):
        editor.run("quit", "Discard")
