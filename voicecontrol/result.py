"""What the recogniser says about an utterance."""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from enum import StrEnum
from typing import TYPE_CHECKING, NamedTuple

if TYPE_CHECKING:
    from voicecontrol.audio.feeds import Feed
    from voicecontrol.signal import Samples

TimeSpan = tuple[float, float]
"""A start and an end, in seconds."""
SECOND_TRY_SECONDS = 6
"""The longest pause between a near miss and the phrase that settles it."""


class Word(NamedTuple):
    """A word of a transcript, with the marks that cling to it."""

    text: str
    start: float
    end: float
    """Seconds into the sound that was transcribed."""
    confidence: float
    """From 0 to 1: the probability that the model gave it."""


def reliability(words: Sequence[Word]) -> list[float]:
    """For each word of a phrase, a figure that tells right words from wrong ones better than its confidence does.

    Mistakes gather in phrases that were hard to hear. A first word has none before it, and is unlikely even if right.
    """
    mean = sum(word.confidence for word in words) / max(1, len(words))
    return [mean * (word.confidence if at else word.confidence**0.5) for at, word in enumerate(words)]


class Refusal(StrEnum):
    """Why nothing was done, in words for the user."""

    SILENCE = "no sound was heard"
    NO_COMMANDS = "no command has been recorded yet"
    TOO_LONG = "too long for a command"
    UNLIKE = "not close enough to any command"
    AMBIGUOUS = "too close to two commands"
    EVERYDAY = "too like an everyday word; record this command"
    IGNORED = "a sound that you chose to ignore"
    OTHER_VOICE = "not your voice"
    NO_WORDS = "no words were heard"
    NO_MODEL = "the speech model cannot be used"
    OVERTAKEN = "the speech model was still loading"


class Origin(StrEnum):
    """What `Result.best` was matched with."""

    TAKES = "takes"
    TYPED = "typed"
    BUILT_IN = "built-in"


@dataclass(frozen=True)
class Result:
    command: str | None = None
    """The command to run, or None if the utterance is refused or is text."""
    best: str | None = None
    """The closest command, even when refused."""
    confidence: float = 0.0
    """From 0 to 1: how likely it is that `best` was said."""
    cost: float = float("inf")
    """The distance to `best`; its scale depends on the features and the engine."""
    refusal: Refusal | None = None
    ranking: tuple[tuple[str, float], ...] = ()
    """Commands with their costs, the closest first: all that have takes, or the likeliest written phrases."""
    start: float = 0.0
    end: float = 0.0
    decided: float = 0.0
    """Seconds of audio: the phrase's span, and how much had been heard at the decision."""
    audio: "Samples | None" = field(default=None, repr=False, compare=False)
    origin: Origin | None = None
    text: str = ""
    """What the speech model wrote, while dictating or for a phrase with slots. With no `command`, it is dictation."""
    alternatives: tuple[str, ...] = ()
    """Other readings of `text`, the likeliest first."""
    quotation: str = ""
    """If `text` fills no `{quote}` or `{letters}`, but nearly sounds like a phrase that does: that phrase."""
    join: str | None = None
    """If this dictation was also heard together with that just before it: the mark between the two, or ""."""
    problem: str = ""
    """For `Refusal.NO_MODEL`: what is wrong, and how to mend it."""
    words: tuple[Word, ...] = ()
    """The words of dictated `text`, with their times in `audio`."""
    unheard: tuple[TimeSpan, ...] = ()
    """Stretches of `audio` that sound like speech, but in which no words could be made out."""
    language: str = ""
    """The code of the language in which dictated `text` was heard, if the model says."""
    offset: float = 0.0
    """The second of the stream at which `audio` begins. It is a little before `start`."""
    doubtful_below: float = 0.0
    """The `reliability` under which this model's words are worth a second look."""
    feed: "Feed | None" = None
    """In a recording, the track and channels on which it was said."""
    near_miss: bool = False
    """Whether it was refused, but came so close to the takes of `best` that the user should be asked."""
    first_try: "Result | None" = field(default=None, repr=False, compare=False)
    """The near miss of the same command that came just before."""
    refused_text: str = ""
    """What the speech model made of a short phrase that was refused. It is only for showing to the speaker."""

    def accepted(self) -> "Result":
        """This near miss as the command that it came close to."""
        return replace(self, command=self.best, refusal=None, near_miss=False)

    @property
    def doubtful(self) -> tuple[Word, ...]:
        """The `words` that the model was unsure of."""
        scored = zip(self.words, reliability(self.words), strict=True)
        return tuple(word for word, sure in scored if sure < self.doubtful_below)
