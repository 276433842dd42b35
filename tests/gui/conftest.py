import queue
import threading
from collections import Counter
from types import SimpleNamespace

import numpy as np
import pytest
from PyQt6 import sip
from PyQt6.QtCore import QEvent, Qt, QTimer
from PyQt6.QtGui import QImage
from PyQt6.QtTextToSpeech import QTextToSpeech
from PyQt6.QtWidgets import QApplication, QFileDialog, QLineEdit, QPushButton

import voicecontrol.stream.listener
from editor.app import Application
from editor.documents.text.positions import qt_length
from editor.ui.live_text import LiveText
from editor.ui.waiting import Waiting
from tests.gui.programs import OtherProgram
from tests.speech import stream
from voicecontrol import Result
from voicecontrol.signal import STEP
from voicecontrol.stream.clock import StreamClock


class FakeMicrophone:
    """Hears what a test plays into it, as fast as the listener reads.

    It gives whole steps, so that how a phrase is cut does not depend on how long the test waited before it.
    Each sound comes in one block, so that no silence gets into it when the test's thread is held up.
    """

    name = ""

    def __init__(self):
        self.blocks = queue.Queue()
        self.fault = None
        self.flowing = True
        self.reads = 0
        self._mid_phrase = False

    def prepare(self):
        pass

    def open(self):
        if self.fault:
            raise self.fault
        return "Test microphone"

    def read(self):
        self.reads += 1
        try:
            block, self._mid_phrase = self.blocks.get(timeout=0.02)
        except queue.Empty:
            return np.zeros(STEP * (self.flowing and not self._mid_phrase), np.float32)
        return block

    def close(self):
        pass

    def play(self, sound, *, unfinished=False):
        """No silence follows a phrase that is `unfinished`, so it lasts however slow the test is."""
        self.blocks.put((np.pad(sound, (0, -len(sound) % (2 * STEP))), unfinished))


class ArrivalClock(StreamClock):
    """Dates sound by its arrival. The real clock would date a block that was read late before the test played it."""

    def add(self, seconds):
        super().add(seconds)
        self._blocks[-1] = self._blocks[-1]._replace(live=False)


