"""The Voice menu's commands for reading the document aloud, by text-to-speech."""

import re

from editor.commands.group import Group
from editor.context import Context
from editor.registry import Category
from editor.voice.revision.page import NEARBY
from editor.voice.targets.surfaces import DocumentSurface

group = Group(Category.VOICE)


@group.command("Read Document", icon="volume-high", grammatical=True)
def read_document(context: Context) -> None:
    """Read the whole document aloud, until Stop or a key."""
    surface = DocumentSurface(context, context.tab)
    surface.read_aloud((0, len(surface.page().text)))


@group.command("Read From Here", "Ctrl+Shift+Space", icon="volume-medium", grammatical=True)
def read_from_here(context: Context) -> None:
    """Read aloud from the word at the cursor to the end, until Stop or a key."""
    surface = DocumentSurface(context, context.tab)
    page = surface.page()
    cursor = page.selection[0]
    begun = re.search(r"\w+(?=\w\Z)", page[max(0, cursor - NEARBY), cursor] + (page[cursor, cursor + 1] or " "))
    surface.read_aloud((cursor - len(begun[0]) if begun else cursor, len(page.text)))


@group.command("Reading Voice", icon="account-voice", asks=True)
def reading_voice(context: Context) -> None:
    """Choose the voice that reads this document's language, and its speed."""
    from editor.voice.ui.reading_dialog import ReadingVoice

    ReadingVoice(context.window, context.reader, context.preferences, context.language).run()
    context.shell.apply_preferences()
