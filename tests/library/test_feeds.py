"""Recordings with several tracks or channels: each person is written, and only once."""

import av
import numpy as np
import pytest
import soundfile
from scipy.signal import fftconvolve

from tests.conversations import FIRST, SECOND, placed, two_people, words_in
from tests.speech import noise, read_aloud, write
from voicecontrol import RATE, FileSource, Transcriber, read_audio, read_part

pytestmark = pytest.mark.usefixtures("speech_folder")


def write_channels(path, *channels):
    soundfile.write(path, np.stack([each + noise(len(each), 3e-4, at) for at, each in enumerate(channels)], 1), RATE)
    return path


def write_tracks(path, *tracks, starts=(0, 0, 0)):
    with av.open(str(path), "w") as media:
        streams = [media.add_stream("aac", RATE, layout="mono") for _ in tracks]
        for stream, samples, start in zip(streams, tracks, starts, strict=False):
            frame = av.AudioFrame.from_ndarray(samples.astype(np.float32)[None], "flt", "mono")
            frame.rate, frame.pts = RATE, start * RATE
            media.mux(stream.encode(frame) + stream.encode(None))
    return path


def across_a_room(sound, seed=0):
    echo = noise(RATE // 2, 0.025, seed) * np.logspace(0, -3, RATE // 2)
    echo[:50], echo[50] = 0, 1
    return fftconvolve(sound, echo)[: len(sound)] / 2


def written(path):
    return [words_in(text) for *_, text in Transcriber().transcribe(path, "en")]


@pytest.fixture(params=["channels", "tracks"])
def record(request, tmp_path):
    writer, name = (write_channels, "a.wav") if request.param == "channels" else (write_tracks, "a.mp4")
    return lambda *sounds: writer(tmp_path / name, *sounds)


@pytest.mark.parametrize(("second_starts", "leak"), [(1.5, 0), (4, 0.15), (6.5, 0.3)])
def test_two_people_are_both_written_once(record, second_starts, leak):
    first, second = two_people(second_starts)
    path = record(second + leak * across_a_room(first), first + leak * across_a_room(second))
    assert written(path) == [words_in(FIRST), words_in(SECOND)]


def test_a_mix_beside_its_parts_adds_nothing(record):
    first, second = two_people(4)
    assert written(record((first + second) / 2, first, second)) == [words_in(FIRST), words_in(SECOND)]


@pytest.mark.parametrize(
    "copy",
    [
        lambda said: -said,
        lambda said: np.roll(said, RATE // 4) / 3,
        lambda said: across_a_room(said) / 4,
        lambda said: said + noise(len(said), 0.02),
        lambda said: 0 * said,
    ],
    ids=["inverted", "late", "far", "noisy", "silent"],
)
def test_one_voice_is_written_once(record, copy):
    said = two_people()[0]
    assert written(record(copy(said), said)) == [words_in(FIRST)]


def test_someone_on_both_channels_is_written_once(tmp_path):
    first, second = (np.pad(each, (0, 3 * RATE)) for each in two_people())
    both = placed(read_aloud("Thank you for your time.", "awb"), 9, 12)
    path = write_channels(tmp_path / "a.wav", first + both, second + both)
    assert written(path) == [words_in(each) for each in (FIRST, SECOND, "Thank you for your time.")]


def test_a_track_that_starts_late_keeps_its_place_and_is_played_alone(tmp_path):
    first, second = two_people(0.3)
    path = write_tracks(tmp_path / "a.mkv", second[: 3 * RATE], first, starts=(3, 0))
    early, late = Transcriber().results(path, "en")
    assert (words_in(late.text), late.start) == (words_in(SECOND), pytest.approx(3.5, abs=0.3))
    for each in (early, late):
        assert read_part(path, each.offset, each.offset + 1, each.feed) == pytest.approx(each.audio[:RATE], abs=0.02)


def test_a_whole_sound_has_every_track(tmp_path):
    first, second = two_people(6.5)
    path = write_tracks(tmp_path / "a.mp4", first[: 6 * RATE], second)
    assert read_audio(path)[: len(first)] == pytest.approx((first + second) / 2, abs=0.06)


def test_a_track_of_an_unknown_kind_is_named_and_the_other_is_read(tmp_path):
    path = write_tracks(tmp_path / "a.mkv", *two_people())
    path.write_bytes(path.read_bytes().replace(b"A_AAC", b"A_XYZ", 1))
    assert written(source := FileSource(path)) == [words_in(SECOND)]
    assert source.warning.code == "audio_track_unread"


@pytest.mark.parametrize(("action", "shown"), [("transcribe", "price"), ("recognize", "good.wav")])
def test_a_bad_file_does_not_end_a_batch(cli, profile_path, tmp_path, action, shown):
    (bad := tmp_path / "bad.wav").write_text("No sound.")
    output = cli(action, bad, write(tmp_path / "good.wav", two_people()[1]), status=1, profile=action == "recognize")
    assert str(bad) in output and shown in output
