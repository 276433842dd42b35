import pytest
from PyQt6.QtCore import Qt
from PyQt6.QtWidgets import QApplication, QCheckBox, QListWidget, QListWidgetItem

import editor.ui.banner
import editor.ui.clipboard
import editor.voice.ui.bar
from editor.ui.theme import apply_theme, colours


@pytest.fixture
def announced(monkeypatch):
    said = []
    for module in (editor.ui.banner, editor.voice.ui.bar):
        monkeypatch.setattr(module, "announce", lambda _, text: said.append(text))
    return said


@pytest.fixture
def deaf_wayland(monkeypatch):
    """A desktop that never confirms a copy."""
    monkeypatch.setattr(editor.ui.clipboard, "on_wayland", lambda: True)
    monkeypatch.setattr(editor.ui.clipboard, "_DESKTOP_MS", 60)


@pytest.mark.usefixtures("deaf_wayland")
@pytest.mark.parametrize("phrase", ["cut", "cut two", "cut this line", "press control x", "press shift delete"])
def test_a_cut_that_the_desktop_ignores_deletes_nothing(launch, phrase):
    user = launch(scripted=True)
    user.write("one «two» three")
    user.hear(phrase)
    assert user.marked == "one «two» three"
    assert "Wayland" in user.reports[-1]
    assert not QApplication.clipboard().text()


def test_the_other_key_for_cut_cuts(launch):
    user = launch(scripted=True)
    user.write("one «two» three")
    user.hear("press shift delete")
    assert (user.marked, QApplication.clipboard().text()) == ("one | three", "two")


@pytest.mark.usefixtures("deaf_wayland")
def test_an_ignored_cut_leaves_a_field_alone(launch):
    user = launch(scripted=True)
    user.run("find")
    user.type("needle")
    user.hear("select all", "cut")
    assert user.window.find_bar.field.text() == "needle"
    assert "Wayland" in user.reports[-1]


def test_each_notice_is_announced_once(announced, launch):
    banner = launch().window.banner
    banner.say("First.")
    banner.add("Second.")
    assert announced == ["First.", "Second."]


def test_outcomes_and_changes_of_mode_are_announced(announced, launch):
    user = launch(scripted=True)
    user.wait(lambda: user.app.voice.loaded)
    user.hear("select all", "select all", "go to sleep")
    assert announced.count(user.reports[0]) == 2
    assert announced.count("Asleep") == 1


def unticked_list():
    widget = QListWidget()
    QListWidgetItem("", widget).setCheckState(Qt.CheckState.Unchecked)
    return widget


@pytest.mark.parametrize("make", [QCheckBox, unticked_list])
@pytest.mark.parametrize("theme", ["light", "dark"])
def test_an_unticked_box_has_an_outline_that_stands_out(qapp, qtbot, make, theme):
    apply_theme(qapp, theme)
    qtbot.addWidget(widget := make())
    image = widget.grab().toImage()
    pixels = [image.pixelColor(x, y).name() for x in range(image.width()) for y in range(image.height())]
    assert pixels.count(colours().muted) > 30