class Driver:
    """Uses the editor as a person would."""

    def __init__(self, qtbot, microphone, profile=None, files=(), **options):
        self.qtbot, self.microphone = qtbot, microphone
        self.app = Application(QApplication.instance(), profile, scripted=options.pop("scripted", False))
        self.app.preferences.setup_offered = options.pop("setup_offered", True)
        self.app.start(files, **options)
        self.reports = []
        self.app.voice.reported.connect(lambda outcome: self.reports.append(str(outcome)))
        qtbot.waitUntil(self.window.isActiveWindow)

    context = property(lambda self: self.app.context)
    controller = property(lambda self: self.app.voice.controller)
    modes = property(lambda self: self.controller.modes)
    bar = property(lambda self: self.context.voice_bar)
    window = property(lambda self: self.context.window)
    tab = property(lambda self: self.context.tab)
    document = property(lambda self: self.context.document)
    text = property(lambda self: self.document.plain_text())
    notice = property(lambda self: self.window.banner.message)

    def write(self, marked):
        """Set the text, with | for the cursor or «» around the selection."""
        before, _, rest = marked.replace("|", "«»").partition("«")
        selected, _, after = rest.partition("»")
        self.tab.edit.setPlainText(before + selected + after)
        self.tab.select(qt_length(before), qt_length(before + selected))

    @property
    def marked(self):
        units, caret = self.text.encode("utf-16-le"), self.tab.caret
        start, end = 2 * caret.selectionStart(), 2 * caret.selectionEnd()
        before, selected, after = (part.decode("utf-16-le") for part in (units[:start], units[start:end], units[end:]))
        return f"{before}«{selected}»{after}".replace("«»", "|")

    @property
    def live_text(self):
        """What is drawn at the cursor for a phrase under way. A command begins with ▸."""
        showing = [each for each in self.window.findChildren(LiveText) if each.isVisible()]
        return "|".join("▸ " * each.is_command + each.text for each in showing)

    def type(self, text):
        self.qtbot.keyClicks(QApplication.focusWidget(), text)

    def key(self, key, modifier=Qt.KeyboardModifier.NoModifier):
        self.qtbot.keyClick(QApplication.focusWidget(), key, modifier)

    def run(self, command, *answers):
        """Each answer deals with the next dialog: a function of it, or the text of a button to press."""
        return self.answering(lambda: self.context.run(command), *answers)

    def answering(self, action, *answers):
        waiting, errors, seen = list(answers), [], []

        def answer():
            dialog = QApplication.activeModalWidget()
            if not dialog or dialog in seen or isinstance(dialog, Waiting):
                return
            seen.append(dialog)
            QTimer.singleShot(0, lambda: deal_with(dialog))

        def deal_with(dialog):
            try:
                assert waiting, f"unexpected dialog: {dialog.windowTitle()}"
                reply = waiting.pop(0)
                press(dialog, reply) if isinstance(reply, str) else reply(dialog)
                self.wait(lambda: sip.isdeleted(dialog) or not dialog.isVisible())
            except BaseException as error:
                errors.append(error)
                dialog.reject()

        timer = QTimer(timeout=answer)
        timer.start(5)
        try:
            outcome = action()
        finally:
            timer.stop()
        if errors:
            raise errors[0]
        assert not waiting, "a dialog did not appear"
        if self.app.contexts and seen:
            self.window.activateWindow()
            self.qtbot.waitUntil(self.window.isActiveWindow)
        return outcome

    def wait(self, condition):
        self.qtbot.waitUntil(lambda: bool(condition()), timeout=20_000)

    def wait_for_timers(self, owner):
        """Wait until the one-shot timers that `owner` has started have fired."""
        self.wait(lambda: not any(timer.isActive() for timer in owner.findChildren(QTimer)))

    def wait_for_reads(self):
        """Wait until the listener has read the microphone a few times, and the window has heard what came of it."""
        enough = self.microphone.reads + 5
        self.wait(lambda: self.microphone.reads >= enough)
        QApplication.processEvents()

    def wait_until_heard(self):
        """Wait until all that was played has been through the listener, and whatever came of it has been obeyed."""
        self.wait(self.microphone.blocks.empty)
        self.wait_for_reads()
        self.wait(lambda: not self.app.voice.working and self.controller.idle)

    def speak(self, *phrases):
        """Say each phrase once the microphone is open, and wait for the editor to report on it."""
        for phrase in phrases:
            self.wait(lambda: self.app.voice.state == "listening")
            heard = len(self.reports)
            self.microphone.play(stream(phrase, gap=0.8))
            self.wait(lambda heard=heard: len(self.reports) > heard and self.microphone.blocks.empty())

    def hear(self, *results):
        """As one breath, so all of them are waiting before the first is obeyed."""
        for result in results:
            self.controller.hear(Result(text=result) if isinstance(result, str) else result)
        ticks, unanswered = Counter(), []

        def close_an_unanswered_dialog():
            """It counts ticks since the last report, and not time, so a window that is held up loses none."""
            if dialog := QApplication.activeModalWidget():
                ticks[len(self.reports)] += 1
                if ticks[len(self.reports)] >= 80:
                    unanswered.append(dialog.windowTitle())
                    dialog.reject()

        watchdog = QTimer(timeout=close_an_unanswered_dialog)
        watchdog.start(100)
        try:
            self.wait(lambda: self.controller.idle)
        finally:
            watchdog.stop()
        assert not unanswered

    def crash(self):
        """Go away without asking or saving anything."""
        self.app.voice.close()
        for context in self.app.contexts:
            context.window.deleteLater()
        self.app.contexts.clear()
        self.app.deleteLater()
        QApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)


