"""What a revision takes in another program's field, against the same one in a document.

Each time is by the clock, from the recognised phrase until the text has changed. The benchmark turns the desktop's
accessibility on, so give it a desktop of its own:

    GSETTINGS_BACKEND=memory QT_QPA_PLATFORM=xcb xvfb-run dbus-run-session python -m benchmarks elsewhere
"""

import os
import statistics
import subprocess
import sys
import time
from pathlib import Path

from PyQt6.QtCore import QEventLoop
from PyQt6.QtWidgets import QApplication

from benchmarks.phrases import SHORT, prose, started
from editor.app import Application
from editor.documents.document import PlainDocument
from editor.support.qt import wait
from editor.voice.control.history import OutcomeKind
from voicecontrol import Result

_ROUNDS = 15
_PHRASES = ("replace October with November", "Change November to October.", "delete last word", "undo")
_PROGRAM = """
import sys
from PyQt6.QtWidgets import QApplication, QPlainTextEdit
qt, edit = QApplication(["other"]), QPlainTextEdit(sys.argv[1])
edit.moveCursor(edit.textCursor().MoveOperation.End)
edit.show()
edit.activateWindow()
qt.exec()
"""


def _medians(app: Application) -> list[float]:
    controller, times = app.voice.controller, [list[float]() for _ in _PHRASES]
    for _ in range(_ROUNDS):
        for phrase, own in zip(_PHRASES, times, strict=True):
            wait(0.05)
            start = time.perf_counter()
            controller.hear(Result(text=phrase))
            while not controller.idle:
                QApplication.processEvents(QEventLoop.ProcessEventsFlag.WaitForMoreEvents)
            own.append(time.perf_counter() - start)
            if not (outcome := controller.history[-1].outcome) or outcome.kind is not OutcomeKind.DONE:
                raise RuntimeError(f"“{phrase}” was not carried out: {outcome}")
    return list(map(statistics.median, times))


def revising_elsewhere(profile: Path) -> None:
    app, text = started(profile), f"{prose(SHORT, '')} We met in October."
    if QApplication.platformName() != "xcb":
        print("elsewhere: skipped, as it needs QT_QPA_PLATFORM=xcb and an X server")
    else:
        app.context.window.tabs.add(PlainDocument(text)).select(len(text), len(text))
        app.context.window.activateWindow()
        wait(5, app.context.window.isActiveWindow)
        here = _medians(app)
        app.outside.use_accessibility(True)
        environment = os.environ | {"QT_LINUX_ACCESSIBILITY_ALWAYS_ON": "1"}
        with subprocess.Popen([sys.executable, "-c", _PROGRAM, text], env=environment) as program:
            try:
                wait(30, app.outside.is_in_front)
                wait(1)
                app.outside.dictate()
                for phrase, usual, there in zip(_PHRASES, here, _medians(app), strict=True):
                    print(f"{phrase}: {there * 1e3:.1f} ms; document {usual * 1e3:.1f} ms; ratio {there / usual:.2f}")
            finally:
                program.kill()
    app.shut_down()
    app.context.window.hide()
