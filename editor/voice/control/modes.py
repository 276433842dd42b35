"""The voice modes, such as commands, writing and asleep, and how each uses the microphone."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from enum import Enum, auto

from editor.voice.control.seams import TimerMaker

RELEASE_MS = 200  # people let go of the key before their last syllable ends


class VoiceMode(Enum):
    """A mode of voice control, which decides how phrases are understood."""

    COMMANDS = auto()
    WRITING = auto()
    SPELLING = auto()
    ASLEEP = auto()
    TEACHING = auto()
    """Each phrase is kept as a take, which is a recorded example of a command."""
    READING = auto()
    """The user reads sentences aloud, and each is kept to adapt dictation to their voice."""
    TRYING = auto()
    """Each phrase is judged, and nothing is done."""


PRACTICE = (VoiceMode.TEACHING, VoiceMode.READING, VoiceMode.TRYING)


class MicrophoneUse(Enum):
    """Whether the microphone is open, and how its sound is cut into phrases."""

    CLOSED = auto()
    DETECTING = auto()
    """Voice activity detection finds phrases by the pauses between them."""
    HELD = auto()
    """Push to talk: all that is said until the key is let go is one phrase."""
    RECORDING_TAKES = auto()
    RECORDING_SENTENCES = auto()


class Modes:
    """The one owner of the mode. Others ask it for a change, and are told of each switch.

    The modes form a stack, so that leaving one returns to the one before.
    """

    def __init__(self, make_timer: TimerMaker, on_change: Callable[[], object]) -> None:
        self._stack, self._on_change = [VoiceMode.COMMANDS], on_change
        self._automatic = self._held = self._was_woken_to_write = False
        self.on_switch: Callable[[VoiceMode], object] = lambda _: None
        """Called with the former mode whenever the current mode changes."""
        self._release = make_timer(self._let_go)

    def __contains__(self, mode: VoiceMode) -> bool:
        """Whether a mode is the current one, or one that will be returned to."""
        return mode in self._stack

    @property
    def current(self) -> VoiceMode:
        return self._stack[-1]

    @property
    def automatic(self) -> bool:
        """Whether commands are listened for all the time."""
        return self._automatic

    @property
    def dictating(self) -> bool:
        """Whether writing or spelling goes on, or will after a sleep."""
        return VoiceMode.WRITING in self or VoiceMode.SPELLING in self

    @property
    def practising(self) -> bool:
        return self.current in PRACTICE

    @property
    def microphone(self) -> MicrophoneUse:
        if self.current is VoiceMode.TEACHING:
            return MicrophoneUse.RECORDING_TAKES
        if self.current is VoiceMode.READING:
            return MicrophoneUse.RECORDING_SENTENCES
        if self._held:
            return MicrophoneUse.HELD
        return MicrophoneUse.DETECTING if self._automatic or self._needs_microphone else MicrophoneUse.CLOSED

    @property
    def _needs_microphone(self) -> bool:
        return self.dictating or self.practising

    def enter(self, mode: VoiceMode) -> None:
        left = (
            {mode, VoiceMode.SPELLING, VoiceMode.ASLEEP} if mode in (VoiceMode.WRITING, VoiceMode.SPELLING) else {mode}
        )
        if mode is VoiceMode.WRITING and self.current not in (VoiceMode.WRITING, VoiceMode.SPELLING):
            self._was_woken_to_write = self.current is VoiceMode.ASLEEP
        self._held = False
        self._switch([*(each for each in self._stack if each not in left), mode])

    def leave(self, *modes: VoiceMode) -> None:
        self._switch([VoiceMode.COMMANDS, *(each for each in self._stack[1:] if each not in modes)])

    def end_dictation(self, *, back_to_sleep: bool = False) -> None:
        """Leave writing and spelling. With `back_to_sleep`, sleep again if dictation woke the editor."""
        self.leave(VoiceMode.WRITING, VoiceMode.SPELLING)
        if back_to_sleep and self._was_woken_to_write:
            self.enter(VoiceMode.ASLEEP)
        self._was_woken_to_write = False

    def _switch(self, stack: list[VoiceMode]) -> None:
        former, self._stack = self.current, stack
        if self.current is not former:
            self.on_switch(former)
        self._on_change()

    @contextmanager
    def during(self, mode: VoiceMode) -> Iterator[None]:
        self.enter(mode)
        try:
            yield
        finally:
            self.leave(mode)

    def set_automatic(self, on: bool) -> None:
        self._automatic = on
        self._on_change()

    def hold(self, held: bool) -> None:
        """Press or release the push-to-talk key."""
        if held:
            self._release.stop()
            self._held = not self._needs_microphone
            self._on_change()
        elif self._held:
            self._release.start(RELEASE_MS)

    def close_microphone(self) -> None:
        self._automatic = self._held = False
        self.leave(VoiceMode.WRITING, VoiceMode.SPELLING, VoiceMode.ASLEEP)

    def _let_go(self) -> None:
        self._held = False
        self._on_change()
