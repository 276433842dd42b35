"""The intentions that a phrase can be parsed into, and the ways in which they refer to text."""

from dataclasses import dataclass
from enum import StrEnum
from string import ascii_lowercase

from editor.voice.language.numbers import NUMBER_COMMANDS


class Action(StrEnum):
    """A verb that acts on some text."""

    SELECT = "select"
    DELETE = "delete"
    CUT = "cut"
    COPY = "copy"
    QUOTE = "quote"
    PARENTHESIZE = "parenthesize"
    CAPITALIZE = "capitalize"
    UPPERCASE = "uppercase"
    LOWERCASE = "lowercase"
    BOLD = "bold"
    ITALICIZE = "italicize"
    UNDERLINE = "underline"
    CROSS_OUT = "cross_out"
    SUPERSCRIPT = "superscript"
    SUBSCRIPT = "subscript"
    GO_BEFORE = "go_before"
    GO_AFTER = "go_after"
    REPLACE = "replace"
    CORRECT = "correct"
    MOVE_UP = "move_up"
    MOVE_DOWN = "move_down"
    FIND = "find"
    RESPELL = "respell"
    LEARN = "learn"
    GO_TO = "go_to"
    EXTEND = "extend"
    MOVE_BEFORE = "move_before"
    MOVE_AFTER = "move_after"
    MOVE_TO_START = "move_to_start"
    MOVE_TO_END = "move_to_end"
    REPLACE_ALL = "replace_all"
    READ = "read"
    PLAY = "play"


class Unit(StrEnum):
    CHARACTER = "character"
    WORD = "word"
    SENTENCE = "sentence"
    LINE = "line"
    PARAGRAPH = "paragraph"
    SECTION = "section"
    HEADING = "heading"
    ITEM = "item"
    ROW = "row"
    CELL = "cell"
    DOCUMENT = "document"


class Side(StrEnum):
    """Where counted units lie, as seen from the cursor."""

    THIS = "this"
    LAST = "last"
    NEXT = "next"
    TO_START = "to_start"
    """The text from the cursor back to the start of the unit that the cursor is in."""
    TO_END = "to_end"


@dataclass(frozen=True)
class That:
    """A reference to the selection or, if there is none, to the last phrase written."""


@dataclass(frozen=True)
class Quoted:
    """A reference to text by quoting its words. With `through`, the text runs on to the end of those words."""

    words: str
    through: str = ""


@dataclass(frozen=True)
class Counted:
    """A reference to units of text counted from the cursor, as in "the last two words"."""

    unit: Unit
    side: Side = Side.THIS
    count: int = 1


Reference = That | Quoted | Counted


@dataclass(frozen=True)
class Run:
    """A request to run the command that has this id."""

    command: str
    times: int = 0
    """How many times to run the command. With 0, any number that was said just before decides."""
    topic: str = ""
    """The subject that help is asked about, as in "what can I say about tables"."""


@dataclass(frozen=True)
class Count:
    """A number: how often to run the next command, or the answer to a dialog or to numbered choices."""

    number: int


@dataclass(frozen=True)
class Write:
    """A request to write text. With `verbatim`, the names of marks and any slips are written as words."""

    text: str
    verbatim: bool = False


@dataclass(frozen=True)
class WriteMark:
    """A request to write a punctuation mark or a break, or to set a dictation control, by its command's id."""

    command: str


@dataclass(frozen=True)
class Spell:
    """A request to write exactly these characters."""

    text: str
    whole_word: bool = False
    """Whether the spelled text is a word of its own, with spaces between it and its neighbours."""


@dataclass(frozen=True)
class Press:
    key: str
    """Qt's name for the key, such as Home."""
    modifiers: tuple[str, ...] = ()
    times: int = 0


@dataclass(frozen=True)
class Act:
    """A request to apply an action to the text that `reference` refers to."""

    action: Action
    reference: Reference
    words: str = ""
    """The words that are to replace the target."""
    destination: Reference | None = None
    """The text that the target is to be moved before or after."""


@dataclass(frozen=True)
class Part:
    """A piece of an `Act`, said on its own."""

    piece: Action | Side | Unit | That


@dataclass(frozen=True)
class Scratch:
    """A request to take back the last dictated phrase."""

    mending_only: bool = False
    """Whether to keep the last phrase and restore the words that were left out of it, instead of removing it."""


@dataclass(frozen=True)
class ShowNumbers:
    pass


@dataclass(frozen=True)
class Choose:
    """A request to pick the numbered choice that has this number."""

    number: int


@dataclass(frozen=True)
class Click:
    """A request to press the control that has this label."""

    label: str


@dataclass(frozen=True)
class Switch:
    """A request to bring forward the window that has this title, or whose program has this name."""

    name: str


Revision = Write | WriteMark | Spell | Press | Act | Scratch | ShowNumbers
Intention = Run | Count | Choose | Part | Click | Switch | Revision

ZERO = "number_0"
_NEED_WORDS = (Action.FIND, Action.LEARN, Action.MOVE_BEFORE, Action.MOVE_AFTER, Action.REPLACE_ALL)
PARTS: dict[str, Intention] = {
    **{f"action_{action}": Part(action) for action in Action if action not in _NEED_WORDS},
    **{f"side_{side}": Part(side) for side in Side},
    "target_that": Part(That()),
    **{f"unit_{unit}": Part(unit) for unit in Unit},
    **{f"letter_{letter}": Spell(letter) for letter in ascii_lowercase},
    ZERO: Count(0),
}
_COMMANDS: dict[str, Intention] = {
    **PARTS,
    **{command: Count(number) for command, number in NUMBER_COMMANDS.items()},
    "scratch_that": Scratch(),
    "as_i_said_it": Scratch(mending_only=True),
    "show_numbers": ShowNumbers(),
    "spell_that": Act(Action.RESPELL, That()),
    "backspace": Press("Backspace"),
    "space_bar": Press("Space"),
    "tab_key": Press("Tab"),
}


def is_part(command: str) -> bool:
    """Whether a command is a part of an action, a letter, zero or a mark.

    Their names are too short to listen for: stray sounds would be taken for them.
    """
    return command in PARTS or command.startswith("mark_")


def intention_of(command: str) -> Intention:
    """The intention that a command's id stands for."""
    return WriteMark(command) if command.startswith("mark_") else _COMMANDS.get(command, Run(command))
