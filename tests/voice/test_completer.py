import os
import shutil
import threading
from pathlib import Path

import pytest

from editor.documents.words.spelling import Speller
from editor.voice.words import memory
from editor.voice.words.completer import Completer

TEXT = "We met Kowalczyk at the station. The storm came to the station. A strong storm came, and a strong stone fell."


@pytest.fixture
def start(tmp_path):
    def started(text="", *, store=True):
        completer = Completer(tmp_path, Speller(tmp_path).lexicon, lambda: ["New York Times"], patient=True)
        completer.learn(text, store=store)
        completer.finish()
        return completer

    return started


@pytest.mark.parametrize(
    ("before", "prefix", "first"),
    [
        ("Go to the ", "st", "station"),
        ("It is a ", "st", "strong"),
        ("The storm ", "", "came"),
        ("", "Stor", "Storm"),
        ("", "STOR", "STORM"),
        ("Ask ", "ko", "Kowalczyk"),
        ("Read the ", "n", "New York Times"),
        ("With ", "happine", "happiness"),
    ],
)
def test_the_likeliest_word_comes_first(start, before, prefix, first):
    assert start(TEXT).complete(prefix, before, "en_US")[0] == first


@pytest.mark.parametrize(
    ("text", "prefix", "word"), [("ذهب الولد إلى المدرسة", "الم", "المدرسة"), ("नमस्ते दुनिया", "दु", "दुनिया")]
)
def test_any_alphabet_will_do_without_a_dictionary(start, text, prefix, word):
    assert start(text).complete(prefix, "", "xx") == [word]


def test_it_remembers_in_private_until_it_is_erased(start, tmp_path):
    start(TEXT + " Use hunter2 or anna@example.com.")
    kept = (file := tmp_path / "completions.txt").read_text()
    assert "hunter" not in kept and "example" not in kept
    assert os.name == "nt" or file.stat().st_mode & 0o077 == 0
    again = start(TEXT)
    assert file.read_text() == kept and again.complete("kow", "", "xx") == ["Kowalczyk"]
    again.erase()
    assert not file.exists() and again.complete("kow", "", "xx") == []


def test_only_what_is_read_while_storing_is_on_is_stored(start, tmp_path):
    completer = start("Meet Kowalczyk today. Secret diagnosis.", store=False)
    assert completer.complete("diag", "", "xx") == ["diagnosis"] and not (tmp_path / "completions.txt").exists()
    completer.learn("Meet Kowalczyk today.", store=True)
    completer.finish()
    again = start()
    assert (again.complete("kow", "", "xx"), again.complete("diag", "", "xx")) == (["Kowalczyk"], [])


def test_a_released_file_is_read_and_not_added_to(start, tmp_path):
    released = Path(__file__).parents[1] / "released" / "completions-1.txt"
    shutil.copy(released, file := tmp_path / "completions.txt")
    assert start("New words.", store=False).complete("kow", "", "xx") == ["Kowalczyk"]
    assert file.read_bytes() == released.read_bytes()


def test_the_oldest_is_forgotten_beyond_the_limit(start, monkeypatch):
    start(TEXT)
    monkeypatch.setattr(memory, "MOST_TRIPLES", 8)
    completer = start()
    assert (completer.complete("kow", "", "xx"), completer.complete("fe", "", "xx")) == ([], ["fell"])


def test_a_newer_file_is_left_alone(start, tmp_path):
    (file := tmp_path / "completions.txt").write_text(newer := "# Voice Editor completions, format 2\n")
    completer = start(TEXT)
    assert "newer" in completer.problem and file.read_text() == newer
    assert completer.complete("kow", "", "xx") == ["Kowalczyk"]


def test_it_does_not_wait_for_the_dictionary(tmp_path):
    never = threading.Event()
    completer = Completer(tmp_path, lambda _: never.wait())
    completer.learn(TEXT)
    completer.finish()
    assert completer.complete("kow", "", "en_US") == ["Kowalczyk"]
    never.set()
