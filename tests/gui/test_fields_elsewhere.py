"""Another program's field as a target, where the accessibility interface gives its text."""

from dataclasses import dataclass

import pytest
from PyQt6.QtWidgets import QApplication

from editor.desktop.accessibility.protocols import REACH, AccessError, FieldKind, TextChangedError
from editor.desktop.chords import chord
from tests.gui.test_other_programs import away, overlay_of  # noqa: F401
from voicecontrol import Result

LONG = " ".join(f"This is line {n} of the form.{chr(10) * (n % 5 == 0)}" for n in range(1, 400))


@dataclass
class Excerpt:
    field: "Field"
    offset: int
    text: str
    selection: tuple
    starts_field: bool
    ends_field: bool

    def select(self, start, end):
        if not self.field.text.startswith(self.text, self.offset):
            raise TextChangedError
        self.field.selection = self.offset + start, self.offset + end

    def replace(self, start, end, text):
        if self.field.edits:
            self.select(start, end)
            self.field.type(text)
        return self.field.edits

    def places(self, spans):
        return [None] * len(spans)


class Field:
    """Stands for the accessibility interface, and for the one field that it finds."""

    kind, is_editable, edits, longest = FieldKind.MANY_LINES, True, True, None
    text, selection = "", (0, 0)

    def fill(self, marked):
        """A bar marks the cursor, and two mark a selection."""
        self.text, first = marked.replace("|", ""), marked.index("|")
        self.selection = first, max(first, marked.rindex("|") - 1)

    def type(self, text):
        start, end = self.selection
        self.text = (self.text[:start] + text + self.text[end:])[: self.longest]
        self.selection = (min(len(self.text), start + len(text)),) * 2
        return len(text)

    def press(self, keys, times=1):
        assert keys == chord("Backspace")
        start, end = self.selection
        self.selection = start - (start == end), end
        self.type("")

    def read(self, reach=REACH):
        assert self.kind is not FieldKind.PASSWORD
        start, end = self.selection
        low, high = max(0, start - reach), end + reach
        return Excerpt(self, low, self.text[low:high], (start - low, end - low), not low, high >= len(self.text))

    def is_on(self):
        return True

    def focused_field(self):
        return self

    def close(self):
        pass


@pytest.fixture
def field(other, monkeypatch):
    field = Field()
    other.type, other.press = field.type, field.press
    monkeypatch.setattr("editor.desktop.system.reach_accessibility", lambda: field)
    monkeypatch.setattr("editor.desktop.dictation.field_text.ARRIVAL_SECONDS", 0.1)
    return field


@pytest.fixture
def editor(field, away):  # noqa: F811
    away.hear("dictate")
    return away


@pytest.mark.parametrize("edits", [True, False], ids=["edited", "typed"])
@pytest.mark.parametrize(
    ("before", "said", "after"),
    [
        ("The report is |good", ["Really quite."], "The report is really quite good"),
        ("Zoë 🎂 comes on Monday.|", ["replace Monday with Friday", "Good."], "Zoë 🎂 comes on Friday. Good."),
        ("It is very, very late.|", ["delete very", "two"], "It is very late."),
        ("A cat, a cat and a dog.|", ["replace all cat with hen"], "A hen, a hen and a dog."),
        ("Red is here.|", ["select red", "Blue."], "Blue is here."),
        ("One here. Two| there.", ["move this sentence up"], "Two there. One here."),
        ("One.\nT|wo.\nThree.", ["delete line"], "One.\nThree."),
        ("Mine.|", ["Yours.", "scratch that", "scratch that"], "Mine."),
        ("It is red.|", ["replace red with blue", "Good.", "undo", "undo", "redo"], "It is blue."),
        ("Ask Shavorn now.|", ["correct Shavorn", "spell caps kilo india mike"], "Ask Kim now."),
        ("One here. Two there.|", ["Get rid of the first sentence."], "Two there."),
    ],
)
def test_phrases_work_on_the_text_that_was_there(editor, field, other, edits, before, said, after):
    field.fill(before)
    field.edits = edits
    editor.hear(*said)
    assert (field.text, editor.text, QApplication.clipboard().text(), other.is_watched) == (after, "", "before", False)


def test_a_field_of_one_line_gets_no_stop_or_break_and_a_cleared_one_no_space(editor, field):
    field.kind = FieldKind.ONE_LINE
    editor.hear("stop", "dictate", "Tom.")
    field.fill("|")
    editor.hear("Anna Miller.", "new line")
    assert field.text == "Anna Miller"


def test_a_terminal_is_not_read_and_gets_no_capital_or_stop(field, away):  # noqa: F811
    field.kind, field.read = FieldKind.TERMINAL, None
    away.hear("dictate", "Git status.")
    assert field.text == "git status"


def test_nothing_said_into_a_password_is_shown_or_kept(editor, field, other):
    field.kind = FieldKind.PASSWORD
    controller, kept = editor.app.voice.controller, len(editor.app.voice.controller.history)
    editor.hear("Open.")
    controller.preview(Result(text="Sesame"))
    shown = overlay_of(editor).words.text()
    editor.hear("Sesame.", "replace sesame with barley")
    assert (field.text, len(controller.history), editor.app.outside.last_dictation) == ("opensesame", kept, "")
    assert not any(word in f"{editor.reports}{shown}".lower() for word in ("open", "sesame", "barley"))
    assert not other.is_watched
    field.kind = FieldKind.MANY_LINES
    editor.hear("type that", "as I said it")
    assert "barley" not in field.text


