"""Keeps the phrases that the user has corrected as lessons, if they have agreed to that."""

from weakref import WeakKeyDictionary

from PyQt6.QtCore import QObject

import voicecontrol
from editor.preferences import Preferences
from editor.support.qt import one_shot
from editor.translation.library_messages import translated
from editor.ui.tab import Tab
from editor.ui.tabs import Tabs
from editor.voice.recordings import records
from editor.voice.service import VoiceService

_PAUSE_MS = 20_000  # without an edit, after which a correction is taken to be finished


class CorrectedPhrases(QObject):
    def __init__(self, tabs: Tabs, voice: VoiceService, preferences: Preferences) -> None:
        """Create this before anything that frees a closing tab's audio, so that it is told of the closing first."""
        super().__init__(tabs)
        self._tabs, self._voice, self._preferences = tabs, voice, preferences
        self._seen = WeakKeyDictionary[object, str]()
        self._lessons = WeakKeyDictionary[object, "voicecontrol.VoiceLesson"]()
        self._soon = one_shot(self, _PAUSE_MS, self.catch_up)
        tabs.removing.connect(self._keep_from)
        tabs.added.connect(self._follow)
        for tab in tabs.all():
            self._follow(tab)

    def _follow(self, tab: Tab) -> None:
        tab.document.text.contentsChanged.connect(self._soon.start)

    def catch_up(self) -> None:
        for tab in self._tabs.all():
            self._keep_from(tab)

    def _keep_from(self, tab: Tab) -> None:
        """Store a lesson for each corrected phrase in the tab, and remove one whose correction was undone."""
        if not (self._preferences.keep_corrections and self._voice.loaded and records.has_record(tab.document)):
            return
        from editor.voice.revision.spoken import SoundInMemory
        from editor.voice.teaching.mishearings import what_was_said

        lessons = voicecontrol.VoiceLessons(self._voice.recognizer.profile)
        for phrase, text in records.record_of(tab.document).phrases(tab.document.recent_text()).items():
            # Audio from a transcribed file is skipped, as it may not be the user's voice.
            if not isinstance(phrase.sound, SoundInMemory) or self._seen.get(phrase) == text:
                continue
            self._seen[phrase] = text
            try:
                if said := what_was_said(phrase, text):
                    sound = phrase.sound.read(0, phrase.seconds)
                    self._lessons[phrase] = lessons.add(said, sound, phrase.language, corrected=True)
                elif former := self._lessons.pop(phrase, None):
                    lessons.remove([former])
            except voicecontrol.VoiceControlError as error:
                self._voice.failed.emit(translated(error))
