"""The capture process, on a stand-in for PortAudio that has the devices of a Windows laptop."""

import textwrap

import pytest

from voicecontrol.audio import devices

ARRAY = "Microphone Array (Realtek High Definition Audio)"
HEADSET = "Headset (Jabra)"
WINDOWS = {
    "MME": ["Microsoft Sound Mapper - Input", ARRAY[:31], HEADSET],
    "Windows DirectSound": ["Primary Sound Capture Driver", ARRAY, HEADSET],
    "Windows WASAPI": [ARRAY, HEADSET],
    "Windows WDM-KS": ["Microphone Array (Realtek HD Audio Mic input)"],
}
SOUNDDEVICE = """
    import sys, threading, time, types

    class PortAudioError(Exception):
        pass

    class Input:
        reading = False

        def read(self, size):
            Input.reading = True
            return pipe.read(size)

    def awaits_an_event(thread):
        frame = sys._current_frames().get(thread.ident)
        event = frame and frame.f_back and frame.f_back.f_locals.get("self")
        return isinstance(event, threading.Event) and not event.is_set()

    def load_a_dll():
        # A thread that does not come to rest at an event is blocked on its input, or is about to be.
        deadline = time.monotonic() + 4
        while not all(map(awaits_an_event, set(threading.enumerate()) - {threading.current_thread()})):
            if Input.reading or time.monotonic() > deadline:
                raise PortAudioError("Windows would hang here")
            time.sleep(0.005)

    def query_hostapis():
        return [{"name": name} for name in INPUTS]

    def query_devices():
        return [
            {"name": name, "index": 0, "hostapi": interface, "max_input_channels": 2, "default_samplerate": 48000}
            for interface, names in enumerate(INPUTS.values())
            for name in names
        ]

    class RawInputStream:
        samplerate, channels = 48000, 2

        def __init__(self, *_, **__):
            load_a_dll()

        def start(self):
            load_a_dll()

    pipe, sys.stdin = sys.stdin.buffer, types.SimpleNamespace(buffer=Input())
    load_a_dll()
"""


@pytest.fixture
def connect(tmp_path, monkeypatch):
    monkeypatch.setenv("PYTHONPATH", str(tmp_path))
    monkeypatch.setattr(devices, "server_microphones", list)
    return lambda inputs: (tmp_path / "sounddevice.py").write_text(f"INPUTS = {inputs}{textwrap.dedent(SOUNDDEVICE)}")


@pytest.mark.parametrize("inputs", [WINDOWS, {"Core Audio": [ARRAY, HEADSET]}], ids=["Windows", "macOS"])
def test_each_microphone_is_listed_once_by_its_whole_name(connect, inputs):
    connect(inputs)
    assert [device.name for device in devices.microphones()] == [ARRAY, HEADSET]


@pytest.mark.parametrize("name", [ARRAY, ARRAY[:31]], ids=["listed", "stored by version 1.0"])
def test_input_is_read_only_once_the_microphone_is_open_and_its_end_ends_the_process(connect, name):
    connect(WINDOWS)
    with devices.start_child("record", name) as child:
        assert devices.read_report(child)["name"] == name
        child.stdin.close()
        assert child.wait(5) == 0
