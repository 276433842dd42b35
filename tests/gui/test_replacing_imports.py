"""Exporting over a Word file first names what only that file holds."""

import pytest
from PyQt6.QtWidgets import QLabel

from editor.documents.importing.office import import_document
from editor.documents.importing.reading import Loss
from tests.documents.test_office_review import each_name, other_name, with_tracked_change
from voicecontrol import Result


@pytest.fixture
def imported(scripted, tmp_path):
    (path := tmp_path / "a.docx").write_bytes(with_tracked_change())
    scripted.context.files.open(path)
    return path


def names_the_changes(dialog):
    assert "tracked changes" in " ".join(label.text() for label in dialog.findChildren(QLabel))


@each_name
def test_the_question_names_the_losses_and_cancel_keeps_the_file(scripted, imported, choose_file, way):
    def decline(dialog):
        names_the_changes(dialog)
        dialog.reject()

    original = imported.read_bytes()
    choose_file(other_name(imported, way))
    assert not scripted.run("save_as_docx", decline)
    assert imported.read_bytes() == original


@pytest.mark.parametrize(("said", "has_changes"), [("yes", False), ("confirm", False), ("no", True)])
def test_the_question_is_answered_by_voice(scripted, imported, choose_file, said, has_changes):
    def answer(dialog):
        names_the_changes(dialog)
        scripted.controller.hear(Result(text=said))

    choose_file(imported)
    scripted.run("save_as_docx", answer)
    document, losses = import_document(imported.read_bytes())
    assert (document.plain_text(), Loss.CHANGES in losses) == ("kept", has_changes)
