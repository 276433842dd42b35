"""Clicking by name and number, switching windows and the mouse grid, on real widgets and a pretended desktop."""

import pytest
from PyQt6.QtWidgets import QApplication, QCheckBox

from editor.desktop.accessibility.protocols import AccessError, Rectangle
from editor.desktop.chords import chord
from editor.desktop.programs import Program
from editor.desktop.system import Desktop
from editor.ui.dialogs import Dialog, Question
from editor.ui.screen_marks import Marks
from editor.ui.widgets import button, line_edit
from editor.voice.control.modes import VoiceMode
from voicecontrol import Origin, Result

LABELS = (
    "Send",
    "Save draft",
    "Edit",
    "Edit",
    "Página siguiente",
    "",
    *(f"Tool {letter}" for letter in "ABCDEFG"),
    "File",
)


class Thing:
    """A control or a window of another program."""

    def __init__(self, desk, name, program="", place=0):
        self.name = self.title = name
        self.program, self.rectangle = program, Rectangle(60 * place, 40, 50, 20)
        self.press = lambda: desk.done.append((name, place))
        self.bring_forward = lambda: (desk.done.append(name), setattr(desk, "title", name))


class Desk:
    """Stands for the accessibility interface and the pointer."""

    def __init__(self):
        self.done, self.at, self.title, self.hangs = [], None, "Mail", False

    def is_on(self):
        return True

    def focused_field(self):
        return None

    def controls(self):
        if self.hangs:
            raise AccessError
        return [Thing(self, name, place=place) for place, name in enumerate(LABELS)]

    def windows(self):
        names = {"News — Mozilla Firefox": "firefox", "~/src": "xterm", "Q1 report": "Writer", "Q2 report": "Writer"}
        return [Thing(self, *each) for each in names.items()]

    def move(self, *place):
        self.at = place

    def click(self, button, times):
        self.done.append((button, times))

    def scroll(self, steps):
        self.done.append(steps)

    def close(self):
        pass


@pytest.fixture
def desk(other, monkeypatch):
    desk = Desk()
    for name, value in (("accessibility", desk), ("pointer", desk), ("windows", desk.windows)):
        monkeypatch.setattr(Desktop, name, value)
    other.in_front = lambda: Program(1, 1, desk.title)
    other.area_of = lambda program: Rectangle(0, 0, 200, 100)
    return desk


@pytest.fixture
def away(desk, other, scripted, qtbot):
    other.come_in_front(qtbot)
    return scripted


def tags():
    return [
        text for each in QApplication.allWidgets() if isinstance(each, Marks) and each.showing for _, text in each.tags
    ]


def take(command):
    return Result(command, origin=Origin.TAKES)


def opened(editor, dialog):
    dialog.open()
    editor.wait(dialog.isActiveWindow)
    return dialog


@pytest.mark.parametrize("phrase", ["Dismiss.", "Click dismiss.", "Click the Dismiss button.", Result("dismiss")])
@pytest.mark.parametrize("mode", [VoiceMode.COMMANDS, VoiceMode.WRITING])
def test_a_banner_is_dismissed_by_its_label(scripted, phrase, mode):
    if mode is VoiceMode.WRITING:
        scripted.modes.enter(mode)
    scripted.window.banner.say("News")
    scripted.hear(phrase)
    assert (scripted.notice, scripted.text) == ("", "")


def test_a_label_is_listened_for_only_while_it_shows(scripted):
    def listened_for():
        return {phrase.words for phrase in scripted.controller.vocabulary.phrases}

    scripted.controller.use_phrases((), built_in=True)
    assert {"click {words}", "switch to {words}", "mouse grid", "double click"} <= listened_for()
    assert "dismiss" not in listened_for()
    scripted.window.banner.say("News")
    assert "dismiss" in listened_for()


@pytest.mark.parametrize(
    ("phrase", "label"),
    [
        ("Start listening.", "Start Listening"),
        (Result("wake"), "Start Listening"),
        ("Practice first.", "&Practise First"),
        ("Replace.", "Replace"),
        ("Delete profile.", "Delete Profile…"),
    ],
)
def test_a_dialogs_button_answers_to_its_label(scripted, phrase, label):
    pressed, dialog = [], Dialog(scripted.window, "Test")
    labels = ("Start Listening", "&Practise First", "Replace", "Delete Profile…")
    dialog.arrange(*(button(each, lambda each=each: pressed.append(each)) for each in labels))
    opened(scripted, dialog)
    scripted.hear(phrase)
    assert pressed == [label]


def test_a_numbered_answer_answers_to_its_words(scripted):
    question = opened(scripted, Question(scripted.window, "Close", "Save it?", ["Save", "Discard"]))
    scripted.hear("Discard.")
    assert (question.result(), question.answer) == (1, 1)


def test_a_dialogs_boxes_and_fields_are_clicked_by_name_or_number(scripted):
    dialog, box, first, second = Dialog(scripted.window, "Test"), QCheckBox("Sounds"), line_edit("A"), line_edit("Town")
    dialog.arrange(box, first, second)
    opened(scripted, dialog)
    scripted.hear("Click town.")
    assert dialog.focusWidget() is second
    scripted.hear("Show numbers.")
    assert tags() == ["1", "2", "3", "4", "5"]
    scripted.hear("One.")
    assert box.isChecked()
    assert not tags()


def test_menus_answer_to_their_labels(scripted):
    scripted.write("one\ntwo|")
    scripted.hear("Edit.", "Lines.", "Duplicate line.")
    assert scripted.text == "one\ntwo\ntwo"
    assert not QApplication.activePopupWidget()


