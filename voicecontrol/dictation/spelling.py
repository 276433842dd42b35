"""The pass that spells English as the document's region does, where a model mixes "color" and "colour"."""

import functools
import lzma
import re
from dataclasses import replace
from importlib import resources
from itertools import pairwise

from voicecontrol.dictation.place import Place, Style
from voicecontrol.dictation.tokens import Case, Token

TABLE = resources.files("voicecontrol") / "data" / "regions.tsv.xz"
"""A region, a spelling that is foreign to it, and its own. `training/regions.py` makes it."""
_SPELLS_LIKE = {"PH": "US", "PR": "US", "NZ": "AU"} | dict.fromkeys(("IE", "IN", "ZA", "SG", "HK", "NG", "KE"), "GB")
_PLAIN_WORD = re.compile(r"[A-Za-z]+(?:[-'’—][a-z]+)*")


@functools.cache
def _respellings(locale: str) -> dict[str, str]:
    language, _, region = locale.replace("-", "_").partition("_")
    if language != "en" or not region:
        return {}
    wanted = _SPELLS_LIKE.get(region.upper(), region.upper())
    rows = map(str.split, lzma.decompress(TABLE.read_bytes()).decode().splitlines())
    return {foreign: own for code, foreign, own in rows if code == wanted}


def with_regional_spelling(tokens: list[Token], place: Place, style: Style) -> list[Token]:
    """Names, addresses and the user's own terms stay as they are."""
    if not (respellings := _respellings(place.language)):
        return tokens
    own = {hint.lower() for hint in style.options.terms.hints} if style.options.terms else set()

    def respelled(token: Token, following: Token) -> Token:
        may_be_name = not token.text.islower() and (not token.opens or following.text[:1].isupper())
        if token.case is Case.KEPT or token.key in own or may_be_name or not _PLAIN_WORD.fullmatch(token.text):
            return token
        return replace(token, text=re.sub("[A-Za-z]+", lambda part: respellings.get(part[0], part[0]), token.text))

    return [respelled(token, following) for token, following in pairwise([*tokens, Token("")])]
