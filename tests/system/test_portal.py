"""Dictation under Wayland, against a portal of our own that behaves as GNOME's and KDE's do."""

import os
import shutil
import socket
import struct
import subprocess
import tempfile
import time
from contextlib import suppress
from pathlib import Path

import pytest

from editor.desktop import menu_entry
from editor.desktop.chords import chord
from editor.desktop.programs import GlobalKey
from editor.errors import EditorError
from editor.support.background import start_work
from editor.support.locations import data_folder
from editor.support.qt import wait
from tests.system.conftest import SCRIPTS, eventually
from tests.systems import require

pytest.importorskip("jeepney")
from editor.desktop.portal import clipboard
from editor.desktop.portal.desktop import Portal
from tests.system.portal_service import DECLINED, FAILED, GRANTED, SECRET, TEXT, PortalService


@pytest.fixture
def portal(monkeypatch):
    require("dbus-daemon")
    command, services = ["dbus-daemon", "--session", "--nofork", "--print-address"], []
    with subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL, text=True) as bus:
        monkeypatch.setenv("DBUS_SESSION_BUS_ADDRESS", bus.stdout.readline().strip())
        monkeypatch.setenv("WAYLAND_DISPLAY", os.devnull)
        monkeypatch.setenv("QT_QPA_PLATFORM", "offscreen")
        monkeypatch.setenv("XDG_CURRENT_DESKTOP", "ubuntu:GNOME")
        monkeypatch.setenv("XKB_DEFAULT_LAYOUT", "us")
        yield lambda **options: services.append(PortalService(**options)) or services[-1]
        for service in services:
            service.close()
        bus.terminate()


@pytest.fixture
def connect(portal, qapp, monkeypatch):
    """Each call reaches the portal as a new start of the editor does."""
    monkeypatch.setattr("editor.desktop.portal.typing.QGuiApplication.focusWindow", lambda: None)
    menu_entry.introduce_to_portal()
    clients = []
    yield lambda: clients.append(Portal.reach()) or clients[-1]
    for client in clients:
        client.close()


def soon(condition):
    assert wait(20, condition)


def watch(client):
    """The list gains what the editor hears of the dictation key."""
    heard = []
    key = GlobalKey(
        "dictate",
        "Dictate",
        chord("Ctrl+Alt+Space"),
        on_change=lambda is_down: heard.append("down" if is_down else "up"),
        on_failure=heard.append,
        on_tapped=lambda: heard.append("tapped"),
    )
    client.watch_keys([key])
    return heard


def dictate(folder, *phrases):
    (script := folder / "script").write_text("\n".join(phrases), "utf-8")
    command = [SCRIPTS / "voice-editor", "--dictate", "--mimic", script]
    return subprocess.run(command, capture_output=True, text=True, check=True).stderr


def test_text_is_typed_or_pasted_and_consent_is_asked_once(portal, tmp_path):
    desktop = portal()
    dictate(tmp_path, "Hello.", "Dear José 🎂.")
    assert desktop.received == "Hello. Dear José 🎂."
    assert desktop.clipboard[TEXT] == b"copied before"
    dictate(tmp_path, "Again.")
    assert desktop.received.endswith("Again.") and desktop.questions == ["typing"]


def test_no_line_break_or_deletion_is_sent_unasked(portal, tmp_path):
    desktop = portal()
    dictate(tmp_path, "One.", "new line", "Two.", "scratch that", "press enter")
    assert desktop.received == "One. Two.\n"


@pytest.mark.parametrize("options", [{"answer": DECLINED}, {"answer": FAILED}, {"lacks": ["RemoteDesktop"]}], ids=str)
def test_otherwise_the_text_goes_to_the_clipboard(portal, tmp_path, options):
    desktop = portal(**options)
    assert "clipboard" in dictate(tmp_path, "Hello.", "stop")
    assert desktop.received == ""


def test_the_desktop_reports_the_global_key(portal, sound_server, profile_path):
    def tap():
        """Returns how often dictation has begun. It cannot end before the model has loaded."""
        desktop.key("dictate", "Activated")
        desktop.key("dictate", "Deactivated")
        time.sleep(2)
        return sum("Speak" in notice for notice in desktop.notices)

    desktop = portal()
    with subprocess.Popen([SCRIPTS / "voice-editor", "--dictate", "--profile", profile_path]) as editor:
        try:
            assert eventually(lambda: desktop.triggers)["dictate"] == "CTRL+ALT+space"
            assert eventually(lambda: tap() > 1, seconds=90)  # the first start was that of --dictate
        finally:
            editor.kill()


