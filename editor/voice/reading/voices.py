"""Opens the system's text-to-speech engine, and chooses the voice that reads a language."""

import re
import sys
from typing import TYPE_CHECKING

from PyQt6.QtCore import QLocale, QObject

from editor.errors import EditorError
from editor.translation.wording import tr
from editor.ui.widgets import language_name

if TYPE_CHECKING:
    from PyQt6.QtTextToSpeech import QTextToSpeech, QVoice

SPEEDS, USUAL_SPEED = range(1, 10), 5
_STEM = re.compile(r"\b\w{4}")  # a word's first four letters, so that "America" matches "American"


def open_engine(parent: QObject) -> "QTextToSpeech":
    """Return the system's text-to-speech engine. Raises an `EditorError` if none can speak."""
    try:
        from PyQt6.QtTextToSpeech import QTextToSpeech
    except ImportError as error:  # a library that Qt's speech needs is missing
        raise _no_engine() from error
    engine = QTextToSpeech(parent)
    # Qt falls back on "mock", which makes no sound.
    if engine.engine() == "mock" or engine.state() == QTextToSpeech.State.Error or not engine.availableLocales():
        engine.deleteLater()
        raise _no_engine()
    return engine


def voices_for(engine: "QTextToSpeech", language: str) -> list["QVoice"]:
    """Return the voices for a language code such as `es_MX`, the best match first. Raises if there is none."""
    wanted = QLocale(language)
    locales = [each for each in engine.availableLocales() if each.language() == wanted.language()]
    voices = []
    for locale in sorted(locales, key=lambda each: each.territory() != wanted.territory()):
        engine.setLocale(locale)
        voices += _by_fit([engine.voice(), *engine.availableVoices()], locale)
    if not voices:
        missing = tr("No voice for {language} is installed.").format(language=language_name(language))
        raise EditorError(f"{missing} {_how_to_install()}")
    return voices


def rate_of(speed: int) -> float:
    """Convert a speed in `SPEEDS` to Qt's rate, which goes from -1 to 1."""
    return max(-1, min(1, (speed - USUAL_SPEED) / USUAL_SPEED))


def _by_fit(voices: list["QVoice"], locale: QLocale) -> list["QVoice"]:
    """Sort the voices named after the locale's region first. Qt's default for en_US is eSpeak's Caribbean English."""
    region = set(_STEM.findall(f"{locale.nativeLanguageName()} {QLocale.territoryToString(locale.territory())}"))
    distinct = {voice.name(): voice for voice in voices}
    return [distinct[name] for name in sorted(distinct, key=lambda name: -len(region & set(_STEM.findall(name))))]


def _no_engine() -> EditorError:
    missing = tr("Nothing can be read aloud, as no speech engine answers.")
    return EditorError(f"{missing} {_how_to_install()}")


def _how_to_install() -> str:
    if sys.platform == "win32":
        return tr("Add a voice in Settings ▸ Time & language ▸ Speech.")
    if sys.platform == "darwin":
        return tr("Add a voice in System Settings ▸ Accessibility ▸ Spoken Content.")
    return tr("Install Speech Dispatcher and its voices, then start the editor again. On Debian: {command}").format(
        command="sudo apt install speech-dispatcher speech-dispatcher-espeak-ng"
    )
