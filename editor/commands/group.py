"""Turns functions into commands."""

from collections.abc import Callable
from dataclasses import replace
from typing import Any

from editor.context import Command, Handler
from editor.registry import Menu


class Group:
    """The commands of one menu, in order."""

    def __init__(self, menu: Menu) -> None:
        self._menu, self._section = menu, 0
        self.commands: list[Command] = []

    def command(self, name: str, *keys: str, **options: Any) -> Callable[[Handler], Handler]:
        """Register a function. Its name is the id, less a trailing underscore; its docstring is the summary."""

        def register(handler: Handler) -> Handler:
            self.add(handler.__name__.rstrip("_"), name, handler, summary=handler.__doc__ or "", keys=keys, **options)
            return handler

        return register

    def add(self, command_id: str, name: str, handler: Handler, **options: Any) -> None:
        self.commands.append(
            Command(id=command_id, name=name, menu=self._menu, handler=handler, section=self._section, **options)
        )

    def include(self, other: "Group") -> None:
        self.commands += [replace(command, section=self._section) for command in other.commands]

    def separator(self) -> None:
        self._section += 1
