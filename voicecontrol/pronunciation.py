"""How written words sound: in English by the CMU Pronouncing Dictionary, and otherwise by their letters."""

import functools
import lzma
import re
from bisect import bisect_left
from collections.abc import Collection
from importlib import resources
from itertools import islice, product

from rapidfuzz.distance import Indel, Levenshtein

from voicecontrol.accents import without_accents
from voicecontrol.number_names import in_words

# Sounds that a microphone hardly tells apart.
_NEARLY_THE_SAME = dict(
    pair.split(">")
    for pair in [
        "B>P",
        "D>T",
        "G>K",
        "V>F",
        "TH>F",
        "DH>F",
        "Z>S",
        "ZH>SH",
        "JH>CH",
        "M>N",
        "NG>N",
        "AO>AA",
        "IY>IH",
        "UW>UH",
        "AE>EH",
    ]
)
_SAME_LETTERS = str.maketrans("cqwyzj", "kkvisi")
# Spanish spells a few sounds in several ways. Most speakers say z as s, and ll as y.
_SPANISH_SOUNDS = (
    ("c(?=[eiéí])|z", "s"),
    ("g(?=[eiéí])", "j"),
    ("qu|c(?!h)", "k"),
    ("(?<!c)h", ""),
    ("ll", "y"),
    ("v", "b"),
)
_MOST_BY_SPELLING = 0.99  # the highest likeness of texts that are compared by their letters
_MOST_PRONUNCIATIONS = 6  # of one text
_SOUNDS_PER_DIFFERENCE = 7  # texts that sound alike may differ in one phone of so many


@functools.cache
def _dictionary() -> str:
    """The pronouncing dictionary as one text, with a line for each pronunciation, sorted by word.

    Searching the text takes a tenth of the memory that a mapping would.
    """
    packed = (resources.files("voicecontrol") / "data" / "cmudict.txt.xz").read_bytes()
    lines = lzma.decompress(packed).decode().splitlines()
    return "\n".join(["", *sorted(lines, key=lambda line: line.partition(" ")[0]), ""])


@functools.lru_cache(maxsize=4096)
def _pronunciations(word: str) -> list[str]:
    text = _dictionary()

    def line_at(at: int) -> list[str]:
        start = text.rfind("\n", 0, at) + 1
        return text[start : text.index("\n", start)].split(" ", 1)

    at, found = bisect_left(range(len(text)), word, lo=1, key=lambda at: line_at(at)[0]), []
    while at < len(text) and (line := line_at(at))[0] == word:
        found.append(line[1])
        at = text.index("\n", at) + 1
    return found


def sounds_of(text: str, language: str) -> list[str]:
    """A text's phones, with confusable ones merged. A word that the dictionary lacks gives its letters."""
    sounds: list[str] = []
    for word in re.findall(r"[\w']+", in_words(text.lower().replace("’", "'"), language)):
        known = _pronunciations(word) if language.startswith("en") else []
        letters = [each for each in without_accents(word.upper()) if each.isalnum()]
        sounds += known[0].split() if known else letters
    return [_NEARLY_THE_SAME.get(sound, sound) for sound in sounds]


def is_known(word: str, language: str) -> bool:
    """Whether the dictionary has this word or name. Only English has one."""
    return language.startswith("en") and bool(_pronunciations(word.lower().replace("’", "'")))


def likeness(first: str, second: str, language: str) -> float:
    """From 0 to 1: how alike two texts sound or, if the dictionary lacks a word of either, how alike they are spelled.

    It is 1 only if they can be pronounced the same.
    """
    words = [re.findall(r"[\w']+", in_words(text.lower().replace("’", "'"), language)) for text in (first, second)]
    if language.startswith("es") and len({_spanish_sounds("".join(each)) for each in words}) == 1:
        return 1.0
    if not all(is_known(word, language) for each in words for word in each):
        return min(_MOST_BY_SPELLING, Indel.normalized_similarity(*(_spelling_sounds("".join(each)) for each in words)))
    ways = (
        [" ".join(way).split() for way in islice(product(*map(_pronunciations, each)), _MOST_PRONUNCIATIONS)]
        for each in words
    )
    return max(
        (Indel.normalized_similarity(a, b) + Indel.normalized_similarity(_coarse(a), _coarse(b))) / 2
        for a, b in product(*ways)
    )


def sound_key(text: str, language: str) -> str:
    """A phonetic key with a character for each sound, so that many texts can be compared quickly and roughly."""
    words = re.findall(r"[\w']+", text.lower().replace("’", "'"))
    if not language.startswith("en"):
        return _key_by_spelling("".join(words), language)
    return "".join(_key_of(ways[0]) if (ways := _pronunciations(word)) else _guessed_key(word) for word in words)


def sound_keys(words: Collection[str], language: str) -> dict[str, str]:
    """The `sound_key` of each word, in the same order. In English, those that the dictionary lacks are left out."""
    if not language.startswith("en"):
        return {word: _key_by_spelling(word, language) for word in words}
    lines = (line.partition(" ") for line in reversed(_dictionary().splitlines()))
    sounds = {word: sounds for word, _, sounds in lines if word in words}
    return {word: _key_of(sounds[word]) for word in words if word in sounds}


def _key_by_spelling(letters: str, language: str) -> str:
    return _spanish_sounds(letters) if language.startswith("es") else _spelling_sounds(letters)


def _spanish_sounds(letters: str) -> str:
    """Spanish letters respelled with one letter for each sound. Accents stay, as they can be heard."""
    for spelling, sound in _SPANISH_SOUNDS:
        letters = re.sub(spelling, sound, letters)
    return letters


def _key_of(sounds: str) -> str:
    return "".join(sound[0] for sound in _coarse(sounds.split()))


def _guessed_key(word: str) -> str:
    """Guess the sounds of an English word that the dictionary lacks."""
    letters = _spelling_sounds(word.replace("sh", "s").replace("th", "f")).upper()
    return re.sub("A+", "A", _key_of(" ".join(letters)))


def _coarse(sounds: list[str]) -> list[str]:
    """The phones with confusable ones merged, and all vowels as one, since accents differ most in those."""
    return ["A" if sound[0] in "AEIOU" else _NEARLY_THE_SAME.get(sound, sound) for sound in sounds]


def _spelling_sounds(letters: str) -> str:
    """The letters without accents or doubles, and with one letter for several that often sound the same."""
    plain = "".join(filter(str.isalnum, without_accents(letters))).replace("ph", "f")
    return re.sub(r"(.)\1+", r"\1", plain.translate(_SAME_LETTERS))


def homophones(word: str, language: str = "en") -> list[str]:
    """The other words and names that are pronounced just like this one, in lower case. Only English has any."""
    word = word.lower().replace("’", "'")
    pronunciations = _pronunciations(word) if language.startswith("en") else []
    text, found = _dictionary(), []
    for sounds in pronunciations:
        for match in re.finditer(rf" {sounds}(?=\n)", text):
            found.append(text[text.rfind("\n", 0, match.start()) + 1 : match.start()])
    return [other for other in dict.fromkeys(found) if other != word and " " not in other]


def sound_alike(first: str, second: str, language: str = "en") -> bool:
    """Whether one text could be heard for the other, as "write" for "right" or "select lime" for "select line"."""
    a, b = sounds_of(first, language), sounds_of(second, language)
    return bool(a) and Levenshtein.distance(a, b) <= min(len(a), len(b)) // _SOUNDS_PER_DIFFERENCE
