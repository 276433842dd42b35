"""Finds the comma that has nothing left to separate once some words are removed."""

import regex

from editor.documents.text.positions import TextRange
from editor.voice.language.tokens import WORD, folded
from editor.voice.revision.page import NEARBY, Page
from voicecontrol import CONTENT_CLASSES, WordClass, begins_sentence, word_class

_COMMA_BEFORE = regex.compile(r"(?r),[ \t]+\Z")
_COMMA_AFTER = regex.compile(r",(?!\S)")
_OPENING = regex.compile(r"(?r)[\p{Ps}\p{Pi}¿¡:;][ \t]*\Z")
_CLOSING = regex.compile(r"[\p{Terminal_Punctuation}\p{Pe}…](?!\w)")
_WORDS = regex.compile(WORD)
_MODIFIERS = (WordClass.ADJECTIVE, WordClass.ADVERB)


def with_stranded_comma(page: Page, span: TextRange) -> TextRange:
    """Extend a span that is being deleted over a comma that it would strand. A comma that may end a clause stays."""
    start, end = span
    words = _WORDS.findall(page[span]) if end - start <= NEARBY else []
    if not words or regex.search(r"\A[\s,]|[\s\p{Terminal_Punctuation}]\Z", page[span]):
        return span
    before = page[max(0, start - NEARBY), start].rpartition("\n")[2]
    after = page[end, end + NEARBY].partition("\n")[0]
    previous, following = "".join(_WORDS.findall(before)[-1:]), "".join(_WORDS.findall(after)[:1])
    leading, trailing = _COMMA_BEFORE.search(before), _COMMA_AFTER.match(after)
    if leading and trailing:  # an aside, such as "however", takes both of its commas
        is_aside = (
            word_class(words[-1], page.locale) is WordClass.ADVERB
            and word_class(previous, page.locale) is not WordClass.ADVERB
        )
        return start - len(leading[0]), end + is_aside
    if leading and (_CLOSING.match(after) or (following and _modify_together(page, previous, words[0]))):
        return start - len(leading[0]), end
    if trailing and (
        begins_sentence(before, page.locale)
        or _OPENING.search(before)
        or word_class(previous, page.locale) is WordClass.ARTICLE
        or _modify_together(page, words[-1], following)
        or _begins_list(page, words[-1], after)
    ):
        return start, end + 1
    return span


def _modify_together(page: Page, first: str, second: str) -> bool:
    """Whether two words modify the same one, as in "very, very late" and "a big, old house"."""
    return (
        folded(first) == folded(second)
        or word_class(first, page.locale) is word_class(second, page.locale) is WordClass.ADJECTIVE
    )


def _begins_list(page: Page, word: str, after: str) -> bool:
    """Whether a word is the first of a list, as "apples" is before ", pears and plums"."""
    items = regex.match(rf", ({WORD})(?:, (?:{WORD}),?|,)? ({WORD})", after)
    if not items or word_class(items[2], page.locale) is not WordClass.CONJUNCTION:
        return False
    return all(
        word_class(item, page.locale) in CONTENT_CLASSES and word_class(item, page.locale) not in _MODIFIERS
        for item in (word, items[1])
    )
