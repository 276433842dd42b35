"""A phrase that speaks about the text is never written unasked."""

import pytest


@pytest.mark.parametrize(
    ("before", "said"),
    [
        ("«One.\n\nTwo.»", "Could you weave these paragraphs together?"),
        ("«One.\n\nTwo.»", "Tidy this up."),
        ("«It rained.»", "Make this more formal."),
        ("It rained.|", "Move the sentence about the snow somewhere else."),
        ("It rained.|", "There should be a comma somewhere."),
        ("We met in June.|", "Swap June with something warmer, whatever."),
    ],
)
def test_an_instruction_is_held(scripted, before, said):
    scripted.write(before)
    scripted.hear("Dictate.", said)
    assert scripted.marked == before


def test_type_that_writes_what_was_held(scripted):
    scripted.hear("Dictate.", "Make this more formal.")
    assert "needs words that you have not said" in scripted.app.voice.controller.history[-1].outcome.message
    scripted.hear("Type that.")
    assert scripted.marked == "Make this more formal.|"


def test_the_nearest_wording_is_suggested(scripted):
    scripted.hear("Dictate.", "Merge the blue paragraphs somehow.")
    assert "join these paragraphs" in scripted.app.voice.controller.history[-1].outcome.message


def test_marks_that_are_dictated_make_no_instruction(scripted):
    scripted.hear("Dictate.", "Can you come on Tuesday question mark", "Let me know about that full stop")
    assert scripted.marked == "Can you come on Tuesday? Let me know about that.|"


@pytest.mark.parametrize(
    "said",
    [
        "Add the milk before the flour.",
        "Make yourself at home.",
        "Join us for lunch.",
        "The judge read the sentence aloud.",
        "It should be fine.",
        "Please take out the bins.",
    ],
)
def test_prose_that_begins_with_a_verb_is_written(scripted, said):
    scripted.write("It rained.|")
    scripted.hear("Dictate.", said)
    assert scripted.marked == f"It rained. {said}|"