@pytest.mark.parametrize(
    ("layouts", "text", "needs"),
    [
        ("us", "Paid $20 (50%) ~ `x`", "keys"),
        ("gb", "José paid £20", "dead keys"),
        ("de", "José über", "dead keys"),
        ("ru", "Да, 20", "keys"),
        ("us", "José paid £20", "clipboard"),
        ("gb", "Łukasz paid £20", "clipboard"),
        ("de", "2^8", "clipboard"),
        ("ru,us", "Hello", "clipboard"),
        ("us,ru", "Да 🎂", "clipboard"),
    ],
)
@pytest.mark.parametrize("lacks", [[], ["Clipboard"]], ids=["clipboard", "no clipboard"])
def test_text_arrives_whole_or_not_at_all(portal, connect, monkeypatch, layouts, text, needs, lacks):
    monkeypatch.setenv("XKB_DEFAULT_LAYOUT", layouts)
    desktop = portal(layout=layouts[:2], lacks=lacks)
    outlet = connect().outlet()
    if needs != "clipboard" or not lacks:
        outlet.write(text)
        assert desktop.received == text and bool(desktop.offers) == (needs != "keys" and not lacks)
    else:
        with pytest.raises(EditorError, match="Nothing was typed"):
            outlet.write(text)
        assert desktop.received == ""


@pytest.mark.parametrize("kind", ["GNOME", "KDE"])
@pytest.mark.parametrize("copied", [{}, {"image/png": b"picture"}, {TEXT: b"password", SECRET: b"secret"}], ids=len)
def test_the_clipboard_ends_as_it_began_and_our_text_is_marked(portal, connect, monkeypatch, kind, copied):
    monkeypatch.setattr(clipboard, "RETURN_MS", 0)
    desktop = portal(kind=kind)
    desktop.clipboard = dict(copied)
    connect().outlet().write("José")
    soon(lambda: desktop.clipboard == copied)
    assert desktop.received == "José" and SECRET in desktop.offers[0]


def test_what_the_user_copies_after_a_paste_is_what_comes_back(portal, connect):
    desktop, client = portal(), connect()
    client.outlet().write("é")
    desktop.copy({"application/x-drawing": b"newer"})
    client.notify("Its answer comes after the news of the Copy.", "")
    client.outlet().write("ñ")
    client.outlet().close()
    assert desktop.clipboard == {"application/x-drawing": b"newer"}


def test_a_slow_program_gets_our_text_although_a_manager_fetched_it(portal, connect):
    desktop = portal()
    desktop.manager_seconds, desktop.paste_seconds = 0.2, 1
    connect().outlet().write("José")
    assert desktop.received == "José"


def test_a_managers_fetch_is_no_paste(portal, connect, monkeypatch):
    monkeypatch.setattr(clipboard, "PATIENCE_SECONDS", 2)
    desktop = portal()
    desktop.manager_seconds, desktop.paste_seconds = 0.2, None
    with pytest.raises(EditorError, match="did not take"):
        connect().outlet().write("José")


@pytest.mark.parametrize("answer", [DECLINED, FAILED])
def test_typing_is_asked_for_again_after_an_error_and_not_after_a_refusal(portal, connect, answer):
    desktop, client = portal(answer=answer), connect()
    assert not client.outlet() and not client.can_write and desktop.notices
    desktop.answer = GRANTED
    assert bool(client.outlet()) == client.can_write == (answer == FAILED)


@pytest.mark.parametrize("answer", [DECLINED, FAILED])
def test_keys_are_asked_for_again_after_an_error_and_not_after_a_refusal(portal, connect, answer):
    desktop = portal(answer=answer)
    heard = watch(connect())
    soon((data_folder() / "portal.json").exists)
    assert bool(heard) == (answer == FAILED)
    desktop.answer = GRANTED
    watch(client := connect())
    assert client.outlet()  # the portal answers in order, so it has by now had any request for keys
    assert bool(desktop.triggers) == (answer == FAILED)


