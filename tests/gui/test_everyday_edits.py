"""Edits in people's own words, as records of before, said and after. | is the cursor and «» the selection."""

import json
import random
import re

import pytest

from benchmarks.everyday_edits import MODEL_WRITTEN, RIGHT, verdict
from editor.voice.revision.alternatives import KnownWords, alternatives
from voicecontrol import likeness

EDITS = [
    ("|We meet in June.", "Change June to July, please.", "|We meet in July."),
    ("|In June, forty came.", "Change June to July and forty to fifty.", "|In July, fifty came."),
    ("|In June, 40 came.", "Change June to July and forty to fifty.", "|In July, 50 came."),
    ("|We meet in June.", "Change June to August, no wait, July.", "|We meet in July."),
    ("|Add the salt.", "Change salt to salt and pepper.", "|Add the salt and pepper."),
    ("|Please bring three, sorry, four copies.", "Delete three sorry.", "|Please bring four copies."),
    ("|Come at 5 p.m. today.", "Replace 5 pm with noon.", "|Come at noon today."),
    ("|Come at 5 p.m. We eat.", "Replace 5 pm with noon.", "|Come at noon. We eat."),
    ("A red car.|", "Could you insert big before red?", "A big red car.|"),
    ("|Yes we can.", "Put a comma after yes.", "|Yes, we can."),
    ("|Yes, we can, too.", "Delete the comma after can.", "|Yes, we can too."),
    ("|I think we left.", "Get rid of I think.", "|We left."),
    ("|A red car.", "Put red in quotes.", '|A "red" car.'),
    ("We met «anna».", "Cap that.", "We met «Anna»."),
    ("|We meet on Tuesday.", "Wednesday, not Tuesday.", "|We meet on Wednesday."),
    ("|We meet on Tuesday.", "It should be Wednesday.", "|We meet on Wednesday."),
    (
        "|The board meets on Monday at ten.",
        "It should say the board meets on Friday.",
        "|The board meets on Friday at ten.",
    ),
    ("|It rained we left.", "Full stop after rained.", "|It rained. We left."),
    ("|A tall dark man.", "Swap tall and dark.", "|A dark tall man."),
    ("|The cat saw the dog.", "Change the second the to a.", "|The cat saw a dog."),
    ("|A cat. A dog.\n\nA hen.", "Select the last sentence of the first paragraph.", "A cat. «A dog.»\n\nA hen."),
    ("|It rained. Tom parked. We left.", "Take out the sentence about parking.", "|It rained. We left."),
    ("|Ask Claire now.", "It's Claire without the I.", "|Ask Clare now."),
    ("|A red car and a red hat.", "Get rid of red. / Two.", "|A red car and a hat."),
    ("|We need six spaces.", "No, we need sixteen spaces.", "|We need sixteen spaces."),
    ("|Wait ten days.", "Change ten days to twenty days.", "|Wait twenty days."),
    ("|Come in the morning.", "Afternoon, not morning.", "|Come in the afternoon."),
    ("|We meet today.", "Friday, not today.", "|We meet Friday."),
    ("|It is very old.", "That very can go.", "|It is old."),
    ("|It rained. Tom parked. We left.", "Scrub the line about parking.", "|It rained. We left."),
    ("|", "It rained. We meet on Monday. / It should say we meet on Friday.", "It rained. We meet on Friday.|"),
    ("|", "It rained. / No, undo that, please.", "|"),
]
IN_LINES = [
    ("«One.\n\nTwo.»", "Join these paragraphs.", "«One. Two.»"),
    ("|It rained. We left.", "Start a new paragraph before we.", "|It rained.\n\nWe left."),
    ("It rained. |We left.", "Split here.", "It rained.\n\n|We left."),
    ("|Buy:\nRed tea\nOat milk", "Oat milk should go at the top of the list.", "|Buy:\nOat milk\nRed tea"),
    ("|Buy:\nRed tea\nOat milk\nJam", "Move oat milk before red tea.", "|Buy:\nOat milk\nRed tea\nJam"),
    ("|- Buy tea\n- Buy jam\n- Go", "Cross the jam off the list.", "|- Buy tea\n- Go"),
    ("|- Ann\n- Tom", "Add Sarah to the list.", "|- Ann\n- Tom\n- Sarah"),
    ("|A red car.\n\nA red hat.", "In the last paragraph, put red in quotes.", '|A red car.\n\nA "red" hat.'),
    ("|Hi.\n\nKind regards,\nJo", "Change the sign-off to best wishes.", "|Hi.\n\nBest wishes,\nJo"),
    ("|It is dripping.", "Change dripping to leaking, that sounds better.", "|It is leaking."),
    ("Buy these:|", "Bullet point milk, next item eggs. / Next item, tea.", "Buy these:\n- Milk\n- Eggs\n- Tea|"),
    ("|", "The next item is a bullet point.", "The next item is a bullet point.|"),
]
PROSE = [
    "Join the board on Tuesday.",
    "Write to me after the meeting.",
    "No, I have not seen the board.",
    "It should be fun.",
    "Please add Sarah to the list.",
    "The meeting should be short.",
    "The board should be oak.",
    "We don't need that meeting.",
    "I will have a word with the board.",
]
NOT_DONE = [
    ("The boiler is broken.|", "Broken isn't quite the word I want."),
    ("The team has left.|", "Team should have a big T."),
    ("The tap is dripping.|", "Change dripping to leaking, I never liked it."),
    ("Love from Joanna.|", "Swap Joanna for Jo at the bottom."),
    ("- Buy tea\n- Buy jam\n\nThanks.|", "Please add Sarah to the list."),
    ("The boiler is broken.|", "The last sentence is too much."),
    ("In June, forty came.|", "Change June to July and sixty to fifty."),
    ("In June, forty came.|", "Change June to July and delete the zebra."),
    ("In June, forty came.|", "Get rid of June and make the last sentence sing."),
    ("In «June», forty came.", "Change this to something warmer."),
    ("In «June», forty came.", "This should be shorter."),
]
FORMS = [
    "Could you take out {}?",
    "Instead of {}, say zebra.",
    "Put zebra in front of {}.",
    "After {}, add zebra.",
    "Swap {} and {}.",
    "Move {} after {}.",
    "Put {} before {}.",
    "{} should go at the end.",
    "Put a full stop after {}.",
    "Start a new paragraph at {}.",
    "Put {} in brackets and get rid of {}.",
    "Change {} to zebra and {} to zebra.",
]
IN_SPANISH = [
    ("|Nos vemos en junio.", "Cambia junio por julio, por favor.", "|Nos vemos en julio."),
    ("|Nos vemos el martes.", "El jueves, no el martes.", "|Nos vemos el jueves."),
    ("|Un coche rojo.", "Añade nuevo después de coche.", "|Un coche nuevo rojo."),
    ("|Hola Ana.", "Pon una coma después de hola.", "|Hola, Ana."),
    ("|Llueve. Ana vino. Fin.", "Quita la frase sobre Ana.", "|Llueve. Fin."),
    ("|Uno. Dos.\n\nTres.", "Borra la última frase del primer párrafo.", "|Uno.\n\nTres."),
    ("«Uno.\n\nDos.»", "Une estos párrafos.", "«Uno. Dos.»"),
    ("|Pan y vino.", "Intercambia pan y vino.", "|Vino y pan."),
    (
        "|La junta es el lunes a las diez.",
        "Debería decir la junta es el viernes.",
        "|La junta es el viernes a las diez.",
    ),
    ("«Hola.»", "Haz esto más formal.", "«Hola.»"),
]


