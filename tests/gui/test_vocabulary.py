from editor.support.locations import data_folder
from tests.gui.conftest import fill, press
from voicecontrol import VocabularyEntry


def completions(editor, prefix):
    editor.context.learning.catch_up()
    editor.context.shell.completer.finish()
    return editor.context.shell.completer.complete(prefix, "", "xx")


def test_the_list_is_edited_and_imported(editor, choose_file, tmp_path):
    (file := tmp_path / "names.txt").write_text("Anna Lee\nZork\n")
    choose_file(file)

    def work(panel):
        press(panel, "Import…")
        assert panel.notice.text() == "Imported 2 terms, 2 of them new."
        panel.hear_number(2, follows_another=False)
        press(panel, "Remove")
        press(panel, "Change…")
        panel.accept()

    editor.run("edit_vocabulary", work, fill("Anna Li", "anna lee"))
    assert editor.context.shell.words.entries == (VocabularyEntry("Anna Li", "anna lee"),)


def test_the_word_at_the_cursor_is_added(editor):
    editor.write("Ask Kowalczyk|")
    editor.run("add_to_vocabulary")
    assert editor.context.shell.words.hints == ("Kowalczyk",)


def test_completions_learn_finished_words_until_told_not_to(editor):
    editor.type("zebras zoom zig")
    assert sorted(completions(editor, "z")) == ["zebras", "zoom"]
    editor.type("zag ")
    assert completions(editor, "zi") == ["zigzag"]
    editor.run("toggle_learning_completions")
    editor.type("quartz ")
    assert completions(editor, "q") == []
    editor.run("erase_completions", "Erase")
    assert completions(editor, "z") == [] and not (data_folder() / "completions.txt").exists()


def test_delete_everything_erases_completions(editor):
    editor.type("zebras ")
    assert completions(editor, "z") == ["zebras"]
    editor.run("voice_profiles", lambda panel: (press(panel, "Delete Everything…"), panel.reject()), "Delete")
    assert completions(editor, "z") == []
