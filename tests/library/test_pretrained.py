"""The neural extra: getting models, Whisper's encoder, and transcription."""

import importlib.util
import json

import numpy as np
import onnxruntime
import pytest
from onnx_asr.preprocessors.numpy_preprocessor import WhisperPreprocessorNumpy

from tests.conftest import COMMANDS
from tests.speech import clip, keystrokes, read_aloud, silence, stream, write
from voicecontrol.dictation import tidied
from voicecontrol.features.whisper import Encoder, log_mel
from voicecontrol.pretrained import ENCODER
from voicecontrol.signal import RATE

SENTENCES = ["The weather is very nice today.", "Please send me the letter."]


def test_our_encoder_gives_the_frames_of_the_published_one(encoder_folder, dictation_folder):
    sound = np.resize(stream(*map(read_aloud, SENTENCES)), 30 * RATE)
    published_mel, _ = WhisperPreprocessorNumpy("whisper80")(sound[None], np.array([len(sound)]))
    np.testing.assert_allclose(log_mel(sound), published_mel[0].T, atol=0.002)
    session = onnxruntime.InferenceSession(dictation_folder / "onnx" / "encoder_model.onnx")
    [[published]] = session.run(["last_hidden_state"], {"input_features": published_mel})
    ours = Encoder(encoder_folder / "model.safetensors")(log_mel(sound))
    assert np.linalg.norm(ours - published) < 0.01 * np.linalg.norm(published)


def test_neural_features_need_one_download_and_no_new_recordings(encoder_folder, hub, cli, recognizer):
    hub.folders[ENCODER.repository] = encoder_folder
    assert "151 MB" in cli("config", "features=neural")
    assert [recognizer.recognize(clip(command.replace("_", " "))).command for command in COMMANDS] == COMMANDS
    assert recognizer.recognize(clip("banana")).command is None
    cli("config", "features=neural")
    assert hub.asked == [ENCODER.repository]


def test_a_folder_stands_in_for_the_download(encoder_folder, hub, cli, recognizer):
    cli("config", "features=neural", f"encoder_folder={encoder_folder}")
    assert recognizer.recognize(clip("undo")).command == "undo"
    assert not hub.asked


@pytest.mark.parametrize(
    ("pairs", "message"),
    [
        (["features=neural"], "The network is down"),
        (["dictation_model=Xenova/whisper-base"], "The network is down"),
        (["features=neural", "encoder_folder=nowhere"], "There is no model folder"),
        (["features=neural", "encoder_folder=."], "Cannot read the model"),
        (["dictation_model=."], "does not hold a Whisper model"),
    ],
)
def test_a_model_that_cannot_be_had_changes_nothing(hub, cli, profile_path, pairs, message):
    before = profile_path.read_bytes()
    assert message in cli("config", "sensitivity=70", *pairs, status=1)
    assert profile_path.read_bytes() == before


def test_recognising_never_downloads(hub, cli, recognizer):
    recognizer.profile.configure({"features": "neural"})
    assert "voicecontrol config features=neural" in cli("recognize", "any.wav", status=1)
    assert not hub.asked


@pytest.mark.parametrize(
    ("arguments", "extra"),
    [
        (["config", "features=neural"], "neural"),
        (["transcribe", "a"], "neural"),
        (["config", "engine=hmm"], "lab"),
        (["evaluate"], "lab"),
    ],
)
def test_a_missing_extra_is_named(cli, profile_path, monkeypatch, arguments, extra):
    find_spec, before = importlib.util.find_spec, profile_path.read_bytes()
    monkeypatch.setattr(
        importlib.util, "find_spec", lambda name: name not in ("onnx_asr", "hmmlearn") and find_spec(name)
    )
    assert f"run.py --with {extra}" in cli(*arguments, status=1)
    assert profile_path.read_bytes() == before


def test_a_file_is_transcribed_by_phrases_and_typing_gives_no_text(cli, dictation_folder, tmp_path):
    sound = stream(read_aloud(SENTENCES[0]), keystrokes(4 * RATE), silence(3), read_aloud(SENTENCES[1]))
    options = (write(tmp_path / "said.wav", sound), "--model", dictation_folder)
    assert [line["text"] for line in cli("transcribe", "--json", *options, profile=False)] == SENTENCES
    assert "does not know the language" in cli("transcribe", *options, "--language", "xx", status=1, profile=False)


def test_dictation_is_scored_against_transcripts(cli, dictation_folder, tmp_path):
    write(tmp_path / "en" / "a.wav", stream(read_aloud(SENTENCES[1])))
    (tmp_path / "en" / "transcripts.tsv").write_text("a.wav\tplease send him the letter\n")
    cli("evaluate", tmp_path / "en", "--model", dictation_folder, "--jobs", 1, "--out", tmp_path, profile=False)
    assert json.loads((tmp_path / "results.json").read_text())["rows"][0]["word_errors_%"] == 20


@pytest.mark.parametrize(
    ("written", "kept"),
    [
        (" [BLANK_AUDIO]", ""),
        ("(keyboard clicking)", ""),
        ("♪ ...", ""),
        ("no " * 40, ""),
    ],
)
def test_what_whisper_writes_for_other_sounds_is_dropped(written, kept):
    assert tidied(written, 1) == kept


@pytest.mark.parametrize("said", ["-5 degrees", ".5 mg", "It is (about $40)", "3 * 4 is 12", "very " * 6 + "late"])
def test_what_a_person_said_is_never_changed(said):
    assert tidied(f" {said}", 2) == said
