"""Transcribes and scores an utterance from the output of Parakeet's encoder."""

import math
from collections.abc import Sequence
from dataclasses import replace

from voicecontrol.signal import RATE, Samples
from voicecontrol.speech.model import Scoring, TextContext, Transcript
from voicecontrol.speech.parakeet.tokens import ParakeetTokens
from voicecontrol.speech.parakeet.tree import TransducerTree
from voicecontrol.speech.search.audio import TokenAudio
from voicecontrol.speech.search.phrases import PhraseIndex, Reading
from voicecontrol.speech.search.slotted import QuotationLimits
from voicecontrol.speech.search.transcription import TextSearch, best_text
from voicecontrol.vocabulary import Phrase

_LIKELY_SILENCE = math.log(0.5)
_DOUBTFUL_BELOW = 0.55  # chosen with benchmarks/doubts.py
_GUESS_BELOW, _GUESS_SECONDS = 0.8, 0.5  # a hallucinated word's confidence, and its start before the end of the sound


def _without_guess(heard: Transcript, seconds: float) -> Transcript:
    """Drop a last word that the model hallucinated after a comma, as in "a new boat, and".

    It does that when the voice does not fall at the end. A real word there takes longer and has more confidence. The
    longer text stays as an alternative.
    """
    if len(heard.words) < 2:
        return heard
    *earlier, said, guess = heard.words
    is_hasty = guess.confidence < _GUESS_BELOW and seconds - guess.start < _GUESS_SECONDS
    if not (is_hasty and said.text.endswith(",") and guess.text.isalpha()):
        return heard
    words = (*earlier, said._replace(text=f"{said.text[:-1]}.", end=guess.end))
    text = f"{heard.text.removesuffix(guess.text).rstrip(' ,')}."
    return replace(heard, text=text, words=words, alternatives=(heard.text, *heard.alternatives))


class ParakeetAudio(TokenAudio):
    quotation_limits = QuotationLimits(least_beginning=-13, margin=10)
    tokens: ParakeetTokens

    def __init__(self, samples: Samples, tokens: ParakeetTokens, tree: TransducerTree) -> None:
        super().__init__(samples, tokens)
        self._tree = tree

    def tree(self, language: str) -> TransducerTree:
        return self._tree

    def transcribe(self, context: TextContext) -> Transcript:
        """Transcribe as words whatever the context's form, as Parakeet cannot be prompted for letters or digits."""
        if self._tree.weigh([self._tree.root])[0, self.tokens.end] > _LIKELY_SILENCE:
            return Transcript(language=context.language)
        return _without_guess(self.transcribe_after((), context), len(self.samples) / RATE)

    def transcribe_after(self, begun: Sequence[int], context: TextContext) -> Transcript:
        barred = self.tokens.barred_in(context.language)
        # Ranked by their mean, readings would end in an "and" that was never said.
        search = TextSearch(barred, [self.tokens.end], begun, by_mean=False)
        best = best_text(lambda: self._tree, self.tokens, self.samples, search)
        return replace(best.transcript, language=context.language, doubtful_below=_DOUBTFUL_BELOW)

    def score(self, texts: Sequence[str], language: str, scoring: Scoring = Scoring.WORDS) -> list[float]:
        return super().score(texts, language, Scoring.WORDS if scoring is Scoring.UNPROMPTED else scoring)

    def score_words(self, text: str, language: str) -> float:
        """The log probability of the text's words, summed over the ways to tokenise, capitalise and punctuate them."""
        phrase = Phrase("", text.replace("{", ""), language)
        found = PhraseIndex([phrase], language, self.tokens).search(self._tree, gives_up=False)
        return found[phrase].log_probability if found else -math.inf

    def log_odds(self, phrase: Phrase, reading: Reading, rival: float) -> float | None:
        """Always None, as Parakeet is too weak on a lone word to judge a phrase. `PairedAudio` asks the small model."""
        return None
