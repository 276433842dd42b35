"""Synthetic English speech, from voices whose terms allow it. docs/recognition.md credits them."""

import functools
import subprocess
from pathlib import Path
from urllib.parse import quote

import numpy as np
import soundfile
import soxr
from huggingface_hub import hf_hub_download
from piper import PiperVoice, SynthesisConfig

from voicecontrol.audio.files import read_audio
from voicecontrol.signal import RATE, Samples

PIPER = ("en_US-ljspeech-medium", "en_US-john-medium", "en_US-kristin-medium", "en_GB-cori-high")
FLITE = ("slt", "rms", "awb", "kal16")
ESPEAK = (
    "en-gb",
    "en-us+f5",
    "en-gb-x-rp+f3",
    "en-029+m3",
    "en-gb-scotland+f2",
    "en-gb-x-gbclan+m2",
    "en-gb-x-gbcwmd+f4",
    "en-us-nyc+m4",
)
_PACES = (1.0, 1.25, 0.9)


@functools.cache
def _piper(voice: str) -> PiperVoice:
    locale, name, quality = voice.split("-")
    model = f"en/{locale}/{name}/{quality}/{voice}.onnx"
    weights, settings = (hf_hub_download("rhasspy/piper-voices", file) for file in (model, f"{model}.json"))
    return PiperVoice.load(weights, settings)


@functools.cache
def phonemes(text: str) -> str:
    return "".join(sound for sound in _piper(PIPER[0]).phonemize(text)[0] if sound not in "ˈˌː ")


def spoken(text: str, voice: str, take: int, cache: Path) -> Samples:
    file = cache / voice / f"{quote(text)}-{take}.wav"
    if not file.exists():
        file.parent.mkdir(parents=True, exist_ok=True)
        if voice in FLITE:
            pace = f"duration_stretch={_PACES[take]}"
            subprocess.run(["flite", "-voice", voice, "--setf", pace, "-t", f"{text}.", "-o", file], check=True)
        elif voice in ESPEAK:
            pace = str(round(160 / _PACES[take]))
            subprocess.run(["espeak-ng", "-v", voice, "-s", pace, "-w", file, f"{text}."], check=True)
        else:
            chunks = list(_piper(voice).synthesize(f"{text}.", SynthesisConfig(length_scale=_PACES[take])))
            sound = np.concatenate([chunk.audio_float_array for chunk in chunks])
            soundfile.write(file, soxr.resample(sound / 2, chunks[0].sample_rate, RATE), RATE)
    return read_audio(file)
