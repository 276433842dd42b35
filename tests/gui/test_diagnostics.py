import configparser
import shlex
import sys

import pytest
from PyQt6.QtWidgets import QApplication

from editor.cli import main
from editor.desktop import menu_entry
from editor.support import diagnostics
from editor.support.locations import data_folder


def test_the_report_tells_what_happened_and_nothing_that_was_written_or_said(launch, tmp_path):
    (file := tmp_path / "secret-name.txt").write_text("secret text")
    editor = launch(files=[file], scripted=True)
    editor.wait(lambda: editor.app.voice.loaded)
    editor.hear("Select all.", "Secret talk.", "Dictate.", "Secret dictation.", "Stop.")
    try:
        int(editor.text)
    except ValueError as error:
        diagnostics.note_error(error)
    editor.run("copy_bug_report")
    report = QApplication.clipboard().text()
    assert all(part in report for part in ("command select_all", "ValueError", "test_diagnostics.py", "PyQt6: 6"))
    assert "secret" not in (report + diagnostics.log_file().read_text()).lower() and str(tmp_path) not in report


def test_the_log_never_outgrows_its_three_files():
    for _ in range(1000):
        diagnostics.note("x" * 1000)
    sizes = [file.stat().st_size for file in data_folder().glob("editor.log*")]
    assert len(sizes) == 3 and max(sizes) <= diagnostics.LOG_BYTES


def test_a_log_that_cannot_be_written_troubles_nobody(capsys):
    diagnostics.log_file().mkdir(parents=True)
    diagnostics.note("event")
    assert "Python" in diagnostics.bug_report({}) and not capsys.readouterr().err


@pytest.mark.skipif(sys.platform != "linux", reason="only Linux has this menu")
def test_the_menu_entry_comes_and_goes_with_one_command(monkeypatch):
    monkeypatch.setattr(sys, "executable", '/a "strange" 100% folder/python')
    assert main(["--add-to-menu"]) == 0
    entry, icon = (next(data_folder().parent.rglob(name)) for name in (menu_entry.ENTRY, "*.svg"))
    (parser := configparser.RawConfigParser()).read(entry)
    fields = parser["Desktop Entry"]
    command = shlex.split(fields["Exec"].replace("\\\\", "\\").replace("%%", "%"))
    assert command == [sys.executable, "-P", "-m", "editor", "%F"]
    assert "text/plain;" in fields["MimeType"] and icon.stem == fields["Icon"] and b"<svg" in icon.read_bytes()
    assert main(["--remove-from-menu"]) == main(["--remove-from-menu"]) == 0
    assert not entry.exists() and not icon.exists()
