"""Converts between straight and curly quotes. One character always replaces one, so positions do not change."""

import re

REACH = 400  # characters before a quote that decide which way it curls
_OPENS_AFTER = "([{<—–-/¿¡\"'"
_STRAIGHT = str.maketrans(dict.fromkeys("“”„«»「」", '"') | dict.fromkeys("‘’‚‹›『』", "'"))


def straightened(text: str) -> str:
    return text.translate(_STRAIGHT)


def curled(text: str, before: str, marks: str) -> str:
    """Return `text` with its straight quotes curled, given the text `before` it.

    `marks` are a language's opening and closing double quotes, then its single ones. If it is empty, nothing changes.
    """
    if not marks:
        return text
    line, done = before[-REACH:], 0
    for found in re.finditer("[\"']", text):
        line += text[done : found.start()]
        line += _curl(found[0], line, text[found.end() :], marks)
        done = found.end()
    return line[len(before[-REACH:]) :] + text[done:]


def _curl(quote: str, before: str, after: str, marks: str) -> str:
    opening, closing = (marks[0], marks[1]) if quote == '"' else (marks[2], marks[3])
    paragraph = re.split("[\n\u2029]", before)[-1]
    is_open = paragraph.count(opening) > paragraph.count(closing)
    last = paragraph.rstrip("*_~")[-1:]  # Markdown's emphasis may stand between
    nested = last in (marks[0], marks[2]) and last != opening and last not in (marks[1], marks[3])
    opens = not last.strip() or nested or (last in _OPENS_AFTER and not is_open)
    if quote == "'" and (re.match(r"\d\ds?\b(?!')", after) if opens else after[:1].isalpha() or not is_open):
        return "’"
    return opening if opens else closing
