"""Written forms and fillers in the editor. Records are as in test_revising.py."""

import pytest

from voicecontrol import Result
from voicecontrol.result import Word

RECORDS = [
    ("en_US", "|", "Um, it costs, uh, forty two dollars.", "It costs $42.|"),
    ("en_US", "|", "We meet on Tuesday, scratch that, we meet on Friday.", "We meet on Friday.|"),
    ("en_US", "|", "We left. / Scratch that, we stayed. / Scratch that.", "We left.|"),
    ("en_US", "«Keep»", "Um.", "«Keep»"),
    ("en_US", "a b|", "Um, delete last word.", "a|"),
    ("en_US", "|", "Literal. / Um.", "Um.|"),
    ("en_US", "«It»", "Type twenty five dollars.", "$25.|"),
    ("en_US", "|", "Type um.", "Um.|"),
    ("en_US", "|", "Example dot com is down.", "example.com is down.|"),
    ("en_US", "|We saw 25 cats.", "Delete twenty five.", "|We saw cats."),
    ("en_US", "|Pay $42 at 2:30 PM.", "Select forty two dollars through two thirty PM.", "Pay «$42 at 2:30 PM»."),
    ("en_US", "|It is 25 or twenty-five.", "Select twenty five. / Two.", "It is 25 or «twenty-five»."),
    ("en_US", "|Come on Friday.", "Replace Friday with March third.", "|Come on March 3."),
    ("en_US", "|See page 25.", "Replace twenty five with three.", "|See page 3."),
    ("en_US", "|We saw 25 cats.", "Replace 25 with twenty five.", "|We saw twenty five cats."),
    ("en_US", "|", "We saw twenty-five cats. / Correct 25. / One.", "We saw twenty-five cats.|"),
    ("en_GB", "|", "It costs twenty pounds on March third twenty twenty seven.", "It costs £20 on 3 March 2027.|"),
    ("es_ES", "|", "Son doce mil euros punto", "Son 12.000 €.|"),
    ("es_MX", "|", "Son doce mil pesos punto", "Son $12,000.|"),
    ("es_ES", "|Son 9 € hoy.", "Borrar nueve euros.", "|Son hoy."),
    ("de_DE", "|", "Er kommt um zwanzig Uhr.", "Er kommt um 20 Uhr.|"),
]


@pytest.mark.parametrize(("language", "before", "said", "after"), RECORDS)
def test_while_writing(scripted, language, before, said, after):
    scripted.document.set_language(language)
    scripted.write(before)
    scripted.hear("Dictate.", *said.split(" / "))
    assert scripted.marked == after


@pytest.mark.parametrize(
    ("changes", "written"), [({"written_forms": False}, "Twenty five."), ({"keep_fillers": True}, "Um, 25.")]
)
def test_the_profiles_settings_apply_at_once(scripted, changes, written):
    scripted.app.voice.configure(changes)
    scripted.hear("Dictate.", "Um, twenty five.")
    assert scripted.text == written


def test_the_bar_shows_what_was_written_and_what_went(scripted):
    scripted.hear("Dictate.", "Um, it is ten dollars period new line", "We left.", "Scratch that, they stayed.")
    assert scripted.reports[1] == "✎ It is $10.⏎"
    assert scripted.reports[3] == "✎ They stayed. (in place of “We left.”)"


def test_a_pause_outlasts_the_vocabulary_and_written_forms(scripted):
    text = "Koval check pays forty two dollars for your time period."
    words = [Word(word, at + 0.6 * (at == 9), at + 1, 1) for at, word in enumerate(text.split())]
    scripted.app.words.add("Kowalczyk", "koval check")
    scripted.hear("Dictate.", Result(text=text, words=tuple(words)))
    assert scripted.text == "Kowalczyk pays $42 for your time."


def test_a_preview_is_what_will_be_written_and_changes_nothing(scripted):
    scripted.hear("Dictate.", "It rained.")
    for _ in range(2):
        scripted.controller.preview(Result(text="All caps on, um, ten dollars is due."))
        assert scripted.live_text == " $10 IS DUE."
    scripted.hear("We left.")
    assert scripted.text == "It rained. We left."
    scripted.hear("Undo that.")
    assert scripted.text == "It rained."
