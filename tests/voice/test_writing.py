"""Records of the text before, with | for the cursor, what was said, with / between phrases, and the text after."""

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from num2words import num2words

from voicecontrol import Layout, Place, Role, Style, WritingOptions, dictate, dictate_mark, heard_tokens, marks

NAMES = ("Anna", "Paris", "Smith", "Friday")
seeded = settings(derandomize=True, max_examples=150, deadline=None, database=None)


def write(phrase, place, style=None):
    return dictate(heard_tokens(phrase, place.language), place, style or Style())


def dictated(marked, said, layout=Layout.PLAIN, join=None, language="en"):
    (before, after), style = marked.split("|"), Style()
    for phrase in said.split(" / "):
        place = Place(before, after, layout, language, lambda words: words.startswith(NAMES), join=join)
        edit = write(phrase, place, style)
        before = before[: len(before) - edit.remove_before] + edit.text
        after, style = after[edit.remove_after :], edit.style
    return before + after


def records(table):
    lines = (line.replace("⏎", "\n").split(" ¦ ") for line in table.strip().split("\n"))
    return pytest.mark.parametrize(("marked", "said", "expected"), [tuple(line) for line in lines])


@records("""
| ¦ Hello, comma, world. ¦ Hello, world.
| ¦ Hello. Comma. World. ¦ Hello, world.
| ¦ hello comma world period how are you question mark ¦ Hello, world. How are you?
| ¦ Dear Anna, comma, new paragraph. / Thank you, exclamation mark. ¦ Dear Anna,⏎⏎Thank you!
| ¦ Are you there? Question mark. ¦ Are you there?
| ¦ Are you there. / Question mark. ¦ Are you there?
| ¦ It rained. / Comma. / So we left. ¦ It rained, so we left.
| ¦ It rained. / Period. ¦ It rained.
It rained.| ¦ Period. ¦ It rained.
Hello | ¦ Comma, Anna. ¦ Hello, Anna.
| ¦ Really, question mark, exclamation point. ¦ Really?!
| ¦ Bring these, colon, eggs, semi-colon, milk, full stop. ¦ Bring these: eggs; milk.
| ¦ She said, open quote, hello, close quote. ¦ She said "hello"
| ¦ She said comma open quote caps hello period close quote then left. ¦ She said, "Hello." Then left.
| ¦ Open quote. / Come in. / Close quote. ¦ "Come in"
| ¦ It's single quote fine single quote now. ¦ It's 'fine' now.
| ¦ A well-hyphen-known fact. ¦ A well-known fact.
| ¦ I liked it the most period ¦ I liked it the most.
| ¦ He said, open quote, "yes," close quote, period. ¦ He said "yes".
| ¦ It is, open parenthesis, mostly, close parenthesis, true. ¦ It is (mostly) true.
| ¦ See the open bracket first close bracket note. ¦ See the [first] note.
| ¦ Use open brace x close brace and open single quote y close single quote here. ¦ Use {x} and 'y' here.
| ¦ A well hyphen known fact. ¦ A well-known fact.
| ¦ A well, hyphen. / Known fact. ¦ A well-known fact.
| ¦ It is Anna apostrophe s hat and slash or mine. ¦ It is Anna's hat and/or mine.
| ¦ Anna apostrophe S hat. ¦ Anna's hat.
| ¦ Write to anna underscore k at sign example.com. ¦ Write to anna_k@example.com.
| ¦ Wait, dash, no, ellipsis, yes. ¦ Wait — no... yes.
| ¦ Pay dollar sign 5 plus sign 3 percent sign equals sign more. ¦ Pay $5 + 3% = more.
| ¦ Salt ampersand pepper, hash sign 1. ¦ Salt & pepper #1.
| ¦ First. New line. Second. ¦ First.⏎Second.
| ¦ Best wishes, new line, Anna. ¦ Best wishes,⏎Anna
| ¦ milk newline eggs ¦ Milk⏎Eggs
| ¦ It rained. / New paragraph. / we left. ¦ It rained.⏎⏎We left.
One. |Two. ¦ New line. ¦ One.⏎Two.
One.| Two. ¦ New paragraph. ¦ One.⏎⏎Two.
Is it|. ¦ Question mark. ¦ Is it?
Yes| we can ¦ Comma. ¦ Yes, we can
Yes |we can ¦ Comma. ¦ Yes, we can
Yes | we can ¦ Comma. ¦ Yes, we can
| ¦ Ask Dr. Smith at 5 p.m. period ¦ Ask Dr. Smith at 5 p.m.
| ¦ Hello comma Bill. ¦ Hello, Bill.
| ¦ State hyphen of hyphen the hyphen art. ¦ State-of-the-art.
| ¦ So a plus sign b equals sign c. ¦ So a + b = c.
| ¦ It rained period of course we left period ¦ It rained. Of course we left.
| ¦ I have a dog period in May he is two period. ¦ I have a dog. In May he is two.
| ¦ I like that comma but not this period ¦ I like that, but not this.
| ¦ It was a good day period it is over period ¦ It was a good day. It is over.
| ¦ We chose plan A comma then left. ¦ We chose plan A, then left.
| ¦ We went to the park period was it fun question mark ¦ We went to the park. Was it fun?
| ¦ Thank you for the help comma Anna. ¦ Thank you for the help, Anna.
| ¦ I saw the dog comma had lunch comma and left. ¦ I saw the dog, had lunch, and left.
| ¦ We need two things colon a pen and a cup. ¦ We need two things: a pen and a cup.
""")
def test_spoken_marks(marked, said, expected):
    assert dictated(marked, said) == expected


