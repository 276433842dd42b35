"""The comma that has nothing left to separate once some words are removed."""

import regex

from editor.voice.language import prose
from editor.voice.language.chunks import DictatedWord
from editor.voice.language.marks import wording
from editor.voice.language.tokens import WORD, folded
from editor.voice.language.word_classes import CONTENT, WordClass, entry_of
from editor.voice.revision.page import NEARBY, Page, Span

_COMMA_BEFORE = regex.compile(r"(?r),[ \t]+\Z")
_COMMA_AFTER = regex.compile(r",(?!\S)")
_OPENING = regex.compile(r"(?r)[\p{Ps}\p{Pi}¿¡:;][ \t]*\Z")
_CLOSING = regex.compile(r"[\p{Terminal_Punctuation}\p{Pe}…](?!\w)")
_WORDS = regex.compile(WORD)
_MODIFIERS = (WordClass.ADJECTIVE, WordClass.ADVERB)


def with_stranded_comma(page: Page, span: Span) -> Span:
    """The span, grown over such a comma. One that may still end a clause is left."""
    start, end = span
    words = _WORDS.findall(page[span]) if end - start <= NEARBY else []
    if not words or regex.search(r"\A[\s,]|[\s\p{Terminal_Punctuation}]\Z", page[span]):
        return span
    before = page[max(0, start - NEARBY), start].rpartition("\n")[2]
    after = page[end, end + NEARBY].partition("\n")[0]
    previous, following = "".join(_WORDS.findall(before)[-1:]), "".join(_WORDS.findall(after)[:1])
    leading, trailing = _COMMA_BEFORE.search(before), _COMMA_AFTER.match(after)
    if leading and trailing:  # an aside, such as "however", takes both of its commas
        is_aside = _kind(page, words[-1]) is WordClass.ADVERB and _kind(page, previous) is not WordClass.ADVERB
        return start - len(leading[0]), end + is_aside
    if leading and (_CLOSING.match(after) or (following and _modify_together(page, previous, words[0]))):
        return start - len(leading[0]), end
    if trailing and (
        prose.begins_sentence(before)
        or _OPENING.search(before)
        or _kind(page, previous) is WordClass.ARTICLE
        or _modify_together(page, words[-1], following)
        or _begins_list(page, words[-1], after)
    ):
        return start, end + 1
    return span


def _kind(page: Page, word: str) -> WordClass:
    return entry_of(DictatedWord("", word, ""), wording(page.locale)).kinds[0] if word else WordClass.NOTHING


def _modify_together(page: Page, first: str, second: str) -> bool:
    """Whether two words modify the same one, as in "very, very late" and "a big, old house"."""
    return folded(first) == folded(second) or _kind(page, first) is _kind(page, second) is WordClass.ADJECTIVE


def _begins_list(page: Page, word: str, after: str) -> bool:
    """Whether a word is the first of a list, as "apples" is before ", pears and plums"."""
    items = regex.match(rf", ({WORD})(?:, (?:{WORD}),?|,)? ({WORD})", after)
    if not items or _kind(page, items[2]) is not WordClass.CONJUNCTION:
        return False
    return all(_kind(page, item) in CONTENT and _kind(page, item) not in _MODIFIERS for item in (word, items[1]))
