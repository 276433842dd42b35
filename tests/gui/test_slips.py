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
