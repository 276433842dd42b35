"""Sections, lists and tables by voice. ‸ is the cursor, «» the selection, and / parts phrases."""

import re

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from PyQt6.QtCore import QTimer

from editor.errors import EditorError
from editor.voice.control.meaning import Found
from editor.voice.language.intentions import Counted, Unit
from editor.voice.revision import moving, units
from editor.voice.revision.page import Page
from voicecontrol import Origin, Result

REPORT = "# Report\n\n## Plan\n\nWe ‸start.\n\n### Steps\n\nFew.\n\n## Costs\n\nLow.\n"
SWAPPED = "# Report\n\n## Costs\n\nLow.\n\n## Plan\n\nWe ‸start.\n\n### Steps\n\nFew.\n"
TABLE = "| Name | Cost |\n| --- | --- |\n| mi‸lk | five |\n| tea |     |"

IN_ANY_TEXT = [
    ("It is late.‸", "Go to bed. / Read the letter first.", "It is late. Go to bed. Read the letter first.‸"),
    ("‸North of the north gate.", "Replace all north with south.", "‸South of the south gate."),
    ("‸NORTH, northern, north.", "Replace all North with South.", "‸SOUTH, northern, south."),
    ("‸One came. Two came. Three came.", "Move this sentence to the end.", "Two came. Three came. ‸One came."),
    ("One came. Two came.‸", "Move this sentence to the start.", "Two came.‸ One came."),
    ("‸One came. Two left. Ann sat.", "Move this sentence after two left.", "Two left. ‸One came. Ann sat."),
    ("‸A red big car.", "Move big before red.", "‸A big red car."),
    ("‸A red big car.", "Move red after car. / Undo that.", "A red big car.‸"),
    ("One ‸two three. Four.", "Select to end of sentence.", "One «two three.» Four."),
    ("One two ‸three. Four.", "Delete to start of paragraph.", "‸three. Four."),
    ("One ‸two. Four.", "Uppercase to the end of the document.", "One ‸TWO. FOUR."),
    ("‸One two three two.", "Select one. / Extend through two.", "«One two» three two."),
    ("‸One. Two. Three.", "Next sentence. / Next sentence. / Next sentence. / Previous sentence.", "One. ‸Two. Three."),
    ("‸It is far away.", "Go to far away.", "It is ‸far away."),
    ("‸It is late.", "Delete this document.", "‸It is late."),
    ("‸Buy the last item now.", "Select the last item.", "Buy «the last item» now."),
]
IN_MARKDOWN = [
    (REPORT, "Move this section down.", SWAPPED),
    (REPORT, "Move this section to the end.", SWAPPED),
    (REPORT, "Move this section after costs.", SWAPPED),
    (REPORT, "Move this section after next section.", SWAPPED),
    (REPORT, "Move costs before plan.", SWAPPED),
    (REPORT, "Move next section to the start.", SWAPPED),
    (SWAPPED, "Move this section up.", REPORT),
    (REPORT, "Move this section down. / Undo that.", REPORT),
    (REPORT, "Delete this section.", "# Report\n\n‸## Costs\n\nLow.\n"),
    (REPORT, "Go to costs. / Delete previous section.", "# Report\n\n## ‸Costs\n\nLow.\n"),
    (REPORT, "Next heading. / Next heading. / Next heading.", REPORT.replace("‸", "").replace("Costs", "‸Costs")),
    (REPORT, "Previous heading. / Previous heading.", REPORT.replace("‸", "").replace("Report", "‸Report")),
    (REPORT, "Replace this heading with aims.", REPORT.replace("Plan", "Aims")),
    ("‸The costs.\n\n# Our costs", "Go to costs.", "The costs.\n\n# ‸Our costs"),
    ("‸a\n\n```\n# no\n```\n\nYes\n===", "Next heading.", "a\n\n```\n# no\n```\n\n‸Yes\n==="),
    ("‸One.\n\nTwo.\n\nThree.", "Move this paragraph after three.", "Two.\n\nThree.\n\n‸One."),
    ("# T\n\nOne. ‸Two.", "Move this sentence to the start.", "‸Two.\n\n# T\n\nOne."),
    ("‸A **red big** car.", "Move red after car.", "‸A **big** car **red**."),
    ("‸A **red** car.", "Move red after car.", "‸A car **red**."),
    ("‸A *red big* car.", "Move big before red.", "‸A *big red* car."),
    ("‸See [the map](x) now.", "Move map after now.", "‸See [the](x) now [map](x)."),
    ("1. ‸a\n   - x\n2. b\n3. c\n\nEnd.", "Move this item to the end.", "1. b\n2. c\n3. ‸a\n   - x\n\nEnd."),
    ("Top.\n\n1. a\n2. b‸\n\nEnd.", "Move this item up.", "Top.\n\n1. b‸\n2. a\n\nEnd."),
    ("1. ‸a\n2. b\n3. c", "Delete this item.", "‸1. b\n2. c"),
    ("- a\n- b‸\n\nEnd.", "Delete this item.", "- a‸\n\nEnd."),
    ("- ‸a\n- b", "Next item.", "- a\n- ‸b"),
    ("- Milk‸", "New line. / Tea, new line, jam. / New paragraph. / Done.", "- Milk\n- Tea,\n- Jam.\n\nDone.‸"),
    ("1. a‸\n2. b", "New line.", "1. a\n2. ‸\n3. b"),
    ("1. a‸\n2. b", "Press enter.", "1. a\n2. ‸\n3. b"),
    ("1. a‸\n2. b", "New line. / Scratch that.", "1. a‸\n2. b"),
    ("- [x] a‸", "New line. / New paragraph.", "- [x] a\n\n‸"),
    (TABLE, "Next cell. / Tab key. / Tab key.", TABLE.replace("‸", "").replace("|     |", "| ‸    |")),
    (TABLE, "Previous cell.", TABLE.replace("‸", "").replace("Cost", "‸Cost")),
    (TABLE, "Next row. / Tab key. / Tab key.", TABLE.replace("‸", "") + "\n| ‸    |     |"),
    (TABLE, "Move this row down.", "| Name | Cost |\n| --- | --- |\n| tea |     |\n| mi‸lk | five |"),
    (TABLE, "Delete this row.", "| Name | Cost |\n| --- | --- |\n‸| tea |     |"),
    (TABLE, "Uppercase next cell.", TABLE.replace("five", "FIVE")),
    ("‸See [north](http://a.b/north).", "Replace all north with south.", "‸See [south](http://a.b/north)."),
    ("Pl‸an", "Heading two. / Heading 5.", "##### Pl‸an"),
    ("‸", "Our plan. / Heading to. / New paragraph. / We start.", "## Our plan\n\nWe start.‸"),
    ("Hello.\n\n‸", "Plans. / Heading two.", "Hello.\n\n## Plans‸"),
    ("‸", "Heading one. / Our plan.", "# Our plan‸"),
    ("‸", "Our plan period / Heading one.", "# Our plan.‸"),
    (TABLE, "Next row. / Next cell. / Green tea.", TABLE.replace("‸", "").replace("|     |", "| Green tea‸    |")),
    ("## Pl‸an", "Normal text.", "Pl‸an"),
    ("# A **b** ‸*c* [d](e)", "Clear formatting.", "A b ‸c [d](e)"),
]
IN_SPANISH = [
    (REPORT, "Mover esta sección al final.", SWAPPED),
    (REPORT, "Mover esta sección después de la sección siguiente.", SWAPPED),
    (
        REPORT,
        "Título siguiente. / Ir a costs. / Título tres.",
        REPORT.replace("‸", "").replace("## Costs", "### ‸Costs"),
    ),
    ("‸Norte y norte.", "Reemplazar todos los norte por sur.", "‸Sur y sur."),
    ("Uno ‸dos. Tres.", "Seleccionar hasta el final de la frase.", "Uno «dos.» Tres."),
]
RICH = (
    "<h1>Plan</h1><p>We <b>start</b>.</p><ol><li>tea</li><li>jam</li></ol><h1>Costs</h1>"
    "<table><tr><td>milk</td><td>five</td></tr><tr><td>egg</td><td>six</td></tr></table>End<p>Bye.</p>"
)
PLAN, COSTS, END = "#Plan/We *start*./-tea/-jam", "#Costs|milk|five|egg|six|", "#End/Bye."
IN_RICH_TEXT = [
    ("move this section down", f"{COSTS}{PLAN}/{END}"),
    ("move this section to the end", f"{COSTS}{END}/{PLAN}"),
    ("move costs before plan", f"{COSTS}{PLAN}/{END}"),
    ("move costs to the end", f"{PLAN}/{END}/{COSTS}"),
    ("go to bye / move this section up", f"{PLAN}/{END}/{COSTS}"),
    ("go to bye / move this section to the start", f"{END}/{PLAN}/{COSTS}"),
    ("move costs before plan / undo that", f"{PLAN}/{COSTS}{END}"),
    ("next section / delete this section", f"{PLAN}/{END}"),
    ("next item / move this item down", f"#Plan/We *start*./-jam/-tea/{COSTS}{END}"),
    ("move start before bye", f"#Plan/We./-tea/-jam/{COSTS}#End/*start* Bye."),
    ("next cell / move this row down", f"{PLAN}/#Costs|egg|six|milk|five|{END}"),
    ("next row / delete this row", f"{PLAN}/#Costs|egg|six|{END}"),
    ("go to six / tab key / type ham", f"{PLAN}/{COSTS}Ham||{END}"),
    ("go after jam / dictate / new line / Ham. / new paragraph / Done.", f"{PLAN}/-Ham./Done./{COSTS}{END}"),
    ("go after jam / dictate / new line / new paragraph / Done.", f"{PLAN}/Done./{COSTS}{END}"),
    ("go after jam / dictate / New line ham new paragraph done", f"{PLAN}/-Ham/Done/{COSTS}{END}"),
    ("normal text / go to start / next paragraph / clear formatting", f"Plan/We start./-tea/-jam/{COSTS}{END}"),
    ("go to bye / heading six", f"{PLAN}/{COSTS}#End/######Bye."),
]


