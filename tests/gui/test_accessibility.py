import pytest
from PyQt6.QtCore import QSize, Qt
from PyQt6.QtWidgets import (
    QAbstractButton,
    QAbstractItemView,
    QAbstractSpinBox,
    QApplication,
    QComboBox,
    QHeaderView,
    QLabel,
    QLineEdit,
    QPlainTextEdit,
    QTextEdit,
)

from editor.translation import loading

CONTROLS = (QAbstractButton, QAbstractItemView, QAbstractSpinBox, QComboBox, QLineEdit, QPlainTextEdit, QTextEdit)
SMALL_SCREEN = QSize(1366, 700)  # what a title bar and a panel leave of 768
SYSTEM_DIALOGS = {"print"}


@pytest.fixture
def interface_language(qapp, request, monkeypatch):
    monkeypatch.setenv("VOICE_EDITOR_LANGUAGE", request.param)
    yield
    loading.use_language("en")


@pytest.fixture
def double_size(qapp):
    font, doubled = qapp.font(), qapp.font()
    doubled.setPointSizeF(2 * font.pointSizeF())
    QApplication.setFont(doubled)
    yield
    QApplication.setFont(font)


def check(window, *, tabbed):
    needed = window.minimumSizeHint()
    assert needed.boundedTo(SMALL_SCREEN) == needed, window.windowTitle()
    for text in window.findChildren(QLabel):
        assert not text.isVisible() or text.heightForWidth(text.width()) <= text.height(), text.text()
    for control in window.findChildren(CONTROLS):
        if control.isVisible() and not isinstance(control, QHeaderView) and not control.objectName().startswith("qt_"):
            assert control.accessibleName() or (isinstance(control, QAbstractButton) and control.text().strip()), (
                window.windowTitle(),
                control,
            )
            assert not tabbed or control.focusPolicy() & Qt.FocusPolicy.TabFocus, (window.windowTitle(), control)


@pytest.mark.usefixtures("double_size")
@pytest.mark.parametrize("interface_language", loading.available(), indirect=True)
def test_every_window_is_named_throughout_and_fits_a_small_screen_at_double_size(
    launch, profile_path, tmp_path, interface_language, mock_voices
):
    editor = launch(profile_path, files=[tmp_path / "a.md"], listen=True)
    editor.wait(lambda: editor.app.voice.loaded and editor.app._icons_loaded)
    editor.app.preferences.language = "en_GB"  # of documents: the mock engine has no Spanish voice
    editor.run("save_file")
    editor.run("find_and_replace")
    check(editor.window, tabbed=False)  # each of its buttons is also a menu command
    seen = []

    def inspect(dialog):
        check(dialog, tabbed=True)
        seen.append(dialog.windowTitle())
        dialog.reject()

    without_dialog = {"find", "find_and_replace", "not_that", "spell_check", "check_profile"}
    for command in [c.id for c in editor.app.registry.values() if c.asks] + ["help", "show_information"]:
        if command not in without_dialog | SYSTEM_DIALOGS:
            editor.run(command, inspect)
    assert len(seen) > 25
