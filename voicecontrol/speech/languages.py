"""The languages that the speech models were trained on, and which of them a text is in."""

import functools
import re

from voicecontrol.speech.catalog import SPEECH_MODELS, languages_of

PARAKEET_LANGUAGES = languages_of("parakeet")
_OWN_CODES = {"nb": "no", "fil": "tl", "jv": "jw"}
_RARE = 3.7  # On the Zipf scale, this is five in a million words. Rarer words count as unknown.
_LEAST_LEAD = 1.0  # A language must be ten times as likely as the next.


def speech_languages() -> tuple[str, ...]:
    """The codes of the languages that a speech model can be asked to hear."""
    return tuple(sorted({code for model in SPEECH_MODELS.values() for code in model.languages}))


def language_code(language: str) -> str:
    """The code by which the models know a language, from one such as `en_GB`."""
    code = re.split("[-_]", language.lower())[0]
    return _OWN_CODES.get(code, code)


def language_of(text: str) -> str:
    """Identify a text's language by naive Bayes on word frequencies, or return "" if in doubt.

    The large model needs this, as it does not say which language it wrote.
    """
    words = re.findall(r"[^\W\d]+(?:'[^\W\d]+)?", text.casefold())
    if not words:
        return ""
    scores = ((sum(zipf.get(word, _RARE) for word in words), code) for code, zipf in _common_words().items())
    (best, language), (second, _), *_ = sorted(scores, reverse=True)
    return language if best - second >= _LEAST_LEAD else ""


@functools.cache
def _common_words() -> dict[str, dict[str, float]]:
    """The Zipf frequency of each common word, for each of the large model's languages.

    The lists are read past wordfreq's cache, which would keep every rare word of every language in memory.
    """
    import wordfreq

    def common(file: str) -> dict[str, float]:
        bands = ((wordfreq.cB_to_zipf(-band), words) for band, words in enumerate(wordfreq.read_cBpack(file)))
        return {word: zipf for zipf, words in bands if zipf > _RARE for word in words}

    files = wordfreq.available_languages("small")
    return {code: common(files[code]) for code in PARAKEET_LANGUAGES if code in files}
