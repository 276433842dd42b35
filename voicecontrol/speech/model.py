"""What is asked of a speech model, whatever its family. No token, prompt or frame appears here."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field, replace
from enum import Enum, auto
from typing import Literal, NamedTuple, Protocol

from voicecontrol.errors import ModelError
from voicecontrol.messages import Message
from voicecontrol.result import Span, Word
from voicecontrol.signal import Samples
from voicecontrol.speech.languages import language_code
from voicecontrol.vocabulary import Form, Phrase, Vocabulary


@dataclass(frozen=True)
class TextContext:
    """What is known of a text before it is transcribed."""

    language: str = ""
    """A code that the model knows. Without one, it is guessed."""
    before: str = ""
    hints: tuple[str, ...] = ()
    marks: tuple[str, ...] = ()
    names_marks: bool = False
    form: Form | Literal["letters"] = "words"
    """As for `Dictation`. With `letters`, nothing but the letters that were named is written, run together."""
    hurried: bool = False
    """Whether the text is only to be shown for a moment, so that speed matters more than getting it right."""
    document: str = ""
    """As in `Vocabulary`."""


@dataclass(frozen=True)
class Transcript:
    """What was said. It is empty if the sound was not speech."""

    text: str = ""
    alternatives: tuple[str, ...] = ()
    language: str = ""
    words: tuple[Word, ...] = ()
    unheard: tuple[Span, ...] = ()
    join: str | None = None
    doubtful_below: float = 0.0
    """These are as in `Result`."""

    @property
    def worth(self) -> float:
        """The number of its words that can be expected to be right."""
        return sum(word.confidence for word in self.words)

    @property
    def confidence(self) -> float:
        """The mean of its words'."""
        return self.worth / max(1, len(self.words))

    def rewritten(self, rewrite: Callable[[str], str]) -> "Transcript":
        return replace(self, text=rewrite(self.text), alternatives=tuple(map(rewrite, self.alternatives)), words=())


class Candidate(NamedTuple):
    """A phrase without slots that may have been said."""

    phrase: Phrase
    log_odds: float
    """That it was said, and nothing else. It is calibrated on real voices."""


class FilledPhrase(NamedTuple):
    """A phrase with slots that was said."""

    phrase: Phrase
    cost: float
    """The negative log probability of the words before its slots."""
    heard: Transcript
    quotation: str = ""
    """As in `Result`."""


@dataclass(frozen=True)
class Matches:
    """The phrases of a vocabulary that an utterance may be."""

    candidates: tuple[Candidate, ...] = ()
    """The likeliest phrase of each of the likeliest commands."""
    costs: dict[Phrase, float] = field(default_factory=dict)
    """Negative log probabilities, the lowest first. That of a phrase with slots is of the words before them."""
    fill_slots: Callable[[Transcript | None], FilledPhrase | None] = lambda _: None
    """Finds the phrase with slots, which is slow. It takes what will be written if there is none."""


class Scoring(Enum):
    WORDS = auto()
    """Capitals and marks do not count, and as far as the model allows, nor does a word's being rare."""
    UNPROMPTED = auto()
    """A rare word counts as unlikely. Capitals and marks count only if the model cannot sum over them quickly."""
    WRITTEN = auto()
    """The text exactly as it is written."""
    BEGINNING = auto()
    """The same, but the sound may go on after it."""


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
        """`language` is a code such as `es` or `en_GB`."""

    def prepare(self, phrases: tuple[Phrase, ...]) -> None:
        """Do now whatever would make the first match of these phrases slow."""

    def encode(self, samples: Samples) -> EncodedAudio: ...


def checked_language(model: AcousticModel, language: str) -> str:
    """The code without its region, or "" for none. Raises `ModelError` if the model does not know the language."""
    if language and not model.knows(language):
        raise ModelError(Message("model_language", language=language))
    return language and language_code(language)
