"""Fields, templates, the date and the time. | is the cursor, «» the selection, and / parts phrases."""

import re

import pytest
from hypothesis import given
from hypothesis import strategies as st
from PyQt6.QtCore import QDate

from editor.commands.own import own_commands
from editor.documents.templates import fields_from
from editor.voice.macros import Macro


@pytest.mark.parametrize(
    ("text", "fields"),
    [
        ("Dear [Name]: on [Day of week], [año]", ["[Name]", "[Day of week]", "[año]"]),
        ("[a link](x) ![a picture](y) [text][label] [[wiki]] [![b](c)](d)", []),
        ("- [ ] open\n- [x] done\n- [X] [Task]", ["[Task]"]),
        ("as shown [1], [2, 3] and [^note]; items[index]; \\[escaped]", []),
        ("See [Docs] and [Name].\n\n[docs]: https://example.org", ["[Name]"]),
        ("`[code]` **[Bold]** _[Slanted]_\n\n```\n[section]\n```\n", ["[Bold]", "[Slanted]"]),
        ("[Speaker]: says [Words]\n[not\nclosed]", ["[Speaker]", "[Words]"]),
    ],
)
def test_what_is_a_field(text, fields):
    assert [text[start:end] for start, end in fields_from(text, 0, markdown=True)] == fields


@given(st.lists(st.sampled_from(["[a]", "[", "]", "(", "b", " ", "\n"])).map("".join), st.data())
def test_the_same_fields_are_found_from_anywhere_in_both_directions(text, data):
    at = data.draw(st.integers(0, len(text)))
    every = list(fields_from(text, 0))
    assert sorted(fields_from(text, at)) == sorted(fields_from(text, at, backwards=True)) == every


@pytest.mark.parametrize(
    ("before", "said", "after"),
    [
        (
            "|Dear [Name], see you on [Day].",
            "Next field. / Anna. / Next field. / Friday.",
            "Dear Anna, see you on Friday|.",
        ),
        ("😀 [A] [B]|", "Previous field. / Previous field.", "😀 «[A]» [B]"),
        ("[A] and| so", "Next field.", "«[A]» and so"),
        ("|Dear [First name],", "Next field. / Bill.", "Dear Bill|,"),
        ("|It is about [topic].", "Next field. / The budget.", "It is about the budget|."),
        ("|Yours,\n[Your name]", "Next field. / Anna Berg.", "Yours,\nAnna Berg|"),
        ("|[Place]\nLondon", "Next field. / 12 Mill Lane.", "12 Mill Lane|\nLondon"),
        ("|[Message]\n\nBye", "Next field. / See you on Friday.", "See you on Friday.|\n\nBye"),
        ("|No fields here.", "Next field.", "|No fields here."),
    ],
)
def test_filling_in_fields(scripted, before, said, after):
    scripted.write(before)
    scripted.hear("dictate", *said.split(" / "))
    assert scripted.marked == after


def test_a_link_in_rich_text_is_no_field(rich):
    rich.tab.edit.setHtml('<a href="https://example.org">[Source]</a> by [Name]')
    rich.run("next_field")
    assert rich.marked == "[Source] by «[Name]»"


@pytest.mark.parametrize(
    ("snippet", "after"), [("Hi [Name], on [Day]", "[A] Hi «[Name]», on [Day] [B]"), ("a [1]", "[A] a [1]| [B]")]
)
def test_a_snippet_selects_its_own_first_field(editor, snippet, after):
    editor.app.registry.set_own(own_commands({"my_note": Macro("Note", snippet)}))
    editor.write("[A] | [B]")
    editor.run("my_note")
    assert editor.marked == after


@pytest.mark.parametrize(
    ("name", "text"),
    [
        ("a.txt", "Hello Mark,\n\nIt is done.\n\nBest regards,\nRose Hill"),
        ("a.md", "Hello Mark,\n\nIt is done.\n\nBest regards,  \nRose Hill"),
        ("a.html", "Hello Mark,\nIt is done.\nBest regards,\u2028Rose Hill"),
    ],
)
def test_the_email_is_written_by_voice(scripted, tmp_path, name, text):
    scripted.run("new_rich_document") if name == "a.html" else scripted.context.files.open(tmp_path / name)
    scripted.hear("dictate", "Email template.", "Mark.", "Next field.", "It is done.", "Next field.", "Rose Hill.")
    assert scripted.text == text


def test_the_letter_is_in_the_documents_language_and_undoes_at_once(scripted):
    scripted.document.set_language("es_ES")
    scripted.hear("plantilla de carta", "campo siguiente", "insertar fecha")
    assert re.match(r"\[Tu dirección\]\n\n\d+ de [a-z]+ de \d{4}\n\nEstimado", scripted.text)
    scripted.hear("undo", "undo")
    assert not scripted.text


@pytest.mark.parametrize(
    ("language", "date", "time"),
    [
        ("en_US", "March 3, 2027", r"\d+:\d\d [AP]M"),
        ("en_GB", "3 March 2027", r"\d\d:\d\d"),
        ("es_ES", "3 de marzo de 2027", r"\d+:\d\d"),
    ],
)
def test_date_and_time_are_spaced_like_words(scripted, monkeypatch, language, date, time):
    monkeypatch.setattr(QDate, "currentDate", lambda: QDate(2027, 3, 3))
    scripted.document.set_language(language)
    scripted.write("On|, we met")
    scripted.hear("dictate", "Insert date.")
    assert scripted.text == f"On {date}, we met"
    scripted.write("At |sharp")
    scripted.run("insert_time")
    assert re.fullmatch(f"At {time} sharp", scripted.text)
