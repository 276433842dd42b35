"""What an application tells the library to listen for."""

import re
import unicodedata
from dataclasses import dataclass
from typing import Literal

SLOT = re.compile(r"\{(number|words|letters|quote)\}")
Form = Literal["words", "spelling", "number"]


@dataclass(frozen=True)
class Phrase:
    """The written words that give a command."""

    command: str
    words: str
    """The words to say. They may hold the slots `{number}`, `{words}`, `{letters}` and `{quote}` (words in view)."""
    language: str = "en"


@dataclass(frozen=True)
class Dictation:
    """Asks for speech that is not a command to be transcribed, and says how."""

    language: str = ""
    """A code such as `es` or `en_GB`. Without one, it is guessed for each phrase."""
    before: str = ""
    """The text that the phrase will follow."""
    form: Form = "words"
    """What to write. `spelling` gives spaced letters where it may be letters, and `number` gives only digits."""
    marks: tuple[str, ...] = ()
    """The names of marks, which may be said between any two words. Unless told, a model hears "comma" as "come a"."""
    names_marks: bool = False
    """Whether this speaker is known to say the names of marks."""


@dataclass(frozen=True)
class Vocabulary:
    """What to listen for at the moment, in addition to the profile's own takes and typed phrases."""

    phrases: tuple[Phrase, ...] = ()
    dictation: Dictation | None = None
    hints: tuple[str, ...] = ()
    """Names and other words that the speaker uses, as they are to be written."""
    in_view: str = ""
    """Text whose words the speaker may quote, as in "select {quote}"."""
    keywords: tuple[str, ...] = ()
    """Words that may fill a `{quote}` in place of those in view, as in "select last two words"."""
    connectives: tuple[str, ...] = ()
    """Words that may join two quotations into one, such as "through"."""
    document: str = ""
    """Text that the speaker is working on. Its rare words are hints too, but weaker ones."""


def match_key(text: str) -> bytes:
    """A text's letters and digits in lower case, so that two ways of writing the same words compare equal."""
    if text.isascii():
        return "".join(filter(str.isalnum, text)).lower().encode()
    composed = unicodedata.normalize("NFC", text).lower()
    kept = (each for each in composed if unicodedata.category(each) == "Cs" or unicodedata.category(each)[0] in "LMN")
    return "".join(kept).encode(errors="surrogateescape")
