import queue

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from tests.speech import in_room, keystrokes, noise, say, silence, stream, teach
from voicecontrol import Listener, Mode, Refusal, State
from voicecontrol.audio.source import AudioLostError
from voicecontrol.errors import MicrophoneError
from voicecontrol.signal import RATE
from voicecontrol.vad import Segmenter, utterances_in


class Script:
    """A source that delivers sounds, and raises the errors between them."""

    def __init__(self, *events):
        self.events = (
            part
            for event in events
            for part in ([event] if isinstance(event, Exception) else np.array_split(event, len(event) // 320))
        )

    def open(self):
        return "script"

    def read(self):
        event = next(self.events, None)
        if isinstance(event, Exception):
            raise event
        return event

    def close(self):
        pass


def listen(recognizer, *events, **callbacks):
    results = []
    with Listener(recognizer, results.append, source=Script(*events), **callbacks) as listener:
        assert listener.wait(60)
    return results


def obeyed(recognizer, *events, **callbacks):
    return [result.command for result in listen(recognizer, *events, **callbacks) if result.command]


def test_commands_are_picked_out_of_a_stream_with_their_times(recognizer):
    results = listen(recognizer, stream("undo", "banana", "select all"))
    assert [result.command for result in results] == ["undo", None, "select_all"]
    assert results[0].start == pytest.approx(1, abs=0.1)
    assert results[0].end == pytest.approx(1 + len(say("undo")) / RATE, abs=0.15)
    assert all(result.end < result.decided < result.end + 0.5 for result in results)


def test_a_command_at_either_edge_of_the_stream_is_heard(recognizer):
    assert obeyed(recognizer, in_room(say("delete line"), silence(1), say("save file"))) == ["delete_line", "save_file"]


@settings(max_examples=8)
@given(st.integers(37, 5000))
def test_the_size_of_the_blocks_makes_no_difference(size):
    sound, segmenter = stream("undo", "save file"), Segmenter(0.4)
    found = [u for at in range(0, len(sound), size) for u in segmenter.push(sound[at : at + size]) if u.finished]
    expected = utterances_in(sound, Segmenter(0.4))
    assert len(expected) == 2
    assert [(u.start, u.end) for u in found] == [(u.start, u.end) for u in expected]


def test_sound_from_before_the_onset_is_kept():
    [utterance] = utterances_in(stream("save file"), Segmenter(0.4))
    assert utterance.offset < 1 - 0.1


def test_a_blip_is_too_short_and_a_speech_too_long(recognizer):
    assert listen(recognizer, stream(say("undo")[1000:1400])) == []
    results = listen(recognizer, stream(np.concatenate([say("and so on")] * 10 + [say("undo")])))
    assert {result.refusal for result in results} == {Refusal.TOO_LONG}


def test_recording_by_start_and_stop_gives_one_result(recognizer):
    results = []
    listener = Listener(recognizer, results.append, source=Script(stream("paste")))
    listener.set_mode(Mode.MANUAL)
    listener.wait(60)
    listener.close()
    assert [result.command for result in results] == ["paste"]


def test_an_error_in_the_callback_reaches_the_caller(recognizer):
    with (
        Listener(recognizer, lambda _: 1 / 0, source=Script(stream("undo"))) as listener,
        pytest.raises(ZeroDivisionError),
    ):
        listener.wait(60)
