"""The kinds of text that dictation writes into."""

from enum import Enum, auto


class Layout(Enum):
    PLAIN = auto()
    MARKDOWN = auto()
    RICH = auto()
    """A newline starts the next paragraph, and U+2028 the next line."""
    FIELD = auto()
    """One line, such as a name: it takes no closing mark that was not spoken."""
    SEARCH = auto()
    """A field whose text starts no sentence either."""
