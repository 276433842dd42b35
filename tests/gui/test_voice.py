import threading

import numpy as np
from PyQt6.QtCore import Qt
from PyQt6.QtTest import QTest
from PyQt6.QtWidgets import QApplication

from editor.voice.ui import first_run
from tests.gui.conftest import press
from tests.speech import say, stream
from voicecontrol import Profile, Recognizer
from voicecontrol.errors import MicrophoneError


def give_take(editor, recorder, sound):
    editor.wait(lambda: recorder.prompt.text().startswith("Say"))
    recorder.feedback.clear()
    editor.microphone.play(stream(sound, gap=0.7))
    editor.wait(recorder.feedback.text)
    return recorder.feedback.text()


def test_speech_acts_between_keystrokes_and_the_bar_says_what_happened(launch, profile_path):
    editor = launch(profile_path, listen=True)
    editor.type("one")
    editor.speak("newline")
    editor.type("two")
    editor.speak("select line")
    assert editor.marked == "one\n«two»"
    assert editor.context.voice_bar.outcome.text() == "✓ Select Line"
    editor.speak("good morning")
    assert "not close enough" in editor.context.voice_bar.outcome.text()
    assert editor.marked == "one\n«two»"


def test_push_to_talk_and_the_button_each_take_one_command(launch, profile_path):
    editor = launch(profile_path)
    editor.write("a\nb|")
    handle, button = editor.window.windowHandle(), editor.context.voice_bar.microphone
    editor.wait(lambda: editor.app.voice.loaded)

    def hold(button):
        QTest.mousePress(button, Qt.MouseButton.LeftButton)
        editor.wait(lambda: editor.app.voice.state != "off")

    for start, stop, phrase, after in (
        (
            lambda: QTest.keyPress(handle, Qt.Key.Key_F8),
            lambda: QTest.keyRelease(handle, Qt.Key.Key_F8),
            "select line",
            "a\n«b»",
        ),
        (lambda: hold(button), lambda: QTest.mouseRelease(button, Qt.MouseButton.LeftButton), "select all", "«a\nb»"),
    ):
        start()
        editor.microphone.play(stream(phrase))
        editor.wait_until_heard()
        assert editor.marked != after
        stop()
        editor.wait(lambda after=after: editor.marked == after and editor.app.voice.state == "off")


def test_a_missing_microphone_is_explained_and_typing_goes_on(launch, profile_path):
    launch.microphone.fault = MicrophoneError("No microphone was found.")
    editor = launch(profile_path, listen=True)
    editor.wait(lambda: "No microphone" in editor.context.voice_bar.outcome.text())
    editor.type("still here")
    launch.microphone.fault = None
    editor.speak("select all")
    assert editor.marked == "«still here»"


def test_a_damaged_profile_is_explained(launch, tmp_path):
    (tmp_path / "p").write_text("not a profile" * 99)
    editor = launch(tmp_path / "p", listen=True)
    editor.wait(lambda: "damaged" in editor.context.voice_bar.outcome.text())
    assert not editor.run("voice_commands")
    assert "damaged" in editor.notice


def test_first_run_teaches_the_essentials_and_nothing_fires_meanwhile(launch, tmp_path, monkeypatch):
    monkeypatch.setattr(first_run, "ESSENTIALS", ("select_all", "newline"))
    launch.microphone.flowing = False
    editor = launch(tmp_path / "p", listen=True, setup_offered=False)
    editor.type("text")

    def follow(wizard):
        recorder = wizard.recorder
        press(wizard, "Record My Own")
        editor.wait_for_reads()
        assert not recorder.prompt.text().startswith("Say")
        launch.microphone.flowing = True
        assert "clipped" in give_take(editor, recorder, np.clip(say("everything") * 40, -1, 1))
        assert [give_take(editor, recorder, say("everything", style)) for style in range(3)] == ["✓ Kept"] * 3
        assert "sounds like “Select All”" in give_take(editor, recorder, say("everything"))
        press(wizard, "Redo Last Take")
        for style in range(3):
            give_take(editor, recorder, say("next line", style))
        assert wizard.cancel_button.isHidden()
        press(wizard, "Start Listening")

    editor.answering(
        lambda: editor.wait(
            lambda: (
                editor.app.preferences.setup_offered
                and editor.modes.automatic
                and len(Profile(tmp_path / "p").takes()) == 6
                and not editor.modes.practising
            )
        ),
        follow,
    )
    assert editor.marked == "text|"
    editor.speak("everything")
    assert editor.marked == "«text»"


