"""Partial results: the provisional text of an utterance that is still being spoken."""

from dataclasses import replace

from voicecontrol.result import Word
from voicecontrol.signal import RATE, Samples
from voicecontrol.speech.model import AcousticModel, TextContext, Transcript
from voicecontrol.vocabulary import match_key

_WINDOW_SECONDS = 2.6  # beyond it, the earliest words are settled, so that an update's cost does not grow
_KEPT_SECONDS = 1.6  # the latest speech stays unsettled, as its words may yet change
_LONGEST_WINDOW_SECONDS = 8  # a machine that has fallen this far behind skips ahead


class LiveTranscript:
    """The partial result of one utterance, kept up to date by transcribing only its last few seconds.

    The final text is made separately, from the whole utterance.
    """

    def __init__(self) -> None:
        self._settled: list[Word] = []
        self._unsettled: list[Word] = []
        self._offset = 0.0

    def updated(self, model: AcousticModel, samples: Samples, context: TextContext) -> Transcript:
        """Return the provisional transcript, given the `samples` of the whole utterance so far."""
        seconds = len(samples) / RATE
        if seconds - self._offset > _LONGEST_WINDOW_SECONDS:
            self._settled += [*self._unsettled, Word("…", self._offset, seconds - _WINDOW_SECONDS, 0)]
            self._unsettled, self._offset = [], seconds - _WINDOW_SECONDS
        before = " ".join([context.before, *(word.text for word in self._settled)])
        window = model.encode(samples[round(self._offset * RATE) :])
        heard = window.transcribe(replace(context, before=before, hurried=True))
        if context.form != "words":
            return heard
        if words := [w._replace(start=w.start + self._offset, end=w.end + self._offset) for w in heard.words]:
            if self._settled and self._unsettled and match_key(words[0].text) == match_key(self._unsettled[0].text):
                words[0] = self._unsettled[0]  # the model took it for the start of a sentence
            self._unsettled = words
        shown = (*self._settled, *self._unsettled)
        self._settle(seconds)
        # The model ends every sound with a mark, but this sentence is not over.
        return Transcript(" ".join(word.text for word in shown).rstrip(".?!…"), language=heard.language, words=shown)

    def _settle(self, seconds: float) -> None:
        """Fix the earliest words once the window is too long, and move the window's start past them."""
        count = sum(word.start < seconds - _KEPT_SECONDS for word in self._unsettled) - 1
        if seconds - self._offset > _WINDOW_SECONDS and count > 0:
            self._settled += self._unsettled[:count]
            self._unsettled = self._unsettled[count:]
            self._offset = (self._settled[-1].end + self._unsettled[0].start) / 2
