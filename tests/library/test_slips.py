"""Slips are mended by leaving words out, and in no other way. A slash parts two phrases."""

import re

import pytest
from hypothesis import given
from hypothesis import strategies as st

from tests.voice.test_writing import dictated, seeded
from voicecontrol import (
    Layout,
    Place,
    RecordingWriter,
    Result,
    Style,
    TokenKind,
    WritingOptions,
    dictate,
    fluent_form,
    heard_tokens,
)


def rows(table):
    """A row has a language, what was said and, unless all of that stays, what is written."""
    lines = [line.split(" ¦ ") for line in table.strip().split("\n")]
    cases = [(language, said, (*written, said.replace(" / ", " "))[0]) for language, said, *written in lines]
    return pytest.mark.parametrize(("language", "said", "written"), cases)


@rows("""
en ¦ I think, I think we should move the the cluster. ¦ I think we should move the cluster.
en ¦ The, the, the plan is is fine. ¦ The plan is fine.
en ¦ I, I want to, um, to go. ¦ I want to go.
en ¦ It, it was in the in the box. ¦ It was in the box.
en ¦ I'm I'm late. ¦ I'm late.
es ¦ Quiero quiero ir para para verla. ¦ Quiero ir para verla.
en ¦ We should move move it. ¦ We should move it.
en ¦ Move the. The cluster. ¦ Move the cluster.
en ¦ Move the. / The cluster. ¦ Move the cluster.
en ¦ We need to. / We need to decide. ¦ We need to decide.
en ¦ He said, "We, we left." ¦ He said, "We left."
en ¦ It is a b- b- big house. ¦ It is a big house.
en ¦ Th th this is a b-b-big s s story. ¦ This is a big story.
es ¦ ¿Dónde está la la c- casa de de Ana? ¦ ¿Dónde está la casa de Ana?
es ¦ Creo que, creo que es un un error. ¦ Creo que es un error.
pl ¦ Myślę że, myślę że to d- d- duży dom. ¦ Myślę że to duży dom.
""")
def test_repeats_and_broken_off_sounds_go(language, said, written):
    assert dictated("|", said, language=language) == written


@rows("""
en ¦ Can we meet on Tuesday, no wait, Wednesday? ¦ Can we meet on Wednesday?
en ¦ Please bring three, sorry, four copies. ¦ Please bring four copies.
en ¦ It costs twenty five dollars, uh, sorry, thirty dollars. ¦ It costs $30.
en ¦ Send it to legal. / Actually, make that finance. ¦ Send it to finance.
en ¦ Send it to legal. / Or rather, finance. / No wait, Anna. / Thanks. ¦ Send it to Anna. Thanks.
en ¦ Hello. / Come on Tuesday. / No, wait. / Friday. ¦ Hello. Come on Friday.
en ¦ We need to / What I mean is, we have to decide. ¦ We have to decide.
es ¦ Nos vemos el martes, perdón, el miércoles. ¦ Nos vemos el miércoles.
en ¦ Call John Smith, sorry, Jane Doe today. ¦ Call Jane Doe today.
es ¦ Llama a Ana, perdón, Eva. ¦ Llama a Eva.
es ¦ Compré manzanas, perdón, peras en el mercado. ¦ Compré peras en el mercado.
es ¦ Trae tres, digo, cuatro copias. ¦ Trae cuatro copias.
es ¦ Quiero café, mejor dicho, té. ¦ Quiero té.
es ¦ ¿Vienes con Juan, no, espera, con María? ¦ ¿Vienes con María?
es ¦ Envíalo a ventas. / Mejor dicho, a recursos humanos. ¦ Envíalo a recursos humanos.
es ¦ Compra el coche grande, perdón, el coche pequeño mañana. ¦ Compra el coche pequeño mañana.
""")
def test_a_correction_takes_the_place_of_what_it_corrects(language, said, written):
    assert dictated("|", said, language=language) == written


@rows("""
en ¦ I am sorry for the delay. / It was very, very cold. / She had had enough.
en ¦ I know that that is a big big risk. / No, no, I gave her her book.
en ¦ If you want it, it is yours. / I like it. / It is good.
en ¦ What it is is a mess. / Log in in the morning. / If we win, we win big.
en ¦ It rang again and again and then stopped. / Come on, come on.
en ¦ We saw Bora Bora and Plan A, a fine film.
en ¦ It is spelled a a r o n, with b b as in Abby.
en ¦ Both pre- and post-war texts need a t-test and a re-read.
en ¦ I missed the bus, sorry, the traffic was bad.
en ¦ I cannot come on Monday, sorry, Tuesday is better.
en ¦ We can do it. / Actually, make that happen.
en ¦ We should ring her office. / Make that call.
en ¦ What are you looking at at night?
es ¦ Llego tarde, perdón, estoy en un atasco.
en ¦ I cannot come to Paris. / Sorry, Anna.
en ¦ I cannot come to Paris, sorry, Anna.
en ¦ We won't be in Leeds, sorry, Mary Jones.
es ¦ No puedo ir a Madrid, perdón, Ana.
en ¦ We meet on Tuesday at four, no wait, Friday.
en ¦ Buy a red car on Monday. / No wait, blue.
en ¦ There was no wait, the doctor saw us.
es ¦ Pido perdón por el retraso. / No, no, es muy muy tarde.
es ¦ Llego tarde, perdón, señora. / Te digo que vamos poco a poco a casa.
es ¦ Perdí el tren, perdón, el tráfico era horrible.
de ¦ Die Frau, die die Ein- und Ausgänge kennt.
fr ¦ Nous nous levons très, très tôt.
pl ¦ Stoi w wodzie. / Cztery jeden cztery jeden.
""")
def test_what_only_looks_like_a_slip_stays(language, said, written):
    assert dictated("|", said, language=language) == written


