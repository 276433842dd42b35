"""Dictation under Wayland, against a portal of our own that follows the specification."""

import os
import subprocess
import time

import pytest

from tests.system.conftest import SCRIPTS, eventually
from tests.systems import require

pytest.importorskip("jeepney")
from tests.system.portal_service import PortalService


@pytest.fixture
def portal(monkeypatch):
    require("dbus-daemon")
    command, services = ["dbus-daemon", "--session", "--nofork", "--print-address"], []
    with subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL, text=True) as bus:
        monkeypatch.setenv("DBUS_SESSION_BUS_ADDRESS", bus.stdout.readline().strip())
        monkeypatch.setenv("WAYLAND_DISPLAY", os.devnull)
        monkeypatch.setenv("QT_QPA_PLATFORM", "offscreen")
        yield lambda **options: services.append(PortalService(**options)) or services[-1]
        for service in services:
            service.close()
        bus.terminate()


def dictate(folder, *phrases):
    (script := folder / "script").write_text("\n".join(phrases), "utf-8")
    command = [SCRIPTS / "voice-editor", "--dictate", "--mimic", script]
    return subprocess.run(command, capture_output=True, text=True, check=True).stderr


def test_text_is_typed_or_pasted_and_consent_is_asked_once(portal, tmp_path):
    desktop = portal()
    dictate(tmp_path, "Hello.", "Dear José 🎂.")
    assert desktop.received == "Hello. Dear José 🎂."
    assert desktop.clipboard == b"copied before"
    dictate(tmp_path, "Again.")
    assert desktop.received.endswith("Again.") and desktop.questions == ["typing"]


def test_no_line_break_or_deletion_is_sent_unasked(portal, tmp_path):
    desktop = portal()
    dictate(tmp_path, "One.", "new line", "Two.", "scratch that", "press enter")
    assert desktop.received == "One. Two.\n"


@pytest.mark.parametrize("options", [{"agrees": False}, {"interfaces": ()}], ids=["declined", "no portal"])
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
