"""Puts back the user's own names and terms, which a model has rarely seen, where it wrote words that sound alike."""

from collections.abc import Sequence

from voicecontrol.pronunciation import is_known
from voicecontrol.result import Word
from voicecontrol.speech.marks import with_spoken_marks
from voicecontrol.speech.model import EncodedAudio, TextContext, Transcript
from voicecontrol.speech.proposals import NEVER, Limits, Proposal, core, proposals_for, with_best
from voicecontrol.speech.timing import retimed

# A name takes the place of made-up words readily, of everyday words less so, and of another name hardly ever.
_FOR_UNKNOWN_WORDS, _FOR_PLAIN_WORDS, _FOR_A_NAME = Limits(0.6, 18), Limits(0.7, 10), Limits(0.9, 18)
_SURE = 0.98  # the confidence in everyday words at which no name is tried


def with_expected_words(audio: EncodedAudio, heard: Transcript, context: TextContext) -> Transcript:
    """`heard` with the context's marks and hints wherever they fit the sound nearly as well as what was written."""
    heard = with_spoken_marks(audio, heard, context)
    words, language = retimed(heard.words, heard.text), heard.language
    found = proposals_for(words, context.hints, language)
    return with_best(audio, heard, [(each, _limits_of_hint(words, each, language)) for each in found])


def _limits_of_hint(words: Sequence[Word], proposal: Proposal, language: str) -> Limits:
    run = words[proposal.start : proposal.end]
    if not all(is_known(word, language) for word in core(run).split()):
        return _FOR_UNKNOWN_WORDS
    if all(word.text[:1].isupper() for word in run):
        return _FOR_A_NAME
    return _FOR_PLAIN_WORDS if min(word.confidence for word in run) < _SURE else NEVER
