"""A rope: text held in pieces that edited copies share, so that editing or comparing a long text is cheap. No Qt."""

from bisect import bisect_right
from collections.abc import Iterable
from itertools import accumulate, compress, count
from operator import ne

from editor.documents.text.positions import TextRange, python_index, qt_length

_PIECE = 8_000  # characters at most


def cut(text: str) -> tuple[str, ...]:
    """Split text into pieces of about equal length, each too short to hold up another thread for long."""
    parts = len(text) // _PIECE + 1
    return tuple(text[len(text) * at // parts : len(text) * (at + 1) // parts] for at in range(parts))


def _equal_at_start(first: Iterable[str], second: Iterable[str], most: int) -> int:
    return min(most, next(compress(count(), map(ne, first, second)), most))


class Rope:
    """An immutable text in pieces. An index counts characters, and a position counts Qt's UTF-16 units."""

    def __init__(self, text: str = "") -> None:
        pieces = cut(text)
        self._hold(pieces, tuple(map(qt_length, pieces)))
        self._whole: str | None = text

    def _hold(self, pieces: tuple[str, ...], qt_lengths: tuple[int, ...]) -> None:
        self.pieces, self._qt_lengths, self._whole = pieces, qt_lengths, None
        self._indexes, self._positions = [0, *accumulate(map(len, pieces))], [0, *accumulate(qt_lengths)]

    def __len__(self) -> int:
        return self._indexes[-1]

    def __str__(self) -> str:
        if self._whole is None:
            self._whole = "".join(self.pieces)
        return self._whole

    def __getitem__(self, span: TextRange) -> str:
        start, end, _ = slice(*span).indices(len(self))
        if self._whole is not None:
            return self._whole[start:end]
        first, last = self._piece_at(self._indexes, start), self._piece_at(self._indexes, end)
        origin = self._indexes[first]
        return "".join(self.pieces[first : last + 1])[start - origin : end - origin]

    def __eq__(self, other: object) -> bool:
        if not isinstance(other, Rope) or len(self) != len(other):
            return False
        head, tail = self.shared_ends(other)
        return self[head, len(self) - tail] == other[head, len(self) - tail]

    @property
    def qt_length(self) -> int:
        return self._positions[-1]

    def _piece_at(self, starts: list[int], at: int) -> int:
        return bisect_right(starts, at, 1, len(self.pieces)) - 1

    def _is_narrow(self, piece: int) -> bool:
        """Whether every character of a piece is one UTF-16 unit."""
        return len(self.pieces[piece]) == self._qt_lengths[piece]

    def index(self, position: int) -> int:
        piece = self._piece_at(self._positions, position)
        within = position - self._positions[piece]
        return self._indexes[piece] + (within if self._is_narrow(piece) else python_index(self.pieces[piece], within))

    def position(self, index: int) -> int:
        piece = self._piece_at(self._indexes, index := min(index, len(self)))
        within = index - self._indexes[piece]
        return self._positions[piece] + (within if self._is_narrow(piece) else qt_length(self.pieces[piece][:within]))

    def from_qt(self, span: TextRange) -> TextRange:
        return self.index(min(span)), self.index(max(span))

    def to_qt(self, span: TextRange) -> TextRange:
        return self.position(span[0]), self.position(span[1])

    def replaced(self, span: TextRange, text: str) -> "Rope":
        first, last = (self._piece_at(self._indexes, at) for at in span)
        before = self.pieces[first][: span[0] - self._indexes[first]]
        fresh = cut(before + text + self.pieces[last][span[1] - self._indexes[last] :])
        self._whole = None  # earlier texts are kept by the hundred
        changed = Rope.__new__(Rope)
        changed._hold(
            self.pieces[:first] + fresh + self.pieces[last + 1 :],
            (*self._qt_lengths[:first], *map(qt_length, fresh), *self._qt_lengths[last + 1 :]),
        )
        return changed

    def shared_ends(self, other: "Rope") -> tuple[int, int]:
        """Return how many characters at the start and at the end are in pieces that both ropes have.

        The common prefix and suffix may be longer than that.
        """
        most = min(len(self.pieces), len(other.pieces))
        head = _equal_at_start(self.pieces, other.pieces, most)
        tail = _equal_at_start(reversed(self.pieces), reversed(other.pieces), most - head)
        return self._indexes[head], len(self) - self._indexes[len(self.pieces) - tail]
