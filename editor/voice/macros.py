"""The user's own commands, kept in the voice profile. Each writes a snippet of text or runs a sequence of commands."""

import json
import re
from collections.abc import Container, Mapping
from dataclasses import asdict, dataclass
from typing import TYPE_CHECKING

from editor.registry import Category, CommandInfo

if TYPE_CHECKING:
    from voicecontrol import Profile

FORMAT_VERSION = 1
MOST_STEPS = 50
_KEY = "macro."


@dataclass(frozen=True)
class Macro:
    name: str
    text: str = ""
    steps: tuple[str, ...] = ()


def can_be_step(command_id: str, commands: Mapping[str, CommandInfo], macros: Mapping[str, Macro]) -> bool:
    """Whether a command may be a macro's step. Macros and voice commands such as Again may not, so none can loop."""
    command, own = commands.get(command_id), macros.get(command_id)
    return command is not None and command.category is not Category.VOICE and not (own and own.steps)


def new_id(name: str, taken: Container[str]) -> str:
    command_id = "my_" + re.sub(r"\W+", "_", name.casefold()).strip("_")[:60]
    while command_id in taken:
        command_id += "_"
    return command_id


def load_macros(profile: "Profile") -> dict[str, Macro]:
    """Return the profile's macros by id. A damaged one, or one from a newer version, is skipped but not deleted."""
    macros = {}
    for command_id, source in profile.extras(_KEY).items():
        try:
            fields = json.loads(source)
            if fields["version"] <= FORMAT_VERSION and command_id.startswith("my_"):
                macros[command_id] = Macro(
                    str(fields["name"]), str(fields["text"]), tuple(map(str, fields["steps"]))[:MOST_STEPS]
                )
        except (ValueError, LookupError, TypeError):
            continue
    return macros


def save_macro(profile: "Profile", command_id: str, macro: Macro | None) -> None:
    """Store a macro in the profile, or delete it if `macro` is None."""
    profile.set_extra(_KEY + command_id, json.dumps({"version": FORMAT_VERSION} | asdict(macro)) if macro else "")
