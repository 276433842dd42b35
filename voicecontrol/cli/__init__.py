"""The `voicecontrol` command: parses its arguments, runs the action, and turns errors into an exit status."""

import argparse
import io
import logging
import os
import sys
from collections.abc import Callable, Sequence
from pathlib import Path

from voicecontrol import __version__
from voicecontrol.cli import lab_arguments
from voicecontrol.errors import VoiceControlError
from voicecontrol.extras import require
from voicecontrol.settings import FIELDS, OVERRIDE_PREFIX, allowed_values
from voicecontrol.threads import use_one_blas_thread


def _settings_help() -> str:
    lines = [f"  {key:17}{entry.metadata['meaning']}\n{'':19}({allowed_values(key)})" for key, entry in FIELDS.items()]
    return "\n".join(
        ["settings:", *lines, f"  {OVERRIDE_PREFIX}COMMAND  one command's own sensitivity; empty to remove it"]
    )


def build_parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(
        prog="voicecontrol", description="Recognise spoken commands and dictation, offline."
    )
    parser.add_argument("--version", action="version", version=__version__)
    actions = parser.add_subparsers(dest="action", required=True, metavar="ACTION")

    def action(
        name: str, summary: str, epilog: str = "", *, profile: bool = True, json: bool = False
    ) -> argparse.ArgumentParser:
        sub = actions.add_parser(
            name, help=summary, description=summary, epilog=epilog, formatter_class=argparse.RawDescriptionHelpFormatter
        )
        if profile:
            sub.add_argument("--profile", type=Path, metavar="PATH", help="the profile file (default: the editor's)")
        if json:
            sub.add_argument("--json", action="store_true", help="print one JSON object a line")
        sub.set_defaults(usage_error=sub.error)
        return sub

    enroll = action(
        "enroll",
        "add takes of a command, or a typed phrase",
        "example: voicecontrol enroll 'lights on' one.wav two.wav",
    )
    enroll.add_argument("command", nargs="?", metavar="COMMAND", help="any name")
    enroll.add_argument(
        "files", nargs="*", type=Path, metavar="FILE", help="one take each; with none, record from the microphone"
    )
    enroll.add_argument("--text", metavar="PHRASE", help="teach a phrase by typing it; nothing is recorded")
    enroll.add_argument("--language", default="en", metavar="CODE", help="of the typed phrase (default: en)")
    enroll.add_argument("--from-dir", type=Path, metavar="DIR", help="enrol every DIR/<command>/<take>")
    enroll.add_argument(
        "--takes",
        type=int,
        choices=range(1, 11),
        default=1,
        metavar="N",
        help="takes to record from the microphone (default: 1)",
    )

    recognize = action("recognize", "name the command in each file", json=True)
    recognize.add_argument("files", nargs="+", metavar="FILE", help="one utterance each, of at most 60 seconds")

    listen = action("listen", "report commands as they are spoken, until Ctrl+C", json=True)
    listen.add_argument("--input", type=Path, metavar="FILE", help="a recording in place of the microphone")

    transcribe = action("transcribe", "turn recordings into text, a phrase a line", json=True)
    transcribe.add_argument("files", nargs="+", metavar="FILE")
    transcribe.add_argument(
        "--as",
        dest="form",
        choices=("words", "spelling", "number"),
        default="words",
        help="write only the letters that are named, or only digits",
    )
    transcribe.add_argument(
        "--live", action="store_true", help="hear each file in real time, and print provisional text"
    )
    lab_arguments.add_dictation(transcribe)

    learn = action("learn", "adapt the large speech model to your voice, from recordings and their words")
    learn.add_argument(
        "folder", nargs="?", type=Path, metavar="FOLDER", help="holds transcripts.tsv (default: the lessons so far)"
    )
    learn.add_argument("--language", default="", metavar="CODE", help="of the recordings (default: guessed)")
    learn.add_argument("--forget", action="store_true", help="drop what was learned, and keep the lessons")

    config = action("config", "show or change the settings", _settings_help())
    config.add_argument("pairs", nargs="*", type=lab_arguments.setting_pair, metavar="KEY=VALUE")

    action("list", "show each command, its number of takes and its typed phrases", json=True)
    action("remove", "delete commands, with their takes and typed phrases").add_argument(
        "commands", nargs="+", metavar="COMMAND"
    )
    action("devices", "show the microphones")

    lab_arguments.add_evaluate(action("evaluate", "measure settings on a profile or a corpus", lab_arguments.CORPORA))
    run = action("run", "run a Vdial script", profile=False)
    run.add_argument("script", type=Path, metavar="SCRIPT")
    lab_arguments.add_set(run, "a setting to start with")
    inspect = action("inspect", "draw why each word of a recording is obeyed or refused")
    inspect.add_argument("file", type=Path, metavar="FILE")
    inspect.add_argument("--against", metavar="COMMAND", help="draw the path to this command, not to the closest")
    inspect.add_argument("--out", type=Path, metavar="PATH", help=".html or .png (default: <FILE's name>.inspect.html)")
    lab_arguments.add_continuous(action("continuous", "train and run a recogniser of phone HMMs", profile=False))
    return parser


def _handler(action: str) -> Callable[[argparse.Namespace], None]:
    """The function that runs an action. It is imported only here, after `main` has limited BLAS to one thread."""
    from voicecontrol.cli import actions, learning, transcribing

    if action == "transcribe":
        return transcribing.transcribe
    if action == "learn":
        return learning.learn
    if action in actions.BY_NAME:
        return actions.BY_NAME[action]
    require("lab", f"voicecontrol {action}")
    from voicecontrol.cli import continuous, lab_actions

    return {
        "evaluate": lab_actions.evaluate,
        "run": lab_actions.run,
        "inspect": lab_actions.inspect,
        "continuous": continuous.continuous,
    }[action]


class _Warnings(logging.Handler):
    def emit(self, record: logging.LogRecord) -> None:
        from voicecontrol.cli.actions import tell

        tell(f"warning: {record.getMessage()}")


_WARNINGS = _Warnings(logging.WARNING)


def main(arguments: Sequence[str] | None = None) -> int:
    args = build_parser().parse_args(arguments)
    use_one_blas_thread()
    logging.getLogger("voicecontrol").addHandler(_WARNINGS)
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(errors="backslashreplace", line_buffering=True)
    try:
        _handler(args.action)(args)
    except BrokenPipeError:  # the reader, such as `head`, has all that it wants
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
    except (VoiceControlError, OSError) as error:
        print("voicecontrol:", *str(error).splitlines(), file=sys.stderr)
        return 1
    except KeyboardInterrupt:
        return 0 if args.action == "listen" else 130
    return 0
