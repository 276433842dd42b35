"""The print dialog and the preview."""

import sys

from PyQt6.QtPrintSupport import QPrintDialog, QPrinter, QPrintPreviewWidget
from PyQt6.QtWidgets import QWidget

from editor.documents.document import Printable
from editor.documents.export.pages import default_layout, paint_pages
from editor.errors import CancelledError, EditorError
from editor.translation.wording import tr
from editor.ui.dialogs import Dialog
from editor.ui.widgets import resize_in_characters


def _printer(content: Printable) -> QPrinter:
    printer = QPrinter(QPrinter.PrinterMode.HighResolution)
    printer.setFullPage(True)
    printer.setPageSize(default_layout().pageSize())
    printer.setDocName(content.title)
    return printer


def print_pages(parent: QWidget, content: Printable) -> None:
    printer = _printer(content)
    if sys.platform != "linux" and printer.outputFormat() != QPrinter.OutputFormat.NativeFormat:
        # The system's own dialog would not open, and would give no reason.
        raise EditorError(tr("No printer is installed. Add one in the system's settings, or use Save as PDF."))
    dialog = QPrintDialog(printer, parent)
    accepted = dialog.exec()
    dialog.deleteLater()
    if not accepted:
        raise CancelledError
    paint_pages(content, printer)


def preview(parent: QWidget, content: Printable) -> None:
    dialog, printer = Dialog(parent, tr("Print Preview")), _printer(content)
    pages = QPrintPreviewWidget(printer)
    pages.setAccessibleName(tr("Pages"))
    pages.paintRequested.connect(lambda device: paint_pages(content, device))
    dialog.arrange(pages, accept=tr("Print…"), cancel=tr("Close"))
    dialog.printer = printer  # type: ignore[attr-defined]  # the widget uses it until the dialog is gone
    resize_in_characters(dialog, 100, 60)
    pages.setFocus()
    dialog.run()
    print_pages(parent, content)
