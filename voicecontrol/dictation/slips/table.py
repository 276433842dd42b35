"""Loads a language's word lists for disfluency removal from its `slips.toml`, and looks words up in them."""

import functools
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

from voicecontrol.dictation.forms.numbers import digits_of
from voicecontrol.dictation.tokens import Token
from voicecontrol.dictation.word_classes import WordClass
from voicecontrol.dictation.wording import LANGUAGES, language_and_region, wording

PREPOSITIONS = (WordClass.PREPOSITION, WordClass.PARTICLE)


@dataclass(frozen=True)
class SlipsTable:
    """One language's word lists for disfluency removal, which are empty if it has no `slips.toml`.

    `languages/en/slips.toml` explains each list.
    """

    language: str
    stumbles: Sequence[str] = ()
    hinges: Sequence[str] = ()
    doubles: Sequence[str] = ()
    subordinators: Sequence[str] = ()
    links: Sequence[str] = ()
    unfinished: Sequence[str] = ()
    onsets: Sequence[str] = ()
    cues: Sequence[str] = ()
    lead_ins: Sequence[str] = ()
    everyday_cues: Sequence[str] = ()
    cue_companions: Sequence[str] = ()
    restarts: Sequence[str] = ()
    asides: Sequence[str] = ()
    negations: Sequence[str] = ()
    kinds: Sequence[str] = ()
    keeps_other_doubles: bool = False


@functools.cache
def slips_table(language: str) -> SlipsTable:
    import tomllib

    code = language_and_region(language)[0]
    file = next((file for file in LANGUAGES.glob("*/slips.toml") if file.parent.name == code), None)
    lists = tomllib.loads(file.read_text("utf-8")) if file else {}
    split: dict[str, Any] = {key: each.split() if isinstance(each, str) else each for key, each in lists.items()}
    return SlipsTable(code, **split)


def is_number(word: Token, language: str) -> bool:
    return any(map(str.isdigit, word.text)) or digits_of(word.text, language) is not None


def is_name(word: Token, table: SlipsTable) -> bool:
    """Whether a word has a capital that neither its position nor its usual spelling ("I") explains."""
    is_pronoun = word.key in table.stumbles and word.text.startswith(tuple(wording(table.language).no_initials))
    return word.text[:1].isupper() and not (word.opens or word.lead or is_pronoun)


def is_set_off(words: Sequence[Token], at: int) -> bool:
    """Whether a mark, a pause or a filler comes before the word here. Both ends of the words count too."""
    if not 0 < at < len(words):
        return True
    begins_phrase = words[at].number == 0 and words[at - 1].heard != words[at].heard
    return bool(words[at - 1].trail or words[at].paused or words[at].after_cut or begins_phrase)


def sentence_start(words: Sequence[Token], at: int) -> int:
    """The index of the first word of the sentence that holds the word at `at`."""
    return next((start for start in range(at, 0, -1) if words[start - 1].closes), 0)
