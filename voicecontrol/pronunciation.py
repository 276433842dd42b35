"""How written words sound: in English by the CMU Pronouncing Dictionary, and otherwise by their letters."""

import functools
import lzma
import re
import unicodedata
from importlib import resources

from rapidfuzz.distance import Levenshtein

from voicecontrol.speech.numbers import in_words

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
_SOUNDS_PER_DIFFERENCE = 7


@functools.cache
def _dictionary() -> str:
    """A line for each pronunciation. Searching the text takes a tenth of the memory that a mapping would."""
    return "\n" + lzma.decompress((resources.files("voicecontrol") / "data" / "cmudict.txt.xz").read_bytes()).decode()


@functools.lru_cache(maxsize=4096)
def _pronunciations(word: str) -> list[str]:
    return re.findall(rf"\n{re.escape(word)} (.+)", _dictionary())


def _sounds(text: str, language: str) -> list[str]:
    sounds: list[str] = []
    for word in re.findall(r"[\w']+", in_words(text.lower().replace("’", "'"), language)):
        known = _pronunciations(word) if language.startswith("en") else []
        letters = [each for each in unicodedata.normalize("NFKD", word.upper()) if each.isalnum()]
        sounds += known[0].split() if known else letters
    return [_NEARLY_THE_SAME.get(sound, sound) for sound in sounds]


def homophones(word: str, language: str = "en") -> list[str]:
    """Other words and names that are pronounced just as this one, in lower case. Only English has any."""
    word = word.lower().replace("’", "'")
    pronunciations = _pronunciations(word) if language.startswith("en") else []
    text, found = _dictionary(), []
    for sounds in pronunciations:
        for match in re.finditer(rf" {sounds}(?=\n)", text):
            found.append(text[text.rfind("\n", 0, match.start()) + 1 : match.start()])
    return [other for other in dict.fromkeys(found) if other != word and " " not in other]


def sound_alike(first: str, second: str, language: str = "en") -> bool:
    """Whether one could be heard for the other, as "write" for "right" or "select lime" for "select line"."""
    a, b = _sounds(first, language), _sounds(second, language)
    return bool(a) and Levenshtein.distance(a, b) <= min(len(a), len(b)) // _SOUNDS_PER_DIFFERENCE
