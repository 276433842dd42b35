"""The command line's actions for commands and settings, and the helpers for output that all its actions share."""

import json
import queue
import sys
from argparse import Namespace
from collections import Counter
from collections.abc import Callable, Iterable, Iterator, Sequence
from pathlib import Path
from typing import TypeVar

from tqdm import tqdm

from voicecontrol.audio.devices import microphones
from voicecontrol.audio.files import FileSource, may_be_sound
from voicecontrol.cli.fetching import fetch, with_models_fetched
from voicecontrol.engines import shortage
from voicecontrol.errors import AudioError, DownloadError, MicrophoneError, ModelError, ProfileError
from voicecontrol.profiles.profile import Profile
from voicecontrol.recognizer import Recognizer
from voicecontrol.result import Result
from voicecontrol.segment.segmenter import Utterance
from voicecontrol.signal import Samples
from voicecontrol.status import State, Status
from voicecontrol.stream.listener import Listener, Mode

T = TypeVar("T")
_SPEAK_WITHIN_SECONDS = 15


def progress(items: Sequence[T], unit: str) -> Iterable[T]:
    return tqdm(items, unit=unit, delay=1, leave=False, disable=None)


def tell(message: str) -> None:
    """Print a message on standard error, without breaking a progress bar."""
    tqdm.write(message, file=sys.stderr)


def each_file(files: Sequence[str], work: Callable[[str], object]) -> list[AudioError]:
    """Call `work` on each file, going on past those that cannot be read, and return their errors."""
    failures = []
    for file in progress(files, "file"):
        try:
            work(file)
        except AudioError as error:
            failures.append(error if Path(file).name in str(error) else AudioError(f"{file}: {error}"))
    return failures


def fail_if_any(failures: Sequence[AudioError]) -> None:
    """Print all the errors but the last, and raise that one."""
    for failure in failures[:-1]:
        tell(f"voicecontrol: {failure}")
    if failures:
        raise failures[-1]


def counted(number: int, noun: str) -> str:
    return f"{number} {noun}{'' if number == 1 else 's'}"


def existing_profile(path: Path | None) -> Profile:
    profile = Profile(path)
    if not profile.path.exists():
        raise ProfileError(f"There is no profile at {profile.path}. Make one with: voicecontrol enroll")
    return profile


def _warn_of_too_few_takes(profile: Profile) -> None:
    if warning := shortage(profile.settings().engine, profile.commands()):
        tell(f"warning: {warning}")


def ready_recognizer(path: Path | None) -> Recognizer:
    """A recogniser for a profile that has commands, with its takes analysed and any speech model loaded."""
    recognizer = Recognizer(existing_profile(path))
    arbiter = recognizer.arbiter()
    if not arbiter.commands:
        raise ProfileError(f"{recognizer.profile.path} has no commands. Add some with: voicecontrol enroll")
    try:
        arbiter.prepare()
    except ModelError as error:
        if not arbiter.takes.commands:
            raise
        tell(f"warning: only takes are heard. {error}")
    _warn_of_too_few_takes(recognizer.profile)
    return recognizer


def enroll(args: Namespace) -> None:
    if (args.from_dir is None) == (args.command is None):
        args.usage_error("give either COMMAND or --from-dir")
    if args.text is not None and (args.from_dir or args.files):
        args.usage_error("--text goes with COMMAND alone")
    (_enroll_takes if args.text is None else _enroll_text)(args, Recognizer(args.profile))


def _enroll_text(args: Namespace, recognizer: Recognizer) -> None:
    enrolment = recognizer.enroll_text(args.command, args.text, args.language)
    for warning in enrolment.warnings:
        tell(f"warning: {warning}")
    if model := recognizer.missing_model(speech=True):
        try:
            fetch(model)
        except DownloadError as error:
            raise DownloadError(f"{error} The phrase is kept, but is not heard until the model is here.") from error
    print(f"Enrolled the phrase “{enrolment.phrase.words}”.")


def _takes_in(root: Path) -> tuple[list[tuple[str, Path]], list[str]]:
    """The recordings at `<command>/<take>`, and why any others under `root` are left out."""

    def recordings(paths: Iterable[Path]) -> list[Path]:
        shown = (path for path in paths if not any(part.startswith(".") for part in path.relative_to(root).parts))
        return sorted(filter(may_be_sound, shown))

    takes: list[tuple[str, Path]] = []
    skipped = [f"{path}: It is not in a folder named after its command." for path in recordings(root.iterdir())]
    for folder in sorted(path for path in root.iterdir() if path.is_dir() and not path.name.startswith(".")):
        found = recordings(folder.rglob("*"))
        takes += [(folder.name, path) for path in found if path.parent == folder]
        skipped += [f"{path}: It is not directly in its command's folder." for path in found if path.parent != folder]
        if not found:
            skipped.append(f"{folder}: The folder holds no recordings.")
    return takes, skipped


