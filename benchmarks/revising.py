"""How many revision commands, in synthetic voices and through `--input`, do what the same words do as text.

python -m benchmarks.revising [SEED [MODEL]]
"""

import os
import random
import re
import sys
import tempfile
from collections.abc import Callable, Iterator
from pathlib import Path

from PyQt6.QtCore import QEvent
from PyQt6.QtWidgets import QApplication

from benchmarks.stalls import wait
from editor.app import Application
from editor.support.qt import present
from editor.voice.mimic import hush_offscreen_notices
from tests.speech import stream, write
from training.voices import spoken
from voicecontrol import Recognizer, Result

CASES = 100
VOICES = ("en_US-ljspeech-medium", "en_US-john-medium", "en_GB-cori-high", "rms", "slt", "awb", "kal16", "en-gb")
TEXT = """Dear Professor Whitfield,

Your manuscript reached our office last Thursday. Two editors studied every chapter, and both enjoyed the opening. \
Several diagrams seem rather faint, so kindly supply sharper copies.

Printing begins during February. Our accountant, Natalie, will arrange payment once you return this contract. \
Please telephone me about anything unclear."""
_NEW_WORDS = ("Monday", "a short letter", "three pictures", "December", "quickly", "the budget", "my colleague")
_ACTIONS = ("select", "delete", "cut", "copy", "quote", "uppercase", "bold", "italicize", "underline", "parenthesize")
_UNITS = ("this word", "this sentence", "this paragraph", "last two words", "next three words", "previous sentence")
_OTHERS = ("move this sentence up", "move this paragraph down", "go left four words", "go to end of sentence")


def commands(rng: random.Random) -> Iterator[str]:
    def quoted(clause: list[str], length: int) -> str:
        start = rng.randrange(len(clause) - length + 1)
        return " ".join(clause[start : start + length])

    clauses = [words for clause in re.split("[.,]", TEXT) if len(words := clause.split()) > 3]
    while True:
        clause, action, new = rng.choice(clauses), rng.choice(_ACTIONS), rng.choice(_NEW_WORDS)
        words = quoted(clause, rng.choice((1, 1, 2, 3)))
        yield rng.choice(
            [
                *[f"{action} {words}"] * 3,
                *[f"{action} {rng.choice(_UNITS)}"] * 2,
                f"{action} {clause[0]} through {clause[-1]}",
                f"replace {words} with {new}",
                f"change {words} to {new}",
                f"{rng.choice(('go before', 'go after', 'capitalize'))} {words}",
                rng.choice(_OTHERS),
            ]
        )


def _wait(condition: Callable[[], object]) -> None:
    while not condition():
        wait(20)


def _after(qt: QApplication, profile: Path, said: str | Path) -> tuple[object, ...]:
    """The editor's state, and last its report, once it has been told something while writing."""
    recording = said if isinstance(said, Path) else None
    app, reports = Application(qt, profile, recording, scripted=not recording), []
    app.voice.reported.connect(lambda outcome: reports.append(f"{outcome.heard} {outcome}"))
    app.start([])
    _wait(lambda: app.voice.loaded)
    app.context.run("new_rich_document")
    tab, controller = app.context.tab, app.voice.controller
    tab.edit.setPlainText(TEXT)
    tab.select(*[TEXT.index("enjoyed")] * 2)
    clipboard = present(qt.clipboard())
    clipboard.clear()
    app.context.run("dictate")
    if recording:
        _wait(lambda: app.voice.state.flowing)
        _wait(lambda: not app.voice.state.flowing)
    elif said:
        controller.hear(Result(text=str(said)))
    _wait(lambda: controller.idle)
    state = tab.document.text.toHtml(), tab.caret.anchor(), tab.caret.position(), clipboard.text(), controller.choosing
    app.voice.close()
    app.context.window.deleteLater()
    app.contexts.clear()
    app.deleteLater()
    qt.sendPostedEvents(None, QEvent.Type.DeferredDelete)
    return *state, reports


def main(scratch: Path, seed: int, model: str) -> None:
    os.environ.update(QT_QPA_PLATFORM="offscreen", XDG_CONFIG_HOME=str(scratch), XDG_DATA_HOME=str(scratch))
    qt, profile, right = QApplication([]), scratch / "voice.profile", dict.fromkeys(VOICES, 0)
    Recognizer(profile).profile.configure({"starter": "en", "dictation_model": model})
    Recognizer(profile).prepare()
    hush_offscreen_notices()
    *untouched, _ = _after(qt, profile, "")
    meant = ((command, _after(qt, profile, command)[:-1]) for command in commands(random.Random(seed)))
    for number, (command, wanted) in zip(
        range(CASES), (each for each in meant if list(each[1]) != untouched), strict=False
    ):
        voice = VOICES[number % len(VOICES)]
        recording = write(scratch / "said.wav", stream(spoken(command, voice, 0, scratch), gap=0.4))
        *got, reports = _after(qt, profile, recording)
        right[voice] += tuple(got) == wanted
        if tuple(got) != wanted:
            print(f"{voice}, “{command}”: {reports}", flush=True)
    print(f"{sum(right.values())} of {CASES} did the right thing: {right}")


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as folder:
        main(Path(folder), int(sys.argv[1]) if sys.argv[1:] else 0, "".join(sys.argv[2:3]))
