"""Each openSMILE configuration against the textbook formulas, computed here without it."""

import shutil

import numpy as np
import pytest
from scipy.fft import dct
from scipy.linalg import solve_toeplitz

from scripts import join_configs
from tests.speech import clip
from voicecontrol.features import smile
from voicecontrol.features.robust import RobustFeatures
from voicecontrol.features.smile import ClassicFeatures
from voicecontrol.signal import mel_power


@pytest.fixture(scope="module")
def sound():
    samples = clip("select the line")
    samples = samples - samples.mean()
    return samples / (2 * np.abs(samples).max())


def windowed(sound):
    frames = np.array([sound[at : at + 400] for at in range(0, len(sound) - 399, 160)], float)
    return (frames - 0.97 * np.hstack([frames[:, :1], frames[:, :-1]])) * np.hamming(400)


def mel(hz):
    return 2595 * np.log10(1 + hz / 700)


def bands(sound, count=26):
    edges, bins = np.linspace(0, mel(8000), count + 2), mel(np.arange(257) * 16000 / 512)
    triangles = np.array([np.interp(bins, edges[k : k + 3], [0, 1, 0]) for k in range(count)])
    return np.maximum(1, np.abs(np.fft.rfft(32767 * windowed(sound), 512)) ** 2 @ triangles.T)


def lifter(orders):
    return 1 + 11 * np.sin(np.pi * orders / 22)


def mfcc(sound, count=26, order=12):
    cepstra = dct(np.log(bands(sound, count)))[:, : order + 1] / np.sqrt(2 * count)
    return np.roll(cepstra * lifter(np.arange(order + 1)), -1, axis=1)


def deltas(frames):
    padded = np.pad(frames, ((2, 2), (0, 0)), mode="edge")
    return (padded[3:-1] - padded[1:-3] + 2 * (padded[4:] - padded[:-4])) / 10


def predictor(autocorrelation):
    return -solve_toeplitz(autocorrelation[:-1], autocorrelation[1:])


def autocorrelations(sound):
    return [np.correlate(frame, frame, "full")[399:410] for frame in windowed(sound)]


def lpc(sound):
    return np.array([predictor(each) for each in autocorrelations(sound)])


def reflection(sound):
    return np.array([[predictor(each[: order + 1])[-1] for order in range(1, 11)] for each in autocorrelations(sound)])


def all_pole_cepstra(coefficients, count):
    spectrum = np.fft.rfft([1, *coefficients], 8192)
    return 2 * np.fft.irfft(-np.log(np.abs(spectrum)))[1 : count + 1]


def plp(sound):
    squared = (700 * (10 ** (np.linspace(0, mel(8000), 28)[1:-1] / 2595) - 1)) ** 2
    loudness = (bands(sound) * (squared / (squared + 1.6e5)) ** 2 * (squared + 1.44e6) / (squared + 9.61e6)) ** 0.33
    correlations = np.fft.irfft(np.pad(loudness, ((0, 0), (1, 1)), mode="edge"))[:, :6]
    return np.array([all_pole_cepstra(predictor(each), 5) for each in correlations]) * lifter(np.arange(1, 6))


REFERENCES = {
    "filterbank": lambda sound: np.log(bands(sound)),
    "mfcc": mfcc,
    "mfcc_d": lambda sound: np.hstack([mfcc(sound), deltas(mfcc(sound))]),
    "mfcc_d_a": lambda sound: np.hstack([mfcc(sound), deltas(mfcc(sound)), deltas(deltas(mfcc(sound)))]),
    "lpc": lpc,
    "lpcc": lambda sound: np.array([all_pole_cepstra(each, 12) for each in lpc(sound)]) * lifter(np.arange(1, 13)),
    "reflection": reflection,
    "plp": plp,
}


@pytest.mark.parametrize("name", REFERENCES)
def test_classic_features_follow_their_recipe(name, sound):
    found, expected = ClassicFeatures(name).frames(sound), REFERENCES[name](sound)
    assert found.shape == expected.shape
    np.testing.assert_allclose(found[4:-4], expected[4:-4], atol=0.02)


def test_the_sizes_of_the_filter_bank_and_cepstrum_can_be_chosen(sound):
    np.testing.assert_allclose(ClassicFeatures("mfcc", bands=14, order=7).frames(sound), mfcc(sound, 14, 7), atol=0.02)


def test_the_robust_bands_are_those_that_the_networks_were_trained_on(sound):
    np.testing.assert_allclose(smile.run_smile("robust", sound), mel_power(sound) * 32767**2, rtol=0.02)


def test_robust_features_ignore_gain_and_offset_and_leave_out_the_silence(sound):
    plain, shifted = RobustFeatures().extract(sound), RobustFeatures().extract(sound / 10 + 0.2)
    np.testing.assert_allclose(plain.frames, shifted.frames, atol=0.01)
    assert plain.start == pytest.approx(0.3 * 16000, abs=1600)
    assert plain.end == pytest.approx(len(sound) - 0.3 * 16000, abs=1600)


@pytest.mark.parametrize("length", [1, 399, 700, 96_000])
@pytest.mark.parametrize("features", [RobustFeatures(), *map(ClassicFeatures, REFERENCES)], ids=lambda f: f.name)
def test_digital_silence_of_any_length_gives_finite_frames(features, length):
    frames = features.extract(np.zeros(length, np.float32)).frames
    assert len(frames)
    assert np.isfinite(frames).all()


@pytest.mark.parametrize("folder", ["Zoë's files", "José", "Łucja", "王芳"])
def test_configurations_load_from_a_folder_that_is_not_ascii(tmp_path, monkeypatch, sound, folder):
    monkeypatch.setattr(smile, "CONFIGS", shutil.copytree(smile.CONFIGS, tmp_path / folder))
    assert smile.run_smile("mfcc", sound).shape[1] == 13


@pytest.mark.parametrize("config", sorted(path.stem for path in smile.CONFIGS.glob("*.conf")))
def test_files_in_the_working_folder_are_not_read(tmp_path, monkeypatch, sound, config):
    expected = smile.run_smile(config, sound)
    for part in (smile.CONFIGS / "source").iterdir():
        (tmp_path / part.name).write_text("Not a configuration.")
    monkeypatch.chdir(tmp_path)
    np.testing.assert_array_equal(smile.run_smile(config, sound), expected)


def test_the_configurations_are_made_from_their_sources():
    assert {path: path.read_text("utf-8") for path in join_configs.CONFIGS.glob("*.conf")} == join_configs.joined()