@pytest.mark.parametrize(
    ("before", "said", "after"), EDITS + IN_LINES + [(text, said, text) for text, said in NOT_DONE]
)
def test_while_writing(scripted, before, said, after):
    scripted.write(before)
    scripted.hear("Dictate.", *said.split(" / "))
    assert scripted.marked == after


@pytest.mark.parametrize(("before", "said", "after"), EDITS[:3] + EDITS[8:12])
def test_as_commands(scripted, before, said, after):
    scripted.write(before)
    scripted.hear(said)
    assert scripted.marked == after


@pytest.mark.parametrize(("before", "said", "after"), EDITS[8:20])
def test_in_rich_text(scripted, before, said, after):
    scripted.hear("new rich document")
    scripted.write(before)
    scripted.hear("Dictate.", said)
    assert scripted.marked == after


def test_rich_text_is_formatted_split_and_listed(scripted):
    scripted.hear("new rich document", "Dictate.", "Plans for May. We need a red car.")
    scripted.hear("Start a new paragraph before we.", "Make the first line a heading and put red in bold.")
    scripted.hear("Bullet point tyres, next item oil.")
    written = " ".join(scripted.document.text.toMarkdown().split())
    assert written == "# Plans for May. We need a **red** car. - Tyres - Oil"


@pytest.mark.parametrize(("before", "said", "after"), IN_SPANISH)
def test_in_spanish(scripted, before, said, after):
    scripted.document.set_language("es")
    scripted.write(before)
    scripted.hear("Dictate.", said)
    assert scripted.marked == after


