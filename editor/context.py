"""What a command is given to work on, and the one place where commands are run."""

from collections.abc import Callable
from typing import TYPE_CHECKING

from PyQt6.QtCore import QLocale

from editor.documents.document import Document
from editor.errors import CancelledError, EditorError
from editor.ui.files import Files
from editor.ui.tab import Tab
from editor.ui.window import MainWindow
from voicecontrol.errors import VoiceControlError

if TYPE_CHECKING:
    from editor.app import Application


def _system_language() -> str:
    return "en_US" if QLocale().language() == QLocale.Language.C else QLocale().name()


class Context:
    """There is one for each window."""

    def __init__(self, app: "Application") -> None:
        self.app = app
        self._depth = 0
        self.window: MainWindow = MainWindow(self)
        self.files = Files(
            self.window,
            app.preferences,
            app.tab_of,
            lambda: app.voice.automatic or app.voice.dictating or app.dispatcher.speaking,
        )

    @property
    def busy(self) -> bool:
        """Whether a command is running."""
        return self._depth > 0

    @property
    def tab(self) -> Tab:
        return self.window.tabs.current

    @property
    def document(self) -> Document:
        return self.tab.document

    @property
    def language(self) -> str:
        return self.document.language or self.app.preferences.language or _system_language()

    def run(self, command_id: str) -> bool:
        """Run a command, whoever asks, and say whether it was carried out."""
        return self.attempt(lambda: self.perform(command_id))

    def perform(self, command_id: str) -> None:
        command = self.app.registry.get(command_id)
        if not command:
            raise EditorError(f"There is no command “{command_id}”.")
        if obstacle := command.obstacle(self):
            self.app.grammar.forget_number()
            raise EditorError(f"{command.name}: {obstacle}.")
        self._depth += 1
        try:
            self.app.grammar.perform(self, command, lambda: command.handler(self))
        finally:
            self._depth -= 1

    def attempt(self, action: Callable[[], object]) -> bool:
        """Do something that may fail or be cancelled, telling the user why if it fails."""
        self.window.banner.hide()
        try:
            action()
        except (EditorError, VoiceControlError) as error:
            self.window.banner.say(str(error))
        except CancelledError:
            pass
        else:
            return True
        finally:
            self.window.refresh()
        return False
