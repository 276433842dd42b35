"""What is asked of a speech model, whatever its family. No token, prompt or frame appears here."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field, replace
from typing import Literal, NamedTuple, Protocol

from voicecontrol.result import Span, Word
from voicecontrol.signal import Samples
from voicecontrol.vocabulary import Form, Phrase, Vocabulary


@dataclass(frozen=True)
class TextContext:
    """What is known of a text before it is transcribed."""

    language: str = ""
    """The model's own code for it. Without one, it is guessed."""
    before: str = ""
    hints: tuple[str, ...] = ()
    form: Form | Literal["letters"] = "words"
    """As for `Dictation`. With `letters`, nothing but the letters that were named is written, run together."""


@dataclass(frozen=True)
class Transcript:
    """What was said. It is empty if the sound was not speech."""

    text: str = ""
    alternatives: tuple[str, ...] = ()
    language: str = ""
    words: tuple[Word, ...] = ()
    unheard: tuple[Span, ...] = ()
    join: str | None = None
    """These are as in `Result`."""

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


class EncodedAudio(Protocol):
    """An utterance that a model has encoded, and can answer questions about."""

    @property
    def samples(self) -> Samples: ...

    def transcribe(self, context: TextContext) -> Transcript: ...

    def match(self, vocabulary: Vocabulary) -> Matches: ...

    def score(self, texts: Sequence[str], language: str, *, as_written: bool = False) -> list[float]:
        """How well each text fits the sound, in log odds against the others.

        Capitals and marks count only `as_written`. Then a text may also stop before the sound does.
        """


class AcousticModel(Protocol):
    """A loaded speech model. It never changes, so any thread may use it."""

    def language_code(self, language: str) -> str:
        """Its own code for one such as `en_GB`. Raises `ModelError` if it does not know the language."""

    def prepare(self, phrases: tuple[Phrase, ...]) -> None:
        """Do now whatever would make the first match of these phrases slow."""

    def encode(self, samples: Samples) -> EncodedAudio: ...
