"""What the user has answered to the portal's questions, so that each is asked once."""

import json
from contextlib import suppress
from dataclasses import asdict, dataclass
from pathlib import Path

from editor.documents.storage.disk import write_file
from editor.errors import EditorError

FORMAT_VERSION = 2


@dataclass
class Consent:
    restore_token: str = ""
    """The portal's token with which the desktop lets the editor type again without asking."""
    keys_declined: str = ""
    """The global keys that the user declined, as their triggers. A different set of keys is asked for afresh."""

    @classmethod
    def load(cls, path: Path) -> "Consent":
        """Load the saved answers. If the file is damaged, the user is asked again.

        The declined keys of version 1 are ignored, as it stored errors as refusals.
        """
        with suppress(OSError, ValueError, LookupError, TypeError):
            stored = json.loads(path.read_bytes())
            return cls(str(stored["restore_token"]), str(stored["keys_declined"]) if stored["version"] > 1 else "")
        return cls()

    def save(self, path: Path) -> None:
        with suppress(EditorError):
            write_file(path, json.dumps({"version": FORMAT_VERSION} | asdict(self)).encode(), make_folder=True)
