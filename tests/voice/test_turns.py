"""How long a phrase may wait for its turn, by a pretended clock."""

import time
from types import SimpleNamespace

import pytest

from editor.voice.control import turns
from tests.voice.test_controller import Page
from voicecontrol import Result


@pytest.fixture
def slow(monkeypatch):
    """A desk on which each command takes two seconds."""
    page = Page()
    page.now, run = time.time(), page.run
    monkeypatch.setattr(turns, "time", SimpleNamespace(time=lambda: page.now, monotonic=time.monotonic))

    def run_slowly(command):
        page.now += 2
        run(command)

    page.run = run_slowly
    return page


def test_the_last_commands_of_a_breath_wait_for_slow_ones_before_them(slow):
    for _ in range(4):
        slow.controller.hear(Result(text="Undo."), slow.now)
    slow.wait()
    assert slow.done == ["undo"] * 4


def test_a_command_said_long_ago_to_a_frozen_editor_is_ignored(slow):
    slow.controller.hear(Result(text="Undo."), slow.now - 4)
    slow.wait()
    assert slow.done == [] and "busy" in str(slow.reports[-1])