@pytest.mark.parametrize("said", ["four four one one", "12 12 34 12 34 now", "new line new line go", "dot dot dot"])
def test_digits_and_marks_are_never_slips(said):
    assert fluent_form(said, "en") == said


def test_a_correction_fits_the_text_on_both_sides():
    assert dictated("Hi. |Bye.", "Come on Monday. / Sorry, Friday.") == "Hi. Come on Friday. Bye."


def test_a_correction_reaches_neither_typed_text_nor_over_a_line():
    assert dictated("Come on Monday.|", "No wait, Friday.") == "Come on Monday. No wait, Friday."
    assert dictated("|", "Come on Monday. New line. / No wait, Friday.") == "Come on Monday.\nNo wait, Friday."


@pytest.mark.parametrize("layout", [Layout.SEARCH, Layout.TERMINAL])
def test_a_search_and_a_terminal_get_every_word(layout):
    assert dictated("|", "the the end", layout) == "the the end"


def test_an_edit_names_what_it_left_out_unless_slips_are_kept():
    tokens = heard_tokens("Um, the the end is Monday, sorry, Friday.", "en")
    assert dictate(tokens, Place("", "")).left_out == ("the", "Monday, sorry,")
    kept = dictate(tokens, Place("", ""), Style(WritingOptions(keep_slips=True)))
    assert (kept.text, kept.left_out) == ("The the end is Monday, sorry, Friday.", ())


def test_a_commands_words_keep_their_numbers_and_capitals():
    assert fluent_form("um, delete twenty, sorry, thirty words", "en") == "delete thirty words"


def recorded(*phrases, gap=0.5):
    results = [Result(text=text, start=at * (1 + gap), end=at * (1 + gap) + 1) for at, text in enumerate(phrases)]
    return [edit.text for _, edit in RecordingWriter("en", WritingOptions()).write_all(results)]


def test_a_slip_spans_two_phrases_of_a_recording_but_no_long_silence():
    assert recorded("Come on Monday.", "No wait, Friday.", "Bring the.", "The map.") == [
        "Come on",
        "Friday.",
        "Bring",
        "the map.",
    ]
    assert recorded("Come on Monday.", "No wait, Friday.", gap=3) == ["Come on Monday.", "No wait, Friday."]


def test_a_recording_that_fails_keeps_the_phrase_that_was_waiting():
    def results():
        yield Result(text="Hello.")
        raise OSError("unreadable")

    phrases = RecordingWriter("en", WritingOptions()).write_all(results())
    assert next(phrases)[1].text == "Hello."
    with pytest.raises(OSError, match="unreadable"):
        next(phrases)


PIECES = "the|I think|we|Monday|Friday|three|four|sorry|no wait|make that|what I mean is|b-|big|um|la|perdón|digo|Ana"
PHRASES = st.lists(
    st.tuples(st.sampled_from(PIECES.split("|")), st.sampled_from(["", "", ",", ",", "."])).map("".join),
    min_size=1,
    max_size=7,
).map(" ".join)


@seeded
@given(st.lists(PHRASES, min_size=1, max_size=3), st.sampled_from(["en", "es", "pl"]))
def test_the_written_words_are_a_subsequence_of_the_heard_ones(phrases, language):
    text, style = "", Style(WritingOptions(written_forms=False))
    for phrase in phrases:
        edit = dictate(heard_tokens(phrase, language), Place(text, "", language=language), style)
        text, style = text[: len(text) - edit.remove_before] + edit.text, edit.style
        assert [token.number for token in edit.tokens] == list(range(len(phrase.split())))
        assert all(edit.text[slice(*each.span)] == each.text for each in edit.tokens if each.kind is TokenKind.WORD)
    heard = iter(re.findall(r"\w+", " ".join(phrases).lower()))
    assert all(word in heard for word in re.findall(r"\w+", text.lower()))
    assert not re.search(r"  |[,.]{2}|^[ ,.]", text)


@pytest.mark.parametrize("before", ["New paragraph.", "Thank you for the letter."])
def test_an_unrelated_phrase_before_does_not_hide_a_correction(before):
    said = "When did the school no make that the library get the letter?"
    first = dictate(heard_tokens(before, "en"), Place("", ""))
    after, alone = (
        dictate(heard_tokens(said, "en"), *arguments).text.strip()
        for arguments in ([Place(first.text, ""), first.style], [Place("", "")])
    )
    assert after == alone == "When did the library get the letter?"


def test_a_misheard_repair_does_not_take_the_start_of_its_sentence():
    said = "Please bring three, sorry, for printed copies, so that Anna can have one as well."
    assert dictated("|", said) == said
