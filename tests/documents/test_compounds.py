import pytest

from editor.documents.words.spelling import Speller


@pytest.mark.parametrize(
    ("text", "wrong"),
    [
        ("un week-end, un week‑end-là. Un week-end.", []),
        ("usw., Usw. z.B. un", []),
        ("Arbeits- un", []),
        ("un’s xyz's", ["xyz's"]),
        ("usw week un-xyz week-ends", ["usw", "week", "xyz", "week", "ends"]),
        ("xyz.un xyz. un", ["xyz", "xyz"]),
    ],
)
def test_a_word_of_the_dictionary_may_hold_marks(tmp_path, text, wrong):
    speller = Speller(tmp_path)
    speller.own_dictionaries.mkdir()
    (speller.own_dictionaries / "xx.aff").write_text("SET UTF-8\n")
    (speller.own_dictionaries / "xx.dic").write_text("6\nun\nlà\nweek-end\nusw.\nz.B.\nArbeits-\n", "utf-8")
    assert [text[start:end] for start, end in speller.mistakes(text, "xx")] == wrong
