"""Offers to add a name to the vocabulary, once the user has corrected a dictated word to that name."""

from collections.abc import Callable
from itertools import groupby
from typing import TYPE_CHECKING

from PyQt6.QtCore import QObject

import voicecontrol
from editor.documents.text.positions import python_index
from editor.support.qt import one_shot
from editor.translation.language_codes import without_region
from editor.translation.wording import tr
from editor.ui.tab import Tab
from editor.ui.window import MainWindow
from editor.voice.recordings.records import has_record, record_of

if TYPE_CHECKING:
    from editor.documents.words.spelling import Speller
    from editor.voice.words.vocabulary import UserWords

_PAUSE_MS = 2000  # without an edit, after which the name is taken to be fully typed
_NEAR = 400  # characters from the cursor; a correction by voice leaves the cursor where it was
_WELL_KNOWN = 4.0  # on the Zipf scale; the model needs no help with a name this common, such as Friday


class NameOffers(QObject):
    def __init__(
        self,
        window: MainWindow,
        words: Callable[[], "UserWords"],
        speller: Callable[[], "Speller"],
        language: Callable[[], str],
    ) -> None:
        super().__init__(window)
        self._window, self._words, self._speller, self._language = window, words, speller, language
        self._offered: set[str] = set()
        self._notice = ""
        self.latest = ""
        """The name that was last offered."""
        self._soon = one_shot(self, _PAUSE_MS, self.catch_up)
        window.tabs.added.connect(self._follow)
        for tab in window.tabs.all():
            self._follow(tab)

    def _follow(self, tab: Tab) -> None:
        tab.document.text.contentsChanged.connect(self._soon.start)

    def catch_up(self) -> None:
        """Offer the latest corrected name in the banner. A name is offered once, and never replaces another notice."""
        banner = self._window.banner
        if not (names := [name for name in self._corrected_names() if name not in self._offered]):
            return
        self.latest = names[-1]
        self._offered.update(names)
        if banner.message in ("", self._notice):
            offer = tr("Say “add corrected name”, and dictation will listen for “{name}”.")
            self._notice = offer.format(name=self.latest)
            banner.say(self._notice)
            banner.offer(tr("Add Corrected Name"), "add_corrected_name")

    def _corrected_names(self) -> list[str]:
        tab = self._window.tabs.current
        if not has_record(tab.document):
            return []
        text = tab.document.recent_text()
        cursor = python_index(text, tab.caret.position())
        words = record_of(tab.document).words(text, (cursor - _NEAR, cursor + _NEAR))
        runs = groupby(
            words, lambda word: word.text.lower() not in word.phrase.written.lower() and self._is_rare(word.text)
        )
        spans = [list(run) for is_name, run in runs if is_name]
        names = [text[run[0].at : run[-1].span[1]].removesuffix("'s").removesuffix("’s") for run in spans]
        return [name for name in names if name not in self._words().hints]

    def _is_rare(self, word: str) -> bool:
        language = self._language()
        if not word[0].isalpha() or voicecontrol.commonness(word, without_region(language)) >= _WELL_KNOWN:
            return False
        spellings = self._speller().spellings(word, language)
        return not word.islower() if spellings is None else word.lower() not in spellings
