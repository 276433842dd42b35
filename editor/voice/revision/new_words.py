"""The new words of an edit: how they are written, and how they meet the text on each side."""

from dataclasses import dataclass

import regex

from editor.voice.language import prose, writing
from editor.voice.language.chunks import words_of
from editor.voice.language.forms import Forms
from editor.voice.language.layout import Layout
from editor.voice.language.list_marks import ITEM
from editor.voice.language.marks import wording
from editor.voice.language.mentions import Mention, named
from editor.voice.revision.blocks import block_at
from editor.voice.revision.edits import line_before
from editor.voice.revision.page import NEARBY, Page, Replacement, Span

_STOP = regex.compile(r"[.,;:!?](?![.\w])")
_ENDING = regex.compile(r"(?s)(.*?)([.,;:!?]?)([\n\u2028][^\p{L}]*)?")
_SIGN = regex.compile(r"[%@\p{Sc}]")
_SIGN_AFTER = regex.compile(r"\p{Zs}?[%\p{Sc}](?!\d)")
_SPACES = regex.compile(r"[ \t]*")
_SMALL_WORD = regex.compile(r"[ \t]*(\p{Ll})\p{Ll}*(?![\w@]|\.\w)")


@dataclass(frozen=True)
class NewWords:
    text: str
    joins_before: bool = False
    """Whether it stands against the word before it, as a comma does."""
    joins_after: bool = False
    ends_sentence: bool = False


def dictated(words: str, page: Page, span: Span, forms: Forms) -> NewWords:
    """As dictation writes them between two words, in the case that the model gave them within the command."""
    if _is_noun_there(words, page, span):
        return NewWords(words.rstrip("."))
    in_list = bool(block_at(page, span[0]).depth)
    item = ITEM.match(line_before(page, span[0])) if in_list else None
    word_before, word_after = f"{item[0] if item else ''}x", "x"
    layout = Layout.FIELD if page.layout is Layout.SEARCH else page.layout
    place = writing.Place(f"{word_before} ", f" {word_after}", layout, page.locale, lambda _: True, in_list)
    written = writing.write(words, place, writing.Style(naming_marks=1), forms=forms).applied(place.before, place.after)
    text = written.removeprefix(word_before).removesuffix(word_after)
    if not text.strip(" "):
        return NewWords(words)
    has_break = "\n" in text and not any(map(str.isalpha, text.rpartition("\n")[2]))  # an item's mark keeps its space
    core = text.lstrip(" ") if has_break else text.strip(" ")
    is_named = core[-1] in ".?!" and core.split()[-1].casefold() not in words.casefold().split()  # unlike that of "Dr."
    joins_before = not regex.match(r" |@\w", text)  # a handle is a word of its own
    return NewWords(core, joins_before, has_break or not text.endswith(" "), is_named)


def _is_noun_there(words: str, page: Page, span: Span) -> bool:
    """Whether they are a mark's name that the sentence needs as a word, as in "a period of calm"."""
    table = wording(page.locale)
    name = words_of(words, table)
    mark, length = named(name, table)
    if not mark or length < len(name):
        return False
    return Mention(mark, name, words_of(line_before(page, span[0]), table), (), table).completes_noun_phrase


def fitted(page: Page, span: Span, new: NewWords) -> Replacement:
    """The words in the span's place. A mark that they end with takes the place of one that stands there."""
    (start, end), text = span, new.text
    before, after = line_before(page, start), page[end, end + NEARBY]
    if new.joins_before and before.strip() and not ITEM.fullmatch(before) and not before.rstrip().endswith("|"):
        start -= len(before) - len(before.rstrip(" \t"))
    start -= bool(_SIGN.match(text) and _SIGN.fullmatch(before[-1:]))  # "$30" in the place of the 25 of "$25"
    if _SIGN.fullmatch(text[-1]) and (sign := _SIGN_AFTER.match(after)):
        end, after = end + sign.end(), after[sign.end() :]
    ending = _ENDING.fullmatch(text)
    assert ending
    words, mark, breaks = ending.groups("")
    is_abbreviation = mark == "." and not new.ends_sentence and not new.joins_before and not breaks
    if (stop := _STOP.match(after)) and (mark or breaks) and (stop[0] == "." or not is_abbreviation):
        text, after = words + (mark or stop[0]) + breaks, after[1:]
        end += 1
    if new.joins_after and (spaces := _SPACES.match(after)) and not after.startswith("|", spaces.end()):
        end, after = end + spaces.end(), after[spaces.end() :]
    if (new.ends_sentence or (breaks and mark and mark in ".?!")) and (small := _SMALL_WORD.match(after)):
        text, end = text + prose.raised(after[: small.end(1)]), end + small.end(1)
    return Replacement(start, end, text)