@pytest.fixture
def notes(launch, tmp_path):
    editor = launch(files=[tmp_path / "notes.md"], scripted=True)
    editor.wait(lambda: editor.app.voice.loaded)
    return editor


def put(editor, marked):
    editor.tab.edit.setPlainText(marked.replace("‸", ""))
    editor.tab.select(*[marked.index("‸")] * 2)


def after_saying(editor, before, said):
    put(editor, before)
    editor.hear("Dictate.", *said.split(" / "))
    text, start, end = editor.text, editor.tab.caret.selectionStart(), editor.tab.caret.selectionEnd()
    return f"{text[:start]}«{text[start:end]}»{text[end:]}".replace("«»", "‸")


def sketch(editor):
    """With # for a heading, - for an item, * around bold, | for a cell's edge and / for a paragraph's end."""
    document, drawn = editor.document.text, ""
    block = document.begin()
    while block.isValid():
        level = block.blockFormat().headingLevel()
        drawn += "#" * level + "-" * bool(block.textList())
        for run in block.textFormats():
            star = "*" * (run.format.fontWeight() > 500 and not level)
            drawn += star + block.text()[run.start : run.start + run.length] + star
        drawn += document.characterAt(block.position() + block.length() - 1)
        block = block.next()
    return re.sub("[\ufdd0\ufdd1]", "|", drawn[:-1]).replace("\u2029", "/")


