"""Where written text takes spaces and capitals."""

import regex

_UNSPACED = r"[\p{Han}\p{Hiragana}\p{Katakana}\p{Thai}\p{Lao}\p{Khmer}\p{Myanmar}\u3000-\u303f\uff00-\uffef]"
_OPENING = r"""[\p{Ps}\p{Pi}¿¡]|(?<!\S)["'*_]+"""
_CLOSING = r"""[\p{Pe}\p{Pf}\p{Terminal_Punctuation}](?!\d)|["'*_]+(?!\w)"""
_SENTENCE_BEGINS = regex.compile(r"^(?:\W|\d+[.)])*$|\p{Sentence_Terminal}\W*$")
_SENTENCE_GOES_ON = regex.compile(r"\s*(?:\p{Ll}|\p{Terminal_Punctuation})")
_NO_SPACE_AFTER = regex.compile(rf"(?:^|\s|{_OPENING}|{_UNSPACED})$")
_NO_SPACE_BEFORE = regex.compile(rf"$|\s|{_CLOSING}|{_UNSPACED}")
_WORD = regex.compile(r"\w+")


def first_word(phrase: str) -> str:
    return found[0] if (found := _WORD.search(phrase)) else ""


def raised(word: str) -> str:
    return regex.sub(r"\w", lambda letter: letter[0].title(), word, count=1)


def is_address(word: str) -> bool:
    return bool(regex.search(r"\w[@_]\w|://|^www\.|\w\w\.\p{L}{2,}(?:/|$)", word))


def begins_sentence(before: str) -> bool:
    return bool(_SENTENCE_BEGINS.search(before))


def goes_on(after: str) -> bool:
    return bool(_SENTENCE_GOES_ON.match(after))


def in_small_letters(phrase: str) -> str:
    """Without the capital that only marks the start of a sentence. One such as in PDF or McCoy stays."""
    word = first_word(phrase)
    return phrase.replace(word, word.lower(), 1) if word[1:] == word[1:].lower() else phrase


def is_unspaced(character: str) -> bool:
    """Whether it is of a script that has no spaces between words."""
    return bool(regex.match(_UNSPACED, character))


def takes_space(before: str) -> bool:
    return not _NO_SPACE_AFTER.search(before)


def wants_space(after: str) -> bool:
    return not _NO_SPACE_BEFORE.match(after)


def spaced(phrase: str, before: str, after: str) -> str:
    lead = " " if takes_space(before) and wants_space(phrase) else ""
    trail = " " if takes_space(phrase) and wants_space(after) else ""
    return lead + phrase + trail
