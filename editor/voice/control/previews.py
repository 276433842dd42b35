"""Shows at the cursor what a phrase that is still being spoken would do."""

from editor.registry import CommandInfo, Registry
from editor.voice.control.history import quoted
from editor.voice.control.meaning import Found, Meaning
from editor.voice.control.partial_command import name_of
from editor.voice.control.seams import Overlay, Surface, Target
from editor.voice.control.text_actions import TextActions
from editor.voice.language.intentions import Act, Run, Scratch, Write, WriteMark
from voicecontrol import Result


class Previews:
    """Owns the overlay for a partial result: the text that it would write, or the name of its command."""

    def __init__(self, registry: Registry[CommandInfo], text_actions: TextActions) -> None:
        self._registry, self._text_actions = registry, text_actions
        self._overlay: Overlay | None = None

    def show(self, result: Result, meant: Meaning | None, target: Target) -> None:
        self.dismiss()
        if not meant or target.gone or not target.has_text:
            return
        is_text = isinstance(meant, Write)
        with target.editing() as surface:
            text = self._text_actions.preview(meant, result, surface) if isinstance(meant, Write) else ""
            if shown := text if is_text else self._description(meant, result, surface):
                self._overlay = surface.show_provisional(shown, is_command=not is_text)

    def dismiss(self) -> None:
        if self._overlay:
            self._overlay.dismiss()
        self._overlay = None

    def _description(self, meant: Meaning, result: Result, surface: Surface) -> str:
        match meant:
            case Run(command) | WriteMark(command) if command in self._registry:
                return self._registry.name_of(command)
            case Scratch(mending_only):
                return self._registry.name_of("as_i_said_it" if mending_only else "scratch_that")
            case Found(act, spans):
                change = f" → {quoted(act.words.rstrip('.'))}" if act.words else ""
                return f"{name_of(act.action)} {quoted(surface.page()[spans[0]])}{change}"
            case Act():  # its target is not there, or has not been said yet
                return ""
        return result.text.rstrip(".")
