"""What corrections gain for someone who changes microphone. VOICE_CORPUS names the recordings."""

import os
from pathlib import Path

import numpy as np
from scipy import signal

from voicecontrol import Recognizer, read_audio
from voicecontrol.audio.files import audio_files
from voicecontrol.signal import RATE, Samples


def through_a_laptop(samples: Samples, rng: np.random.Generator) -> Samples:
    """A thin microphone, an arm's length away in a bare room."""
    length = RATE * 2 // 5
    room = 0.03 * rng.standard_normal(length) * np.exp(-6.9 * np.arange(length) / length)
    room[0] = 1
    heard = signal.sosfilt(
        signal.butter(2, [300, 4000], "band", fs=RATE, output="sos"), signal.fftconvolve(samples, room)
    )
    return (0.3 * heard + rng.normal(0, heard.std() * 0.005, len(heard))).astype(np.float32)


def _correct(recognizer: Recognizer, said: dict[str, list[Samples]]) -> int:
    """Teach each sound that is not obeyed, and count them."""
    missed = ((sound, word) for word in said for sound in said[word] if recognizer.recognize(sound).command != word)
    return len([recognizer.correct(sound, word) for sound, word in missed])


def new_microphone(profile: Path) -> None:
    rng, corrections = np.random.default_rng(0), 0
    obeyed: dict[str, list[bool]] = {"before": [], "after": []}
    fired: dict[str, list[bool]] = {"before": [], "after": []}
    for speaker in sorted(Path(os.environ["VOICE_CORPUS"], "commands").iterdir()):
        recognizer = Recognizer(profile.with_name(speaker.name))
        takes = {word.name: audio_files(word) for word in sorted(speaker.iterdir())}
        known = rng.permutation(list(takes))[: len(takes) * 3 // 4].tolist()
        for word in known:
            for file in takes[word][:3]:
                recognizer.enroll(word, file, compare=False)
        later = {
            word: [through_a_laptop(read_audio(file), rng) for file in files[3:7]] for word, files in takes.items()
        }
        for stage in obeyed:
            for word, sounds in later.items():
                for command in (recognizer.recognize(sound).command for sound in sounds[2:]):
                    (obeyed if word in known else fired)[stage].append(
                        command == word if word in known else bool(command)
                    )
            corrections += _correct(recognizer, {word: later[word][:2] for word in known}) if stage == "before" else 0
    for stage, hits in obeyed.items():
        print(
            f"new microphone, {stage} {corrections} corrections: {np.mean(hits):.1%} of {len(hits)} obeyed, "
            f"{np.mean(fired[stage]):.1%} of unknown words fired"
        )