def press(dialog, text):
    [button] = [
        b
        for b in dialog.findChildren(QPushButton)
        if b.text().replace("&", "").lstrip("0123456789 ") == text and b.isVisible()
    ]
    button.click()


def pick(text):
    """An answer that types into a list's search field and presses Enter."""

    def answer(dialog):
        dialog.field.setText(str(text))
        dialog.accept_button.click()

    return answer


def enter(*numbers):
    def answer(dialog):
        for box, number in zip(dialog.boxes, numbers, strict=True):
            box.setValue(number)
        dialog.accept_button.click()

    return answer


@pytest.fixture
def launch(qtbot, monkeypatch):
    microphone, started, earlier_threads = FakeMicrophone(), [], threading.enumerate()
    monkeypatch.setattr(voicecontrol.stream.listener, "Microphone", lambda name: microphone)
    monkeypatch.setattr(voicecontrol.stream.listener, "StreamClock", ArrivalClock)

    def start(*arguments, **options):
        started.append(Driver(qtbot, microphone, *arguments, **options))
        return started[-1]

    start.microphone = microphone
    yield start
    for driver in started:
        if not sip.isdeleted(driver.app):  # one that has quit still has timers, which would fire in a later test
            driver.crash()
    for thread in threading.enumerate():  # one that is still in openSMILE when Python ends aborts the process
        if thread.name == "listener" and thread not in earlier_threads:
            thread.join(20)
            assert not thread.is_alive(), "an editor that has closed is still listening"


@pytest.fixture
def editor(launch):
    return launch()


@pytest.fixture
def scripted(launch):
    """An editor that is given its phrases as text."""
    editor = launch(scripted=True)
    editor.wait(lambda: editor.app.voice.loaded)
    return editor


@pytest.fixture
def choose_file(monkeypatch):
    """Set what the system's own file dialogs will answer."""

    def answer_with(path):
        for dialog in ("getOpenFileName", "getSaveFileName"):
            monkeypatch.setattr(QFileDialog, dialog, lambda *_, **__: (str(path), ""))
        return path

    return answer_with


@pytest.fixture
def rich(editor):
    editor.run("new_rich_document")
    return editor


@pytest.fixture
def markdown(launch, tmp_path):
    return launch(files=[tmp_path / "notes.md"])


@pytest.fixture
def picture(tmp_path, qapp):
    image = QImage(80, 40, QImage.Format.Format_RGB32)
    image.fill(0xFF00FF)
    image.save(str(tmp_path / "my picture.png"))
    return tmp_path / "my picture.png"


def fill(*texts):
    def answer(dialog):
        for field, text in zip(dialog.findChildren(QLineEdit), texts, strict=True):
            field.setText(text)
        dialog.accept_button.click()

    return answer


@pytest.fixture
def mock_voices(monkeypatch):
    """Qt's own stand-in for a speech engine. It has no Spanish voice."""
    monkeypatch.setattr("editor.voice.reading.reader.open_engine", lambda parent: QTextToSpeech("mock", parent))


@pytest.fixture
def other(monkeypatch, qapp):
    """Another program. It must be asked for before the editor.

    The dictation key's clock stands still, so a press is a tap unless the test adds to `key_seconds`.
    """
    program = OtherProgram()
    monkeypatch.setattr("editor.desktop.dictation.key.time", SimpleNamespace(monotonic=lambda: program.key_seconds))
    monkeypatch.setattr("editor.desktop.system.reach_programs", lambda: program)
    for name in ("cursor.PATIENCE_SECONDS", "cursor.COPY_SECONDS", "drafts.ACTIVATION_SECONDS"):
        monkeypatch.setattr(f"editor.desktop.{name}", 0.1)
    monkeypatch.setattr("editor.desktop.clipboard.LATE_RETURN_MS", 200)
    QApplication.clipboard().setText("before")
    yield program
    program.window.destroy()
    QApplication.clipboard().clear()
