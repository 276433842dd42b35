"""The editor's entry in a Linux desktop's menu, by the Desktop Entry Specification."""

import re
import shutil
import sys
from collections.abc import Sequence
from pathlib import Path

from editor.errors import EditorError
from editor.support.locations import bundled, data_folder

NAME = "voice-editor"
_FILE_TYPES = (
    "text/plain",
    "text/markdown",
    "text/html",
    "application/vnd.oasis.opendocument.text",
    "application/vnd.openxmlformats-officedocument.wordprocessingml.document",
)


def exec_value(command: Sequence[str]) -> str:
    """Arguments are quoted for the launcher, and then escaped again as a value in the file."""
    quoted = " ".join('"' + re.sub(r'(["`$\\])', r"\\\1", word).replace("%", "%%") + '"' for word in command)
    return quoted.replace("\\", "\\\\").replace("\n", "\\n")


def _files() -> tuple[Path, Path]:
    if sys.platform != "linux":
        raise EditorError("a menu entry can be made only on Linux. Make a shortcut to voice-editor instead")
    shared = data_folder().parent
    return shared / "applications" / f"{NAME}.desktop", shared / "icons/hicolor/scalable/apps" / f"{NAME}.svg"


def add() -> Path:
    entry, icon = _files()
    fields = {
        "Type": "Application",
        "Name": "Voice Editor",
        "Comment": "Write and revise by voice",
        "Comment[es]": "Escribe y revisa con la voz",
        "Exec": exec_value([sys.executable, "-P", "-m", "editor"]) + " %F",
        "Icon": NAME,
        "Categories": "Utility;TextEditor;Accessibility;",
        "MimeType": "".join(f"{each};" for each in _FILE_TYPES),
        "StartupWMClass": NAME,
    }
    try:
        for file in (entry, icon):
            file.parent.mkdir(parents=True, exist_ok=True)
        shutil.copyfile(bundled("assets") / "icons" / "icon.svg", icon)
        entry.write_text("[Desktop Entry]\n" + "".join(f"{key}={value}\n" for key, value in fields.items()), "utf-8")
    except OSError as error:
        raise EditorError(f"cannot write {error.filename}: {error.strerror}") from error
    _tell_the_desktop(entry.parent)
    return entry


def remove() -> Path:
    entry, icon = _files()
    try:
        for file in (entry, icon):
            file.unlink(missing_ok=True)
    except OSError as error:
        raise EditorError(f"cannot remove {error.filename}: {error.strerror}") from error
    _tell_the_desktop(entry.parent)
    return entry


def _tell_the_desktop(applications: Path) -> None:
    """Refresh the desktop's index of which program opens what."""
    if update := shutil.which("update-desktop-database"):
        import subprocess

        subprocess.run([update, "--quiet", applications], capture_output=True)
