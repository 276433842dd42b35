from editor.context import Context
from editor.documents.document import PlainDocument
from editor.registry import Group, Need

group = Group("File")
_ANOTHER_TAB = Need(lambda context: context.window.tabs.count() > 1, "only one document is open")


@group.command("New Document", "Ctrl+N", icon="file-outline")
def new_document(context: Context) -> None:
    """Start an empty text document in a new tab."""
    context.window.tabs.add(PlainDocument())


@group.command("Open File…", "Ctrl+O", icon="folder-open-outline")
def open_file(context: Context) -> None:
    """Open a text, Markdown, HTML or Word file."""
    context.files.open(context.files.choose_existing("Open File"))


group.separator()


@group.command("Save File", "Ctrl+S", icon="content-save-outline")
def save_file(context: Context) -> None:
    """Write the document to its file."""
    context.files.save(context.tab)


@group.command("Save File As…", "Ctrl+Shift+S", icon="content-save-edit-outline")
def save_file_as(context: Context) -> None:
    """Write the document under another name."""
    context.files.save_as(context.tab)


group.separator()


def _turn(context: Context, step: int) -> None:
    tabs = context.window.tabs
    tabs.all()[(tabs.currentIndex() + step) % tabs.count()].come_forward()


@group.command("Next Document", "Ctrl+Tab", "Ctrl+PgDown", needs=_ANOTHER_TAB, repeats=True)
def next_document(context: Context) -> None:
    """Switch to the tab on the right."""
    _turn(context, 1)


@group.command("Previous Document", "Ctrl+Shift+Tab", "Ctrl+PgUp", needs=_ANOTHER_TAB, repeats=True)
def previous_document(context: Context) -> None:
    """Switch to the tab on the left."""
    _turn(context, -1)


@group.command("Close Document", "Ctrl+W", icon="close")
def close_document(context: Context) -> None:
    """Close the tab, asking first about unsaved work."""
    context.files.close(context.tab)


@group.command("Quit", "Ctrl+Q", icon="exit-to-app")
def quit_(context: Context) -> None:
    """Close every window, asking first about unsaved work."""
    context.app.quit()
