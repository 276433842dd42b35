"""What a command is given to work on, and the one place where commands are run."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from dataclasses import dataclass
from pathlib import Path
from typing import TYPE_CHECKING, Protocol

from PyQt6.QtCore import QLocale

from editor.documents.document import Document
from editor.errors import CancelledError, EditorError, NeedlessError
from editor.preferences import Preferences
from editor.registry import CommandInfo, Registry
from editor.support.diagnostics import note
from editor.translation import loading
from editor.translation.library_messages import translated
from editor.translation.wording import tr
from editor.ui.clipboard import is_copying
from editor.ui.fields import UNIT_EDITS
from editor.ui.files import Files
from editor.ui.tab import Tab
from editor.ui.underlines import Underlines
from editor.ui.window import MainWindow
from editor.voice.recordings.doubts import DoubtUnderlines
from editor.voice.recordings.playback import Playback
from editor.voice.service import VoiceService
from editor.voice.teaching.corrected import CorrectedPhrases
from editor.voice.ui.background_progress import LearningProgress, UpgradeProgress
from editor.voice.ui.bar import VoiceBar
from editor.voice.ui.name_offers import NameOffers
from editor.voice.ui.transcriptions import Transcriptions
from editor.voice.upgrade import ModelUpgrade
from editor.voice.words.learning import CompletionLearning
from voicecontrol import VoiceControlError

if TYPE_CHECKING:
    from editor.documents.words.spelling import Speller
    from editor.voice.words.completer import Completer
    from editor.voice.words.vocabulary import UserWords

Handler = Callable[["Context"], object]
Condition = Callable[["Context"], bool]


@dataclass(frozen=True)
class Need:
    """What must hold for a command to run."""

    holds: Condition
    otherwise: str
    """The reason that is shown when the condition does not hold."""


@dataclass(frozen=True, kw_only=True)
class Command(CommandInfo):
    handler: Handler
    needs: Need | None = None
    checked: Condition | None = None

    @property
    def checkable(self) -> bool:
        return self.checked is not None


class Drafting(Protocol):
    def open(self) -> "Context": ...
    def is_draft(self, context: "Context") -> bool: ...
    def transfer(self, context: "Context") -> None: ...


class Outside(Protocol):
    """What commands need for writing in other programs."""

    @property
    def drafts(self) -> Drafting: ...
    @property
    def is_dictating(self) -> bool: ...
    @property
    def last_dictation(self) -> str: ...
    def dictate(self) -> None: ...
    def paste_last_dictation(self) -> None: ...
    def use_accessibility(self, on: bool) -> str: ...


class Shell(Protocol):
    """What commands need of the application: the services and actions that all windows share."""

    @property
    def speller(self) -> "Speller": ...
    @property
    def words(self) -> "UserWords": ...
    @property
    def completer(self) -> "Completer": ...
    @property
    def outside(self) -> Outside: ...
    def new_window(self) -> object: ...
    def show_window(self) -> None: ...
    def tab_of(self, path: Path) -> Tab | None: ...
    def apply_preferences(self) -> None: ...
    def quit(self) -> None: ...


def _usual_language(preferences: Preferences) -> str:
    """The default locale of documents: the system's, unless the interface is meant to be in another language.

    An interface that is in English only for want of a translation does not count.
    """
    system, shown = QLocale(), QLocale(loading.current())
    is_meant = preferences.interface_language or loading.current() != loading.SOURCE_LANGUAGE
    if system.language() == QLocale.Language.C or (is_meant and shown.language() != system.language()):
        return shown.name()
    return system.name()


class Context:
    """What a command works on: a window's tabs, dialogs and voice control."""

    def __init__(
        self,
        shell: Shell,
        window: MainWindow,
        registry: Registry[Command],
        preferences: Preferences,
        voice: VoiceService,
    ) -> None:
        self.shell, self.registry, self.preferences = shell, registry, preferences
        self.voice, self.controller = voice, voice.controller
        self.reader = voice.reader
        self._depth = 0
        self.window = window
        window.add_commands(registry, self._run_from_window)
        self.corrected_phrases = CorrectedPhrases(window.tabs, voice, preferences)
        self.name_offers = NameOffers(window, lambda: shell.words, lambda: shell.speller, lambda: self.language)
        self.playback = Playback(window, voice.output)
        self.transcriptions = Transcriptions(window, voice, lambda: self.language, self.run)
        self.files = Files(
            window, preferences, shell.tab_of, lambda: self.controller.hands_free, self.transcriptions.add
        )
        self.doubt_underlines = DoubtUnderlines(window.tabs, preferences)
        self.voice_bar = VoiceBar(voice, self.run, window.status)
        self.underlines = Underlines(
            window.tabs, preferences, lambda: shell.speller, lambda: self.language, window.status.say
        )
        self.learning = CompletionLearning(window.tabs, preferences, lambda: shell.completer, at_once=voice.scripted)
        self.learning.failed.connect(window.status.say)
        window.add_strip(self.voice_bar)
        self.upgrade = ModelUpgrade.of(voice)
        self.upgrade_progress = UpgradeProgress(self.upgrade, self.run)
        window.status.insertPermanentWidget(0, self.upgrade_progress)
        self.upgrade_progress.refresh()
        window.status.insertPermanentWidget(0, learning_progress := LearningProgress(voice.learning, self.run))
        learning_progress.refresh()
        window.refreshed.connect(lambda: window.commands.refresh(lambda key: not self.obstacle(key), self._is_checked))
        window.dismissed.connect(self.controller.drop_questions)
        window.files_dropped.connect(self.files.open_all)
        window.tabs.close_requested.connect(lambda tab: self.attempt(lambda: self.files.close(tab)))
        voice.changed.connect(window.refresh_soon.start)

    @property
    def busy(self) -> bool:
        """Whether a command or a copy is under way or, in a scripted run, the transcription of a recording."""
        is_running = self._depth > 0 or self.controller.pointing.busy
        return is_running or is_copying() or (self.voice.scripted and self.transcriptions.under_way)

    @property
    def tab(self) -> Tab:
        return self.window.tabs.current

    @property
    def document(self) -> Document:
        return self.tab.document

    @property
    def language(self) -> str:
        return self.document.language or self.preferences.language or _usual_language(self.preferences)

    def begins_with_name(self, phrase: str) -> bool:
        """Whether the phrase's first word has a capital even in the middle of a sentence."""
        from voicecontrol import WordClass, first_word, word_class, wording

        word, language = first_word(phrase), self.language
        if self.shell.words.begins_with_name(phrase) or word in wording(language).capitalized:
            return True
        if wording(language).capital_nouns and word_class(word, language) is WordClass.UNKNOWN:
            return True
        try:
            return any(self.shell.speller.mistakes(word.lower(), language))
        except EditorError:  # there is no dictionary
            return False

    def toggle_preference(self, name: str) -> None:
        setattr(self.preferences, name, not getattr(self.preferences, name))
        self.shell.apply_preferences()

    def obstacle(self, command_id: str) -> str:
        """Why a command cannot run now; empty if it can."""
        if not (command := self.registry.get(command_id)):
            return tr("there is no such command")
        return tr(command.needs.otherwise) if command.needs and not command.needs.holds(self) else ""

    def _is_checked(self, command_id: str) -> bool:
        checked = self.registry[command_id].checked
        return bool(checked and checked(self))

    def _run_from_window(self, command_id: str) -> None:
        """Run a command from a menu or a shortcut.

        In the find bar, those that delete or select act on its field, and must not change the document.
        """
        if (field := self.window.find_bar.focused_field) and command_id in UNIT_EDITS:
            UNIT_EDITS[command_id](field)
        else:
            self.run(command_id)

    def run(self, command_id: str) -> bool:
        """Run a command, show any error in the banner, and return whether it was carried out."""
        return self.attempt(lambda: self.perform(command_id))

    def perform(self, command_id: str) -> None:
        """Run a command as often as a waiting number says, as one undo step. Raises if it is not carried out."""
        if obstacle := self.obstacle(command_id):
            self.controller.number.forget()
            raise EditorError(f"{self.registry.name_of(command_id)}: {obstacle}.")
        command = self.registry[command_id]
        note(f"command {command_id if command_id in self.registry.built_in else 'of the user'}")
        self._depth += 1
        try:
            if command.grammatical:
                command.handler(self)
                return
            with self.controller.repeating(command) as times, self.tab.one_undo_step():
                for done in range(times):
                    if done and self.obstacle(command_id):  # "ten, undo" after three edits
                        break
                    command.handler(self)
        finally:
            self._depth -= 1

    @contextmanager
    def showing_errors(self) -> Iterator[None]:
        self.window.banner.hide()
        try:
            yield
        except (EditorError, VoiceControlError) as error:
            if not isinstance(error, NeedlessError):
                self.window.banner.say(translated(error))
            raise
        finally:
            self.window.refresh()

    def attempt(self, action: Callable[[], object]) -> bool:
        """Do something that may fail or be cancelled, telling the user why if it fails."""
        with suppress(EditorError, VoiceControlError, CancelledError), self.showing_errors():
            action()
            return True
        return False