def _enroll_takes(args: Namespace, recognizer: Recognizer) -> None:
    failures: list[str] = []
    if args.from_dir:
        files, failures = _takes_in(args.from_dir)
        if not files:
            for failure in failures:
                tell(f"skipped: {failure}")
            raise AudioError(f"{args.from_dir} holds no recordings as <command>/<take>.wav")
        takes: Iterable[tuple[str, Path | Samples]] = progress(files, "take")
    else:
        takes = ((args.command, audio) for audio in args.files or recorded(recognizer, args.command, args.takes))
    kept: Counter[str] = Counter()
    for command, audio in takes:
        name = f"{audio}: " if isinstance(audio, Path) else ""
        try:
            warnings = recognizer.enroll(command, audio, strict=not name, compare=not args.from_dir).warnings
        except AudioError as error:
            failures.append(str(error) if str(audio) in str(error) else f"{name}{error}")
            continue
        kept[command] += 1
        for warning in warnings:
            tell(f"warning: {name}{warning}")
    for failure in failures if kept else failures[:-1]:
        tell(f"skipped: {failure}")
    if not kept:
        raise AudioError(f"Nothing was enrolled. {failures[-1]}")
    _warn_of_too_few_takes(recognizer.profile)
    print(f"Enrolled {counted(kept.total(), 'take')} of {counted(len(kept), 'command')}; skipped {len(failures)}.")
    if failures and not args.from_dir:
        raise AudioError(f"{counted(len(failures), 'take')} could not be enrolled.")


def recorded(recognizer: Recognizer, command: str, count: int) -> Iterator[Samples]:
    """Prompt for a command `count` times, and yield each take from the microphone."""
    events: queue.SimpleQueue[Status | Utterance] = queue.SimpleQueue()
    listener = Listener(recognizer, lambda _: None, on_status=events.put, on_phrase=events.put)
    listener.set_mode(Mode.PHRASES)
    prompted = heard = 0
    try:
        while heard < count:
            event = events.get(timeout=_SPEAK_WITHIN_SECONDS)
            if isinstance(event, Utterance):
                heard += 1
                if event.too_long:
                    raise AudioError("The phrase went on too long. Say it once, then pause.")
                yield event.samples
            elif event.state is State.FAULT:
                raise MicrophoneError(event.message)
            elif event.state is State.LISTENING and prompted == heard:
                prompted += 1
                tell(f"Say “{command}” now ({prompted} of {count})…")
    except queue.Empty:
        raise AudioError("Nothing was heard. Check that the microphone is not muted.") from None
    finally:
        listener.close()


def _show(result: Result, as_json: bool, label: str, **fields: object) -> None:
    if as_json:
        verdict = {"command": result.command, "best": result.best, "confidence": round(result.confidence, 4)}
        cost = round(result.cost, 4) if result.best else None
        line = json.dumps(fields | verdict | {"cost": cost, "reason": result.refusal})
    elif result.command:
        line = f"{label}  {result.command} ({result.confidence:.0%})"
    else:
        line = f"{label}  refused: {result.refusal}" + (f" (closest: {result.best})" if result.best else "")
        line += ", a near miss" * result.near_miss
    tqdm.write(line)


def recognize(args: Namespace) -> None:
    recognizer = ready_recognizer(args.profile)
    fail_if_any(each_file(args.files, lambda file: _show(recognizer.recognize(file), args.json, file, file=file)))


def listen(args: Namespace) -> None:
    last = Status(State.STARTING)
    has_listened = False

    def on_result(result: Result) -> None:
        times = {name: round(getattr(result, name), 3) for name in ("start", "end", "decided")}
        _show(result, args.json, f"{result.start:8.2f} s", **times)

    def on_status(status: Status) -> None:
        nonlocal last, has_listened
        if not args.input and status.state is State.LISTENING and last.state is not State.HEARING:
            has_listened = True
            tell(f"Listening to {status.message}. Ctrl+C stops.")
        elif status.state is State.FAULT and has_listened:
            tell(status.message)
        last = status

    source = FileSource(args.input) if args.input else None
    with Listener(ready_recognizer(args.profile), on_result, source=source, on_status=on_status) as listener:
        while not listener.wait(0.2):
            if last.state is State.FAULT and not has_listened:
                raise MicrophoneError(last.message)


def config(args: Namespace) -> None:
    profile = Profile(args.profile)
    if args.pairs or not profile.path.exists():
        profile.configure(with_models_fetched(profile.settings(), dict(args.pairs)))
        _warn_of_too_few_takes(profile)
    if not args.pairs:
        print(*(f"{key}={value}" for key, value in profile.settings().as_text().items()), sep="\n")


def list_commands(args: Namespace) -> None:
    profile = existing_profile(args.profile) if args.profile else Profile()
    counts, typed = profile.commands(), profile.phrases()
    for command in sorted({*counts, *(phrase.command for phrase in typed)}):
        takes, phrases = counts.get(command, 0), [phrase.words for phrase in typed if phrase.command == command]
        if args.json:
            print(json.dumps({"command": command, "takes": takes} | ({"phrases": phrases} if phrases else {})))
        else:
            print(command, counted(takes, "take"), *(f"“{words}”" for words in phrases), sep="\t")


def remove(args: Namespace) -> None:
    recognizer = Recognizer(existing_profile(args.profile))
    typed = [phrase.command for phrase in recognizer.profile.phrases() if phrase.command in args.commands]
    if unknown := [each for each in args.commands if each not in (*recognizer.profile.commands(), *typed)]:
        raise ProfileError(f"There is no command “{unknown[0]}”. Nothing was removed.")
    takes = counted(sum(map(recognizer.remove, args.commands)), "take")
    print(f"Removed {takes} and {counted(len(typed), 'typed phrase')}." if typed else f"Removed {takes}.")


def devices(_: Namespace) -> None:
    found = microphones()
    for device in found:
        print(device.name if device.label == device.name else f"{device.name}\t{device.label}")
    if not found:
        tell("No microphone was found.")


BY_NAME: dict[str, Callable[[Namespace], None]] = {
    "enroll": enroll,
    "recognize": recognize,
    "listen": listen,
    "config": config,
    "list": list_commands,
    "remove": remove,
    "devices": devices,
}