@pytest.mark.parametrize("phrase", ["Format.", "Click here to learn more.", "Switch to plan B.", "Click.", "Dismiss."])
def test_while_writing_what_names_no_control_is_text(scripted, phrase):
    scripted.modes.enter(VoiceMode.WRITING)
    scripted.hear(phrase)
    assert scripted.text == phrase


@pytest.mark.parametrize(
    ("phrase", "pressed"),
    [
        ("Click file.", ("File", 13)),
        ("Click send.", ("Send", 0)),
        ("Click on Save Draft", ("Save draft", 1)),
        ("click tool b", ("Tool B", 7)),
    ],
)
@pytest.mark.parametrize("first", [[], ["Dictate."]])
def test_an_exact_name_clicks_with_or_without_dictation(away, desk, other, first, phrase, pressed):
    away.hear(*first, phrase)
    assert (desk.done, other.text) == ([pressed], "")


def test_spanish_clicks_and_switches(away, desk):
    away.app.preferences.language = "es_ES"
    away.hear("Haz click en pagina siguiente.", "Cambia al navegador.")
    assert desk.done == [("Página siguiente", 4), "News — Mozilla Firefox"]


def test_several_of_one_name_get_numbers(away, desk):
    away.hear("Click edit.")
    assert (tags(), desk.done) == (["1", "2"], [])
    away.hear("Confirm.", "Seven.", "Two.")
    assert (tags(), desk.done) == ([], [("Edit", 3)])


@pytest.mark.parametrize("phrase", ["Click sent.", "Click draft."])
def test_a_near_name_must_be_confirmed(away, desk, phrase):
    away.hear(phrase, "Cancel.", "Confirm.", phrase)
    assert (tags(), desk.done) == (["1"], [])
    away.hear("Confirm.")
    assert len(desk.done) == 1


def test_prose_about_clicking_is_written(away, desk, other):
    away.hear("Dictate.", "Click sent.", "Fill it in and", Result(text="click send.", join=""))
    assert not desk.done
    assert other.text.lower() == "click sent. fill it in and click send."


def test_numbers_go_when_another_window_comes_in_front(away, desk, other):
    away.hear("Show numbers.")
    other.in_front = lambda: Program(2, 2, "Another")
    away.hear("One.")
    assert not desk.done


def test_recorded_words_alone_click_and_press(away, desk, other):
    away.hear(*map(take, ["show_numbers", "number_1", "number_2", "show_controls", "number_1", "confirm"]))
    away.hear(*map(take, ["switch_window", "number_2", "press_key", "number_2", "next_field"]))
    assert desk.done == [("Tool F", 11), ("Send", 0), "~/src"]
    assert other.pressed == [chord("Esc"), chord("Tab")]


def test_no_control_is_read_against_the_users_wish(away, desk):
    away.app.preferences.use_accessibility = "no"
    away.hear("Click send.")
    assert not desk.done
    assert "Use Accessibility" in away.reports[-1]


def test_a_telephone_menu_presses_no_key(away, other):
    away.hear("Press 1 for", "Press 2 to", "Press 3 to leave a message.")
    assert not other.pressed


def test_a_program_that_does_not_answer_is_reported(away, desk):
    desk.hangs = True
    away.hear("Click send.")
    assert away.reports[-1] == "✕ The program did not answer."


def test_nothing_is_clicked_while_asleep_or_told_to_act_only_in_front(away, desk):
    away.hear("Sleep.", "Click send.", "Wake.")
    away.app.preferences.only_when_active = True
    away.hear("Click send.")
    assert not desk.done


@pytest.mark.parametrize(
    ("phrases", "title"),
    [
        (["Switch to the terminal."], "~/src"),
        (["Switch to Firefox."], "News — Mozilla Firefox"),
        (["Switch to news."], "News — Mozilla Firefox"),
        (["Switch to writer.", "Two."], "Q2 report"),
    ],
)
def test_switching_by_program_or_title(away, desk, phrases, title):
    away.hear(*phrases)
    assert desk.done == [title]


def test_dictation_follows_a_switch(away, desk, other):
    away.hear("Dictate.", "Switch to Firefox.", "Hello there.")
    assert (desk.done, other.text, away.text) == (["News — Mozilla Firefox"], "Hello there.", "")


@pytest.mark.parametrize("first", [[], ["Dictate."], ["Dictate.", "Stop."]])
def test_keys_and_scrolling_go_to_the_program_in_front(away, desk, other, first):
    away.hear(
        *first, "Next field.", "Previous field.", Result("press enter"), "Press alt tab.", "Scroll down.", "Again."
    )
    assert other.pressed == list(map(chord, ["Tab", "Shift+Tab", "Return", "Alt+Tab"]))
    assert (desk.done, desk.at, away.text) == ([5, 5], (100, 50), "")


@pytest.mark.parametrize(
    ("phrase", "click"), [("Click.", ("left", 1)), ("Double click.", ("left", 2)), ("Right click.", ("right", 1))]
)
def test_the_grid_narrows_and_clicks(away, desk, phrase, click):
    size = QApplication.primaryScreen().virtualSize()
    away.hear(phrase, "Mouse grid.", "Three, nine.", "Undo.", "Seven.")
    assert (len(tags()), desk.done) == (9, [])
    away.hear(phrase)
    assert desk.at == pytest.approx((size.width() * 13 / 18, size.height() * 5 / 18), abs=2)
    assert (tags(), desk.done) == ([], [click])
