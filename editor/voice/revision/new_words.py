"""Works out how the new words of an edit are written, and how they join the text on each side."""

from dataclasses import dataclass

import regex

from editor.documents.text.positions import TextRange
from editor.voice.revision import elision
from editor.voice.revision.blocks import block_at
from editor.voice.revision.edits import line_before
from editor.voice.revision.page import NEARBY, Page, Replacement
from voicecontrol import LIST_ITEM, Attach, Place, Slot, Style, WritingOptions, dictate, heard_tokens, raised

_STOP = regex.compile(r"(?:[\u00a0\u202f]?[;:!?]|[.,])(?![.\w])")
_ENDING = regex.compile(r"(?s)(.*?)((?:[\u00a0\u202f]?[;:!?]|[.,])?)([\n\u2028][^\p{L}]*)?")
_SIGN = regex.compile(r"[%@\p{Sc}]")
_SIGN_AFTER = regex.compile(r"\p{Zs}?[%\p{Sc}](?!\d)")
_ABBREVIATION = regex.compile(r"(?<!\p{L})(?:\p{L}\. ?)+\p{L}\Z")
_STOP_WITHIN_SENTENCE = regex.compile(r"\.(?:[,;:!?)]|[ \t]+[\p{Ll}\d(])")
_SPACES = regex.compile(r"[ \t]*")
_SMALL_WORD = regex.compile(r"[ \t]*(\p{Ll})\p{Ll}*(?![\w@]|\.\w)")


@dataclass(frozen=True)
class NewWords:
    """The written form of an edit's new words, and how it attaches to the text on each side."""

    text: str
    joins_before: bool = False
    """Whether the new text follows the word before it without a space, as a comma does."""
    joins_after: bool = False
    ends_sentence: bool = False


def dictated(words: str, page: Page, span: TextRange, options: WritingOptions) -> NewWords:
    """Format spoken words as dictation would in the span's place, keeping the case that the speech model gave them."""
    before, in_list = line_before(page, span[0]), bool(block_at(page, span[0]).depth)
    place = Place(before, page[span], page.layout, page.locale, lambda _: True, in_list, Slot.REVISION)
    edit = dictate(heard_tokens(words, page.locale), place, Style(options, naming_marks=1))
    if not edit.text.strip(" "):
        return NewWords(words)
    first, last = ([token for token in edit.tokens if token.text][at] for at in (0, -1))
    has_break = "\n" in edit.text and not any(map(str.isalpha, edit.text.rpartition("\n")[2]))
    text = edit.text.lstrip(" ") if has_break else edit.text.strip(" ")  # an item's mark keeps its space
    joins_before = Attach.LEFT in first.attach and not regex.match(r"@\w", text)  # a handle is a word of its own
    return NewWords(text, joins_before, Attach.RIGHT in last.attach, bool(last.mark) and text[-1] in ".?!")


def fitted(page: Page, span: TextRange, new: NewWords) -> Replacement:
    """Return the replacement of a span by new words, with the spaces, punctuation and capitals around it mended.

    A punctuation mark at the end of the new words replaces one that follows the span.
    """
    (start, end), text = span, new.text
    if _ABBREVIATION.search(page[span]) and _STOP_WITHIN_SENTENCE.match(page[end, end + NEARBY]):
        end += 1  # the last stop of "p.m."
    before, after = line_before(page, start), page[end, end + NEARBY]
    if new.joins_before and before.strip() and not LIST_ITEM.fullmatch(before) and not before.rstrip().endswith("|"):
        start -= len(before) - len(before.rstrip(" \t"))
    start -= bool(_SIGN.match(text) and _SIGN.fullmatch(before[-1:]))  # "$30" in the place of the 25 of "$25"
    if _SIGN.fullmatch(text[-1]) and (sign := _SIGN_AFTER.match(after)):
        end, after = end + sign.end(), after[sign.end() :]
    ending = _ENDING.fullmatch(text)
    assert ending
    words, mark, breaks = ending.groups("")
    is_abbreviation = mark == "." and not new.ends_sentence and not new.joins_before and not breaks
    if (stop := _STOP.match(after)) and (mark or breaks) and (stop[0] == "." or not is_abbreviation):
        follows_mark = not words and _STOP.fullmatch(before.rstrip()[-1:])  # a bare break must not leave ",."
        text, after = words + (mark or ("" if follows_mark else stop[0])) + breaks, after[stop.end() :]
        end += stop.end()
    if new.joins_after and (spaces := _SPACES.match(after)) and not after.startswith("|", spaces.end()):
        end, after = end + spaces.end(), after[spaces.end() :]
    if (new.ends_sentence or (breaks and mark and mark[-1] in ".?!")) and (small := _SMALL_WORD.match(after)):
        text, end = text + raised(after[: small.end(1)]), end + small.end(1)
    return elision.mended(page, Replacement(start, end, text))
