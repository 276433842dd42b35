"""The spoken language, as records of before, said and after. | is the cursor, «» the selection, / parts phrases."""

import pytest
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st

from voicecontrol import Origin, Result

WHILE_WRITING = [
    ("|", "Dear Anna, comma, new paragraph. / Thank you, exclamation mark.", "Dear Anna,\n\nThank you!|"),
    ("We met |Anna there.", "My good friend.", "We met my good friend |Anna there."),
    ("It was |", "-5 degrees.", "It was -5 degrees.|"),
    ("|See you on Tuesday.", "Replace Tuesday with Friday.", "|See you on Friday."),
    ("|It is very, very late.", "Delete very. / Two.", "|It is very late."),
    ("|It is very, very late.", "Delete very.", "|It is very, very late."),
    ("|It is very, very late.", "Delete very. / Cancel. / Two.", "Two. |It is very, very late."),
    ("|It is very, very late.", "Select very. / Three. / To.", "It is very, «very» late."),
    ("|It rained. We left.", "Move this sentence down.", "We left. |It rained."),
    ("One. |", "Two is next. / Three follows. / Scratch that.", "One. Two is next.|"),
    ("One.|", "Two is next. / Three follows. / Scratch that. / Scratch that. / Scratch that.", "One.|"),
    ("|", "It rained. / We left. / Undo that. / Scratch that.", "|"),
    ("|", "It rained. / We left. / Scratch that. / Undo that. / Scratch that.", "It rained.|"),
    ("|", "It rained. / Go to top. / Yes. / Replace rained with snowed. / Scratch that. / Scratch that.", "|"),
    ("Ask |", "Spell caps kilo oscar whiskey alpha lima.", "Ask Kowal|"),
    ("Ask|", "Spell, caps K-O-W-A-L.", "Ask Kowal|"),
    ("Ask|", "Spellcaps, Kilo, Oscar, Whiskey, Alpha, Lehman.", "Ask Kowal|"),
    ("Ask|", "Spell bee, double oh, kay, 7.", "Ask book7|"),
    ("|", "Spell it out for me.", "Spell it out for me.|"),
    ("one two three|", "Delete last two words.", "one|"),
    ("one two three|", "Delete previous 2 characters.", "one two thr|"),
    ("a 👩‍👩‍👧 e\u0301|", "Delete last character. / Backspace two.", "a |"),
    ("|one two three", "Select next two words.", "«one two» three"),
    ("|", "Type select all.", "Select all.|"),
    ("What is your blood|", "Type today?", "What is your blood type today?|"),
    ("I want to|", "Quit.", "I want to quit.|"),
    ("|A gift.", "Select a gift for her.", "Select a gift for her. |A gift."),
    ("|The cat sat.", "Select, CAT.", "The «cat» sat."),
    ("|The category.", "Go to end. / Delete cat.", "The category. Delete cat.|"),
    ("|Draw a line here.\nb", "Delete literal line.", "|Draw a here.\nb"),
    ("|Draw a line here.\nb", "Delete line.", "|b"),
    ("|The quick brown fox ran.", "Delete quick through fox.", "|The ran."),
    ("|Hello there, you.", "Delete hello.", "|there, you."),
    ("|It is (very late).", "Delete very.", "|It is (late)."),
    ("Go to their house.|", "Delete there.", "Go to their house.|"),
    ("Go to their house.|", "Delete there. / One.", "Go to house.|"),
    ("Go to their house.|", "Select there.", "Go to «their» house."),
    ("Tea is good.|", "Change tea to coffee.", "Coffee is good.|"),
    ("We went to town.|", "Change to town to back to bed.", "We went back to bed.|"),
    ("It is $40 now.|", "Replace $40 with $3.50.", "It is $3.50 now.|"),
    ("😀 a red car|", "Quote red. / Parenthesize car.", '😀 a "red" (car)|'),
    ("|the new york times", "Capitalize new through times. / Upper case the.", "|THE New York Times"),
    ("|", "Very Loud. / Lowercase that.", "very loud.|"),
    ("A.|", "Not this. / Delete that.", "A.|"),
    ("A.|", "Move me. / Cut that. / Go to top. / Paste that.", "Move me. |A."),
    ("|a cat sat", "Copy cat. / Paste.", "cat |a cat sat"),
    ("|a red car", "Cut red. / Go to end. / Paste that.", "a car red|"),
    ("|It rained. We left.", "Delete it rained.", "|We left."),
    ("|It rained. We left.", "Delete we left.", "|It rained."),
    ("|a cat sat", "Go after cat.", "a cat| sat"),
    ("a b c d|", "Go left three words. / Go right one character.", "a b| c d"),
    ("|End of sentence one. Two.", "Go to end of sentence.", "End of sentence one.| Two."),
    ("Dr. Lee paid 3.5, e.g. Today|. We left.", "Select this sentence.", "«Dr. Lee paid 3.5, e.g. Today.» We left."),
    ("One. Tw|o. Three.", "Delete this sentence.", "One.| Three."),
    ("One. Two. Three.|", "Delete last sentence.", "One. Two.|"),
    ("a\nb|b\nc", "Delete next line. / Move this line up.", "b|b\na"),
    ("A.\n\nB|.\n\nC.", "Delete previous paragraph. / Move this paragraph down.", "C.\n\nB|."),
    ("«a» b", "Unselect that. / Space bar. / Tab key.", "a \t| b"),
    ("a\nbc|", "Press control home. / Press shift right.", "«a»\nbc"),
    ("a b|", "Press control A.", "«a b»"),
    (
        "x =|",
        "Snake case user name. / Camel case, user name. / Pascal case user name",
        "x = user_name userName UserName|",
    ),
    ("|", "Spelling mode. / Caps alpha bravo 12 hyphen X. / Nonsense. / Stop. / Is it.", "Ab12-x is it.|"),
    ("Ask |", "Cobalt. / Spell that. / Caps kilo oscar. / Dictate.", "Ask Ko|."),
    ("Go to their house.|", "Correct their. / One.", "Go to there house.|"),
    ("a\nb|", "Delete line. / Not that.", "a\nb delete line.|"),
    ("The end.|", "Select the end. / Not that.", "The end. Select the end.|"),
    ("|", "Their. / Not that. / One.", "There.|"),
    ("a b c d|", "Delete. / Three. / Word.", "a|"),
    ("|", "Delete. / It all.", "Delete. It all.|"),
    ("|", "Word. / Twelve. / Next.", "Word. Twelve. Next.|"),
]
AS_COMMANDS = [
    ("a b c d|", "Delete. / Last. / Two. / Word.", "a b|"),
    ("|a b c d", "Cut. / Two. / Word. / Go to end. / Paste.", "c d a b|"),
    ("a b c d|", "Delete last word. / Again.", "a b|"),
    ("abcd|", "Three. / Backspace.", "a|"),
    ("|a\nb c d", "Show numbers. / Two. / Three. / Delete.", "a\nb c|"),
    ("|", "Type hello there. / Hello again.", "Hello there.|"),
    ("|a b", "Delete zebra. / Select a gift.", "|a b"),
    ("It is late .|", "Delete word.", "It is late |"),
    ("It is late..|", "Delete word.", "It is late.|"),
    ("|a\nb\nc", "Go down two lines.", "a\nb\n|c"),
]


