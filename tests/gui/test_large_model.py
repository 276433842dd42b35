"""Getting the large speech model in the background, and deleting models."""

import pytest
from PyQt6.QtWidgets import QLabel

import voicecontrol
from editor.support.locations import data_folder
from editor.voice import upgrade
from editor.voice.upgrade import Stage
from tests.conftest import give_disk, give_memory
from tests.gui.conftest import pick, press
from tests.gui.test_accessibility import check, double_size  # noqa: F401
from tests.hub import WEIGHTS_BYTES
from tests.speech import clip, read_aloud, stream
from voicecontrol import SPEECH_MODELS, Profile, ProfileFolder, Recognizer, Result, stored_models

SMALL, LARGE = SPEECH_MODELS["default"], SPEECH_MODELS["large"]


@pytest.fixture
def roomy(monkeypatch):
    give_memory(monkeypatch, 16_000)
    give_disk(monkeypatch, 100_000)


@pytest.fixture
def start(server, roomy, launch, profile_path, monkeypatch):
    """Starts an editor whose models come from the local hub. They are random bytes, so none is loaded."""
    monkeypatch.setattr(voicecontrol, "Transcriber", lambda name: None)
    monkeypatch.setattr(Recognizer, "prepare", lambda *_: None)
    monkeypatch.setattr(upgrade, "_TICK_MS", 20)

    def start(profile=profile_path, **options):
        editor = launch(profile, **options)
        editor.wait(lambda: editor.app.voice.loaded)
        return editor

    return start


