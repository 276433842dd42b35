import pytest

from editor.support.locations import data_folder
from tests.gui.conftest import fill, press
from tests.speech import noise, say, stream
from voicecontrol import Result, VocabularyEntry, Word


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


def test_an_entry_is_said_once_and_its_take_follows_it(launch, profile_path):
    editor = launch(profile_path)
    editor.wait(lambda: editor.app.voice.loaded)
    editor.context.shell.words.add("Shivon")
    takes = editor.app.voice.recognizer.name_takes

    def say_it(dialog):
        editor.wait(lambda: editor.app.voice.state == "listening")
        editor.microphone.play(stream((30 * say("shivawn")).clip(-1, 1)))
        editor.wait(lambda: "clipped" in dialog.notice.text())
        editor.microphone.play(stream("shivawn"))
        editor.wait(lambda: not dialog.isVisible())

    def record(panel):
        press(panel, "Say It…")
        assert panel.list.topLevelItem(0).text(3) == "Recorded"
        press(panel, "Change…")
        assert list(takes.all()) == ["Siobhan"]
        press(panel, "Remove")
        panel.accept()

    editor.run("edit_vocabulary", record, say_it, fill("Siobhan", ""))
    assert takes.all() == {}


@pytest.mark.parametrize(
    ("old", "new", "offered"),
    [("Shivon", "Siobhan", True), ("Tuesday", "Rzeszów", True), ("Tuesday", "Friday", False), ("Meet", "Greet", False)],
)
def test_a_corrected_name_is_offered_once(scripted, old, new, offered):
    said, banner = "Meet Shivon on Tuesday.", scripted.context.window.banner
    words = tuple(Word(word, n / 4, (n + 1) / 4, 0.8) for n, word in enumerate(said.split()))
    scripted.run("dictate")
    scripted.hear(Result(text=said, words=words, audio=noise(16_000, 0.1), language="en"))
    scripted.tab.select(start := scripted.text.index(old), start + len(old))
    scripted.tab.insert(new)
    scripted.context.name_offers.catch_up()
    assert (new in banner.message) == offered and scripted.context.shell.words.hints == ()
    banner.hide()
    scripted.context.name_offers.catch_up()
    assert not banner.message
    scripted.run("add_corrected_name")
    assert scripted.context.shell.words.hints == (new,) * offered


def test_dictation_is_told_a_bounded_part_of_a_long_document(scripted):
    scripted.write("Agnieszka " + "word " * 100_000 + "Siobhan |")
    scripted.run("dictate")
    document = scripted.app.voice._vocabulary().document
    assert document.startswith("Agnieszka") and document.endswith("Siobhan ") and len(document) < 61_000
