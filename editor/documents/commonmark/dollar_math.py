"""Tells the equations in Markdown from its other dollar signs, such as those of prices.

The rules are Pandoc's, narrowed where they would take prose for LaTeX.
"""

import re

from markdown_it import MarkdownIt
from markdown_it.rules_block import StateBlock
from markdown_it.rules_inline import StateInline

_MOST_LINES = 100
_DISPLAYED = re.compile(r"\$\$(?!\$)(?P<latex>(?:\\.|[^\\$`]|\$(?!\$))+)\$\$(?!\$)", re.DOTALL)
_INLINE = re.compile(r"(?<!\d)\$(?!\s)(?P<latex>(?:\\.|[^\\$`])+)(?<![\s(/])\$(?!\d)", re.DOTALL)
_QUOTED = re.compile(r"\$`(?P<latex>[^`]+)`\$")  # as GitHub and GitLab write it
# Words with no sign of mathematics, between two ratings ("$$ or $$") or two prices ("$3 or 5$").
_WORDS = r"(?=[^$]*[^\W\d_]{2})[^$\\^_=+*/<>{}]*\s"
_PROSE = re.compile(rf"\$\${_WORDS}\$\$|\$\d{_WORDS}\d[\d.,]*\$")
_DOLLARS = re.compile(r"\$+")


def dollar_math(parser: MarkdownIt) -> None:
    """A markdown-it plugin for `equation` tokens, with the LaTeX in `content` and the full source in `markup`."""
    parser.inline.ruler.before("escape", "equation", _inline_rule)
    parser.block.ruler.before("fence", "equation", _block_rule, {"alt": ["paragraph", "blockquote", "list"]})


def _inline_rule(state: StateInline, silent: bool) -> bool:
    place = state.src, state.pos, state.posMax
    if not (dollars := _DOLLARS.match(*place)):
        return False
    found = None if _PROSE.match(*place) else _DISPLAYED.match(*place) or _QUOTED.match(*place) or _INLINE.match(*place)
    if not silent and found:
        token = state.push("equation", "", 0)
        token.content, token.markup = found["latex"].strip(), found[0]
    elif not silent:
        state.pending += dollars[0]
    state.pos = (found or dollars).end()
    return True


def _block_rule(state: StateBlock, first: int, end: int, silent: bool) -> bool:
    """Parse a `$$` equation that stands on its own lines.

    This is a block rule, since a line of LaTeX can look like a list item or a heading's underline.
    """
    if state.is_code_block(first) or not state.src.startswith("$$", state.bMarks[first] + state.tShift[first]):
        return False
    lines: list[str] = []
    for line in range(first, min(end, first + _MOST_LINES)):
        lines.append(state.src[state.bMarks[line] + state.tShift[line] : state.eMarks[line]].rstrip())
        if "$$" in lines[-1][2 if line == first else 0 :] or not (lines[-1] or lines[0] == "$$"):
            break
    if not (found := _DISPLAYED.fullmatch("\n".join(lines))):
        return False
    if not silent:
        state.push("equation_open", "div", 1)
        token = state.push("equation", "", 0)
        token.content, token.markup = found["latex"].strip(), found[0]
        state.push("equation_close", "div", -1)
        state.line = first + len(lines)
    return True
