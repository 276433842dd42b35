"""The pass that takes out disfluencies: so far the fillers, such as "um" and "uh", with the commas around them."""

import re
from bisect import bisect_right
from collections.abc import Sequence
from itertools import accumulate

from voicecontrol.dictation.forms.numbers import is_number, number_tokens
from voicecontrol.dictation.forms.table import FormsTable, table_for
from voicecontrol.dictation.forms.tokens import FormTokens
from voicecontrol.dictation.place import Place, Style
from voicecontrol.dictation.sentences import begins_sentence
from voicecontrol.dictation.tokens import Token, rewritten, with_openings

_OWN_MARKS_AFTER = re.compile(r"\A(?:,|\.{2,}|…|—)*")
_OPENING = re.compile(r"""(?:[(\[{“‘«¿¡]|(?<!\S)["'])+\Z""")


def without_fillers(tokens: list[Token], place: Place, style: Style) -> list[Token]:
    table = table_for(place.language)
    if not table or style.options.keep_fillers or "literal" in style.waiting:
        return tokens
    words, earlier = [token.with_marks for token in tokens], None
    while words != earlier:  # one filler can hide another from `_is_filler`
        earlier, words = words, _emptied(words, table)
    return with_openings(
        each
        for token, word in zip(tokens, words, strict=True)
        for each in ([token] if word == token.with_marks else rewritten([token], word, place.language))
    )


def _emptied(words: Sequence[str], table: FormsTable) -> list[str]:
    """The same number of words: a filler is empty, and its neighbours have the marks and the capital that remain."""
    pieces = [word and word + " " for word in words]
    tokens = number_tokens("".join(pieces).removesuffix(" "), table)
    if not any(_is_filler(tokens, at) for at in range(len(tokens))):
        return list(words)
    starts, kept = list(accumulate(map(len, pieces), initial=0)), [""] * len(words)
    gap, capital, last, last_owner = tokens.between(0), False, -1, -1
    for at, token in enumerate(tokens.all):
        if _is_filler(tokens, at):
            begins = (
                last < 0 or begins_sentence(tokens.written(last) + gap, table.language) or bool(_OPENING.search(gap))
            )
            capital = capital or (begins and token.text[0].isupper())
            gap = _merged(gap, tokens.between(at + 1), begins=begins)
            continue
        if gap == " " and at > last + 1 and is_number(tokens, last) and is_number(tokens, at):
            gap = ", "  # "Twenty, uh, five" may be a correction, so its numbers stay two.
        owner = bisect_right(starts, token.start) - 1
        if last_owner not in (-1, owner):
            closing, _, gap = gap.partition(" ")
            kept[last_owner] += closing
        takes_capital = capital and token.text.islower() and re.fullmatch(r"[\w'’-]+", token.text)
        kept[owner] += gap + (token.text.capitalize() if takes_capital else token.text)
        gap, capital, last, last_owner = tokens.between(at + 1), False, at, owner
    if last >= 0:
        kept[last_owner] += gap.rstrip(" ")
    return kept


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
    follows_number = not tokens.gap(at) and is_number(tokens, at - 1)
    if tokens.key(at) in table.numbers.measures and follows_number and not is_number(tokens, at + 1):  # "5 um wide"
        return False
    is_quoted = bool(_OPENING.search(before) and re.match(r"""[.,]?["'”’»)]""", after))
    is_within = (
        at > 0 and before in (" ", ". ") and not begins_sentence(tokens.written(at - 1) + before, table.language)
    )
    is_name = word.isupper() or (word.istitle() and is_within and not after.startswith(","))  # "Mr. Um called"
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
