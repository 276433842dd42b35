"""Puts back the names of marks, which a model does not expect in the middle of a sentence."""

import re
from collections.abc import Sequence

from voicecontrol.pronunciation import is_known
from voicecontrol.result import Word
from voicecontrol.speech.model import EncodedAudio, TextContext, Transcript
from voicecontrol.speech.proposals import NEVER, Limits, Proposal, core, proposals_for, with_best
from voicecontrol.speech.timing import retimed

_MARK, _USUAL_MARK = Limits(0.66, 4), Limits(0.66, 9)
_SURE_OF_NO_MARK = 0.75  # the confidence at which "coma" or "common" stays, since a mark would make the word vanish


def with_spoken_marks(audio: EncodedAudio, heard: Transcript, context: TextContext) -> Transcript:
    """`heard` with the context's marks wherever they fit the sound nearly as well as what was written."""
    words, language = retimed(heard.words, heard.text), heard.language
    names_marks = context.names_marks or any(re.search(rf"(?i)\b{re.escape(m)}\b", heard.text) for m in context.marks)
    found = proposals_for(words, context.marks, language)
    return with_best(audio, heard, [(each, _limits_of_mark(words, each, language, names_marks)) for each in found])


def _limits_of_mark(words: Sequence[Word], proposal: Proposal, language: str, names_marks: bool) -> Limits:
    run = words[proposal.start : proposal.end]
    if len(run) > len(proposal.written.split()) + 1 or min(word.confidence for word in run) > _SURE_OF_NO_MARK:
        return NEVER
    limits = _USUAL_MARK if names_marks else _MARK
    has_name = any(word.text.istitle() and is_known(core([word]), language) for word in run[proposal.start == 0 :])
    return limits._replace(likeness=1) if has_name else limits
