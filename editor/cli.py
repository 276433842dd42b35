"""The `voice-editor` command."""

import argparse
import atexit
import functools
import gc
import os
import sys
from collections.abc import Sequence
from pathlib import Path
from types import TracebackType
from typing import TYPE_CHECKING

from editor.errors import EditorError
from editor.support.diagnostics import note_error
from editor.translation.wording import tr
from voicecontrol import __version__, use_one_blas_thread

if TYPE_CHECKING:
    from PyQt6.QtWidgets import QApplication

    from editor.app import Application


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
    """Exit with the editor's status, if it ran, before the interpreter's teardown.

    Teardown kills background threads, and one that is inside C++ code then aborts the process.
    """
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
    """Set the application id, by which a Linux desktop finds the editor's icon, keys and notifications."""
    from PyQt6.QtGui import QGuiApplication

    from editor.desktop import login, menu_entry

    menu_entry.migrate()
    login.migrate()
    if os.environ.get("WAYLAND_DISPLAY") or os.environ.get("XDG_SESSION_TYPE") == "wayland":
        menu_entry.introduce_to_portal()
    QGuiApplication.setDesktopFileName(menu_entry.APPLICATION_ID)


class _Launch:
    """Starts the editor in two stages: the first window, and then the application that takes it over."""

    def __init__(self, qt: "QApplication", args: argparse.Namespace) -> None:
        from editor.startup import Startup

        self._qt, self._args, self._startup = qt, args, Startup(qt)

    @functools.cached_property
    def app(self) -> "Application":
        """The application, which is imported and built when it is first needed."""
        from editor.app import Application

        args = self._args
        app = Application(self._qt, args.profile, args.input, scripted=bool(args.mimic), startup=self._startup)
        app.finished.connect(lambda: self._qt.exit(0))
        if self._startup.window:
            app.take_over(listen=args.listen)
        gc.freeze()
        gc.enable()
        return app

    def run(self) -> int:
        from editor.startup import Handover
        from editor.support.ending import before_ending

        args = self._args
        sys.excepthook = self._report_uncaught
        before_ending(self._qt, lambda: self.app.preserve(), lambda: self.app.voice.close(wait_seconds=1))
        if args.mimic:
            self._follow_script(args.mimic)
        if args.draft:
            self.app.start_draft(listen=args.listen)
        elif args.dictate:
            self.app.start_dictating(listen=args.listen)
        elif args.mimic:
            self.app.start(args.files)
        else:
            Handover(self._startup.show_documents(args.files), self._attach)
        status = self._qt.exec()
        if args.mimic:
            self.app.shut_down()
        return status

    def _attach(self) -> "Application":
        """Build the application. If that fails, store the text for recovery and exit, as the window cannot save."""
        try:
            return self.app
        except Exception:
            self._startup.recovery.flush()
            self._qt.exit(1)
            raise

    def _follow_script(self, script: Path) -> None:
        from editor.voice.mimic import Mimic, hush_offscreen_notices, read_script

        hush_offscreen_notices()
        self._mimic = Mimic(self.app.voice, read_script(script))
        self._mimic.finished.connect(lambda: self._qt.exit(0))
        self._mimic.failed.connect(lambda cause: self._qt.exit(_fail(cause)))
        self.app.voice.reported.connect(lambda outcome: print(outcome, file=sys.stderr))

    def _report_uncaught(self, kind: type[BaseException], error: BaseException, trace: TracebackType | None) -> None:
        """Log and show an uncaught exception. Without this hook PyQt aborts, taking the open documents with it."""
        sys.__excepthook__(kind, error, trace)
        note_error(error)
        if app := vars(self).get("app"):
            app.warn(tr("Something went wrong: {cause}. Your text is still here.").format(cause=error))


def _run_editor(args: argparse.Namespace) -> int:
    gc.disable()  # until the application is built: collecting while importing only costs time
    from PyQt6.QtWidgets import QApplication

    if sys.platform == "linux":
        _introduce_to_desktop()
    return _Launch(QApplication(["voice-editor"]), args).run()
