"""What the pipeline keeps of what was heard, and how it fits a phrase to its kind of place."""

import shutil
import subprocess
import sys

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from tests.speech import read_aloud, stream, write
from tests.voice.test_writing import dictated, records
from voicecontrol import (
    Layout,
    Place,
    RecordingWriter,
    Result,
    Style,
    Terms,
    TokenKind,
    VocabularyEntry,
    Word,
    WritingOptions,
    dictate,
    heard_tokens,
    sentence_ends,
)
from voicecontrol.cli import main
from voicecontrol.dictation import wording

OPTIONS = WritingOptions(terms=Terms([VocabularyEntry("Kowalczyk", "koval check"), VocabularyEntry("numpy")]))


def timed(phrase):
    """Each word lasts half of its second."""
    return [Word(word, at, at + 0.5, 1) for at, word in enumerate(phrase.split())]


def edit_for(phrase):
    return dictate(heard_tokens(phrase, "en", timed(phrase)), Place("", ""), Style(OPTIONS))


def test_merged_and_dropped_tokens_keep_their_words_and_pauses():
    edit = edit_for("Um, pay koval check forty two dollars, comma, uh, today.")
    assert edit.text == "Pay Kowalczyk $42, today."
    assert [(edit.text[slice(*token.span)], [word.start for word in token.heard]) for token in edit.tokens] == [
        ("", [0]),
        ("Pay", [1]),
        ("Kowalczyk", [2, 3]),
        ("$42", [4, 5, 6]),
        (",", [7]),
        ("", [8]),
        ("today", [9]),
    ]
    assert [token.pause for token in edit.tokens] == [0, *[0.5] * 6]


PIECES = (
    "rain|Anna.|um,|twenty five|koval check|comma|new line|literal|numeral|scratch that,|caps|March third|?|a-hyphen-b"
)


@settings(derandomize=True, max_examples=150, deadline=None, database=None)
@given(st.lists(st.sampled_from(PIECES.split("|")), max_size=8).map(" ".join))
def test_no_pass_loses_a_heard_word(phrase):
    edit = edit_for(phrase)
    assert list(dict.fromkeys(word for token in edit.tokens for word in token.heard)) == timed(phrase)
    assert all(edit.text[slice(*each.span)] == each.text for each in edit.tokens if each.kind is TokenKind.WORD)


@records("""
| ¦ Best regards. / New line. / Anna Smith. ¦ Best regards⏎Anna Smith
| ¦ Yours sincerely, comma, new paragraph, Anna van der Berg. ¦ Yours sincerely,⏎⏎Anna van der Berg
| ¦ See you soon. Kind regards. New line. Anna. ¦ See you soon. Kind regards⏎Anna
| ¦ Best regards, Anna. ¦ Best regards, Anna
Thanks,⏎| ¦ Anna. / New line. ¦ Thanks,⏎Anna⏎
| ¦ Best regards, period. ¦ Best regards.
| ¦ Thanks. ¦ Thanks.
| ¦ Thanks, Anna. ¦ Thanks, Anna.
| ¦ Give her my best regards. ¦ Give her my best regards.
| ¦ Best regards to Anna. ¦ Best regards to Anna.
Best regards⏎| ¦ I nearly forgot. ¦ Best regards⏎I nearly forgot.
""")
def test_a_letters_closing_and_its_name_get_no_automatic_stop(marked, said, expected):
    assert dictated(marked, said) == expected


@records("""
| ¦ Mr. Um called. ¦ Mr. Um called.
| ¦ Bring fruit, e.g. Um, apples. ¦ Bring fruit, e.g. apples.
| ¦ It is two hundred um fifty. ¦ It is 200, 50.
""")
def test_a_filler_is_told_from_a_name_and_a_measure(marked, said, expected):
    assert dictated(marked, said) == expected


def test_closings_are_each_languages_own():
    assert dictated("|", "Un saludo. / Nueva línea. / Ana Gil.", language="es") == "Un saludo\nAna Gil"


def test_a_terminal_gets_only_what_was_asked_for():
    said = "Git commit, all. Then push. / Caps readme. / Period. / Done?"
    assert dictated("|", said, Layout.TERMINAL, join=".") == "git commit all then push Readme. done"


def test_a_languages_spacing_of_marks_is_data(tmp_path, monkeypatch):
    shutil.copytree(wording.LANGUAGES / "en", tmp_path / "en")
    (tmp_path / "qaa").mkdir()
    (tmp_path / "qaa" / "marks.toml").write_text("""
        space_before = { "?" = "\\u202f", "\\u00bb" = "\\u00a0" }
        space_after = { "\\u00ab" = "\\u00a0" }
        [marks]
        question_mark = { role = "punctuation", text = "?", names = ["interrogation"] }
        open_quote = { role = "opening", text = "\\u00ab", names = ["ouvrez"] }
        close_quote = { role = "closing", text = "\\u00bb", names = ["fermez"] }
    """)
    monkeypatch.setattr(wording, "LANGUAGES", tmp_path)
    for said in (
        "Vraiment ? / oui",
        "Vraiment? / oui",
        "Vraiment. / Interrogation. / oui",
        "Vraiment ? / Interrogation. / oui",
    ):
        assert dictated("|", said, language="qaa") == "Vraiment\u202f? Oui"
    for said in ("Dis / Ouvrez. / oui / Fermez.", "Dis « oui »", "Dis «oui»"):
        assert dictated("|", said, language="qaa") == "Dis «\u00a0oui\u00a0»"


def test_sentences_end_at_stops_that_are_not_abbreviations():
    text = 'Ask Dr. Lee, e.g. Monday. He said "no." J. Lee came at 5 p.m. Why? 3.5 is less.'
    assert [text[:end].split()[-1] for end in sentence_ends(text, "en")] == ["Monday.", '"no."', "p.m.", "Why?"]


def test_a_recording_has_the_users_terms_and_no_spoken_marks():
    writer = RecordingWriter("en", OPTIONS)
    said = ["Um, ask koval check about the", "comma, new line, in Numpy."]
    assert [writer.write(Result(text=text)).text for text in said] == [
        "Ask Kowalczyk about the",
        "comma, new line, in numpy.",
    ]


@pytest.mark.parametrize(
    ("listed", "written", "warns"),
    [
        ("Epistle\tletter\n", "Epistle", False),
        ("# Voice Editor word list, format 99\nEpistle\tletter\n", "letter", True),
    ],
)
def test_the_command_line_reads_the_editors_vocabulary(tmp_path, speech_folder, capsys, listed, written, warns):
    from editor.support.locations import data_folder

    data_folder().mkdir(parents=True, exist_ok=True)
    (data_folder() / "words.txt").write_text(listed)
    write(path := tmp_path / "said.wav", stream(read_aloud("Please send me the letter.")))
    main(["transcribe", str(path)])
    printed = capsys.readouterr()
    assert (printed.out, "vocabulary" in printed.err) == (f"Please send me the {written}.\n", warns)


def test_a_language_without_a_tagger_needs_no_numpy():
    script = "import sys, voicecontrol; voicecontrol.prepare_dictation('es'); sys.exit('numpy' in sys.modules)"
    assert subprocess.run([sys.executable, "-c", script], check=False).returncode == 0
