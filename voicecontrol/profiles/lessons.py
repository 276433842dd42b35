"""Stores the user's corrections as learned takes, which are limited in number and can be undone."""

from dataclasses import dataclass, field

from voicecontrol.profiles.profile import Profile, Take
from voicecontrol.signal import Samples

MOST_PER_COMMAND = 3
MOST_IGNORED = 30


@dataclass(frozen=True)
class Lesson:
    """What a correction added to the profile. `Recognizer.undo_correction` takes it back."""

    take: Take
    displaced: tuple[Samples, ...] = field(repr=False)
    """The sound of the oldest learned takes, which were removed to make room. Recorded takes are never removed."""


def learn(profile: Profile, command: str | None, samples: Samples) -> Lesson:
    """Add a learned take of a command or, with None, of a sound to ignore. The oldest go if there are too many."""
    earlier = [take for take in profile.takes() if take.learned and take.command == command]
    surplus = earlier[: max(0, len(earlier) + 1 - (MOST_IGNORED if command is None else MOST_PER_COMMAND))]
    displaced = tuple(audio for take in surplus if (audio := profile.audio(take)) is not None)
    take = profile.add_take(command, samples, learned=True)
    profile.remove_takes(surplus)
    return Lesson(take, displaced)


def unlearn(profile: Profile, lesson: Lesson) -> None:
    """Remove a lesson's take, if it is still there, and bring back the takes that it displaced."""
    if lesson.take in profile.takes():
        for samples in lesson.displaced:
            profile.add_take(lesson.take.command, samples, learned=True)
        profile.remove_takes([lesson.take])
