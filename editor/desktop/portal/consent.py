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
    """With it, the desktop lets the editor type again without asking."""
    keys_declined: str = ""
    """The global keys that the user would not have. Others are asked for afresh."""

    @classmethod
    def load(cls, path: Path) -> "Consent":
        """A damaged file costs only a question. So does version 1, which stored errors as refusals."""
        with suppress(OSError, ValueError, LookupError, TypeError):
            stored = json.loads(path.read_bytes())
            return cls(str(stored["restore_token"]), str(stored["keys_declined"]) if stored["version"] > 1 else "")
        return cls()

    def save(self, path: Path) -> None:
        with suppress(EditorError):
            write_file(path, json.dumps({"version": FORMAT_VERSION} | asdict(self)).encode(), make_folder=True)
