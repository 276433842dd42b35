"""The command dictionary. Menus, shortcuts, the palette, the voice list and the reference all come from it."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from editor.context import Context

Handler = Callable[["Context"], object]
Condition = Callable[["Context"], bool]


@dataclass(frozen=True)
class Need:
    """What must hold for a command to run."""

    holds: Condition
    otherwise: str


@dataclass(frozen=True)
class Command:
    id: str
    title: str
    group: str
    handler: Handler
    summary: str = ""
    keys: tuple[str, ...] = ()
    text_key: str = ""
    """A key that every text field handles by itself: shown, but not bound."""
    icon: str = ""
    """A Material Design Icons name."""
    needs: Need | None = None
    checked: Condition | None = None
    repeats: bool = False
    """Whether a number said before it runs it that many times."""
    grammatical: bool = False
    """It is about other commands, so it neither uses up a waiting number nor is repeated by Again."""
    in_dialogs: bool = False
    """It can be said while a dialog is open."""
    section: int = 0
    """Menus draw a line between sections."""

    @property
    def name(self) -> str:
        return self.title.rstrip("…")

    @property
    def shortcut(self) -> str:
        return self.keys[0] if self.keys else self.text_key

    def obstacle(self, context: "Context") -> str | None:
        return self.needs.otherwise if self.needs and not self.needs.holds(context) else None


class Group:
    """The commands of one menu, in order."""

    def __init__(self, name: str) -> None:
        self.name = name
        self.commands: list[Command] = []
        self._section = 0

    def command(self, title: str, *keys: str, **options: Any) -> Callable[[Handler], Handler]:
        """Register a function. Its name is the id, less a trailing underscore; its docstring is the summary."""

        def register(handler: Handler) -> Handler:
            self.add(handler.__name__.rstrip("_"), title, handler, handler.__doc__ or "", *keys, **options)
            return handler

        return register

    def add(self, command_id: str, title: str, handler: Handler, summary: str, *keys: str, **options: Any) -> None:
        self.commands.append(
            Command(command_id, title, self.name, handler, summary, keys, section=self._section, **options)
        )

    def include(self, other: "Group") -> None:
        self.commands += [replace(command, section=self._section) for command in other.commands]

    def separator(self) -> None:
        self._section += 1


Registry = dict[str, Command]
