"""A spoken edit stays inside its target, in documents with tables, lists, links, pictures and Markdown."""

import re
from itertools import islice
from random import Random

import pytest
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st
from PyQt6.QtWidgets import QApplication

from editor.documents.commonmark import markdown

DOT = (
    "data:image/png;base64,"
    "iVBORw0KGgoAAAANSUhEUgAAAAgAAAAICAIAAABLbSncAAAAEUlEQVR4nGP4z/AfK2IYWhIA0ad/gXfwoGMAAAAASUVORK5CYII="
)
TABLE = (
    "<p>Intro text.</p><table border=1><tr><td>Name</td><td>Cost</td></tr>"
    "<tr><td>milk</td><td>five</td></tr></table><p>Outro here.</p>"
)
PICTURE = f'<p>See <b>bold</b> <img src="{DOT}"> and <a href="http://example.com">link</a> now.</p>'
ROWS = "Above it.\n\n| Name | Cost |\n| --- | --- |\n| milk | five |\n| tea | six |\n\nBelow it."


@pytest.fixture
def page(scripted):
    scripted.run("new_rich_document")
    return scripted


@pytest.fixture
def notes(launch, tmp_path):
    editor = launch(files=[tmp_path / "notes.md"], scripted=True)
    editor.wait(lambda: editor.app.voice.loaded)
    return editor


def show(editor, source):
    (editor.tab.edit.setHtml if editor.tab.is_rich else editor.tab.edit.setPlainText)(source)
    editor.tab.select(0, 0)


def cells(editor):
    """The text with | for the edge of a cell and / for the end of a paragraph."""
    return re.sub("[\ufdd0\ufdd1]", "|", editor.document.text.toRawText()).replace("\u2029", "/")


@pytest.mark.parametrize(
    ("said", "after", "report"),
    [
        ("delete this paragraph", "|Name|Cost|milk|five|Outro here.", "“Intro text.”"),
        ("delete paragraph", "|Name|Cost|milk|five|Outro here.", "“Intro text.”"),
        ("go before five / delete this line", "Intro text.|Name|Cost|milk||Outro here.", "“five”"),
        ("go before five / delete line", "Intro text.|Name|Cost|milk||Outro here.", "“five”"),
        ("go before Outro / delete this paragraph", "Intro text.|Name|Cost|milk|five|", "“Outro here.”"),
        ("go before milk / backspace", None, "✕"),
        ("go before Outro / backspace", None, "✕"),
        ("go after five / press delete", None, "✕"),
        ("go before milk / delete last character", None, "✕"),
        ("go before milk / backspace three", None, "✕"),
        ("delete Cost through milk", "Intro text.|Name|||five|Outro here.", "“Cost milk”"),
        ("cut text through Name", "Intro||Cost|milk|five|Outro here.", "“text. Name”"),
        ("replace Cost through milk with tea", "Intro text.|Name|Tea||five|Outro here.", "“Cost milk”"),
        ("delete text through Outro", "Intro here.", "Name⏎Cost⏎milk⏎five"),
        ("select Cost through five / delete that", "Intro text.|Name||milk||Outro here.", "“Cost five”"),
        ("select Cost through five / type tea", "Intro text.|Name|Tea|milk||Outro here.", "“Cost five”"),
        ("select Cost through five / type tea / scratch that", None, "Scratched"),
        ("select all / type tea / scratch that", None, "Scratched"),
        ("go before Name / move next two paragraphs down", None, "✕"),
        ("move this paragraph down", None, "✕"),
        ("go before Cost / move this sentence up", None, "✕"),
    ],
)
def test_a_table_keeps_its_cells(launch, tmp_path, said, after, report):
    head = '<!DOCTYPE html>\n<html><head><meta name="voice-editor-format" content="1" /></head>'
    (tmp_path / "table.html").write_text(f"{head}<body>{TABLE}</body></html>")
    page = launch(files=[tmp_path / "table.html"], scripted=True)
    page.wait(lambda: page.app.voice.loaded)
    page.hear("go before Outro", "backspace", "go to top")  # no blank line is left to part the table from the text
    before = cells(page)
    page.hear(*said.split(" / "))
    assert cells(page) == (after or before)
    assert report in page.reports[-1]


