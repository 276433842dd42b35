"""Decides the next step for a phrase from what earlier phrases have left pending. Nothing here changes any state."""

from dataclasses import dataclass
from enum import Enum, auto

from editor.voice.control.meaning import CANCEL, CONFIRM, WAKE, Meaning
from editor.voice.control.modes import VoiceMode
from editor.voice.control.partial_command import PartialCommand
from editor.voice.control.seams import Target
from editor.voice.language.intentions import Count, Intention, Run


@dataclass(frozen=True)
class Pending:
    """What earlier phrases have left waiting at a target, as it stands at one moment."""

    number: int = 0
    """The number that waits for its command or its next word, or 0."""
    number_is_for_dialog: bool = False
    """Whether that number was said to the dialog that is the target."""
    awaits_target: bool = False
    """Whether an action such as Delete waits to be told what to act on."""
    has_choices: bool = False
    """Whether numbered choices are showing on a text."""
    half_said: bool = False
    """Whether an action waits for its target, or a choice for its next digit."""
    after_revision: bool = False
    """Whether the last phrase revised the text, or tried to."""
    held: str = ""
    """The last phrase, if it was a revision that failed. "Type that" writes it."""

    def is_answered_by(self, meant: Meaning | None) -> bool:
        """Whether a phrase answers the choices that are showing, or the action that waits."""
        if isinstance(meant, Count) or meant == CANCEL:
            return self.has_choices or self.awaits_target
        return meant == CONFIRM and self.has_choices

    def is_continued_by(self, meant: Intention | None) -> bool:
        return self.is_answered_by(meant) or (self.awaits_target and PartialCommand.takes(meant))


@dataclass(frozen=True)
class HeardPhrase:
    """What the decision needs to know of a phrase."""

    meant: Intention | None
    """The phrase's likeliest reading as a command, if it has one."""
    has_text: bool
    """Whether the speech model wrote words for it."""
    is_near_miss: bool
    """Whether it was nearly recognised as a command, which may be offered to the user."""
    begun_in: VoiceMode
    """The mode in which the user began to say it."""
    target: Target


class Step(Enum):
    """What the controller does next with a phrase."""

    TRY_OUT = auto()
    """Say what the phrase would do, and do nothing."""
    STAY_ASLEEP = auto()
    OFFER_NEAR_MISS = auto()
    COMPLETE_NUMBER = auto()
    """Give a dialog the number that it waits for, and then take the phrase again."""
    FINISH_HALF_SAID = auto()
    """Settle the half-said command or choice that the phrase breaks off, and then take the phrase again."""
    ACT = auto()


def decide(pending: Pending, phrase: HeardPhrase, mode: VoiceMode) -> Step:
    if phrase.begun_in is mode is VoiceMode.TRYING:
        return Step.TRY_OUT
    if VoiceMode.ASLEEP in (phrase.begun_in, mode) and phrase.meant != WAKE:
        return Step.STAY_ASLEEP
    if phrase.is_near_miss:
        return Step.OFFER_NEAR_MISS
    if pending.number_is_for_dialog and _ends_number(phrase):
        return Step.COMPLETE_NUMBER
    if pending.half_said and (phrase.meant or phrase.has_text) and not pending.is_continued_by(phrase.meant):
        return Step.FINISH_HALF_SAID
    return Step.ACT


def _ends_number(phrase: HeardPhrase) -> bool:
    """Whether a command completes a dialog's number, as Delete Line does in "go to line, twelve, delete line"."""
    meant, target = phrase.meant, phrase.target
    if not isinstance(meant, Run) or meant.command in (CONFIRM.command, CANCEL.command):
        return False
    return bool((target.number_taker and target.number_taker.filled) or target.obstacle(meant.command))
