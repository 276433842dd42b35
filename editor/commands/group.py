"""Turns functions into commands."""

from collections.abc import Callable
from typing import Any

from editor.context import Command, Handler
from editor.registry import Category, Effect


class Group:
    """The commands of one category, in order. Each has the group's `effects`, unless it declares its own."""

    def __init__(self, category: Category, effects: Effect = Effect.NONE) -> None:
        self._category, self._effects = category, effects
        self.commands: list[Command] = []

    def command(self, name: str, *keys: str, **options: Any) -> Callable[[Handler], Handler]:
        """Register a function. Its name is the id, less a trailing underscore; its docstring is the summary."""

        def register(handler: Handler) -> Handler:
            self.add(handler.__name__.rstrip("_"), name, handler, summary=handler.__doc__ or "", keys=keys, **options)
            return handler

        return register

    def add(self, command_id: str, name: str, handler: Handler, **options: Any) -> None:
        options.setdefault("effects", self._effects)
        self.commands.append(Command(id=command_id, name=name, category=self._category, handler=handler, **options))

    def include(self, other: "Group") -> None:
        self.commands += other.commands
