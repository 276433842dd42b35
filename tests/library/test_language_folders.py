"""What holds for every folder in voicecontrol/dictation/languages.

Each language has its examples in languages/<code>.toml, beside this file. `kept` are sentences that are written as
they were heard, `written` and each of `regions` map what is heard to what is written, with " / " between phrases, and
`sentences` are texts split where their sentences end.
"""

import tomllib
from collections import Counter
from itertools import pairwise
from pathlib import Path

import pytest
from num2words import num2words

from voicecontrol import whole_number
from voicecontrol.dictation.forms.table import table_for
from voicecontrol.dictation.pipeline import dictate, dictate_mark
from voicecontrol.dictation.place import Place, Style, WritingOptions
from voicecontrol.dictation.sentences import sentence_ends
from voicecontrol.dictation.slips.table import slips_table
from voicecontrol.dictation.tokens import heard_tokens
from voicecontrol.dictation.wording import FALLBACK_LANGUAGE, LANGUAGES, name_key, wording
from voicecontrol.number_names import in_digits

CODES = sorted(folder.name for folder in LANGUAGES.iterdir() if folder.is_dir())
FILES = Path(__file__).with_name("languages").glob("*.toml")
EXAMPLES = {file.stem: tomllib.loads(file.read_text("utf-8")) for file in sorted(FILES)}
every_language = pytest.mark.parametrize("code", CODES)


def dictated(heard, language, **options):
    text, style = "", Style(WritingOptions(**options))
    for phrase in heard.split(" / "):
        edit = dictate(heard_tokens(phrase, language), Place(text, "", language=language), style)
        text, style = text[: len(text) - edit.remove_before] + edit.text, edit.style
    return text


def cases():
    for code, examples in EXAMPLES.items():
        yield from ((code, sentence, sentence) for sentence in examples["kept"])
        yield from ((code, *pair) for pair in examples["written"].items())
        for region, own in examples.get("regions", {}).items():
            yield from ((f"{code}_{region}", *pair) for pair in own.items())


@pytest.mark.parametrize(("language", "heard", "written"), list(cases()))
def test_what_is_heard_is_written_as_the_language_prints_it(language, heard, written):
    assert dictated(heard, language) == written


@every_language
def test_sentences_end_where_the_language_ends_them(code):
    for sentences in EXAMPLES[code]["sentences"]:
        text = " ".join(sentences)
        ends = [0, *sentence_ends(text, code), len(text)]
        assert [text[start:end].strip() for start, end in pairwise(ends)] == sentences


@every_language
def test_the_tables_are_complete(code):
    marks, forms, slips = wording(code), table_for(code), slips_table(code)
    assert not marks.borrowed
    assert {mark.id for mark in marks.marks} >= {mark.id for mark in wording(FALLBACK_LANGUAGE).marks}
    assert all((marks.retractions, marks.closings, marks.leading_abbreviations, marks.classes["article"]))
    assert all((forms.fillers, forms.amounts.currencies, forms.amounts.percent, forms.times.leads or forms.clock.leads))
    assert len(forms.dates.months) >= 12
    assert all((slips.stumbles, slips.cues, slips.lead_ins, slips.restarts, slips.kinds))
    assert all((EXAMPLES[code]["kept"], EXAMPLES[code]["written"]))


@every_language
def test_the_tables_agree_with_themselves(code):
    table = wording(code)
    owners = Counter(key for mark in table.marks for key in set(map(name_key, mark.names)))
    assert [key for key, count in owners.items() if count > 1] == []
    for mark in table.marks:
        assert set(mark.everyday) <= set(mark.names)
        assert mark.then in ("", *(other.id for other in table.marks))


@every_language
def test_each_name_said_alone_writes_its_mark(code):
    place = Place("Anna", "", language=code)
    for mark in wording(code).marks:
        for name in mark.names:
            assert dictate(heard_tokens(f"{name.capitalize()}.", code), place) == dictate_mark(mark.command, place), (
                name
            )


@every_language
def test_a_number_in_words_keeps_its_value(code):
    for number in (*range(2, 130), *range(130, 3_000_000, 24_989)):
        words = num2words(number, lang=code).replace(",", "").lower()
        assert whole_number(words, code) == number, words


def test_regional_names_of_numbers_count_in_commands():
    assert in_digits("septante deux, huitante, quatre vingt dix", "fr") == "72, 80, 90"


OWN_NAMES = (("Запятая", "mark_comma"), ("новая-строка", "mark_new_line"), ("逗号", "mark_comma"), ("tja", "mark_dash"))


@pytest.mark.parametrize(
    ("language", "heard", "written"),
    [
        ("ru", "Привет запятая Анна. Новая строка. Это comma да.", "Привет, Анна.\nЭто comma да."),
        ("zh", "你好逗号我很好。", "你好,我很好。"),
        ("de", "Das ist der tja Anfang Punkt", "Das ist der – Anfang."),
    ],
)
def test_a_users_own_name_is_a_mark_within_a_sentence(language, heard, written):
    assert dictated(heard, language, mark_names=(*OWN_NAMES, ("да", "save"), (" ", "mark_comma"))) == written
