"""Finding the one phrase in a whole recording."""

import numpy as np

from voicecontrol.segment.detector import SpeechDetector
from voicecontrol.segment.energy import energy_endpoints
from voicecontrol.segment.segmenter import MARGIN_STEPS, STEP_SECONDS, make_segmenter, utterances_in
from voicecontrol.settings import Settings
from voicecontrol.signal import RATE, STEP, Samples, step_power

SILENT_RMS = 3e-5  # one step of 16-bit audio
_ONE_TAKE_GAP_SECONDS = 1.2
_LEAST_MARGIN_SECONDS, _ADDED_SILENCE = 0.07, 5 * STEP


def isolate(samples: Samples, settings: Settings) -> Samples | None:
    """The one phrase in a recording, with its margins; None if the recording is silent.

    Where the detector finds no voice the loud part is kept, as the user meant this recording.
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
    """From the first speech in a recording to the last, with its pauses; all of it if no voice is detected."""
    found = utterances_in(samples, make_segmenter(Settings(), _ONE_TAKE_GAP_SECONDS, len(samples) / RATE + 1))
    if not found:
        return samples
    return samples[max(0, round(found[0].offset * RATE)) : round(found[-1].offset * RATE) + len(found[-1].samples)]
