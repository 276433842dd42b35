"""python -m benchmarks.completions BOOK.txt...: the share of utterances that completions save while spelling."""

import sys
import tempfile
from pathlib import Path

import regex

from editor.documents.words.spelling import Speller
from editor.voice.words.completer import Completer

READ, HELD_OUT = 20_000, 3_000  # words
_WORD = regex.compile(r"\p{L}+(?:['’]\p{L}+)*")


def _capitals(letters: str) -> int:
    return sum(map(str.isupper, letters))


def _spelled(completer: Completer, word: str, before: str, *, spaced: bool, predicting: bool) -> int:
    """A letter, a space and a number are one utterance each. A chosen word brings its space."""
    for length in range(0 if predicting else 1, len(word) + spaced - 1):
        if word in completer.complete(word[:length], before, "en_US"):
            return length + _capitals(word[:length]) + 1
    return len(word) + _capitals(word) + spaced


def saved(book: Path, *, predicting: bool) -> float:
    """Nothing is learned from the held-out words. Each capital costs a "caps", and each mark an utterance."""
    text = " ".join(book.read_text("utf-8").replace("_", "").split())
    words = list(_WORD.finditer(text))[: READ + HELD_OUT + 1]
    if len(words) <= READ + HELD_OUT:
        sys.exit(f"{book} needs more than {READ + HELD_OUT:,} words.")
    start, end = words[READ].start(), words[-1].start()
    without = with_them = end - start + _capitals(text[start:end])
    with tempfile.TemporaryDirectory() as folder:
        completer = Completer(Path(folder), Speller(Path(folder)).lexicon, patient=True)
        completer.learn(text[:start])
        for word in words[READ:-1]:
            before, spaced = text[word.start() - 200 : word.start()], text[word.end()] == " "
            with_them -= len(word[0]) + _capitals(word[0]) + spaced
            with_them += _spelled(completer, word[0], before, spaced=spaced, predicting=predicting)
    return 1 - with_them / without


if __name__ == "__main__":
    for path in map(Path, sys.argv[1:]):
        shares = saved(path, predicting=True), saved(path, predicting=False)
        print(f"{path.stem}: {shares[0]:.1%} saved; {shares[1]:.1%} if a word's first letter is always spelled")
