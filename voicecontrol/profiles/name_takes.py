"""Stores how the user says their names and terms: one take of each."""

import uuid
from collections.abc import Iterable
from typing import NamedTuple

from voicecontrol.errors import ProfileError
from voicecontrol.messages import Message
from voicecontrol.profiles.profile import Profile, stored_audio
from voicecontrol.signal import Samples

MOST_NAME_TAKES = 500


class NameTake(NamedTuple):
    id: str
    written: str
    heard_as: str
    """What the speech model wrote for the take, or an empty string if there was no model."""


class NameTakes:
    def __init__(self, profile: Profile) -> None:
        self._profile = profile

    def all(self) -> dict[str, NameTake]:
        """Every take, keyed by the name as it is written."""
        with self._profile.transaction() as database:
            rows = database.execute("SELECT id, written, heard_as FROM names ORDER BY rowid")
            return {take.written: take for take in map(NameTake._make, rows)}

    def audio(self, written: str) -> Samples | None:
        with self._profile.transaction() as database:
            row = database.execute("SELECT audio FROM names WHERE written = ?", (written,)).fetchone()
        return self._profile.samples_in(row[0], f"the take of “{written}”") if row else None

    def add(self, written: str, heard_as: str, samples: Samples) -> None:
        """Store a take of a name, in place of any earlier one."""
        with self._profile.transaction(write=True) as database:
            row = uuid.uuid4().hex, written, heard_as, stored_audio(samples)
            database.execute("INSERT OR REPLACE INTO names VALUES (?, ?, ?, ?)", row)
            if database.execute("SELECT count(*) FROM names").fetchone()[0] > MOST_NAME_TAKES:
                raise ProfileError(Message("too_many_takes", most=MOST_NAME_TAKES))

    def rename(self, old: str, new: str) -> None:
        with self._profile.transaction(write=True) as database:
            database.execute("UPDATE OR REPLACE names SET written = ? WHERE written = ?", (new, old))

    def remove(self, names: Iterable[str]) -> None:
        with self._profile.transaction(write=True) as database:
            database.executemany("DELETE FROM names WHERE written = ?", [(each,) for each in names])
