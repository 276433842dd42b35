"""Builds the `Vocabulary` that the recogniser listens for, from the mode, the language and the text in view."""

import functools
from collections.abc import Collection, Iterable, Iterator, Sequence
from typing import TYPE_CHECKING

from editor.registry import CommandInfo, Registry
from editor.voice.control.modes import Modes, VoiceMode
from editor.voice.control.seams import Target, Workspace
from editor.voice.language.table import plain_words
from editor.voice.revision.page import NEARBY, Page
from voicecontrol import Dictation, Phrase, Vocabulary

if TYPE_CHECKING:
    from editor.voice.language.phrasebook import Phrasebook


def page_of(target: Target) -> Page | None:
    """The target's current page, or None if it is closed or has no text."""
    if target.gone or not target.has_text:
        return None
    with target.editing() as surface:
        return surface.page()


class Expectations:
    """Knows which phrases can be heard: the built-in ones, and those that the user has typed or recorded."""

    def __init__(self, registry: Registry[CommandInfo], workspace: Workspace, modes: Modes) -> None:
        self._registry, self._workspace, self._modes = registry, workspace, modes
        self._typed: Sequence[Phrase] = ()
        self._built_in_on = False
        self._recorded: Collection[str] = ()
        self._phrasebooks: dict[tuple[str, str], Phrasebook] = {}

    def use(self, typed: Sequence[Phrase], recorded: Collection[str], *, built_in: bool) -> None:
        if typed != self._typed:
            self._phrasebooks.clear()
        self._typed, self._recorded, self._built_in_on = typed, recorded, built_in

    def can_hear(self, command: str, *, has_model: bool) -> bool:
        """Whether a basic command would be heard now. Its built-in name is heard even without a speech model."""
        by_model = self._modes.dictating or any(phrase.command == command for phrase in self._typed)
        return self._built_in_on or command in self._recorded or (has_model and by_model)

    @property
    def hears_anything(self) -> bool:
        return bool(self._built_in_on or self._recorded or self._typed)

    def working_phrases(self, target: Target, *, in_text: bool) -> Iterator[str]:
        """The wordings of the commands that could run at the target.

        With `in_text`, the built-in ones count even if they are not listened for, as a transcript is searched for them.
        """
        if not target.gone:
            works = functools.cache(lambda command: command in self._registry and not target.obstacle(command))
            phrases = (*self._typed, *(self.phrasebook.built_in if self._built_in_on or in_text else ()))
            yield from (phrase.words for phrase in phrases if works(phrase.command))

    @property
    def phrasebook(self) -> "Phrasebook":
        from editor.voice.language.phrasebook import Interface, Phrasebook

        languages = written, shown = self._workspace.language, self._workspace.interface_language
        if languages not in self._phrasebooks:
            commands = self._registry.built_in.items()
            names = {key: command.name for key, command in commands}
            interface = Interface(shown, {key: command.label for key, command in commands})
            self._phrasebooks[languages] = Phrasebook(names, written, self._typed, interface)
        return self._phrasebooks[languages]

    def vocabulary(self, *, has_model: bool, speaks_marks: bool, labels: Iterable[str] = ()) -> Vocabulary:
        """The vocabulary for the current mode. `labels` are those of the editor's own controls that are showing.

        It includes phrases that do not apply now, or they would be misrecognised as others that do.
        """
        workspace, mode = self._workspace, self._modes.current
        spelling = VoiceMode.SPELLING in self._modes and has_model
        if not (self._built_in_on or spelling or VoiceMode.WRITING in self._modes):
            return Vocabulary()
        page, book = page_of(workspace.target()), self.phrasebook
        phrases = book.listened_for(in_dialog=workspace.in_dialog, dictating=mode is VoiceMode.WRITING or spelling)
        names = (words for words in dict.fromkeys(map(plain_words, labels)) if words and not book.read(words))
        phrases += tuple(Phrase(words, words, workspace.interface_language) for words in names)
        hints, dictation = workspace.lexicon.hints, None
        if mode is VoiceMode.WRITING or (spelling and mode is VoiceMode.SPELLING):
            before = page[max(0, page.selection[0] - NEARBY), page.selection[0]] if page else ""
            dictation = Dictation(
                workspace.language, before, "spelling" if spelling else "words", book.mark_names, speaks_marks
            )
            phrases += book.marks
        return Vocabulary(
            phrases, dictation, hints, page[page.visible] if page else "", book.keywords, book.connectives
        )
