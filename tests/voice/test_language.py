from collections import Counter
from pathlib import Path

import pytest
from hypothesis import given
from hypothesis import strategies as st

import voicecontrol
from editor import languages
from editor.commands import built_in_commands
from editor.reference import phrases_file
from editor.voice.language import numbers, table
from editor.voice.language.intentions import Count, Run, intention_of
from editor.voice.language.phrasebook import Phrasebook
from voicecontrol import Phrase, marks

NAMES = {command.id: command.name for command in built_in_commands().values()}
BOOK = Phrasebook(NAMES)


def test_the_librarys_copy_of_the_built_in_phrases_is_current():
    assert (Path(voicecontrol.__file__).parent / "data" / "starter-en.tsv").read_text("utf-8") == phrases_file()


def test_the_table_names_real_commands_and_no_phrase_twice():
    english = table.table_for("en")
    assert {*english.commands, *english.in_dialogs} <= set(NAMES)
    assert max(Counter(phrase.words for phrase in BOOK.built_in_with_answers).values()) == 1


@given(st.sampled_from(BOOK.built_in), st.sampled_from([str.title, str.upper]), st.sampled_from([" ", ", ", "-"]))
def test_capitals_and_marks_never_matter(phrase, case, gap):
    assert BOOK.read(f"“{case(phrase.words).replace(' ', gap)}!”") == intention_of(phrase.command)


@pytest.mark.parametrize("text", ["", "...", "yes", "repeat", "start", "select a gift", "undo the damage", "3.5", "0"])
def test_anything_else_is_no_command(text):
    assert BOOK.read(text) is None


def test_answers_count_in_a_dialog():
    read = [BOOK.read(text, in_dialog=True) for text in ("Yes.", "OK", "No!")]
    assert read == [Run("confirm"), Run("confirm"), Run("cancel")]


def test_a_new_command_answers_to_its_name_and_a_typed_phrase_comes_first():
    book = Phrasebook(NAMES | {"insert_date": "Insert Date"}, typed=[Phrase("redo", "undo that")])
    assert [book.read("Insert date."), book.read("Undo that.")] == [Run("insert_date"), Run("redo")]


def test_another_language_needs_only_a_table(tmp_path, monkeypatch):
    for code, commands in {"en": "titles = true", "es": '[commands]\nundo = ["deshacer"]\nnumber_2 = ["dos"]'}.items():
        (tmp_path / code).mkdir()
        (tmp_path / code / "commands.toml").write_text(commands)
        (tmp_path / code / "everyday.toml").touch()
    monkeypatch.setattr(languages, "_FOLDER", tmp_path)
    monkeypatch.setattr(table, "table_for", table.table_for.__wrapped__)
    book = Phrasebook(NAMES, "es")
    assert [book.read(text) for text in ("Deshacer.", "Dos", "undo")] == [Run("undo"), Count(2), Run("undo")]
    assert Phrase("undo", "deshacer", "es") in book.built_in


def words_of(number):
    hundreds, rest = divmod(number, 100)
    tail = [rest] if rest < 20 else [rest // 10 * 10, rest % 10]
    return [word for word in [*([*words_of(hundreds), 100] if hundreds else []), *tail] if word]


@given(st.integers(1, 9999))
def test_number_words_combine_into_any_number(number):
    total, *rest = words = words_of(number)
    for word in rest:
        assert numbers.can_grow(total, number)
        total = numbers.combined(total, word)
    assert total == number
    assert BOOK.read(" ".join(NAMES[f"number_{word}"] for word in words)) == BOOK.read(f"{number}.") == Count(number)


@pytest.mark.parametrize(("code", "has_own"), [("es", True), ("es-MX", True), ("ES_es", True), ("esu_US", False)])
def test_names_of_marks_follow_the_language_and_not_its_first_letters(code, has_own):
    assert (marks(code) == marks("es")) == has_own
