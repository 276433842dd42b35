"""The speech model, helped by what is in view, the user's words, the phrase before, and the form that is expected."""

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from tests.speech import read_aloud, stream, write
from voicecontrol import Dictation, Phrase, Recognizer, Vocabulary, homophones
from voicecontrol.speech.slots import Quoting
from voicecontrol.stream.commands import CommandSpotter
from voicecontrol.stream.events import results_of

IN_VIEW = "Our neighbour Priya will lend us her ladder."
SELECT, REPLACE = Phrase("select", "select {quote}"), Phrase("replace", "replace {quote} with {words}")
CONTEXT = Vocabulary(in_view=IN_VIEW, keywords=("last", "word"), connectives=("through",))


@pytest.fixture
def recognizer(speech_folder, tmp_path):
    return Recognizer(tmp_path / "voice.profile")


def spoken(text):
    return stream(read_aloud(text, "rms"), gap=0.3)


@pytest.mark.parametrize(
    ("phrase", "text", "explained"),
    [
        (SELECT, "Select, her ladder.", True),
        (SELECT, "select Priya through us", True),
        (SELECT, "select last word", True),
        (SELECT, "select ladder her", False),
        (SELECT, "select a gift for her", False),
        (SELECT, "select", False),
        (SELECT, "select Priya through", False),
        (SELECT, "select last Priya", False),
        (REPLACE, "replace lend with anything at all", True),
        (REPLACE, "replace lend with", False),
        (REPLACE, "replace send with give", False),
    ],
)
def test_a_quotation_is_words_in_view_and_keywords(phrase, text, explained):
    assert Quoting(phrase, CONTEXT).explains(text) is explained


def test_a_phrase_may_hold_an_apostrophe():
    assert Quoting(Phrase("select", "let's select {quote}"), CONTEXT).explains("Let’s select her ladder.")


@settings(derandomize=True, max_examples=50)
@given(st.lists(st.text("abé'ж", min_size=1).filter(str.isalpha), min_size=1), st.data())
def test_any_run_of_words_in_view_is_a_quotation(words, data):
    start = data.draw(st.integers(0, len(words) - 1))
    run = " ".join(words[start : data.draw(st.integers(start + 1, len(words)))])
    quoting = Quoting(SELECT, Vocabulary(in_view=", ".join(words)))
    assert quoting.explains(f"Select {run.upper()}.") and not quoting.explains(f"Select {run} z.")


@pytest.mark.parametrize("dictation", [None, Dictation("en")])
def test_a_misheard_quotation_is_offered_as_it_stands_in_view(recognizer, dictation):
    result = recognizer.recognize(spoken("Select our neighbor."), Vocabulary((SELECT,), dictation, in_view=IN_VIEW))
    assert (result.command, result.quotation.lower()) == ("select", "select our neighbour.")
    assert "neighbor" in result.text.lower()


def test_prose_that_begins_like_a_command_stays_prose(recognizer):
    result = recognizer.recognize(spoken("Select a gift for her."), Vocabulary((SELECT,), Dictation("en"), (), IN_VIEW))
    assert (result.command, result.text) == (None, "Select a gift for her.")


def test_the_users_words_are_written_their_way_and_only_when_said(recognizer):
    vocabulary = Vocabulary(dictation=Dictation("en"), hints=(*(f"Word{n}" for n in range(500)), "Kathryn Smyth"))
    assert "Kathryn Smyth" in recognizer.recognize(spoken("Please call Catherine Smith."), vocabulary).text
    assert recognizer.recognize(spoken("Please call the doctor."), vocabulary).text == "Please call the doctor."


@pytest.mark.parametrize(
    ("first", "second", "gap", "join", "text"),
    [
        ("I have put the keys.", "Under the mat.", 1, "", "under the mat."),
        ("The shop was closed.", "What shall we do now?", 1, ".", "What shall we do now?"),
        ("I have put the keys.", "Under the mat.", 6, None, None),
    ],
)
def test_two_phrases_are_heard_together_after_a_short_pause(recognizer, first, second, gap, join, text):
    spotter = CommandSpotter(lambda: recognizer.arbiter(Vocabulary(dictation=Dictation("en"))))
    sound = stream(read_aloud(first, "rms"), read_aloud(second, "rms"), gap=gap)
    earlier, later = results_of(spotter.push(sound))
    assert (earlier.join, later.join) == (None, join)
    assert later.text == text or text is None


@pytest.mark.usefixtures("speech_folder")
@pytest.mark.parametrize(
    ("form", "said", "written"),
    [
        ("spelling", "K, O, R, L.", "KORL"),
        ("spelling", "Kilo, Oscar, Tango.", "KOT"),
        ("number", "Four one nine.", "419"),
    ],
)
def test_only_letters_or_only_digits_are_written(cli, tmp_path, form, said, written):
    assert (
        "".join(cli("transcribe", "--as", form, write(tmp_path / "a.wav", spoken(said)), profile=False).split())
        == written
    )


def test_while_spelling_words_still_come_through(recognizer):
    spelling = Vocabulary(dictation=Dictation("en", form="spelling"))
    texts = [recognizer.recognize(spoken(said), spelling).text for said in ("T, H.", "Question mark.")]
    assert texts[0] == "T H" and texts[1].lower().startswith("question mark")


def test_homophones():
    assert set(homophones("Their")) == {"there", "they're"}
    assert homophones("their", "es") == homophones("(") == []
