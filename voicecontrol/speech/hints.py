"""Contextual biasing: restores the user's own names and terms where the model wrote words that sound like them."""

import functools
import re
from collections import Counter
from collections.abc import Sequence

from voicecontrol.neighbours import commonness, has_commonness
from voicecontrol.pronunciation import is_known
from voicecontrol.result import Word
from voicecontrol.speech.marks import with_spoken_marks
from voicecontrol.speech.model import EncodedAudio, TextContext, Transcript
from voicecontrol.speech.proposals import NEVER, Limits, Proposal, core, proposals_for, runs_in, with_best_proposals
from voicecontrol.speech.timing import retimed

# A name takes the place of made-up words readily, of everyday words less so, and of another name hardly ever.
_FOR_UNKNOWN_WORDS, _FOR_PLAIN_WORDS, _FOR_A_NAME = Limits(0.6, 18), Limits(0.7, 10), Limits(0.9, 18)
_SURE = 0.98  # the confidence in everyday words at which no name is tried
_RARE_FOR_UNKNOWN_WORDS, _RARE_FOR_PLAIN_WORDS = Limits(0.7, 12), Limits(0.8, 4)
_DOUBTFUL = 0.8  # the confidence up to which a document's word is tried
_RARE = 3.0  # on the Zipf scale
_WORD = re.compile(r"(?<![\w@/.'’])[^\W\d_]{4,30}(?![\w@/])")


def with_expected_words(audio: EncodedAudio, heard: Transcript, context: TextContext) -> Transcript:
    """Put the context's marks and hints into `heard` where they fit the sound nearly as well as the model's words."""
    heard = with_spoken_marks(audio, heard, context)
    words, language = retimed(heard.words, heard.text), heard.language
    found = proposals_for(words, context.hints, language)
    heard = with_best_proposals(audio, heard, [(each, _limits_of_hint(words, each, language)) for each in found])
    if not (rare := rare_words(context.document, language)):
        return heard
    words, own = retimed(heard.words, heard.text), set(context.hints)
    kept = [span for span, text in runs_in(words).items() if text in own]
    found = (
        each
        for each in proposals_for(words, rare, language)
        if not any(each.start < b and a < each.end for a, b in kept)
    )
    return with_best_proposals(audio, heard, [(each, _limits_of_rare_word(words, each, language)) for each in found])


@functools.lru_cache(maxsize=1)
def rare_words(document: str, language: str) -> tuple[str, ...]:
    """The names and rare terms in a document. A lower-case word must occur twice, as it may otherwise be a typo."""
    if not (document and has_commonness(language)):
        return ()
    counts, within_sentences = Counter(_WORD.findall(document)), set(re.findall(r"(?<=[\w,] )\w+", document))
    rare = (word for word in counts if commonness(word, language) < _RARE and (counts[word] > 1 or not word.islower()))
    # The capital of a word that the dictionary has may be only a sentence's.
    return tuple(word for word in rare if word in within_sentences or not is_known(word, language))


def _limits_of_rare_word(words: Sequence[Word], proposal: Proposal, language: str) -> Limits:
    """The thresholds for a rare word that was taken from the document.

    The user did not ask for it, so it never replaces words that the model was sure of, or another form of itself.
    """
    run = words[proposal.start : proposal.end]
    heard, rare = core(run).lower(), proposal.written.lower()
    if heard.startswith(rare) or rare.startswith(heard) or min(word.confidence for word in run) > _DOUBTFUL:
        return NEVER
    is_made_up = not all(commonness(word, language) for word in heard.split())
    return _RARE_FOR_UNKNOWN_WORDS if is_made_up else _RARE_FOR_PLAIN_WORDS


def _limits_of_hint(words: Sequence[Word], proposal: Proposal, language: str) -> Limits:
    run = words[proposal.start : proposal.end]
    if not all(is_known(word, language) for word in core(run).split()):
        return _FOR_UNKNOWN_WORDS
    if all(word.text[:1].isupper() for word in run):
        return _FOR_A_NAME
    return _FOR_PLAIN_WORDS if min(word.confidence for word in run) < _SURE else NEVER
