"""Generates the command reference and the list of built-in phrases from the commands.

python -m editor.reference > docs/commands.md
python -m editor.reference phrases > voicecontrol/data/starter-en.tsv
"""

import sys
from itertools import groupby

from editor.commands import built_in_commands
from editor.languages import FALLBACK_LANGUAGE
from editor.voice.language.table import table_for

_HEAD = """# Command reference

Each command runs from the palette (Ctrl+Shift+P) by name or id, or by voice. With the built-in
phrases on, it answers to its name and to the phrases beside it. A number said first repeats those marked ↻.
A few [keys differ](desktop.md#macos) on Windows and macOS. `python -m editor.reference` generates this page.
"""
_PHRASES_HEAD = "# The built-in phrases: an id, a tab, the words. `python -m editor.reference phrases` generates this."


def reference_page() -> str:
    lines, synonyms = [_HEAD], table_for(FALLBACK_LANGUAGE).commands
    for category, commands in groupby(built_in_commands("linux").values(), lambda command: command.category):
        lines += [
            f"## {category.title}",
            "",
            "| Command | Or say | Id | Keys | What it does |",
            "|---|---|---|---|---|",
        ]
        for c in commands:
            cells = [c.name + " ↻" * c.repeats, ", ".join(synonyms.get(c.id, ())), f"`{c.id}`", c.shortcut, c.summary]
            lines.append(f"| {' | '.join(cells)} |")
        lines.append("")
    return "\n".join(lines)


def phrases_file() -> str:
    phrases = table_for(FALLBACK_LANGUAGE).phrases(
        {command.id: command.name for command in built_in_commands().values()}
    )
    return "\n".join([_PHRASES_HEAD, *map("\t".join, phrases), ""])


if __name__ == "__main__":
    print(phrases_file() if sys.argv[1:] == ["phrases"] else reference_page(), end="")
