"""Getting a speech model, and running it."""

import importlib.util
import json
import shutil

import filelock
import numpy as np
import pytest
from scipy.special import ndtr, softmax
from scipy.stats import zscore

from tests.conftest import COMMANDS
from tests.speech import clip, read_aloud, stream, write
from voicecontrol import SPEECH_MODELS, Transcriber
from voicecontrol.signal import RATE
from voicecontrol.speech import prepared
from voicecontrol.speech.whisper.conversion import read_weights
from voicecontrol.speech.whisper.inputs import WINDOW_STEPS, encoder_input
from voicecontrol.speech.whisper.model import conversion_of, load_encoder, load_whisper

DEFAULT = SPEECH_MODELS["default"]
SENTENCE = "Please send me the letter."


def published_encoder(weights, mel):
    """Whisper's encoder as its paper gives it, in floating point."""

    def linear(x, name):
        return x @ weights[f"{name}.weight"].T + weights.get(f"{name}.bias", 0)

    def norm(x, name):
        return zscore(x, axis=1) * weights[f"{name}.weight"] + weights[f"{name}.bias"]

    def gelu(x):
        return x * ndtr(x)

    x = mel.T
    for name, stride in (("conv1", 1), ("conv2", 2)):
        windows = np.lib.stride_tricks.sliding_window_view(np.pad(x, ((1, 1), (0, 0))), 3, axis=0)[::stride]
        x = gelu(np.tensordot(windows, weights[f"{name}.weight"], ((1, 2), (1, 2))) + weights[f"{name}.bias"])
    x = x + weights["embed_positions.weight"]
    for layer in (name.removesuffix(".fc1.bias") for name in sorted(weights) if name.endswith(".fc1.bias")):
        normed = norm(x, f"{layer}.self_attn_layer_norm")
        q, k, v = (linear(normed, f"{layer}.self_attn.{n}_proj").reshape(len(x), -1, 64).swapaxes(0, 1) for n in "qkv")
        attended = (softmax(q @ k.swapaxes(1, 2) / 8, axis=2) @ v).swapaxes(0, 1).reshape(x.shape)
        x = x + linear(attended, f"{layer}.self_attn.out_proj")
        x = x + linear(gelu(linear(norm(x, f"{layer}.final_layer_norm"), f"{layer}.fc1")), f"{layer}.fc2")
    return norm(x, "layer_norm")


def test_our_short_encoder_gives_the_frames_of_the_published_one_on_thirty_seconds(speech_folder):
    sound = stream(read_aloud(SENTENCE), gap=0.3)
    ours = load_encoder(speech_folder)(sound)
    theirs = published_encoder(read_weights(speech_folder, "encoder"), encoder_input(sound, 80, WINDOW_STEPS)[0])
    theirs = theirs[: len(ours)]
    assert np.mean(np.sum(ours * theirs, 1) / np.linalg.norm(ours, axis=1) / np.linalg.norm(theirs, axis=1)) > 0.95


def test_a_reading_weighs_the_same_alone_as_in_a_tree(speech_folder):
    audio = load_whisper(speech_folder).encode(read_aloud("select line"))
    readings = [audio.tokens.encode(text) for text in (" Select line", " Select all of it", " Undo")]
    tree = audio.tree("en")
    tree.weigh([tree.root])
    for reading, together in zip(readings, tree.weigh([tree.add(tree.root, *each) for each in readings]), strict=True):
        alone = audio.tree("en")
        np.testing.assert_allclose(
            np.exp(alone.weigh([alone.add(alone.root, *reading)])[0]), np.exp(together), atol=0.05
        )


def test_one_download_serves_phrases_dictation_and_neural_features(speech_folder, hub, cli, recognizer):
    hub.folders[DEFAULT.name] = speech_folder
    assert "291 MB" in cli("config", "features=neural")
    hub.asked.clear()
    cli("config", "features=neural", "starter=en")
    assert [recognizer.recognize(clip(command.replace("_", " "))).command for command in COMMANDS] == COMMANDS
    assert [recognizer.recognize(read_aloud(words)).command for words in ("banana", "zoom in")] == [None, "zoom_in"]
    assert (Transcriber().phrase(read_aloud(SENTENCE)), hub.asked) == (SENTENCE, [])


