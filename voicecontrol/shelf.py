"""The user's named profiles, and which of them is the default."""

import re
from contextlib import suppress
from pathlib import Path

import platformdirs

from voicecontrol.errors import ProfileError

SUFFIX = ".profile"


def _folder() -> Path:
    return platformdirs.user_data_path("voice-editor", appauthor=False) / "profiles"


def profile_path(name: str) -> Path:
    if not re.fullmatch(r'[^\x00-\x1f/\\:*?"<>|. ][^\x00-\x1f/\\:*?"<>|]{0,59}', name):
        raise ProfileError("A profile's name needs 1 to 60 characters, no dot first, and none of / \\ : * ? \" < > |")
    return _folder() / (name + SUFFIX)


def saved_profiles() -> list[Path]:
    return sorted(_folder().glob("*" + SUFFIX))


def default_profile_path() -> Path:
    with suppress(OSError, ValueError, ProfileError):
        if (chosen := profile_path((_folder() / "current.txt").read_text("utf-8").rstrip("\r\n"))).exists():
            return chosen
    return profile_path("Default")


def make_default(path: Path) -> None:
    (_folder() / "current.txt").write_text(path.stem, "utf-8")


def delete_profile(path: Path) -> None:
    for file in (path, path.with_name(path.name + "-journal")):
        file.unlink(missing_ok=True)
