"""The user's named profiles, and which of them is the default."""

import re
from contextlib import suppress
from pathlib import Path

import platformdirs

from voicecontrol.errors import ProfileError
from voicecontrol.messages import Message
from voicecontrol.profiles.cache import ProfileCache, erase_all_caches


class ProfileFolder:
    """The user's named profiles, and which of them is the default."""

    SUFFIX = ".profile"

    def __init__(self) -> None:
        self._folder = platformdirs.user_data_path("voice-editor", appauthor=False) / "profiles"
        self._choice = self._folder / "current.txt"

    def path_for(self, name: str) -> Path:
        """The path of the profile of this name, which need not exist. A name unfit for a file raises an error."""
        if not re.fullmatch(r'[^\x00-\x1f/\\:*?"<>|. ][^\x00-\x1f/\\:*?"<>|]{0,59}', name):
            raise ProfileError(Message("profile_name", characters='/ \\ : * ? " < > |'))
        return self._folder / (name + self.SUFFIX)

    def saved(self) -> list[Path]:
        return sorted(self._folder.glob("*" + self.SUFFIX))

    def default(self) -> Path:
        """The path of the profile that was made the default or, if there is none, of the one named Default."""
        with suppress(OSError, ValueError, ProfileError):
            if (chosen := self.path_for(self._choice.read_text("utf-8").rstrip("\r\n"))).exists():
                return chosen
        return self.path_for("Default")

    def make_default(self, path: Path) -> None:
        self._choice.write_text(path.stem, "utf-8")

    def delete(self, path: Path) -> None:
        """Delete a profile's file and its cache."""
        cache = ProfileCache(path)
        for file in (path, path.with_name(path.name + "-journal")):
            file.unlink(missing_ok=True)
        cache.erase()

    def erase_caches(self) -> None:
        """Erase the cached analysis of every profile's takes, also for profiles outside this folder."""
        erase_all_caches()
