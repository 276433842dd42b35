"""An action whose parts are said one at a time (Delete, Three, Word), and the names of actions in messages."""

from dataclasses import dataclass, field

from editor.translation.wording import later, tr
from editor.voice.control.history import HistoryEntry
from editor.voice.control.seams import Target
from editor.voice.language.intentions import Act, Action, Count, Counted, Intention, Part, Side, That, Unit
from editor.voice.language.numbers import with_digit

_NAMES = {
    Action.SELECT: later("Select"),
    Action.DELETE: later("Delete"),
    Action.CUT: later("Cut"),
    Action.COPY: later("Copy"),
    Action.QUOTE: later("Quote"),
    Action.PARENTHESIZE: later("Parenthesize"),
    Action.CAPITALIZE: later("Capitalize"),
    Action.UPPERCASE: later("Uppercase"),
    Action.LOWERCASE: later("Lowercase"),
    Action.BOLD: later("Bold"),
    Action.ITALICIZE: later("Italicize"),
    Action.UNDERLINE: later("Underline"),
    Action.CROSS_OUT: later("Cross out"),
    Action.SUPERSCRIPT: later("Superscript"),
    Action.SUBSCRIPT: later("Subscript"),
    Action.GO_BEFORE: later("Go before"),
    Action.GO_AFTER: later("Go after"),
    Action.REPLACE: later("Replace"),
    Action.CORRECT: later("Correct"),
    Action.MOVE_UP: later("Move up"),
    Action.MOVE_DOWN: later("Move down"),
    Action.FIND: later("Find"),
    Action.RESPELL: later("Respell"),
    Action.LEARN: later("Learn"),
    Action.GO_TO: later("Go to"),
    Action.EXTEND: later("Extend through"),
    Action.MOVE_BEFORE: later("Move"),
    Action.MOVE_AFTER: later("Move"),
    Action.MOVE_TO_START: later("Move to the start"),
    Action.MOVE_TO_END: later("Move to the end"),
    Action.REPLACE_ALL: later("Replace all"),
    Action.READ: later("Read"),
    Action.PLAY: later("Play"),
}
_SO_FAR = {
    Side.LAST: later("{action} last"),
    Side.NEXT: later("{action} next"),
    Side.TO_START: later("{action} to start of"),
    Side.TO_END: later("{action} to end of"),
}
NO_SUCH = {
    Unit.CHARACTER: later("there is no such character"),
    Unit.WORD: later("there is no such word"),
    Unit.SENTENCE: later("there is no such sentence"),
    Unit.LINE: later("there is no such line"),
    Unit.PARAGRAPH: later("there is no such paragraph"),
    Unit.SECTION: later("there is no such section"),
    Unit.HEADING: later("there is no such heading"),
    Unit.ITEM: later("there is no such item"),
    Unit.ROW: later("there is no such row"),
    Unit.CELL: later("there is no such cell"),
    Unit.DOCUMENT: later("there is no such document"),
}


@dataclass
class PartialCommand:
    """An action that waits for its target, with the side and the count that have been said so far."""

    action: Action
    target: Target
    side: Side = Side.THIS
    count: int = 0
    held: list[HistoryEntry] = field(default_factory=list)
    """The phrases of this action that were heard while writing. They are written as text if it is never finished."""

    def __str__(self) -> str:
        said = name_of(self.action)
        if self.side in _SO_FAR:
            said = tr(_SO_FAR[self.side]).format(action=said)
        return f"{said} {self.count}" if self.count else said

    @staticmethod
    def takes(meant: Intention | None) -> bool:
        """Whether an intention can be a later part of an action: a number, a side, a unit or "that"."""
        return isinstance(meant, Count) or (isinstance(meant, Part) and not isinstance(meant.piece, Action))

    def add(self, meant: Intention) -> Act | None:
        """Add one part. Returns the whole act if this part completes it, and otherwise None."""
        match meant:
            case Count(number):
                self.count = with_digit(self.count, number)
            case Part(Side() as side):
                self.side = side
            case Part(Unit() as unit):
                return Act(self.action, Counted(unit, self.side, self.count or 1))
            case Part(That()):
                return Act(self.action, That())
        return None


def name_of(action: Action) -> str:
    return tr(_NAMES[action])
