"""Classifies a phrase as a remark about the text on the screen, which must not be written into it, or as prose."""

import math
from typing import NamedTuple

from editor.voice.language.instructions import Instructions
from editor.voice.language.tokens import TextWord, tokens_of
from editor.voice.revision import finding
from editor.voice.revision.page import Page
from voicecontrol import CONTENT_CLASSES, SURE_INSTRUCTION, WordClass, is_instruction, word_class

_FAINTEST = 1e-5  # the tagger's probabilities tell nothing below this
_FEWEST_WORDS = 3  # fewer may be the end of a sentence, said after a pause
_MOST_NEW_WORDS = 6
_NEED_COMPANY = (WordClass.NOUN, WordClass.ADJECTIVE, WordClass.ADVERB)
_LEAD_A_NOUN = (WordClass.ARTICLE, WordClass.DETERMINER, WordClass.AUXILIARY, WordClass.NUMBER, WordClass.ADJECTIVE)


class Signs(NamedTuple):
    """The features of a phrase that a linear classifier weighs to decide whether it is a remark."""

    tagger: float
    """The instruction tagger's probability, mapped to the range 0 to 1 on a logarithmic scale."""
    of_writing: float
    """Whether the phrase has a word from the tables' list `of_writing`."""
    of_correcting: float
    """Whether the phrase has a word from the tables' list `of_correcting`."""
    talk: float
    """The share of the phrase's words that are in any of the lists in `instructions.TALK`."""
    quotes: float
    """Whether the phrase has an informative word that is on the screen, or some text is selected."""
    mentions: float
    """Whether a word from the screen is mentioned rather than used, as "broken" is in "broken is too strong"."""
    subject: float
    """Whether the phrase has a subject pronoun, and so tells what somebody does."""
    new_words: float
    """The number of informative words that are neither on the screen nor about writing. Prose has more of them."""


# Rounded from a logistic regression on benchmarks/instructions_and_prose.txt and transcripts of podcasts.
_WEIGHTS = Signs(
    tagger=3, of_writing=3, of_correcting=1.2, talk=3, quotes=0.6, mentions=2, subject=-1.4, new_words=-0.6
)
_ENOUGH = 5.0


def is_remark(phrase: str, page: Page, instructions: Instructions) -> bool:
    kinds, quotes = instructions.kinds(phrase), finding.shares_a_word(page, phrase)
    if kinds & {"always", "needs_words"} or (quotes and "if_quoting" in kinds):
        return True
    if page.has_selection and (
        kinds & {"over_selection", "if_quoting"} or is_instruction(phrase, page.locale) >= SURE_INSTRUCTION
    ):
        return True
    named = instructions.named(phrase) if quotes and "if_naming" in kinds else ()
    if any(finding.shares_a_word(page, words) and finding.whole(page, words, page.visible) for words in named):
        return True
    signs = signs_of(phrase, page, instructions)
    if not signs or not (signs.quotes or signs.of_writing):
        return False
    return sum(sign * weight for sign, weight in zip(signs, _WEIGHTS, strict=True)) >= _ENOUGH


def signs_of(phrase: str, page: Page, instructions: Instructions) -> Signs | None:
    """Return a phrase's features. Returns None if the screen is empty, or the phrase is short or has no `TALK` word."""
    talk, words = instructions.talk(phrase), tokens_of(phrase)
    shown, talking = {token.key for token in tokens_of(page[page.visible])}, set[int]().union(*talk.values())
    if not shown or not talking or len(words) < _FEWEST_WORDS:
        return None
    telling = [at for at, word in enumerate(words) if at not in talking and finding.is_telling(word.key, page)]
    quoted = [at for at in telling if words[at].key in shown]
    return Signs(
        1 - math.log(max(is_instruction(phrase, page.locale), _FAINTEST), _FAINTEST),
        of_writing=bool(talk["of_writing"]),
        of_correcting=bool(talk["of_correcting"]),
        talk=len(talking) / len(words),
        quotes=bool(quoted) or page.has_selection,
        mentions=any(_is_mentioned(words, at, talking, page) for at in quoted),
        subject=any(
            word_class(word.key.partition("'")[0], page.locale) is WordClass.SUBJECT
            for at, word in enumerate(words)
            if at not in talking
        ),
        new_words=min(len(telling) - len(quoted), _MOST_NEW_WORDS),
    )


def _is_mentioned(words: list[TextWord], at: int, talking: set[int], page: Page) -> bool:
    """Whether the word at an index is mentioned rather than used: a noun with no article, or a modifier of nothing."""

    def class_at(index: int) -> WordClass:
        is_plain = 0 <= index < len(words) and index not in talking
        return word_class(words[index].key, page.locale) if is_plain else WordClass.NOTHING

    is_led = class_at(at - 1) in (*_LEAD_A_NOUN, *CONTENT_CLASSES)
    return class_at(at) in _NEED_COMPANY and not is_led and class_at(at + 1) not in CONTENT_CLASSES