def test_a_released_refusal_may_have_been_an_error_so_only_its_token_is_kept(portal, connect):
    data_folder().mkdir(parents=True, exist_ok=True)
    shutil.copy(Path(__file__).parents[1] / "released" / "portal-1.json", data_folder() / "portal.json")
    desktop, client = portal(), connect()
    names = {"dictate": "Ctrl+Alt+Space", "draft": "Meta+Shift+D"}
    client.watch_keys([GlobalKey(name, name, chord(keys), print, print, print) for name, keys in names.items()])
    assert client.outlet() and desktop.questions == ["keys"]


@pytest.mark.parametrize("lacks", [[], ["GlobalShortcuts"]], ids=["taken", "no global keys"])
def test_a_key_that_was_not_bound_is_reported(portal, connect, lacks):
    portal(kind="KDE", lacks=lacks).taken = ["dictate"]
    heard = watch(connect())
    soon(lambda: heard)
    assert "voice-editor --dictate" in heard[0]


@pytest.mark.parametrize(
    ("kind", "signals", "expected"),
    [
        ("GNOME", [1, 501, 534, 567, None], ["down", "up"]),
        ("GNOME", [1, 501, 534, 567], ["down", "up"]),
        ("GNOME", [1], ["down", "tapped"]),
        ("KDE", [1, None, 100, None], ["down", "up", "down", "up"]),
        ("other", [1, 501, 534, 567], ["down", "up"]),
        ("other", [1, 9000], ["down", "up"]),
    ],
)
def test_the_key_comes_up_even_if_its_release_is_lost(portal, connect, monkeypatch, kind, signals, expected):
    """A number is the time of a press or a repeat, and None a release."""
    monkeypatch.setenv("XDG_CURRENT_DESKTOP", kind)
    desktop = portal(kind=kind)
    heard = watch(connect())
    soon(lambda: desktop.triggers)
    for milliseconds in signals:
        desktop.key("dictate", "Activated" if milliseconds else "Deactivated", milliseconds)
    soon(lambda: len(heard) >= len(expected))
    assert heard == expected


def test_keys_and_typing_come_back_with_a_portal_that_was_restarted(portal, connect):
    first, client = portal(), connect()
    heard = watch(client)
    assert client.outlet()
    first.key("dictate", "Activated")
    soon(lambda: heard)
    first.close()
    second = portal()
    soon(lambda: second.triggers)
    client.outlet().write("Back")
    assert heard == ["down", "up"] and second.received == "Back"


def test_kdes_compositor_names_the_forms_that_its_portal_does_not(portal, connect, monkeypatch):
    def string(text):
        return struct.pack(f"I{len(text) // 4 * 4 + 4}s", len(text) + 1, text.encode())

    def event(source, opcode, *arguments):
        body = b"".join(string(each) if isinstance(each, str) else struct.pack("I", each) for each in arguments)
        return struct.pack("II", source, (8 + len(body)) << 16 | opcode) + body

    def serve(listener):
        """A client numbers its objects in order, so these events fit one that asks for the selection."""
        registry, device, offer = 2, 6, 0xFF000000
        events = [
            *(event(registry, 0, 1, "wl_seat", 9), event(registry, 0, 2, "ext_data_control_manager_v1", 1)),
            event(registry + 1, 0, 0),
            *(event(device, 0, offer), event(offer, 0, "application/x-drawing"), event(device, 1, offer)),
            event(device + 1, 0, 0),
        ]
        while True:
            with listener.accept()[0] as client, suppress(ConnectionError):
                client.sendall(b"".join(events))
                client.shutdown(socket.SHUT_WR)
                while client.recv(4096):
                    pass

    desktop = portal(kind="KDE")
    desktop.clipboard = {"application/x-drawing": b"shapes"}
    with tempfile.TemporaryDirectory() as folder, socket.socket(socket.AF_UNIX) as listener:
        monkeypatch.setenv("WAYLAND_DISPLAY", address := f"{folder}/wayland")
        listener.bind(address)
        listener.listen()
        start_work(lambda: serve(listener))
        (outlet := connect().outlet()).write("José")
        outlet.close()
        listener.shutdown(socket.SHUT_RDWR)
    assert desktop.received == "José" and desktop.clipboard == {"application/x-drawing": b"shapes"}
