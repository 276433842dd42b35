"""The editor's entry in a Linux desktop's menu, by the Desktop Entry Specification."""

import os
import re
import shutil
import sys
from collections.abc import Sequence
from contextlib import suppress
from pathlib import Path

from editor.documents.storage.disk import write_file
from editor.errors import EditorError
from editor.support.locations import bundled, config_folder, data_folder

NAME = "voice-editor"
APPLICATION_ID = "local.voice_editor.VoiceEditor"
"""The editor's id on a Linux desktop.

GNOME gives keys and notifications only to an id in reverse-DNS form. The domain "local" belongs to nobody.
"""
ENTRY, FORMER_ENTRY = f"{APPLICATION_ID}.desktop", f"{NAME}.desktop"
_FILE_TYPES = (
    "text/plain",
    "text/markdown",
    "text/html",
    "application/vnd.oasis.opendocument.text",
    "application/vnd.openxmlformats-officedocument.wordprocessingml.document",
)


def exec_value(command: Sequence[str]) -> str:
    """A command as an entry's Exec value: quoted for the launcher, and then escaped again as a value in the file."""
    quoted = " ".join('"' + re.sub(r'(["`$\\])', r"\\\1", word).replace("%", "%%") + '"' for word in command)
    return quoted.replace("\\", "\\\\").replace("\n", "\\n")


def _files() -> tuple[Path, Path]:
    if sys.platform != "linux":
        raise EditorError("a menu entry can be made only on Linux. Make a shortcut to voice-editor instead")
    shared = data_folder().parent
    return shared / "applications" / ENTRY, shared / "icons/hicolor/scalable/apps" / f"{NAME}.svg"


def add(*, listed: bool = True) -> Path:
    """Write the desktop entry and its icon, and return the entry's path.

    An entry that is not `listed` only names the editor to the desktop: no menu shows it, and it opens no files.
    """
    migrate()
    entry, icon = _files()
    fields = {
        "Type": "Application",
        "Name": "Voice Editor",
        "Comment": "Write and revise by voice",
        "Comment[es]": "Escribe y revisa con la voz",
        "Exec": exec_value([sys.executable, "-P", "-m", "editor"]) + " %F",
        "Icon": NAME,
        "Categories": "Utility;TextEditor;Accessibility;",
        "StartupWMClass": NAME,
    } | ({"MimeType": "".join(f"{each};" for each in _FILE_TYPES)} if listed else {"NoDisplay": "true"})
    try:
        for file in (entry, icon):
            file.parent.mkdir(parents=True, exist_ok=True)
        shutil.copyfile(bundled("assets") / "icons" / "icon.svg", icon)
        entry.write_text("[Desktop Entry]\n" + "".join(f"{key}={value}\n" for key, value in fields.items()), "utf-8")
    except OSError as error:
        raise EditorError(f"cannot write {error.filename}: {error.strerror}") from error
    _update_desktop_database(entry.parent)
    return entry


def remove() -> Path:
    entry, icon = _files()
    try:
        for file in (entry, entry.with_name(FORMER_ENTRY), icon):
            file.unlink(missing_ok=True)
    except OSError as error:
        raise EditorError(f"cannot remove {error.filename}: {error.strerror}") from error
    _update_desktop_database(entry.parent)
    return entry


def introduce_to_portal() -> None:
    """Make sure that there is an entry whose program exists, as the portal accepts an application id only then."""
    entry, _ = _files()
    with suppress(OSError, EditorError):  # the keys that are then not bound are reported
        if not entry.exists():
            add(listed=False)
        elif not _can_start(content := os.fsdecode(entry.read_bytes())):
            add(listed="NoDisplay=true" not in content)


def migrate() -> None:
    """Rename the entry that was made before the editor had its id. It stays the default for the same kinds of file."""
    entry, _ = _files()
    former, defaults = entry.with_name(FORMER_ENTRY), config_folder().parent / "mimeapps.list"
    with suppress(OSError, EditorError):  # there is no such entry, or no such list
        former.replace(entry)
        _update_desktop_database(entry.parent)
        mention = rb"(?<=[=;])" + re.escape(FORMER_ENTRY.encode())
        write_file(defaults, re.sub(mention, ENTRY.encode(), defaults.read_bytes()))


def _can_start(entry: str) -> bool:
    program = re.search(r'^Exec=(?:"(.*?)"|(\S+))', entry, re.MULTILINE)
    return bool(program and shutil.which(program[1] or program[2] or ""))


def _update_desktop_database(applications: Path) -> None:
    """Refresh the desktop's index of which program opens what."""
    if update := shutil.which("update-desktop-database"):
        import subprocess

        subprocess.run([update, "--quiet", applications], capture_output=True)
