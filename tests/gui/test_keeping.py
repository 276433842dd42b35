"""Work survives deleted files, damaged copies, signals and kills."""

import json
import os
import signal
import subprocess
import sys

import pytest
from PyQt6.QtWidgets import QApplication, QLabel

from editor.documents import recovery
from editor.documents.formatted import richtext
from editor.documents.opening import open_document
from editor.documents.rich import RichDocument
from editor.documents.storage import disk
from editor.preferences import Preferences, load_preferences
from editor.support.locations import config_folder, data_folder
from tests.gui.conftest import press
from tests.systems import not_on_windows


@pytest.fixture
def file(tmp_path):
    (tmp_path / "folder").mkdir()
    (tmp_path / "folder" / "a.txt").write_text("only copy")
    return tmp_path / "folder" / "a.txt"


@pytest.fixture
def editor(launch, file):
    return launch(files=[file])


def saying(words, button):
    def answer(dialog):
        assert words in " ".join(label.text() for label in dialog.findChildren(QLabel))
        press(dialog, button)

    return answer


@pytest.mark.parametrize(
    ("text", "mended"),
    [
        ("a\0b", "ab"),
        ("a\0b\0c\0d\0", "abcd"),
        ("😀" + "\x01" * 50 + "x", "😀x"),
        ("word " * 48_000, "word " * 40_000 + "\n" + "word " * 8_000),
    ],
    ids=["NUL", "like UTF-16", "controls", "long line"],
)
def test_what_is_saved_opens_again(editor, file, text, mended):
    editor.tab.edit.setPlainText(text)
    assert not editor.run("save_file", "Cancel")
    assert (file.read_text(), editor.text) == ("only copy", text)
    editor.run("save_file", "Mend and Save")
    assert open_document(file)[0].plain_text() == editor.text == mended
    editor.run("undo")
    assert editor.text == text


@pytest.mark.parametrize("name", ["b.docx", "b.ODT"])
def test_text_is_not_saved_under_the_name_of_an_export(editor, choose_file, file, name):
    path = choose_file(file.with_name(name))
    assert not editor.run("save_file_as")
    assert f"Save as {name[2:].upper()}" in editor.notice
    assert not path.exists()


def test_a_deleted_file_is_noticed_and_copied_for_recovery(editor, file):
    editor.run("new_document")
    file.unlink()
    editor.wait(lambda: "a.txt has been deleted" in editor.notice)
    editor.app.recovery.flush()
    assert ["only copy" in copy.read_text() for copy in data_folder().glob("recovery/*/*.json")] == [True]
    file.write_text("only copy")
    editor.app.activated(editor.context)
    assert not editor.window.tabs.all()[0].document.modified


@pytest.mark.parametrize("command", ["close_document", "quit"])
def test_closing_asks_before_the_only_copy_goes(editor, file, command):
    file.unlink()
    file.parent.rmdir()
    editor.run(command, saying("only copy", "Save"))
    assert file.read_text() == "only copy"


def test_continuing_as_a_rich_document_says_that_the_file_stays(editor):
    editor.type("x")
    editor.run("bold", saying("stays as it was last saved", "Continue as Rich Document"))
    editor.run("undo")
    editor.run("undo")
    assert editor.text == "only copy"


def leave_copy(content):
    copy = data_folder() / "recovery" / "old" / "1.json"
    copy.parent.mkdir(parents=True)
    copy.write_text(content)
    return copy


@pytest.mark.parametrize(
    "fields",
    [
        {"html": "<p>kept</p>", "version": "1"},
        {"text": ["kept"], "format": {"encoding": "nonsense", "spellings": {}}},
        {"text": "kept", "format": None, "name": 7, "path": "a\0b", "on_disk": []},
    ],
)
def test_a_damaged_recovery_copy_still_gives_its_text(launch, fields):
    leave_copy(json.dumps({"version": 1, "path": None, "name": "Untitled", "on_disk": ""} | fields))
    document = launch().document
    assert document.plain_text() == "kept"
    assert b"kept" in document.to_bytes()


@pytest.mark.parametrize("content", ["", "[]", "[" * 5000, '{"version": 1, "html": 3}'], ids=len)
def test_a_recovery_copy_without_text_does_not_stop_the_start(launch, content):
    copy = leave_copy(content)
    assert "could not be read" in launch().notice
    assert copy.exists()


def test_a_copy_is_made_in_slices_and_begun_again_after_an_edit(editor, monkeypatch):
    monkeypatch.setattr(recovery, "_SLICE_SECONDS", -1)
    editor.window.tabs.add(RichDocument(richtext.from_plain("line\n" * 20)))
    editor.tab.insert("first ")
    for _ in range(9):
        editor.app.recovery.update()
    assert not list(data_folder().glob("recovery/*/*.json"))
    editor.tab.insert("second ")
    editor.wait(lambda: list(data_folder().glob("recovery/*/*.json")))
    [copy] = data_folder().glob("recovery/*/*.json")
    assert recovery.restored(json.loads(copy.read_bytes())).plain_text() == editor.text


