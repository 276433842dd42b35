"""Completions reach the disk only for a user who asks."""

import shutil
from pathlib import Path

from editor.support.locations import data_folder


def stored(editor):
    editor.context.learning.catch_up()
    editor.context.shell.completer.finish()
    file = data_folder() / "completions.txt"
    return file.read_text() if file.exists() else None


def test_documents_are_stored_only_while_that_is_turned_on(editor):
    editor.write("Some zebras graze. |")
    assert stored(editor) is None and editor.context.shell.completer.complete("z", "", "xx") == ["zebras"]
    editor.run("toggle_storing_completions", "Cancel")
    assert stored(editor) is None and not editor.app.preferences.store_completions
    editor.run("toggle_storing_completions", "Store")
    assert "zebras" in stored(editor)
    editor.run("toggle_storing_completions")
    assert "erase completions" in editor.notice
    editor.write("A private quarrel. |")
    assert "quarrel" not in stored(editor)


def test_erasing_what_a_release_stored_is_offered_once(launch):
    data_folder().mkdir(parents=True, exist_ok=True)
    shutil.copy(Path(__file__).parents[1] / "released" / "completions-1.txt", data_folder() / "completions.txt")
    first = launch()
    first.wait(lambda: "erase completions" in first.notice)
    first.crash()
    second = launch()
    second.wait(lambda: second.app.preferences.profiles_seen and second.app.voice.loaded)
    second.app.voice.profile_loaded.emit()
    assert "completions" not in second.notice and "Kowalczyk" in stored(second)
    second.app.preferences.erasing_completions_offered = False
    second.app.voice.profile_loaded.emit()
    second.answering(second.window.banner.offered.click, "Erase")
    assert stored(second) is None