@pytest.mark.parametrize("said", PROSE)
def test_prose_that_has_words_of_the_text_is_written(scripted, said):
    scripted.write("The board has the meeting on Tuesday.|")
    scripted.hear("Dictate.", said)
    assert scripted.marked == f"The board has the meeting on Tuesday. {said}|"


def test_what_typing_left_of_the_last_phrase_is_not_that(scripted):
    scripted.hear("Dictate.", "Take notice.")
    scripted.app.context.tab.edit.setPlainText("Take a chance.")
    scripted.hear("Make that say luck.")
    assert scripted.marked.replace("|", "") == "Take a chance."


@pytest.mark.parametrize(
    ("said", "hint"),
    [("Drop the rest down onto the next line.", "start a new paragraph"), ("Price is with a Y.", "spell that")],
)
def test_a_held_phrase_gets_a_hint_of_its_kind(scripted, said, hint):
    scripted.write("Mr Price left.|")
    scripted.hear("Dictate.", said)
    shown = str(scripted.app.voice.controller.history[-1].outcome)
    assert f"{said[:-1]}”. Try “{hint}" in shown


def test_no_edit_touches_a_word_that_it_does_not_name(scripted):
    """Nor does it join or split any: the other words stay whole and in order, and no other word appears."""
    text = "Plans\n\nAnn got green apples, ripe pears. Tom (her son) sold well-kept bikes!\n\nBring:\nOat milk\nJam"
    words, rng, changed = re.findall(r"\w+", text.lower()), random.Random(1), 0
    scripted.hear("Dictate.")
    for form in FORMS * 6:
        starts = rng.sample(range(len(words)), 2)
        first, second = (words[at : at + rng.choice((1, 2))] for at in starts)
        said, named = form.format(" ".join(first), " ".join(second)), {*first, *second, "zebra"}
        scripted.app.voice.controller.drop_questions()
        scripted.write("|" + text)
        scripted.hear(said)
        if not str(scripted.app.voice.controller.history[-1].outcome).startswith("✎"):
            now = scripted.document.plain_text()
            others = [word for word in re.findall(r"\w+", now.lower()) if word not in named]
            assert others == [word for word in words if word not in named], said
            changed += now != text
    assert changed > 3 * len(FORMS)


def test_two_edits_are_one_undo_step(scripted):
    scripted.hear("new rich document", "Dictate.", "A red car left in June.")
    before = scripted.document.text.toHtml()
    scripted.hear("Change June to July and make red bold.")
    assert scripted.document.text.toMarkdown().strip() == "A **red** car left in July."
    scripted.hear("Undo that.")
    assert scripted.document.text.toHtml() == before


def test_the_speech_model_listens_for_them_as_commands(scripted):
    book = scripted.app.voice.controller.phrasebook
    assert "get rid of {words}" in {phrase.words for phrase in book.listened_for(in_dialog=False)}
    assert book.must_be_read("get rid of {words}")


def test_the_model_written_edits(launch, tmp_path):
    editor = launch(files=[tmp_path / "edits.md"], scripted=True)
    editor.wait(lambda: editor.app.voice.loaded)
    edits = json.loads(MODEL_WRITTEN.read_text("utf-8"))
    assert [edit["said"] for edit in edits if verdict(editor.app, edit) != RIGHT] == []


@pytest.mark.parametrize("name", ["Agresti", "Magnusson", "Kowalski", "Okafor"])
def test_corrections_for_a_name_are_not_padded_with_ordinary_words(name):
    offered = alternatives(name, (), KnownWords("en", (), lambda word: [word]))
    assert [word for word in offered if likeness(name, word, "en") < 0.85] == []
