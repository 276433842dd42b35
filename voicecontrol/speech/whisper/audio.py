"""Transcribes and scores an utterance from the output of Whisper's encoder, with a prompt for each task."""

import functools
import math
import re
from collections.abc import Sequence
from dataclasses import replace
from itertools import takewhile
from typing import NamedTuple

import numpy as np
import regex

from voicecontrol.calibration import log_odds
from voicecontrol.pronunciation import sounds_of
from voicecontrol.signal import RATE, Samples
from voicecontrol.speech.model import TextContext, Transcript
from voicecontrol.speech.search import spelling
from voicecontrol.speech.search.audio import TokenAudio
from voicecontrol.speech.search.phrases import MARKS, Reading, sureness
from voicecontrol.speech.search.slotted import QuotationLimits
from voicecontrol.speech.search.transcription import Decoded, TextSearch, best_text
from voicecontrol.speech.timing import Loudness
from voicecontrol.speech.whisper.tokens import WhisperTokens
from voicecontrol.speech.whisper.tree import Decode, WhisperTree
from voicecontrol.vocabulary import Phrase, match_key

_LIKELY_REMARK = math.log(0.25)  # animals, coughs and laughs are mostly over 0.3, and short words under 0.2
_LIKELY_TRANSLATION = 0.5  # the probability of one other language; an accent hardly ever reaches 0.4
_SURE_WORDS = -0.5  # the mean log probability of a token at which it is speech, whatever else is in the sound
_DOUBTFUL_BELOW = 0.3  # chosen with benchmarks/doubts.py
_ENGLISH_LEAD = 2.0  # in log odds: the model takes an accent for another language far more often than the reverse
_SURE_LANGUAGE, _UNLIKELY_LANGUAGE = math.log(0.7), math.log(0.03)
_BEFORE_CHARACTERS, _BEFORE_TOKENS = 400, 32
_PLAIN_WORD = regex.compile(r"\p{P}?[\p{L}\p{M}'’-]+\p{P}*")
_POSITIONS = 440  # the decoder's 448 positions, less those of the special tokens
# These prompts show the model a way of writing. They spell nothing, so that they suggest no word or number.
_LETTERS_PROMPT, _DIGITS_PROMPT = " Q B E. W. N A. T. S M U D. Y. I R V. O. H P.", " 704-926-1853."
_PUNCTUATED_PROMPT = " Mm, OK."  # after words with no mark, the model would write none either


class _Opening(NamedTuple):
    """What Whisper predicts of a sound before its first word: the language, and whether it is speech at all."""

    remark: float
    """The log probability that Whisper would write a caption such as "[Music]" in place of words."""
    language: str
    languages: dict[str, float]
    """The log probability that each language was spoken."""


