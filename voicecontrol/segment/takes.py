"""Whether a recording will make a good take."""

from dataclasses import dataclass

import numpy as np

from voicecontrol.errors import AudioError
from voicecontrol.messages import Message
from voicecontrol.segment.recordings import isolate
from voicecontrol.segment.segmenter import LONGEST_SECONDS
from voicecontrol.settings import Settings
from voicecontrol.signal import RATE, Samples, step_power

_QUIET_RMS = 0.002  # -54 dB at the loudest moment
_CLIPPED_SHARE = 0.005
_LEAST_CONTRAST = 4  # 6 dB between the phrase and the sound around it


@dataclass(frozen=True)
class CheckedTake:
    samples: Samples
    flaw: str | None


def check_take(samples: Samples, settings: Settings) -> CheckedTake:
    """Cut a recording down to its phrase. Raises `AudioError` if there is none."""
    phrase = isolate(samples, settings)
    if phrase is None:
        raise AudioError(Message("take_silent"))
    if len(phrase) / RATE > LONGEST_SECONDS + 0.5:
        raise AudioError(Message("take_too_long", seconds=round(LONGEST_SECONDS)))
    return CheckedTake(phrase, level_flaw(phrase))


def level_flaw(phrase: Samples) -> str | None:
    """A message if the recording is clipped, faint or lost in noise."""
    power, size = step_power(phrase), np.abs(phrase)
    if np.mean(size > 0.98) > _CLIPPED_SHARE:
        return Message("take_clipped")
    if power.max() < _QUIET_RMS**2:
        return Message("take_faint")
    if power.max() < _LEAST_CONTRAST * power.min():
        return Message("take_noisy")
    return None