@pytest.mark.parametrize(("before", "said", "after"), WHILE_WRITING)
def test_while_writing(scripted, before, said, after):
    scripted.write(before)
    scripted.hear("Dictate.", *said.split(" / "))
    assert scripted.marked == after


@pytest.mark.parametrize(("before", "said", "after"), AS_COMMANDS)
def test_as_commands(scripted, before, said, after):
    scripted.write(before)
    scripted.hear(*said.split(" / "))
    assert scripted.marked == after


@pytest.mark.parametrize(("before", "said", "after"), WHILE_WRITING[1:5] + WHILE_WRITING[8:11])
def test_rich_text_is_revised_alike(scripted, before, said, after):
    scripted.run("new_rich_document")
    test_while_writing(scripted, before, said, after)


def test_rich_text_keeps_its_formats_when_moved_or_recased(scripted):
    scripted.hear("new rich document", "dictate", "A red car, new paragraph, it left.", "Bold red.", "Uppercase red.")
    scripted.hear("Bullet list.", "Move this paragraph up.")
    assert scripted.document.text.toMarkdown().split() == ["-", "It", "left.", "A", "**RED**", "car,"]
    scripted.hear("Undo that.")
    assert scripted.document.text.toMarkdown().split() == ["A", "**RED**", "car,", "-", "It", "left."]


