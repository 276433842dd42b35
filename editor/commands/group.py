"""Turns functions into commands."""

from collections.abc import Callable
from typing import Any

from editor.context import Command, Handler
from editor.registry import Category


class Group:
    """The commands of one category, in order."""

    def __init__(self, category: Category) -> None:
        self._category = category
        self.commands: list[Command] = []

    def command(self, name: str, *keys: str, **options: Any) -> Callable[[Handler], Handler]:
        """Register a function. Its name is the id, less a trailing underscore; its docstring is the summary."""

        def register(handler: Handler) -> Handler:
            self.add(handler.__name__.rstrip("_"), name, handler, summary=handler.__doc__ or "", keys=keys, **options)
            return handler

        return register

    def add(self, command_id: str, name: str, handler: Handler, **options: Any) -> None:
        self.commands.append(Command(id=command_id, name=name, category=self._category, handler=handler, **options))

    def include(self, other: "Group") -> None:
        self.commands += other.commands
