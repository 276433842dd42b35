"""Labelled recordings, from a profile or from folders in one of the known layouts."""

import re
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from pathlib import Path

from voicecontrol.audio.files import audio_files, read_audio
from voicecontrol.lab.texts import LabError, find_file, words_of
from voicecontrol.profiles.profile import Profile
from voicecontrol.segment.segmenter import Utterance, make_segmenter, utterances_in
from voicecontrol.settings import Settings
from voicecontrol.signal import Samples

LONGEST_RECORDING_SECONDS = 3600
_DEEPEST = 4  # folders
_SPOKEN_DIGIT = re.compile(r"(?P<word>\d)_(?P<speaker>[^_]+)_\d+")
_ARABIC_COMMAND = re.compile(r"(?P<speaker>\d+)_NO_\d+")


@dataclass(frozen=True)
class CorpusClip:
    speaker: str
    word: str
    name: str
    """A unique name, by which the takes of a word are ordered."""
    source: Path | Samples = field(compare=False, repr=False)

    def samples(self) -> Samples:
        return read_audio(self.source) if isinstance(self.source, Path) else self.source


def profile_clips(profile: Profile) -> list[CorpusClip]:
    return [
        CorpusClip("", take.command, f"take {number}", samples)
        for number, take in enumerate(profile.takes(), 1)
        if take.command and (samples := profile.audio(take)) is not None
    ]


def detect_words(samples: Samples, settings: Settings) -> list[Utterance]:
    return utterances_in(samples, make_segmenter(settings))


def miscount(recording: Path, detected: int, listed: int) -> str:
    """The message for a recording in which the number of detected words differs from that of its word list."""
    return (
        f"{recording}: {detected} words were detected, but its list has {listed}. "
        "See them with: voicecontrol inspect. --set pause_ms=N changes the gap between words."
    )


def listed_clips(recording: Path, settings: Settings) -> list[CorpusClip]:
    """Cut a long recording into clips, labelled by its word list.

    Raises `LabError` if the numbers of words differ, since no label could then be trusted.
    """
    words, found = words_of(recording), detect_words(read_audio(recording, LONGEST_RECORDING_SECONDS), settings)
    if len(found) != len(words):
        raise LabError(miscount(recording, len(found), len(words)))
    return [
        CorpusClip(recording.parent.name, word, f"{recording} word {number}", utterance.samples)
        for number, (word, utterance) in enumerate(zip(words, found, strict=True), 1)
    ]


def recordings_under(path: Path, depth: int = _DEEPEST) -> Iterator[Path]:
    if not path.is_dir():
        yield path
        return
    yield from audio_files(path)
    for folder in sorted(path.iterdir()) if depth else []:
        if folder.is_dir() and not folder.name.startswith((".", "__")) and "background_noise" not in folder.name:
            yield from recordings_under(folder, depth - 1)


def _labelled(file: Path, root: Path) -> CorpusClip:
    if digit := _SPOKEN_DIGIT.fullmatch(file.stem):
        return CorpusClip(digit["speaker"], digit["word"], str(file), file)
    if file == root or (file.parent == root and not _ARABIC_COMMAND.fullmatch(file.stem)):
        raise LabError(f"{file} has no label: put it in <speaker>/<word>/, or list its words in {file.stem}.txt.")
    arabic = _ARABIC_COMMAND.fullmatch(file.stem)
    return CorpusClip(arabic["speaker"] if arabic else file.parents[1].name, file.parent.name, str(file), file)


def corpus_clips(root: Path, settings: Settings, warn: Callable[[str], object]) -> list[CorpusClip]:
    """All the clips under `root` in natural order, with take 2 before take 10.

    A recording that cannot be labelled is reported to `warn` and left out.
    """
    if not root.exists():
        raise LabError(f"There is no corpus at {root}.")
    clips, problems = [], []
    for file in recordings_under(root):
        try:
            listed = find_file(file.with_suffix(".txt"))
            clips += listed_clips(file, settings) if listed else [_labelled(file, root)]
        except LabError as error:
            problems.append(str(error))
    if not clips:
        raise LabError(problems[0] if problems else f"{root} holds no recordings.")
    for problem in problems:
        warn(f"left out: {problem}")
    return sorted(clips, key=lambda clip: re.sub(r"\d+", lambda number: number[0].zfill(12), clip.name))
