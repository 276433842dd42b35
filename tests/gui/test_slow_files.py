"""Importing and exporting on another thread."""

import threading

import pytest
from PyQt6.QtCore import QTimer
from PyQt6.QtWidgets import QApplication

from editor.documents.document import PlainDocument
from editor.documents.export.formats import exported
from editor.errors import CancelledError
from editor.support import progress
from editor.ui.waiting import Waiting
from tests.gui.conftest import press

TEXT = "\n".join(f"Paragraph {number}" for number in range(400))


class Pause:
    """Holds the work when it is nearly done, and presses Cancel once the bar shows that."""

    def __init__(self, report):
        self._report, self._go_on, self.stopped = report, threading.Event(), threading.Event()
        self._timer = QTimer(timeout=self._watch)
        self._timer.start(5)

    def report(self, fraction=0):
        assert threading.current_thread() is not threading.main_thread()
        if fraction > 0.7:
            self._report(fraction)
            assert self._go_on.wait(20)
        try:
            self._report(fraction)
        except CancelledError:
            self.stopped.set()
            raise

    def _watch(self):
        if isinstance(dialog := QApplication.activeModalWidget(), Waiting) and dialog.bar.value() >= 70:
            press(dialog, "Cancel")
            self._timer.stop()

    def has_stopped(self):
        self._go_on.set()
        return self.stopped.wait(20)


@pytest.fixture
def pause(monkeypatch, qapp):
    def start():
        held = Pause(progress.report)
        monkeypatch.setattr(progress, "report", held.report)
        return held

    return start


@pytest.mark.parametrize("kind", ["pdf", "docx", "odt"])
@pytest.mark.parametrize("exists", [False, True])
def test_a_cancelled_export_leaves_the_disk_as_it_was(editor, choose_file, pause, tmp_path, kind, exists):
    (folder := tmp_path / "out").mkdir()
    path = choose_file(folder / f"a.{kind}")
    if exists:
        path.write_bytes(b"former")
    editor.write(TEXT + "|")
    held = pause()
    assert not editor.run(f"save_as_{kind}", *["Replace"] * exists)
    assert held.has_stopped()
    assert [file.read_bytes() for file in folder.iterdir()] == [b"former"] * exists
    assert (editor.text, editor.notice) == (TEXT, "")


@pytest.mark.parametrize("suffix", [".docx", ".odt"])
def test_a_cancelled_import_opens_only_the_other_files(editor, pause, tmp_path, suffix):
    (slow := tmp_path / f"a{suffix}").write_bytes(exported(PlainDocument(TEXT), suffix))
    (note := tmp_path / "b.txt").write_text("note")
    held = pause()
    editor.context.files.open_all([slow, note])
    assert held.has_stopped()
    assert [tab.document.plain_text() for tab in editor.window.tabs.all()] == ["note"]


def test_an_imported_document_belongs_to_the_window_s_thread(editor, tmp_path):
    (path := tmp_path / "a.docx").write_bytes(exported(PlainDocument(TEXT), ".docx"))
    editor.context.files.open(path)
    document, revision = editor.document, editor.document.revision
    assert document.text.thread() is editor.window.thread()
    editor.tab.insert("New ")
    assert document.revision > revision
    assert (editor.text, document.modified) == ("New " + TEXT, True)


def test_an_export_is_of_the_document_as_it_was(rich):
    rich.write("before|")
    printable = rich.document.snapshot()
    rich.write("after|")
    assert printable().text.toPlainText() == "before"


def test_loops_within_a_loop_do_not_move_the_bar():
    watched = progress.Progress()

    def work():
        progress.report(0.5)
        return [watched.fraction for _ in progress.tracked("ab") for _ in progress.tracked("cd")]

    assert watched.run(work) == [0.5, 0.5, 0.75, 0.75]
