"""How long hard documents hold the window, against ordinary ones. All times are the GUI thread's processor time."""

import functools
import itertools
import os
import random
import statistics
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path

import numpy as np
from PyQt6.QtCore import QBuffer, QEventLoop, QTimer
from PyQt6.QtGui import QImage
from PyQt6.QtTest import QTest
from PyQt6.QtWidgets import QApplication

from editor.app import Application
from editor.context import Context
from editor.documents.document import Document, PlainDocument
from editor.documents.export.formats import exported
from editor.documents.formatted import images, richtext
from editor.documents.rich import RichDocument
from editor.documents.words.spelling import Speller

_PROSE = "The quick brown fox jumps over the *lazy* dog, and thinks nothing of it at all. " * 4
_TABLE_HEAD = "| Name | Place | Amount |\n|---|---|---|\n"
press_key: Callable[..., None] = QTest.keyClick  # its stub takes it for a method


@functools.cache
def qt() -> QApplication:
    return QApplication([])


def wait(milliseconds: int) -> None:
    """`QTest.qWait` polls, which costs more than a key does."""
    loop = QEventLoop()
    QTimer.singleShot(milliseconds, loop.quit)
    loop.exec()


@contextmanager
def _window(profile: Path) -> Iterator[Context]:
    os.environ.update(XDG_CONFIG_HOME=str(profile.parent / "stalls"), XDG_DATA_HOME=str(profile.parent / "stalls"))
    app = Application(qt(), profile)
    app.preferences.markdown_preview = app.preferences.word_wrap = True
    context = app.new_window()
    try:
        yield context
    finally:
        app.shut_down()
        context.window.hide()


def _longest_hold(action: Callable[[], object], milliseconds: int) -> float:
    """The most work between two turns of the event loop, during an action and for a while after it."""
    turns, pulse = [time.thread_time()], QTimer()
    pulse.timeout.connect(lambda: turns.append(time.thread_time()))
    pulse.start(1)
    action()
    wait(milliseconds)
    pulse.stop()
    return max(later - earlier for earlier, later in itertools.pairwise([*turns, time.thread_time()]))


def _key(context: Context, document: Document, position: int) -> float:
    """The longest hold after a key and a pause; the median of five, so without the recovery copy every 2 s."""
    tab = context.window.tabs.add(document)
    tab.select(position, position)
    wait(600)
    while tab.markdown and not tab.markdown.up_to_date:
        wait(100)
    holds = [_longest_hold(functools.partial(press_key, tab.edit, letter), 600) for letter in "abcde"]
    context.window.tabs.remove(tab)
    return statistics.median(holds)


def _report(case: str, seconds: float, against: str, usual: float) -> None:
    print(f"{case}: {seconds * 1e3:.1f} ms; {against} {usual * 1e3:.1f} ms; ratio {seconds / usual:.2f}")


def _seconds(action: Callable[[], object]) -> float:
    start = time.thread_time()
    action()
    QApplication.processEvents()
    return time.thread_time() - start


def photo(profile: Path) -> None:
    pixels, jpeg = np.random.default_rng(0).integers(100, 140, (3000, 4000, 3), np.uint8), QBuffer()
    QImage(pixels.tobytes(), 4000, 3000, QImage.Format.Format_RGB888).save(jpeg, "JPEG", 90)
    with _window(profile) as context:
        url, width = images.embed(jpeg.data().data())
        usual, hard = (
            _key(context, RichDocument(richtext.from_html(f"<p>{_PROSE}{picture}</p><p>{_PROSE}</p>")), 4)
            for picture in ("", f'<img src="{url}" width="{width}">')
        )
    _report("a key beside a 12-megapixel photo", hard, "with no photo", usual)


def preview(profile: Path) -> None:
    def key(source: str) -> float:
        document = PlainDocument(source)
        document.untitled_name = "notes.md"
        return _key(context, document, source.index(" ", len(source) // 2))

    cases = {
        "100 KB of prose": "".join(f"{n} {_PROSE}\n\n" for n in range(310)),
        "a 60 KB table": _TABLE_HEAD + "".join(f"| Person {n} | Somewhere far | {n * 37} |\n" for n in range(1560)),
        "300 equations": "".join(f"It follows that $x^{{{n}}} + \\frac{{a}}{{b}}$ holds.\n\n" for n in range(300)),
    }
    with _window(profile) as context:
        usual = key("# Notes\n\n" + f"{_PROSE}\n\n" * 6)
        for case, source in cases.items():
            _report(f"a key with the preview of {case}", key(source), "of 2 KB of prose", usual)


def long_line(profile: Path) -> None:
    def opening(content: str) -> float:
        (file := profile.with_name(f"{len(content)}-{content.count(' ')}.txt")).write_text(content)

        def open_and_settle() -> None:
            context.files.open_all([file])
            wait(300)

        return _seconds(open_and_settle)

    digits = random.Random(0).randbytes(100_000).hex()
    with _window(profile) as context:
        opening(_PROSE)
        words, half, whole = map(opening, ((_PROSE * 700)[:200_000], digits[:100_000], digits))
    _report("opening a line of 200,000 digits", whole, "of 100,000", half)
    _report("opening a line of 200,000 digits", whole, "as long a line of words", words)


def bullets(profile: Path) -> None:
    def seconds(paragraphs: int) -> tuple[float, float]:
        document = RichDocument(richtext.from_plain("\n".join(f"Paragraph {n}" for n in range(paragraphs))))
        tab = context.window.tabs.add(document)
        tab.edit.selectAll()
        wait(1000)  # Qt lays a long text out by and by
        bulleting = _seconds(lambda: context.perform("bullet_list"))
        wait(1000)
        taken = bulleting, min(_seconds(document.html) for _ in range(3))
        context.window.tabs.remove(tab)
        return taken

    with _window(profile) as context:
        for case, half, whole in zip(("bullets on", "HTML of"), seconds(5000), seconds(10_000), strict=True):
            _report(f"{case} 10,000 paragraphs", whole, "5,000", half)


def long_paragraph(_profile: Path) -> None:
    def seconds(separator: str) -> float:
        document = PlainDocument(separator.join([_PROSE] * (2_000_000 // (len(_PROSE) + 1))))
        return _seconds(lambda: exported(document, ".pdf"))

    qt()
    _report("a PDF of one paragraph of 2 million characters", seconds(" "), "the same in paragraphs", seconds("\n"))


def spell_check(profile: Path) -> None:
    """Words of the dictionary, as unevenly used as in prose. Each text has words of its own, so none is remembered."""
    speller, chance = Speller(profile.parent), random.Random(0)
    entries = speller.dictionaries()["en_US"].with_suffix(".dic").read_text(errors="ignore").split()
    words = [word for entry in entries if (word := entry.partition("/")[0]).isalpha()]
    chance.shuffle(words)
    list(speller.mistakes("warm", "en_US"))

    def seconds(vocabulary: list[str], size: int) -> float:
        weights = [1 / rank for rank in range(1, len(vocabulary) + 1)]
        text = " ".join(chance.choices(vocabulary, weights, k=size // 4))[:size]
        return _seconds(lambda: list(speller.mistakes(text, "en_US")))

    _report("spell check of 1 MB", seconds(words[::2], 10**6), "of 0.5 MB", seconds(words[1::2], 10**6 // 2))
