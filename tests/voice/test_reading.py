import pytest
from hypothesis import given
from hypothesis import strategies as st

from editor.voice.output import Output, Period
from editor.voice.reading.sentences import LONGEST, sentences
from editor.voice.revision.page import Page
from voicecontrol import Layout, Result


def read(text, layout=Layout.PLAIN):
    return list(sentences(Page(text, (0, 0), (0, 0), layout), (0, len(text))))


@pytest.mark.parametrize(
    ("source", "spoken"),
    [
        ("# Plan\n\nIt is **very** un*believ*able.", ["Plan", "It is very un*believ*able."]),
        ("- [x] milk\n- `eggs`\n\n---\n\n> ~~Gone~~", ["milk", "eggs", "Gone"]),
        ("See [the map. Now](http://a.org/b) or <ann@a.org>.", ["See the map.", "Now or ann@a.org."]),
        ("| Name | Age |\n|---|---|\n| Ann | 7 |\n", ["Name, Age", "Ann, 7"]),
        ("```python\nX = 1\n```\n", ["X = 1"]),
        ("2 \\* 3 &amp; 4 * 5<!-- no -->", ["2 * 3 & 4 * 5"]),
    ],
)
def test_markdown_is_read_without_its_marks(source, spoken):
    assert [each.text for each in read(source, Layout.MARKDOWN)] == spoken


def test_abbreviations_and_lines_wrapped_by_hand_make_no_pause():
    spoken = [each.text for each in read("Dr. Lee came, e.g. by\nbus. Why?\n\n# 1")]
    assert spoken == ["Dr. Lee came, e.g. by bus.", "Why?", "# 1"]


@given(st.text("aB1é😀.?* \n", max_size=200), st.integers(1, 30), st.sampled_from([Layout.PLAIN, Layout.RICH]))
def test_every_character_is_read_once_and_found_again(text, times, layout):
    found = read(text := text * times, layout)
    assert "".join(text[slice(*each.in_page(word))] for each in found for word in each.words) == "".join(text.split())
    assert all(len(each.text) <= LONGEST for each in found)


@given(st.text("a|-*`[]()<>#&;\\ \n", max_size=80))
def test_the_words_of_any_markdown_come_in_order(text):
    starts = [each.in_page(word)[0] for each in read(text, Layout.MARKDOWN) for word in each.words]
    assert starts == sorted(starts)


@pytest.fixture
def output():
    """It said "We stop here." from 10 to 12, and "Then we go on." until 20."""
    output = Output(clock=iter([10, 10, 12, 20]).__next__)
    output.begin("Reading", lambda: None)
    output.note("We stop here.")
    output.note("Then we go on.")
    output.stop()
    return output


@pytest.mark.parametrize(
    ("period", "is_own"), [((8, 9.9), False), ((9, 11), True), ((19, 25), True), ((20.2, 21), True), ((21, 22), False)]
)
def test_a_phrase_that_touches_the_sound_may_be_the_editors_own(output, period, is_own):
    assert output.sounded_in(Period(*period)) is is_own


@pytest.mark.parametrize(
    ("heard", "period", "stops"),
    [
        (Result(text="We stop here."), (10, 12), False),
        (Result(command="stop"), (10.5, 11), False),
        (Result(text="We stop, stop here."), (10, 12), True),
        (Result(text="Then we, stop! on"), (14, 16), True),
        (Result(command="stop"), (15, 16), True),
        (Result(text="Then we shop on."), (14, 16), False),
        (Result(command="select_all"), (15, 16), False),
    ],
)
def test_only_a_stop_that_the_text_does_not_explain_is_the_users(output, heard, period, stops):
    assert output.is_told_to_stop(heard, Period(*period), {"stop"}) is stops


def test_a_new_sound_ends_the_one_before():
    output, stopped = Output(), []
    output.begin("Reading", first := lambda: stopped.append("reading"))
    output.begin("Playing", lambda: stopped.append("playing"))
    output.end(first)
    assert (stopped, output.activity) == (["reading"], "Playing")
