"""Words that are out of view."""

from hypothesis import given, settings
from hypothesis import strategies as st

from editor.voice.language.intentions import Quoted
from editor.voice.revision import finding
from editor.voice.revision.page import Page
from voicecontrol import Layout


@settings(max_examples=150, derandomize=True, deadline=None)
@given(
    st.sampled_from([("red car", "Red, car"), ("it's", "IT’S"), ("café", "cafe\u0301"), ("twenty five", "25")]),
    st.integers(7980, 8010),
    st.sampled_from(["", "un"]),
    st.booleans(),
)
def test_whole_words_are_found_wherever_they_stand(case, distance, prefix, above):
    said, written = case
    text = f"{prefix}{written}{' ' * distance}" if above else f"{' ' * distance}{prefix}{written}"
    view = (len(text), len(text)) if above else (0, 0)
    page = Page(text, view, view)
    assert [page[span] for span in finding.quoted(page, Quoted(said))] == ([] if prefix else [written])


def test_a_range_may_end_out_of_view():
    page = Page("first " + "and so on " * 50 + "last word", (0, 0), (0, 20))
    assert finding.quoted(page, Quoted("first", "last")) == [(0, len(page.text) - len(" word"))]


def test_markdown_out_of_view_is_read_without_its_addresses():
    page = Page("\n" * 500 + "See [the map](http://a.b/c) here.", (0, 0), (0, 20), Layout.MARKDOWN)
    assert [page[span] for span in finding.quoted(page, Quoted("map here"))] == ["map](http://a.b/c) here"]


def test_of_many_matches_the_nearest_are_numbered():
    page = Page("cat " * 5000 + " " * 400, (20_400, 20_400), (20_300, 20_400))
    assert finding.quoted(page, Quoted("cat")) == [(at, at + 3) for at in range(19_920, 20_000, 4)]
