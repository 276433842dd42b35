"""Sound files as phones, browsers and interrupted recorders leave them."""

import av
import numpy as np
import pytest
import soundfile
import soxr
from hypothesis import given
from hypothesis import strategies as st

from tests.speech import clip, noise, write
from voicecontrol import RATE, Recognizer
from voicecontrol.audio.files import is_recording, read_audio, read_part
from voicecontrol.audio.portaudio_child import MOST_HELD, Gatherer
from voicecontrol.audio.source import Converter
from voicecontrol.errors import AudioError, SettingError

CODECS = {"m4a": "aac", "aac": "aac", "webm": "libopus", "mp4": "aac", "mka": "libopus"}


def encode(path, samples, layout="mono"):
    path.parent.mkdir(parents=True, exist_ok=True)
    frame = av.AudioFrame.from_ndarray(soxr.resample(samples, RATE, 48_000)[None], "flt", "mono")
    frame.rate = 48_000
    with av.open(str(path), "w") as media:
        stream = media.add_stream(CODECS[path.suffix[1:]], 48_000, layout=layout)
        media.mux(stream.encode(frame) + stream.encode(None))
    return path


@pytest.mark.parametrize("layout", ["mono", "stereo"])
@pytest.mark.parametrize("kind", CODECS)
def test_a_phone_recording_is_heard_whatever_its_name(recognizer, tmp_path, kind, layout):
    path = encode(tmp_path / f"said.{kind}", clip("select all"), layout).rename(tmp_path / "said.wav")
    assert len(read_audio(path)) == pytest.approx(len(clip("select all")), abs=0.1 * RATE)
    assert recognizer.recognize(path).command == "select_all"


@pytest.mark.parametrize("kind", ["m4a", "aac", "webm"])
def test_a_damaged_phone_recording_is_read_or_refused_by_name(tmp_path, kind):
    path = encode(tmp_path / f"said.{kind}", clip("undo"))
    whole = path.read_bytes()

    @given(st.integers(0, len(whole)), st.integers(0, len(whole)), st.binary(max_size=8))
    def check(at, lost, junk):
        path.write_bytes(whole[:at] + junk + whole[at + lost :])
        try:
            assert np.isfinite(read_audio(path)).all()
        except AudioError as error:
            assert path.name in str(error)  # noqa: PT017

    check()


def test_a_playlist_is_not_followed(tmp_path):
    write(tmp_path / "other.wav", clip("undo"))
    (tmp_path / "list.m4a").write_text("ffconcat version 1.0\nfile other.wav\n")
    with pytest.raises(AudioError, match="another format"):
        read_audio(tmp_path / "list.m4a")


def test_a_folder_names_every_sound_that_it_leaves_out(cli, tmp_path):
    takes = tmp_path / "takes"
    for kind in ("m4a", "aac", "webm"):
        encode(takes / kind / f"take.{kind}", clip("undo"))
    write(takes / "m4a" / "bare.wav", clip("undo")).rename(takes / "m4a" / "no suffix")
    write(takes / "loose.wav", clip("undo"))
    write(takes / "aac" / "old" / "deep.wav", clip("undo"))
    (takes / "aac" / "odd.ape").write_bytes(b"MAC " + bytes(99))
    (takes / "unrecorded").mkdir()
    output = cli("enroll", "--from-dir", takes)
    assert "Enrolled 4 takes of 3 commands; skipped 4" in output
    assert all(name in output for name in ("loose.wav", "deep.wav", "odd.ape", "unrecorded"))


@pytest.mark.parametrize("gains", [(1, 1), (1, -1), (-1, 0.8), (1, -1, 1, -1)])
def test_inverted_channels_do_not_cancel(tmp_path, gains):
    said = clip("undo")
    soundfile.write(tmp_path / "said.wav", np.outer(said, gains), RATE, "FLOAT")
    expected = said * np.mean(np.abs(gains)) * np.sign(gains[0])
    assert read_audio(tmp_path / "said.wav") == pytest.approx(expected, abs=1e-5)


def test_a_live_stream_is_mended_too():
    said, convert = clip("undo"), Converter(RATE)
    blocks = np.array_split(np.stack([said, -said], axis=1), 30)
    assert np.concatenate([convert(block) for block in blocks]) == pytest.approx(said, abs=1e-6)


@pytest.mark.parametrize("subtype", ["PCM_16", "PCM_24", "FLOAT"])
@pytest.mark.parametrize(("riff", "data"), [(0, 0), (36, 0), (8, 0), (2**32 - 1, 2**32 - 1), (1236, 1200)])
def test_a_wav_whose_header_was_never_finished_is_read_whole(tmp_path, subtype, riff, data):
    soundfile.write(path := tmp_path / "said.wav", clip("undo"), RATE, subtype)
    expected, content = read_audio(path), bytearray(path.read_bytes())
    for at, length in ((4, riff), (content.index(b"data") + 4, data)):
        content[at : at + 4] = length.to_bytes(4, "little")
    path.write_bytes(content)
    assert read_audio(path) == pytest.approx(expected, abs=1e-6)


@pytest.mark.parametrize("tail", [b"LIST\x04\0\0\0INFO", b"id3 \x02\0\0\0ab", b"TAG" + bytes(125)])
def test_notes_after_the_sound_are_not_taken_for_sound(tmp_path, tail):
    path = write(tmp_path / "said.wav", clip("undo"))
    path.write_bytes(path.read_bytes() + tail)
    assert len(read_audio(path)) == len(clip("undo"))


@pytest.mark.parametrize(("part", "name"), [("features", "mfcc"), ("metric", "l2"), ("engine", "hmm")])
def test_a_name_in_place_of_a_part_says_what_is_wanted(tmp_path, part, name):
    with pytest.raises(SettingError, match=f"{part}.*{name}.*configure"):
        Recognizer(tmp_path / "voice.profile", **{part: name})


def test_a_quiet_room_is_gathered_but_a_rise_or_an_alert_listener_gets_all_at_once():
    gatherer, room = Gatherer(), [noise(3528, seed=seed).tobytes() for seed in range(100)]
    gatherer.idle = True
    sent = [gatherer.add(block) for block in room]
    assert 100 // MOST_HELD <= sum(map(bool, sent)) < 20
    word = noise(3528, 0.002).tobytes()
    assert b"".join([*sent, gatherer.add(word)]) == b"".join([*room, word])
    gatherer.idle = False
    assert [gatherer.add(block) for block in room] == room


@pytest.mark.parametrize("kind", [*CODECS, "wav", "flac", "mp3", "ogg"])
def test_a_part_of_a_recording_is_the_same_as_in_the_whole(tmp_path, kind):
    seconds = np.arange(12 * RATE) / RATE
    sound, path = (0.5 * np.sin(2 * np.pi * 300 * seconds) * (seconds % 1 < 0.5) * seconds / 12), tmp_path / f"a.{kind}"
    encode(path, sound.astype(np.float32)) if kind in CODECS else soundfile.write(path, sound, RATE)
    whole = read_audio(path)
    for start in (0, 0.75, 9.25):
        part, wanted = read_part(path, start, start + 1), whole[round(start * RATE) :][:RATE]
        assert len(part) == RATE
        loud = [np.abs(each).reshape(100, -1).max(axis=1) > np.abs(wanted).max() / 2 for each in (part, wanted)]
        assert np.sum(loud[0] != loud[1]) <= 12  # hundredths of a second, over two edges
        assert np.abs(part).max() == pytest.approx(np.abs(wanted).max(), abs=0.02)
    assert not len(read_part(path, 20, 21))
    assert is_recording(path)
    assert not is_recording(__file__)
