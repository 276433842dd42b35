import pytest

from editor.voice.language.prose import fitted


@pytest.mark.parametrize(
    ("marked", "phrase", "expected"),
    [
        ("|", "hello there.", "Hello there."),
        ("It works.|", "So it does.", "It works. So it does."),
        ("He said “no.” |", "then left.", "He said “no.” Then left."),
        ("I think|", "That it works.", "I think that it works."),
        ("a |word", "Very long.", "a very long word"),
        ("see (|)", "PDF files", "see (PDF files)"),
        ('say "|"', "Yes", 'say "yes"'),
        ("first|, then", "Of all.", "first of all, then"),
        ("1. |", "buy milk.", "1. Buy milk."),
        ("Hola.|", "¿qué tal?", "Hola. ¿Qué tal?"),
        ("今日は|", "晴れです。", "今日は晴れです。"),
    ],
)
def test_a_phrase_gets_the_spaces_and_capitals_of_its_place(marked, phrase, expected):
    before, after = marked.split("|")
    assert before + fitted(phrase, before, after) + after == expected