@pytest.mark.parametrize(
    "phrase",
    [
        "It was a period of calm.",
        "The comma is missing.",
        "That comma is wrong.",
        "We waited for a long period.",
        "The grace period ends soon.",
        "Sales rose during this period.",
        "It was the most productive period in her life.",
        "It was a rough period for us.",
        "Allow a three week period.",
        "Put a dollar sign before it.",
        "Add a dash of salt.",
        "Put a question mark there.",
        "They launched a new line of shoes.",
        "Start a new paragraph here.",
        "Colon cancer is treatable.",
        "The results underscore the need.",
        "They will slash prices.",
        "There is no space left.",
        "It is a literal translation.",
        "He writes in all caps.",
        "The players wore caps.",
        "He took the caps off.",
        "The dollar sign is missing.",
        "It is -5 or .5, so 3 * 4 (about $40) is very very very good.",
        'He said, "Stop." Then... nothing — at all!',
        "Is it e.g. the U.S. one, or #3 at 50%?",
    ],
)
def test_what_is_no_spoken_mark_stays_as_it_is(phrase):
    assert dictated("|", phrase) == phrase


@records("""
| ¦ We saw caps green caps park. ¦ We saw Green Park.
| ¦ I saw the caps white caps house in caps boston. ¦ I saw the White House in Boston.
| ¦ This is, all caps, urgent news. ¦ This is URGENT news.
| ¦ No caps, Hello there. ¦ hello there.
| ¦ Ask no caps Anna now. ¦ Ask anna now.
| ¦ Read caps on the old man caps off today. ¦ Read The Old Man today.
| ¦ All caps on. / Do not enter. / All caps off. / Thank you. ¦ DO NOT ENTER. Thank you.
| ¦ No caps on. / Hello Anna. / No caps off. / Bye. ¦ hello anna. Bye.
We saw | ¦ Caps. / Green fields. ¦ We saw Green fields.
| ¦ Take numeral three eggs. ¦ Take 3 eggs.
| ¦ Take, numeral, twenty-five and go. ¦ Take 25 and go.
| ¦ In numeral nineteen eighty four. ¦ In 1984.
| ¦ It is numeral three point one four, or numeral 7. ¦ It is 3.14, or 7.
| ¦ Take numeral two. / Three is more. ¦ Take 2. Three is more.
| ¦ Numeral systems need one base. ¦ Numeral systems need one base.
| ¦ My note no space book is here. ¦ My notebook is here.
| ¦ My note. / No space. / Book. ¦ My notebook.
| ¦ Say literal comma and literal new line now. ¦ Say comma and new line now.
| ¦ Literal period. ¦ Period.
| ¦ Say literal literal twice. ¦ Say literal twice.
| ¦ Say literal hello. ¦ Say hello.
| ¦ Automatic punctuation off. / Well, it rained. / We left, period. / Did you? ¦ Well it rained we left. Did you
| ¦ Automatic punctuation off. / It costs $3.50. Ask Anna, I said. ¦ It costs $3.50 ask Anna I said
| ¦ Automatic punctuation off. / Yes. / Automatic punctuation on. / We can. ¦ Yes we can.
""")
def test_controls(marked, said, expected):
    assert dictated(marked, said) == expected


