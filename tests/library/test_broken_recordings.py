"""Recordings that were joined, written to a pipe or cut off."""

import io
import os
import threading
import tracemalloc
from types import SimpleNamespace

import av
import numpy as np
import pytest
import soundfile

from voicecontrol import RATE, FileSource, read_audio, read_part

SECONDS = 6
CODECS = {
    "mp3": "libmp3lame",
    "flac": "flac",
    "wav": "pcm_s16le",
    "aiff": "pcm_s16be",
    "webm": "libopus",
    "ogg": "libopus",
    "adts": "aac",
}


def hiss(rate):
    return np.random.default_rng(0).normal(0, 0.1, SECONDS * rate).astype(np.float32)


def recording(kind, rate=48_000, layout="mono", *, piped=False, codec=None):
    frame = av.AudioFrame.from_ndarray(hiss(rate)[None], "flt", "mono")
    frame.rate, frame.pts, file = rate, 0, io.BytesIO()
    with av.open(SimpleNamespace(write=file.write) if piped else file, "w", format=kind) as media:
        stream = media.add_stream(codec or CODECS[kind], rate, layout=layout)
        media.mux(stream.encode(frame) + stream.encode(None))
    return file.getvalue()


def by_libsndfile(samples, rate, kind, **options):
    soundfile.write(file := io.BytesIO(), samples, rate, format=kind, **options)
    return file.getvalue()


@pytest.fixture
def read(tmp_path, caplog):
    """The seconds that are read from some bytes, and the codes of the warnings."""

    def read_bytes(data):
        caplog.clear()
        (tmp_path / "sound").write_bytes(data)
        return len(read_audio(tmp_path / "sound")) / RATE, [record.msg.code for record in caplog.records]

    return read_bytes


def whole(count=1):
    return pytest.approx(count * SECONDS, abs=0.1 * count), []


@pytest.mark.parametrize(
    ("kind", "piped"), [*((kind, False) for kind in CODECS), *((kind, True) for kind in CODECS if kind != "aiff")]
)
def test_a_whole_file_gives_no_warning(read, kind, piped):
    assert read(recording(kind, piped=piped)) == whole()


@pytest.mark.parametrize("second", [(48_000, "mono"), (24_000, "stereo")])
@pytest.mark.parametrize("kind", ["mp3", "ogg", "wav", "adts"])
def test_joined_files_are_read_to_the_end(read, kind, second):
    assert read(recording(kind) + recording(kind, *second) + recording(kind)) == whole(3)


def test_joined_oggs_may_differ_in_codec(read):
    assert read(by_libsndfile(hiss(22_050), 22_050, "OGG") + recording("ogg")) == whole(2)


@pytest.mark.parametrize("loud", [slice(None, RATE), slice(-RATE, None)])
def test_the_length_of_a_variable_rate_mp3_is_not_guessed(read, loud):
    samples = np.zeros(SECONDS * RATE)
    samples[loud] = hiss(RATE)[loud]
    data = by_libsndfile(samples, RATE, "MP3", bitrate_mode="VARIABLE", compression_level=0.3)
    for content, count in ((data.replace(b"Xing", bytes(4)), 1), (data + data, 2)):
        seconds, warnings = read(content)
        assert count * SECONDS <= seconds < count * SECONDS + 0.3 and not warnings


@pytest.mark.parametrize("share", [0.5, 0.9])
@pytest.mark.parametrize("kind", CODECS)
def test_a_file_that_ends_early_gives_what_it_has_and_says_so(read, kind, share):
    data = recording(kind)
    seconds, warnings = read(data[: int(len(data) * share)])
    assert SECONDS * share - 1.1 < seconds < SECONDS * share + 0.2 and warnings == ["audio_incomplete"]


