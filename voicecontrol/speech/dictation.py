"""What is written for an utterance: words, letters, digits or nothing."""

import re
from collections.abc import Sequence
from typing import TYPE_CHECKING

from rapidfuzz import fuzz, process

from voicecontrol.signal import Samples
from voicecontrol.speech.coverage import completed
from voicecontrol.speech.hearing import Hearing
from voicecontrol.speech.spelling import digits_in, letters_in, nato_letters
from voicecontrol.speech.tokens import Tokens
from voicecontrol.speech.transcription import Transcript, opening, transcribe
from voicecontrol.vocabulary import Dictation, bare

if TYPE_CHECKING:
    from voicecontrol.speech.whisper import Whisper

_SURE_WORDS = -0.5  # the mean log probability of a token at which it is speech, whatever else is in the sound
_BEFORE_CHARACTERS, _BEFORE_TOKENS = 400, 32
_MOST_HINTS, _HINT_TOKENS = 6, 48
_RESEMBLES = 50  # per cent of letters in common
_NO_NAME_OF_A_LETTER = re.compile(r"\w[a-z]{3}|\d")  # as "comma" and "2" are, and "see" and "why" are not
_LETTERS_LEAD, _WORDS_LEAD = 4.0, 2.0  # in log odds, while spelling; which applies depends on that


def dictated(whisper: "Whisper", hearing: Hearing, dictation: Dictation, hints: Sequence[str] = ()) -> Transcript:
    """Empty if the sound and the model together say that nobody spoke."""
    heard = _heard_once(hearing, dictation, hints)

    def again(samples: Samples, earlier: str) -> Transcript:
        part = Dictation(heard.language, f"{dictation.before} {earlier}")
        return _heard_once(whisper.hear(samples), part, hints)

    return completed(heard, hearing.samples, again) if dictation.form == "words" else heard


def _heard_once(hearing: Hearing, dictation: Dictation, hints: Sequence[str]) -> Transcript:
    before = dictation.before if dictation.form == "words" else ""
    words, is_speech = _words(hearing, dictation.language, before)
    if not is_speech:
        return Transcript(language=words.language)
    if dictation.form == "spelling":
        return _likelier(words, letters_in(hearing, words.language))
    if dictation.form == "number":
        return digits_in(hearing, words)
    if likely := resembling(hints, words.text):
        hinted = transcribe(hearing, words.language, prompt_for(hearing.tokens, likely, before))
        if any(bare(hint) in bare(hinted.text) for hint in likely):
            return hinted
    return words


def spelled(hearing: Hearing, language: str) -> str:
    """Only the letters that were named, run together."""
    words, is_speech = _words(hearing, language)
    if not is_speech:
        return ""
    letters = letters_in(hearing, words.language)
    heard = _likelier(words, letters).text
    return heard and (nato_letters(heard) or letters.text).replace(" ", "")


def _words(hearing: Hearing, language: str, before: str = "") -> tuple[Transcript, bool]:
    """The free transcript, and whether it is of speech at all."""
    heard = opening(hearing, language)
    words = transcribe(hearing, heard.language, prompt_for(hearing.tokens, before=before))
    return words, not (heard.is_mere_sound and words.log_probability < _SURE_WORDS)


def _likelier(words: Transcript, letters: Transcript) -> Transcript:
    lead = _WORDS_LEAD if _NO_NAME_OF_A_LETTER.search(words.text) else -_LETTERS_LEAD
    return words if words.total + lead > letters.total or not letters.text else letters


def resembling(hints: Sequence[str], text: str) -> list[str]:
    """The hints that `text` may have got wrong. The model has room for only a few."""
    words, letters = re.findall(r"\w+", text.lower()), bare(text)
    runs = ["".join(words[start : start + length]) for length in (1, 2, 3) for start in range(len(words))]
    missing = {hint: hint.lower().replace(" ", "") for hint in hints if bare(hint) not in letters}
    if not (missing and runs):
        return []
    likeness = process.cdist(list(missing.values()), runs, scorer=fuzz.ratio).max(axis=1)
    ranked = sorted(zip(likeness.tolist(), missing, strict=True), reverse=True)
    return [hint for score, hint in ranked[:_MOST_HINTS] if score >= _RESEMBLES or len(missing) <= _MOST_HINTS]


def prompt_for(tokens: Tokens, hints: Sequence[str] = (), before: str = "") -> list[int]:
    """The model takes it for what was said before, and so expects its words and carries on its sentence."""
    before = " ".join(before[-_BEFORE_CHARACTERS:].split())
    return [
        *(tokens.encode(f" {', '.join(hints)}.")[:_HINT_TOKENS] if hints else ()),
        *(tokens.encode(f" {before}")[-_BEFORE_TOKENS:] if before else ()),
    ]
