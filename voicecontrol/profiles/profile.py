"""A user's takes, typed phrases, lessons and settings, in one SQLite file. docs/formats.md describes it."""

import os
import sqlite3
import uuid
from collections.abc import Iterable, Iterator, Mapping
from contextlib import closing, contextmanager
from dataclasses import astuple, dataclass
from pathlib import Path

import numpy as np

from voicecontrol.errors import ProfileError, SettingError
from voicecontrol.messages import Message
from voicecontrol.profiles.cache import ProfileCache
from voicecontrol.profiles.folder import ProfileFolder
from voicecontrol.settings import Settings
from voicecontrol.signal import RATE, Samples
from voicecontrol.vocabulary import SLOT, Phrase, match_key

FORMAT_VERSION = 4
MOST_TAKES = MOST_PHRASES = 5000
LONGEST_NAME = 200
_APPLICATION_ID = 0x566F4374  # "VoCt"
_FULL_SCALE = 32767
_SCHEMA = (
    "CREATE TABLE takes (id TEXT PRIMARY KEY, command TEXT, learned INTEGER NOT NULL, audio BLOB NOT NULL)",
    "CREATE INDEX takes_by_command ON takes (command, learned, id)",
    "CREATE TABLE settings (key TEXT PRIMARY KEY, value TEXT NOT NULL)",
    "CREATE TABLE extras (key TEXT PRIMARY KEY, value TEXT NOT NULL)",
    f"PRAGMA application_id = {_APPLICATION_ID}",
    "PRAGMA user_version = 1",
)
_TABLES_SINCE_VERSION = {
    2: ["phrases (command TEXT NOT NULL, words TEXT NOT NULL, language TEXT NOT NULL)"],
    3: [
        "lessons (id TEXT PRIMARY KEY, text TEXT NOT NULL, language TEXT NOT NULL, corrected INTEGER NOT NULL, "
        "audio BLOB NOT NULL)",
        "adaptations (id TEXT PRIMARY KEY, model TEXT NOT NULL, mistakes_before INTEGER NOT NULL, "
        "mistakes_after INTEGER NOT NULL, words INTEGER NOT NULL, weights BLOB NOT NULL)",
    ],
    4: ["names (id TEXT NOT NULL, written TEXT PRIMARY KEY, heard_as TEXT NOT NULL, audio BLOB NOT NULL)"],
}
_DELETE_PHRASE = "DELETE FROM phrases WHERE command = ? AND words = ? AND language = ?"


@dataclass(frozen=True)
class Take:
    """One recording of a command."""

    id: str
    command: str | None
    """The command that was said, or None for a sound that must never act."""
    learned: bool
    """Whether the take was kept from a correction, and not recorded on purpose."""
    seconds: float


def _migrate(database: sqlite3.Connection, *, for_good: bool) -> None:
    """Add the tables that an older file lacks. They are temporary unless `for_good`, so reading changes no file."""
    found = database.execute("PRAGMA user_version").fetchone()[0]
    for version in range(max(found, 1) + 1, FORMAT_VERSION + 1):
        for table in _TABLES_SINCE_VERSION[version]:
            database.execute(f"CREATE {'' if for_good else 'TEMPORARY'} TABLE {table}")
        if for_good:
            database.execute(f"PRAGMA user_version = {version}")


def _migrated_settings(stored: dict[str, str]) -> dict[str, str]:
    """Convert the settings that releases up to 1.2 stored. Xenova's models were copies of OpenAI's."""
    stored.pop("encoder_folder", None)
    if (model := stored.get("dictation_model", "")).startswith("Xenova/whisper-"):
        stored["dictation_model"] = model.replace("Xenova", "openai")
    return stored


def stored_audio(samples: Samples) -> bytes:
    """The samples as 16-bit little-endian PCM, scaled down if they would clip."""
    return np.rint(samples / max(1, np.abs(samples).max()) * _FULL_SCALE).astype("<i2").tobytes()


def _select_takes(database: sqlite3.Connection, condition: str, *values: str) -> list[Take]:
    query = f"SELECT id, command, learned, length(audio) FROM takes WHERE {condition} ORDER BY rowid"
    rows = database.execute(query, values)
    return [Take(take_id, name, bool(learned), size / 2 / RATE) for take_id, name, learned, size in rows]


