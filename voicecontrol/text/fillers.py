"""Takes out "um" and "uh", with the commas around them."""

import re

from voicecontrol.text.table import FormsTable
from voicecontrol.text.tokens import FormTokens

_OWN_MARKS_AFTER = re.compile(r"\A(?:,|\.{2,}|…|—)*")
_OPENING = re.compile(r"""(?:[(\[{“‘«¿¡]|(?<!\S)["'])+\Z""")


def without_fillers(text: str, table: FormsTable) -> str:
    tokens = FormTokens(text, table)
    if not any(_is_filler(tokens, at) for at in range(len(tokens))):
        return text
    kept, gap, capital = "", tokens.between(0), False
    for at, token in enumerate(tokens.all):
        if _is_filler(tokens, at):
            begins = not kept or bool(re.search(r"[.!?\n]", gap) or _OPENING.search(gap))
            capital = capital or (begins and token.text[0].isupper())
            gap = _merged(gap, tokens.between(at + 1), begins=begins)
        else:
            word = token.text.capitalize() if capital and re.fullmatch(r"[\w'’-]+", token.text) else token.text
            kept += gap + (word if token.text.islower() else token.text)
            gap, capital = tokens.between(at + 1), False
    if not kept:
        return ""
    return kept + (gap.rstrip(" ") if _is_filler(tokens, len(tokens) - 1) else gap)


def _is_filler(tokens: FormTokens, at: int) -> bool:
    table, word = tokens.table, tokens.written(at)
    before, after = tokens.between(at), tokens.between(at + 1)
    if tokens.key(at) in table.interjections:
        if re.search("[¿¡]", before) or re.search("[?!]", after):
            return False
    elif tokens.key(at) not in table.fillers:
        return False
    if tokens.key(at - 1) in table.escapes or tokens.joined(at + 1) in table.filler_sequels:
        return False
    is_quoted = bool(_OPENING.search(before) and re.match(r"""[.,]?["'”’»)]""", after))
    is_name = word.isupper() or (tokens.is_name(at) and not tokens.gap(at) and not after.startswith(","))
    return not (is_quoted or is_name)


def _merged(before: str, after: str, *, begins: bool) -> str:
    """What is left of the marks on both sides of a filler, which `begins` a sentence or a quotation."""
    rest = _OWN_MARKS_AFTER.sub("", after)
    if begins:
        return before + rest.lstrip(".?! ")
    left = before.rstrip(" ").removesuffix(",")
    if left and rest[:1] in (".", "?", "!"):
        left = left.rstrip(";:—")
    return left + (rest or before[len(before.rstrip(" ")) :] or " " * (not left))
