import shutil
import sys
from pathlib import Path

import pytest

from editor.preferences import load_preferences, save_preferences


@pytest.fixture
def released(tmp_path):
    return Path(shutil.copy(Path(__file__).parents[1] / "released" / "preferences-1.json", tmp_path))


@pytest.mark.parametrize(
    ("system", "key"), [("linux", "Ctrl+Alt+Space"), ("win32", "Meta+Shift+H"), ("darwin", "Meta+Shift+Space")]
)
def test_released_preferences_take_the_systems_key_and_store_no_completions(released, monkeypatch, system, key):
    with monkeypatch.context() as patch:
        patch.setattr(sys, "platform", system)
        preferences, notice = load_preferences(released)
    assert (preferences.dictate_key, preferences.zoom_percent, notice) == (key, 120, "")
    assert preferences.learn_completions and not preferences.store_completions


@pytest.mark.parametrize("key", ["", "F9"])
def test_a_key_that_the_user_chose_stays(released, key):
    released.write_text(released.read_text().replace("Ctrl+Alt+Space", key))
    assert load_preferences(released)[0].dictate_key == key


def test_the_former_default_can_be_chosen_again(released, monkeypatch):
    save_preferences(load_preferences(released)[0], released)
    chosen = load_preferences(released)[0]
    chosen.dictate_key = "Ctrl+Alt+Space"
    save_preferences(chosen, released)
    with monkeypatch.context() as patch:
        patch.setattr(sys, "platform", "win32")
        assert load_preferences(released)[0].dictate_key == "Ctrl+Alt+Space"
