"""The `voicecontrol transcribe` action, which prints the text of recordings."""

import json
import tempfile
import time
from argparse import Namespace
from collections.abc import Iterable
from pathlib import Path

import platformdirs
from tqdm import tqdm

from voicecontrol.audio.files import FileSource
from voicecontrol.cli.actions import each_file, existing_profile, fail_if_any, tell
from voicecontrol.cli.fetching import model_for_dictation
from voicecontrol.decoding import decode_text
from voicecontrol.dictation.pipeline import RecordingWriter
from voicecontrol.dictation.place import WritingOptions
from voicecontrol.dictation.vocabulary import Terms, parse_word_list
from voicecontrol.errors import ModelError
from voicecontrol.profiles.profile import Profile
from voicecontrol.profiles.voice_lessons import VoiceLessons
from voicecontrol.recognizer import Recognizer
from voicecontrol.result import Result
from voicecontrol.speech.catalog import repository_of
from voicecontrol.status import State, Status
from voicecontrol.stream.listener import Listener
from voicecontrol.stream.transcriber import Transcriber
from voicecontrol.vocabulary import Dictation, Vocabulary


def transcribe(args: Namespace) -> None:
    if args.live and args.form != "words":
        args.usage_error("--live writes words, and takes no --as")
    profile = existing_profile(args.profile) if args.profile else Profile()
    settings = profile.settings()
    model = model_for_dictation(settings, args.model)
    transcriber = Transcriber(model, profile=profile)
    terms = _users_terms()
    options = WritingOptions.of(settings, terms)

    def write(file: str) -> None:
        printer = _Printer(args, options, file)
        if args.live:
            _play(file, model, profile, args.language, terms.hints, printer)
        else:
            printer.show_all(transcriber.results(file, args.language, args.form, hints=terms.hints))

    fail_if_any(each_file(args.files, write))


def _users_terms() -> Terms:
    """The vocabulary that the editor keeps."""
    path = platformdirs.user_data_path("voice-editor", appauthor=False) / "words.txt"
    try:
        return Terms(parse_word_list(decode_text(path.read_bytes())) if path.exists() else ())
    except (OSError, ValueError) as error:
        tell(f"warning: the vocabulary in {path} is not used: {error}")
        return Terms()


class _Printer:
    """Prints one file's phrases as written text or JSON, and warns of speech in which no words were made out."""

    def __init__(self, args: Namespace, options: WritingOptions, file: str) -> None:
        self._args, self._file = args, file
        self._began = time.monotonic()
        self._writer = RecordingWriter(args.language, options)

    def follow(self, status: Status) -> None:
        if status.state is State.STARTING:
            self._began = time.monotonic()

    def show_all(self, results: Iterable[Result]) -> None:
        if self._args.form == "words":
            for result, edit in self._writer.write_all(results):
                self._print(result, edit.text)
        else:
            for result in results:
                self._print(result, result.text)

    def show(self, result: Result, *, final: bool = True) -> None:
        self._print(result, self._writer.write(result, final=final).text, final=final)

    def _print(self, result: Result, text: str, *, final: bool = True) -> None:
        if result.problem:
            raise ModelError(result.problem)
        if text:
            line = {"file": self._file, "start": round(result.start, 2), "end": round(result.end, 2), "text": text}
            if self._args.live:
                line |= {"final": final, "at": round(time.monotonic() - self._began, 3)}
            tqdm.write(json.dumps(line) if self._args.json else text if final else f"… {text}")
        if final and (seconds := sum(end - start for start, end in result.unheard)):
            place = f"{seconds:.1f} s of the phrase at {result.start:.1f} s"
            tell(f"warning: {self._file}: no words were made out in {place}.")


def _play(file: str, model: str, profile: Profile, language: str, hints: tuple[str, ...], printer: _Printer) -> None:
    """Transcribe a file in real time through the editor's listener, with a temporary profile that has no commands."""
    vocabulary = Vocabulary(dictation=Dictation(language), hints=hints)
    with tempfile.TemporaryDirectory() as scratch:
        recognizer = Recognizer(Path(scratch, "live.profile"))
        recognizer.profile.configure({"dictation_model": model})
        if learned := (lessons := VoiceLessons(profile)).learned():
            key = repository_of(model)
            VoiceLessons(recognizer.profile).adopt(key, lessons.adaptation(key), learned)
        recognizer.prepare(vocabulary)
        listener = Listener(
            recognizer,
            printer.show,
            source=FileSource(file, real_time=True),
            on_status=printer.follow,
            on_provisional=lambda result: printer.show(result, final=False),
        )
        listener.expect(vocabulary)
        with listener:
            listener.wait()
