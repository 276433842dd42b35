"""The pass that spells words as the document's region does, where a model mixes "color" and "colour"."""

import functools
import lzma
import re
from dataclasses import replace
from itertools import pairwise
from pathlib import Path

from voicecontrol.dictation.place import Place, Style
from voicecontrol.dictation.tokens import Case, Token
from voicecontrol.dictation.wording import LANGUAGES, language_and_region, wording

_PLAIN_WORD = re.compile(r"[^\W\d_]+(?:[-'’—][^\W\d_A-Z]+)*")


def spellings_of(language: str) -> Path:
    """The path of a language's respellings, which may not exist.

    Each row has a region, a spelling that is foreign to that region, and the region's own.
    """
    return LANGUAGES / language / "spellings.tsv.xz"


@functools.cache
def _respellings(locale: str) -> dict[str, str]:
    table, region = wording(locale), language_and_region(locale)[1]
    if not (region and (file := spellings_of(table.language)).exists()):
        return {}
    rows = map(str.split, lzma.decompress(file.read_bytes()).decode().splitlines())
    return {foreign: own for code, foreign, own in rows if code == table.spells_like.get(region, region)}


def with_regional_spelling(tokens: list[Token], place: Place, style: Style) -> list[Token]:
    """The tokens in the spelling of the place's region.

    The user's own terms stay as they are. In names and addresses, only the letters that the region does not use are
    replaced.
    """
    respellings, letters = _respellings(place.language), str.maketrans(dict(wording(place.language).characters))
    if not (respellings or letters):
        return tokens
    own = {hint.lower() for hint in style.options.terms.hints} if style.options.terms else set()

    def respelled(token: Token, following: Token) -> Token:
        if token.case is Case.KEPT or token.key in own:
            return token
        token = replace(token, text=token.text.translate(letters))
        may_be_name = not token.text.islower() and (not token.opens or following.text[:1].isupper())
        if may_be_name or not _PLAIN_WORD.fullmatch(token.text):
            return token
        return replace(token, text=re.sub(r"\w+", lambda part: respellings.get(part[0], part[0]), token.text))

    return [respelled(token, following) for token, following in pairwise([*tokens, Token("")])]
