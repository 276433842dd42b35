"""The spoken language, as records of before, said and after. | is the cursor, «» the selection, / parts phrases."""

import pytest

WHILE_WRITING = [
    ("|", "Dear Anna, comma, new paragraph. / Thank you, exclamation mark.", "Dear Anna,\n\nThank you!|"),
    ("We met |Anna there.", "My good friend.", "We met my good friend |Anna there."),
    ("It was |", "-5 degrees.", "It was -5 degrees.|"),
    ("|See you on Tuesday.", "Replace Tuesday with Friday.", "|See you on Friday."),
    ("|It is very, very late.", "Delete very. / Two.", "|It is very, late."),
    ("|It is very, very late.", "Delete very.", "|It is very, very late."),
    ("|It is very, very late.", "Delete very. / Cancel. / Two.", "Two. |It is very, very late."),
    ("|It is very, very late.", "Select very. / Three. / To.", "It is very, «very» late."),
    ("|It rained. We left.", "Move this sentence down.", "We left. |It rained."),
    ("One. |", "Two is next. / Three follows. / Scratch that.", "One. Two is next.|"),
    ("One.|", "Two is next. / Three follows. / Scratch that. / Scratch that. / Scratch that.", "One.|"),
    ("|", "It rained. / We left. / Undo that. / Scratch that.", "|"),
    ("|", "It rained. / We left. / Scratch that. / Undo that. / Scratch that.", "It rained.|"),
    ("|", "It rained. / Go to top. / Yes. / Replace rained with snowed. / Scratch that. / Scratch that.", "|"),
    ("Ask |", "Spell caps kilo oscar whiskey alpha lima.", "Ask Kowal|"),
    ("Ask|", "Spell, caps K-O-W-A-L.", "Ask Kowal|"),
    ("Ask|", "Spell bee, double oh, kay, 7.", "Ask book7|"),
    ("|", "Spell it out for me.", "Spell it out for me.|"),
    ("one two three|", "Delete last two words.", "one|"),
    ("one two three|", "Delete previous 2 characters.", "one two thr|"),
    ("a 👩‍👩‍👧 e\u0301|", "Delete last character. / Backspace two.", "a |"),
    ("|one two three", "Select next two words.", "«one two» three"),
    ("|", "Type select all.", "Select all.|"),
    ("What is your blood|", "Type today?", "What is your blood type today?|"),
    ("I want to|", "Quit.", "I want to quit.|"),
    ("|A gift.", "Select a gift for her.", "Select a gift for her. |A gift."),
    ("|The cat sat.", "Select, CAT.", "The «cat» sat."),
    ("|The category.", "Go to end. / Delete cat.", "The category. Delete cat.|"),
    ("|Draw a line here.\nb", "Delete literal line.", "|Draw a here.\nb"),
    ("|Draw a line here.\nb", "Delete line.", "|b"),
    ("|The quick brown fox ran.", "Delete quick through fox.", "|The ran."),
    ("|Hello there, you.", "Delete hello.", "|there, you."),
    ("|It is (very late).", "Delete very.", "|It is (late)."),
    ("Go to their house.|", "Delete there.", "Go to their house.|"),
    ("Go to their house.|", "Delete there. / One.", "Go to house.|"),
    ("Go to their house.|", "Select there.", "Go to «their» house."),
    ("Tea is good.|", "Change tea to coffee.", "Coffee is good.|"),
    ("We went to town.|", "Change to town to back to bed.", "We went back to bed.|"),
    ("It is $40 now.|", "Replace $40 with $3.50.", "It is $3.50 now.|"),
    ("😀 a red car|", "Quote red. / Parenthesize car.", '😀 a "red" (car)|'),
    ("|the new york times", "Capitalize new through times. / Upper case the.", "|THE New York Times"),
    ("|", "Very Loud. / Lowercase that.", "very loud.|"),
    ("A.|", "Not this. / Delete that.", "A.|"),
    ("A.|", "Move me. / Cut that. / Go to top. / Paste that.", "Move me.|A."),
    ("|a cat sat", "Copy cat. / Paste.", "cat|a cat sat"),
    ("|a cat sat", "Go after cat.", "a cat| sat"),
    ("a b c d|", "Go left three words. / Go right one character.", "a b| c d"),
    ("|End of sentence one. Two.", "Go to end of sentence.", "End of sentence one.| Two."),
    ("Dr. Lee paid 3.5, e.g. Today|. We left.", "Select this sentence.", "«Dr. Lee paid 3.5, e.g. Today.» We left."),
    ("One. Tw|o. Three.", "Delete this sentence.", "One.| Three."),
    ("One. Two. Three.|", "Delete last sentence.", "One. Two.|"),
    ("a\nb|b\nc", "Delete next line. / Move this line up.", "b|b\na"),
    ("A.\n\nB|.\n\nC.", "Delete previous paragraph. / Move this paragraph down.", "C.\n\nB|."),
    ("«a» b", "Unselect that. / Space bar. / Tab key.", "a \t| b"),
    ("a\nbc|", "Press control home. / Press shift right.", "«a»\nbc"),
    ("a b|", "Press control A.", "«a b»"),
    ("x =|", "Snake case user name. / Camel case, user name. / Pascal case user name", "x = user_name userName UserName|"),
    ("|", "Spelling mode. / Caps alpha bravo 12 hyphen X. / Nonsense. / Stop. / Is it.", "Ab12-x is it.|"),
    ("Ask |", "Cobalt. / Spell that. / Caps kilo oscar. / Dictate.", "Ask Ko|."),
    ("Go to their house.|", "Correct their. / One.", "Go to there house.|"),
    ("a\nb|", "Delete line. / Not that.", "a\nb delete line.|"),
    ("The end.|", "Select the end. / Not that.", "The end. Select the end.|"),
    ("|", "Their. / Not that. / One.", "There.|"),
    ("a b c d|", "Delete. / Three. / Word.", "a|"),
    ("|", "Delete. / It all.", "Delete. It all.|"),
    ("|", "Word. / Twelve. / Next.", "Word. Twelve. Next.|"),
]
AS_COMMANDS = [
    ("a b c d|", "Delete. / Last. / Two. / Word.", "a b|"),
    ("|a b c d", "Cut. / Two. / Word. / Go to end. / Paste.", "c da b|"),
    ("a b c d|", "Delete last word. / Again.", "a b|"),
    ("abcd|", "Three. / Backspace.", "a|"),
    ("|a\nb c d", "Show numbers. / Two. / Three. / Delete.", "a\nb c|"),
    ("|", "Type hello there. / Hello again.", "Hello there.|"),
    ("|a b", "Delete zebra. / Select a gift.", "|a b"),
    ("It is late .|", "Delete word.", "It is late |"),
    ("It is late..|", "Delete word.", "It is late.|"),
    ("|a\nb\nc", "Go down two lines.", "a\nb\n|c"),
]


@pytest.mark.parametrize(("before", "said", "after"), WHILE_WRITING)
def test_while_writing(scripted, before, said, after):
    scripted.write(before)
    scripted.hear("Dictate.", *said.split(" / "))
    assert scripted.marked == after


@pytest.mark.parametrize(("before", "said", "after"), AS_COMMANDS)
def test_as_commands(scripted, before, said, after):
    scripted.write(before)
    scripted.hear(*said.split(" / "))
    assert scripted.marked == after
