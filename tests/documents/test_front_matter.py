"""What between two lines of dashes is front matter, and what is the user's prose."""

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from editor.documents.commonmark import markdown

pytestmark = pytest.mark.usefixtures("qapp")


def shown(source):
    return markdown.render(source, {}).toPlainText()


@pytest.mark.parametrize(
    "between",
    [
        "\nFirst section.\n\n",
        "First section.\n",
        "# First section\n\nIt has prose.\n",
        "\nNote: the First section.\n",
        "Note: read this.\nFirst section.\n",
        "- First section\n- and more\n",
    ],
)
def test_prose_between_two_rules_is_shown(between):
    assert "First section" in shown(f"---\n{between}---\n\nSecond.\n")


@pytest.mark.parametrize(
    "between",
    [
        "",
        'header: "Report"\n',
        "# made by a tool\ntitle: Report\n\ntags:\n- one\n  - two\n",
        "date created: 2020-01-01\nabstract: |\n  Two\n  lines\nlist: [\n  a\n]\n",
    ],
)
def test_front_matter_is_left_out_of_the_page(between):
    assert shown(f"---\n{between}---\n\nBody.\n\n---\n\nMore.\n").split() == ["Body.", "More."]


@settings(derandomize=True, max_examples=100)
@given(st.lists(st.sampled_from(["", "Some words.", "# A heading", "- an item", "    code", "---"]), max_size=8))
def test_a_file_with_no_key_loses_no_line(lines):
    source = "\n".join(["---", *lines, "---", ""])
    assert all(line.strip("#- ") in shown(source) for line in lines)
