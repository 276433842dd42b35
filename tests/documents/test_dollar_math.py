"""Which dollar signs of a Markdown file make an equation."""

import pytest
from hypothesis import given
from hypothesis import strategies as st

from editor.documents.commonmark import markdown
from editor.documents.document import PlainDocument
from editor.documents.export.formats import exported
from editor.documents.export.outlining import outline
from editor.documents.formatted.outline import TextRun
from editor.documents.importing.office import import_document

pytestmark = pytest.mark.usefixtures("qapp")


def shown(text):
    return [
        "".join(
            run.text if isinstance(run, TextRun) else f"‹{' '.join(run.latex.split())}›" for run in part.runs
        ).strip()
        for part in outline(text)
    ]


@pytest.mark.parametrize(
    ("source", "expected"),
    [
        ("The area is $$a^2$$ in all.", ["The area is ‹a^2› in all."]),
        ("It is $$ a^2 $$, or $$ b $$.", ["It is ‹a^2›, or ‹b›."]),
        ("$$a$$ and $$b$$", ["‹a› and ‹b›"]),
        ("$$a$$ (see above)", ["‹a› (see above)"]),
        ("$$a$$.\n\nThen $$b$$", ["‹a›.", "Then ‹b›"]),
        ("So\n$$\na\n+ b\n=\nc\n$$\nholds.", ["So", "‹a + b = c›", "holds."]),
        ("$$\n\na\n\n$$", ["‹a›"]),
        ("> $$\n> a\n> $$", ["‹a›"]),
        ("- one $$a$$\n- $$b$$", ["one ‹a›", "‹b›"]),
        ("# The $n$th of **$$a_1 * b_1$$**", ["The ‹n›th of ‹a_1 * b_1›"]),
        ("Twice: 2$$a$$, $a$$b$ and $`c`$", ["Twice: 2‹a›, ‹a›‹b› and ‹c›"]),
        ("It costs $5 ($x$ each) or $$y$$.", ["It costs $5 (‹x› each) or ‹y›."]),
        ("Pay $5 to `$USER`, \\$a\\$", ["Pay $5 to $USER, $a$"]),
        ("$$ is cheap.\n\nThis is $$", ["$$ is cheap.", "This is $$"]),
    ],
)
def test_an_equation_leaves_no_dollar_sign_and_takes_no_word(source, expected):
    assert shown(markdown.render(source, {})) == expected


@pytest.mark.parametrize(
    "source",
    [
        "$5 and $10",
        "$5-$10, US$3 or 5$/10$",
        "$HOME/$USER",
        "One is $$ and the other $$.",
        "Rated $$, $$$ or $$$$",
        "Undrawn: $$\\nonsense{a}$$ and $\\nonsense$",
    ],
)
def test_other_dollar_signs_stay_as_written(source):
    assert shown(markdown.render(source, {})) == [source]


@given(st.lists(st.sampled_from(["$5", "$1,000.50", "($20)", "US$3", "$5-$10", "and", "each,"]), min_size=1))
def test_prices_stay_text(words):
    assert shown(markdown.render(source := " ".join(words), {})) == [source]


@pytest.mark.parametrize("suffix", [".docx", ".odt"])
def test_an_equation_in_a_sentence_is_exported_in_it(suffix):
    document = PlainDocument("The area is $$a$$, at $5 and $10.")
    document.untitled_name = "a.md"
    back, _ = import_document(exported(document, suffix))
    assert shown(back.text) == ["The area is ‹a›, at $5 and $10."]
