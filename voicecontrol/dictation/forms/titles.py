"""Abbreviates titles before a name, which the large model sometimes spells out, as in "mister Bell"."""

from voicecontrol.dictation.forms.region import Region
from voicecontrol.dictation.forms.tokens import Form, FormTokens

_REGIONS_WITH_A_STOP = ("US", "CA")


def title(tokens: FormTokens, at: int, region: Region) -> Form | None:
    """The rule for a title before a name. The abbreviation takes a full stop only in some regions."""
    short = tokens.table.titles.get(tokens.key(at))
    word = tokens.joined(at + 1)
    if not (short and word and tokens.is_name(at + 1)) or tokens.table.is_function_word(word.partition("'")[0]):
        return None
    if tokens.before(at) in tokens.table.determiners:  # "the missus Anna told you about"
        return None
    return Form(short + "." * (region.code in _REGIONS_WITH_A_STOP), at + 1)
