"""Finds the words that a speaker quotes."""

import re
import unicodedata
from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from itertools import chain, islice, zip_longest

import regex

import voicecontrol
from editor.documents.text.positions import TextRange
from editor.voice.language.intentions import Quoted
from editor.voice.language.table import table_for
from editor.voice.language.tokens import LETTER, UNSPACED, WITHIN_WORD, tokens_of
from editor.voice.revision import bounds, elision, matches
from editor.voice.revision.page import NEARBY, Page
from voicecontrol import Layout, without_accents, wording

SoundAlike = Callable[[str, str, str], bool]
_MOST_WORDS_BY_SOUND = 5
_MOST_BEYOND_VIEW = 20
_COMMONEST_TELLING = 6.2  # on the Zipf scale
# In characters:
_STRETCH = 8000  # searched at a time
_FAR = 50_000  # from the view; matches beyond are not numbered if there are several nearer
_LONGEST_RANGE = 5000  # from one word through another that is out of view
_CUT_WORD = 100  # a word that the edge of the screen cuts is still whole
_GAP = r"[^\p{L}\p{N}\p{M}]"


def quoted(page: Page, wanted: Quoted, alike: SoundAlike | None = None) -> list[TextRange]:
    """Return the matches for quoted words in reading order: those on the screen, or else the nearest elsewhere.

    With `alike`, only the screen is searched. Words with no whole match there are sought as part of a compound, such as
    an address, and then by sound.
    """

    def on_screen(words: str) -> list[TextRange]:
        if (spans := _in_view(page, words)) or not alike:
            return spans
        return in_any_form(page, words, page.visible) or _by_sound(page, words, alike)

    firsts = on_screen(wanted.words)
    found = _ranges(firsts, on_screen(wanted.through)) if wanted.through and firsts else firsts
    if found or alike:
        return found
    firsts = firsts or _beyond_view(page, wanted.words)
    if not wanted.through:
        return firsts
    following = (replace(page, visible=(end, end + _LONGEST_RANGE)) for _, end in firsts)
    return [
        span
        for first, view in zip(firsts, following, strict=True)
        for span in _ranges([first], _in_view(view, wanted.through))
    ]


def shares_a_word(page: Page, phrase: str) -> bool:
    """Whether any informative word of the phrase, as `is_telling` defines it, is on the screen."""
    elisions = table_for(page.language).elisions
    shown = {token.key for token in tokens_of(page[page.visible], elisions)}
    return any(token.key in shown and is_telling(token.key, page) for token in tokens_of(phrase, elisions))


def is_telling(word: str, page: Page) -> bool:
    """Whether a word is rare enough to be informative, unlike a stop word such as "the"."""
    return voicecontrol.commonness(word, page.language) < _COMMONEST_TELLING


def nearest_beyond_view(page: Page, spans: Sequence[TextRange]) -> TextRange | None:
    """Return the span that is nearest to the visible text, or None if one of them is on the screen."""
    low, high = page.visible
    if any(low <= start <= high and end <= high + _CUT_WORD for start, end in spans):
        return None
    return min(spans, key=lambda span: _distance(page, span), default=None)


def _distance(page: Page, span: TextRange) -> int:
    return max(page.visible[0] - span[1], span[0] - page.visible[1])


def _ranges(firsts: list[TextRange], lasts: list[TextRange]) -> list[TextRange]:
    """Return a range from each of `firsts` to the end of the next of `lasts`, for "X through Y"."""
    ends = ((start, next((last[1] for last in lasts if last[0] >= end), None)) for start, end in firsts)
    return [(start, end) for start, end in ends if end]


def _in_view(page: Page, words: str) -> list[TextRange]:
    as_read = [span for span in _in_rendered_markdown(page, words) if matches.is_whole(page, span, words)]
    return as_read or whole(page, words, page.visible)


def whole(page: Page, words: str, within: TextRange) -> list[TextRange]:
    """Return the matches for the words, except those within an address or a number, or across a sentence's end."""
    return [span for span in in_any_form(page, words, within) if matches.is_whole(page, span, words)]


def _beyond_view(page: Page, words: str) -> list[TextRange]:
    """Search outwards from the visible text. All of the text is read only if fewer than two matches are found."""
    roughly = [_rough_pattern(form) for form in _forms(page, words)]
    found: set[TextRange] = set()
    for stretch in _stretches(page):
        if len(found) >= _MOST_BEYOND_VIEW or (len(found) > 1 and _distance(page, stretch) > _FAR):
            break
        text = page[stretch[0], stretch[1] + _CUT_WORD].casefold()
        if any(pattern.search(text) for pattern in roughly):
            earlier = max(0, stretch[0] - _CUT_WORD)  # a stretch may begin within a word
            spans = _in_view(replace(page, visible=(earlier, stretch[1])), words)
            found.update(span for span in spans if span[0] >= stretch[0])
    return sorted(sorted(found, key=lambda span: (_distance(page, span), span))[:_MOST_BEYOND_VIEW])


def _stretches(page: Page) -> Iterator[TextRange]:
    """Yield the text that is off the screen in chunks, the nearest first."""
    low, high = page.visible
    above = ((max(0, end - _STRETCH), end) for end in range(low, 0, -_STRETCH))
    below = ((start, start + _STRETCH) for start in range(high, len(page.text), _STRETCH))
    return filter(None, chain.from_iterable(zip_longest(below, above)))