def test_markdown_gets_marks_and_loses_them_with_the_word(launch, tmp_path):
    editor = launch(files=[tmp_path / "notes.md"], scripted=True)
    editor.wait(lambda: editor.app.voice.loaded)
    editor.hear("dictate", "A red car.", "Bold red.", "It left.", "Italicize that.")
    assert editor.marked == "A **red** car. *It left.*|"
    editor.hear("Delete red.", "Scratch that.")
    assert editor.marked == "A car.|"


def test_the_find_field_is_revised_and_the_document_left_alone(scripted):
    scripted.write("|a red car")
    scripted.hear("find", "dictate", "Red cat.", "Big.", "Scratch that.", "Replace cat with car.")
    assert (scripted.window.find_bar.field.text(), scripted.marked) == ("red car", "a «red car»")
    scripted.hear("Undo that.")
    assert scripted.window.find_bar.field.text() == "red cat"


def test_a_dialogs_field_is_revised_by_number(scripted):
    scripted.hear(
        "new rich document",
        "insert header",
        "dictate",
        "select all",
        "Very very late.",
        "Delete very.",
        "Two.",
        "Confirm.",
    )
    assert scripted.document.detail("header") == "Very late"


def test_find_reaches_beyond_the_screen(scripted):
    scripted.write("|" + "line\n" * 300 + "far away")
    scripted.hear("Find far away.")
    assert scripted.tab.selected_text() == "far away"


@pytest.mark.parametrize(
    "said",
    [
        "scratch that",
        "backspace",
        "go to top",
        "lowercase b",
        "move this line up",
        "press f11",
        "stop",
        "cancel",
        "unselect",
    ],
)
def test_a_command_that_does_nothing_shows_no_tick(scripted, said):
    scripted.write("|A b")
    scripted.hear(said)
    assert [report[0] for report in scripted.reports] == ["✕"]


@pytest.mark.parametrize("said", ["delete line", "delete gone through words", "cut next two words", "type new"])
def test_what_was_removed_is_shown(scripted, said):
    scripted.write("«gone words»" if said == "type new" else "|gone words")
    scripted.hear(said)
    assert "gone words" in scripted.reports[-1]


def test_recorded_digits_reach_a_line_beyond_the_ninth(scripted):
    scripted.write("|" + "\n".join(f"line{number} end" for number in range(1, 15)))
    scripted.hear("show numbers", *(Result(f"number_{digit}", origin=Origin.TAKES) for digit in (1, 2, 1)))
    assert scripted.tab.selected_text() == "line12"


def test_the_models_other_readings_are_offered_and_a_spelled_name_can_be_kept(scripted):
    scripted.hear(
        "dictate", Result(text="Ask Cobalt now.", alternatives=("Ask Koval now.",)), "Correct cobalt.", "One."
    )
    assert scripted.marked == "Ask Koval now.|"
    scripted.hear("Spell caps Z Y W A.", "Add that to vocabulary.")
    assert "Zywa" in scripted.app.words.hints


@settings(max_examples=40, derandomize=True, deadline=None, suppress_health_check=list(HealthCheck))
@given(
    st.lists(st.sampled_from(["red", "Car.", "😀", "it,", "\n", "Dr.", "e\u0301"]), max_size=6),
    st.lists(st.sampled_from(["red", "Car.", "😀", "it,", "\n\n"]), max_size=6),
    st.sampled_from(["delete", "cut", "quote", "parenthesize", "uppercase", "capitalize", "replace {} with blue"]),
)
def test_only_the_target_changes_and_one_undo_restores_it(scripted, head, tail, action):
    before, after = " ".join([*head, ""]), " ".join(["", *tail])
    scripted.write(f"|{before}zebra{after}")
    scripted.hear(action.format("zebra") if "{}" in action else f"{action} zebra")
    assert "zebra" not in scripted.text.split()
    assert scripted.text.startswith(before.rstrip(" ")) and scripted.text.endswith(after.lstrip(" "))
    scripted.hear("undo")
    assert scripted.text == f"{before}zebra{after}"
