"""Slips in the editor: what the voice bar shows, and the ways to get the words back."""

import pytest

from editor.voice.ui.bar import VoiceBar

LEGAL = "Send it to legal. / Actually, make that finance."
RECORDS = [
    ("en_US", "|", LEGAL, "Send it to finance.|"),
    ("en_US", "|", f"{LEGAL} / Scratch that.", "Send it to legal.|"),
    ("en_US", "|", f"{LEGAL} / Scratch that. / Scratch that.", "|"),
    ("en_US", "|", f"{LEGAL} / Undo.", "Send it to legal.|"),
    ("en_US", "|", "Bring three. / Sorry, four. / No wait, five. / Scratch that.", "Bring four.|"),
    ("en_US", "|", "Come on Tuesday at four. / No wait, Friday.", "Come on Friday at four.|"),
    ("en_US", "|", "Send three copies to Anna. / No wait, four.", "Send four copies to Anna.|"),
    ("en_US", "|", "Meet on Tuesday at four. / Actually, make it Friday, not Tuesday.", "Meet on Friday at four.|"),
    ("en_US", "|", "Meet me at three, sorry, four, not later.", "Meet me at four, not later.|"),
    ("en_US", "|", "It costs forty two dollars. / No wait, fifty two.", "It costs $52.|"),
    ("en_US", "|", "It rose by 15%. / It should be twenty.", "It rose by 20%.|"),
    ("en_US", "|", "It costs $42. / No wait, fifty euros.", "It costs €50.|"),
    ("en_US", "«Old»", "Type the the end.", "The the end.|"),
    ("en_US", "«Old» words", "The the new.", "The new| words"),
    ("es_ES", "|", "Ven el lunes. / Perdón, el martes.", "Ven el martes.|"),
]


@pytest.mark.parametrize(("language", "before", "said", "after"), RECORDS)
def test_while_writing(scripted, language, before, said, after):
    scripted.document.set_language(language)
    scripted.write(before)
    scripted.hear("Dictate.", *said.split(" / "))
    assert scripted.marked == after


def test_the_bar_strikes_through_what_was_left_out(scripted):
    shown = scripted.window.findChild(VoiceBar).left_out
    scripted.hear("Dictate.", "We we meet on Tuesday, no wait, Wednesday.")
    assert (shown.text(), shown.font().strikeOut(), shown.isHidden()) == ("We … Tuesday, no wait,", True, False)
    scripted.hear("Bring a map.")
    assert shown.isHidden()


def test_the_setting_keeps_slips(scripted):
    scripted.app.voice.configure({"keep_slips": True})
    scripted.hear("Dictate.", "Um, the the end is Monday, sorry, Friday.")
    assert scripted.text == "The the end is Monday, sorry, Friday."


@pytest.mark.parametrize(
    ("before", "said", "after"),
    [
        ("|", "Bring three, um, sorry, four. / As I said it.", "Bring three sorry, four.|"),
        ("|", f"{LEGAL} / As I said it.", "Send it to legal. Actually, make that finance.|"),
        ("|", f"{LEGAL} / As I said it. / Scratch that.", "Send it to legal.|"),
        ("|", f"{LEGAL} / As I said it. / Undo.", "Send it to finance.|"),
        ("|", "Um, the the end. / As I said it. / As I said it.", "Um, the the end.|"),
        ("«Old» words", "The the new. / As I said it.", "The the new| words"),
        ("|", "The the end. / Go to start. / As I said it.", "The the end.|"),
        ("|", "The the end. / Go on. / As I said it.", "The end. Go on.|"),
    ],
)
def test_as_i_said_it_brings_back_the_last_phrases_words(scripted, before, said, after):
    scripted.write(before)
    scripted.hear("Dictate.", *said.split(" / "))
    assert scripted.marked == after


def test_as_i_said_it_in_spanish(scripted):
    scripted.document.set_language("es_ES")
    scripted.hear("Dictate.", "Ven el lunes, digo, el martes.", "Como lo dije.")
    assert scripted.text == "Ven el lunes, digo, el martes."


def test_a_slip_does_not_reach_back_over_a_command(scripted):
    scripted.hear("Dictate.", "We saw the.", "Go to start.", "Go to end.", "The map.")
    assert scripted.text == "We saw the. The map."
