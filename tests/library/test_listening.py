import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from tests.speech import in_room, keystrokes, noise, read_aloud, say, silence, stream, teach
from tests.system.conftest import eventually
from voicecontrol import Listener, Mode, Refusal, State
from voicecontrol.audio.source import AudioLostError
from voicecontrol.errors import MicrophoneError
from voicecontrol.segment.segmenter import Segmenter, utterances_in
from voicecontrol.signal import RATE
from voicecontrol.stream.commands import CommandSpotter
from voicecontrol.stream.events import results_of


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


@pytest.mark.parametrize("text", ["Stop.", "Spell that.", "Scratch that."])
def test_quiet_is_kept_before_a_hiss_wherever_the_steps_fall(text):
    word = read_aloud(text)
    hiss = np.flatnonzero(np.abs(word) > 0.01)[0] / RATE
    for seed, wait in enumerate(np.linspace(1, 1.02, 40)):
        [utterance] = utterances_in(in_room(silence(wait), word, silence(1), seed=seed), Segmenter(0.4))
        assert utterance.offset < wait + hiss - 0.1


def test_keystrokes_before_a_word_do_not_lengthen_its_margin():
    for seed in range(10):
        [utterance] = utterances_in(in_room(keystrokes(RATE, seed=seed), say("undo"), silence(1)), Segmenter(0.4))
        assert utterance.start - utterance.offset == pytest.approx(0.24)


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


def hum(length):
    time = np.arange(length) / RATE
    return sum(0.03 / k * np.sin(2 * np.pi * 50 * k * time) for k in (1, 2, 3, 5)).astype(np.float32)


def fan_from_two_seconds(length):
    return np.convolve(noise(length, 0.004), np.ones(8, np.float32), "same") * (np.arange(length) > 2 * RATE)


CONDITIONS = {
    "20 dB quieter": lambda sound: sound / 10,
    "20 dB louder": lambda sound: sound * 10,
    "offset": lambda sound: sound + 0.3,
    "mains hum": lambda sound: sound + hum(len(sound)),
    "digital silence first": lambda sound: np.concatenate([silence(5), sound]),
    "a fan starts": lambda sound: sound + fan_from_two_seconds(len(sound)),
    "typing": lambda sound: sound + keystrokes(len(sound), level=0.01),
}


@pytest.mark.parametrize("condition", CONDITIONS)
def test_the_room_and_the_level_make_no_difference(recognizer, condition):
    sound = CONDITIONS[condition](stream("select line", "banana", "save file", "undo"))
    assert obeyed(recognizer, sound) == ["select_line", "save_file", "undo"]


def test_typing_alone_is_not_even_heard(recognizer):
    assert listen(recognizer, in_room(keystrokes(30 * RATE, level=0.05))) == []


def test_whispered_commands_work_when_enrolled_that_way(tmp_path):
    recognizer = teach(tmp_path / "p", ["select line", "save file", "undo"], voice="en-us+whisper")
    assert obeyed(recognizer, stream("save file", "banana", "undo", voice="en-us+whisper")) == ["save file", "undo"]


def test_phrases_that_share_words_are_told_apart(tmp_path):
    long = "please take the whole of this paragraph and move it to the very "
    phrases = ["find", "find and replace", "find next", "select line", "select all", long + "top", long + "bottom"]
    recognizer = teach(tmp_path / "p", phrases)
    assert obeyed(recognizer, stream(*phrases, "select word", "find the door")) == phrases


def halting(first, second, gap, style=3):
    return np.concatenate([say(first, style), silence(gap), say(second, style)])


@pytest.mark.parametrize(("gap", "pause_ms"), [(0.25, 400), (0.8, 1000)])
def test_a_phrase_with_a_gap_is_one_command_though_another_is_its_beginning(tmp_path, gap, pause_ms):
    recognizer = teach(tmp_path / "p", ["find", "undo"])
    recognizer.profile.configure({"pause_ms": pause_ms})
    for style in range(3):
        recognizer.enroll("both", stream(halting("find", "and replace", gap, style)))
    results = listen(recognizer, stream(halting("find", "and replace", gap), "find", "undo", gap=1.5))
    assert [result.command for result in results] == ["both", "find", "undo"]
    assert results[2].decided - results[2].end < results[1].decided - results[1].end


