"""Runs scripts in the language of Vdial (Lükő and Tarján, BME). The lab's README.md lists its instructions."""

import re
from collections import Counter
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import NamedTuple

from voicecontrol.audio import devices
from voicecontrol.audio.files import AUDIO_SUFFIXES, read_audio
from voicecontrol.errors import VoiceControlError
from voicecontrol.features import make_features
from voicecontrol.lab.corpus import LONGEST_RECORDING_SECONDS, detect_words, listed_clips, miscount
from voicecontrol.lab.scoring import aligned_counts, word_errors, words_said
from voicecontrol.lab.texts import LabError, find_file, read_lines, words_of
from voicecontrol.matching.chains import match_chain
from voicecontrol.matching.matcher import Sound
from voicecontrol.matching.takes import TakeMatcher, analysed
from voicecontrol.settings import Settings
from voicecontrol.signal import Samples

MOST_STEPS = 100_000
DEEPEST_CALLS = 100
_VECTOR_TYPES = {"filterbank": "filterbank", "melcep": "mfcc"}
_SIZES = {"filterbanksize": "bands", "melcepsize": "cepstra"}
_MAIN = ""


class ScriptLine(NamedTuple):
    number: int
    instruction: str
    """The line's first word, in the case in which it was written."""
    argument: str

    @property
    def word(self) -> str:
        return self.instruction.lower()


@contextmanager
def _errors_at(path: Path, line: ScriptLine) -> Iterator[None]:
    try:
        yield
    except (VoiceControlError, OSError) as error:
        raise LabError(f"{path}, line {line.number}: {error}") from error


def _procedures(path: Path) -> dict[str, list[ScriptLine]]:
    """The lines of each procedure by its name, and of the main program."""
    procedures: dict[str, list[ScriptLine]] = {_MAIN: []}
    opener: ScriptLine | None = None
    for number, text in enumerate(read_lines(path), 1):
        instruction, argument = [*text.split(maxsplit=1), "", ""][:2]
        line = ScriptLine(number, instruction, argument.strip())
        with _errors_at(path, line):
            if line.word == "proc":
                if opener or line.argument.casefold() in procedures:
                    raise LabError("The Proc before this one has no EndProc." if opener else "Proc needs a new name.")
                opener, procedures[line.argument.casefold()] = line, []
            elif line.word == "endproc":
                if not opener:
                    raise LabError("EndProc has no Proc.")
                opener = None
            elif line.word not in ("", "rem"):
                procedures[opener.argument.casefold() if opener else _MAIN].append(line)
    if opener:
        raise LabError(f"{path}, line {opener.number}: Proc has no EndProc.")
    return procedures


def _steps(
    path: Path, procedures: dict[str, list[ScriptLine]], calls: tuple[str, ...] = (_MAIN,)
) -> Iterator[ScriptLine]:
    """Yield the lines in the order in which they run, with each call followed by its procedure's lines."""
    for line in procedures[calls[-1]]:
        yield line
        if line.word == "call":
            name = line.argument.casefold()
            with _errors_at(path, line):
                if not name or name not in procedures:
                    raise LabError(f"There is no procedure “{line.argument}”.")
                if name in calls:
                    raise LabError(f"Endless recursion: “{line.argument}” is called from within itself.")
                if len(calls) > DEEPEST_CALLS:
                    raise LabError(f"Calls go deeper than the limit of {DEEPEST_CALLS}.")
            yield from _steps(path, procedures, (*calls, name))