def killed_while_saving(path):
    script = (
        "import os, pathlib, sys; from editor.documents.storage import disk;"
        "os.fsync = lambda _: os._exit(9);"
        "disk.write_file(pathlib.Path(sys.argv[1]), b'new')"
    )
    private = os.environ | {"WIN_PD_OVERRIDE_LOCAL_APPDATA": str(data_folder().parent)}
    assert subprocess.run([sys.executable, "-c", script, path], env=private, check=False).returncode == 9


def let_a_minute_pass_on_windows(monkeypatch):
    """It has no lock on folders, so only age shows that no editor is still writing a file."""
    if sys.platform == "win32":
        monkeypatch.setattr(disk, "_LONGEST_WRITE_SECONDS", -1)


def test_what_a_kill_leaves_beside_a_file_goes_when_it_is_opened(launch, file, monkeypatch):
    killed_while_saving(file)
    file.with_name(".a.txt.mine.tmp").touch()
    with disk._locked(file.parent):  # as while another editor saves
        disk.remove_temporaries(file)
    assert len(os.listdir(file.parent)) == 3
    let_a_minute_pass_on_windows(monkeypatch)
    launch(files=[file])
    assert sorted(os.listdir(file.parent)) == [".a.txt.mine.tmp", "a.txt"]


@pytest.mark.parametrize("ends_by", ["saving", "age"])
def test_a_backup_that_a_kill_leaves_is_named_once_and_later_removed(launch, file, monkeypatch, ends_by):
    os.link(file, file.with_name("link"))
    killed_while_saving(file)
    let_a_minute_pass_on_windows(monkeypatch)
    notice = launch().notice
    [backup] = data_folder().glob("backups/*")
    assert str(backup) in notice
    assert (backup.read_text(), disk.review_backups()) == ("only copy", [])
    if ends_by == "saving":
        disk.write_file(file, b"whole")
    else:
        os.utime(backup, (0, 0))
        disk.review_backups()
    assert not backup.exists()


def places(editor):
    tabs = editor.window.tabs.all()
    return [(tab.document.name, tab.caret.anchor(), tab.caret.position(), tab is editor.tab) for tab in tabs]


def test_a_restart_brings_back_the_front_tab_and_each_cursor(editor, launch, file):
    file.with_name("b.txt").write_text("line\n" * 500)
    editor.tab.select(4, 2)
    editor.context.files.open(file.with_name("b.txt"))
    editor.tab.select(2000, 2000)
    editor.run("previous_document")
    editor.run("quit")
    again = launch()
    assert places(again) == [("a.txt", 4, 2, True), ("b.txt", 2000, 2000, False)]
    again.run("next_document")
    QApplication.processEvents()
    assert again.tab.edit.viewport().rect().contains(again.tab.edit.cursorRect().center())


@pytest.mark.parametrize("ends", [[-1, 2], [10**30, 10**30], "x", [1], [1.5, 2]])
def test_a_cursor_that_makes_no_sense_does_no_harm(launch, file, ends):
    config_folder().mkdir(parents=True, exist_ok=True)
    (config_folder() / "preferences.json").write_text(
        json.dumps({"open_files": [str(file)], "cursors": {str(file): ends}})
    )
    assert launch().marked in ("|only copy", "only copy|")


@pytest.mark.parametrize("zoom", [120, 120.0, "120"])
def test_preferences_edited_by_hand_are_understood(tmp_path, zoom):
    (tmp_path / "p.json").write_text(json.dumps({"zoom_percent": zoom, "theme": " Dark"}))
    assert load_preferences(tmp_path / "p.json") == (Preferences(zoom_percent=120, theme="dark"), "")


TOLD_TO_END = """
import os, signal, sys, threading
from editor import app, cli

signal.signal(int(sys.argv[2]), signal.SIG_DFL)  # tests that run under nohup inherit an ignored SIGHUP

def take_over(self, *arguments, really=app.Application.take_over, **options):
    really(self, *arguments, **options)
    first = self.context.tab
    first.select(5, 5)
    self.context.run("new_document")
    self.context.tab.insert("unsaved")
    self.context.run("new_rich_document")
    self.context.tab.insert("rich")
    self.context.run("previous_document")
    threading.Timer(0.1, os.kill, (os.getpid(), int(sys.argv[2]))).start()

app.Application.take_over = take_over
cli.main([sys.argv[1]])
"""


@pytest.mark.parametrize("name", ["SIGTERM", "SIGHUP"])
@not_on_windows("signal that asks a process to end")
def test_everything_comes_back_after_the_process_is_told_to_end(launch, file, name):
    number = signal.Signals[name]
    ended = subprocess.run([sys.executable, "-c", TOLD_TO_END, file, str(int(number))], check=False, timeout=60)
    assert ended.returncode == -number
    again = launch()
    assert places(again) == [("a.txt", 5, 5, False), ("Untitled", 7, 7, True), ("Untitled 2", 4, 4, False)]
    assert again.text == "unsaved"
