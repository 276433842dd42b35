"""The numbers and bullets of a Word file."""

import re
from collections import defaultdict
from xml.etree.ElementTree import Element

from editor.documents.formatted.lists import DEEPEST_LIST
from editor.documents.formatted.outline import Item
from editor.documents.importing.numbering import Counter, bullet, is_known, numbered, numeral
from editor.documents.importing.reading import Loss
from editor.documents.importing.values import whole
from editor.documents.importing.word_styles import Properties, WordStyles, is_on, properties

_KINDS = {"decimal": "1", "lowerLetter": "aa", "upperLetter": "AA", "lowerRoman": "i", "upperRoman": "I"}
_KINDS |= {"decimalZero": "01", "ordinal": "1st", "cardinalText": "One", "ordinalText": "First", "none": ""}
_KINDS |= {"decimalEnclosedCircle": "①", "chicago": "*", "russianLower": "а", "russianUpper": "А", "bullet": ""}


def _kind(level: Properties) -> str:
    form = level.get("numFmt", "decimal")
    return _KINDS.get(form, form)


class Lists:
    """Numbers a DOCX's list items. Lists that share a definition share a count, unless one names its own start."""

    def __init__(self, numbering: Element, styles: WordStyles, losses: set[Loss]) -> None:
        self._definitions = {one.get("abstractNumId", ""): one for one in numbering.iterfind("abstractNum")}
        self._lists = {one.get("numId", ""): one for one in numbering.iterfind("num")}
        self._styles, self._losses = styles, losses
        self._counters: defaultdict[str, Counter] = defaultdict(Counter)
        self._begun: set[tuple[str, int]] = set()
        self._resolved: dict[str, list[Properties]] = {}

    def _definition(self, name: str) -> str:
        key = properties(self._lists.get(name)).get("abstractNumId", "")
        if linked := properties(self._definitions.get(key)).get("numStyleLink"):
            name = self._styles.of(linked, "pPr").get("numPr.numId", "")
            return properties(self._lists.get(name)).get("abstractNumId", key)
        return key

    def _level(self, name: str, key: str, level: int) -> Properties:
        override = self._lists[name].find(f"lvlOverride[@ilvl='{level}']")
        found: Properties = {}
        for layer in (self._definitions[key].find(f"lvl[@ilvl='{level}']"), *(() if override is None else override)):
            if layer is not None and layer.tag == "lvl":
                found |= properties(layer) | properties(layer.find("rPr"))
        return found | properties(override)

    def _count(self, name: str, counter: Counter, levels: list[Properties], depth: int) -> None:
        starts = [whole(level.get("startOverride", level.get("start"))) for level in levels]
        for level in range(depth):
            counter.setdefault(level, starts[level])
        # A level can name the deepest one that restarts it, or none.
        kept = {
            level: counter[level] for level in counter if whole(levels[level].get("lvlRestart"), level) <= depth < level
        }
        restart = "startOverride" in levels[depth] and (name, depth) not in self._begun
        counter.advance(depth, starts[depth], restart=restart)
        counter.update(kept)
        self._begun.add((name, depth))

    def next_item(self, paragraph: Properties, language: str) -> Item | None:
        name = paragraph.get("numPr.numId", "0")
        if name not in self._lists or (key := self._definition(name)) not in self._definitions:
            return None
        if name not in self._resolved:
            self._resolved[name] = [self._level(name, key, level) for level in range(DEEPEST_LIST)]
        levels, counter = self._resolved[name], self._counters[key]
        of_style = next(
            (at for at, level in enumerate(levels) if level.get("pStyle", "") == paragraph.get("pStyle")), 0
        )
        depth = max(0, min(whole(paragraph.get("numPr.ilvl"), of_style), DEEPEST_LIST - 1))
        self._count(name, counter, levels, depth)
        own = levels[depth]
        template = own.get("lvlText", f"%{depth + 1}.")[:100]
        shown_depth = max(depth + 1, min(whole(paragraph.get("shownDepth")), DEEPEST_LIST))
        if own.get("numFmt") == "bullet":
            return bullet(template, own.get("rFonts.ascii", ""), shown_depth)
        kinds = ["1" if is_on(own, "isLgl") else _kind(level) for level in levels]
        if not is_known(kinds[depth]):
            self._losses.add(Loss.NUMBERING)

        def upper(mention: re.Match[str]) -> str:
            level = int(mention[1]) - 1
            return numeral(counter[level], kinds[level], language) if level < depth else ""

        prefix, mention, suffix = template.partition(f"%{depth + 1}")
        prefix, suffix = (re.sub("%([1-9])", upper, piece) for piece in (prefix, suffix))
        return numbered(counter[depth], kinds[depth] if mention else "", shown_depth, prefix, suffix, language)
