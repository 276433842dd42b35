"""Renumbers a list in Markdown or plain text after items have been added, removed or moved."""

import re
from itertools import islice, takewhile

from editor.documents.text.structure import Block
from editor.voice.revision.blocks import blocks_from
from editor.voice.revision.page import Page, Replacement
from voicecontrol import LIST_ITEM

_LONGEST_LIST = 2_000  # lines on each side


def items_at(page: Page, at: int) -> list[re.Match[str]]:
    """Return the `LIST_ITEM` match of each item in the list at or next to a position. Rich text gives none."""

    def is_in_list(block: Block) -> bool:
        return bool(block.depth) or not page[block.span][:1].strip()

    if page.structure:
        return []
    above, below = (
        takewhile(is_in_list, islice(blocks_from(page, at, forward=forward), _LONGEST_LIST))
        for forward in (False, True)
    )
    lines = sorted({block.span for block in (*above, *below) if block.depth})
    return [item for line in lines if (item := LIST_ITEM.match(page.text, *line))]


def renumbering(items: list[re.Match[str]], former: list[re.Match[str]]) -> list[Replacement]:
    """Return the replacements that number the items in sequence, from the `former` list's first number.

    A list that gave every item the same number keeps that style.
    """
    numbers = [int(item["number"]) for item in former if item["number"] and item["indent"] == former[0]["indent"]]
    step = 0 if numbers[1:] and len(set(numbers)) == 1 else 1
    counts: dict[int, int] = {}
    replacements = []
    for item in items:
        depth = len(item["indent"].expandtabs(4))
        counts = {level: count for level, count in counts.items() if level < depth + bool(item["number"])}
        if item["number"]:
            first = numbers[0] if numbers and item["indent"] == former[0]["indent"] else 1
            counts[depth] = counts[depth] + step if depth in counts else first
            if counts[depth] != int(item["number"]):
                replacements.append(Replacement(*item.span("number"), str(counts[depth])))
    return replacements
