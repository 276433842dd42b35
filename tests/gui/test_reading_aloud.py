"""With Qt's mock engine, which reports its words as those of Windows and macOS do. `tests/system` has a real one."""

import sys
import time

import pytest
from PyQt6.QtCore import Qt
from PyQt6.QtTextToSpeech import QTextToSpeech

from editor.voice.output import Period
from editor.voice.targets.surfaces import DocumentSurface
from tests.gui.conftest import press
from tests.speech import stream

LONG = "Many more words follow here. " * 200


@pytest.fixture
def said(monkeypatch):
    """Each sentence that the engine is given, with its voice and rate."""

    class Engine(QTextToSpeech):
        def say(self, text):
            said.append((text, self.voice(), self.rate()))
            super().say(text)

    said = []
    monkeypatch.setattr("editor.voice.reading.reader.open_engine", lambda parent: Engine("mock", parent))
    return said


def sounding(editor):
    return editor.app.voice.output.sounding


def marked_words(editor):
    return [each.cursor.selectedText() for each in editor.tab.edit.extraSelections()]


def test_it_reads_from_the_word_at_the_cursor_and_marks_each_word(said, scripted):
    scripted.write("😀 Not this. But th|ese. And those.")
    scripted.hear("read from here")
    assert "Reading aloud" in scripted.bar.outcome.text()
    seen = []
    scripted.wait(lambda: seen.extend(marked_words(scripted)) or not sounding(scripted))
    assert "And" in seen
    assert [text for text, *_ in said] == ["these.", "And those."]
    assert (scripted.marked, marked_words(scripted)) == ("😀 Not this. But th|ese. And those.", [])


@pytest.mark.parametrize("kind", ["editor", "rich"])
def test_the_view_follows_and_the_cursor_stays(said, request, kind):
    editor = request.getfixturevalue(kind)
    editor.write("|" + ("word " * 60 + "\n") * 300 + LONG)
    DocumentSurface(editor.context, editor.tab).read_aloud((301 * 200, len(editor.text)))
    editor.wait(lambda: marked_words(editor))
    edit = editor.tab.edit
    assert edit.viewport().rect().contains(edit.cursorRect(edit.extraSelections()[0].cursor))
    assert editor.tab.caret.position() == 0


def test_a_key_ends_it_and_is_not_typed(said, editor):
    editor.write(f"«{LONG}»")
    editor.run("read_document")
    editor.type("x")
    assert (sounding(editor), editor.text, len(said)) == (False, LONG, 1)
    editor.type("y")
    assert editor.text == "y"


def test_stop_ends_the_reading_and_not_the_dictation(said, scripted):
    scripted.write(f"{LONG}|")
    scripted.hear("dictate", "Read document.")
    assert sounding(scripted)
    scripted.hear("Stop.", "Done.")
    assert (sounding(scripted), scripted.text) == (False, f"{LONG}Done.")


@pytest.mark.parametrize("command", ["new_rich_document", "delete_line"])
def test_it_ends_when_its_text_is_hidden_or_changed(said, editor, command):
    editor.write(f"|{LONG}")
    editor.run("read_document")
    editor.run(command)
    editor.wait(lambda: not sounding(editor))
    assert len(said) == 1


def test_commands_are_obeyed_only_after_it(said, launch, profile_path):
    editor = launch(profile_path, listen=True)
    editor.wait(lambda: editor.app.voice.state == "listening")
    editor.write(f"|{LONG}")
    editor.run("read_document")
    heard = []
    editor.app.voice._link.heard.connect(lambda result, *_: heard.append(result.command))
    editor.microphone.play(stream("select all"))
    editor.wait(lambda: heard and editor.controller.idle)
    assert (heard, editor.marked, sounding(editor)) == (["select_all"], f"|{LONG}", True)
    editor.key(Qt.Key.Key_Escape)
    editor.wait(lambda: not editor.app.voice.output.sounded_in(Period(now := time.monotonic(), now)))  # its echo too
    editor.speak("select all")
    assert editor.marked == f"«{LONG}»"


def test_the_chosen_voice_and_speed_are_used_for_their_language(said, editor):
    def choose_second(dialog):
        dialog.voice.setCurrentIndex(1)
        dialog.speed.setValue(8)
        names.append(dialog.voice.currentText())
        press(dialog, "Hear It")
        press(dialog, "OK")

    names = []
    editor.write("Hello.|")
    editor.run("reading_voice", choose_second)
    editor.run("read_document")
    assert [(voice.name(), rate) for _, voice, rate in said] == [(names[0], 0.6)] * 2
    editor.app.preferences.language = "fi_FI"
    editor.run("read_document")
    assert said[-1][1].locale().name() == "fi_FI"
    editor.app.preferences.language = "zu_ZA"
    assert not editor.run("read_document")
    assert "No voice for Zulu" in editor.notice


def test_with_nothing_to_read_it_says_so(said, markdown):
    markdown.write("---\n|")
    assert not markdown.run("read_document")
    assert (markdown.notice, sounding(markdown)) == ("There is nothing to read.", False)


@pytest.mark.skipif(sys.platform != "linux", reason="other systems come with an engine")
@pytest.mark.qt_log_ignore(".*", extend=True)
def test_with_no_engine_it_says_what_to_install(editor):
    editor.write("Hello.|")
    assert not editor.run("read_document")
    assert "apt install speech-dispatcher speech-dispatcher-espeak-ng" in editor.notice
