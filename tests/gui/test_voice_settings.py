import gc
import time
import weakref

import pytest
from PyQt6.QtCore import QTimer
from PyQt6.QtWidgets import QApplication, QLabel, QWidget

from editor.ui.waiting import Waiting
from tests.gui.conftest import pick, press
from tests.speech import read_aloud, say
from voicecontrol import SPEECH_MODELS, Phrase, Profile, Recognizer

MODEL = SPEECH_MODELS["default"]


def test_a_download_shows_progress_and_can_be_cancelled(speech_folder, hub, launch, profile_path):
    hub.folders[MODEL.name], hub.stalled = speech_folder, True
    editor, before = launch(profile_path), profile_path.read_bytes()
    editor.wait(lambda: editor.app.voice.loaded)

    def cancel_once_under_way():
        if hub.asked and isinstance(waiting := QApplication.activeModalWidget(), Waiting):
            watcher.stop()
            waiting.findChild(QTimer).timeout.emit()  # brings the bar up to date
            shown.append(waiting.bar.text())
            waiting.reject()

    def turn_on(settings):
        settings.features.setCurrentText("neural")
        press(settings, "OK")
        assert settings.isVisible()
        settings.reject()

    shown, watcher = [], QTimer(timeout=cancel_once_under_way)
    watcher.start(5)
    editor.run("voice_settings", turn_on, "Download")
    assert shown == [f"0 of {MODEL.megabytes} MB"]
    assert profile_path.read_bytes() == before
    assert not MODEL.stored()


def test_written_forms_and_fillers_can_be_switched(scripted):
    def switch_both(settings):
        assert (settings.written_forms.isChecked(), settings.keep_fillers.isChecked()) == (True, False)
        settings.written_forms.click()
        settings.keep_fillers.click()
        settings.keep_slips.click()
        press(settings, "OK")

    scripted.run("voice_settings", switch_both)
    scripted.hear("dictate", "It is um the the forty two dollars.")
    assert scripted.text == "It is um the the forty two dollars."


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
    editor.app.voice.recognizer.prepare()
    editor.speak(say("newline"))
    assert editor.text == "\n"
    editor.run("voice_history", lambda panel: (press(panel, "Why…"), press(panel, "Close")), look)


@pytest.mark.parametrize("online", [True, False])
def test_a_new_user_is_obeyed_after_one_download_or_without_it(speech_folder, hub, launch, tmp_path, online):
    if online:
        hub.folders[MODEL.name] = speech_folder
    editor = launch(tmp_path / "new.profile")
    editor.wait(lambda: editor.app.voice.loaded)

    def set_up(wizard):
        assert any(f"{MODEL.megabytes} MB" in each.text() for each in wizard.findChildren(QLabel))
        assert not hub.asked
        press(wizard, "Download and Start")
        if not online:
            assert "The network is down" in wizard.notice.text()
            press(wizard, "Go Without")
        press(wizard, "Start Listening")

    editor.run("set_up_voice", set_up)
    editor.write("some\nwords|")
    editor.speak(read_aloud("Select line.") if online else "select line")
    assert editor.marked == "some\n«words»"
    editor.run(
        "voice_history",
        lambda panel: [press(panel, each) for each in ("Why…", "Keep as Take", "Close")],
        "Close",
    )
    assert Profile(tmp_path / "new.profile").commands() == {"select_line": 1}


def test_set_up_says_ready_only_once_the_model_is(speech_folder, launch, tmp_path, monkeypatch):
    editor, prepared = launch(tmp_path / "new.profile"), []
    editor.wait(lambda: editor.app.voice.loaded)

    def prepare_slowly(_recognizer, vocabulary):
        time.sleep(0.4)
        prepared.append(vocabulary)

    def set_up(wizard):
        editor.wait(lambda: editor.app.voice.state.flowing)
        monkeypatch.setattr(Recognizer, "prepare", prepare_slowly)
        press(wizard, "Start")
        assert prepared
        press(wizard, "Start Listening")

    editor.run("set_up_voice", set_up)
    assert editor.modes.automatic and not editor.modes.practising


def test_set_up_can_be_done_by_voice(speech_folder, scripted, monkeypatch):
    monkeypatch.setattr(Recognizer, "prepare", lambda *_: None)  # on a busy computer, the later phrases would lapse
    scripted.hear("set up voice", "yes", "confirm", "new line")
    assert (Profile().settings().starter, scripted.text) == ("en", "\n")


def test_a_profile_whose_model_is_missing_is_told_how_to_fetch_it(hub, launch, profile_path):
    Profile(profile_path).configure({"starter": "en"})
    editor = launch(profile_path)
    editor.wait(lambda: "Set Up Voice" in editor.notice)
    assert not hub.asked


def test_another_model_is_chosen_only_once_it_is_here(hub, launch, profile_path):
    editor = launch(profile_path)
    editor.wait(lambda: editor.app.voice.loaded)

    def choose(settings):
        press(settings, "Choose Model…")
        assert "The network is down" in settings.notice.text()
        settings.reject()

    editor.run("voice_settings", choose, pick("faster"), "Download")
    assert set(hub.asked) == {SPEECH_MODELS["faster"].name}
    assert not Profile(profile_path).settings().dictation_model


def test_a_typed_phrase_is_heard_at_once_warned_about_and_deleted(speech_folder, launch, profile_path):
    editor = launch(profile_path, listen=True)
    editor.wait(lambda: editor.app.voice.loaded)

    def typing(words):
        return lambda dialog: (dialog.phrase.words.setText(words), press(dialog, "Add"))

    def add_two(window):
        window.search.setText("select word")
        press(window, "Type a Phrase…")
        assert "sounds like Select Paragraph" in window.notice.text()
        press(window, "Delete")
        press(window, "Type a Phrase…")
        assert (window.notice.text(), window.list.currentItem().text(2)) == ("", "1 phrase")
        window.accept()

    editor.run("voice_commands", add_two, typing("select para graph"), typing("pick the apple"))
    assert Profile(profile_path).phrases() == [Phrase("select_word", "pick the apple", "en")]
    editor.write("one two|")
    editor.speak(read_aloud("Pick the apple."))
    assert editor.marked == "one «two»"


def test_a_snippet_takes_a_typed_phrase_in_any_language_and_needs_no_recording(scripted):
    def describe(dialog):
        dialog.phrase.words.setText("Firma la carta")
        dialog.phrase.language.setCurrentText("Spanish")
        press(dialog, "Save")

    scripted.write("«Yours, Ada»")
    scripted.run("new_snippet", describe)
    assert [phrase.language for phrase in Profile().phrases()] == ["es"]
    scripted.write("|")
    scripted.hear("¡Firma la carta!")
    assert scripted.text == "Yours, Ada"


def test_a_closed_dialog_is_not_collected_while_qt_can_still_call_it(qapp):
    """Only older versions of PyQt did so; `scripts/test-lowest-versions` runs this with one."""

    def show_and_close():
        dialog = Waiting(parent, "Waiting")
        dialog.keep_calling(lambda: dialog.accept())
        dialog.run()
        return weakref.ref(dialog)

    parent = QWidget()
    closed = show_and_close()
    gc.collect()
    assert closed()
