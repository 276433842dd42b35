"""Telling the editor what was really said."""

from collections.abc import Iterable

from PyQt6.QtWidgets import QWidget

from editor.errors import EditorError
from editor.ui.dialogs import Choice, choose
from editor.voice.control.history import Entry
from editor.voice.service import VoiceService
from editor.wording import tr

_OFFERED = 5


def teach(voice: VoiceService, entry: Entry, command: str | None) -> None:
    if entry.result.audio is None:
        raise EditorError(tr("No sound was kept for that."))
    unteach(voice, entry)
    entry.lesson = voice.recognizer.correct(entry.result.audio, command)
    voice.refresh()


def unteach(voice: VoiceService, entry: Entry) -> None:
    if entry.lesson:
        voice.recognizer.undo_correction(entry.lesson)
        entry.lesson = None
        voice.refresh()


def _choices(voice: VoiceService, commands: Iterable[str]) -> list[Choice[str | None]]:
    return [Choice(command, voice.registry.name_of(command)) for command in commands if command in voice.registry]


def ask_what_it_was(parent: QWidget, voice: VoiceService, entry: Entry) -> str | None:
    """Every command, the likeliest first."""
    ranked = dict.fromkeys([*dict(entry.result.ranking), *voice.registry])
    return choose(parent, tr("What did you say?"), _choices(voice, ranked))


def correct_last_action(parent: QWidget, voice: VoiceService) -> str | None:
    """Take it back and learn from it. Returns the command that was meant, with its number waiting again."""
    controller = voice.controller
    entry, controller.last_action = controller.last_action, None
    assert entry and entry.command and entry.take_back
    controller.number.forget()
    heard = tr("It heard {name}.").format(name=voice.registry.name_of(entry.command))
    undone = entry.take_back()
    fate = (
        tr("Any change to the text is undone.")
        if undone
        else tr("That is not undone, as the document has changed since.")
    )
    others = _choices(voice, (command for command, _ in entry.result.ranking if command != entry.command))
    never: Choice[str | None] = Choice(None, tr("Nothing: never react to this sound"))
    meant = choose(parent, tr("What did you say?"), [*others[:_OFFERED], never], f"{heard} {fate}")
    teach(voice, entry, meant)
    if meant and entry.number:
        controller.number.add(entry.number)
    return meant