@pytest.mark.parametrize("kind", ["new_document", "new_rich_document"])
def test_in_any_text(scripted, kind):
    scripted.run(kind)
    assert [(before, said, after_saying(scripted, before, said)) for before, said, _ in IN_ANY_TEXT] == IN_ANY_TEXT


@pytest.mark.parametrize(("before", "said", "after"), IN_MARKDOWN)
def test_in_markdown(notes, before, said, after):
    assert after_saying(notes, before, said) == after


@pytest.mark.parametrize(("before", "said", "after"), IN_SPANISH)
def test_in_spanish(notes, before, said, after):
    notes.document.set_language("es")
    assert after_saying(notes, before, said) == after


@pytest.mark.parametrize(("said", "after"), IN_RICH_TEXT)
def test_in_rich_text(scripted, said, after):
    scripted.run("new_rich_document")
    scripted.tab.edit.setHtml(RICH)
    scripted.hear(
        "go to end", "line up", "heading one"
    )  # from HTML, Qt puts a blank line between a table and a heading
    scripted.tab.select(0, 0)
    scripted.hear(*said.split(" / "))
    assert sketch(scripted) == after


def test_plain_text_has_sections_too(scripted):
    assert after_saying(scripted, REPORT, "Move this section down.") == SWAPPED


def test_replace_all_says_how_many(scripted):
    after_saying(scripted, "‸Ann met Ann.", "Replace all Ann with Eva.")
    assert "2 places" in scripted.reports[-1]


