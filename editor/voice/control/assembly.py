"""An action whose parts are said one at a time: Delete, Three, Word."""

from dataclasses import dataclass, field

from editor.voice.control.history import Entry
from editor.voice.control.seams import Target
from editor.voice.language.intentions import Act, Action, Count, Counted, Intention, Part, Side, That, Unit
from editor.voice.language.numbers import combined


@dataclass
class Assembly:
    action: Action
    target: Target
    side: Side = Side.THIS
    count: int = 0
    held: list[Entry] = field(default_factory=list)
    """Its phrases that were heard while writing. They are text after all if it is never finished."""

    def __str__(self) -> str:
        side = "" if self.side is Side.THIS else self.side
        return " ".join(filter(None, [name_of(self.action), side, str(self.count or "")]))

    @staticmethod
    def takes(meant: Intention | None) -> bool:
        return isinstance(meant, Count) or (isinstance(meant, Part) and not isinstance(meant.piece, Action))

    def add(self, meant: Intention) -> Act | None:
        """The whole, once this part completes it."""
        match meant:
            case Count(number):
                self.count = (self.count >= 20 and combined(self.count, number)) or self.count * 10 + number
            case Part(Side() as side):
                self.side = side
            case Part(Unit() as unit):
                return Act(self.action, Counted(unit, self.side, self.count or 1))
            case Part(That()):
                return Act(self.action, That())
        return None


def name_of(action: Action) -> str:
    return action.replace("_", " ").capitalize()
