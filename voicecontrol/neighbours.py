"""The words of a language that sound most like a text, and how common a word is."""

import functools

from rapidfuzz import process
from rapidfuzz.distance import Levenshtein

from voicecontrol.pronunciation import is_known, likeness, sound_key, sound_keys

_SHORTLIST = 300  # words that the fast comparison of sound keys passes on to `likeness`
_LISTED_ONLY = 2.0  # the commonness of a word that only the pronouncing dictionary has


@functools.lru_cache(maxsize=2)
def _commonness(language: str) -> dict[str, float]:
    """The Zipf frequency of each of a language's words, the commonest first. It is empty if wordfreq lacks it."""
    import wordfreq

    if language not in wordfreq.available_languages("small"):
        return {}
    bands = enumerate(wordfreq.get_frequency_list(language, "small"))
    return {word: wordfreq.cB_to_zipf(-band) for band, words in bands for word in words if word[0].isalpha()}


@functools.lru_cache(maxsize=2)
def _keys(language: str) -> dict[str, str]:
    return sound_keys(_commonness(language), language)


def commonness(word: str, language: str = "en") -> float:
    """A word's frequency on the Zipf scale: 3 is once in a million words, 7 once in a hundred, and 0 is unknown."""
    listed = _commonness(language).get(word.casefold().replace("’", "'"))
    return listed or (_LISTED_ONLY if is_known(word, language) else 0.0)


def has_commonness(language: str) -> bool:
    """Whether word frequencies are known for a language. Without them, every word would seem rare."""
    return bool(_commonness(language))


def similar_words(text: str, language: str = "en") -> dict[str, float]:
    """The words that sound most like a text, in lower case, each with its `likeness` to the text.

    They are chosen from the language's 30,000 or so commonest.
    """
    keys, wanted = _keys(language), sound_key(text, language)
    nearest = process.extract(
        wanted, keys, scorer=Levenshtein.normalized_similarity, limit=_SHORTLIST, score_cutoff=0.3
    )
    return {word: likeness(text, word, language) for _, _, word in nearest if word != text.casefold()}
