import shutil
import sys
from pathlib import Path

import pytest

from editor.desktop import login, menu_entry
from editor.support.locations import config_folder, data_folder

pytestmark = pytest.mark.skipif(sys.platform != "linux", reason="only Linux has desktop entries")
RELEASED = Path(__file__).parents[1] / "released" / "menu-entry-1.desktop"


def entries():
    return {path.name: path.read_text("utf-8") for path in data_folder().parent.glob("applications/*.desktop")}


def place_released_entry(folder):
    folder.mkdir(parents=True)
    shutil.copy(RELEASED, folder / "voice-editor.desktop")


def test_the_portal_gets_an_entry_that_no_menu_shows_until_the_user_adds_it():
    menu_entry.introduce_to_portal()
    assert "NoDisplay=true" in entries()[menu_entry.ENTRY] and "MimeType" not in entries()[menu_entry.ENTRY]
    menu_entry.add()
    menu_entry.introduce_to_portal()
    assert "NoDisplay" not in entries()[menu_entry.ENTRY]


@pytest.mark.parametrize("listed", [True, False])
def test_an_entry_whose_program_has_gone_is_mended(monkeypatch, listed):
    with monkeypatch.context() as earlier:
        earlier.setattr(sys, "executable", "/gone/python")
        menu_entry.add(listed=listed)
    menu_entry.introduce_to_portal()
    entry = entries()[menu_entry.ENTRY]
    assert sys.executable in entry and ("NoDisplay" not in entry) == listed


def test_a_released_entry_is_renamed_and_still_opens_the_same_files():
    place_released_entry(data_folder().parent / "applications")
    (defaults := config_folder().parent / "mimeapps.list").parent.mkdir(parents=True, exist_ok=True)
    defaults.write_text("[Default Applications]\ntext/plain=voice-editor.desktop;my-voice-editor.desktop;\n")
    menu_entry.migrate()
    assert entries() == {menu_entry.ENTRY: RELEASED.read_text("utf-8")}
    assert defaults.read_text().endswith(f"text/plain={menu_entry.ENTRY};my-voice-editor.desktop;\n")


def test_the_editor_still_starts_at_login():
    place_released_entry(autostart := config_folder().parent / "autostart")
    login.migrate()
    assert login.starts_at_login()
    login.set_start_at_login(False)
    assert not list(autostart.iterdir())
