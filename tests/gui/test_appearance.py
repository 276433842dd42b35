"""The page, the menus, the microphone button and set-up's check, as a writer meets them."""

import re
from pathlib import Path

import pytest
from PyQt6.QtCore import Qt
from PyQt6.QtTest import QTest

from editor.commands import built_in_commands
from editor.ui.menus import MENU_BAR, Menu
from editor.voice.control.modes import MicrophoneUse, VoiceMode
from tests.gui.conftest import pick, press
from tests.speech import say, stream

ROOT = Path(__file__).parents[2]


def details(editor):
    editor.window.refresh()
    status = editor.window.status
    return [each.text() for each in (status.position, status.encoding, status.line_endings) if each.isVisible()]


def test_prose_is_a_centred_column_until_it_is_saved_as_code(editor, choose_file, tmp_path):
    edit = editor.tab.edit
    margins, metrics = edit.viewportMargins(), edit.fontMetrics()
    assert margins.left() == margins.right() > 0 and details(editor) == []
    assert metrics.horizontalAdvance("i") < metrics.horizontalAdvance("m")
    assert metrics.lineSpacing() > 1.5 * edit.fontInfo().pixelSize()
    choose_file(tmp_path / "a.py")
    editor.run("save_file")
    margins, metrics = edit.viewportMargins(), edit.fontMetrics()
    assert margins.left() > margins.right() == 0 and len(details(editor)) == 3
    assert metrics.horizontalAdvance("i") == metrics.horizontalAdvance("m")


def test_an_unusual_encoding_shows_beside_prose(launch, tmp_path):
    (file := tmp_path / "a.txt").write_text("Zoë", "utf-16")
    [shown] = details(launch(files=[file]))
    assert shown.startswith("UTF-16")


def test_an_untitled_document_is_formatted_unasked_and_keeps_its_undo_history(scripted):
    scripted.hear("dictate", "Seeds 🌱.", "new line", "Compost.", "stop")
    versions = [scripted.text]
    assert scripted.run("numbered_list") and scripted.tab.caret.currentList()
    while scripted.run("undo"):
        versions.append(scripted.text)
    assert (versions[1], versions[-2:]) == (versions[0], ["Seeds 🌱.", ""])


def items(menu):
    return [item for section in menu.sections for item in section]


def test_each_menu_is_short():
    assert len(MENU_BAR) <= 7 and max(len(items(menu)) for menu in MENU_BAR) <= 14


def test_a_shortcut_works_though_its_command_is_in_no_menu(editor):
    editor.run("new_document")
    first = editor.window.tabs.all()[0]
    editor.key(Qt.Key.Key_Tab, Qt.KeyboardModifier.ControlModifier)
    assert editor.tab is first


def test_each_way_through_the_menus_that_a_text_gives_is_there():
    def ways(menu):
        for item in items(menu):
            names = ways(item) if isinstance(item, Menu) else [commands[item].name]
            yield from (f"{menu.name.replace('&', '')} ▸ {name}" for name in names)

    commands = built_in_commands()
    known = [way for menu in MENU_BAR for way in ways(menu)]
    tops = "|".join({way.partition(" ▸")[0] for way in known} | {"Window", "Language", "Search", "Move", "Select"})
    for file in (*ROOT.glob("*.md"), *ROOT.glob("docs/*.md"), *ROOT.glob("editor/**/*.py")):
        for given in re.findall(rf"(?<!▸ )\b(?:{tops}) ▸ \w+(?: ▸ \w+)?", " ".join(file.read_text("utf-8").split())):
            assert any(way.startswith(given) for way in known), f"{file.name}: {given}"


def test_the_microphone_button_dictates_and_wakes(scripted):
    for mode in (VoiceMode.WRITING, VoiceMode.COMMANDS):
        QTest.mouseClick(scripted.bar.microphone, Qt.MouseButton.LeftButton)
        assert scripted.controller.mode is mode
    scripted.run("sleep")
    QTest.mouseClick(scripted.bar.microphone, Qt.MouseButton.LeftButton)
    assert scripted.controller.mode is VoiceMode.COMMANDS and scripted.tab.edit.hasFocus()


def test_with_no_model_it_starts_and_stops_one_command(empty_hub_cache, launch, profile_path):
    editor = launch(profile_path)
    editor.wait(lambda: editor.app.voice.loaded)
    editor.write("a|")
    editor.bar.microphone.click()
    assert editor.modes.microphone is MicrophoneUse.HELD
    editor.microphone.play(stream("select all"))
    editor.wait(editor.microphone.blocks.empty)
    editor.bar.microphone.click()
    editor.wait(lambda: editor.marked == "«a»")


@pytest.mark.parametrize(("gain", "verdict"), [(1, "is good"), (0.06, "Too quiet"), (30, "clips")])
def test_set_up_judges_the_level(launch, gain, verdict):
    def speak(wizard):
        editor.wait(lambda: editor.app.voice.state == "listening")
        editor.microphone.play(stream((gain * say("testing one two three")).clip(-1, 1)))
        editor.wait(lambda: verdict in wizard.check.verdict.text())
        press(wizard, "Record My Own")
        assert not (wizard.cancel_button.isDefault() or wizard.cancel_button.hasFocus())
        wizard.reject()

    editor = launch()
    editor.wait(lambda: editor.app.voice.loaded)
    editor.run("set_up_voice", speak)


def test_the_screens_font_never_gets_into_a_rich_file(rich, tmp_path):
    rich.write("«Some» words")
    rich.run("set_font", pick("DejaVu Serif"))
    rich.run("set_font", pick("default"))
    rich.document.save(file := tmp_path / "a.html")
    assert file.read_text("utf-8").count("font-family") == 1  # the body's
    rich.run("reload_file")
    assert not rich.tab.caret.charFormat().fontFamilies()
