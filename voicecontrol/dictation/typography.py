"""Spacing and capitalisation of plain strings, for the renderer and for programs that edit text."""

import regex

UNSPACED = r"[\p{Han}\p{Hiragana}\p{Katakana}\p{Thai}\p{Lao}\p{Khmer}\p{Myanmar}\u3000-\u303f\uff00-\uffef]"
"""A pattern for one character of a script that is written without spaces between words."""
_NO_SPACE_AFTER = regex.compile(rf"""(?:^|\s|[\p{{Ps}}¿¡]|(?<![\w.!?…)])\p{{Pi}}|(?<!\S)["'*_]+|{UNSPACED})$""")
_NO_SPACE_BEFORE = regex.compile(
    rf"""$|\s|[\p{{Pe}}\p{{Pf}}\p{{Terminal_Punctuation}}](?!\d)|["“‘'*_]+(?!\w)|{UNSPACED}"""
)
_ADDRESS = regex.compile(r"\w[@_]\w|://|^www\.|\w\w\.\p{L}{2,}(?:/|$)")


def first_word(phrase: str) -> str:
    """The first run of letters and digits in a phrase, or an empty string if it has none."""
    return found[0] if (found := regex.search(r"\w+", phrase)) else ""


def raised(word: str) -> str:
    """The word with a capital first letter. Its other letters stay as they are."""
    return regex.sub(r"\w", lambda letter: letter[0].title(), word, count=1)


def in_small_letters(phrase: str) -> str:
    """The phrase without the capital that only marks the start of a sentence. "PDF" and "McCoy" keep theirs."""
    word = first_word(phrase)
    return phrase.replace(word, word.lower(), 1) if word[1:] == word[1:].lower() else phrase


def may_take_capital(word: str) -> bool:
    """Whether a word may be capitalised at the start of a sentence: it is in lower case, and is not an address."""
    return word.islower() and not _ADDRESS.search(word)


def spaced(phrase: str, before: str, after: str) -> str:
    """The phrase with any space that it needs on each side, to be inserted between `before` and `after`."""
    return space_between(before, phrase) + phrase + space_between(phrase, after)


def space_between(before: str, after: str) -> str:
    """The space to put between two texts, or an empty string if they need none."""
    return "" if needs_no_space_after(before) or needs_no_space_before(after) else " "


def needs_no_space_after(text: str) -> bool:
    """Whether a word may follow the text directly, as it may follow white space or an opening bracket."""
    return bool(_NO_SPACE_AFTER.search(text))


def needs_no_space_before(text: str) -> bool:
    """Whether the text may follow a word directly, as white space, a comma or a closing bracket may."""
    return bool(_NO_SPACE_BEFORE.match(text))
