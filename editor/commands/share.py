"""The part of the File menu that takes a document out of the editor."""

import sys
from contextlib import suppress
from urllib.parse import quote

from PyQt6.QtCore import QUrl
from PyQt6.QtGui import QDesktopServices

from editor.commands.group import Group
from editor.context import Context
from editor.documents.export.formats import exporter
from editor.documents.storage.disk import write_file
from editor.documents.text import standins
from editor.errors import EditorError
from editor.registry import Category
from editor.translation.wording import tr
from editor.ui.waiting import wait_for_conversion

group = Group(Category.FILE)
LONGEST_MAIL_LINK = 2000 if sys.platform == "win32" else 30_000


def _export(context: Context, suffix: str) -> None:
    name = context.document.name.rsplit(".", 1)[0] + suffix
    path = context.files.choose_new(tr("Save as {kind}").format(kind=suffix[1:].upper()), name, suffixes=[suffix])
    if context.shell.tab_of(path):
        raise EditorError(tr("{name} is open in the editor. Choose another name.").format(name=path.name))
    printable = context.document.snapshot()
    data = wait_for_conversion(
        context.window, tr("Saving {name}…").format(name=path.name), lambda: exporter(suffix)(printable())
    )
    write_file(path, data)  # only now, so that Cancel leaves the disk as it was
    context.window.status.say(tr("Saved {name}").format(name=path.name))


@group.command("Save as PDF", icon="file-pdf-box", asks=True)
def save_as_pdf(context: Context) -> None:
    """Write a PDF copy, with headers, footers and page breaks."""
    _export(context, ".pdf")


@group.command("Save as ODT", asks=True)
def save_as_odt(context: Context) -> None:
    """Write a copy for LibreOffice."""
    _export(context, ".odt")


@group.command("Save as DOCX", asks=True)
def save_as_docx(context: Context) -> None:
    """Write a copy for Word."""
    _export(context, ".docx")


@group.command("Print Preview", asks=True)
def print_preview(context: Context) -> None:
    """See the pages as they will be printed."""
    from editor.ui.printing import preview

    preview(context.window, context.document.printable())


@group.command("Print", "Ctrl+P", icon="printer-outline", asks=True, leaves=True)
def print_(context: Context) -> None:
    """Print, after you confirm the printer."""
    from editor.ui.printing import print_pages

    print_pages(context.window, context.document.printable())


def _has_no_mail_program() -> bool:
    """Whether Linux lacks a mail program. Opening a mail link reports success even then."""
    import subprocess

    with suppress(OSError, subprocess.SubprocessError):
        asked = subprocess.run(
            ["xdg-mime", "query", "default", "x-scheme-handler/mailto"], capture_output=True, timeout=2
        )
        return not asked.stdout.strip()
    return False


@group.command("Send by Email", icon="email-outline", leaves=True)
def send_by_email(context: Context) -> None:
    """Open your mail program with the selection, or the whole text, as a new message."""
    text = standins.restore(context.tab.selected_text() or context.document.plain_text())[: LONGEST_MAIL_LINK + 1]
    fields = (" ".join(context.document.name.split()), text.replace("\ufffc", "").replace("\n", "\r\n"))
    link = "mailto:?subject={}&body={}".format(*(quote(field, safe="", errors="replace") for field in fields))
    if len(link) > LONGEST_MAIL_LINK:
        raise EditorError(
            tr("The text is too long to hand to a mail program. Save it, or a PDF of it, and attach that.")
        )
    if not QDesktopServices.openUrl(QUrl.fromEncoded(link.encode())) or _has_no_mail_program():
        raise EditorError(
            tr("No mail program is set up. Choose one in the system's settings, or copy the text into your web mail.")
        )
