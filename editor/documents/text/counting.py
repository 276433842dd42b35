"""Counting words in a way that lets other threads run."""

from collections.abc import Iterable

from editor.documents.text.rope import cut


class WordCounter:
    """Counts the words of a text given in pieces. Only the pieces that changed since the last call are recounted."""

    def __init__(self) -> None:
        self._known: dict[str, int] = {}

    def count(self, pieces: Iterable[str]) -> int:
        known, counts = self._known, {}
        total, in_word = 0, False
        for piece in filter(None, pieces):
            counts[piece] = known[piece] if piece in known else len(piece.split())
            total += counts[piece] - (in_word and not piece[0].isspace())  # one word, cut in two
            in_word = not piece[-1].isspace()
        self._known = counts
        return total


def count_words(text: str) -> int:
    return WordCounter().count(cut(text))
