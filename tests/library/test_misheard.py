"""Marks and commands for which a model wrote other words that sound alike."""

from types import SimpleNamespace

import pytest

from voicecontrol import Phrase, Vocabulary, Word
from voicecontrol.speech.marks import with_spoken_marks
from voicecontrol.speech.model import TextContext, Transcript
from voicecontrol.speech.search.slotted import QuotationLimits, filled_phrase

MARKS = ("comma", "period", "colon", "question mark", "new line", "new paragraph")


def transcript(text, confidence=0.3):
    words = tuple(Word(word, at, at + 1, confidence) for at, word in enumerate(text.split()))
    return Transcript(text, language="en", words=words)


def audio(heard, lead):
    """Every other text fits it better than what was heard by `lead`."""
    return SimpleNamespace(
        score=lambda texts, *_: [lead * (text != heard) for text in texts], quotation_limits=QuotationLimits(-13, 5)
    )


def marked(text, lead, confidence=0.3):
    context = TextContext("en", marks=MARKS, names_marks=True)
    return with_spoken_marks(audio(text, lead), transcript(text, confidence), context)


@pytest.mark.parametrize(
    ("heard", "lead", "text"),
    [
        ("Hello Margaret common.", -8, "Hello Margaret comma."),
        ("Hello Margaret Common.", -8, "Hello Margaret comma."),
        ("Good morning common new paragraph.", -15, "Good morning comma new paragraph."),
        ("Hi Tom Conmanu paragraph.", -6, "Hi Tom comma new paragraph."),
    ],
)
def test_a_doubtful_word_is_a_mark_where_one_is_likely(heard, lead, text):
    result = marked(heard, lead)
    assert (result.text, result.alternatives) == (text, (heard,))


@pytest.mark.parametrize(
    ("heard", "lead"),
    [
        ("Hello Margaret common.", -15),
        ("We share common ground.", -8),
        ("He was in a coma.", -2),
        ("They seem common period.", -4),
        ("Please ask Colin.", 0),
        ("I'm a little late.", -2),
    ],
)
def test_elsewhere_it_stays(heard, lead):
    assert marked(heard, lead).text == heard


def test_a_sure_word_stays():
    assert marked("Hello Margaret common.", 0, confidence=0.9).text == "Hello Margaret common."


@pytest.mark.parametrize(
    ("heard", "confidence", "lead", "quotation"),
    [
        ("Very place to see with Friday.", 0.3, 5, "Replace Tuesday with Friday."),
        ("Very place to see with Friday.", 0.3, 1, None),
        ("Very place to see with Friday.", 0.9, 5, None),
        ("Nobody is coming with Friday.", 0.3, 5, None),
    ],
)
def test_a_command_with_a_misheard_beginning_must_fit_better_than_the_prose(heard, confidence, lead, quotation):
    vocabulary = Vocabulary((Phrase("replace", "replace {quote} with {words}"),), in_view="We meet on Tuesday at noon.")
    filled = filled_phrase(audio(heard, lead), {}, vocabulary, transcript(heard, confidence))
    assert (filled and filled.quotation) == quotation


@pytest.mark.parametrize(
    ("heard", "is_filled"),
    [
        ("Die Rechnung markieren.", True),
        ("Den Baum markieren.", False),
        ("Die Rechnung.", False),
        ("Markieren.", False),
    ],
)
def test_a_phrase_that_opens_with_a_quotation_must_be_heard_word_for_word(heard, is_filled):
    phrase, sound = Phrase("select", "{quote} markieren", "de"), audio(heard, 0)
    sound.tokens, sound.transcribe_after = SimpleNamespace(knows=bool), lambda *_: transcript(heard)
    found = filled_phrase(sound, {}, Vocabulary((phrase,), in_view="Hier ist die Rechnung."), None)
    assert (found and found.phrase) == (phrase if is_filled else None)
