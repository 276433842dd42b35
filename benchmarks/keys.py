"""The cost of a keystroke in a 10 MB file, with spell check and word count on."""

import os
import time
from pathlib import Path

from PyQt6.QtWidgets import QPlainTextEdit, QWidget

from benchmarks.stalls import press_key, qt, wait
from editor.app import Application
from editor.support.qt import present

_LINE = "The quick brown fox jumsp over the lazy dog, and thinks nothing of it at all.\n"


def _mean_keystroke(edit: QWidget) -> float:
    """The GUI thread's whole time for each key at 80 words a minute, with all that timers do between the keys."""
    present(edit.window()).raise_()
    edit.activateWindow()
    wait(1500)
    sentence, start = "the cat sat on the mat and then it went to bed ", time.thread_time()
    for letter in sentence:
        press_key(edit, letter)
        wait(150)
    return (time.thread_time() - start) / len(sentence)


def keystroke(profile: Path) -> None:
    os.environ.update(XDG_CONFIG_HOME=str(profile.parent / "typing"), XDG_DATA_HOME=str(profile.parent / "typing"))
    (file := profile.with_name("large.txt")).write_text(_LINE * (10 * 2**20 // len(_LINE)))
    app = Application(qt(), profile)
    app.preferences.underline_misspellings = True
    app.start([file])
    ours, bare = app.context.tab.edit, QPlainTextEdit(file.read_text())
    bare.setFont(ours.font())
    bare.resize(present(ours.viewport()).size())  # so that both wrap alike
    bare.show()
    while not ours.extraSelections():
        wait(500)
    rounds = [(_mean_keystroke(ours), _mean_keystroke(bare)) for _ in range(2)]
    editor, plain = map(min, zip(*rounds, strict=True))
    print(
        f"a keystroke in 10 MB: {editor * 1e3:.2f} ms; "
        f"a bare QPlainTextEdit {plain * 1e3:.2f} ms; ratio {editor / plain:.2f}"
    )
    app.shut_down()
    app.context.window.hide()