@pytest.mark.parametrize("rest", ["ten people came", "fifty pages", "the whole chapter"])
def test_a_command_that_begins_a_sentence_does_not_act(recognizer, rest):
    sentences = [np.concatenate([say("undo"), silence(gap), say(rest)]) for gap in (0.1, 0.12, 0.14, 0.16)]
    assert obeyed(recognizer, stream(*sentences)) == []


def test_sensitivity_moves_the_line_and_one_command_can_have_its_own(recognizer):
    borderline = stream(
        *(
            f"{verb} {noun}"
            for verb in ("select", "delete", "reject", "collect")
            for noun in ("lines", "lime", "nine", "oil", "lane")
        )
    )
    counts = []
    for sensitivity in (0, 50, 100):
        recognizer.profile.configure({"sensitivity": sensitivity})
        counts.append(obeyed(recognizer, borderline))
    strict, usual, eager = counts
    assert len(strict) <= len(usual) <= len(eager) > len(strict)
    recognizer.profile.configure({"sensitivity.select_line": 0})
    mixed = obeyed(recognizer, borderline)
    assert (mixed.count("select_line"), mixed.count("delete_line")) == (
        strict.count("select_line"),
        eager.count("delete_line"),
    )


def test_two_commands_with_one_phrase_are_refused(recognizer):
    teach(recognizer.profile.path, {"twin": "undo"})
    assert obeyed(recognizer, stream("undo", "paste")) == ["paste"]


def test_only_my_voice_refuses_the_same_words_from_a_stranger(recognizer):
    recognizer.profile.configure({"only_my_voice": True, "sensitivity": 100})
    results = listen(recognizer, stream("delete line", say("delete line", voice="en-us+f3"), "save file"))
    assert [result.command for result in results] == ["delete_line", None, "save_file"]
    assert results[1].best == "delete_line"


@pytest.mark.parametrize("fault", [AudioLostError(), MicrophoneError("unplugged")])
def test_a_phrase_cut_by_a_fault_is_dropped_and_listening_goes_on(recognizer, fault):
    statuses = []
    assert obeyed(recognizer, in_room(silence(1), say("undo")), fault, stream("paste"), on_status=statuses.append) == [
        "paste"
    ]
    assert State.FAULT in [status.state for status in statuses]


def test_a_phrase_that_arrives_in_one_block_acts_once(recognizer):
    assert [result.command for result in results_of(CommandSpotter(recognizer.arbiter).push(stream("undo")))] == [
        "undo"
    ]


@pytest.mark.parametrize("callback", ["on_result", "on_status", "on_level", "on_speech"])
@pytest.mark.parametrize("error", [ZeroDivisionError, SystemExit])
def test_a_callback_that_raises_neither_stops_the_listener_nor_hangs_its_waiter(recognizer, callback, error):
    results = []

    def fail(value):
        results.extend([value] * (callback == "on_result"))
        raise error

    callbacks = {"on_result": results.append, callback: fail}
    with Listener(recognizer, source=Script(stream("undo", "paste")), **callbacks) as listener:
        with pytest.raises(error):
            listener.wait(60)
        eventually(lambda: len(results) == 2)
    assert [result.command for result in results] == ["undo", "paste"]


def test_each_utterance_is_announced_as_it_begins(recognizer):
    starts = []
    assert [result.start for result in listen(recognizer, stream("undo", "banana"), on_speech=starts.append)] == starts


def test_speech_that_runs_on_is_cut_without_losing_or_doubling_any():
    sound = in_room(silence(1), *[say("and so on and so forth")] * 8, silence(1))
    pieces = utterances_in(sound, Segmenter(0.4, longest_seconds=4))
    assert len(pieces) > 2
    first, joined = round(pieces[0].offset * RATE), np.concatenate([piece.samples for piece in pieces])
    np.testing.assert_array_equal(joined, sound[first : first + len(joined)])
