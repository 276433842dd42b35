"""What a speaker can want."""

from dataclasses import dataclass

from editor.voice.language.numbers import NUMBER_COMMANDS


@dataclass(frozen=True)
class Run:
    command: str


@dataclass(frozen=True)
class Count:
    """A number: how often to run the next command, or the answer to a dialog."""

    number: int


@dataclass(frozen=True)
class Write:
    text: str


Intention = Run | Count | Write


def intention_of(command: str) -> Run | Count:
    return Count(NUMBER_COMMANDS[command]) if command in NUMBER_COMMANDS else Run(command)
