"""The names of keys, as a model mishears them."""

import pytest

from editor.voice.language.intentions import Press
from editor.voice.language.phrasebook import Phrasebook

GRAMMAR = Phrasebook({}).grammar


@pytest.mark.parametrize(
    ("heard", "said"),
    [
        ("Press tap.", "press tab"),
        ("Press control and", "press control end"),
        ("Press shift tap three times.", "press shift tab three times"),
        ("Press page town.", "press page down"),
        ("Press shaft left.", "press shift left"),
    ],
)
def test_a_key_is_known_by_its_sound(heard, said):
    assert isinstance(GRAMMAR.readings(said)[0], Press)
    assert GRAMMAR.readings(heard)[0] == GRAMMAR.readings(said)[0]


@pytest.mark.parametrize("prose", ["Press on.", "Press send.", "Press release.", "Press and hold.", "Press the top."])
def test_other_words_are_no_key(prose):
    assert not GRAMMAR.readings(prose)
