"""The log, and the report for a bug. Neither holds a document's text or name, or anything that was said."""

import functools
from collections.abc import Mapping
from contextlib import suppress
from pathlib import Path
from typing import TYPE_CHECKING

from editor.support.locations import data_folder

if TYPE_CHECKING:
    import logging

LOG_BYTES, OLDER_LOGS = 256 * 1024, 2
_REPORTED_LINES = 80
_PACKAGES = ("voice-editor", "PyQt6", "PyQt6-Qt6", "numpy", "opensmile", "onnxruntime", "sounddevice")


def log_file() -> Path:
    return data_folder() / "editor.log"


@functools.lru_cache(maxsize=1)
def _log(file: Path) -> "logging.Logger":
    import logging.handlers

    class QuietHandler(logging.handlers.RotatingFileHandler):
        def emit(self, record: logging.LogRecord) -> None:
            super().emit(record)
            self.close()  # a file that another editor holds open cannot be rotated on Windows

        def handleError(self, record: logging.LogRecord) -> None:
            """A full disk is no reason to trouble the user again."""

    with suppress(OSError):
        file.parent.mkdir(parents=True, exist_ok=True)
    handler = QuietHandler(file, maxBytes=LOG_BYTES, backupCount=OLDER_LOGS, encoding="utf-8", delay=True)
    handler.setFormatter(logging.Formatter("%(asctime)s %(message)s"))
    log = logging.Logger("voice-editor")
    log.addHandler(handler)
    return log


def note(event: str) -> None:
    """Write a line to the log. `event` must hold no document's text or name, and nothing that was said."""
    _log(log_file()).info(event)


def note_error(error: BaseException) -> None:
    """Log an exception's type and traceback. Its message is left out, as that may quote a document."""
    import traceback

    frames = traceback.extract_tb(error.__traceback__)
    places = (f"\n    {Path(*Path(each.filename).parts[-2:])}:{each.lineno} {each.name}" for each in frames)
    note(type(error).__name__ + "".join(places))


def bug_report(facts: Mapping[str, object]) -> str:
    import platform
    from importlib import metadata

    lines = [f"System: {platform.platform()}", f"Python: {platform.python_version()}"]
    for package in _PACKAGES:
        with suppress(metadata.PackageNotFoundError):
            lines.append(f"{package}: {metadata.version(package)}")
    lines += [f"{name}: {value}" for name, value in facts.items()]
    with suppress(OSError):
        lines += ["", *log_file().read_text("utf-8", "replace").splitlines()[-_REPORTED_LINES:]]
    return "\n".join(lines) + "\n"
