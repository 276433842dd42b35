"""The File menu: opening, saving, comparing and closing documents, encodings and tabs. It includes `share`."""

from contextlib import suppress
from pathlib import Path

from editor.commands import share
from editor.commands.group import Group
from editor.context import Context, Need
from editor.documents.document import PlainDocument
from editor.documents.rich import RichDocument
from editor.documents.storage.disk import read_file
from editor.documents.storage.encodings import ENCODINGS, MARKS, guess, previews
from editor.documents.storage.textfile import NEWLINES, TextFormat
from editor.documents.text.counting import count_words
from editor.documents.text.standins import RAW_BYTES
from editor.errors import EditorError
from editor.registry import Category, Effect
from editor.translation.wording import later, number, tr
from editor.ui.chooser import Choice, choose
from editor.ui.dialogs import ask, show_facts

group = Group(Category.FILE)
_MOST_LIKELY = 6
_ANOTHER_TAB = Need(lambda context: context.window.tabs.count() > 1, later("only one document is open"))
_RECENT_FILES = Need(lambda context: bool(context.preferences.recent_files), later("no file has been opened yet"))
_A_FILE = Need(lambda context: bool(context.document.on_disk), later("this document has not been saved"))
_A_TRANSCRIPTION = Need(lambda context: context.transcriptions.under_way, later("nothing is being transcribed"))
_PLAIN_TEXT = Need(lambda context: not context.tab.is_rich, later("a rich document is always UTF-8 HTML"))


@group.command("New Document", "Ctrl+N", icon="file-outline")
def new_document(context: Context) -> None:
    """Start an empty text document in a new tab."""
    context.window.tabs.add(PlainDocument())


@group.command("New Rich Document", "Ctrl+Alt+N", icon="file-document-outline")
def new_rich_document(context: Context) -> None:
    """Start a document that can hold formatting, tables and pictures."""
    context.window.tabs.add(RichDocument())


@group.command("New Window", "Ctrl+Shift+N", icon="window-restore")
def new_window(context: Context) -> None:
    """Open another window. Voice commands go to the one last used."""
    context.shell.new_window()


@group.command("Open File", "Ctrl+O", icon="folder-open-outline", asks=True)
def open_file(context: Context) -> None:
    """Open a text, Markdown, HTML or Word file, or transcribe a recording."""
    context.files.open(context.files.choose_existing(tr("Open File")))


@group.command("Cancel Transcription", needs=_A_TRANSCRIPTION)
def cancel_transcription(context: Context) -> None:
    """Stop transcribing the recording. The text so far stays."""
    context.transcriptions.cancel()


@group.command("Open Recent", "Ctrl+Shift+O", icon="history", needs=_RECENT_FILES, asks=True)
def open_recent(context: Context) -> None:
    """Choose among the files used last."""
    choices = [Choice(path, path.name, str(path.parent)) for path in map(Path, context.preferences.recent_files)]
    context.files.open(choose(context.window, tr("Open Recent"), choices, accept=tr("Open")), must_exist=True)


@group.command("Reload from Disk", needs=_A_FILE, leaves=True, effects=Effect.EDITS)
def reload_file(context: Context) -> None:
    """Go back to the saved version, asking first about unsaved work."""
    context.files.reload(context.tab)


@group.command("Save File", "Ctrl+S", icon="content-save-outline")
def save_file(context: Context) -> None:
    """Write the document to its file."""
    context.files.save(context.tab)


@group.command("Save File As", "Ctrl+Shift+S", icon="content-save-edit-outline", asks=True)
def save_file_as(context: Context) -> None:
    """Write the document under another name."""
    context.files.save_as(context.tab)


group.include(share.group)


@group.command("Compare", icon="file-compare", asks=True)
def compare(context: Context) -> None:
    """Show this document beside its saved version or another file, with the differences marked."""
    from editor.ui.comparison import Comparison

    document, answers = context.document, {True: tr("Its Saved Version"), False: tr("Another File…")}
    with_saved = document.path and ask(
        context.window, tr("Compare {name}").format(name=document.name), tr("With what?"), answers
    )
    path = document.path if document.path and with_saved else context.files.choose_existing(tr("Compare With"))
    other, _ = context.files.read(path, document.encoding_to_reread() if with_saved else None)
    Comparison(
        context.window,
        (str(path), other.plain_text()),
        (tr("{name}, in the editor").format(name=document.name), document.plain_text()),
    ).run()


