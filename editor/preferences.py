"""The editor's own settings, as versioned JSON. What concerns recognition is in the voice profile."""

import contextlib
import dataclasses
import json
import re
import sys
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from editor.documents.storage.disk import write_file
from editor.translation.wording import tr

FORMAT_VERSION = 2
MOST_RECENT_FILES = 12
ZOOM_RANGE = range(50, 401)
_USUAL_DICTATE_KEY = "Ctrl+Alt+Space"
# The usual one is AltGr+Space on Windows, and macOS keeps it for Finder.
_DICTATE_KEYS = {"win32": "Meta+Shift+H", "darwin": "Meta+Shift+Space"}


def _is_cursor(ends: object) -> bool:
    return isinstance(ends, list) and len(ends) == 2 and all(type(at) is int and at >= 0 for at in ends)


@dataclass
class Preferences:
    theme: str = "system"
    zoom_percent: int = 100
    word_wrap: bool = True
    line_numbers: bool = True
    """Whether line numbers are shown beside code."""
    prose_line_numbers: bool = False
    markdown_preview: bool = True
    outline: bool = False
    underline_misspellings: bool = False
    underline_doubts: bool = True
    learn_completions: bool = True
    store_completions: bool = False
    """Whether what completions learn goes to a file. Otherwise it lasts until the editor quits."""
    erasing_completions_offered: bool = False
    keep_corrections: bool = False
    """Whether corrected phrases become lessons, with their sound."""
    keep_confirmed: bool = True
    """Whether a near miss that the user confirms becomes a take."""
    keeping_confirmed_told: bool = False
    smart_quotes: bool = False
    language: str = ""
    """The language of new documents."""
    interface_language: str = ""
    """The language of menus and messages. Empty for the system's."""
    geometry: str = ""
    recent_files: list[str] = field(default_factory=list)
    open_files: list[str] = field(default_factory=list)
    front_document: str = ""
    cursors: dict[str, list[int]] = field(default_factory=dict)
    """The anchor and position in each open document, by its path or its name, in the order of the tabs."""
    setup_offered: bool = False
    profiles_seen: list[str] = field(default_factory=list)
    large_model_offered: bool = False
    listening: bool = False
    sleep_after_minutes: int = 0
    only_when_active: bool = False
    sounds: bool = False
    reading_voices: dict[str, str] = field(default_factory=dict)
    """The name of the voice that reads aloud, by the code of its language."""
    reading_speed: int = 5
    stay_in_tray: bool = False
    use_accessibility: str = ""
    """Whether other programs may be read: "yes" or "no", once the user has said."""
    dictate_key: str = field(default_factory=lambda: _DICTATE_KEYS.get(sys.platform, _USUAL_DICTATE_KEY))
    """The global shortcut that dictates into any program. Empty for none."""
    draft_key: str = "Meta+Shift+D"
    """The global shortcut that opens a draft from any program. Empty for none."""

    def __post_init__(self) -> None:
        if self.zoom_percent not in ZOOM_RANGE:
            self.zoom_percent = 100
        self.theme = self.theme.strip().lower()
        self.cursors = {name: ends for name, ends in self.cursors.items() if _is_cursor(ends)}

    def meet_profile(self, path: Path) -> bool:
        """Record that a voice profile is in use, and return whether this is its first use."""
        # Version 1.0 noted only that set-up had been offered, which was for the profile that is met first.
        new = str(path) not in self.profiles_seen if self.profiles_seen else not self.setup_offered
        self.setup_offered, self.profiles_seen = True, list(dict.fromkeys([*self.profiles_seen, str(path)]))
        return new

    def remember(self, file: Path) -> None:
        """Put a file at the top of the recent files."""
        self.recent_files = list(dict.fromkeys([str(file), *self.recent_files]))[:MOST_RECENT_FILES]


def _stored(path: Path) -> dict[str, Any]:
    try:
        values = json.loads(path.read_bytes())
    except (OSError, ValueError, RecursionError):
        return {}
    return _migrated(values) if isinstance(values, dict) else {}


def _migrated(values: dict[str, Any]) -> dict[str, Any]:
    """Upgrade stored values from version 1, whose default `dictate_key` gives way to this system's default."""
    if values.get("version") == 1:
        values["version"] = FORMAT_VERSION
        if values.get("dictate_key") == _USUAL_DICTATE_KEY:
            del values["dictate_key"]
    return values


def load_preferences(path: Path) -> tuple[Preferences, str]:
    """The preferences, and a notice if the file was damaged. A value of the wrong type takes its default."""
    stored, defaults, notice = _stored(path), dataclasses.asdict(Preferences()), ""
    if not stored and path.is_file():
        with contextlib.suppress(OSError):
            notice = tr("The preferences were damaged. They are kept as {path}.").format(
                path=path.replace(path.with_suffix(".damaged"))
            )

    for key, default in defaults.items():  # a person or another program may write 120 as 120.0 or "120"
        if type(default) is int and (whole := re.fullmatch(r"(\d{1,9})(\.0*)?", str(stored.get(key)).strip())):
            stored[key] = int(whole[1])

    def fits(value: object, default: object) -> bool:
        return type(value) is type(default) and not (
            isinstance(value, list) and any(type(item) is not str for item in value)
        )

    return Preferences(**{key: stored[key] for key in defaults if fits(stored.get(key), defaults[key])}), notice


def save_preferences(preferences: Preferences, path: Path, *only: str) -> None:
    """Write all the preferences, or `only` those named. Keys that a newer version wrote are kept."""
    ours = {key: value for key, value in dataclasses.asdict(preferences).items() if key in only or not only}
    values = {"version": FORMAT_VERSION} | _stored(path) | ours
    write_file(path, json.dumps(values, indent=2).encode(), make_folder=True)
