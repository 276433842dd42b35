import pytest

from voicecontrol.dictation.pipeline import dictate
from voicecontrol.dictation.place import Place, Style, WritingOptions
from voicecontrol.dictation.tokens import heard_tokens
from voicecontrol.dictation.vocabulary import Terms, VocabularyEntry

AMERICAN = "Color in my neighbor's gray-green center, and realize that we traveled."
BRITISH = "Colour in my neighbour's grey-green centre, and realise that we travelled."


def written(text, locale, *entries):
    style = Style(WritingOptions(terms=Terms(map(VocabularyEntry, entries))))
    return dictate(heard_tokens(text, locale), Place("", "", language=locale), style).text


@pytest.mark.parametrize("heard", [AMERICAN, BRITISH])
def test_spelling_follows_the_region(heard):
    assert written(heard, "en_GB") == written(heard, "en_IE") == BRITISH
    assert written(heard, "en_US") == AMERICAN
    assert written(heard, "en_CA") == BRITISH.replace("realise", "realize")
    assert written(heard, "en") == written(heard, "es_US") == heard


@pytest.mark.parametrize("locale", ["en_GB", "en_US"])
@pytest.mark.parametrize(
    "text",
    [
        "Check the program, the tire, the meter, the license and the prized draft story.",
        "A cheque for the programme, a tyre, a metre and a licence.",
        "Gray met Grey at Pearl Harbor with the Labour Party.",
        "Labor Day is at color.org or colour@example.com.",
    ],
)
def test_names_addresses_and_words_with_two_meanings_stay(text, locale):
    assert written(text, locale) == text


def test_the_users_own_spelling_stays():
    assert written("Set the color of the center.", "en_GB", "color") == "Set the color of the centre."
