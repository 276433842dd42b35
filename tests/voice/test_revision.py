"""Properties of the grammar and the edits, with no window."""

from hypothesis import given
from hypothesis import strategies as st

from editor.voice.language.intentions import Act, Action, Counted, Quoted, Side, Spell, Unit
from editor.voice.revision import edits, finding, units
from editor.voice.revision.dictated_spans import DictatedSpans, Written
from editor.voice.revision.page import Change, Page, Replacement, difference
from tests.voice.test_language import BOOK

TEXTS = st.lists(st.sampled_from(["red", "Car", " ", " ", ". ", ", ", "\n", "😀", "e\u0301", "(", "3.5", "Dr. "])).map(
    "".join
)
COUNTED = st.builds(Counted, st.sampled_from(Unit), st.sampled_from(Side), st.integers(1, 4))


@st.composite
def pages(draw):
    text = draw(TEXTS)
    at = draw(st.integers(0, len(text)))
    return Page(text, (at, at), (0, len(text)))


@given(pages(), COUNTED)
def test_removing_takes_the_target_and_otherwise_only_white_space_and_the_commas_beside_it(page, wanted):
    if span := units.counted(page, wanted):
        after = page.after(edits.removing(page, span, wanted.unit))
        head, tail = ("".join(part.split()) for part in (page.text[: span[0]], page.text[span[1] :]))
        allowed = {a + b for a in (head, head.removesuffix(",")) for b in (tail, tail.removeprefix(","))}
        assert "".join(after.text.split()) in ({head + tail} if wanted.unit is Unit.CHARACTER else allowed)
        assert 0 <= after.selection[0] <= len(after.text)


@given(TEXTS, TEXTS)
def test_a_difference_turns_one_text_into_the_other(old, new):
    assert Page(old, (0, 0), (0, 0)).after(Change((difference(old, new),), (0, 0))).text == new


@given(st.lists(st.sampled_from(["first line", "a wrong line", "a wrong turn", "line"]), min_size=2), st.data())
def test_a_line_that_went_is_named_whole_though_its_neighbours_are_like_it(lines, data):
    at, old = data.draw(st.integers(0, len(lines) - 1)), "\n".join(lines)
    edit = difference(old, "\n".join(lines[:at] + lines[at + 1 :]))
    assert old[edit.start : edit.end].strip("\n") == lines[at]


@given(pages(), st.lists(TEXTS.filter(bool), max_size=4))
def test_scratching_every_phrase_restores_the_text(page, phrases):
    trail, original = DictatedSpans(), page.text
    for phrase in phrases:
        start, end = page.selection[0], page.selection[0] + len(phrase)
        change = Change((Replacement(start, start, phrase),), (end, end))
        trail.follow(page, change, Written((start, end), ""))
        page = page.after(change)
    while change := trail.scratch(page):
        page = page.after(change)
    assert page.text == original


def test_a_phrase_that_changed_nothing_is_scratched_only_once():
    trail, page = DictatedSpans(), Page("red", (0, 3), (0, 3))
    trail.follow(page, Change((Replacement(0, 3, "red"),), (3, 3)), Written((0, 3), "red"))
    assert trail.scratch(page) and not trail.scratch(page)


@given(pages(), st.sampled_from(["select", "replace red with", "spell", "press", "go left", "type", "find"]), st.text())
def test_any_phrase_can_be_read_and_its_matches_lie_in_the_text(page, start, rest):
    for meant in BOOK.readings(f"{start} {rest}", spelling=True):
        if isinstance(meant, Act) and isinstance(meant.reference, Quoted):
            assert all(0 <= low < high <= len(page.text) for low, high in finding.quoted(page, meant.reference))


@given(st.sampled_from([str.title, str.upper, str.lower]), st.sampled_from([" ", ", ", ". "]))
def test_capitals_and_marks_never_matter_in_a_command(case, gap):
    said = case(gap.join(["delete", "last", "two", "words"])) + "."
    assert BOOK.readings(said) == [Act(Action.DELETE, Counted(Unit.WORD, Side.LAST, 2))]


@given(st.text("abcdefghijklmnopqrstuvwxyz", min_size=1, max_size=12), st.sampled_from([" ", "-", ", "]))
def test_lone_letters_spell_themselves(word, gap):
    assert BOOK.readings(f"Spell {gap.join(word.upper())}.") == [Spell(word, whole_word=True)]
