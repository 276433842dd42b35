"""Speech Dispatcher reads into the room that the microphone hears."""

import os
import subprocess
from concurrent.futures import ThreadPoolExecutor

import pytest
from PyQt6.QtWidgets import QApplication

from tests.gui.conftest import Driver
from tests.speech import read_aloud, stream, teach
from tests.system.conftest import eventually
from tests.systems import require
from voicecontrol import RATE
from voicecontrol.audio.microphone import Microphone

ORDERS = "Select all.\n\nDelete that.\n\nSelect all, delete that.\n\nStop.\n\nDelete line.\n\nSelect all."
STORY = "The river ran slowly past the old mill, and the children walked home along its bank. " * 30


@pytest.fixture
def speech_dispatcher(sound_server, monkeypatch):
    require("speech-dispatcher")
    folder = sound_server.folder / "speech"
    (folder / "modules").mkdir(parents=True)
    (folder / "modules" / "espeak-ng.conf").touch()
    (folder / "speechd.conf").write_text(
        'AudioOutputMethod "pulse"\nAddModule "espeak-ng" "sd_espeak-ng" "espeak-ng.conf"\nDefaultModule espeak-ng\n'
    )
    places = ["-C", folder, "-L", folder, "-P", folder / "pid", "-S", folder / "socket"]
    private = dict.fromkeys(("HOME", "XDG_RUNTIME_DIR", "XDG_CACHE_HOME"), str(folder))
    command = ["speech-dispatcher", "--run-single", "--timeout=0", "--log-level=1", "-c", "unix_socket", *places]
    with subprocess.Popen(command, env=os.environ | private, stderr=subprocess.DEVNULL) as daemon:
        try:
            eventually((folder / "socket").exists)
            monkeypatch.setenv("SPEECHD_ADDRESS", f"unix_socket:{folder}/socket")
            yield daemon
        finally:
            daemon.kill()


@pytest.fixture
def start(speech_dispatcher, qtbot, tmp_path, monkeypatch):
    """An editor that listens to the room. `heard` has all that it makes out there, and `reads` each block's length."""

    def read_and_note(microphone, really=Microphone.read):
        reads.append(len(block := really(microphone)))
        return block

    def start(text, takes=(), **settings):
        profile = teach(tmp_path / "voice.profile", takes).profile
        profile.configure(settings)
        started.append(editor := Driver(qtbot, None, profile.path, listen=True))
        editor.wait(lambda: editor.app.voice.state == "listening")
        editor.write(f"|{text}")
        editor.output, editor.heard, editor.drawn, editor.reads = editor.app.voice.output, [], [], reads
        editor.app.voice._link.heard.connect(lambda result, *_: editor.heard.append(result.command or result.text))
        editor.app.voice._link.provisional.connect(lambda *_: editor.drawn.append(editor.live_text))
        prepared = []
        editor.app.voice.refresh(then=lambda: prepared.append(True))
        editor.wait(lambda: prepared)
        return editor

    started, reads = [], []
    monkeypatch.setattr(Microphone, "read", read_and_note)
    yield start
    for editor in started:
        editor.crash()


def wait(editor, condition):
    editor.qtbot.waitUntil(lambda: bool(condition()), timeout=60_000)


def say(editor, sound_server, sound):
    """Into the room, while the editor goes on."""
    with ThreadPoolExecutor() as pool:
        wait(editor, pool.submit(sound_server.play, stream(sound)).done)


def fall_silent(editor):
    """Wait until the reading is over, and the editor has dealt with enough sound after it to end any phrase."""
    wait(editor, lambda: not editor.output.sounding)
    first = len(editor.reads) + 2  # the read under way and the next may hold earlier sound
    wait(editor, lambda: sum(editor.reads[first:-1]) >= 1.5 * RATE)  # the listener is still at work on the last
    QApplication.processEvents()
    wait(editor, lambda: not editor.controller.phrase_under_way and editor.controller.idle)


def test_a_text_that_gives_orders_is_neither_obeyed_nor_written(speech_folder, start, sound_server):
    editor = start(ORDERS, starter="en")
    editor.run("dictate")
    editor.run("read_document")
    fall_silent(editor)
    assert any("delete" in phrase.lower() for phrase in editor.heard), "the microphone must have heard the orders"
    assert (editor.marked, editor.reports, any(editor.drawn)) == (f"|{ORDERS}", [], False)
    say(editor, sound_server, read_aloud("Go to the end of the document."))
    fall_silent(editor)
    assert editor.marked == f"{ORDERS}|", (editor.heard, editor.reports)


def test_with_headphones_a_take_of_stop_ends_it(start, sound_server):
    sound_server.pactl("load-module", "module-null-sink", "sink_name=headphones", "norewinds=1")
    sound_server.pactl("set-default-sink", "headphones")
    editor = start(STORY, takes=["stop", "select_all"])
    editor.run("read_document")
    wait(editor, lambda: any(mark.cursor.position() > 10 for mark in editor.tab.edit.extraSelections()))
    say(editor, sound_server, "stop")
    fall_silent(editor)
    assert (editor.marked, editor.reports) == (f"|{STORY}", ["✓ Stop"])


def test_each_language_is_read_by_its_own_voice(start):
    editor = start("")
    first = [editor.context.reader.voices(code)[0].name() for code in ("en_US", "en_GB", "es_ES")]
    assert first == ["English (America)", "English (Great Britain)", "Spanish (Spain)"]
    assert editor.context.reader.voices("es_MX")[0].name().startswith("Spanish")