def test_what_is_cut_from_several_cells_is_on_the_clipboard(page):
    show(page, TABLE)
    page.hear("cut Cost through milk")
    assert QApplication.clipboard().text() == "Cost\nmilk"


def test_scratch_that_brings_back_pictures_formats_and_links(page):
    show(page, PICTURE)
    before = page.document.text.toHtml()
    page.hear("select this sentence", "type Oops")
    assert "See bold [picture] and link now." in page.reports[-1]
    page.hear("scratch that")
    assert page.document.text.toHtml() == before


@pytest.mark.parametrize(
    ("before", "said", "after"),
    [
        ("A **bold word** here.", "delete bold through here", "A."),
        ("A **bold word** here.", "delete word through here", "A **bold**."),
        ("One two **bold word** here.", "delete two through bold", "One **word** here."),
        ("**One two** and *three four*", "delete two through three", "**One** *four*"),
        ("One two **bold word**.", "replace two through bold with red", "One red **word**."),
        ("A **bold word** here.", "replace bold through here with red", "A **red**."),
        ("A **bold word** here.", "select word through here / type red", "A **bold red**."),
        ("A **bold word** here.", "select word through here / type red / scratch that", None),
        ("A **bold word** here.", "select word through here / backspace", "A **bold**."),
        ("A **bold word** here.", "select word through here / cut", "A **bold**."),
        ("A **bold word** here", "cut word through here / go to top / paste", "**word** here A **bold**"),
        ("A **bold word** here.", "quote bold through here", 'A "**bold word** here".'),
        ("A **bold** one.", "go after bold / delete word", "A one."),
        ("A ~~old car~~ here.", "select old car / type red", "A ~~red~~ here."),
        ("A **red car** here.", "go after car / dictate / new paragraph", "A **red car**\n\n here."),
        ("- one\n- two", "quote this paragraph", '- "one\n- two"'),
        ("A **red car** here.", "go after car / new line", "A **red car**\n here."),
        ("A **red** car.", "go after red / backspace three", "A  car."),
        ("A **red** car.", "go before red / backspace", "A *red** car."),
        ("# Head one\n\nSome text.", "delete one through some", "# Head\n\ntext."),
        ("Some text.\n\n# Head one", "delete some through head", "# one"),
        ("- red car\n- blue van", "delete car through blue", "- red van"),
        ("Title\n=====", "bold this paragraph", "**Title**\n====="),
        ("a | b\n--|--\nmilk | five", "delete milk", "a | b\n--|--\n| | five"),
        ("A ***bold*** one.", "delete bold", "A one."),
        ("A ~~old word~~ here.", "delete old", "A ~~word~~ here."),
        ("A <u>old car</u> here.", "delete car", "A <u>old</u> here."),
        ("2*3*4", "delete 3", "2**4"),
        ("2 * 3 * 4", "delete 3", "2 * * 4"),
        ("Use `a *bee* c` now.", "delete bee", "Use `a ** c` now."),
        ("```\nx = *bee*\n```", "delete bee", "```\nx = **\n```"),
        ("Use `make all` now.", "delete all through now", "Use `make`."),
        ("See [the site](http://a.org/Bc) now.", "uppercase this sentence", "SEE [THE SITE](http://a.org/Bc) NOW."),
        ("See `ls` at http://a.org/Bc &amp; go.", "uppercase this line", "SEE `ls` AT http://a.org/Bc &amp; GO."),
        ("See [the site](http://a.org) now.", "delete site now", "See [the](http://a.org)."),
        ("See [site](http://site.org) now.", "delete site", "See now."),
        ("See [it](http://a.org/old) now.", "replace old with new / one", "See [it](http://a.org/new) now."),
        ("See [the site](http://a.org)", "go to end / delete last word", "See [the](http://a.org)"),
        ("See ![cat](cat.png) now.", "delete cat", "See ![](cat.png) now."),
        ("**One. Two.** Three.", "move this sentence down", "**Two. One.** Three."),
        ("**One. Two.** Three.", "go before Three / move this sentence up", None),
        ("**One. Two.** Three.", "delete this sentence", "**Two.** Three."),
        ("# Title", "quote this line", '# "Title"'),
        ("# Title\n\nText.", "replace this line with news", "# News\n\nText."),
        ("- one\n- two", "delete this line", "- two"),
        ("- [x] one\n- two", "uppercase this line", "- [x] ONE\n- two"),
        ("1. Red car\n2. two", "go before car / delete last two words", "1. car\n2. two"),
        (ROWS, "go before milk / bold this line", ROWS.replace("milk | five", "**milk** | **five**")),
        (ROWS, "delete Cost through milk", ROWS.replace("Cost", "").replace("milk", "")),
        (ROWS, "go before milk / delete this sentence", ROWS.replace("milk", "")),
        (ROWS, "go before milk / delete this line", ROWS.replace("| milk | five |\n", "")),
        (ROWS, "go before tea / delete line", ROWS.replace("| tea | six |\n", "")),
        (ROWS, "go before Name / delete line", ROWS.replace("Name", "").replace("Cost", "")),
        (ROWS, "go before Name / delete this paragraph", "Above it.\n\nBelow it."),
        (ROWS, "delete this paragraph", ROWS.removeprefix("Above it.\n\n")),
        (
            ROWS,
            "go before tea / move this line up",
            ROWS.replace("milk | five |\n| tea | six", "tea | six |\n| milk | five"),
        ),
        (ROWS, "go before milk / move this line up", None),
        (ROWS, "go before tea / move this line down", None),
        (ROWS, "go before milk / join lines", None),
        (ROWS, "delete Above through milk", "|  |  |\n| --- | --- |\n|  | five |\n| tea | six |\n\nBelow it."),
        (ROWS, "move Cost through milk to the end", None),
        (ROWS, "replace milk with oat new line milk", ROWS.replace("milk", "oat<br>Milk")),
        (
            ROWS,
            "move milk through five to the end",
            ROWS.replace("milk | five |\n| tea | six", "tea | six |\n| milk | five"),
        ),
        ("- tea\n- milk\n\nBuy it soon.", "delete milk through Buy", "- tea\n\nit soon."),
        (
            "- tea\n- milk\n\n| Name | Cost |\n| --- | --- |",
            "delete milk through Name",
            "- tea\n\n|  | Cost |\n| --- | --- |",
        ),
    ],
)
def test_markdown_keeps_its_marks(notes, before, said, after):
    show(notes, before)
    notes.hear(*said.split(" / "))
    assert notes.text == (after or before)


