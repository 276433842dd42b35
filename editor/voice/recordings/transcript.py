"""Turns a transcribed recording into a document's text. No word in it is treated as a command or a mark's name."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import TYPE_CHECKING

import voicecontrol
from editor.errors import EditorError
from editor.translation.library_messages import translated
from editor.translation.wording import tr
from editor.voice.revision.spoken import SpokenPhrase
from voicecontrol import RecordingWriter, Settings, Terms, WritingOptions

if TYPE_CHECKING:
    from voicecontrol import Feed, Profile, Samples

PARAGRAPH_PAUSE_SECONDS = 2.0
_MOST_PLACES_NAMED = 10


def _version(path: Path) -> tuple[int, int] | None:
    try:
        status = path.stat()
    except OSError:
        return None
    return status.st_size, status.st_mtime_ns


@dataclass(frozen=True)
class SoundInFile:
    """A phrase's audio, read from the transcribed file on demand. Reading fails if the file has changed."""

    path: Path
    version: tuple[int, int] | None
    offset: float
    feed: "Feed | None"
    size = 0

    def read(self, start: float, end: float) -> "Samples":
        if _version(self.path) != self.version:
            raise EditorError(
                tr("{name} has been moved or changed since it was transcribed.").format(name=self.path.name)
            )
        return voicecontrol.read_part(self.path, self.offset + start, self.offset + end, self.feed)


class RecordingTranscript:
    def __init__(
        self, path: Path, profile: "Profile | None", locale: str, terms: Terms, on_progress: Callable[[float], object]
    ) -> None:
        self._path, self._profile, self._terms = path, profile, terms
        self._settings = profile.settings() if profile else Settings()
        self._writer = RecordingWriter(locale, WritingOptions.of(self._settings, terms))
        self._source = voicecontrol.FileSource(path, on_progress=on_progress)
        self._unheard: list[float] = []

    def phrases(self) -> Iterator[tuple[SpokenPhrase, bool]]:
        """Yield each phrase, and whether it begins a paragraph, as it does after a pause or a change of speaker."""
        version, ended, feed = _version(self._path), None, None
        transcriber = voicecontrol.Transcriber(self._settings.dictation_model, profile=self._profile)
        for result, edit in self._writer.write_all(transcriber.results(self._source, hints=self._terms.hints)):
            self._unheard += [result.offset + start for start, _ in result.unheard]
            if edit.text:
                sound = SoundInFile(self._path, version, result.offset, result.feed)
                phrase = SpokenPhrase.of(result, edit, edit.text, sound)
                is_apart = ended is not None and (
                    result.start - ended >= PARAGRAPH_PAUSE_SECONDS or result.feed != feed
                )
                yield phrase, is_apart
                feed = result.feed
            ended = result.end

    def warnings(self) -> Iterator[str]:
        """Yield warnings about what is missing from the text, such as the times at which no words were made out."""
        if self._source.warning:
            yield translated(self._source.warning)
        if self._unheard:
            times = [f"{int(seconds) // 60}:{int(seconds) % 60:02}" for seconds in self._unheard]
            yield tr("In {name}, no words could be made out at {times}.").format(
                name=self._path.name,
                times=", ".join(times[:_MOST_PLACES_NAMED]) + " …" * (len(times) > _MOST_PLACES_NAMED),
            )
