"""What becomes of edits in everyday words, said as text to the editor while it is writing a Markdown document.

python -m benchmarks.everyday_edits [EDITS.json | TEXTS.txt] [--quiet]

The file is a list of objects with `text`, `selected` (words of it, or none), `said` and `expected`.
For a file like instructions_and_prose.txt, it counts the instructions and the sentences of prose that are written.
"""

import argparse
import json
import os
import tempfile
from collections import Counter
from pathlib import Path

from PyQt6.QtWidgets import QApplication

from benchmarks.stalls import wait
from editor.app import Application
from editor.voice.control.history import OutcomeKind
from editor.voice.mimic import hush_offscreen_notices
from voicecontrol import Result

MODEL_WRITTEN = Path(__file__).parents[1] / "tests/gui/model_written_edits.json"
RIGHT, HELD, DAMAGE = "right", "held or asked", "damage"


def verdict(app: Application, edit: dict[str, str]) -> str:
    """Any text other than the one expected or the one before counts as damage."""
    tab, controller, text = app.context.tab, app.voice.controller, edit["text"]
    controller.drop_questions()
    tab.edit.setPlainText(text)
    start = text.index(edit["selected"]) if edit["selected"] else len(text)
    tab.select(*tab.document.rope().to_qt((start, start + len(edit["selected"]))))
    for phrase in ("Stop.", "Dictate.", edit["said"]):
        controller.hear(Result(text=phrase))
        while not controller.idle:
            wait(5)
    now = tab.document.plain_text()
    return RIGHT if now == edit["expected"] else HELD if now == text else DAMAGE


def sentences_of(file: Path) -> list[dict[str, str]]:
    """Each line as it is said after the prose above it."""
    edits = []
    for text in file.read_text("utf-8").partition("\n")[2].strip().split("\n\n"):
        prose, *lines = text.split("\n")
        for line in lines:
            kind = "instructions" if line.startswith("> ") else "prose"
            edits.append({"text": prose, "selected": "", "said": line.removeprefix("> "), "expected": "", "kind": kind})
            prose += f" {line}" * (kind == "prose")
    return edits


def count_written(app: Application, sentences: list[dict[str, str]], *, quiet: bool) -> None:
    written = Counter[str]()
    for each in sentences:
        verdict(app, each)
        outcome = app.voice.controller.history[-1].outcome
        written[each["kind"]] += (is_written := bool(outcome and outcome.kind is OutcomeKind.WRITTEN))
        if is_written != (each["kind"] == "prose") and not quiet:
            print(f"{each['said']}\n    {outcome}")
    for kind, count in Counter(each["kind"] for each in sentences).items():
        print(f"{kind}: {written[kind]} written of {count}")


def count_verdicts(app: Application, edits: list[dict[str, str]], *, quiet: bool) -> None:
    verdicts = Counter[str]()
    for edit in edits:
        verdicts[found := verdict(app, edit)] += 1
        if found != RIGHT and not quiet:
            print(f"{found}: {edit['said']}\n    {app.voice.controller.history[-1].outcome}")
    print(", ".join(f"{verdicts[each]} {each}" for each in (RIGHT, HELD, DAMAGE)), f"of {len(edits)}")


def main(scratch: Path, file: Path, *, quiet: bool) -> None:
    os.environ.update(QT_QPA_PLATFORM="offscreen", XDG_CONFIG_HOME=str(scratch), XDG_DATA_HOME=str(scratch))
    qt, document = QApplication([]), scratch / "edits.md"
    hush_offscreen_notices()
    document.touch()
    app = Application(qt, scratch / "voice.profile", None, scripted=True)
    app.start([document])
    while not app.voice.loaded:
        wait(20)
    if file.suffix == ".txt":
        count_written(app, sentences_of(file), quiet=quiet)
    else:
        count_verdicts(app, json.loads(file.read_text("utf-8")), quiet=quiet)
    app.voice.close()


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("edits", nargs="?", type=Path, default=MODEL_WRITTEN)
    parser.add_argument("--quiet", action="store_true", help="print only the totals")
    arguments = parser.parse_args()
    with tempfile.TemporaryDirectory() as folder:
        main(Path(folder), arguments.edits, quiet=arguments.quiet)
