"""The `voice-editor` command."""

import argparse
import atexit
import gc
import os
import sys
from collections.abc import Sequence
from pathlib import Path
from types import TracebackType

from editor.errors import EditorError
from editor.support.diagnostics import note_error
from editor.translation.wording import tr
from voicecontrol import __version__, use_one_blas_thread


def _parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(prog="voice-editor", description="A text editor that obeys your own voice.")
    parser.add_argument("files", nargs="*", type=Path, metavar="FILE", help="documents to open")
    parser.add_argument("--profile", type=Path, metavar="PATH", help="the voice profile to use")
    parser.add_argument("--listen", action="store_true", help="start with automatic voice detection on")
    elsewhere = parser.add_mutually_exclusive_group()
    elsewhere.add_argument("--draft", action="store_true", help="write a draft for the program that has the keyboard")
    elsewhere.add_argument("--dictate", action="store_true", help="start or stop dictating straight into that program")
    parser.add_argument("--input", type=Path, metavar="FILE", help="play a recording in place of the microphone")
    parser.add_argument("--mimic", type=Path, metavar="SCRIPT", help="take each line as a spoken phrase, then exit")
    parser.add_argument("--export", type=Path, metavar="OUT", help="write FILE as .pdf, .docx, .odt or .html, and exit")
    parser.add_argument("--list-commands", action="store_true", help="print each command's id and title, and exit")
    menu = parser.add_mutually_exclusive_group()
    menu.add_argument("--add-to-menu", action="store_true", help="put the editor in the desktop's menu, and exit")
    menu.add_argument("--remove-from-menu", action="store_true", help="take it out again, and exit")
    parser.add_argument("--version", action="version", version=__version__)
    return parser


def _fail(cause: str) -> int:
    print(f"voice-editor: {cause}", file=sys.stderr)
    return 1


def _end_before_teardown(statuses: list[int]) -> None:
    """Python's teardown kills background threads, and one that is inside C++ code then aborts the process."""
    if statuses:
        os._exit(statuses[0])


def _parse(arguments: Sequence[str] | None) -> argparse.Namespace:
    parser = _parser()
    args = parser.parse_args(arguments)
    if (args.draft or args.dictate) and (args.files or args.export):
        parser.error(f"--{'draft' if args.draft else 'dictate'} takes no FILE")
    if args.export and len(args.files) != 1:
        parser.error("--export needs exactly one FILE to read")
    return args


def main(arguments: Sequence[str] | None = None) -> int:
    args = _parse(arguments)
    if args.add_to_menu or args.remove_from_menu:
        return _change_menu(add=args.add_to_menu)
    use_one_blas_thread()
    statuses: list[int] = []
    atexit.register(_end_before_teardown, statuses)  # before Qt is imported, so that its own clean-up runs first
    try:
        import PyQt6.QtWidgets  # noqa: F401
    except ImportError as error:
        return _fail(f"Qt cannot load ({error}). The README lists the system libraries that it needs.")
    if args.list_commands:
        from editor.commands import built_in_commands

        print(*(f"{command.id}\t{command.name}" for command in built_in_commands().values()), sep="\n")
        return 0
    if args.export:
        return _export(args.files[0], args.export)
    if args.input and not args.input.is_file():
        return _fail(f"there is no recording at {args.input}")
    if sys.platform == "linux" and not any(map(os.environ.get, ("DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM"))):
        return _fail("there is no screen to show the window on: DISPLAY is not set")
    if args.dictate and not (args.mimic or args.input):
        from editor.desktop.dictation.remote import ask_running_editor

        if ask_running_editor():
            return 0

    try:
        statuses.append(_run_editor(args))
    except EditorError as error:
        statuses.append(_fail(str(error)))
    return statuses[0]


def _change_menu(*, add: bool) -> int:
    from editor.desktop import menu_entry

    try:
        print(f"Added {menu_entry.add()}" if add else f"Removed {menu_entry.remove()}")
    except EditorError as error:
        return _fail(str(error))
    return 0


def _export(source: Path, target: Path) -> int:
    from PyQt6.QtGui import QGuiApplication

    from editor.documents.export.formats import convert_file

    # Pages need fonts, but no screen. Only on Linux does Qt find the fonts without one.
    _qt = QGuiApplication(["voice-editor", *(["-platform", "offscreen"] if sys.platform == "linux" else [])])
    try:
        notice = convert_file(source, target)
    except EditorError as error:
        return _fail(str(error))
    if notice:
        print(f"voice-editor: {notice}", file=sys.stderr)
    return 0


def _introduce_to_desktop() -> None:
    """The desktop finds the editor's icon, keys and notifications by its application id."""
    from PyQt6.QtGui import QGuiApplication

    from editor.desktop import login, menu_entry

    menu_entry.migrate()
    login.migrate()
    if os.environ.get("WAYLAND_DISPLAY") or os.environ.get("XDG_SESSION_TYPE") == "wayland":
        menu_entry.introduce_to_portal()
    QGuiApplication.setDesktopFileName(menu_entry.APPLICATION_ID)


def _run_editor(args: argparse.Namespace) -> int:
    gc.disable()  # until the window is up: collecting while importing only costs time
    from PyQt6.QtWidgets import QApplication

    from editor.app import Application
    from editor.support.ending import before_ending

    if sys.platform == "linux":
        _introduce_to_desktop()
    qt = QApplication(["voice-editor"])
    app = Application(qt, args.profile, args.input, scripted=bool(args.mimic))
    app.finished.connect(lambda: qt.exit(0))
    if args.mimic:
        from editor.voice.mimic import Mimic, hush_offscreen_notices, read_script

        hush_offscreen_notices()
        mimic = Mimic(app.voice, read_script(args.mimic))
        mimic.finished.connect(lambda: qt.exit(0))
        mimic.failed.connect(lambda cause: qt.exit(_fail(cause)))
        app.voice.reported.connect(lambda outcome: print(outcome, file=sys.stderr))

    def survive(kind: type[BaseException], error: BaseException, trace: TracebackType | None) -> None:
        """PyQt would abort on an uncaught exception, taking the open documents with it."""
        sys.__excepthook__(kind, error, trace)
        note_error(error)
        if app.contexts:
            app.context.window.banner.say(
                tr("Something went wrong: {cause}. Your text is still here.").format(cause=error)
            )

    sys.excepthook = survive
    before_ending(qt, app.preserve, lambda: app.voice.close(wait_seconds=1))
    if args.draft:
        app.start_draft(listen=args.listen)
    elif args.dictate:
        app.start_dictating(listen=args.listen)
    else:
        app.start(args.files, listen=args.listen)
    gc.freeze()
    gc.enable()
    status = qt.exec()
    if args.mimic:
        app.shut_down()
    return status
