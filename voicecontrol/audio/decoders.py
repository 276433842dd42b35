"""Decodes an audio or video file to samples with FFmpeg, about a second at a time."""

import io
import itertools
import math
import os
from collections.abc import Generator, Iterator
from typing import TYPE_CHECKING, Any, BinaryIO, NamedTuple

import numpy as np
from numpy.typing import NDArray

from voicecontrol.audio.parts import TAGS, FilePart, PartReader, parts_of

if TYPE_CHECKING:
    from av import AudioFrame, AudioStream, Packet
    from av.container import InputContainer

Packets = Iterator["Packet[AudioStream]"]

_BARE_FRAMES = ("mp3", "aac", "amr")  # these need not state a duration, and FFmpeg then estimates one
_PADDING_SECONDS = 0.15  # by which a whole recording may fall short of its stated duration
_LONGEST_GAP_SECONDS = {"flac": 0.01, "ogg": _PADDING_SECONDS}  # in these, FFmpeg skips damage without an error
_WARM_UP_SECONDS = 1.0  # a decoder that starts amid the sound needs some of what came before
_AMR_PAUSE_BYTES = 6  # in a pause, a phone stores only packets this short, which FFmpeg cannot decode
_DAMAGED = "it is damaged, or in another format"


class UndecodableError(Exception):
    """The bytes are not sound, or are damaged."""


class DecodedSound(NamedTuple):
    rate: int
    samples: NDArray[np.float32]
    """Samples by channels. The rate and the channels may change where two recordings were joined."""


class AudioDecoder:
    """Decodes one sound track of a file, and goes on past damage.

    A track that starts later than the others is padded with silence, so that all share one timeline.
    """

    def __init__(self, file: BinaryIO, track: int = 0, skip_seconds: float = 0) -> None:
        self._file, self._track, self._to_skip = file, track, skip_seconds
        self.channels: list[int] = []
        """The channel count of each track. It is known once the first piece has been read."""
        self.unknown_tracks = 0
        """The number of sound tracks whose codec cannot be decoded."""
        self.skipped = 0.0
        """The seconds at the start that were dropped undecoded. It may be less than `skip_seconds`."""
        self.incomplete = False
        """Whether some of the sound is missing. It is known once the last piece has been read."""

    @property
    def progress(self) -> float:
        """The fraction of the file's bytes that has been read; 0 for a pipe."""
        if self._file.closed:
            return 1
        return self._file.tell() / max(1, os.fstat(self._file.fileno()).st_size) if self._file.seekable() else 0

    def pieces(self) -> Generator[DecodedSound, None, None]:
        import av

        has_sound = False
        for (rate, *_), frames in itertools.groupby(self._frames(), _frame_format):
            to_floats = av.AudioResampler("flt", frame_size=rate)
            try:
                for frame in itertools.chain(frames, [None]):
                    for second in to_floats.resample(frame):
                        has_sound = True
                        yield DecodedSound(
                            rate, np.asarray(second.to_ndarray(), np.float32).reshape(second.samples, -1)
                        )
            except (av.FFmpegError, ValueError):
                self.incomplete = True
        if self.incomplete and not (has_sound or self.skipped):
            raise UndecodableError(_DAMAGED)

    def _frames(self) -> Iterator["AudioFrame"]:
        if not self._file.seekable():
            yield from self._frames_of(self._file, FilePart(0, 0))
            return
        for part in parts_of(self._file):
            self.incomplete |= part.cut_off
            yield from self._frames_of(PartReader(self._file, part), part)

    def _frames_of(self, file: BinaryIO | io.RawIOBase, part: FilePart) -> Iterator["AudioFrame"]:
        import av

        # With no protocol, a playlist cannot have FFmpeg open other files and addresses.
        options = {"protocol_whitelist": "none", "ignore_length": str(int(part.length_unknown))}
        # Before version 19, PyAV refuses a file whose title or other tag is not UTF-8.
        lenient: dict[str, Any] = {"metadata_errors": "ignore"} if int(av.__version__.split(".")[0]) < 19 else {}
        try:
            with av.open(file, "r", options=options, **lenient) as media:
                yield from self._decoded(media, part)
        except (av.FFmpegError, ValueError):
            self.incomplete = True

    def _decoded(self, media: "InputContainer", part: FilePart) -> Iterator["AudioFrame"]:
        import av

        if not media.streams.audio:
            raise UndecodableError("it has no sound track")
        tracks = [each for each in media.streams.audio if each.codec_context and each.codec_context.sample_rate]
        if not tracks:
            raise UndecodableError("its sound track is of an unknown kind")
        self.channels = self.channels or [each.codec_context.channels for each in tracks]
        self.unknown_tracks = len(media.streams.audio) - len(tracks)
        if self._track >= len(tracks):
            return
        stream = tracks[self._track]
        if delay := _start_seconds(stream) - min(map(_start_seconds, tracks)):
            self._to_skip = 0
            yield from _silence(stream, delay)
        seconds, first_byte = 0.0, None
        longest_gap = _LONGEST_GAP_SECONDS.get(media.format.name, math.inf)
        for packet in self._after_skipping(media.demux(stream), stream):
            first_byte = packet.pos if first_byte is None else first_byte
            try:
                frames = packet.decode()
            except av.FFmpegError:
                if stream.codec_context.name.startswith("amr") and 0 < packet.size <= _AMR_PAUSE_BYTES:
                    frames = list(_silence(stream, 0.02))
                else:  # joined files have tags amid the sound
                    self.incomplete |= not bytes(packet).startswith(TAGS)
                    continue
            for frame in frames:
                assert isinstance(frame, av.AudioFrame)
                start = max(seconds, frame.time or 0)
                self.incomplete |= seconds > 0 and start - seconds > longest_gap
                seconds = start + frame.samples / frame.rate
                yield frame
        stated = _stated_seconds(media, stream, part.end - part.start - (first_byte or 0))
        self.incomplete |= seconds < stated - _PADDING_SECONDS

    def _after_skipping(self, packets: Packets, stream: "AudioStream") -> Packets:
        """The packets that remain once `skip_seconds`, less a warm-up, have been dropped undecoded.

        It adds up packet durations, as seeking is only an estimate in some formats, and timestamps restart in
        concatenated files.
        """
        if not _has_exact_lengths(stream):
            self._to_skip = 0
        for packet in packets:
            if self.skipped < self._to_skip - _WARM_UP_SECONDS and packet.duration:
                # An encoder's padding comes before the stream's start, and is never heard.
                padding = max(0, (stream.start_time or 0) - (packet.pts or 0))
                self.skipped += float(max(0, packet.duration - padding) * (packet.time_base or 0))
                continue
            if packet.size:
                self._to_skip = 0
            yield packet


