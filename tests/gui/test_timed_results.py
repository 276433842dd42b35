"""The window, given the large model's own words, times and joins."""

import pytest

from tests.timed import timed_results


@pytest.mark.parametrize(
    ("passage", "expected"),
    [
        ("pause within a sentence", "I would like to send the report to the whole team before lunch."),
        ("pause between sentences", "The meeting is over. Please send me the letter."),
        ("mark after a pause", "Thank you for your time."),
        ("word with no pause", "It covers a long time period."),
        ("scratch that", "We meet on Friday."),
        ("amount", "It costs $42 in March."),
        ("closing", "Best regards\nMargaret"),
    ],
)
def test_pauses_and_joins_shape_the_text(scripted, passage, expected):
    scripted.run("dictate")
    scripted.hear(*timed_results(passage))
    assert scripted.text == expected


@pytest.mark.parametrize("lead", ["Bring fruit, e.g.", "Ask Dr.", "It is late.", "Come at 5 p.m."])
def test_dictation_and_replace_agree_on_where_a_sentence_begins(scripted, lead):
    scripted.write(f"{lead}|")
    scripted.hear("Dictate.", "Green ones.")
    dictated = scripted.text
    scripted.write(f"{lead} Paris ones.|")
    scripted.hear("Replace Paris with green.")
    assert scripted.text == dictated
