"""A disk cache of the analysis of a profile's takes, so that the next start is quick.

Nothing depends on it: whatever goes wrong with it, it acts as if it were empty.
"""

import hashlib
import os
import shutil
import sqlite3
import zlib
from collections.abc import Iterable, Iterator, Mapping
from contextlib import closing, contextmanager, suppress
from pathlib import Path

import platformdirs

_SCHEMA = "CREATE TABLE IF NOT EXISTS entries (take TEXT PRIMARY KEY, checksum INTEGER, data BLOB)"


def cache_folder() -> Path:
    return platformdirs.user_cache_path("voice-editor", appauthor=False) / "takes"


def erase_all_caches() -> None:
    shutil.rmtree(cache_folder(), ignore_errors=True)


def _erase_orphans() -> None:
    """Erase the caches of profiles that were deleted or moved by hand, so that no voice data is left behind."""
    for note in cache_folder().glob("*/profile"):
        with suppress(OSError):
            if not os.path.exists(note.read_bytes()):
                shutil.rmtree(note.parent)


def _checksum(stamp: str, take: str, data: bytes) -> int:
    return zlib.crc32(data, zlib.crc32(f"{stamp} {take}".encode()))


class ProfileCache:
    """One profile's cache, which maps a take's id to bytes.

    An entry is returned only if its checksum is right, and only under the `stamp` that it was stored with.
    """

    def __init__(self, profile: Path) -> None:
        self._profile = os.fsencode(os.path.realpath(profile))
        self._folder = cache_folder() / hashlib.sha256(self._profile).hexdigest()[:32]
        self.path = self._folder / "takes.sqlite"

    def read(self, stamp: str) -> Iterator[tuple[str, bytes]]:
        _erase_orphans()
        with self._erasing_on_error(), self._transaction() as database:
            for take, checksum, data in database.execute("SELECT take, checksum, CAST(data AS BLOB) FROM entries"):
                if data and checksum == _checksum(stamp, take, data):
                    yield take, data

    def store(self, stamp: str, entries: Mapping[str, bytes]) -> None:
        rows = [(take, _checksum(stamp, take, data), data) for take, data in entries.items()]
        with self._erasing_on_error():
            self._create()
            with self._transaction() as database:
                database.executemany("INSERT OR REPLACE INTO entries VALUES (?, ?, ?)", rows)
        if not os.path.exists(self._profile):  # it was deleted meanwhile
            self.erase()

    def forget(self, takes: Iterable[str]) -> None:
        try:
            with self._transaction() as database:
                database.executemany("DELETE FROM entries WHERE take = ?", [(take,) for take in takes])
        except sqlite3.Error:
            self.erase()

    def erase(self) -> None:
        shutil.rmtree(self._folder, ignore_errors=True)

    def _create(self) -> None:
        if not self.path.exists():
            self._folder.mkdir(mode=0o700, parents=True, exist_ok=True)
            (note := self._folder / "profile").touch(mode=0o600)
            note.write_bytes(self._profile)
            self.path.touch(mode=0o600)

    @contextmanager
    def _erasing_on_error(self) -> Iterator[None]:
        try:
            yield
        except (sqlite3.Error, OSError, UnicodeError, MemoryError) as error:  # a damaged length can ask for gigabytes
            if getattr(error, "sqlite_errorcode", None) != sqlite3.SQLITE_BUSY:
                self.erase()

    @contextmanager
    def _transaction(self) -> Iterator[sqlite3.Connection]:
        with closing(sqlite3.connect(f"{self.path.as_uri()}?mode=rw", timeout=2, uri=True)) as database, database:
            database.execute("PRAGMA secure_delete = ON")
            database.execute("PRAGMA synchronous = OFF")  # the checksums find what a power cut spoils
            database.execute(_SCHEMA)
            yield database
