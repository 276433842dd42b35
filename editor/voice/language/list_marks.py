"""What makes a line of Markdown or plain text an item of a list."""

import re

ITEM = re.compile(
    r"(?P<indent>[ \t]*)(?:(?P<bullet>[-*+•])|(?P<number>\d{1,3})(?P<stop>[.)]))(?P<gap>[ \t]+)(?P<box>\[[ xX]\] +)?"
)


def next_mark(item: re.Match[str]) -> str:
    """What the following item begins with."""
    sign = item["bullet"] or f"{int(item['number']) + 1}{item['stop']}"
    return item["indent"] + sign + item["gap"] + ("[ ] " if item["box"] else "")
