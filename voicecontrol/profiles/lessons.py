"""Learning from the user's corrections, within bounds and reversibly."""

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
    """The oldest lessons, which made room for this one. Takes recorded on purpose never do."""


def learn(profile: Profile, command: str | None, samples: Samples) -> Lesson:
    earlier = [take for take in profile.takes() if take.learned and take.command == command]
    surplus = earlier[: max(0, len(earlier) + 1 - (MOST_IGNORED if command is None else MOST_PER_COMMAND))]
    displaced = tuple(audio for take in surplus if (audio := profile.audio(take)) is not None)
    take = profile.add_take(command, samples, learned=True)
    profile.remove_takes(surplus)
    return Lesson(take, displaced)


def unlearn(profile: Profile, lesson: Lesson) -> None:
    if lesson.take in profile.takes():
        for samples in lesson.displaced:
            profile.add_take(lesson.take.command, samples, learned=True)
        profile.remove_takes([lesson.take])
