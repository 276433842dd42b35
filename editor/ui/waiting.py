"""Slow work behind a dialog with progress and Cancel."""

import importlib
from collections.abc import Callable
from concurrent import futures
from typing import TypeVar

from PyQt6.QtCore import QEventLoop, QTimer
from PyQt6.QtWidgets import (
    QProgressBar,
    QWidget,
)

from editor.support.background import in_background, start_work
from editor.support.progress import Progress
from editor.translation.wording import tr
from editor.ui.dialogs import Dialog
from editor.ui.widgets import (
    STRETCH,
    button,
    column,
    label,
    resize_in_characters,
    row,
)

T = TypeVar("T")
_AT_ONCE_SECONDS = 0.15
_PROGRESS_MS = 100


class Waiting(Dialog):
    def __init__(self, parent: QWidget, message: str) -> None:
        super().__init__(parent, tr("Please Wait"))
        self.setAccessibleName(message)
        self.bar = QProgressBar()
        self.bar.setAccessibleName(message)
        self.bar.setRange(0, 0)
        cancel = button(tr("Cancel"), self.reject)
        cancel.setAutoDefault(False)  # an Enter that was meant for the document must not stop the work
        self.setLayout(column(label(message), self.bar, row(STRETCH, cancel), margin=16))
        resize_in_characters(self, 60, 6)

    def follow(self, progress: Progress) -> None:
        """Show the work's progress in the bar, once it reports any."""

        def refresh() -> None:
            if progress.fraction:
                self.bar.setRange(0, 100)
                self.bar.setValue(int(100 * progress.fraction))

        self.keep_calling(refresh)

    def keep_calling(self, refresh: Callable[[], object]) -> None:
        """Call `refresh` on a timer until the dialog closes."""
        timer = QTimer(self)
        timer.timeout.connect(refresh)
        self.finished.connect(timer.stop)
        timer.start(_PROGRESS_MS)


def wait_for(parent: QWidget, message: str, work: Callable[[], T]) -> T:
    """Do slow work off the GUI thread. If it is not over at once, a dialog keeps the document from changing.

    After Cancel, the work stops when it next reports its progress, and its result is dropped.
    """
    progress = Progress()
    outcome = start_work(lambda: progress.run(work))
    if not futures.wait([outcome], _AT_ONCE_SECONDS).done:
        dialog = Waiting(parent, message)
        dialog.follow(progress)
        in_background(dialog, outcome.exception, lambda _: dialog.accept())
        try:
            dialog.run()
        finally:
            progress.cancelled = True
    return outcome.result()


def wait_for_conversion(parent: QWidget, message: str, work: Callable[[], T]) -> T:
    """Run `work` through `wait_for`, with the set-up that building formatted text on another thread needs."""
    # Equations need this. PyQt can crash if it is used while another thread is importing one of its modules.
    importlib.import_module("PyQt6.QtSvg")

    def with_timers() -> T:
        QEventLoop()  # Qt's layout starts timers, which fail on a thread that has never had an event loop
        return work()

    return wait_for(parent, message, with_timers)
