"""Synthetic speech and noise for the tests, from espeak-ng and Flite."""

import functools
import io
import subprocess

import numpy as np
import soundfile
import soxr

from voicecontrol import Recognizer
from voicecontrol.signal import RATE

# Words a minute and pitch. The first three are enrolled; the rest are never heard before a test says them.
STYLES = [(150, 50), (165, 44), (140, 56), (157, 53), (146, 47)]


def output_of(command, text=""):
    return subprocess.run(command, input=text.encode(), capture_output=True, check=True).stdout


@functools.cache
def say(text, style=3, voice="en-us"):
    speed, pitch = STYLES[style]
    command = ["espeak-ng", "-v", voice, "-s", str(speed), "-p", str(pitch), "--stdout", "--stdin"]
    audio, rate = soundfile.read(io.BytesIO(output_of(command, text)), dtype="float32")
    loud = np.flatnonzero(np.abs(audio) > 0.005)
    return 0.4 * soxr.resample(audio[loud[0] : loud[-1]], rate, RATE)


def silence(seconds):
    return np.zeros(round(seconds * RATE), np.float32)


def noise(length, level=0.001, seed=0):
    return np.random.default_rng(seed).normal(0, level, length).astype(np.float32)


def in_room(*parts, seed=0):
    sound = np.concatenate(parts)
    return sound + noise(len(sound), seed=seed)


def clip(text, style=3, voice="en-us"):
    return in_room(silence(0.3), say(text, style, voice), silence(0.3), seed=style)


def stream(*phrases, gap=1.0, voice="en-us"):
    """Each phrase, a text or samples, followed by a pause."""
    sounds = [say(phrase, voice=voice) if isinstance(phrase, str) else phrase for phrase in phrases]
    return in_room(silence(gap), *(part for sound in sounds for part in (sound, silence(gap))))


def keystrokes(length, level=0.02, seed=0):
    rng, sound, at = np.random.default_rng(seed), np.zeros(length + RATE, np.float32), 0
    time = np.arange(1600) / RATE
    while at < length:
        ring = np.sin(2 * np.pi * rng.uniform(500, 3000) * time)
        sound[at : at + 1600] += (rng.standard_normal(1600) + ring) * np.exp(-time / rng.uniform(0.003, 0.012))
        at += int(rng.uniform(0.06, 0.2) * RATE)
    return sound[:length] * (level / sound[:length].std())


def write(path, samples):
    path.parent.mkdir(parents=True, exist_ok=True)
    soundfile.write(path, samples, RATE)
    return path


def teach(path, commands, takes=3, voice="en-us"):
    """A profile in which each command is said as its name, or as the phrase that a mapping gives."""
    recognizer = Recognizer(path)
    for command in commands:
        phrase = commands[command] if isinstance(commands, dict) else command.replace("_", " ")
        for style in range(takes):
            recognizer.enroll(command, clip(phrase, style, voice), compare=False)
    return recognizer


@functools.cache
def read_aloud(text, voice="slt"):
    """In a voice of Flite, which is natural enough for Whisper."""
    wave = output_of(["flite", "-voice", voice, "-t", text, "-o", "/dev/stdout"])
    return 0.5 * soundfile.read(io.BytesIO(wave), dtype="float32")[0]


def write_sentences(folder):
    """A corpus of synthetic Spanish: sixty sentences of three words, and their `transcripts.tsv`."""
    rng, lines = np.random.default_rng(0), []
    for n in range(60):
        text = " ".join(rng.choice(["casa", "mesa", "luna", "sola", "mano", "pelo", "niño"], 3))
        lines.append(f"{write(folder / f'{n}.wav', clip(text, n % 3, 'es')).name}\t{text.capitalize()}.\n")
    (folder / "transcripts.tsv").write_text("".join(lines), "utf-8")
    return folder
