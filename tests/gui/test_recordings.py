"""The sound behind the words: playing back, doubts, and recordings opened as documents."""

import threading
from pathlib import Path

import numpy as np
import pytest
import soundfile
from PyQt6.QtCore import Qt

import voicecontrol
from editor.voice.recordings.records import record_of
from tests.conversations import FIRST, SECOND, two_people, words_in
from voicecontrol import RATE, Result, Word
from voicecontrol.errors import ModelError


def said(text, first=1):
    """A second for each word, whose samples tell its number. A word with ~ is doubtful."""
    chunks = text.split()
    words = [Word(word.replace("~", ""), at, at + 1, 0.1 if "~" in word else 1) for at, word in enumerate(chunks)]
    audio = np.repeat(np.arange(first, first + len(words)) / 100, RATE).astype(np.float32)
    return Result(text=text.replace("~", ""), words=tuple(words), audio=audio, doubtful_below=0.3)


@pytest.fixture
def played(monkeypatch):
    sounds = []
    monkeypatch.setattr(voicecontrol, "play", lambda samples, stop: sounds.append(samples), raising=False)
    return sounds


@pytest.fixture(params=["new_document", "new_rich_document"])
def writing(scripted, request):
    scripted.run(request.param)
    scripted.run("dictate")
    return scripted


def numbers_played(editor, played):
    played.clear()
    assert editor.run("play_back"), editor.notice
    editor.wait(lambda: not editor.app.voice.output.sounding)
    return [number for number in dict.fromkeys(np.round(100 * np.concatenate(played)).astype(int).tolist()) if number]


def underlined(editor):
    return [
        each.cursor.selectedText() for each in editor.tab.edit.extraSelections() if each.format.underlineStyle().value
    ]


def test_the_sound_follows_its_words_through_edits_and_undo(writing, played):
    writing.hear(said("Red cats came."), said("Blue dogs came.", 11), "Move this sentence up.")
    assert writing.text == "Blue dogs came. Red cats came."
    assert numbers_played(writing, played) == [11, 12, 13, 1, 2, 3]
    writing.hear("Replace dogs with big frogs.", "Delete cats.", "Select all.")
    assert numbers_played(writing, played) == [11, 12, 13, 1, 3]
    writing.hear("Select frogs.")
    assert numbers_played(writing, played) == [12]
    writing.run("undo")
    writing.run("select_all")
    assert numbers_played(writing, played) == [11, 12, 13, 1, 2, 3]
    phrases = record_of(writing.document).phrases(writing.text)
    assert [(phrase.heard[1].text, now) for phrase, now in phrases.items()] == [
        ("dogs", "Blue big frogs came"),
        ("cats", "Red cats came"),
    ]


def test_typed_words_have_no_sound(writing, played):
    writing.hear(said("Hello there."))
    writing.type(" Typed")
    writing.hear("Select typed.")
    assert not writing.run("play_back")
    assert "no recording" in writing.notice


@pytest.mark.parametrize("how", ["key", "close"])
def test_playing_can_be_ended(writing, monkeypatch, how):
    stops = []
    monkeypatch.setattr(voicecontrol, "play", lambda _, stop: (stops.append(stop), stop.wait(20)), raising=False)
    writing.hear(said("Hello there."))
    writing.run("play_back")
    writing.wait(lambda: stops)
    assert writing.app.voice.output.sounding
    writing.key(Qt.Key.Key_Left) if how == "key" else writing.run("close_document", "Discard")
    writing.wait(lambda: stops[0].is_set() and not writing.app.voice.output.sounding)


def test_doubts_are_underlined_until_edited_or_accepted(writing):
    writing.type("x")
    writing.tab.insert(" 🙂")
    writing.hear(said("ask ~Shavorn for ~forty two dollars ~now."))
    writing.wait(lambda: underlined(writing) == ["Shavorn", "$42", "now"])
    writing.hear("Next doubt.")
    assert "«Shavorn»" in writing.marked
    assert writing.controller.choosing
    writing.hear("Next doubt.", "Accept doubt.", "Previous doubt.")
    assert "«Shavorn»" in writing.marked
    writing.hear("Replace Shavorn with Kim.")
    writing.wait(lambda: underlined(writing) == ["now"])
    writing.run("undo")
    writing.wait(lambda: underlined(writing) == ["Shavorn", "now"])
    writing.run("toggle_doubt_underlines")
    writing.wait(lambda: not underlined(writing))
    writing.run("accept_all_doubts")
    assert not writing.run("next_doubt")


class FakeTranscriber:
    """It reads the whole file, as the real one does, and has the same to say of any."""

    go_on = hints = None

    def __init__(self, model, profile):
        pass

    def results(self, source, *, hints):
        FakeTranscriber.hints = hints
        phrases = [("Select all.", 0), ("Delete that ~comma please.", 2.5), ("Um, nine euros.", 10)]
        for text, start in phrases:
            result = said(text)
            yield Result(**vars(result) | {"start": start, "offset": start, "end": start + len(result.words)})
            assert not (self.go_on and start) or self.go_on.wait(20)  # a phrase is written once the next is heard
        while source.read() is not None:
            pass


