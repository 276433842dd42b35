"""The command reference, made from the dictionary.

python -m editor.reference > docs/commands.md
"""

from itertools import groupby

from editor.commands import built_in_commands

_HEAD = """# Command reference

Each command runs from its menu, from the palette (Ctrl+Shift+P) by name or id, or by a phrase that you record.
A number said first repeats those marked ↻. `python -m editor.reference` generates this page.
"""


def reference_page() -> str:
    lines = [_HEAD]
    for group, commands in groupby(built_in_commands().values(), lambda command: command.group):
        lines += [f"## {group}", "", "| Command | Id | Keys | What it does |", "|---|---|---|---|"]
        lines += [f"| {c.name}{' ↻' * c.repeats} | `{c.id}` | {c.shortcut} | {c.summary} |" for c in commands]
        lines.append("")
    return "\n".join(lines)


if __name__ == "__main__":
    print(reference_page(), end="")
