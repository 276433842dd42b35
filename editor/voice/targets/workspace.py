"""Finds the target that has the keyboard."""

from collections.abc import Callable

from editor.translation import loading
from editor.translation.language_codes import without_region
from editor.ui.clipboard import is_copying
from editor.ui.waiting import Waiting
from editor.voice.control.seams import Presence, Target, UserLexicon
from editor.voice.targets.attention import Attention
from editor.voice.targets.dialog import DialogTarget
from editor.voice.targets.document import DocumentTarget
from editor.voice.targets.field import FindFieldTarget
from editor.voice.targets.runner import Runner, foreground


class WindowWorkspace:
    """The `Workspace` of the editor's Qt windows."""

    def __init__(self, front: Callable[[], Runner], lexicon: UserLexicon, attention: Attention) -> None:
        """`front` gives the window that was used last."""
        self._front, self.lexicon, self._attention = front, lexicon, attention
        self.outside: Callable[[], Target | None] = lambda: None
        """Gives the target while that is in none of the editor's windows, and otherwise None."""

    @property
    def active(self) -> bool:
        return self._attention.active

    @property
    def presence(self) -> Presence:
        return self._attention.presence

    @property
    def settled(self) -> bool:
        if target := self.outside():
            return target.ready and not self._front().busy
        dialog = foreground()
        return not (isinstance(dialog, Waiting) or is_copying()) if dialog else not self._front().busy

    @property
    def in_dialog(self) -> bool:
        return foreground() is not None and not self.outside()

    @property
    def language(self) -> str:
        return without_region(self._front().language)

    @property
    def interface_language(self) -> str:
        return without_region(loading.current())

    def target(self) -> Target:
        if target := self.outside():
            return target
        runner = self._front()
        if dialog := foreground():
            return DialogTarget(runner, dialog)
        field = runner.window.find_bar.focused_field
        return FindFieldTarget(runner, field) if field else DocumentTarget(runner)
