"""What Parakeet's ONNX graphs take: their tensor dimensions, and the log mel spectrogram."""

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view

from voicecontrol.signal import FFT_SIZE, HOP, PRE_EMPHASIS, WINDOW, Frames, Samples, slaney_filters

HEADS = 8
FRAMES_A_STEP = 8  # the subsampling factor: spectrogram frames for each step of the encoder
STEP_SECONDS = 0.08
MOST_STEPS = 400  # the longest input that the encoder takes at once
DURATIONS = 5  # after a token or a blank, the model moves on by 0 to 4 steps
PREDICTOR_LAYERS = 2
ENCODER_LAYERS, ENCODER_WIDTH, JOINT_WIDTH = 24, 1024, 640
BANDS = 128
_LEAST_POWER = 2.0**-24


def log_mel(samples: Samples) -> Frames:
    """The log mel spectrogram, as 10 ms frames by `BANDS`, with each band standardised over the utterance."""
    samples = np.pad(samples, (0, max(0, 2 * HOP - len(samples))))
    emphasised = np.concatenate([samples[:1], samples[1:] - np.float32(PRE_EMPHASIS) * samples[:-1]])
    frames = sliding_window_view(np.pad(emphasised, WINDOW // 2), WINDOW)[::HOP][: len(samples) // HOP]
    # With a scale to apply, NumPy stays in single precision, which is several times as fast.
    spectrum = np.fft.rfft(frames * np.hanning(WINDOW).astype(np.float32), FFT_SIZE, norm="forward") * FFT_SIZE
    bands = np.log(np.abs(spectrum) ** 2 @ slaney_filters(BANDS, FFT_SIZE) + _LEAST_POWER)
    return ((bands - bands.mean(axis=0)) / (bands.std(axis=0, ddof=1) + 1e-5)).astype(np.float32)
