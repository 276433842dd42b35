"""The voice windows and reports in Spanish."""

import re

import numpy as np
import pytest

import voicecontrol
from editor.linguist import catalogue
from editor.translation.library_messages import MESSAGES, translated
from editor.translation.loading import CATALOGUES, use_language
from editor.voice.control.partial_command import name_of
from editor.voice.language.intentions import Action
from editor.voice.ui.profiles_panel import ProfilesPanel
from voicecontrol import Message, Profile, Recognizer, Refusal, Result, VoiceControlError
from voicecontrol.messages import ENGLISH


@pytest.fixture
def spanish(qapp, monkeypatch):
    with monkeypatch.context() as patch:
        patch.setenv("VOICE_EDITOR_LANGUAGE", "es")
        use_language("es")
        yield
    use_language("en")


@pytest.fixture
def editor(spanish, launch):
    editor = launch(scripted=True)
    editor.wait(lambda: editor.app.voice.loaded)
    return editor


def test_each_listed_message_says_what_the_librarys_does():
    assert MESSAGES.items() <= ENGLISH.items()


def test_a_message_is_known_by_its_code_and_never_by_its_words(spanish):
    message = Message("take_silent")
    assert translated(message) != message == translated(str(message))


def test_a_fault_of_the_capture_process_is_translated(spanish, tmp_path, monkeypatch):
    (tmp_path / "sounddevice.py").write_text("raise OSError('no {library}')")
    monkeypatch.setenv("PYTHONPATH", str(tmp_path))
    with pytest.raises(VoiceControlError) as raised:
        voicecontrol.microphones()
    assert translated(raised.value).startswith("Falta PortAudio (no {library})")


def test_every_refusal_is_translated(spanish):
    assert [refusal for refusal in Refusal if translated(refusal) == refusal] == []


def test_an_error_keeps_its_particulars(spanish, tmp_path):
    path = tmp_path / "{mío}.voice"
    path.write_bytes(b"not a profile" * 100)
    with pytest.raises(VoiceControlError) as raised:
        Profile(path).settings()
    assert translated(raised.value).startswith(f"{path} está dañado")


def test_a_silent_take_is_explained(spanish, tmp_path):
    with pytest.raises(VoiceControlError) as raised:
        Recognizer(tmp_path / "mine.voice").enroll("undo", np.zeros(16_000, np.float32))
    assert translated(raised.value).startswith("La grabación está en silencio.")


def test_an_unknown_message_stays_as_it_is(spanish):
    assert translated("Something {new} happened.") == "Something {new} happened."


def test_every_action_has_a_spanish_name(spanish):
    assert not {name_of(action) for action in Action} & {action.replace("_", " ").capitalize() for action in Action}


def test_the_bar_reports_in_spanish(editor):
    editor.hear(Result(refusal=Refusal.UNLIKE, best="undo"))
    assert editor.bar.outcome.text() == (
        "✕ Ignorado: no se parece lo bastante a ningún comando (lo más parecido: Deshacer)"
    )


def test_a_panel_translates_the_librarys_error(editor):
    panel = ProfilesPanel(editor.window, editor.app.voice, editor.context.files, lambda: None)
    panel.attempt(lambda: voicecontrol.ProfileFolder().path_for(".hidden"))
    assert panel.notice.text().startswith("⚠ El nombre de un perfil")


def test_what_the_spanish_tells_one_to_say_is_a_command(editor):
    texts = [form for each in catalogue.read(CATALOGUES / "voice_es.ts").values() for form in each.forms]
    advice = [text for text in texts if re.search(r"^«[^»]*»$|\b[Dd]i(gas)?\b", text)]
    phrases = {phrase for text in advice for phrase in re.findall(r"«([^»{]+)»", text)}
    assert {"parar", "confirmar", "despertar"} <= phrases
    assert [phrase for phrase in phrases if not editor.controller.phrasebook.readings(phrase)] == []
