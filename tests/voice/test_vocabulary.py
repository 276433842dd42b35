import shutil
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from editor.documents.words.spelling import Speller
from editor.documents.words.wordlist import WordList
from editor.errors import EditorError
from editor.voice.words.importing import read_entries
from editor.voice.words.vocabulary import UserWords, checked
from voicecontrol import VocabularyEntry, heard_tokens
from voicecontrol.dictation.tokens import text_of

BOTH = [VocabularyEntry("Kowalczyk", "koval check"), VocabularyEntry("Café Noir")]


def rewrite(words, phrase):
    return text_of(words.terms.applied(heard_tokens(phrase, "en"), "en"))


@pytest.fixture
def words(tmp_path):
    return UserWords(WordList(tmp_path), lambda word: word in ("will", "c"))


@pytest.mark.parametrize(
    ("heard", "written"),
    [
        ("Ask Koval check.", "Ask Kowalczyk."),
        ("It is koval-check's, or kowalczyk's.", "It is Kowalczyk's, or Kowalczyk's."),
        ("The new york times, in new york.", "The New York Times, in New York."),
        ("It is new. York times are hard.", "It is new. York times are hard."),
        ("We will ask Will.", "We will ask Will."),
        ("Iphone or c++ or c", "iPhone or C++ or c"),
        ("Mail kowalczyk@example.com about iphones.", "Mail kowalczyk@example.com about iphones."),
        ("Numpy likes Numpy.", "Numpy likes numpy."),
        ("спроси чехова", "спроси Чехова"),
    ],
)
def test_entries_are_written_as_they_stand(words, heard, written):
    words.add("Kowalczyk", "koval check")
    words.change(add=map(VocabularyEntry, ["New York", "New York Times", "Will", "iPhone", "C++", "numpy", "Чехова"]))
    assert rewrite(words, heard) == written


@pytest.mark.parametrize("phrase", ["Ask John.", "Ask Mary-Ann or O'Sean.", "Ask Weiss.", "MacDonald met Macdonald."])
def test_an_entry_replaces_no_other_name(words, phrase):
    words.change(
        add=[
            VocabularyEntry("Shaun", "sean"),
            VocabularyEntry("Anne", "ann"),
            *map(VocabularyEntry, ["Weiß", "MacDonald", "Macdonald"]),
        ]
    )
    assert rewrite(words, f"{phrase} Sean's here, Ann.") == f"{phrase} Shaun's here, Anne."


def test_the_spell_checker_shares_the_list(words, tmp_path):
    speller = Speller(tmp_path)
    words.add("Zork Quux", "sork")
    speller.learn("Xyzzy")
    assert list(speller.mistakes("Quux Xyzzy's sork", "en_US")) == [(13, 17)]
    assert words.hints == ("Xyzzy", "Zork Quux") and rewrite(words, "sork") == "Zork Quux"


def test_a_released_list_opens_whole(words, tmp_path):
    shutil.copy(Path(__file__).parents[1] / "released" / "words-1.txt", tmp_path / "words.txt")
    words.add("Kowalczyk", "koval check")
    assert words.entries == (
        VocabularyEntry("naïveté"),
        VocabularyEntry("o'clockish"),
        VocabularyEntry("Kowalczyk", "koval check"),
    )


def test_a_newer_list_is_left_alone_and_dictation_goes_on(words, tmp_path):
    (tmp_path / "words.txt").write_text(newer := "# Voice Editor word list, format 3\nZork\n")
    with pytest.raises(EditorError, match="newer"):
        words.add("Quux")
    assert rewrite(words, "zork") == "zork" and (tmp_path / "words.txt").read_text() == newer


@settings(derandomize=True, max_examples=60, deadline=None, database=None)
@given(st.text(min_size=1, max_size=9).filter(str.split), st.text(max_size=9))
def test_any_entry_comes_back_from_the_file(tmp_path_factory, written, spoken):
    folder = tmp_path_factory.mktemp("words")
    WordList(folder).save([entry := checked(written, spoken)])
    assert WordList(folder).entries() == (entry,)


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "cp1252"])
@pytest.mark.parametrize(
    "text",
    [
        "Kowalczyk\tkoval check\n\n  Café  Noir \nCafé Noir",
        "@Version=Plato-UTF8\r\nKowalczyk\\\\koval check\r\nCafé Noir\r\n",
        "# My words\r1. Kowalczyk = koval check\r- Café Noir\r",
        '"Kowalczyk","koval check"\n"Café Noir",""\n,\n',
        "My words;;\nNote;Spoken form;Written form\nfriend;koval check;Kowalczyk\n;;Café Noir\n",
    ],
)
def test_lists_are_imported_as_people_save_them(tmp_path, text, encoding):
    (file := tmp_path / "list.txt").write_bytes(text.encode(encoding))
    assert read_entries(file) == BOTH


