"""The user's consent to use the desktop's accessibility interface, which is asked for once."""

from collections.abc import Callable
from contextlib import suppress

from editor.desktop.accessibility.protocols import AccessError, Accessibility
from editor.desktop.system import Desktop
from editor.errors import EditorError
from editor.preferences import Preferences
from editor.translation.wording import tr

_YES, _NO = "yes", "no"


def what_is_read() -> str:
    return tr(
        "When you speak, the editor reads the text near the cursor and the names of the controls. "
        "It stores none of that, and never reads a password."
    )


class AccessConsent:
    def __init__(self, desktop: Desktop, preferences: Preferences, save: Callable[[], object]) -> None:
        self._desktop, self._preferences, self._save = desktop, preferences, save
        self._was_asked = False

    @property
    def accessibility(self) -> Accessibility | None:
        """The accessibility interface, if the user has agreed, or has it on already and has not refused. Else None."""
        answer = self._preferences.use_accessibility
        with suppress(AccessError):
            if answer != _NO and (interface := self._desktop.accessibility):
                if answer == _YES and not self._was_asked:  # the desktop may have turned it off at log-out
                    self._was_asked = True
                    interface.turn_on()
                return interface if answer == _YES or interface.is_on() else None
        return None

    @property
    def is_given(self) -> bool:
        return self.accessibility is not None

    def take_question(self) -> bool:
        """Whether to ask for consent now. It is true at most once, so an unanswered question waits for a restart."""
        if self._was_asked or self._preferences.use_accessibility:
            return False
        self._was_asked = True
        with suppress(AccessError):
            return bool((interface := self._desktop.accessibility) and not interface.is_on())
        return False

    def answer(self, *, agrees: bool) -> str:
        """Save the user's answer, turn accessibility on if they agree, and return a message for them."""
        if agrees:
            try:
                if not (interface := self._desktop.accessibility):
                    raise AccessError
                interface.turn_on()
            except AccessError as error:
                raise EditorError(tr("This desktop's accessibility cannot be turned on.")) from error
        self._was_asked, self._preferences.use_accessibility = True, _YES if agrees else _NO
        self._save()
        if agrees:
            news = tr("Accessibility is on. Some programs notice only when they are started again.")
            return f"{news} {what_is_read()}"
        return tr("Other programs will not be read. To change that, say Use Accessibility.")
