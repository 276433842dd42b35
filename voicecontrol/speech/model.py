"""The interface that every family of speech models implements. Tokens, prompts and frames stay behind it."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field, replace
from enum import Enum, auto
from typing import Literal, NamedTuple, Protocol

from voicecontrol.errors import ModelError
from voicecontrol.messages import Message
from voicecontrol.result import TimeSpan, Word
from voicecontrol.signal import Samples
from voicecontrol.speech.languages import language_code
from voicecontrol.vocabulary import Form, Phrase, Vocabulary


@dataclass(frozen=True)
class TextContext:
    """What is known of an utterance's text before it is transcribed, and how it is to be transcribed."""

    language: str = ""
    """The code of a language that the model knows. If it is empty, the language is detected."""
    before: str = ""
    """The text that the utterance will follow."""
    hints: tuple[str, ...] = ()
    """Names and other words that the speaker uses, as they are to be written."""
    marks: tuple[str, ...] = ()
    """The names of punctuation marks, such as "comma", that may be said between any two words."""
    names_marks: bool = False
    """Whether this speaker is known to say the names of marks."""
    form: Form | Literal["letters"] = "words"
    """The kind of text expected: one of `Dictation.form`, or `letters` for named letters only, run together."""
    hurried: bool = False
    """Whether the text is only to be shown for a moment, so that speed matters more than getting it right."""
    document: str = ""
    """The text that the speaker is working on. Its rare words are hints too, but weaker ones."""


@dataclass(frozen=True)
class Transcript:
    """A model's transcription of an utterance. It is empty if the sound was not speech."""

    text: str = ""
    alternatives: tuple[str, ...] = ()
    """The rest of the n-best list: other readings of `text`, the likeliest first."""
    language: str = ""
    """The code of the language in which the text was heard, if the model says."""
    words: tuple[Word, ...] = ()
    """The words of `text`, with their times and confidences."""
    unheard: tuple[TimeSpan, ...] = ()
    """Stretches that sound like speech, but in which no words could be made out."""
    join: str | None = None
    """The mark between this phrase and the one before, or "". It is None unless the two were heard together."""
    doubtful_below: float = 0.0
    """The `reliability` under which this model's words are worth a second look."""

    @property
    def worth(self) -> float:
        """The expected number of correct words: the sum of the words' confidences."""
        return sum(word.confidence for word in self.words)

    @property
    def confidence(self) -> float:
        """The mean confidence of the words."""
        return self.worth / max(1, len(self.words))

    def rewritten(self, rewrite: Callable[[str], str]) -> "Transcript":
        return replace(self, text=rewrite(self.text), alternatives=tuple(map(rewrite, self.alternatives)), words=())


class Candidate(NamedTuple):
    """A phrase without slots that may have been said."""

    phrase: Phrase
    log_odds: float
    """The log odds that this phrase and nothing else was said, calibrated on real voices."""


class FilledPhrase(NamedTuple):
    """A phrase with slots that was said."""

    phrase: Phrase
    cost: float
    """The negative log probability of the words before its slots."""
    heard: Transcript
    quotation: str = ""
    """A phrase that quotes the text in view and sounds nearly like `heard`, if `heard` itself fills no slot."""


@dataclass(frozen=True)
class Matches:
    """The phrases of a vocabulary that an utterance may be."""

    candidates: tuple[Candidate, ...] = ()
    """The likeliest phrase of each of the likeliest commands."""
    costs: dict[Phrase, float] = field(default_factory=dict)
    """Each phrase's negative log probability, the lowest first. With slots, only the words before them count."""
    fill_slots: Callable[[Transcript | None], FilledPhrase | None] = lambda _: None
    """A slow search for the phrase with slots that was said.

    Its argument is the dictated transcript, if there is one.
    """


class Scoring(Enum):
    """The ways in which the probability of a given text can be scored against an utterance."""

    WORDS = auto()
    """Score the words alone: capitals and marks do not count and, as far as the model allows, nor does rarity."""
    UNPROMPTED = auto()
    """Score rare words as unlikely. Capitals and marks count only if the model cannot sum over them quickly."""
    WRITTEN = auto()
    """Score the text exactly as it is written."""
    BEGINNING = auto()
    """Score the text exactly as it is written, as a prefix: the speech may go on after it."""


class EncodedAudio(Protocol):
    """An utterance that a model has encoded, and can answer questions about."""

    @property
    def samples(self) -> Samples: ...

    def transcribe(self, context: TextContext) -> Transcript: ...

    def match(self, vocabulary: Vocabulary) -> Matches: ...

    def score(self, texts: Sequence[str], language: str, scoring: Scoring = Scoring.WORDS) -> list[float]:
        """How well each text fits the sound, in log odds against the others."""


class AcousticModel(Protocol):
    """A loaded speech model. It never changes, so any thread may use it."""

    def knows(self, language: str) -> bool:
        """Whether the model can transcribe a language, given as a code such as `es` or `en_GB`."""

    def prepare(self, phrases: tuple[Phrase, ...]) -> None:
        """Do now whatever would make the first match of these phrases slow."""

    def encode(self, samples: Samples) -> EncodedAudio: ...


def checked_language(model: AcousticModel, language: str) -> str:
    """The language's code without its region, or "" for none. Raises `ModelError` if the model does not know it."""
    if language and not model.knows(language):
        raise ModelError(Message("model_language", language=language))
    return language and language_code(language)