@pytest.mark.parametrize(
    ("text", "entries"),
    [("Word\nSmith, Jones & Co\n#tag", ["Word", "Smith, Jones & Co", "#tag"]), ("Ann, Bo, Cy", ["Ann", "Bo", "Cy"])],
)
def test_what_only_looks_like_a_table_is_none(tmp_path, text, entries):
    (file := tmp_path / "list.txt").write_text(text)
    assert read_entries(file) == [VocabularyEntry(written) for written in entries]


@pytest.mark.parametrize(
    ("data", "cause"),
    [(b"\n", "no words"), (b"PK\3\4\0", "binary"), (b'a,"b\nc"', "line 1"), (b"ok\n" + b"long " * 40, "line 2")],
)
def test_what_is_no_list_is_refused_with_the_cause(tmp_path, data, cause):
    (file := tmp_path / "list.txt").write_bytes(data)
    with pytest.raises(EditorError, match=cause):
        read_entries(file)


WITH_COMMAS = ["Smith, Jones & Co", "N,N-dimethylformamide", "2,4-D", "Paris,Texas", "1,000 Guineas", '"Weird Al" Fans']


@given(st.lists(st.sampled_from(WITH_COMMAS), unique=True), st.randoms())
def test_the_comma_of_one_line_splits_no_other(tmp_path, lines, random):
    lines = random.sample([*lines, "New York Times"], len(lines) + 1)
    (file := tmp_path / "list.txt").write_text("\n".join(lines))
    assert read_entries(file) == [VocabularyEntry(line) for line in lines]


@pytest.mark.parametrize(
    ("text", "entries"),
    [
        (
            "N,N-dimethylformamide\n1,2,3-triazole",
            [VocabularyEntry("N,N-dimethylformamide"), VocabularyEntry("1,2,3-triazole")],
        ),
        (
            "Kowalczyk,koval check\nR2,artoo",
            [VocabularyEntry("Kowalczyk", "koval check"), VocabularyEntry("R2", "artoo")],
        ),
    ],
)
def test_a_comma_on_every_line_parts_columns_only_between_words(tmp_path, text, entries):
    (file := tmp_path / "list.txt").write_text(text)
    assert read_entries(file) == entries


def test_a_doubtful_comma_in_a_csv_is_named(tmp_path):
    (file := tmp_path / "list.csv").write_text("New York\nSmith, Jones & Co")
    with pytest.raises(EditorError, match="line 2: its comma"):
        read_entries(file)
    file.write_text('New York\n"Smith, Jones & Co"\nKowalczyk,koval check')
    assert read_entries(file) == [
        VocabularyEntry("New York"),
        VocabularyEntry("Smith, Jones & Co"),
        VocabularyEntry("Kowalczyk", "koval check"),
    ]


def test_editors_that_add_words_at_once_keep_them_all(tmp_path):
    folder = tmp_path / "new"
    adders = {"a": UserWords(WordList(folder)).add, "b": UserWords(WordList(folder)).add, "c": Speller(folder).learn}
    with ThreadPoolExecutor(3) as pool:
        list(pool.map(lambda name: [adders[name](f"{name}{n}") for n in range(25)], adders))
    assert set(WordList(folder).entries()) == {VocabularyEntry(f"{name}{n}") for name in adders for n in range(25)}


def test_a_list_that_another_editor_holds_is_left_alone(words, tmp_path, monkeypatch):
    monkeypatch.setattr("editor.documents.words.wordlist._WAIT_SECONDS", 0)
    with WordList(tmp_path).changing(), pytest.raises(EditorError, match="Another editor"):
        words.add("Quux")
    assert words.entries == ()


def test_a_dictionary_from_any_folder_is_closed_once_read(tmp_path, monkeypatch):
    (tmp_path / "en_US.aff").write_text("SET UTF-8\n")
    (tmp_path / "en_US.dic").write_text("1\nzorké\n", "utf-8")
    monkeypatch.setenv("DICPATH", str(tmp_path))
    opened, real = [], open
    monkeypatch.setattr("builtins.open", lambda *given, **named: opened.append(real(*given, **named)) or opened[-1])
    assert Speller(tmp_path).in_dictionary("zorké", "en_US")
    assert opened and all(file.closed for file in opened)