@pytest.mark.parametrize("kind", ["flac", "mp3", "ogg", "adts"])
def test_reading_goes_on_after_damage(read, kind):
    data = recording(kind)
    seconds, warnings = read(data[: len(data) // 3] + bytes(3000) + data[len(data) // 3 + 3000 :])
    assert seconds > SECONDS - 2.1 and warnings == ["audio_incomplete"]


def test_an_ogg_page_that_is_skipped_for_one_wrong_byte_is_reported(read):
    data = bytearray(recording("ogg"))
    data[data.index(b"OggS", len(data) // 3) + 1000] ^= 1
    assert read(data) == (pytest.approx(SECONDS - 1, abs=0.1), ["audio_incomplete"])


def test_a_part_is_found_after_a_jump_of_the_clock_where_seeking_would_miss_it(tmp_path):
    frame = av.AudioFrame.from_ndarray(
        (hiss(48_000) * np.linspace(0, 1, SECONDS * 48_000, dtype="f"))[None], "flt", "mono"
    )
    frame.rate, frame.pts = 48_000, 0
    with av.open(path := str(tmp_path / "paused.webm"), "w") as media:
        stream = media.add_stream("libopus", 48_000, layout="mono")
        for packet in stream.encode(frame) + stream.encode(None):
            packet.pts = packet.dts = packet.pts + 3 * 48_000 * (packet.pts > 48_000)
            media.mux(packet)
    assert read_part(path, 4, 5).std() == pytest.approx(read_audio(path)[4 * RATE : 5 * RATE].std(), rel=0.03)


@pytest.mark.parametrize("kind", ["flac", "mp3", "ogg"])
def test_a_tag_at_the_end_is_no_damage(read, kind):
    assert read(recording(kind) + b"TAG" + bytes(125)) == whole()


@pytest.mark.parametrize(
    ("kind", "codec"), [("avi", "libmp3lame"), ("mpegts", "aac"), ("flv", "aac"), ("wv", "wavpack"), ("ac3", "ac3")]
)
def test_any_container_that_ffmpeg_knows_is_read(read, kind, codec):
    assert read(recording(kind, codec=codec)) == whole()


def test_the_pauses_of_a_phone_memo_keep_their_length_and_are_no_damage(read):
    speech, comfort_noise, nothing = b"\x3c" + bytes(31), b"\x44" + bytes(5), b"\x7c"
    assert read(b"#!AMR\n" + speech * 100 + (comfort_noise + nothing * 9) * 10 + speech * 100) == whole()


def test_a_title_that_is_not_utf_8_is_no_damage(read):
    assert read(recording("wav").replace(b"Lavf", "Café".encode("latin-1"))) == whole()


@pytest.mark.parametrize("channels", [3, 8, 32])
def test_any_number_of_channels_is_read(read, channels):
    assert read(by_libsndfile(np.outer(hiss(8000), np.ones(channels)), 8000, "WAV")) == whole()


@pytest.mark.skipif(not hasattr(os, "mkfifo"), reason="it needs named pipes")
@pytest.mark.parametrize("kind", ["flac", "wav", "mp3"])
def test_a_pipe_is_read(tmp_path, caplog, kind):
    os.mkfifo(pipe := tmp_path / "pipe")
    threading.Thread(target=pipe.write_bytes, args=[recording(kind, piped=True)], daemon=True).start()
    assert (len(read_audio(pipe)) / RATE, caplog.records) == whole()


def test_a_long_file_is_never_held_whole(tmp_path):
    (path := tmp_path / "long.wav").write_bytes(by_libsndfile(np.tile(hiss(RATE), 50), RATE, "WAV"))
    source = FileSource(path)
    length = len(source.read())
    tracemalloc.start()
    while (block := source.read()) is not None:
        length += len(block)
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    assert length == 50 * SECONDS * RATE and peak < path.stat().st_size / 5


def test_the_command_line_says_that_a_file_ends_early(cli, profile_path, tmp_path):
    (path := tmp_path / "cut.wav").write_bytes(recording("wav")[:200_000])
    assert f"warning: {path} ends early or is damaged. Only 2.1 seconds" in cli("listen", "--input", path)
