"""Counting words in a way that lets other threads run."""

_PIECE = 50_000


def count_words(text: str) -> int:
    total = 0
    for start in range(0, len(text), _PIECE):
        total += len(text[start : start + _PIECE].split())
        if start and not text[start - 1].isspace() and not text[start].isspace():
            total -= 1  # one word, cut in two
    return total