def test_recorded_parts_make_the_same_phrases(notes):
    put(notes, REPORT)
    parts = ["action_move_to_end", "unit_section", "action_select", "side_to_end", "unit_sentence"]
    notes.hear(*(Result(command=part, origin=Origin.TAKES) for part in parts))
    assert (notes.text, notes.tab.caret.selectedText()) == (SWAPPED.replace("‸", ""), "start.")


def test_heading_is_a_unit_while_an_action_waits(notes):
    put(notes, REPORT)
    notes.hear("select", "heading")
    assert notes.tab.caret.selectedText() == "## Plan"


@settings(max_examples=150, derandomize=True, deadline=None)
@given(
    st.lists(st.sampled_from(["# A", "## B", "C d. E f.", "- g", "  - h", "- i", ""]), min_size=2, max_size=8),
    st.sampled_from([Unit.WORD, Unit.SENTENCE, Unit.LINE, Unit.PARAGRAPH, Unit.SECTION, Unit.HEADING, Unit.ITEM]),
    st.integers(0, 60),
    st.booleans(),
)
def test_a_move_loses_and_adds_no_word(lines, unit, at, end):
    text = "\n".join(lines)
    page = Page(text, (min(at, len(text)),) * 2, (0, len(text)))
    if not (span := units.counted(page, Counted(unit))):
        return
    try:
        after = page.after(moving.to_edge(page, moving.cargo_of(page, span, unit), end=end))
    except EditorError:
        return
    assert sorted(re.findall(r"\w+", after.text)) == sorted(re.findall(r"\w+", text))
    assert 0 <= after.selection[0] <= after.selection[1] <= len(after.text)


@pytest.mark.parametrize("half", [0, 1])
def test_real_prose_is_never_taken_for_a_revision(corpus, scripted, half):
    """One half of the sentences is the document, so that there are words to be targets. The other half is said."""
    lines = (line for path in corpus.rglob("transcripts.tsv") for line in path.read_text("utf-8").splitlines())
    texts = sorted({text for line in lines for text in re.split(r"(?<=[.?!]) ", line.split("\t")[1]) if " " in text})
    scripted.write("# Report\n\n- An item\n\n" + " ".join(texts[half::2]) + "\n\n|")
    scripted.hear("dictate")
    interpreter = scripted.controller._interpreter(scripted.controller.workspace.target(), scripted.modes.current)
    said = [Result(text=text) for text in texts[1 - half :: 2]]
    assert len(said) > 500
    assert [
        each.text for each in said if isinstance(interpreter.meaning(each, interpreter.readings(each)), Found)
    ] == []


def test_a_dialog_takes_two_numbers_while_writing(notes):
    notes.app.voice.reported.connect(
        lambda _: QTimer.singleShot(0, lambda: notes.modes.hold(False))
    )  # as a microphone does
    notes.hear("dictate", "insert table", "two", "four")
    assert notes.text.splitlines()[0].count("|") == 5