def _start_seconds(stream: "AudioStream") -> float:
    return float((stream.start_time or 0) * (stream.time_base or 0))


def _silence(stream: "AudioStream", seconds: float) -> Iterator["AudioFrame"]:
    import av

    codec = stream.codec_context
    for left in range(round(seconds * codec.sample_rate), 0, -codec.sample_rate):
        zeros = np.zeros((codec.channels, min(left, codec.sample_rate)), np.float32)
        frame = av.AudioFrame.from_ndarray(zeros, "fltp", codec.layout.name)
        frame.rate = codec.sample_rate
        yield frame


def _has_exact_lengths(stream: "AudioStream") -> bool:
    """Whether a stream's packet durations are exact to the sample.

    Some containers round them to milliseconds, which is exact only for Opus. FFmpeg misjudges those of Vorbis.
    """
    codec = stream.codec_context.codec.canonical_name
    return codec == "opus" or (codec != "vorbis" and (stream.time_base or 1) * stream.codec_context.sample_rate <= 1)


def _frame_format(frame: "AudioFrame") -> tuple[int, str, str]:
    return frame.rate, frame.layout.name, frame.format.name


def _stated_seconds(media: "InputContainer", stream: "AudioStream", sound_bytes: int) -> float:
    """How long the file says that its sound is, or 0."""
    if stream.duration and stream.time_base:
        seconds = float(stream.duration * stream.time_base)
    else:
        seconds = (media.duration or 0) / 1e6 if len(media.streams) == 1 else 0  # a film may outlast its sound
    # An estimate is made from the bytes that are there, so it never calls for more of them.
    is_estimate = (
        media.format.name in _BARE_FRAMES and seconds * (stream.codec_context.bit_rate or 0) / 8 < 1.01 * sound_bytes
    )
    return 0 if is_estimate else seconds