@pytest.fixture
def halfway(server, start):
    """An editor with the small model, whose download of the large one has stalled."""
    SMALL.fetch(lambda _: None)
    server.flowing.clear()
    editor = start(listen=True)
    editor.run("get_large_model", "Download")
    editor.wait(lambda: progress(editor) == "Large model: 1 of 2,510 MB")
    editor.wait(lambda: editor.app.upgrade._attempt.bytes_here >= WEIGHTS_BYTES // 2)  # "1" shows before it stalls
    return editor


def progress(editor):
    shown = editor.context.upgrade_progress
    return shown.text.text() if shown.isVisible() else ""


def model_of(path):
    return Profile(path).settings().dictation_model


def words_in(dialog):
    return " ".join(each.text() for each in dialog.findChildren(QLabel))


def answer(button, *expected):
    def reply(dialog):
        assert [each for each in expected if each not in words_in(dialog)] == []
        press(dialog, button)

    return reply


def in_settings(button):
    return lambda settings: (press(settings, button), settings.reject())


def finish(editor):
    editor.wait(lambda: not editor.app.upgrade.under_way)


@pytest.mark.parametrize("wanted", [True, False])
def test_set_up_recommends_it_and_starts_with_the_small_one(server, start, tmp_path, wanted):
    server.flowing.clear()
    server.never_stalled = SMALL.name
    editor = start(tmp_path / "new.profile")

    def set_up(wizard):
        assert "291 MB" in words_in(wizard) and "2,510 MB" in wizard.large.text() and wizard.large.isChecked()
        wizard.large.setChecked(wanted)
        press(wizard, "Download and Start")
        assert SMALL.stored() and not model_of(tmp_path / "new.profile")
        press(wizard, "Start Listening")

    editor.run("set_up_voice", set_up)
    server.flowing.set()
    finish(editor)
    assert (model_of(tmp_path / "new.profile"), bool(LARGE.stored())) == (LARGE.name * wanted, wanted)
    editor.crash()
    assert not start(tmp_path / "new.profile").notice


@pytest.mark.parametrize("lack", ["memory", "disk", "language"])
def test_it_is_not_recommended_where_it_does_not_suit_but_can_be_had(start, monkeypatch, lack):
    SMALL.fetch(lambda _: None)
    give_memory(monkeypatch, 4000 if lack == "memory" else 16_000)
    give_disk(monkeypatch, 3000 if lack == "disk" else 100_000)
    monkeypatch.setattr("editor.context._usual_language", lambda _: "ja_JP" if lack == "language" else "en_US")
    editor = start()
    assert not editor.notice

    def set_up(wizard):
        assert wizard.large is None
        wizard.reject()

    editor.run("set_up_voice", set_up)
    editor.run("get_large_model", answer("Cancel", "⚠", lack))


def test_someone_with_the_small_model_is_told_once(server, start, profile_path):
    editor = start()
    assert not editor.notice
    editor.crash()
    SMALL.fetch(lambda _: None)
    requests, editor = len(server.starts), start()
    assert "2,510 MB" in editor.notice
    editor.answering(editor.window.banner.offered.click, "Cancel")
    editor.crash()
    assert not start().notice
    assert (len(server.starts), model_of(profile_path)) == (requests, "")


def test_it_takes_over_only_after_the_phrase_in_progress(server, halfway, profile_path):
    editor, sound = halfway, stream(clip("newline"), gap=0.8)
    editor.wait(lambda: editor.app.voice.state == "listening")
    middle = int(abs(sound).argmax()) + 2000
    editor.microphone.play(sound[:middle], unfinished=True)
    editor.wait(lambda: editor.app.voice.state == "hearing")
    server.flowing.set()
    editor.wait(lambda: editor.app.upgrade.stage is Stage.READY)
    editor.qtbot.waitSignal(editor.app.upgrade._ticker.timeout, timeout=20_000).wait()  # its next chance to take over
    assert not model_of(profile_path)
    editor.microphone.play(sound[middle:])
    finish(editor)
    assert (editor.text, model_of(profile_path), progress(editor)) == ("\n", LARGE.name, "")
    assert "now in use" in editor.notice


@pytest.mark.parametrize("how", ["voice", "button"])
def test_cancelling_lasts_and_keeps_what_has_come(server, halfway, start, profile_path, how):
    halfway.hear(
        Result("cancel_download")
    ) if how == "voice" else halfway.context.upgrade_progress.cancel_button.click()
    assert not progress(halfway)
    halfway.crash()
    editor = start()
    assert not editor.app.upgrade.under_way and not model_of(profile_path)
    server.flowing.set()
    editor.run("get_large_model", "Download")
    finish(editor)
    assert model_of(profile_path) == LARGE.name and server.starts[-1] >= 1_500_000


def test_it_goes_on_at_the_next_start(server, halfway, start, profile_path):
    halfway.app.quit()
    server.flowing.set()
    finish(start())
    assert model_of(profile_path) == LARGE.name and server.starts[-1] >= 1_500_000
    assert not (data_folder() / "download.json").exists()


@pytest.mark.parametrize("stored", ["", "[]", '{"version": 1, "profile": 3}', '{"version": 2}', "\0"])
def test_a_damaged_request_downloads_nothing(start, stored):
    data_folder().mkdir(parents=True)
    (data_folder() / "download.json").write_text(stored)
    assert not start().app.upgrade.under_way


def test_it_is_for_the_profile_that_asked(server, halfway, profile_path, tmp_path):
    Profile(other := tmp_path / "other.profile").configure({"sensitivity": 60})
    halfway.app.voice.load(other)
    halfway.wait(lambda: halfway.app.voice.loaded)
    server.flowing.set()
    finish(halfway)
    assert (model_of(profile_path), model_of(other)) == (LARGE.name, "")


def test_a_model_that_was_chosen_meanwhile_stays(server, halfway, profile_path):
    Profile(profile_path).configure({"dictation_model": SMALL.name})
    server.flowing.set()
    finish(halfway)
    assert model_of(profile_path) == SMALL.name


@pytest.mark.parametrize("fault", ["network", "disk"])
def test_a_passing_fault_is_told_once_and_waited_out(server, start, profile_path, monkeypatch, fault):
    monkeypatch.setattr(upgrade, "_FIRST_RETRY_MS", 30)
    SMALL.fetch(lambda _: None)
    editor, server.down = start(), fault == "network"
    give_disk(monkeypatch, 1 if fault == "disk" else 100_000)
    editor.run("get_large_model", "Download")
    editor.wait(lambda: progress(editor) == "Large model: paused")
    stages = []
    editor.app.upgrade.changed.connect(lambda: stages.append(editor.app.upgrade.stage))
    editor.wait(lambda: stages.count(Stage.PAUSED) >= 2)  # two more tries have failed
    assert editor.notice.count("The disk is too full" if fault == "disk" else "Could not download") == 1
    server.down = False
    give_disk(monkeypatch, 100_000)
    finish(editor)
    assert model_of(profile_path) == LARGE.name


def test_a_model_that_does_not_load_never_takes_over(start, profile_path, monkeypatch):
    monkeypatch.setattr(voicecontrol, "Transcriber", voicecontrol.api.Transcriber)
    LARGE.fetch(lambda _: None)
    editor = start()
    editor.run("get_large_model", "Use It")
    finish(editor)
    assert "could not be set up" in editor.notice and not model_of(profile_path)


def test_a_profile_that_names_it_dictates_with_the_small_one_meanwhile(server, start, profile_path):
    Profile(profile_path).configure({"dictation_model": LARGE.name})
    server.flowing.clear()
    server.never_stalled = SMALL.name
    editor = start()
    assert editor.run("dictate", answer("Download", "2,801 MB"))
    assert not editor.app.voice.recognizer.missing_model(dictation=True) and not model_of(profile_path)
    server.flowing.set()
    finish(editor)
    assert model_of(profile_path) == LARGE.name


def test_settings_offer_it_first_and_do_not_wait(server, start, profile_path):
    SMALL.fetch(lambda _: None)
    server.flowing.clear()
    editor = start()

    def choose(settings):
        press(settings, "Choose Model…")
        assert "until the large one is ready" in settings.model.text()
        server.flowing.set()
        editor.wait(lambda: settings.model.text() == f"Most accurate: {LARGE.name}")
        press(settings, "OK")

    editor.run("voice_settings", choose, pick("recommended"), "Download")
    assert model_of(profile_path) == LARGE.name


@pytest.mark.usefixtures("double_size")
def test_its_progress_and_its_offer_fit_a_small_screen_at_double_size(halfway):
    check(halfway.window, tabbed=False)
    halfway.run("cancel_download")
    halfway.run("set_up_voice", lambda wizard: (check(wizard, tabbed=True), wizard.large.click(), wizard.reject()))


def test_deleting_it_says_what_is_freed_and_moves_each_profile_to_the_small_one(start, profile_path):
    LARGE.fetch(lambda _: None)
    for path in (profile_path, other := ProfileFolder().path_for("Headset")):
        Profile(path).configure({"dictation_model": LARGE.name})
    editor, delete = start(), in_settings("Delete Model…")
    editor.run("voice_settings", delete, pick("parakeet"), "Cancel")
    assert LARGE.stored() and model_of(profile_path) == LARGE.name
    expected = ("frees 4 MB", f"voice will use {SMALL.name}", f"Headset will use {SMALL.name}")
    editor.run("voice_settings", delete, pick("parakeet"), answer("Delete", *expected))
    assert (stored_models(), model_of(profile_path), model_of(other)) == ([SMALL], "", "")


def test_deleting_the_last_model_warns_that_dictation_goes(start):
    SMALL.fetch(lambda _: None)
    editor = start()
    editor.run("voice_settings", in_settings("Delete Model…"), pick(""), answer("Delete", "cannot take dictation"))
    assert not editor.run("dictate", answer("Cancel", "291 MB"))


def test_deleting_a_download_that_is_under_way_ends_it(server, halfway):
    def consent(question):
        answer("Delete", "frees 2 MB", "is cancelled")(question)
        halfway.app.upgrade.changed.connect(server.flowing.set)

    halfway.run("voice_settings", in_settings("Delete Model…"), pick("unfinished"), consent)
    assert (stored_models(), progress(halfway)) == ([SMALL], "")


def test_dictation_goes_on_through_the_switch_to_the_real_model(speech_folder, large_folder, hub, launch, profile_path):
    hub.folders |= {SMALL.name: speech_folder, LARGE.name: large_folder}
    SMALL.fetch(lambda _: None)
    editor = launch(profile_path, listen=True)
    editor.wait(lambda: editor.app.voice.loaded)
    editor.run("dictate")
    hub.stalled = True
    editor.run("get_large_model", "Download")
    editor.speak(read_aloud("Please send me the letter."))
    hub.stalled = False
    editor.qtbot.waitUntil(lambda: not editor.app.upgrade.under_way, timeout=120_000)
    editor.speak(read_aloud("Thank you very much."))
    assert (editor.text, model_of(profile_path)) == ("Please send me the letter. Thank you very much.", LARGE.name)


@pytest.mark.parametrize("how", ["another model", "another profile", "deleted"])
def test_it_is_loaded_once_and_its_memory_goes_with_it(large_loads, launch, profile_path, tmp_path, how):
    editor = launch(profile_path, listen=True)
    editor.wait(lambda: editor.app.voice.loaded)
    editor.run("dictate")
    editor.run("get_large_model", "Use It")
    editor.qtbot.waitUntil(lambda: not editor.app.upgrade.under_way, timeout=120_000)
    editor.speak(read_aloud("Thank you very much."))
    [loaded] = large_loads
    assert loaded() and editor.text == "Thank you very much."
    if how == "deleted":
        editor.run("voice_settings", in_settings("Delete Model…"), pick("parakeet"), "Delete")
    elif how == "another model":
        editor.app.voice.configure({"dictation_model": SMALL.name})
    else:
        editor.app.voice.load(tmp_path / "other.profile")
    editor.wait(lambda: not loaded())