def test_the_keyboard_still_cuts_exactly_the_source_that_is_selected(notes):
    notes.write("A **bold «word** here».")
    notes.run("cut")
    assert notes.text == "A **bold ."


WORDS = [
    "apple",
    "bridge",
    "candle",
    "dragon",
    "engine",
    "forest",
    "garden",
    "harbor",
    "island",
    "jacket",
    "kitten",
    "lemon",
    "meadow",
    "needle",
    "orange",
    "pencil",
    "rabbit",
    "saddle",
    "tunnel",
    "velvet",
    "walnut",
    "zebra",
    "anchor",
    "button",
    "carpet",
    "donkey",
    "falcon",
    "goblet",
    "hammer",
    "lizard",
    "marble",
    "napkin",
]
STYLES = {
    "plain": ("{}", "{}"),
    "bold": ("<b>{}</b>", "**{}**"),
    "italic": ("<i>{}</i>", "*{}*"),
    "struck": ("<s>{}</s>", "~~{}~~"),
    "code": ("<code>{}</code>", "`{}`"),
    "link": ('<a href="http://a.org/Xy">{}</a>', "[{}](http://a.org/Xy)"),
    "picture": (f'{{}} <img src="{DOT}">', "{} ![](Xy.png)"),
    "emoji": ("{} 😀", "{} 😀"),
}
BLOCKS = {
    "paragraph": ("<p>{}.</p>", "{}."),
    "heading": ("<h2>{}</h2>", "## {}"),
    "list": ("<ul><li>{}</li><li>{}</li></ul>", "- {}\n- {}"),
    "table": (
        "<table border=1><tr><td>{}</td><td>{}</td></tr><tr><td>{}</td><td>{}</td></tr></table><p>{}</p>",
        "| {} | {} |\n| --- | --- |\n| {} | {} |\n\n{}",
    ),
}
REMOVING = ("delete {}", "cut {}", "replace {} with blue")
OVER_A_SELECTION = ("backspace", "press delete", "type blue", "cut", "delete that", "delete word")
KEEPING = ("uppercase {}", "capitalize {}", "quote {}", "parenthesize {}", "underline {}", "copy {}")


