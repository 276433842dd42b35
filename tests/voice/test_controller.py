"""The controller on its own, with a pretended desk and clock."""

from contextlib import nullcontext

import pytest
from hypothesis import given
from hypothesis import strategies as st

from editor.preferences import Preferences
from editor.registry import Category, CommandInfo, Registry
from editor.voice.control.controller import Controller
from editor.voice.control.modes import MicrophoneUse, VoiceMode
from editor.voice.control.seams import EditsSinceSpeech, Presence
from editor.voice.revision import page as pages
from editor.voice.revision.dictated_spans import DictatedSpans
from voicecontrol import Origin, Refusal, Result

NAMES = ("undo", "copy", "cancel", "dictate", "stop", "sleep", "wake")


class Timer:
    def __init__(self, callback):
        self.callback, self.milliseconds = callback, None

    def start(self, milliseconds):
        self.milliseconds = milliseconds

    def stop(self):
        self.milliseconds = None


class Page:
    """The desk, and its only target. Nothing is ever selected on it."""

    active = settled = ready = has_text = True
    in_dialog = gone = left_behind = outside = False
    number_taker = take_back = None
    presence = Presence.HERE
    language = interface_language = "en"

    def __init__(self):
        self.lexicon, self.dictated = self, DictatedSpans()
        self.done, self.reports, self.timers = [], [], []
        registry = Registry(CommandInfo(id=name, name=name.title(), category=Category.VOICE) for name in NAMES)
        self.controller = Controller(registry, self, Preferences(), self.make_timer, lambda: None, self.reports.append)
        self.modes = self.controller.modes

    def make_timer(self, callback):
        self.timers.append(Timer(callback))
        return self.timers[-1]

    def wait(self, milliseconds=100):
        while due := [timer for timer in self.timers if timer.milliseconds and timer.milliseconds <= milliseconds]:
            due[0].stop()
            due[0].callback()

    def hear(self, *phrases):
        for phrase in phrases:
            self.controller.hear(Result(text=phrase) if isinstance(phrase, str) else phrase)
        self.wait()

    def target(self):
        return self

    def is_same_place(self, other):
        return True

    def as_it_was(self, moment):
        return nullcontext(EditsSinceSpeech.NOTHING)

    def obstacle(self, command):
        awake = command == "wake" and self.modes.current is not VoiceMode.ASLEEP
        return "it does not apply" if command == "copy" or awake else ""

    def run(self, command):
        if command in ("dictate", "sleep"):
            self.modes.enter(VoiceMode.WRITING if command == "dictate" else VoiceMode.ASLEEP)
        elif command in ("stop", "wake"):
            self.modes.leave(VoiceMode.WRITING if command == "stop" else VoiceMode.ASLEEP)
        else:
            self.done.append(command)

    def editing(self):
        return nullcontext(self)

    def page(self):
        return pages.Page("", (0, 0), (0, 0))

    def apply(self, change):
        self.done.append(f"“{change.replacements[0].text}”")

    def keep_sound(self, result, page, change):
        pass

    def make_room_for(self, phrase):
        return phrase

    terms = None

    def is_name(self, words):
        return False


PHRASES = st.lists(st.sampled_from(["Undo.", "Copy.", "Dictate.", "Stop.", "Hello.", "12"]))


@given(PHRASES, PHRASES)
def test_nothing_said_while_asleep_has_any_effect(before, overheard):
    page = Page()
    page.hear(*before)
    state = (list(page.done), page.modes.current, page.modes.microphone)
    page.hear("Go to sleep.", *overheard, "Wake up.")
    assert (page.done, page.modes.current, page.modes.microphone) == state


@given(PHRASES)
def test_phrases_do_the_same_whether_or_not_they_queue_up(phrases):
    hurried, calm = Page(), Page()
    hurried.hear(*phrases)
    for phrase in phrases:
        calm.hear(phrase)
    assert (hurried.done, hurried.reports) == (calm.done, calm.reports)


@pytest.mark.parametrize(
    ("result", "done"),
    [
        (Result("undo", text="Undue.", origin=Origin.BUILT_IN), ["undo"]),
        (Result("copy", text="Copy.", origin=Origin.BUILT_IN), ["“Copy.”"]),
        (Result("copy", origin=Origin.TAKES), []),
        (Result("number_3", origin=Origin.TAKES), ["“3”"]),
        (Result("wake", text="Wake up.", origin=Origin.BUILT_IN), []),
        (Result(text="Undo.", refusal=Refusal.OTHER_VOICE), []),
    ],
)
def test_what_each_kind_of_result_does_while_writing(result, done):
    page = Page()
    page.hear("dictate", result)
    assert page.done == done


def test_a_late_command_is_refused_but_late_text_is_written():
    page = Page()
    page.hear("dictate")
    for text in ("Undo.", "Hello."):
        page.controller.hear(Result(text=text), when=1.0)
    page.wait()
    assert page.done == ["“Hello.”"]


def test_trying_does_nothing_and_ends_on_cancel_twice():
    page = Page()
    page.modes.enter(VoiceMode.TRYING)
    page.hear("undo", "cancel", "cancel")
    assert (page.done, page.reports[0].message, page.modes.current) == ([], "Would run Undo", VoiceMode.COMMANDS)


def test_the_microphone_is_held_a_moment_longer_than_the_key():
    page = Page()
    page.modes.hold(True)
    page.modes.hold(False)
    assert page.modes.microphone is MicrophoneUse.HELD
    page.wait(1000)
    assert page.modes.microphone is MicrophoneUse.CLOSED
