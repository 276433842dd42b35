import signal
import subprocess
import sys
from contextlib import closing
from pathlib import Path

import psutil
import pytest

from tests.speech import stream
from tests.system.conftest import eventually
from tests.systems import children_running
from voicecontrol import Listener, State, microphones
from voicecontrol.audio.microphone import Microphone
from voicecontrol.errors import MicrophoneError


class Ears:
    def __init__(self, recognizer):
        self.commands, self.statuses, self.openings = [], [], []
        self.listener = Listener(
            recognizer, lambda result: self.commands.append(result.command), on_status=self.statuses.append
        )

    def until(self, state):
        eventually(lambda: self.statuses and self.statuses[-1].state is state)
        return self.statuses[-1].message

    def next_try_succeeds(self):
        """Wait for the listener's next try at opening the microphone, and say whether it opened."""
        earlier = len(self.openings)
        return eventually(lambda: self.openings[earlier:])[0]


RECORDERS = {"parec": "pulse:mic", "PortAudio": "pulse"}  # each with a microphone that it records


@pytest.fixture
def ears(sound_server, recognizer, monkeypatch, request):
    def open_and_note(microphone, really=Microphone.open):
        try:
            label = really(microphone)
        except MicrophoneError:
            ears.openings.append(False)
            raise
        ears.openings.append(True)
        return label

    monkeypatch.setattr(Microphone, "open", open_and_note)
    recognizer.profile.configure({"microphone": RECORDERS[getattr(request, "param", "parec")]})
    ears = Ears(recognizer)
    with ears.listener:
        ears.until(State.LISTENING)
        yield ears


FAULTS = {
    "killed": (lambda server: server.kill(), lambda server: server.start()),
    "frozen": (
        lambda server: server.process.send_signal(signal.SIGSTOP),
        lambda server: server.process.send_signal(signal.SIGCONT),
    ),
    "unplugged": (lambda server: server.pactl("unload-module", server.module), lambda server: server.plug_in()),
}


@pytest.mark.parametrize(
    ("ears", "fault"),
    [*(("parec", fault) for fault in FAULTS), ("PortAudio", "killed"), ("PortAudio", "frozen")],
    indirect=["ears"],
)
def test_a_fault_is_reported_and_listening_resumes(sound_server, ears, fault):
    damage, mend = FAULTS[fault]
    damage(sound_server)
    assert ears.until(State.FAULT)
    assert not ears.next_try_succeeds()
    mend(sound_server)
    ears.until(State.LISTENING)
    sound_server.play(stream("save file"))
    eventually(lambda: ears.commands == ["save_file"])


def test_another_microphone_never_stands_in_for_the_chosen_one(sound_server, ears):
    chosen = sound_server.module
    sound_server.plug_in("other")
    assert {"pulse:mic", "pulse:other"} <= {device.name for device in microphones()}
    sound_server.pactl("unload-module", chosen)
    eventually(lambda: "not connected" in ears.statuses[-1].message)
    assert not ears.next_try_succeeds()
    sound_server.play(stream("undo"))
    sound_server.plug_in()
    ears.until(State.LISTENING)
    sound_server.play(stream("paste"))  # results come in the order spoken, so Undo would come before this one
    eventually(lambda: "paste" in ears.commands)
    assert ears.commands == ["paste"]


def test_the_loudspeakers_never_stand_in_for_a_microphone(sound_server):
    sound_server.pactl("load-module", "module-null-sink", "sink_name=alsa_output.speakers")
    sound_server.pactl("set-default-source", "alsa_output.speakers.monitor")
    with closing(Microphone()) as microphone, pytest.raises(MicrophoneError, match="No microphone"):
        microphone.open()


def has_ended(process):
    try:
        return process.status() == psutil.STATUS_ZOMBIE
    except psutil.NoSuchProcess:
        return True


@pytest.mark.parametrize("recorder", RECORDERS)
def test_no_process_outlives_a_program_that_is_killed(sound_server, recorder):
    script = f"from {Microphone.__module__} import Microphone as M; m = M({RECORDERS[recorder]!r}); m.open(); input()"
    with psutil.Popen([sys.executable, "-c", script], stdin=subprocess.PIPE) as program:
        eventually(lambda: len(program.children(recursive=True)) == 3)  # the recorder, a shell and its `pactl`
        family = program.children(recursive=True)
        program.kill()
    eventually(lambda: all(map(has_ended, family)))


@pytest.mark.parametrize("recorder", RECORDERS)
def test_sound_that_waited_never_fires_late(sound_server, recognizer, recorder):
    recognizer.profile.configure({"microphone": RECORDERS[recorder]})
    commands, statuses = [], []

    def stall_once(status):
        statuses.append(status)
        if status.state is State.LISTENING and len(statuses) == 2:
            sound_server.play(stream("undo", gap=1.5))

    with Listener(recognizer, lambda result: commands.append(result.command), on_status=stall_once):
        eventually(lambda: len(statuses) >= 4 and statuses[-1].state is State.LISTENING)
        sound_server.play(stream("paste"))
        eventually(lambda: commands)
    assert commands == ["paste"]
    assert "lost" in statuses[2].message


def waits_for_a_byte(process):
    """Whether the process's main thread is blocked in `read(0, buffer, 1)`, as it is once PortAudio has loaded."""
    arguments = Path(f"/proc/{process.pid}/syscall").read_text().split()[1:]
    return arguments[:1] == ["0x0"] and arguments[2:3] == ["0x1"]


@pytest.mark.parametrize("restarts", [False, True], ids=["at once", "after the sound server has restarted"])
def test_a_microphone_that_stands_by_records_nothing_until_it_is_opened(sound_server, recognizer, restarts):
    recognizer.profile.configure({"microphone": RECORDERS["PortAudio"]})
    results, statuses = [], []
    earlier = set(children_running("stand_by"))
    listener = Listener(recognizer, results.append, on_status=statuses.append, stand_by=True)
    [waiting] = eventually(lambda: set(children_running("stand_by")) - earlier)
    eventually(lambda: waits_for_a_byte(waiting))
    assert sound_server.pactl("list", "source-outputs").count("application.name") == 0
    if restarts:
        sound_server.kill()
        sound_server.start()
    with listener:
        eventually(lambda: statuses and statuses[-1].state is State.LISTENING)
        assert restarts or waiting.is_running()
        sound_server.play(stream("save file"))
        assert eventually(lambda: results)[0].command == "save_file"
    assert not waiting.is_running()
