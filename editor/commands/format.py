"""The Format menu: emphasis, fonts, headings, lists, alignment and smart quotes."""

from functools import partial

from editor.commands.group import Group
from editor.context import Context
from editor.documents.document import PlainDocument
from editor.documents.formatted import richtext
from editor.documents.rich import RichDocument
from editor.errors import EditorError
from editor.formatting.markdown import MarkdownFormatter
from editor.formatting.rich import RichFormatter, font_families
from editor.registry import Category, Effect
from editor.translation.wording import tr
from editor.ui.chooser import Choice, choose
from editor.ui.dialogs import ask_numbers, get_consent
from editor.voice.recordings.records import hand_over

group = Group(Category.FORMAT, Effect.EDITS_AT_CURSOR)


def formatter(context: Context) -> MarkdownFormatter | RichFormatter:
    """The formatter for the current document. Plain text holds no formatting, so it is first converted to rich text.

    For a file that means working on a copy, so the user is asked.
    """
    from editor.formatting.conversion import as_rich

    document = context.document
    if isinstance(document, PlainDocument) and document.is_markdown:
        return MarkdownFormatter(context.tab, document)
    if not isinstance(document, RichDocument):
        richtext.check_length(document.text.characterCount())
        if document.path:
            cause = tr("Plain text cannot hold formatting. {name} stays as it was last saved.")
            question, answer = tr("Continue as a rich document?"), tr("Continue as Rich Document")
            get_consent(context.window, question, cause.format(name=document.name), answer)
        source, document = document, as_rich(document)
        document.untitled_name = source.path.stem + document.suffix if source.path else source.untitled_name
        if source.modified:
            document.mark_modified()
        hand_over(source, document)
        context.window.tabs.replace(context.tab, document)
    return RichFormatter(context.tab, document)


@group.command("Bold", "Ctrl+B", icon="format-bold")
def bold(context: Context) -> None:
    """Turn bold on or off for the selection, the word that the cursor is in, or what you type next."""
    formatter(context).toggle("bold")


@group.command("Italic", "Ctrl+I", icon="format-italic")
def italic(context: Context) -> None:
    """Turn italics on or off."""
    formatter(context).toggle("italic")


@group.command("Underline", "Ctrl+U", icon="format-underline")
def underline(context: Context) -> None:
    """Turn underlining on or off."""
    formatter(context).toggle("underline")


@group.command("Strikethrough", "Ctrl+Shift+X", icon="format-strikethrough-variant")
def strikethrough(context: Context) -> None:
    """Draw a line through the text, or take it away."""
    formatter(context).toggle("strikethrough")


@group.command("Superscript", "Ctrl+Shift+T", icon="format-superscript")
def superscript(context: Context) -> None:
    """Raise the text, as in 10³, or put it back."""
    formatter(context).toggle("superscript")


@group.command("Subscript", "Ctrl+Shift+I", icon="format-subscript")
def subscript(context: Context) -> None:
    """Lower the text, as in H₂O, or put it back."""
    formatter(context).toggle("subscript")


@group.command("Set Font", "Ctrl+Shift+F", icon="format-font", asks=True)
def set_font(context: Context) -> None:
    """Choose among the fonts on this computer."""
    target = formatter(context)
    families = font_families()
    now = target.font() if target.font() in families else ""
    choices = [
        Choice(name, name or tr("Default font"), tr("in use") if name == now else "") for name in ("", *families)
    ]
    target.set_font(choose(context.window, tr("Set Font"), choices))


@group.command("Set Font Size", icon="format-size", asks=True)
def set_font_size(context: Context) -> None:
    """Set the size of the letters, in points."""
    target = formatter(context)
    target.set_font_size(
        *ask_numbers(context.window, tr("Font Size"), {tr("Points"): (target.font_size(), range(4, 201))})
    )


def _for_heading(context: Context) -> MarkdownFormatter | RichFormatter:
    """The formatter for making a heading. It first drops the full stop that dictation has just added."""
    chosen = formatter(context)
    context.controller.drop_automatic_stop()
    return chosen


@group.command("Heading", "Ctrl+Shift+H", icon="format-header-pound", repeats=True)
def heading(context: Context) -> None:
    """Step the paragraph through heading levels 1, 2 and 3, and back to ordinary text."""
    _for_heading(context).cycle_heading()


def _set_heading(level: int, context: Context) -> None:
    _for_heading(context).set_heading(level)


for _level, _name in enumerate(("One", "Two", "Three", "Four", "Five", "Six"), 1):
    group.add(
        f"heading_{_level}",
        f"Heading {_name}",
        partial(_set_heading, _level),
        summary="Make the paragraph a heading of this level.",
    )


def _for_unformatting(context: Context) -> MarkdownFormatter | RichFormatter:
    """The formatter for taking formatting away, for which plain text need not become rich."""
    if not (context.tab.is_rich or context.document.is_markdown):
        raise EditorError(tr("Plain text cannot hold formatting."))
    return formatter(context)


@group.command("Normal Text")
def normal_text(context: Context) -> None:
    """Make a heading or an item an ordinary paragraph."""
    _for_unformatting(context).set_heading(0)


@group.command("Clear Formatting")
def clear_formatting(context: Context) -> None:
    """Take emphasis, fonts and sizes from the selection, or those and its heading from the paragraph. Links stay."""
    _for_unformatting(context).clear()


@group.command("Bullet List", "Ctrl+Shift+B", icon="format-list-bulleted")
def bullet_list(context: Context) -> None:
    """Add or remove bullets."""
    formatter(context).toggle_list(numbered=False)


@group.command("Numbered List", "F12", icon="format-list-numbered")
def numbered_list(context: Context) -> None:
    """Add or remove numbers."""
    formatter(context).toggle_list(numbered=True)


@group.command("Align Left", icon="format-align-left")
def align_left(context: Context) -> None:
    """Line the paragraph up on the left."""
    formatter(context).align("left")


@group.command("Align Center", icon="format-align-center")
def align_center(context: Context) -> None:
    """Centre the paragraph."""
    formatter(context).align("center")


@group.command("Align Right", icon="format-align-right")
def align_right(context: Context) -> None:
    """Line the paragraph up on the right."""
    formatter(context).align("right")


@group.command("Justify", "Ctrl+J", icon="format-align-justify")
def justify(context: Context) -> None:
    """Line the paragraph up on both sides."""
    formatter(context).align("justify")


@group.command("Smart Quotes", checked=lambda context: context.preferences.smart_quotes)
def toggle_smart_quotes(context: Context) -> None:
    """Choose whether the quotes and apostrophes that you type or dictate are curled. Code keeps straight ones."""
    context.toggle_preference("smart_quotes")
    context.window.status.say(
        tr("Smart quotes are on") if context.preferences.smart_quotes else tr("Smart quotes are off")
    )
