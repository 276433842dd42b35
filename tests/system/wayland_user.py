"""Uses the editor on the Wayland desktop that test_wayland.py starts. It fails at the first surprise."""

import subprocess
from contextlib import ExitStack

from PyQt6.QtTest import QTest
from PyQt6.QtWidgets import QApplication

from editor.app import Application
from tests.system.conftest import eventually, xdotool
from voicecontrol import Result


def wait(condition):
    eventually(lambda: QTest.qWait(20) or condition(), seconds=10)


def main():
    qt = QApplication([])
    app = Application(qt, None, scripted=True)
    app.preferences.setup_offered = True
    app.start(())
    text, reports = app.context.document.plain_text, []
    app.voice.reported.connect(reports.append)

    def say(*phrases):
        expected = len(reports) + len(phrases)
        for phrase in phrases:
            app.voice.controller.hear(Result(text=phrase))
        wait(lambda: len(reports) == expected)
        return reports[-1].message

    def pasted_elsewhere():
        with subprocess.Popen(["wl-paste", "--no-newline"], stdout=subprocess.PIPE, text=True) as other:
            wait(lambda: other.poll() is not None)
            QTest.qWait(300)  # it had the keyboard for a moment
            wait(qt.focusWindow)
            return other.stdout.read()

    wait(lambda: app.voice.loaded and qt.focusWindow())
    app.context.tab.edit.setPlainText("alpha bravo charlie")
    say("copy alpha", "copy bravo")
    assert pasted_elsewhere() == "bravo"

    say("minimize")
    wait(lambda: not qt.focusWindow())
    QTest.qWait(500)  # the desktop's animation
    assert "another program is in front" in say("cut alpha")
    assert text() == "alpha bravo charlie"
    say("maximize")
    wait(qt.focusWindow)
    say("cut alpha")
    assert (text(), pasted_elsewhere()) == ("bravo charlie", "alpha")

    with subprocess.Popen(["wl-copy", "--foreground", "other"]) as other, ExitStack() as after:
        after.callback(other.terminate)
        wait(lambda: pasted_elsewhere() == "other")
        assert "press a key" in say("cut bravo")
        assert text() == "bravo charlie"
        xdotool("mousemove", "600", "400", "click", "1")
        wait(lambda: "press a key" not in say("cut bravo"))
        assert (text(), pasted_elsewhere()) == ("charlie", "bravo")
    app.voice.close()


if __name__ == "__main__":
    main()
