"""Lets the user say what a misrecognised phrase really was, and teaches the recogniser from the answer."""

from collections.abc import Iterable

from PyQt6.QtWidgets import QWidget

from editor.errors import EditorError
from editor.translation.wording import tr
from editor.ui.chooser import Choice, Chooser, choose, matching
from editor.voice.control.history import HistoryEntry, in_quotes
from editor.voice.language.intentions import Write
from editor.voice.service import VoiceService
from voicecontrol import VoiceLessons

_OFFERED = 5


def teach(voice: VoiceService, entry: HistoryEntry, meant: str | Write | None) -> None:
    """Learn that a history entry's audio meant a command (its id), some text (`Write`), or nothing (None)."""
    if entry.result.audio is None:
        raise EditorError(tr("No sound was kept for that."))
    unteach(voice, entry)
    if isinstance(meant, Write):
        lessons, language = VoiceLessons(voice.recognizer.profile), voice.controller.workspace.language
        entry.voice_lesson = lessons.add(meant.text, entry.result.audio, language, corrected=True)
        return
    entry.lesson = voice.recognizer.correct(entry.result.audio, meant)
    voice.refresh()


def unteach(voice: VoiceService, entry: HistoryEntry) -> None:
    """Undo whatever was learned from a history entry."""
    if entry.voice_lesson:
        VoiceLessons(voice.recognizer.profile).remove([entry.voice_lesson])
        entry.voice_lesson = None
    if entry.lesson:
        voice.recognizer.undo_correction(entry.lesson)
        entry.lesson = None
        voice.refresh()


def _choices(voice: VoiceService, commands: Iterable[str]) -> list[Choice[str | None]]:
    return [Choice(command, voice.registry.name_of(command)) for command in commands if command in voice.registry]


def ask_what_it_was(parent: QWidget, voice: VoiceService, entry: HistoryEntry) -> str | Write:
    """Ask what a phrase really was, and return the command or the text. The likeliest commands are listed first."""
    ranked = dict.fromkeys([*dict(entry.result.ranking), *voice.registry])
    commands = [Choice[str | Write](each, voice.registry.name_of(each)) for each in ranked if each in voice.registry]
    was_dictated = bool(entry.result.text and not entry.command)

    def search(query: str) -> list[Choice[str | Write]]:
        text = [Choice[str | Write](Write(query), in_quotes(query), tr("Dictated text"))] * bool(query.strip())
        return text + matching(commands, query) if was_dictated else matching(commands, query) + text

    dialog = Chooser(parent, tr("What did you say?"), search, tr("Choose a command, or give the words that you said."))
    if was_dictated:
        dialog.field.setText(entry.result.text)
    return dialog.pick()


def correct_last_action(parent: QWidget, voice: VoiceService) -> str | None:
    """Undo the last command, ask what was meant, and learn from the answer.

    Returns the command that was meant, or None. Any number that was said with the wrong command is pending again.
    """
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
