"""Collect the training speech and describe each 20 ms of it with Whisper, the encoder's teacher.

python -m training.speech DATA
"""

import argparse
import subprocess
from collections import defaultdict
from collections.abc import Iterator
from pathlib import Path

import numpy as np
import scipy.linalg
import soundfile
import soxr
import torch
from tqdm import tqdm
from transformers import WhisperFeatureExtractor, WhisperModel

from training.rooms import coloured, reverberated
from voicecontrol.network import EMBEDDING_SIZE
from voicecontrol.signal import RATE, STEP, Frames, Samples, step_power

TEACHER, TEACHER_LAYERS = "openai/whisper-base", 5
MARGIN_STEPS = 5
LONGEST_STEPS = 200
SYNTHETIC_CLIPS = 1500
SYNTHETIC_LANGUAGES = ["ar", "de", "en", "fa", "fi", "he", "hi", "id", "it", "ko", "pl", "sw", "ta", "tr", "vi"]
SYNTHETIC_VARIANTS = ["m1", "m2", "m3", "m4", "m7", "f1", "f2", "f3", "f4", "f5", "klatt", "whisper", "croak"]


def synthesise(data: Path) -> None:
    """espeak-ng reads the stamps' captions, for sounds of languages that the recordings lack."""
    rng, captions = np.random.default_rng(0), defaultdict(list)
    for file in sorted(data.glob("tuxpaint-stamps-default/**/stamps/**/*.txt")):
        english, *translations = file.read_text(errors="replace").splitlines() or [""]
        captions["en"].append(english)
        for language, _, text in (line.partition(".utf8=") for line in translations):
            captions[language].append(text)
    languages = [language for language in SYNTHETIC_LANGUAGES if captions[language]]
    for index in range(SYNTHETIC_CLIPS):
        language, variant = rng.choice(languages), rng.choice(SYNTHETIC_VARIANTS)
        file = data / "synthetic" / variant / f"{index}.wav"
        file.parent.mkdir(parents=True, exist_ok=True)
        style = ["-s", str(rng.integers(120, 200)), "-p", str(rng.integers(25, 75))]
        command = ["espeak-ng", "-v", f"{language}+{variant}", *style, "-w", str(file), "--stdin"]
        subprocess.run(command, input=str(rng.choice(captions[language])).encode(), check=True)


def recordings(data: Path) -> Iterator[tuple[str, Path]]:
    """Each file with a name for its voice."""
    for file in sorted(data.glob("klettres-data/usr/share/klettres/*/*/*.ogg")):
        yield f"klettres-{file.parts[-3]}", file
    for file in sorted(data.glob("ktuberling-data/usr/share/ktuberling/sounds/*/*.*")):
        yield f"ktuberling-{file.parts[-2]}", file
    for file in sorted(data.glob("tuxpaint-stamps-default/**/*_desc_*.ogg")):
        yield f"tuxpaint-{file.stem.partition('_desc_')[2]}", file
    for file in sorted(data.glob("fillets-ng-data-*/**/*.ogg")):
        role = next((role for role in ("-m-", "-v-") if role in file.name), "")
        yield f"fillets-{file.parts[-2]}{role}", file
    for file in sorted(data.glob("synthetic/*/*.wav")):
        yield f"synthetic-{file.parts[-2]}", file


def trimmed_clip(file: Path) -> Samples | None:
    """The speech with a short margin, at unit peak; None if the recording is noisy or unreadable."""
    try:
        audio, rate = soundfile.read(file, dtype="float32", always_2d=True)
    except soundfile.LibsndfileError:
        return None
    samples = soxr.resample(audio.mean(axis=1), rate, RATE)
    power = step_power(samples)
    if len(power) < 10 or np.percentile(power, 3) >= power.max() * 1e-3:
        return None
    loud = np.flatnonzero(power > power.max() * 1e-3)
    end = min(loud[-1] + 1, loud[0] + LONGEST_STEPS) + 2 * MARGIN_STEPS
    clip = np.pad(samples, MARGIN_STEPS * STEP)[loud[0] * STEP : end * STEP]
    return clip / np.abs(clip).max()