def test_the_commands_window_records_tries_and_deletes(launch, profile_path):
    editor = launch(profile_path, listen=True)
    editor.write("a|")
    editor.wait(lambda: editor.app.voice.loaded)
    profile = Profile(profile_path)
    old = profile.takes("undo")

    def use(window):
        window.search.setText("select word")
        assert window.list.currentItem().text(2) == "–"
        window.record_button.click()
        assert "3 takes" in window.list.currentItem().text(2)
        window.trial.click()
        editor.wait(lambda: editor.app.voice.state == "listening")
        editor.microphone.play(stream("grab this"))
        editor.wait(lambda: "Would run Select Word" in window.notice.text())
        window.delete_button.click()
        window.search.setText("undo")
        window.again_button.click()
        window.accept()

    def three_takes(dialog):
        for style in range(3):
            give_take(editor, dialog.recorder, say("grab this", style))

    def give_up_half_way(dialog):
        give_take(editor, dialog.recorder, say("take back"))
        press(dialog, "Stop")

    editor.run("voice_commands", use, three_takes, "Delete Take 1", give_up_half_way)
    assert (profile.commands()["select_word"], profile.takes("undo"), editor.marked) == (2, old, "a|")
    editor.speak("grab this")
    assert editor.marked == "«a»"


def test_stopping_record_again_while_a_take_is_checked_leaves_no_stray(launch, profile_path, monkeypatch):
    editor, profile = launch(profile_path), Profile(profile_path)
    editor.wait(lambda: editor.app.voice.loaded)
    old, enroll = profile.takes(), Recognizer.enroll
    checking, go_on, enrolled = threading.Event(), threading.Event(), threading.Event()

    def slowly(*arguments, **options):
        checking.set()
        go_on.wait(20)
        enrolment = enroll(*arguments, **options)
        enrolled.set()
        return enrolment

    def record_again(window):
        window.search.setText("undo")
        window.again_button.click()
        window.accept()

    def stop_at_once(dialog):
        editor.wait(lambda: editor.app.voice.state == "listening")
        editor.microphone.play(stream("take back"))
        editor.wait(checking.is_set)
        press(dialog, "Stop")

    monkeypatch.setattr(Recognizer, "enroll", slowly)
    editor.run("voice_commands", record_again, stop_at_once)
    go_on.set()
    editor.wait(lambda: enrolled.is_set() and profile.takes() == old)


def test_the_profile_chosen_last_wins_however_slowly_another_loads(launch, profile_path, tmp_path, monkeypatch):
    go_on, slow_threads, construct = threading.Event(), [], Recognizer.__init__

    def slow_for_the_first(recognizer, path):
        construct(recognizer, path)
        if path == profile_path:
            slow_threads.append(threading.current_thread())
            go_on.wait(20)

    editor = launch()
    editor.wait(lambda: editor.app.voice.loaded)
    monkeypatch.setattr(Recognizer, "__init__", slow_for_the_first)
    editor.app.voice.load(profile_path)
    editor.app.voice.load(tmp_path / "other.profile")
    editor.wait(lambda: editor.app.voice.loaded)
    go_on.set()
    editor.wait(lambda: slow_threads and not slow_threads[0].is_alive())
    QApplication.processEvents()  # the thread posted its answer before it ended
    assert editor.app.voice.recognizer.profile.path == tmp_path / "other.profile"
