import pytest
from PyQt6.QtCore import QTimer
from PyQt6.QtWidgets import QApplication, QLabel

from tests.gui.conftest import press
from tests.speech import say
from voicecontrol import Profile
from voicecontrol.pretrained import ENCODER


def test_a_download_shows_progress_and_can_be_cancelled(encoder_folder, hub, launch, profile_path):
    hub.folders[ENCODER.repository], hub.stalled = encoder_folder, True
    editor, before = launch(profile_path), profile_path.read_bytes()
    editor.wait(lambda: editor.app.voice.loaded)

    def cancel_the_download(question):
        def cancel():
            waiting = QApplication.activeModalWidget()
            shown.append(waiting.bar.text())
            waiting.reject()

        QTimer.singleShot(400, cancel)
        press(question, "Download")

    def turn_on(settings):
        settings.features.setCurrentText("neural")
        press(settings, "OK")
        assert settings.isVisible()
        settings.reject()

    shown = []
    editor.run("voice_settings", turn_on, cancel_the_download)
    assert shown == ["0 of 151 MB"]
    assert profile_path.read_bytes() == before
    assert not ENCODER.stored()


def test_an_engine_chosen_in_the_editor_warns_and_works_and_history_shows_why(launch, profile_path):
    editor = launch(profile_path, listen=True)
    editor.wait(lambda: editor.app.voice.loaded)

    def choose_hmm(settings):
        settings.engine.setCurrentText("hmm")
        assert "Too few takes" in settings.notice.text()
        press(settings, "OK")

    def look(why):
        assert why.findChild(QLabel).pixmap().width() > 500
        press(why, "Close")

    editor.run("voice_settings", choose_hmm)
    editor.app.voice.recognizer.model()
    editor.speak(say("newline"))
    assert editor.text == "\n"
    editor.run("voice_history", lambda panel: (press(panel, "Why…"), press(panel, "Close")), look)


@pytest.mark.parametrize("answer", ["Go Without", "Download"])
def test_the_quick_start_obeys_at_once_and_what_it_obeyed_can_become_a_take(hub, launch, tmp_path, answer):
    editor = launch(tmp_path / "new.profile")
    editor.wait(lambda: editor.app.voice.loaded)
    editor.run(
        "set_up_voice", lambda setup: (press(setup, "Quick Start in English"), press(setup, "Start Listening")), answer
    )
    assert ("The network is down" in editor.window.banner.message) == bool(hub.asked) == (answer == "Download")
    editor.write("some words|")
    editor.speak("select all")
    assert editor.marked == "«some words»"
    editor.run(
        "voice_history",
        lambda panel: [press(panel, each) for each in ("Why…", "Keep as Take", "Close")],
        "Close",
    )
    assert Profile(tmp_path / "new.profile").commands() == {"select_all": 1}
