"""Starting the editor, listening, when the user logs in."""

import os
import sys
from contextlib import suppress
from pathlib import Path

from PyQt6.QtCore import QSettings

from editor.desktop.menu_entry import ENTRY, FORMER_ENTRY, exec_value
from editor.documents.storage.disk import write_file
from editor.errors import EditorError
from editor.support.locations import config_folder
from editor.translation.wording import tr

_NAME = "voice-editor"
_ARGUMENTS = ("-P", "-m", "editor", "--listen")  # -P: a folder named "editor" in the user's home is not ours


def starts_at_login() -> bool:
    return _run_key().contains(_NAME) if sys.platform == "win32" else os.path.isfile(_file())


def set_start_at_login(on: bool) -> None:
    import subprocess

    if sys.platform == "win32":
        command = subprocess.list2cmdline([Path(sys.executable).with_name("pythonw.exe"), *_ARGUMENTS])
        _run_key().setValue(_NAME, command) if on else _run_key().remove(_NAME)
    elif on:
        write_file(_file(), _launch_agent() if sys.platform == "darwin" else _desktop_entry(), make_folder=True)
    else:
        try:
            _file().unlink(missing_ok=True)
        except OSError as error:
            message = tr("{path} cannot be removed: {cause}")
            raise EditorError(message.format(path=_file(), cause=error.strerror)) from error


def migrate() -> None:
    """Rename a Linux autostart entry that has the former name: older portals take the application id from it."""
    with suppress(OSError):  # there is no entry under the former name
        _file().with_name(FORMER_ENTRY).replace(_file())


def _run_key() -> QSettings:
    return QSettings(r"HKEY_CURRENT_USER\Software\Microsoft\Windows\CurrentVersion\Run", QSettings.Format.NativeFormat)


def _file() -> Path:
    if sys.platform == "darwin":
        return Path.home() / "Library" / "LaunchAgents" / f"{_NAME}.plist"
    return config_folder().parent / "autostart" / ENTRY


def _launch_agent() -> bytes:
    import plistlib

    return plistlib.dumps({"Label": _NAME, "ProgramArguments": [sys.executable, *_ARGUMENTS], "RunAtLoad": True})


def _desktop_entry() -> bytes:
    command = exec_value([sys.executable, *_ARGUMENTS])
    return os.fsencode(f"[Desktop Entry]\nType=Application\nName=Voice Editor\nExec={command}\n")