class Script:
    """Runs one script. The language has no branches, so the whole run is laid out and checked before it starts."""

    def __init__(
        self,
        path: Path,
        settings: Settings,
        log: Callable[[str], object],
        record: Callable[[list[str]], Iterator[tuple[str, Samples]]],
    ) -> None:
        self._path, self._folder, self._settings, self._log, self._record = path, path.parent, settings, log, record
        self._takes: list[tuple[str, Samples]] = []
        self._matcher: TakeMatcher | None = None
        self._counts: Counter[str] = Counter()
        self._instructions: dict[str, Callable[[str], object]] = {
            "train": self._train,
            "test": self._test,
            "trainfrommic": lambda words: self._enrol(list(self._record(words.casefold().split()))),
            "play": self._play,
            "set": self._set,
            "forgettemplates": self._forget,
            "clearstatistics": lambda _: self._counts.clear(),
            "showstatistics": self._show_statistics,
            "echo": log,
        }

    def run(self) -> None:
        plan = []
        for step, line in enumerate(_steps(self._path, _procedures(self._path))):
            if line.word == "stop":
                break
            with _errors_at(self._path, line):
                if step == MOST_STEPS:
                    raise LabError(f"The script runs more than the limit of {MOST_STEPS:,} instructions.")
                if line.word in self._instructions:
                    plan.append(line)
                elif line.word != "call":
                    raise LabError(f"There is no instruction “{line.instruction}”.")
        for line in plan:
            with _errors_at(self._path, line):
                self._instructions[line.word](line.argument)

    def _recordings(self, names: str) -> Iterator[Path]:
        if not names:
            raise LabError("No file is named.")
        for name in re.findall(r'"[^"]+"|\S+', names):
            path = self._folder / name.strip('"').replace("\\", "/")
            suffixes = ["", ".wav", *sorted(AUDIO_SUFFIXES)]
            found = (find_file(Path(f"{path}{suffix}")) for suffix in suffixes)
            if not (file := next((each for each in found if each and each.is_file()), None)):
                raise LabError(f"There is no recording {path}.")
            yield file

    def _enrol(self, takes: list[tuple[str, Samples]]) -> None:
        self._takes, self._matcher = self._takes + takes, None

    def _forget(self, _: str) -> None:
        self._takes, self._matcher = [], None

    def _train(self, names: str) -> None:
        for file in self._recordings(names):
            clips = listed_clips(file, self._settings)
            self._enrol([(clip.word, clip.samples()) for clip in clips])
            self._log(f"Train {file.name}: {len(clips)} words")

    def _current_matcher(self) -> TakeMatcher:
        if not self._takes:
            raise LabError("There are no templates to test against. Train first.")
        if not self._matcher:
            features = make_features(self._settings)
            templates = [analysed(word, samples, features, self._settings) for word, samples in self._takes]
            self._matcher = TakeMatcher(self._settings, features, templates)
        return self._matcher

    def _test(self, names: str) -> None:
        for file in self._recordings(names):
            matcher, listed = self._current_matcher(), words_of(file)
            found = detect_words(read_audio(file, LONGEST_RECORDING_SECONDS), self._settings)
            heard = [
                result.best or "" for utterance in found for result in match_chain(matcher, Sound(utterance.samples))
            ]
            self._log(f"Test {file.name}: {' '.join(heard)}")
            if len(heard) == len(listed):
                hits = sum(map(str.__eq__, heard, listed))
                self._counts.update(hits=hits, substitutions=len(listed) - hits)
            else:
                self._log(f"Warning: {miscount(file, len(heard), len(listed))} It is scored by alignment.")
                self._counts.update(aligned_counts(listed, heard))

    def _play(self, names: str) -> None:
        for file in self._recordings(names):
            devices.play(read_audio(file, LONGEST_RECORDING_SECONDS))

    def _set(self, assignment: str) -> None:
        name, _, value = (part.strip() for part in assignment.partition("="))
        if name.lower() == "path":
            self._folder = self._path.parent / value.strip('"').replace("\\", "/")
            return
        if name.lower() == "vectortype" and value.lower() in _VECTOR_TYPES:
            changes = {"features": _VECTOR_TYPES[value.lower()]}
        elif name.lower() in _SIZES:
            # A size means nothing to the default features, so it selects the classic ones.
            classic = self._settings.features not in ("robust", "neural")
            changes = {_SIZES[name.lower()]: value, "features": self._settings.features if classic else "mfcc"}
        else:
            raise LabError("Set takes Path, VectorType (FilterBank or MelCep), FilterBankSize or MelCepSize, then =.")
        self._settings, self._matcher = self._settings.changed(changes), None

    def _show_statistics(self, _: str) -> None:
        errors, words = word_errors(self._counts), words_said(self._counts)
        self._log(f"Word error rate: {100 * errors // max(1, words)}% ({errors} of {words})")
