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
    """A word of a transcript, with any punctuation that is attached to it."""

    text: str
    start: float
    end: float
    """`start` and `end` are seconds into the sound that was transcribed."""
    confidence: float
    """The probability that the model gave the word, from 0 to 1."""


def reliability(words: Sequence[Word]) -> list[float]:
    """For each word of a phrase, a figure that tells right words from wrong ones better than its confidence does.

    The confidence is scaled by the phrase's mean, since mistakes gather in phrases that were hard to hear. The first
    word's counts by its square root: with no context, that word is unlikely even when it is right.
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
    """What one utterance was recognised as: a command, dictated text, or a refusal."""

    command: str | None = None
    """The command to run, or None if the utterance is refused or is text."""
    best: str | None = None
    """The closest command, even when refused."""
    confidence: float = 0.0
    """From 0 to 1: how likely it is that `best` was said."""
    cost: float = float("inf")
    """The distance to `best`; its scale depends on the features and the engine."""
    refusal: Refusal | None = None
    """Why the utterance was refused, or None if it was not."""
    ranking: tuple[tuple[str, float], ...] = ()
    """Commands with their costs, the closest first: all that have takes, or the likeliest written phrases."""
    start: float = 0.0
    """The second of the stream at which the phrase begins."""
    end: float = 0.0
    """The second of the stream at which the phrase ends."""
    decided: float = 0.0
    """How many seconds of the stream had been heard when the decision was made."""
    audio: "Samples | None" = field(default=None, repr=False, compare=False)
    origin: Origin | None = None
    text: str = ""
    """What the speech model wrote, while dictating or for a phrase with slots. With no `command`, it is dictation."""
    alternatives: tuple[str, ...] = ()
    """Other hypotheses for `text` (an n-best list), the likeliest first."""
    quotation: str = ""
    """A phrase that fills a `{quote}` or `{letters}` slot and sounds nearly like `text`, if `text` fills none."""
    join: str | None = None
    """The mark that belongs between the previous dictation and this one, or "" if the sentence runs on.

    It is None unless the model heard the two together.
    """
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
    """The track and channels of a recording on which the phrase was said."""
    near_miss: bool = False
    """Whether the phrase was refused, but came so close to the takes of `best` that the user should be asked."""
    first_try: "Result | None" = field(default=None, repr=False, compare=False)
    """The near miss of the same command that came just before, if this is a second try."""
    refused_text: str = ""
    """What the speech model made of a short phrase that was refused. It is only for showing to the speaker."""

    def accepted(self) -> "Result":
        """A copy of this near miss in which `best` is accepted as the command."""
        return replace(self, command=self.best, refusal=None, near_miss=False)

    @property
    def doubtful(self) -> tuple[Word, ...]:
        """The `words` that the model was unsure of."""
        scored = zip(self.words, reliability(self.words), strict=True)
        return tuple(word for word, sure in scored if sure < self.doubtful_below)