@records("""
We met |Anna there. ¦ My good friend. ¦ We met my good friend Anna there.
We met| Anna there. ¦ My good. / Old friend. ¦ We met my good old friend Anna there.
It was | ¦ -5 degrees. ¦ It was -5 degrees.
It was| ¦ .5 degrees. ¦ It was .5 degrees.
It was| ¦ (about $40) ¦ It was (about $40)
It was| We left. ¦ Cold. ¦ It was cold. We left.
One. |Three. ¦ two. ¦ One. Two. Three.
|we left. ¦ Then. ¦ Then we left.
We saw | ¦ New York. ¦ We saw New York.
We saw | ¦ John. ¦ We saw John.
I like Bill, so ask | ¦ Bill. ¦ I like Bill, so ask Bill.
Pay the | ¦ Bill. ¦ Pay the bill.
Please ask | ¦ Heather. ¦ Please ask Heather.
I have a | ¦ Brown coat. ¦ I have a brown coat.
We saw |. ¦ Paris. ¦ We saw Paris.
I think| ¦ I'm late. ¦ I think I'm late.
Bring fruit, e.g.| ¦ Apples. ¦ Bring fruit, e.g. apples.
| ¦ Come at 5 p.m. / We eat then. ¦ Come at 5 p.m. We eat then.
He said “no.” | ¦ then left. ¦ He said “no.” Then left.
a |word ¦ Very long. ¦ a very long word
see (|) ¦ PDF files. ¦ see (PDF files)
say "|" ¦ Yes ¦ say "yes"
first|, then ¦ Of all. ¦ first of all, then
1. | ¦ buy milk. ¦ 1. Buy milk.
Title⏎|⏎more ¦ it rained. ¦ Title⏎It rained.⏎more
we met⏎|there ¦ Our friends. ¦ we met⏎our friends there
Hola.| ¦ ¿qué tal? ¦ Hola. ¿Qué tal?
今日は| ¦ 晴れです。 ¦ 今日は晴れです。
""")
def test_a_phrase_gets_the_spaces_and_capitals_of_its_place(marked, said, expected):
    assert dictated(marked, said) == expected


@pytest.mark.parametrize(
    ("layout", "expected"),
    [
        (Layout.MARKDOWN, "One\nTwo\n\nThree."),
        (Layout.RICH, "One\u2028Two\nThree."),
        (Layout.FIELD, "One two three"),
        (Layout.SEARCH, "one two three"),
    ],
)
def test_breaks_follow_the_kind_of_text(layout, expected):
    assert dictated("|", "One new line two new paragraph three.", layout) == expected


@pytest.mark.parametrize(
    ("marked", "said", "join", "expected"),
    [
        ("|", "It is 50 cents. / Which is due? / By Friday.", "", "It is 50 cents which is due by Friday."),
        ("|", "It rained. / So we left.", ",", "It rained, so we left."),
        ("|", "It rained, / we left.", ".", "It rained. We left."),
        ("|", "It rained / we left.", ".", "It rained. We left."),
        ("|", "It rained, period. / We left.", "", "It rained. We left."),
        ("|", "Ask Dr. / Smith.", "", "Ask Dr. Smith."),
        ("| Bye.", "It is. / Due now.", "", "It is due now. Bye."),
        ("|Bye.", "It is. / Due now.", "", "It is due now. Bye."),
        ("Typed.|", "We left.", "", "Typed. We left."),
    ],
)
def test_only_the_models_closing_mark_is_mended(marked, said, join, expected):
    assert dictated(marked, said, join=join) == expected


def test_names_are_words_in_a_verbatim_phrase():
    assert write("new line comma.", Place("", ""), Style(WritingOptions(spoken_marks=False))).text == "New line comma."


def test_another_language_keeps_its_words():
    assert dictated("|", "De caps zijn ver. / Comma.", language="nl") == "De caps zijn ver,"


@pytest.mark.parametrize("mark", marks(), ids=lambda mark: mark.id)
def test_a_recorded_mark_does_what_its_names_do(mark):
    place = Place("Look at the", "")
    edit = dictate_mark(mark.command, place)
    assert mark.text in edit.text and (edit.text or mark.role is Role.CONTROL)
    assert all(write(f"{name.capitalize()}.", place) == edit for name in mark.names)


@seeded
@given(st.integers(0, 10**10))
def test_any_number_can_be_a_numeral(number):
    assert dictated("|", "numeral " + num2words(number).replace(",", "")) == str(number)


WORDS = st.sampled_from(["rain", "Anna", "fell,", "Soon.", "-5", "é", "(so)", "😀"])
PHRASES = st.lists(WORDS | st.sampled_from([mark.names[0] for mark in marks()]), min_size=1, max_size=6).map(" ".join)
TEXTS = st.sampled_from(["", "One", "One ", "One. ", "one\n", "(", '"']), st.sampled_from(["", "two", " Two", ".", ")"])


@seeded
@given(*TEXTS, st.lists(PHRASES, min_size=1, max_size=3))
def test_spaces_are_never_doubled(before, after, phrases):
    assert "  " not in dictated(f"{before}|{after}", " / ".join(phrases)) or before[-1:] == after[:1] == " "


@seeded
@given(st.text(max_size=12), PHRASES | st.text(max_size=12), st.text(max_size=12), st.sampled_from(Layout))
def test_no_letter_around_the_cursor_is_ever_removed(before, phrase, after, layout):
    edit = write(phrase, Place(before, after, layout))
    assert not any(map(str.isalnum, before[len(before) - edit.remove_before :] + after[: edit.remove_after]))
