"""Sentences in the user's voice, and what the speech model has learned from them."""

import hashlib
import unicodedata
import uuid
from collections.abc import Iterable
from dataclasses import dataclass
from typing import Any

from voicecontrol.errors import AudioError, ProfileError
from voicecontrol.messages import Message
from voicecontrol.profiles.profile import Profile, stored_audio
from voicecontrol.signal import RATE, Samples

MOST_MINUTES = 120
_SHORTEST_SECONDS, LONGEST_SECONDS = 0.2, 30
LONGEST_TEXT = 600  # characters
_KEPT_ADAPTATIONS = 2  # the one in use, and one to go back to


@dataclass(frozen=True)
class VoiceLesson:
    """One recorded sentence, with its text."""

    id: str
    text: str
    language: str
    corrected: bool
    """Whether the sentence was kept from a correction, and not read aloud on purpose."""
    seconds: float


@dataclass(frozen=True)
class LearningReport:
    """The word errors in the held-out sentences before and after learning a voice, and those sentences' word count."""

    mistakes_before: int
    mistakes_after: int
    words: int
    used: bool = True
    """Whether what was learned was put to use. It is not if it made dictation no better."""


class VoiceLessons:
    """A profile's recorded sentences, from which the large model learns a voice."""

    def __init__(self, profile: Profile) -> None:
        self._profile = profile

    def all(self) -> list[VoiceLesson]:
        """Every lesson, oldest first."""
        query = "SELECT id, text, language, corrected, length(audio) FROM lessons ORDER BY rowid"
        with self._profile.transaction() as database:
            rows = database.execute(query).fetchall()
        return [
            VoiceLesson(key, text, code, bool(corrected), size / 2 / RATE) for key, text, code, corrected, size in rows
        ]

    def add(self, text: str, samples: Samples, language: str = "", *, corrected: bool = False) -> VoiceLesson:
        """Store a recorded sentence with its text. Adding the same sound again replaces its text."""
        text = " ".join(unicodedata.normalize("NFC", text).split())
        check_lesson(text, samples)
        audio = stored_audio(samples)
        lesson = VoiceLesson(hashlib.sha256(audio).hexdigest()[:32], text, language, corrected, len(samples) / RATE)
        with self._profile.transaction(write=True) as database:
            [size] = database.execute("SELECT total(length(audio)) FROM lessons WHERE id != ?", [lesson.id]).fetchone()
            if size + len(audio) > MOST_MINUTES * 60 * RATE * 2:
                raise ProfileError(Message("too_many_lessons", minutes=MOST_MINUTES))
            row = lesson.id, text, language, corrected, audio
            database.execute("INSERT OR REPLACE INTO lessons VALUES (?, ?, ?, ?, ?)", row)
        return lesson

    def audio(self, lesson: VoiceLesson) -> Samples | None:
        """A lesson's sound, or None if the lesson has been removed since."""
        with self._profile.transaction() as database:
            row = database.execute("SELECT audio FROM lessons WHERE id = ?", (lesson.id,)).fetchone()
        return self._profile.samples_in(row[0], f"the lesson “{lesson.text}”") if row else None

    def remove(self, lessons: Iterable[VoiceLesson]) -> None:
        with self._profile.transaction(write=True) as database:
            database.executemany("DELETE FROM lessons WHERE id = ?", [(lesson.id,) for lesson in lessons])

    def learned(self) -> LearningReport | None:
        """The report on the voice adaptation that is in use, or None if nothing has been learned."""
        row = self._in_use("mistakes_before, mistakes_after, words")
        return LearningReport(*row) if row else None

    def undo(self) -> None:
        """Drop the latest adaptation, and go back to the one before it, if there is one."""
        with self._profile.transaction(write=True) as database:
            database.execute("DELETE FROM adaptations WHERE rowid = (SELECT max(rowid) FROM adaptations)")

    def forget(self) -> None:
        """Drop all that was learned. The lessons stay."""
        with self._profile.transaction(write=True) as database:
            database.execute("DELETE FROM adaptations")

    def adaptation_id(self, model: str) -> str:
        """The id of the adaptation that is in use, or an empty string if there is none for this model.

        It changes whenever `adaptation` does, and is quicker to read.
        """
        row = self._in_use("model, id")
        return row[1] if row and row[0] == model else ""

    def adaptation(self, model: str) -> bytes:
        """The weights of the adaptation that is in use, or no bytes if there is none for this model."""
        row = self._in_use("model, weights")
        return row[1] if row and row[0] == model else b""

    def adopt(self, model: str, weights: bytes, report: LearningReport) -> None:
        """Store an adaptation and put it to use. The one before is kept for `undo`."""
        row = uuid.uuid4().hex, model, report.mistakes_before, report.mistakes_after, report.words, weights
        newest = "SELECT rowid FROM adaptations ORDER BY rowid DESC LIMIT ?"
        with self._profile.transaction(write=True) as database:
            database.execute("INSERT INTO adaptations VALUES (?, ?, ?, ?, ?, ?)", row)
            database.execute(f"DELETE FROM adaptations WHERE rowid NOT IN ({newest})", [_KEPT_ADAPTATIONS])

    def _in_use(self, columns: str) -> tuple[Any, ...] | None:
        with self._profile.transaction() as database:
            return database.execute(f"SELECT {columns} FROM adaptations ORDER BY rowid DESC LIMIT 1").fetchone()


def check_lesson(text: str, samples: Samples) -> None:
    if len(text) > LONGEST_TEXT or not any(map(str.isalnum, text)):
        raise ProfileError(Message("lesson_text", most=LONGEST_TEXT))
    if len(samples) > LONGEST_SECONDS * RATE:
        raise AudioError(Message("take_too_long", seconds=LONGEST_SECONDS))
    if len(samples) < _SHORTEST_SECONDS * RATE or not samples.any():
        raise AudioError(Message("take_silent"))
