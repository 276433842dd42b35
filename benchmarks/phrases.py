"""What a phrase costs in the middle of 2 million characters, against one in a short document.

Each time is the GUI thread's processor time: for the controller, for what the listener is told next, and for painting.
"""

import os
import random
import statistics
import time
from collections import defaultdict
from collections.abc import Callable, Iterator
from pathlib import Path

from PyQt6.QtCore import QEventLoop
from PyQt6.QtWidgets import QApplication

from benchmarks.stalls import qt, wait
from editor.app import Application
from editor.documents.document import Document, PlainDocument
from editor.documents.formatted import richtext
from editor.documents.rich import RichDocument
from editor.voice.control.history import OutcomeKind
from voicecontrol import Result

SHORT, LONG = 5_000, 1_990_000  # characters; a rich document must stay within 2 million
_ROUNDS = 7
_COMMANDS = (
    "scratch that",
    "delete this sentence",
    "move this sentence down",
    "delete line",
    "undo",
    "select next two words",
    "select to end of paragraph",
    "next paragraph",
    "move this sentence after next sentence",
)
_WORDS = "the a report shows that our northern office sold more paper than last year and nobody expected it"


def prose(length: int, ending: str) -> str:
    rng, paragraphs = random.Random(0), list[str]()
    while length > 0:
        sentences = (" ".join(rng.choices(_WORDS.split(), k=rng.randint(6, 16))).capitalize() + "." for _ in range(5))
        paragraphs.append(" ".join(sentences) + ending)
        length -= len(paragraphs[-1]) + 2
    return "\n\n".join(paragraphs)


def _markdown(text: str) -> Document:
    document = PlainDocument(text)
    document.untitled_name = "report.md"
    return document


KINDS: dict[str, Callable[[str], Document]] = {
    "plain": PlainDocument,
    "Markdown": _markdown,
    "rich": lambda text: RichDocument(richtext.from_plain(text.replace("\n\n", " \n"))),
}


def _steps(app: Application) -> Iterator[tuple[str, Callable[[], object]]]:
    controller = app.voice.controller

    def say(phrase: str, kind: OutcomeKind = OutcomeKind.DONE) -> Callable[[], object]:
        def hear() -> object:
            controller.hear(Result(text=phrase))
            while not controller.idle:
                QApplication.processEvents(QEventLoop.ProcessEventsFlag.WaitForMoreEvents)
            if not (outcome := controller.history[-1].outcome) or outcome.kind is not kind:
                raise RuntimeError(f"“{phrase}” was not carried out: {outcome}")
            return controller.vocabulary

        return hear

    yield "listening", lambda: controller.vocabulary
    yield "live text", lambda: controller.preview(Result(text="We met in"))
    yield "dictating", say("We met in October.", OutcomeKind.WRITTEN)
    yield "replace X with Y", say("replace October with November")
    for phrase in _COMMANDS:
        yield phrase, say(phrase)


def costs(app: Application, document: Document) -> dict[str, float]:
    """The median seconds of each step."""
    tabs, times = app.context.window.tabs, defaultdict(list)
    tab = tabs.add(document)
    middle = document.text.findBlock(document.text.characterCount() // 2)
    place = (middle if middle.length() > 1 else middle.next()).position()
    tab.select(place, place)
    document.text.size()  # Qt lays a rich document out little by little, unless it is asked this
    wait(300)
    for _ in range(_ROUNDS):
        tab.select(place, place)
        for name, step in _steps(app):
            QApplication.processEvents()
            start = time.thread_time()
            step()
            QApplication.processEvents()
            times[name].append(time.thread_time() - start)
        while document.text.isUndoAvailable():
            tab.edit.undo()
    tabs.remove(tab)
    return {name: statistics.median(each) for name, each in times.items()}


def started(profile: Path) -> Application:
    os.environ.update(XDG_CONFIG_HOME=str(profile.parent / "phrases"), XDG_DATA_HOME=str(profile.parent / "phrases"))
    app = Application(qt(), profile, scripted=True)
    app.preferences.smart_quotes = True
    app.preferences.markdown_preview = False  # a long document has none, which would flatter it
    app.start([])
    while not app.voice.loaded:
        wait(20)
    app.context.run("dictate")
    return app


def phrases(profile: Path) -> None:
    app = started(profile)
    for kind, make in KINDS.items():
        for case, ending in ((kind, ""), (f"{kind} with emoji", " 😀")):
            short, long = (costs(app, make(prose(length, ending))) for length in (SHORT, LONG))
            for name, usual in short.items():
                ratio = long[name] / usual
                print(f"{case}, {name}: {long[name] * 1e3:.2f} ms; short {usual * 1e3:.2f} ms; ratio {ratio:.2f}")
    app.shut_down()
    app.context.window.hide()