def test_a_folder_stands_in_for_the_download(speech_folder, hub, cli, recognizer):
    cli("config", "features=neural", f"dictation_model={speech_folder}")
    assert recognizer.recognize(clip("undo")).command == "undo"
    assert not hub.asked


def test_a_damaged_cache_is_made_again_and_a_killed_conversion_is_cleared(speech_folder, tmp_path, monkeypatch):
    whole = prepared.load_prepared(conversion_of(speech_folder), lambda folder: folder)
    monkeypatch.setattr(prepared, "_cache", lambda: tmp_path)
    damaged = shutil.copytree(whole, tmp_path / whole.name) / "decoder.onnx"
    with damaged.open("r+b") as file:  # in the middle of the weights, so that it still loads
        file.seek(damaged.stat().st_size // 2)
        file.write(bytes(4096))
    for name in (f"{whole.name}.killed.partial", "tmpkilled", "1-earlier", "2-other.running.partial"):
        (tmp_path / name / "model").mkdir(parents=True)
    with filelock.FileLock(tmp_path / "2-other.lock"):
        prepared.load_prepared(conversion_of(speech_folder), lambda _: None)
    assert damaged.read_bytes() == (whole / "decoder.onnx").read_bytes()
    assert {each.name for each in tmp_path.iterdir() if each.is_dir()} == {whole.name, "2-other.running.partial"}


@pytest.mark.parametrize(
    ("pairs", "message"),
    [
        (["features=neural"], "The network is down"),
        (["dictation_model=openai/whisper-base"], "The network is down"),
        (["features=neural", "dictation_model=nowhere"], "There is no model folder"),
        (["features=neural", "dictation_model=."], "Cannot read the model"),
        (["dictation_model=."], "does not hold a Whisper model"),
    ],
)
def test_a_model_that_cannot_be_had_changes_nothing(hub, cli, profile_path, pairs, message):
    before = profile_path.read_bytes()
    assert message in cli("config", "sensitivity=70", *pairs, status=1)
    assert profile_path.read_bytes() == before


def test_damaged_weights_are_named(cli, tmp_path):
    (tmp_path / "model.safetensors").write_text("not weights")
    assert f"the model in {tmp_path}" in cli("config", "features=neural", f"dictation_model={tmp_path}", status=1)


@pytest.mark.parametrize("action", ["recognize", "transcribe"])
def test_using_a_missing_model_says_how_to_get_it_and_never_downloads(hub, cli, recognizer, action):
    recognizer.profile.configure({"features": "neural"})
    assert f"voicecontrol config dictation_model={DEFAULT.name}" in cli(action, "any.wav", status=1)
    assert not hub.asked


@pytest.mark.parametrize("arguments", [["config", "engine=hmm"], ["evaluate"]])
def test_a_missing_extra_is_named(cli, profile_path, monkeypatch, arguments):
    find_spec, before = importlib.util.find_spec, profile_path.read_bytes()
    monkeypatch.setattr(importlib.util, "find_spec", lambda name: name != "hmmlearn" and find_spec(name))
    assert "run.py --with lab" in cli(*arguments, status=1)
    assert profile_path.read_bytes() == before


def test_dictation_is_scored_against_transcripts(cli, speech_folder, tmp_path):
    write(tmp_path / "en" / "a.wav", stream(read_aloud(SENTENCE)))
    (tmp_path / "en" / "transcripts.tsv").write_text("a.wav\tplease send him the letter\n")
    cli("evaluate", tmp_path / "en", "--model", speech_folder, "--jobs", 1, "--out", tmp_path, profile=False)
    assert json.loads((tmp_path / "results.json").read_text())["rows"][0]["word_errors_%"] == 20


def test_silence_and_a_click_do_not_upset_it(speech_folder):
    transcriber = Transcriber(str(speech_folder))
    assert [transcriber.phrase(np.zeros(length, np.float32)) for length in (1, RATE)] == ["", ""]