def _rough_pattern(words: str) -> re.Pattern[str]:
    """Return a fast prefilter for case-folded text, which matches all that `exact` finds and more."""
    forms = (
        {unicodedata.normalize(form, token.key.lstrip("-−")) for form in ("NFC", "NFD")} for token in tokens_of(words)
    )
    tokens = ("(?:" + "|".join(map(re.escape, each)).replace("'", "['’]") + ")" for each in forms)
    return re.compile(r"(?:\]\([^)]*\))?[\W_]*".join(tokens))  # a link's address may stand between two words


def _forms(page: Page, words: str) -> list[str]:
    """Return the words as they were said, and as dictation would write them if that differs."""
    written = voicecontrol.written_form(words.lower(), page.locale, keep_fillers=True)
    return list({words.lower(): words, written: written}.values())


def _in_rendered_markdown(page: Page, words: str) -> list[TextRange]:
    """Return the visible matches in Markdown as it is rendered, where a link's address does not separate words."""
    if page.layout is not Layout.MARKDOWN:
        return []
    start, end = max(0, page.visible[0] - NEARBY), page.visible[1] + NEARBY
    characters = list(page[start, end])
    for low, high in bounds.hidden(page, page.visible):
        for at in range(max(low, start), min(high, start + len(characters))):
            characters[at - start] = " "
    read = replace(page, text="".join(characters))
    found = in_any_form(read, words, (page.visible[0] - start, page.visible[1] - start))
    return [(start + low, start + high) for low, high in found]


def in_any_form(page: Page, words: str, within: TextRange, most: int | None = None) -> list[TextRange]:
    """Return the matches for the words as said or as dictation would write them: "twenty five" also finds 25."""
    forms = _forms(page, words)
    spans = sorted({_with_sign(page, span, form) for form in forms for span in exact(page, form, within, most)})
    return spans[:most]


def _with_sign(page: Page, span: TextRange, form: str) -> TextRange:
    """Extend a match over a sign that stands apart from its number, as in "9 €", since `exact` matches only words."""
    sign = regex.search(r" [%\p{Sc}]\Z", form)
    return (span[0], span[1] + len(sign[0])) if sign and page.text.startswith(sign[0], span[1]) else span


def exact(page: Page, words: str, within: TextRange, most: int | None = None) -> list[TextRange]:
    """Return whole-word matches, ignoring case and any punctuation between the words that does not change a number."""
    pattern = ""
    for token in tokens_of(words):
        forms = {regex.escape(unicodedata.normalize(form, token.text)) for form in ("NFC", "NFD")}
        gap = f"{_GAP}{'*' if regex.match(f'[{UNSPACED}]', token.text) else '+'}?" if pattern else ""
        pattern += (
            gap
            + "(?:"
            + regex.sub("['’]", "['’]", regex.sub("[-−]", "[-−]", "|".join(forms).replace("\\-", "-")))
            + ")"
        )
    if not regex.match(f"[{UNSPACED}]", words):
        word_start = rf"(?:(?<!{LETTER}|{LETTER}{WITHIN_WORD})|{elision.after_elision(page)})"
        pattern = rf"{word_start}{pattern}(?!{LETTER}|{WITHIN_WORD})"
    compiled = regex.compile(pattern, regex.IGNORECASE | regex.FULLCASE)
    said = matches.numerals(words, page)
    alike = compiled.finditer(page.text, within[0], within[1] + _CUT_WORD)
    found = (each for each in alike if not said or _has_numerals(each[0], said, page))
    return [each.span() for each in islice(found, most) if each.start() < within[1]]


def _has_numerals(text: str, said: list[str], page: Page) -> bool:
    """Whether the text has the numbers that were said, in order. It may have others, as in a link's address."""
    written = iter(matches.numerals(text, page))
    return all(number in written for number in said)


def _by_sound(page: Page, words: str, alike: SoundAlike) -> list[TextRange]:
    """Return the visible runs of words that sound like the words, or the punctuation marks that the words name."""
    elisions = table_for(page.language).elisions
    said, offset = tokens_of(words, elisions), page.visible[0]
    bare = _letters_and_digits(words)
    if (mark := wording(page.locale).by_name.get(bare)) and mark.text.strip():
        return [each.span() for each in regex.compile(regex.escape(mark.text)).finditer(page.text, *page.visible)]
    shown, numbers = tokens_of(page[page.visible], elisions), matches.values(words, page)
    for length in (len(said), len(said) + 1, len(said) - 1) if len(said) <= _MOST_WORDS_BY_SOUND else ():
        runs = [(first.start, last.end) for first, last in zip(shown, shown[length - 1 :], strict=False) if length]
        spans = [(offset + start, offset + end) for start, end in runs]
        texts = {page[span] for span in spans}
        same = {text for text in texts if _letters_and_digits(text) == bare or alike(text, words, page.language)}
        same = {text for text in same if not numbers or matches.values(text, page) in ([], numbers)}
        if same:
            return [span for span in spans if page[span] in same]
    return []


def _letters_and_digits(words: str) -> str:
    return "".join(filter(str.isalnum, without_accents(words.casefold())))
