"""Trims a whole recording to its speech, and checks whether it will make a good take."""

from dataclasses import dataclass

import numpy as np

from voicecontrol.errors import AudioError
from voicecontrol.messages import Message
from voicecontrol.segment.detector import SpeechDetector, energy_endpoints
from voicecontrol.segment.segmenter import LONGEST_SECONDS, MARGIN_STEPS, STEP_SECONDS, make_segmenter, utterances_in
from voicecontrol.settings import Settings
from voicecontrol.signal import RATE, STEP, Samples, step_power

SILENT_RMS = 3e-5  # one step of 16-bit audio
_QUIET_RMS = 0.002  # -54 dB at the loudest moment
_CLIPPED_SHARE = 0.005
_LEAST_CONTRAST = 4  # 6 dB between the phrase and the sound around it
_ONE_TAKE_GAP_SECONDS = 1.2
_LEAST_MARGIN_SECONDS, _ADDED_SILENCE = 0.07, 5 * STEP


@dataclass(frozen=True)
class CheckedTake:
    """A recording trimmed to its phrase, with any warning from `level_flaw`."""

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
    """A message if the recording is empty, clipped, faint or lost in noise."""
    power, size = step_power(phrase), np.abs(phrase)
    if not len(power):
        return Message("take_silent")
    if np.mean(size > 0.98) > _CLIPPED_SHARE:
        return Message("take_clipped")
    if power.max() < _QUIET_RMS**2:
        return Message("take_faint")
    if power.max() < _LEAST_CONTRAST * power.min():
        return Message("take_noisy")
    return None


def isolate(samples: Samples, settings: Settings) -> Samples | None:
    """Return the one phrase in a recording, with its margins, or None if the recording is silent.

    If the detector finds no voice, the loud part is kept, since the user made this recording on purpose.
    """
    power = step_power(samples)
    if len(power) < 2 or power.max() < SILENT_RMS**2:
        return None
    if settings.endpointer == "energy":
        return energy_endpoints(samples)
    segmenter = make_segmenter(settings, _ONE_TAKE_GAP_SECONDS, len(samples) / RATE + 1)
    if found := utterances_in(samples, segmenter):
        phrase = max(found, key=lambda utterance: step_power(utterance.samples).sum())
        margins = (
            phrase.start - phrase.offset,
            len(samples) / RATE - phrase.end - SpeechDetector.lag_steps * STEP_SECONDS,
        )
        # The encoder needs to hear a word begin and end, so a tightly trimmed file is given some silence.
        padding = [_ADDED_SILENCE * (margin < _LEAST_MARGIN_SECONDS) for margin in margins]
        return np.pad(phrase.samples, padding, mode="mean")
    loud = np.flatnonzero(power > power.max() / 100)
    return samples[max(0, loud[0] - MARGIN_STEPS) * STEP : (loud[-1] + 1 + MARGIN_STEPS) * STEP]


def spoken_part(samples: Samples) -> Samples:
    """Trim a recording to the span from its first speech to its last. It is returned whole if no voice is detected."""
    found = utterances_in(samples, make_segmenter(Settings(), _ONE_TAKE_GAP_SECONDS, len(samples) / RATE + 1))
    if not found:
        return samples
    return samples[max(0, round(found[0].offset * RATE)) : round(found[-1].offset * RATE) + len(found[-1].samples)]