@group.command("Show Information", icon="information-outline")
def show_information(context: Context) -> None:
    """Show the number of words, characters and lines, the encoding and the path."""
    document, text = context.document, context.document.plain_text()
    facts = {
        tr("Words"): number(count_words(text)),
        tr("Characters"): number(len(text)),
        tr("Lines"): number(document.text.blockCount()),
    }
    if isinstance(document, PlainDocument):
        facts |= {tr("Encoding"): document.format.encoding_name, tr("Line endings"): document.format.newline_name}
    else:
        facts[tr("Encoding")] = tr("UTF-8, as HTML")
    show_facts(
        context.window,
        document.name,
        facts | {tr("Language"): context.language, tr("Path"): str(document.path or tr("Not saved yet"))},
    )


def _encoding_choices(document: PlainDocument) -> list[Choice[TextFormat]]:
    likely, shown = tuple[str, ...](), dict[str, str]()
    if document.path and document.on_disk:
        with suppress(EditorError):  # the text can still be converted
            data = read_file(document.path)
            likely, shown = guess(data).codecs, previews(data)
    codecs = list(dict.fromkeys([*likely[:_MOST_LIKELY], *ENCODINGS]))
    forms = [document.format.with_encoding(codec, bom=codec in MARKS and codec != "utf-8") for codec in codecs]
    forms.insert(codecs.index("utf-8") + 1, document.format.with_encoding("utf-8", bom=True))
    return [Choice(form, form.encoding_name, shown.get(form.encoding, "")) for form in forms]


@group.command("Set Encoding", needs=_PLAIN_TEXT, asks=True, effects=Effect.EDITS)
def set_encoding(context: Context) -> None:
    """Save the text in another encoding, or read the file again in one."""
    document = context.document
    assert isinstance(document, PlainDocument)
    hint = tr("The likeliest come first, each with how the file reads in it.") if document.on_disk else ""
    form = choose(context.window, tr("Set Encoding"), _encoding_choices(document), hint)
    question = tr("If the text looks wrong, reopen the file. If it looks right, convert it.")
    reopens = {True: tr("Reopen the File"), False: tr("Convert the Text")}
    if document.on_disk and ask(context.window, form.encoding_name, question, reopens):
        context.files.reload(context.tab, form.encoding)
    elif form.encoding != document.format.encoding and RAW_BYTES.search(document.plain_text()):
        raise EditorError(
            tr("Some bytes are not valid {encoding}. Reopen the file in its true encoding first.").format(
                encoding=document.format.encoding_name
            )
        )
    else:
        document.set_format(form)


@group.command("Set Line Endings", needs=_PLAIN_TEXT, asks=True, effects=Effect.EDITS)
def set_line_endings(context: Context) -> None:
    """End every line with LF, CRLF or CR."""
    document = context.document
    assert isinstance(document, PlainDocument)
    systems = (tr("Linux and macOS"), tr("Windows"), tr("Classic Mac OS"))
    choices = [
        Choice(ending, name, system, name.lower())
        for (ending, name), system in zip(NEWLINES.items(), systems, strict=True)
    ]
    document.set_format(document.format.with_newline(choose(context.window, tr("Set Line Endings"), choices)))


def _switch_tab(context: Context, step: int) -> None:
    tabs = context.window.tabs
    tabs.all()[(tabs.currentIndex() + step) % tabs.count()].come_forward()


@group.command("Next Document", "Ctrl+Tab", "Ctrl+PgDown", needs=_ANOTHER_TAB, repeats=True)
def next_document(context: Context) -> None:
    """Switch to the tab on the right."""
    _switch_tab(context, 1)


@group.command("Previous Document", "Ctrl+Shift+Tab", "Ctrl+PgUp", needs=_ANOTHER_TAB, repeats=True)
def previous_document(context: Context) -> None:
    """Switch to the tab on the left."""
    _switch_tab(context, -1)


@group.command("Close Document", "Ctrl+W", icon="close", leaves=True)
def close_document(context: Context) -> None:
    """Close the tab, asking first about unsaved work."""
    context.files.close(context.tab)


@group.command("Quit", "Ctrl+Q", icon="exit-to-app", leaves=True, effects=Effect.WINDOWLESS)
def quit_(context: Context) -> None:
    """Close every window, asking first about unsaved work."""
    context.shell.quit()
