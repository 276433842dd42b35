"""Wraps a recogniser that the user trained as an `AcousticModel`.

It takes dictation, but matches no written phrases.
"""

from collections.abc import Sequence
from dataclasses import dataclass

from voicecontrol.continuous.model import Model
from voicecontrol.errors import ModelError
from voicecontrol.messages import Message
from voicecontrol.result import Word
from voicecontrol.signal import HOP, RATE, Samples
from voicecontrol.speech.model import Matches, Scoring, TextContext, Transcript
from voicecontrol.vocabulary import Phrase, Vocabulary, match_key


@dataclass(frozen=True)
class TrainedAudio:
    samples: Samples
    words: tuple[Word, ...]

    def transcribe(self, context: TextContext) -> Transcript:
        if context.form in ("letters", "number"):
            raise ModelError(Message("trained_form"))
        return Transcript(" ".join(word.text for word in self.words), language=context.language, words=self.words)

    def match(self, vocabulary: Vocabulary) -> Matches:
        return Matches()

    def score(self, texts: Sequence[str], language: str, scoring: Scoring = Scoring.WORDS) -> list[float]:
        """Score 0 for the recognised text and minus infinity for any other, as the search keeps only its best path."""
        heard = match_key("".join(word.text for word in self.words))
        return [0.0 if match_key(text) == heard else float("-inf") for text in texts]


@dataclass(frozen=True)
class TrainedModel:
    model: Model

    def knows(self, language: str) -> bool:
        """Always true: the model has one language, whatever that is called."""
        return True

    def prepare(self, phrases: tuple[Phrase, ...]) -> None:
        """There is nothing to do."""

    def encode(self, samples: Samples) -> TrainedAudio:
        found = self.model.words(self.model.frames(samples)) if samples.any() else []
        return TrainedAudio(samples, tuple(Word(w.text, w.start * HOP / RATE, w.end * HOP / RATE, 1) for w in found))