class WhisperAudio(TokenAudio):
    quotation_limits = QuotationLimits(least_beginning=-13, margin=5)
    tokens: WhisperTokens

    def __init__(self, samples: Samples, tokens: WhisperTokens, decode: Decode) -> None:
        super().__init__(samples, tokens)
        self._decode = decode
        self._openings: dict[str, _Opening] = {}

    def tree(self, language: str, prompt: Sequence[int] = ()) -> WhisperTree:
        """A new prefix tree for this language, after an optional prompt.

        Whisper takes the prompt for what was said before, and so expects its words and carries on its sentence.
        """
        return WhisperTree(self._decode, [*self.tokens.context(prompt), *self.tokens.task(language)])

    def transcribe(self, context: TextContext) -> Transcript:
        before = context.before if context.form == "words" else ""
        remark, language, _ = self._opening(context.language)
        words = self._best_text(language, self._sentence_so_far(before))
        if remark > _LIKELY_REMARK and words.mean < _SURE_WORDS:
            return Transcript(language=language)
        if context.form == "number":
            digits = self._best_text(language, self.tokens.encode(_DIGITS_PROMPT), only=spelling.DIGIT)
            return spelling.as_digits(words.transcript, digits.transcript)
        if context.form != "words":
            letter = spelling.letter_pattern(language)
            letters = self._best_text(language, self.tokens.encode(_LETTERS_PROMPT), only=letter)
            return spelling.as_letters(words, letters, nothing_else=context.form == "letters")
        return replace(self._in_language_spoken(words).transcript, doubtful_below=_DOUBTFUL_BELOW)

    def transcribe_after(self, begun: Sequence[int], context: TextContext) -> Transcript:
        """Transcribe after the tokens `begun`. The text before the cursor is no prompt here, as it suggests prose."""
        language, encode = context.language, self.tokens.encode
        if context.form == "spelling":
            prompt = [*encode(f" {' '.join(spelling.NATO)}."), *begun, *encode(" caps Q B E W.")]
            return self._best_text(language, prompt, begun).transcript
        return self._best_text(language, begun=begun).transcript

    def score_words(self, text: str, language: str) -> float:
        return sum(self._prompted_score(text, language))

    def log_odds(self, phrase: Phrase, reading: Reading, rival: float) -> float | None:
        evidence = self.evidence(phrase, reading, rival)
        return log_odds("whisper", "phrase", evidence) if evidence else None

    def evidence(self, phrase: Phrase, reading: Reading, rival: float) -> dict[str, float] | None:
        """The evidence for the logistic model of whether the phrase was said, or None if it surely was not.

        training/README.md explains each piece.
        """
        remark, _, languages = self._opening(phrase.language)
        # The model translates into English, so that Arabic for "one" would act as the number.
        foreign = math.exp(max(languages[code] for code in languages if code != "en")) if len(languages) > 1 else 0
        translation = foreign * (phrase.language == "en")
        if remark > _LIKELY_REMARK or translation > _LIKELY_TRANSLATION:
            return None
        seconds = Loudness(self.samples).loud_seconds(0, len(self.samples) / RATE)
        prompted, ends = self._prompted_score(self.tokens.decode(reading.tokens), phrase.language)
        return {
            "likelihood": reading.log_probability,
            "sureness": sureness(reading.log_probability),
            "prompted": sureness(prompted),
            "ends": ends,
            "rival": rival,
            "letters": math.log(len(match_key(phrase.words))),
            "remark": remark,
            "translation": translation,
            "pace": math.log((seconds + 0.1) / (len(sounds_of(phrase.words, phrase.language)) + 2)),
        }

    def _prompted_score(self, text: str, language: str) -> tuple[float, float]:
        """The log probabilities of the text, and of the utterance ending after it, with that same text as the prompt.

        The prompt removes the decoder's bias against rare words, and leaves the acoustic evidence.
        """
        words = self.tokens.encode(" " + text.strip().rstrip("".join(MARKS)))
        tree = self.tree(language, [*words, *self.tokens.encode(".")])
        nodes = [tree.root]
        for token in words:
            nodes.append(tree.add(nodes[-1], token))
        *during, after = tree.weigh(nodes)
        said = sum(row[token] for row, token in zip(during, words, strict=True))
        return float(said), float(np.logaddexp.reduce(after[self.tokens.endings]))

    def _opening(self, language: str) -> _Opening:
        if language not in self._openings:
            tokens = self.tokens
            tree = WhisperTree(self._decode, tokens.context())
            asked = [tree.add(tree.root, *tokens.task(language))] if language else []
            first, *written = tree.weigh([tree.root, *asked])
            first = first[list(tokens.languages.values())]
            languages = dict(zip(tokens.languages, (first - np.logaddexp.reduce(first)).tolist(), strict=True))
            spoken = language or max(languages, key=lambda code: languages[code] + _ENGLISH_LEAD * (code == "en"))
            [after] = written or tree.weigh([tree.add(tree.root, *tokens.task(spoken))])
            self._openings[language] = _Opening(float(np.logaddexp.reduce(after[tokens.remarks])), spoken, languages)
        return self._openings[language]

    def _in_language_spoken(self, words: Decoded) -> Decoded:
        """Decode again if the speech is surely in another language, and return the likelier result.

        Given the wrong language, Whisper translates.
        """
        languages = self._opening(words.transcript.language).languages
        spoken = max(languages, key=languages.__getitem__)
        if languages[spoken] < _SURE_LANGUAGE or languages[words.transcript.language] > _UNLIKELY_LANGUAGE:
            return words
        return max(words, self._best_text(spoken), key=lambda each: each.mean)

    def _sentence_so_far(self, before: str) -> list[int]:
        """The prompt that makes Whisper carry on the sentence in `before`.

        It holds only plain words, as Whisper copies from its prompt: after an address it would write "john" for "John".
        """
        plain = takewhile(_PLAIN_WORD.fullmatch, reversed(before[-_BEFORE_CHARACTERS:].rpartition("\n")[2].split()))
        text = " ".join(reversed(list(plain)))
        return self.tokens.encode(f"{_PUNCTUATED_PROMPT} {text}")[-_BEFORE_TOKENS:] if text else []

    def _best_text(
        self, language: str, prompt: Sequence[int] = (), begun: Sequence[int] = (), only: re.Pattern[str] | None = None
    ) -> Decoded:
        """Run a beam search after `prompt` and the tokens `begun`. With `only`, it uses just the tokens that match."""
        tokens = self.tokens
        barred = spelling.tokens_unlike(only, tokens) if only else tokens.never_spoken
        # Among a few tokens one more is always likely, so the mean would favour inventing it.
        search = TextSearch(
            barred,
            [*tokens.remarks, tokens.end],
            begun,
            most_tokens=_POSITIONS - len(prompt) - len(begun),
            by_mean=not only,
        )
        best = best_text(functools.partial(self.tree, language, prompt), tokens, self.samples, search)
        return best._replace(transcript=replace(best.transcript, language=language))
