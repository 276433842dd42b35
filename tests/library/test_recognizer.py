import re
import subprocess
import sys
from pathlib import Path

import numpy as np
import pytest
import soundfile
import soxr

import voicecontrol
from scripts.library_reference import reference_page
from tests.conftest import COMMANDS
from tests.speech import clip, in_room, keystrokes, say, silence, stream, teach, write
from voicecontrol import Metric, Profile, Recognizer, Refusal, Speech, VoiceControlError
from voicecontrol.signal import mel_power

LIBRARY_PAGE = Path(__file__).parents[2] / "docs" / "library.md"


def test_every_command_is_recognised_when_said_anew(recognizer):
    results = [recognizer.recognize(clip(command.replace("_", " "))) for command in COMMANDS]
    assert [result.command for result in results] == COMMANDS
    assert all(0.5 < result.confidence <= 1 and result.cost == result.ranking[0][1] for result in results)


@pytest.mark.parametrize("phrase", ["banana", "good morning", "select", "let me think about it"])
def test_other_words_are_refused_not_forced_onto_the_nearest(recognizer, phrase):
    result = recognizer.recognize(clip(phrase))
    assert result.command is None
    assert result.best in COMMANDS


def test_only_silence_has_no_best_match(recognizer):
    assert recognizer.recognize(silence(1)).refusal is Refusal.SILENCE
    assert recognizer.recognize(silence(0)).best is None
    typing = recognizer.recognize(keystrokes(16000))
    assert typing.best
    assert not typing.command


@pytest.mark.parametrize(
    ("name", "rate", "channels", "subtype"),
    [
        ("a.wav", 8000, 1, "PCM_16"),
        ("a.wav", 22050, 1, "PCM_U8"),
        ("a.WAV", 44100, 2, "PCM_24"),
        ("a.wav", 96000, 6, "FLOAT"),
        ("ä b.flac", 48000, 2, "PCM_16"),
        ("a.ogg", 44100, 1, "VORBIS"),
        ("a.mp3", 44100, 2, "MPEG_LAYER_III"),
    ],
)
def test_files_of_any_kind_take_the_same_path(recognizer, tmp_path, name, rate, channels, subtype):
    mono = soxr.resample(clip("delete line"), 16000, rate)
    audio = np.zeros((len(mono), channels))
    audio[:, -1] = mono
    soundfile.write(tmp_path / name, audio, rate, subtype)
    assert recognizer.recognize(tmp_path / name).command == "delete_line"


@pytest.mark.parametrize("features", ["mfcc", "mfcc_d", "mfcc_d_a", "lpc", "plp", "filterbank"])
def test_changing_features_needs_no_new_recordings(recognizer, features):
    recognizer.profile.configure({"features": features})
    assert recognizer.recognize(clip("select all")).command == "select_all"
    assert recognizer.recognize(clip("good morning")).command is None


def test_changes_by_another_program_are_followed(recognizer, profile_path):
    assert recognizer.recognize(clip("banana")).command is None
    other = teach(profile_path, ["banana"])
    assert recognizer.recognize(clip("banana")).command == "banana"
    assert other.remove("banana") == 3
    assert recognizer.recognize(clip("banana")).best != "banana"


def test_features_metric_and_engine_can_be_swapped(profile_path):
    class LogBands:
        metric = "l2"

        def extract(self, samples):
            return Speech(np.log(mel_power(samples) + 1e-2), 0, len(samples))

    class ShortestName:
        def train(self, takes):
            self.names = list(takes)

        def costs(self, frames):
            return {name: len(name) for name in self.names}

    largest_difference = Metric(lambda a, b: np.abs(a[:, None] - b).max(axis=2))
    assert (
        Recognizer(profile_path, features=LogBands(), metric=largest_difference).recognize(clip("paste")).best
        == "paste"
    )
    result = Recognizer(profile_path, engine=ShortestName()).recognize(clip("save file"))
    assert (result.best, result.command) == ("undo", None)


@pytest.mark.parametrize(
    ("audio", "message"),
    [
        (lambda: silence(1), "silent"),
        (lambda: clip("copy") / 1000, "almost silent"),
        (lambda: np.clip(clip("copy") * 30, -1, 1), "clipped"),
        (lambda: in_room(*[say("and so on")] * 12), "too long"),
        (lambda: silence(61), "60 seconds"),
        (lambda: np.zeros((2, 100)), "mono"),
        (lambda: __file__, "as a recording"),
        (lambda: "missing.wav", "No such file"),
    ],
)
def test_a_bad_take_is_refused_with_the_reason(tmp_path, audio, message):
    with pytest.raises(VoiceControlError, match=message):
        Recognizer(tmp_path / "p").enroll("copy", audio(), strict=True)
    assert not Profile(tmp_path / "p").takes()


def test_a_take_that_sounds_like_another_command_or_unlike_its_own_gets_a_warning(recognizer):
    assert not recognizer.enroll("undo", clip("undo")).warnings
    assert recognizer.enroll("redo", clip("undo", 4)).sounds_like == "undo"
    assert "unlike" in recognizer.enroll("paste", clip("good morning")).warnings[0]


def test_the_example_in_the_docs_runs_without_qt(tmp_path):
    for name, phrase in (("on", "lights on"), ("off", "make it dark")):
        for take in (1, 2, 3):
            write(tmp_path / f"{name}-{take}.wav", clip(phrase, take - 1))
    write(tmp_path / "question.wav", clip("lights on"))
    write(tmp_path / "evening.wav", stream("make it dark", "banana", "lights on"))
    example = re.search("```python\n(.*?)```", LIBRARY_PAGE.read_text(), re.DOTALL)[1]
    script = example + "import sys; assert 'PyQt6' not in sys.modules"
    output = subprocess.run([sys.executable, "-c", script], cwd=tmp_path, capture_output=True, text=True, check=True)
    assert [line.split()[0] for line in output.stdout.splitlines()] == ["on", "off", "None", "on"]


def test_the_docs_name_the_whole_public_api():
    documented = re.findall(r"(?m)^### (\w+)$", reference_page())
    assert sorted(documented) == sorted(voicecontrol.__all__)
    assert all(getattr(voicecontrol, name) for name in documented)


def test_the_reference_of_the_library_is_current():
    page = LIBRARY_PAGE.with_name("api.md").read_text("utf-8")
    assert page == reference_page(), "run: python -m scripts.library_reference > docs/api.md"


@pytest.mark.parametrize("length", [0, 200])
def test_a_sound_too_brief_to_measure_is_called_silent(length):
    assert "silent" in voicecontrol.level_flaw(np.full(length, 0.1, np.float32))
