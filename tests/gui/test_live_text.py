"""The grey words of a phrase that is still being spoken."""

import numpy as np
import pytest
from PyQt6 import sip
from PyQt6.QtGui import QColor

from editor.ui.theme import colours
from editor.voice.control.modes import VoiceMode
from editor.voice.output import Period
from tests.speech import read_aloud, stream
from voicecontrol import RATE, Refusal, Result, State


def preview(editor, text):
    editor.controller.preview(Result(text=text))


@pytest.fixture
def writing(scripted):
    scripted.hear("Dictate.", "It rained.")
    return scripted


def pixels(widget):
    image = widget.grab().toImage()
    return np.frombuffer(image.constBits().asstring(image.sizeInBytes()), np.uint32).reshape(image.height(), -1)


@pytest.mark.parametrize("kind", ["new_document", "new_rich_document"])
def test_the_words_are_drawn_in_grey_after_the_cursor(scripted, kind):
    scripted.run(kind)
    scripted.hear("Dictate.", "It rained.")
    edit = scripted.tab.edit
    edit.setCursorWidth(0)
    before = pixels(edit)
    preview(scripted, "We left in the morning")
    after, caret = pixels(edit), edit.cursorRect().translated(edit.viewport().pos())
    rows, columns = np.nonzero(before != after)
    assert scripted.live_text == " We left in the morning"
    assert caret.left() <= columns.min() and caret.top() - 2 <= rows.min() < rows.max() <= caret.bottom() + 2
    darkest = min(QColor(int(pixel)).lightness() for pixel in set(after[rows, columns]))
    assert darkest == pytest.approx(QColor(colours().muted).lightness(), abs=25)


def test_they_are_never_in_the_document_its_undo_history_or_its_file(scripted, choose_file, tmp_path):
    writing, file, text = scripted, choose_file(tmp_path / "note.txt"), scripted.tab.edit.document()
    writing.run("save_file")
    writing.hear("Dictate.", "It rained.", "Save file.")
    steps = text.availableUndoSteps()
    preview(writing, "We left")
    assert (writing.marked, text.isModified(), text.availableUndoSteps()) == ("It rained.|", False, steps)
    writing.type("!")
    writing.run("save_file")
    assert writing.live_text and file.read_text() == "It rained.!"


def test_a_selection_stays_until_the_phrase_is_over(writing):
    writing.write("It «rained» all day.")
    preview(writing, "snowed")
    assert (writing.live_text, writing.marked) == ("snowed", "It «rained» all day.")


def test_only_the_latest_words_show(writing):
    for text in ("We", "We let", "We left"):
        preview(writing, text)
    assert writing.live_text == " We left"


@pytest.mark.parametrize(
    ("said", "shown"),
    [
        ("Select all", "▸ Select All"),
        ("Scratch that", "▸ Scratch That"),
        ("Delete rained", "▸ Delete “rained”"),
        ("Replace rained with snowed", "▸ Replace “rained” → “snowed”"),
    ],
)
def test_a_command_shows_as_what_it_will_do_and_is_not_done(writing, said, shown):
    preview(writing, said)
    assert (writing.live_text, writing.marked, len(writing.reports)) == (shown, "It rained.|", 2)


@pytest.mark.parametrize("final", [Result(text="We left."), Result(refusal=Refusal.NO_WORDS)])
def test_they_go_when_the_phrase_ends(writing, final):
    preview(writing, "We let")
    writing.hear(final)
    assert (writing.live_text, writing.text) == ("", f"It rained. {final.text}".strip())


@pytest.mark.parametrize("state", [State.LISTENING, State.FAULT])
def test_they_go_when_a_sound_comes_to_no_result(launch, profile_path, speech_folder, state):
    editor = launch(profile_path, listen=True)
    editor.wait(lambda: editor.app.voice.state == "listening")
    editor.run("dictate")
    link = editor.app.voice._link
    link.state_changed.emit(State.HEARING, "")
    link.provisional.emit(Result(text="We let"), Period(0, 1))
    assert editor.live_text == "We let"
    link.state_changed.emit(state, "")
    assert not editor.live_text
    link.provisional.emit(Result(text="We left"), Period(0, 1))
    assert not editor.live_text


@pytest.mark.parametrize("mode", [None, VoiceMode.SPELLING, VoiceMode.ASLEEP])
def test_they_go_when_the_mode_changes(writing, mode):
    preview(writing, "We left")
    writing.modes.enter(mode) if mode else writing.modes.leave(VoiceMode.WRITING)
    assert (writing.live_text, writing.text) == ("", "It rained.")


def test_a_field_shows_them_too_and_a_closed_tab_does_no_harm(writing):
    writing.run("find")
    preview(writing, "rained")
    assert (writing.live_text, writing.window.find_bar.field.text()) == ("rained", "")
    writing.run("new_document")
    preview(writing, "We left")
    tab = writing.tab
    writing.run("close_document")
    writing.wait(lambda: sip.isdeleted(tab))
    preview(writing, "We left early")
    assert writing.live_text.endswith("We left early")


def test_speech_shows_as_it_is_spoken_and_then_settles(launch, profile_path, speech_folder):
    editor, sound = launch(profile_path, listen=True), stream(read_aloud("The weather is very nice today."))
    editor.wait(lambda: editor.app.voice.loaded)
    editor.run("dictate")
    editor.wait(lambda: editor.app.voice.state == "listening")
    editor.microphone.play(sound[: round(2.3 * RATE)], unfinished=True)
    editor.wait(lambda: editor.live_text.startswith("The weather is"))
    assert not editor.text
    editor.microphone.play(sound[round(2.3 * RATE) :])
    editor.wait(lambda: editor.text)
    assert (editor.text, editor.live_text) == ("The weather is very nice today.", "")
