from editor.commands.group import Group
from editor.context import Context
from editor.documents import richtext
from editor.documents.document import PlainDocument
from editor.documents.rich import RichDocument
from editor.formatting.markdown import MarkdownFormatter
from editor.formatting.rich import RichFormatter
from editor.registry import Menu
from editor.ui.dialogs import ask_numbers, get_consent

group = Group(Menu.FORMAT)


def formatter(context: Context) -> MarkdownFormatter | RichFormatter:
    """Plain text has no formatting, so the user is offered a rich copy of it."""
    document = context.document
    if isinstance(document, PlainDocument) and document.is_markdown:
        return MarkdownFormatter(context.tab, document)
    if not isinstance(document, RichDocument):
        richtext.check_length(document.text.characterCount())
        kept = f" {document.name} stays as it was last saved." if document.path else ""
        get_consent(
            context.window,
            "Continue as a rich document?",
            f"Plain text cannot hold formatting.{kept}",
            "Continue as Rich Document",
        )
        source, document = (
            document,
            RichDocument(richtext.from_plain(document.plain_text()), language=document.language),
        )
        document.untitled_name = source.path.stem + document.suffix if source.path else source.untitled_name
        if source.modified:
            document.mark_modified()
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


@group.command("Set Font Size", icon="format-size", asks=True)
def set_font_size(context: Context) -> None:
    """Set the size of the letters, in points."""
    target = formatter(context)
    target.set_font_size(*ask_numbers(context.window, "Font Size", points=(target.font_size(), range(4, 201))))


group.separator()


@group.command("Heading", "Ctrl+Shift+H", icon="format-header-pound", repeats=True)
def heading(context: Context) -> None:
    """Step the paragraph through heading levels 1, 2 and 3, and back to ordinary text."""
    formatter(context).cycle_heading()


@group.command("Bullet List", "Ctrl+Shift+B", icon="format-list-bulleted")
def bullet_list(context: Context) -> None:
    """Add or remove bullets."""
    formatter(context).toggle_bullets()


group.separator()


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
