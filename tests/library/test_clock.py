"""When the moments of a stream happened."""

import time

import pytest

from voicecontrol.stream.clock import StreamClock


@pytest.mark.parametrize(
    ("blocks", "seconds", "expected"),
    [
        ([(100.2, 0.2), (100.4, 0.2)], 0.25, 100.25),
        ([(100.2, 0.2), (105.0, 0.2)], 0.1, 100.1),  # the stream broke off later
        ([(100.2, 0.2), (105.0, 0.2)], 0.3, 104.9),
        ([(100.1, 3.0)], 1.0, 100.1),  # from a file, all at once
    ],
)
def test_a_moment_is_counted_back_from_the_arrival_of_its_block(monkeypatch, blocks, seconds, expected):
    with monkeypatch.context() as patch:
        patch.setattr(time, "monotonic", iter([100.0, *(arrived for arrived, _ in blocks)]).__next__)
        clock = StreamClock()
        for _, length in blocks:
            clock.add(length)
    assert clock.time_of(seconds) == pytest.approx(expected)