@pytest.fixture
def memo(tmp_path, monkeypatch):
    monkeypatch.setattr(voicecontrol, "Transcriber", FakeTranscriber, raising=False)
    soundfile.write(tmp_path / "memo.wav", np.repeat(np.arange(1, 15) / 100, RATE), RATE)
    return tmp_path / "memo.wav"


@pytest.mark.parametrize("name", ["memo.wav", "memo.dat"])
def test_a_recording_becomes_a_document(launch, memo, played, name):
    memo = memo.rename(memo.with_name(name))
    editor = launch(files=[memo])
    editor.wait(lambda: not editor.context.transcriptions.under_way)
    assert editor.marked == "|Select all. Delete that comma please.\n\n€9."
    assert (editor.document.name, editor.document.path, editor.document.modified) == ("memo.txt", None, True)
    editor.wait(lambda: underlined(editor) == ["comma"])
    editor.run("select_all")
    assert numbers_played(editor, played) == [1, 2, 3, 4, 5, 6, 7, 11, 12, 13]
    editor.tab.select(0, 10)
    assert numbers_played(editor, played) == [1, 2]
    memo.unlink()
    editor.run("play_back")
    editor.wait(lambda: "moved or changed" in editor.notice)


def test_a_recording_gets_the_users_vocabulary(editor, memo):
    editor.app.words.add("Komma PLS", "comma please")
    editor.context.files.open(memo)
    editor.wait(lambda: editor.text and not editor.context.transcriptions.under_way)
    assert (editor.text, FakeTranscriber.hints) == ("Select all. Delete that Komma PLS.\n\n€9.", ("Komma PLS",))


def test_two_people_at_once_each_get_a_paragraph_and_their_own_sound(editor, tmp_path, played, speech_folder):
    first, second = two_people()
    soundfile.write(path := tmp_path / "call.wav", np.stack([first, second], axis=1), RATE)
    editor.window.files_dropped.emit([path])
    editor.wait(lambda: editor.text and not editor.context.transcriptions.under_way)
    assert [words_in(each) for each in editor.text.split("\n\n")] == [words_in(FIRST), words_in(SECOND)]
    editor.tab.select(editor.text.index("price"), editor.text.index("price") + 5)
    assert editor.run("play_back")
    editor.wait(lambda: played)
    loudest = played[0][np.abs(played[0]).argmax() :][:40]
    assert np.abs(np.lib.stride_tricks.sliding_window_view(second, 40) - loudest).max(axis=1).min() < 1e-3


def test_cancel_keeps_the_text_so_far_and_the_next_recording_follows(editor, memo, monkeypatch):
    monkeypatch.setattr(FakeTranscriber, "go_on", threading.Event())
    editor.window.files_dropped.emit([memo, memo])
    first, second = editor.window.tabs.all()
    first.come_forward()
    editor.wait(lambda: editor.text)
    editor.type("Mine. ")
    editor.context.transcriptions.cancel_button.click()
    FakeTranscriber.go_on.set()
    editor.wait(lambda: not editor.context.transcriptions.isVisible())
    assert editor.text == "Mine. Select all."
    assert "cancelled" in editor.notice
    assert second.document.plain_text().endswith("€9.")


def test_undo_while_transcribing_takes_only_the_users_edit(editor, memo, monkeypatch):
    monkeypatch.setattr(FakeTranscriber, "go_on", threading.Event())
    editor.context.files.open(memo)
    editor.wait(lambda: editor.text)
    editor.type("x")
    editor.run("undo")
    editor.run("undo")
    FakeTranscriber.go_on.set()
    editor.wait(lambda: not editor.context.transcriptions.under_way)
    assert editor.text == "Select all. Delete that comma please.\n\n€9."


def test_a_recording_that_is_cut_off_is_said_to_be(editor, memo):
    Path(memo).write_bytes(memo.read_bytes()[:100_000])
    editor.context.files.open(memo)
    editor.wait(lambda: "ends early" in editor.notice)


def test_a_missing_model_is_named(editor, memo, monkeypatch):
    def refuse(model, profile):
        raise ModelError("There is no model.")

    monkeypatch.setattr(voicecontrol, "Transcriber", refuse)
    editor.context.files.open(memo)
    editor.wait(lambda: editor.notice == "Cannot transcribe memo.wav. There is no model.")
    assert not editor.document.modified


def test_text_with_the_suffix_of_a_film_is_text(editor, tmp_path):
    (tmp_path / "code.mov").write_text("let x = 1")
    editor.context.files.open(tmp_path / "code.mov")
    assert editor.text == "let x = 1"
