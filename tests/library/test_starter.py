"""Commands that work before any is recorded. The speaker is a variant of espeak-ng that is not in the templates."""

import importlib.util

import pytest

from editor.commands import built_in_commands
from tests.speech import clip, keystrokes, stream, write
from voicecontrol import Recognizer, Refusal
from voicecontrol.pretrained import ENCODER
from voicecontrol.signal import RATE

NAMES = {"select all": "select_all", "new line": "newline", "delete word": "delete_word", "seven": "number_7"}


@pytest.fixture
def newcomer(tmp_path):
    recognizer = Recognizer(tmp_path / "voice.profile")
    recognizer.profile.configure({"starter": "en-light"})
    return recognizer


@pytest.fixture(params=["en-light", "en"])
def either_newcomer(newcomer, request):
    if request.param == "en":
        request.getfixturevalue("encoder_folder")
    newcomer.profile.configure({"starter": request.param})
    return newcomer


def test_every_built_in_command_answers_to_its_name(either_newcomer):
    commands = built_in_commands().values()
    assert either_newcomer.model().commands == [each.id for each in commands], "run training.starter"
    results = {each.id: either_newcomer.recognize(clip(each.name)) for each in commands}
    assert sum(result.best == name for name, result in results.items()) >= 0.95 * len(commands)
    assert sum(result.command == name for name, result in results.items()) >= 0.8 * len(commands)
    assert all(result.command in (name, None) for name, result in results.items())


@pytest.mark.usefixtures("either_newcomer")
def test_in_a_stream_only_names_act(cli, tmp_path):
    sound = stream("good morning", keystrokes(2 * RATE), *NAMES, "banana", "I will select all of them later")
    heard = cli("listen", "--json", "--input", write(tmp_path / "a.wav", sound))
    assert [line["command"] for line in heard if line["command"]] == list(NAMES.values())


def test_without_the_extra_it_works_and_never_downloads(hub, cli, tmp_path, monkeypatch):
    monkeypatch.setattr(importlib.util, "find_spec", lambda _: None)
    cli("config", "starter=en", "features=mfcc", "max_words=3")
    assert cli("recognize", "--json", write(tmp_path / "a.wav", clip("select all")))[0]["command"] == "select_all"
    assert not hub.asked


def test_with_the_extra_it_fetches_the_encoder_unless_it_is_light(encoder_folder, hub, cli):
    hub.folders[ENCODER.repository] = encoder_folder
    cli("config", "starter=en-light")
    assert not hub.asked
    assert "151 MB" in cli("config", "starter=en")
    assert ENCODER.stored()


def test_it_works_when_the_encoder_cannot_be_fetched(hub, cli, tmp_path):
    assert "The network is down" in cli("config", "starter=en")
    assert cli("recognize", "--json", write(tmp_path / "a.wav", clip("select all")))[0]["command"] == "select_all"
    assert hub.asked == [ENCODER.repository]


def test_own_takes_win_and_the_other_names_go_on_working(newcomer):
    newcomer.enroll("undo", clip("select all", 0))
    said = ["select all", "new line", "undo"]
    assert [newcomer.recognize(clip(phrase)).command for phrase in said] == ["undo", "newline", None]
    newcomer.remove("undo")
    assert newcomer.recognize(clip("select all")).command == "select_all"


def test_a_name_can_be_ignored_for_good(newcomer):
    newcomer.correct(clip("new line", 0), None)
    assert newcomer.recognize(clip("new line")).refusal is Refusal.IGNORED
    assert newcomer.recognize(clip("select all")).command == "select_all"


def test_only_my_voice_turns_the_names_off(newcomer):
    newcomer.profile.configure({"only_my_voice": True})
    assert newcomer.recognize(clip("select all")).refusal is Refusal.NO_COMMANDS


def test_real_digits_mostly_match_their_numbers(encoder_folder, newcomer, corpus):
    newcomer.profile.configure({"starter": "en"})
    ids = {each.name.lower(): each.id for each in built_in_commands().values()}
    files = [file for file in sorted(corpus.glob("digits/*/*/*"))[::9] if file.parent.name in ids]
    assert sum(newcomer.recognize(file).best == ids[file.parent.name] for file in files) > 0.8 * len(files) > 0