def test_a_phrase_begun_in_a_password_is_written_nowhere_else(editor, field):
    field.kind, controller = FieldKind.PASSWORD, editor.app.voice.controller
    controller.phrase_under_way = True
    controller.speech_began(0)
    field.kind, controller.phrase_under_way = FieldKind.MANY_LINES, False
    editor.hear("Sesame.")
    assert (field.text, "Sesame" in editor.reports[-1]) == ("", False)


def test_a_number_is_not_applied_to_text_that_has_changed(editor, field):
    field.fill("It is very, very late.|")
    editor.hear("delete very")
    field.fill("Something else, and mine.|")
    editor.hear("choose two")
    assert field.text.startswith("Something else, and mine.")


def test_text_that_changes_while_the_key_is_held_is_left_alone(editor, field, other):
    editor.hear("stop")
    field.fill("It is red.|")
    other.global_keys["dictate"](True)
    editor.hear("delete red")
    field.fill("All mine now.|")
    editor.app.outside.key.end_tap()
    assert (field.text, "no longer" in editor.reports[-1]) == ("All mine now.", True)


def test_scratch_that_spares_what_the_user_typed_into_the_phrase(editor, field):
    editor.hear("It is red.")
    field.fill("It is, I say, red.|")
    editor.hear("scratch that")
    assert field.text == "It is, I say, red."


def test_phrases_are_followed_in_a_text_that_is_read_only_in_part(editor, field):
    at = LONG.index("This is line 200 ")
    field.fill(f"{LONG[:at]}|{LONG[at:]}")
    editor.hear("A cat came.", "A dog left.", "replace cat with heron")
    assert field.text == f"{LONG[:at]}A heron came. A dog left. {LONG[at:]}"
    editor.hear("undo", "scratch that", "scratch that")
    assert field.text == LONG


@pytest.mark.parametrize(
    "phrase",
    ["Get rid of the second paragraph.", "Delete the first sentence.", "replace all form with farm", "delete document"],
)
def test_what_lies_beyond_the_part_that_is_read_is_not_guessed_at(editor, field, phrase):
    field.fill(f"{LONG[:5000]}|{LONG[5000:]}")
    editor.hear(phrase, "one")
    assert field.text.replace(" ", "").lower().replace("one", "") == LONG.replace(" ", "").lower()


def test_words_that_the_field_cuts_off_are_reported_and_kept(editor, field):
    field.longest, field.edits = 5, False
    editor.hear("Far too long.")
    assert "does not show" in editor.reports[-1]
    assert editor.app.outside.last_dictation == "Far too long."


@pytest.mark.parametrize("phrase", ["Replace Monday with Friday.", "delete Monday", "Change Monday to Friday."])
def test_where_the_text_cannot_be_read_a_revision_is_held(editor, field, other, phrase):
    def refuse(*_):
        raise AccessError

    field.read = refuse
    editor.hear(phrase)
    assert (field.text, "cannot be read" in editor.reports[-1], other.is_watched) == ("", True, True)
    editor.hear("type that", "Go to the shop.")
    assert field.text.lower().startswith(phrase.lower())
    assert field.text.endswith("o to the shop.")


def test_no_caps_is_shown_and_ends_with_the_dictation(editor, field):
    editor.hear("no caps on", "Hello Anna.")
    assert "No Caps On" in overlay_of(editor).state.text()
    editor.hear("stop", "dictate", "Hello Anna.")
    assert (field.text, "Caps" in overlay_of(editor).state.text()) == ("hello anna. Hello Anna.", False)


@pytest.mark.parametrize(("changed", "after"), [("", "Keep. On Friday we go. Keep."), ("Other.|", "Other.")])
def test_a_draft_replaces_the_selection_that_it_took_along(field, away, changed, after):  # noqa: F811
    field.fill("Keep. |On Monday we go.| Keep.")
    away.hear("draft", "replace Monday with Friday")
    if changed:
        field.fill(changed)
    away.hear("transfer")
    assert (field.text, "The draft is kept" in away.reports[-1]) == (after, bool(changed))


def test_where_no_window_can_be_seen_and_no_key_pressed_the_field_is_enough(field, other, scripted, qtbot, monkeypatch):
    """As under Wayland with no portal."""
    desktop = scripted.app.outside._desktop
    desktop.programs = desktop.portal = None
    monkeypatch.setattr("editor.desktop.outlet.NoKeys.has_keyboard", True)  # the other program's window is ours here
    other.come_in_front(qtbot)
    field.fill("It is red.|")
    scripted.hear("dictate", "replace red with blue", "new line", "Zoë 🎂 agrees.", "select blue")
    scripted.hear("stop", "draft", "replace blue with green", "transfer")
    assert (field.text, QApplication.clipboard().text()) == ("It is green.\nZoë 🎂 agrees.", "before")
