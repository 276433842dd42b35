"""Records the README's moving picture: the real editor, hearing a synthetic voice in real time.

xvfb-run python -m scripts.make_demo docs/demo.gif

It needs the `training` extra and the large speech model, and fetches a voice of Piper.
"""

import argparse
import os
import tempfile
import time
from pathlib import Path

import numpy as np
import soundfile
from PIL import Image, ImageQt
from PyQt6.QtWidgets import QApplication

from editor.app import Application
from editor.support.qt import wait
from training.voices import spoken
from voicecontrol import RATE, SPEECH_MODELS, Dictation, Recognizer, State, Vocabulary

PHRASES = (
    "Dictate",
    "Good morning, everyone",
    "New paragraph",
    "Um, thank you for the figures",
    "I would like to meet on Tuesday at three, sorry, four",
    "Actually, make it Friday, not Tuesday",
    "The tickets cost forty two dollars",
    "That should be fifty two",
)
_PAUSE_SECONDS, _FRAME_SECONDS = 2.2, 0.2
_VOICE = "en_US-ljspeech-medium"
_SIZE = 820, 400


def letter(cache: Path) -> np.ndarray:
    pause = np.zeros(round(_PAUSE_SECONDS * RATE))
    parts = [pause, pause, *(part for phrase in PHRASES for part in (spoken(phrase, _VOICE, 0, cache), pause))]
    sound = np.concatenate(parts)
    return sound + np.random.default_rng(0).normal(0, 0.0005, len(sound))


def filmed(profile: Path, recording: Path) -> tuple[list[Image.Image], list[float]]:
    """The window's pictures, and when each was taken."""
    qt = QApplication([])
    app = Application(qt, profile, recording)
    app.start([], listen=True)
    app.context.window.resize(*_SIZE)
    wait(60, lambda: app.voice.state is State.HEARING)
    frames, times = [], []
    while app.voice.state.flowing or app.voice.state is State.STARTING:
        frames.append(ImageQt.fromqpixmap(app.context.window.grab()).convert("RGB"))
        times.append(time.monotonic())
        wait(_FRAME_SECONDS)
    print(app.context.document.plain_text())
    app.shut_down()
    return frames, times


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("out", type=Path)
    args = parser.parse_args()
    with tempfile.TemporaryDirectory() as home:
        os.environ.update(XDG_CONFIG_HOME=home, XDG_DATA_HOME=home)
        recognizer = Recognizer(Path(home, "demo.profile"))
        recognizer.profile.configure({"starter": "en", "dictation_model": SPEECH_MODELS["large"].name})
        recognizer.prepare(Vocabulary(dictation=Dictation("en")))
        soundfile.write(recording := Path(home, "letter.wav"), letter(Path(home)), RATE)
        (first, *rest), times = filmed(recognizer.profile.path, recording)
    first.save(args.out, save_all=True, append_images=rest, duration=[*(1000 * np.diff(times)), 2000], loop=0)


if __name__ == "__main__":
    main()