@st.composite
def documents(draw, syntax):
    """The source, in HTML (0) or Markdown (1), and its words, of which no two are alike."""
    words = []

    def phrase():
        runs = draw(st.lists(st.tuples(st.sampled_from(list(STYLES)), st.integers(1, 2)), min_size=1, max_size=2))
        parts = []
        for style, count in runs:
            words.extend(taken := WORDS[len(words) : len(words) + count])
            parts.append(STYLES[style][syntax].format(" ".join(taken)))
        return " ".join(parts)

    blocks = []
    while len(words) <= len(WORDS) - 20 and len(blocks) < 3:
        template = BLOCKS[draw(st.sampled_from(list(BLOCKS)))][syntax]
        blocks.append(template.format(*(phrase() for _ in range(template.count("{}")))))
    return ("", "\n\n")[syntax].join(blocks), words


def as_read(editor):
    """Each word with its formats and its column, each word's kind of paragraph, and all the text."""
    text = editor.document.text if editor.tab.is_rich else markdown.render(editor.text, {})
    raw, formats, paragraphs = text.toRawText(), {}, {}
    for word in WORDS:
        if not (found := text.find(word)).isNull():
            letters, table = found.charFormat(), found.currentTable()
            cell = table and table.cellAt(found)
            formats[word] = (
                found.selectedText(),
                (letters.fontItalic(), letters.fontStrikeOut(), letters.fontUnderline(), letters.anchorHref()),
                letters.fontFamilies(),
                cell and (cell.column(), table.columns()),  # a row that is all in the target may go
            )
            level = found.blockFormat().headingLevel()
            paragraphs[word] = (level, bool(found.currentList()), letters.fontWeight())
    return formats, paragraphs, raw


def check_edit(editor, source, words, data):
    first = data.draw(st.integers(0, len(words) - 1))
    target = words[first : first + data.draw(st.integers(1, 6))]
    action = data.draw(st.sampled_from([*REMOVING, *OVER_A_SELECTION, *KEEPING]))
    named = f"{target[0]} through {target[-1]}" if target[1:] else target[0]
    show(editor, source)
    saved, (formats, paragraphs, raw) = editor.document.text.toHtml(), as_read(editor)
    if action in OVER_A_SELECTION:
        editor.hear(f"select {named}")
        target = [word for word in words if word in editor.reports[-1]]  # Qt selects whole cells
    editor.hear(action.format(named))
    report, (formats_now, paragraphs_now, raw_now) = editor.reports[-1], as_read(editor)

    outside = [word for word in words if word not in target]
    assert {word: formats_now.get(word) for word in outside} == {word: formats[word] for word in outside}
    assert {word: paragraphs_now[word] for word in outside} == {word: paragraphs[word] for word in outside}
    assert not re.search(r"[*~`|#\[\]]|Xy", raw_now), "a mark has lost its meaning"
    gone = [word for word in words if word not in formats_now]
    assert gone == ([] if action in KEEPING else target)
    assert all(word in report for word in gone)
    if raw_now.count("\ufffc") < raw.count("\ufffc"):
        assert re.search(r"\[picture\]|Xy\.png|\ufffc", report)
    if editor.document.text.toHtml() != saved:
        editor.hear("scratch that" if action == "type blue" else "undo that")
        assert editor.document.text.toHtml().splitlines() == saved.splitlines()


SEEDED = settings(max_examples=100, derandomize=True, deadline=None, suppress_health_check=list(HealthCheck))


@SEEDED
@given(documents(0), st.data())
def test_rich_text_outside_the_target_is_unchanged(page, document, data):
    check_edit(page, *document, data)


@SEEDED
@given(documents(1), st.data())
def test_markdown_outside_the_target_is_unchanged(notes, document, data):
    check_edit(notes, *document, data)


