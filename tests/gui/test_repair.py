"""Repairs that must add no damage. Records are as in test_revising.py: | is the cursor, «» the selection."""

import pytest

from editor.ui.badges import Badges
from voicecontrol import Result

ENGLISH = [
    ("|It is red.", "Replace red with blue. / Replace green with pink.", "|It is blue."),
    ("It is red.|", "Delete red. / Select a gift. / Type that.", "It is. Select a gift.|"),
    ("A red car|", "Delete red. / Cut costs. / Cut corners. / Type that.", "A car cut corners.|"),
    ("It is red.|", "Bold green.", "It is red. Bold green.|"),
    ("A red car.|", "Delete red. / It left. / Select a gift.", "A car. It left. Select a gift.|"),
    ("A red car.|", "Delete red. / Cut costs. / It left. / Type that.", "A car. It left. Type that.|"),
    ("A red car.|", "Delete red. / Undo that. / Delete green.", "A red car.|"),
    ("A red car.|", "Delete red. / Delete next word.", "A car.|"),
    ("A red car.|", "Delete red. / Cut costs. / Not that.", "A car. Cut costs.|"),
    ("|Ask Shavorn now.", "Correct Shavorn. / Spell caps kilo india mike.", "|Ask Kim now."),
    ("|Ask Shavorn now.", "Correct Shavorn. / Caps kilo india mike.", "|Ask Kim now."),
    ("Ask Shavorn to|", "Correct Shavorn. / Type Siobhan.", "Ask Siobhan to|"),
    ("|Ask Shavorn now.", "Correct Shavorn. / Spell that. / Caps kilo india mike.", "Ask Kim| now."),
    ("|Ask Shavorn now.", "Correct Shavorn. / Spelling mode. / Caps kilo india mike.", "Ask Kim| now."),
    ("Ask Shavorn.|", "Correct Shavorn. / Cancel. / Spell caps kilo india mike.", "Ask Shavorn. Kim|"),
    ("|Go to Lester.", "Replace Lester with Lester. / One.", "|Go to Leicester."),
    ("|It is there car.", "Replace there with their. / One.", "|It is their car."),
    ("|Ask bill now.", "Replace bill with Bill.", "|Ask Bill now."),
    ("Ask «him» now.", "Anna Berg.", "Ask Anna Berg| now."),
    ("Ask «Tom» now.", "Bill.", "Ask Bill| now."),
    ("Ask «Tom» now.", "The manager.", "Ask the manager| now."),
    ("Ask «Tom» now.", "Someone else.", "Ask someone else| now."),
    ("Pay the «fee» now.", "Bill.", "Pay the bill| now."),
    ("|It is very, very late.", "Delete very. / One.", "|It is very late."),
    ("|It is very, very late.", "Delete very. / Two.", "|It is very late."),
    ("|Thank you, Anna.", "Delete Anna.", "|Thank you."),
    ("|It is, however, late.", "Delete however.", "|It is late."),
    ("|A big, old house.", "Delete big.", "|A old house."),
    ("|Buy apples, pears and plums.", "Delete apples.", "|Buy pears and plums."),
    ("|Buy apples, pears, plums.", "Delete pears.", "|Buy apples, plums."),
    ("|It was too late, so we left.", "Delete late.", "|It was too, so we left."),
    ("|If it rains, then we stay.", "Delete then.", "|If it rains, we stay."),
    ("Dear Sam, hello|", "Delete last word.", "Dear Sam,|"),
]
SPANISH = [
    ("|Es rojo.", "Reemplazar rojo por azul. / Reemplazar verde por rosa.", "|Es azul."),
    ("Un coche rojo.|", "Borrar rojo. / Cortar gastos. / Teclear eso.", "Un coche. Cortar gastos.|"),
    ("|Llama a Chavón hoy.", "Corregir Chavón. / Teclear Ana.", "|Llama a Ana hoy."),
    ("|Se fue de casa.", "Reemplazar casa por casa. / Uno.", "|Se fue de caza."),
    ("Llama a «mi tía» hoy.", "Rosa García.", "Llama a Rosa García| hoy."),
    ("|Viene una hola.", "Reemplazar hola por ola. / Uno.", "|Viene una ola."),
    ("|Gracias, Ana.", "Borrar Ana.", "|Gracias."),
]
FILLER = "Nothing of note stands on this line.\n" * 300


@pytest.fixture(params=["plain", "markdown", "rich"])
def editor(request, launch, tmp_path):
    editor = launch(files=[tmp_path / "notes.md"] if request.param == "markdown" else [], scripted=True)
    editor.wait(lambda: editor.app.voice.loaded)
    if request.param == "rich":
        editor.run("new_rich_document")
    return editor


def in_view(editor):
    return editor.controller.vocabulary.in_view


def corrections(editor):
    [badges] = [each for each in editor.window.findChildren(Badges) if each.showing]
    return badges.labels[:-1]


@pytest.mark.parametrize(("language", "records"), [("en_US", ENGLISH), ("es_ES", SPANISH)])
def test_while_writing(editor, language, records):
    results = []
    for before, said, _ in records:
        editor.write(before)
        editor.document.set_language(language)
        editor.hear("Dictate.", *said.split(" / "))
        results.append((before, said, editor.marked))
        editor.hear("Stop.")
    assert [result for result in results if result not in records] == []


def test_a_held_phrase_names_the_missing_words(scripted):
    scripted.write("|It is red.")
    scripted.hear("Dictate.", "Select red.", "Replace green with pink.")
    assert "“green” is not in the text" in scripted.reports[-1]


def test_the_view_goes_to_words_out_of_view_and_the_cursor_stays(editor):
    editor.write(f"|Title\n{FILLER}Due in October.\n{FILLER}")
    editor.hear("Dictate.", "Replace October with November.")
    assert editor.marked == f"|Title\n{FILLER}Due in November.\n{FILLER}"
    assert "November" in in_view(editor)


def test_deleting_out_of_view_waits_while_writing(editor):
    editor.write(f"Due in late October.\n{FILLER}|")
    editor.hear("Dictate.", "Delete late.")
    assert "in late October" in in_view(editor)
    editor.hear("One.")
    assert "in October" in in_view(editor)


def test_several_out_of_view_are_numbered_and_those_in_view_come_first(scripted):
    scripted.write(f"|A cat.\n{FILLER}A cat, a dog and a word.\n{FILLER}A dog.")
    scripted.hear("Uppercase cat.", "Delete word.", "Uppercase dog.", "Two.")
    assert scripted.text == f"CAT.\n{FILLER}A cat, a dog and a word.\n{FILLER}A DOG."


@pytest.mark.parametrize("words", ["I have", "the beginning"])
def test_corrections_are_not_padded(scripted, words):
    scripted.hear("Dictate.", Result(text="I have read the beginning.", alternatives=("Ai have read the begimning.",)))
    scripted.hear(f"Correct {words}.")
    assert corrections(scripted) == []


def test_corrections_have_the_models_readings_and_words_that_sound_near(scripted):
    scripted.hear("Dictate.", Result(text="It was a collage.", alternatives=("It was a cottage.",)), "Correct collage.")
    assert corrections(scripted)[0] == "cottage" and "college" in corrections(scripted)