def _check_name(command: str) -> None:
    if not (command.strip() and len(command) <= LONGEST_NAME):
        raise ProfileError(Message("command_name", most=LONGEST_NAME))


def check_phrase(phrase: Phrase) -> None:
    _check_name(phrase.command)
    if len(phrase.words) > LONGEST_NAME or not match_key(SLOT.split(phrase.words)[0]):
        raise ProfileError(Message("phrase_malformed", most=LONGEST_NAME))


class Profile:
    """One user's takes, typed phrases and settings, in an SQLite file. With no `path`, it is the default profile.

    Every call is one transaction on a connection of its own, so threads and programs can share the file. The file is
    made by the first change. Until then it reads as empty.
    """

    def __init__(self, path: str | os.PathLike[str] | None = None) -> None:
        self.path = Path(path or ProfileFolder().default()).expanduser().absolute()
        self.cache = ProfileCache(self.path)
        self._listed: list[Take] = []
        with self.transaction() as database:
            verdict = database.execute("PRAGMA quick_check(1)").fetchone()[0]
        if verdict != "ok":
            raise self.damaged(verdict.splitlines()[-1])

    def damaged(self, cause: object) -> ProfileError:
        return ProfileError(Message("profile_damaged", path=self.path, cause=cause))

    @contextmanager
    def transaction(self, *, write: bool = False) -> Iterator[sqlite3.Connection]:
        try:
            if write and not self.path.exists():
                self.path.parent.mkdir(parents=True, exist_ok=True)
                self.path.touch(mode=0o600)
            on_disk = write or (self.path.exists() and self.path.stat().st_size)
            with closing(
                sqlite3.connect(self.path if on_disk else ":memory:", timeout=10, isolation_level=None)
            ) as database:
                database.execute("PRAGMA secure_delete = ON")  # a deleted take is a voice that must be gone
                database.execute("BEGIN IMMEDIATE" if write else "BEGIN")
                self._check_format(database)
                _migrate(database, for_good=write)
                yield database
                database.execute("COMMIT")
        except (sqlite3.OperationalError, OSError) as error:
            code = "profile_unwritable" if write else "profile_unreadable"
            raise ProfileError(Message(code, path=self.path, cause=error)) from error
        except sqlite3.DatabaseError as error:
            raise self.damaged(error) from error
        except UnicodeError as error:
            raise ProfileError(Message("invalid_text", cause=error)) from error

    def _check_format(self, database: sqlite3.Connection) -> None:
        application, version, tables = (
            database.execute(query).fetchone()[0]
            for query in ("PRAGMA application_id", "PRAGMA user_version", "SELECT count(*) FROM sqlite_master")
        )
        if not (application or version or tables):
            for statement in _SCHEMA:
                database.execute(statement)
        elif application != _APPLICATION_ID:
            raise self.damaged("it is another program's database")
        elif version > FORMAT_VERSION:
            raise ProfileError(Message("profile_newer", path=self.path, found=version, known=FORMAT_VERSION))

    def to_bytes(self) -> bytes:
        """A consistent copy of the whole file, for export."""
        with self.transaction() as database:
            return database.serialize()

    def takes(self, command: str | None = None) -> list[Take]:
        """Every take, or one command's, oldest first."""
        with self.transaction() as database:
            if command is not None:
                return _select_takes(database, "command = ?", command)
            # This is asked at every utterance. Takes never change, so unless some have gone only the new are read.
            takes = self._listed
            if takes and database.execute("SELECT 1 FROM takes WHERE id = ?", (takes[-1].id,)).fetchone():
                takes = takes + _select_takes(database, "rowid > (SELECT rowid FROM takes WHERE id = ?)", takes[-1].id)
            else:
                takes = []
            if len(takes) != database.execute("SELECT count(*) FROM takes").fetchone()[0]:
                takes = _select_takes(database, "1")
        self._listed = takes
        return list(takes)

    def commands(self) -> dict[str, int]:
        """The number of takes of each command that has any, in the order of their names."""
        query = "SELECT command, count(*) FROM takes WHERE command IS NOT NULL GROUP BY command ORDER BY command"
        with self.transaction() as database:
            return dict(database.execute(query).fetchall())

    def audio(self, take: Take) -> Samples | None:
        """A take's sound, or None if the take has been removed since."""
        with self.transaction() as database:
            row = database.execute("SELECT audio FROM takes WHERE id = ?", (take.id,)).fetchone()
        return self.samples_in(row[0], f"a take of “{take.command}”") if row else None

    def samples_in(self, stored: object, owner: str) -> Samples:
        """Decode what `stored_audio` made. `owner` names the recording in the error if it is damaged."""
        if not (isinstance(stored, bytes) and stored and len(stored) % 2 == 0):
            raise self.damaged(f"{owner} holds no audio")
        return np.frombuffer(stored, "<i2") / np.float32(_FULL_SCALE)

    def add_take(self, command: str | None, samples: Samples, *, learned: bool = False) -> Take:
        if command is not None:
            _check_name(command)
        take = Take(uuid.uuid4().hex, command, learned, len(samples) / RATE)
        with self.transaction(write=True) as database:
            if database.execute("SELECT count(*) FROM takes").fetchone()[0] >= MOST_TAKES:
                raise ProfileError(Message("too_many_takes", most=MOST_TAKES))
            database.execute(
                "INSERT INTO takes VALUES (?, ?, ?, ?)", (take.id, command, learned, stored_audio(samples))
            )
        return take

    def remove_takes(self, takes: Iterable[Take]) -> None:
        ids = [take.id for take in takes]
        with self.transaction(write=True) as database:
            database.executemany("DELETE FROM takes WHERE id = ?", [(each,) for each in ids])
        if ids:
            self.cache.forget(ids)

    def phrases(self, command: str | None = None) -> list[Phrase]:
        """Every typed phrase, or one command's, oldest first."""
        query = "SELECT command, words, language FROM phrases WHERE :c IS NULL OR command = :c ORDER BY rowid"
        with self.transaction() as database:
            return [Phrase(*row) for row in database.execute(query, {"c": command})]

    def add_phrase(self, phrase: Phrase) -> None:
        check_phrase(phrase)
        with self.transaction(write=True) as database:
            database.execute(_DELETE_PHRASE, astuple(phrase))
            if database.execute("SELECT count(*) FROM phrases").fetchone()[0] >= MOST_PHRASES:
                raise ProfileError(Message("too_many_phrases", most=MOST_PHRASES))
            database.execute("INSERT INTO phrases VALUES (?, ?, ?)", astuple(phrase))

    def remove_phrases(self, phrases: Iterable[Phrase]) -> None:
        with self.transaction(write=True) as database:
            database.executemany(_DELETE_PHRASE, map(astuple, phrases))

    def settings(self) -> Settings:
        with self.transaction() as database:
            return self._read_settings(database)

    def _read_settings(self, database: sqlite3.Connection) -> Settings:
        try:
            return Settings().changed(_migrated_settings(dict(database.execute("SELECT key, value FROM settings"))))
        except SettingError as error:
            raise ProfileError(Message("profile_setting", path=self.path, cause=error.message)) from error

    def configure(self, changes: Mapping[str, object]) -> Settings:
        """Change all of the given settings, or, if one is not allowed, none."""
        Settings().changed(changes)  # refuse before a new file is made
        defaults = Settings().as_text().items()
        with self.transaction(write=True) as database:
            settings = self._read_settings(database).changed(changes)
            database.execute("DELETE FROM settings")
            database.executemany("INSERT INTO settings VALUES (?, ?)", settings.as_text().items() - defaults)
        return settings

    def extras(self, prefix: str) -> dict[str, str]:
        """The texts that `set_extra` stored under keys that begin with `prefix`, keyed by the rest of each key."""
        with self.transaction() as database:
            rows = database.execute("SELECT key, value FROM extras ORDER BY rowid").fetchall()
        return {key.removeprefix(prefix): value for key, value in rows if key.startswith(prefix)}

    def set_extra(self, key: str, value: str) -> None:
        """Store a text of your program's own in the profile. An empty `value` removes the key."""
        with self.transaction(write=True) as database:
            database.execute("DELETE FROM extras WHERE key = ?", (key,))
            if value:
                database.execute("INSERT INTO extras VALUES (?, ?)", (key, value))