def check_unit(editor, source, words, data):
    """What goes is named, and a word that stays keeps its formats and its column."""
    unit = data.draw(st.sampled_from(["word", "sentence", "line", "paragraph"]))
    pattern = data.draw(st.sampled_from(UNIT_ACTIONS))
    show(editor, source)
    formats, _, _ = as_read(editor)
    editor.hear(f"go before {data.draw(st.sampled_from(words))}", pattern.format(unit))
    formats_now, _, raw_now = as_read(editor)

    def kept(word, formats):
        text, letters, font, cell = formats[word]
        return text.lower(), letters, font, cell

    assert all(kept(word, formats_now) == kept(word, formats) for word in formats_now)
    assert all(word in editor.reports[-1] and "move" not in pattern for word in words if word not in formats_now)
    assert not re.search(r"[*~`|#\[\]]|Xy", raw_now), "a mark has lost its meaning"


UNIT_ACTIONS = (
    *("delete {}", "delete this {}", "cut last {}", "delete next two {}s", "uppercase this {}", "quote this {}"),
    *("bold this {}", "move this {} up", "move this {} down", "move next two {}s down"),
)


@SEEDED
@given(documents(0), st.data())
def test_units_of_rich_text_leave_the_rest_alone(page, document, data):
    check_unit(page, *document, data)


@SEEDED
@given(documents(1), st.data())
def test_units_of_markdown_leave_the_rest_alone(notes, document, data):
    check_unit(notes, *document, data)


AROUND_TABLES = {
    **BLOCKS,
    "table": (
        "<table border=1><tr><td>{}</td><td>{}</td></tr>" + "<tr><td>{}</td><td>{}</td></tr>" * 2 + "</table>",
        "| {} | {} |\n|---|---|\n| {} | {} |\n| {} | {} |",
    ),
    "bare table": ("<table border=1><tr><td>{}</td><td>{}</td></tr></table>", "{} | {}\n---|---\n{} | {}"),
    "paragraph": ("<p>{} {} {}.</p>", "{} {} {}."),
    "wrapped": ("<p>{}<br>{} {}.</p>", "{}\n{} {}."),
}
TABLE_EDITS = (
    *("delete {}", "cut {}", "replace {} with blue", "replace {} with blue new paragraph red"),
    *("move {} to the end", "move {} to the start", "move {} before {}", "move {} after {}"),
)


def tables_of(editor):
    """For each word, its column and its table's width, or None outside a table; and all the text."""
    formats, _, raw = as_read(editor)
    return {word: format[-1] for word, format in formats.items()}, raw


def check_tables(editor, random):
    unused, kinds = iter(WORDS), [random.choice(["table", "bare table"]), *random.choices(list(AROUND_TABLES), k=3)]
    templates = [AROUND_TABLES[kind][not editor.tab.is_rich] for kind in random.sample(kinds, len(kinds))]
    source = "\n\n".join(each.format(*islice(unused, each.count("{}"))) for each in templates)
    show(editor, source)
    before, _ = tables_of(editor)
    words, first = list(before), random.randrange(len(before))
    target = words[first : first + random.randint(1, 9)]
    named = f"{target[0]} through {target[-1]}" if target[1:] else target[0]
    if by_unit := random.random() < 0.3:
        editor.hear(f"go before {target[0]}")
        named = random.choice(["this {}", "next two {}s"]).format(random.choice(["line", "sentence", "paragraph"]))
    said = random.choice(TABLE_EDITS).format(named, random.choice(words))
    editor.hear(said)
    (after, raw), story = tables_of(editor), f"{source!r}, at {target[0]}, {said}: {editor.text!r}"

    others = [word for word in words if (word not in editor.reports[-1] if by_unit else word not in target)]
    assert not re.search(r"[|#]|--", raw), story
    assert {word: after.get(word) for word in others} == {word: before[word] for word in others}, story
    assert "move" not in said or sorted(after) == sorted(before), story


@pytest.mark.parametrize("kind", ["page", "notes"])
def test_no_edit_breaks_a_table(request, kind):
    editor = request.getfixturevalue(kind)
    for seed in range(80):
        check_tables(editor, Random(seed))
