"""The voice windows and reports in Spanish."""

import ast
import re
from pathlib import Path

import numpy as np
import pytest

import voicecontrol
from editor.library_messages import MESSAGES, translated
from editor.linguist import catalogue
from editor.translation.loading import CATALOGUES, use_language
from editor.voice.control.assembly import name_of
from editor.voice.language.intentions import Action
from editor.voice.ui.profiles_panel import ProfilesPanel
from voicecontrol import Profile, Recognizer, Refusal, Result, VoiceControlError

# The library builds these from several strings.
ASSEMBLED = ("Cannot read the profile", "Cannot write the profile", "Could not download", "This view", "engine=")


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


def strings_in_the_library():
    for path in Path(voicecontrol.__file__).parent.rglob("*.py"):
        for node in ast.walk(ast.parse(path.read_text("utf-8"))):
            if isinstance(node, ast.JoinedStr):
                yield "".join(part.value if isinstance(part, ast.Constant) else "7" for part in node.values)
            elif isinstance(node, ast.Constant) and isinstance(node.value, str):
                yield node.value


def test_each_listed_message_is_still_one_of_the_librarys():
    written = "\n".join(strings_in_the_library())
    for message in MESSAGES:
        if not message.startswith(ASSEMBLED):
            assert re.search(".+".join(map(re.escape, re.split(r"\{\w+\}", message))), written), message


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