class Teacher:
    def __init__(self) -> None:
        self._encoder = WhisperModel.from_pretrained(TEACHER).encoder.eval().bfloat16()
        self._spectrum = WhisperFeatureExtractor.from_pretrained(TEACHER)

    @torch.inference_mode()
    def __call__(self, clip: Samples, position: int = 0) -> Frames:
        mel = self._spectrum(clip * 0.5, sampling_rate=RATE, padding=False, return_tensors="pt")
        encoder, gelu = self._encoder, torch.nn.functional.gelu
        hidden = gelu(encoder.conv2(gelu(encoder.conv1(mel.input_features.bfloat16())))).mT
        hidden = hidden + encoder.embed_positions.weight[position : position + hidden.shape[1]]
        for layer in encoder.layers[:TEACHER_LAYERS]:
            hidden = layer(hidden, None)
        return torch.nn.functional.layer_norm(hidden[0].float(), hidden.shape[-1:]).numpy()


def phonetic_projection(teacher: Teacher, clips: list[Samples], voices: list[str]) -> tuple[Frames, Frames]:
    """The mean, and the directions that follow what is said but not voice, room or position."""
    rng, differences, by_voice = np.random.default_rng(0), [], defaultdict(list)
    for index in tqdm(rng.permutation(len(clips))[:1500], desc="projection"):
        clip, delay = clips[index], int(rng.integers(12))
        frames = teacher(clip)
        speed = rng.uniform(0.85, 1.18)
        other = soxr.resample(coloured(reverberated(clip, rng), rng), RATE * speed, RATE)
        other = np.pad(other / np.abs(other).max(), (delay * STEP, STEP))
        heard = teacher(other + rng.normal(0, 0.002, len(other)).astype(np.float32))[delay:]
        aligned = np.minimum(np.rint(np.arange(len(frames)) / speed).astype(int), len(heard) - 1)
        inner = slice(MARGIN_STEPS - 1, 1 - MARGIN_STEPS)
        differences.append((frames - heard[aligned])[inner])
        by_voice[voices[index]].append(frames[inner])
    groups = [np.concatenate(group) for group in by_voice.values()]
    frames = np.concatenate(groups)
    between_voices = np.cov([group.mean(axis=0) for group in groups], rowvar=False, aweights=[len(g) for g in groups])
    nuisance = np.cov(np.concatenate(differences), rowvar=False) / 2 + between_voices
    nuisance += 0.3 * np.mean(np.diag(nuisance)) * np.eye(len(nuisance))
    _, directions = scipy.linalg.eigh(np.cov(frames, rowvar=False), nuisance)
    projection = directions[:, ::-1][:, :EMBEDDING_SIZE]
    mean = frames.mean(axis=0)
    return mean, projection / ((frames - mean) @ projection).std()


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("data", type=Path, help="folder with the unpacked Debian packages")
    data = parser.parse_args().data
    synthesise(data)
    found = [(voice, trimmed_clip(file)) for voice, file in tqdm(list(recordings(data)), desc="reading")]
    voices = [voice for voice, clip in found if clip is not None]
    clips = [clip for _, clip in found if clip is not None]
    teacher = Teacher()
    mean, projection = phonetic_projection(teacher, clips, voices)
    targets = [((teacher(clip) - mean) @ projection).astype(np.float16) for clip in tqdm(clips, desc="teacher")]
    np.savez(
        data / "speech.npz",
        samples=np.concatenate(clips).astype(np.float16),
        targets=np.concatenate(targets),
        steps=[len(target) for target in targets],
        voices=voices,
    )
    print(f"{len(clips)} clips, {sum(map(len, clips)) / RATE / 3600:.1f} h, {len(set(voices))} voices")


if __name__ == "__main__":
    main()
