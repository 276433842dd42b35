"""Teach My Voice, lessons from corrections, and learning in the background."""

import threading

import numpy as np
import pytest

import voicecontrol
from editor.voice.teaching.course import course, resumed, sentences_of
from tests.gui.conftest import press
from tests.speech import noise, say, silence, stream
from voicecontrol import RATE, LearningReport, Profile, Result, VoiceLessons, Word, marks


@pytest.fixture
def learning(monkeypatch):
    """Stands in for the learning itself, which the library's tests run. It ends once `finish` is set."""

    def learn_voice(profile, on_progress):
        while not finish.wait(0.01):
            on_progress(0.4)
        return LearningReport(12, 5, 40)

    finish = threading.Event()
    monkeypatch.setattr(voicecontrol, "learn_voice", learn_voice)
    monkeypatch.setattr("editor.commands.teaching._obstacle", lambda _: "")
    monkeypatch.setattr("editor.voice.ui.teach_dialog.END_OF_SENTENCE_MS", 300)
    yield finish
    finish.set()


@pytest.fixture
def learner(learning, launch, profile_path):
    editor = launch(profile_path)
    editor.wait(lambda: editor.app.voice.loaded)
    return editor


def texts(profile_path):
    return [lesson.text for lesson in VoiceLessons(Profile(profile_path)).all()]


def read(editor, dialog, sound):
    editor.wait(lambda: editor.app.voice.state == "listening")
    dialog.notice.clear()
    editor.microphone.play(stream(sound, gap=1))
    editor.wait(dialog.notice.text)


def test_sentences_are_read_redone_skipped_and_resumed_with_no_model(learner, profile_path):
    first, second, third, fourth = course("en", [])[:4]

    def sitting(dialog):
        assert dialog.sentence.text() == first
        read(learner, dialog, np.concatenate([say("Wholly other words"), silence(0.9), say("with a rest in them")]))
        assert VoiceLessons(Profile(profile_path)).all()[0].seconds > 3
        read(learner, dialog, second)
        read(learner, dialog, "undo")
        assert (dialog.sentence.text(), texts(profile_path)) == (second, [first])
        read(learner, dialog, (30 * say(second)).clip(-1, 1))
        assert "clipped" in dialog.notice.text()
        press(dialog, "Skip")
        read(learner, dialog, third)
        press(dialog, "Go On Later")

    def next_day(dialog):
        assert dialog.sentence.text() == fourth
        dialog.reject()

    learner.run("teach_my_voice", sitting)
    learner.run("teach_my_voice", next_day)
    assert texts(profile_path) == [first, third] and not learner.app.voice.learning.under_way


def test_the_users_own_document_can_be_read(learner):
    def choose_own(dialog):
        press(dialog, "Use My Document")
        assert dialog.sentence.text() == "Mitosis has four phases."
        dialog.reject()

    learner.write("# Notes\n\nMitosis has four phases. It costs $5 a go.")
    learner.run("teach_my_voice", choose_own)


def test_learning_shows_its_progress_and_begins_again_after_a_kill(learner, learning, launch, profile_path):
    learner.run("teach_my_voice", "Learn Now")
    learner.wait(lambda: learner.app.voice.learning.percent == 40)
    learner.crash()
    again = launch(profile_path)
    again.wait(lambda: again.app.voice.learning.under_way)
    learning.set()
    again.wait(lambda: "12 before, 5 after" in again.notice)
    assert not Profile(profile_path).extras("teaching.")


def test_learning_that_was_cancelled_stays_so(learner, profile_path):
    learner.run("teach_my_voice", "Learn Now")
    assert learner.run("cancel_learning")
    assert not learner.app.voice.learning.under_way and not Profile(profile_path).extras("teaching.")


def test_the_small_model_gets_a_plain_message(launch, profile_path):
    editor = launch(profile_path)
    editor.wait(lambda: editor.app.voice.loaded)
    assert not editor.run("teach_my_voice", "Learn Now") and "needs the large speech model" in editor.notice


def dictate(editor, text, confidence=0.8):
    words = tuple(Word(word, n / 4, (n + 1) / 4, confidence) for n, word in enumerate(text.split()))
    editor.run("dictate")
    editor.hear(Result(text=text, words=words, audio=noise(3 * RATE, 0.1), language="en"))


@pytest.mark.parametrize(
    ("heard", "old", "new", "lesson"),
    [
        ("Please sand the letter.", "sand", "send", "Please send the letter."),
        ("Yes comma we walk there.", "walk", "work", "Yes comma we work there."),
        ("Meet me on Tuesday.", "Tuesday", "Friday", None),
        ("Meet me on Tuesday.", "Tuesday", "Thursday", None),
        ("Bring fifteen chairs.", "15", "50", None),
        ("It was a good day.", "good", "splendid", None),
        ("It was a good day.", "good", "very good", None),
    ],
)
def test_a_correction_is_a_lesson_and_a_change_of_mind_is_not(learning, launch, profile_path, heard, old, new, lesson):
    editor = launch(profile_path, scripted=True)
    editor.wait(lambda: editor.app.voice.loaded)
    dictate(editor, heard)
    editor.tab.select(start := editor.text.index(old), start + len(old))
    editor.tab.insert(new)
    editor.context.corrected_phrases.catch_up()
    assert texts(profile_path) == []
    editor.app.preferences.keep_corrections = True
    editor.context.corrected_phrases.catch_up()
    assert texts(profile_path) == ([lesson] if lesson else [])
    editor.run("undo")
    editor.context.corrected_phrases.catch_up()
    assert texts(profile_path) == []


def test_this_was_takes_text_and_the_lesson_can_be_deleted(launch, profile_path):
    editor = launch(profile_path, scripted=True)
    editor.wait(lambda: editor.app.voice.loaded)
    dictate(editor, "Wreck a nice beach.")
    editor.run("stop")

    def correct(dialog):
        assert dialog.field.text() == "Wreck a nice beach."
        dialog.field.setText("Recognise speech.")
        dialog.accept_button.click()

    def in_history(panel):
        editor.qtbot.waitUntil(panel.isVisible)
        press(panel, "This Was…")
        press(panel, "Close")

    def in_lessons(panel):
        assert panel.list.topLevelItem(0).text(1) == "Recognise speech."
        press(panel, "Delete")
        press(panel, "Close")

    editor.run("voice_history", in_history, correct)
    editor.run("voice_lessons", in_lessons)
    assert texts(profile_path) == []


@pytest.mark.parametrize("language", ["en", "es"])
def test_the_course_has_the_marks_and_the_users_terms(language):
    sentences = course(language, ["Kowalczyk"])
    said = " ".join(sentences).lower()
    assert len(set(sentences)) == len(sentences) > 100 and "Kowalczyk" in sentences[3]
    for mark in marks(language):
        if mark.text in (",", ".", "?", "!", ":", ";", "(", ")"):
            assert any(name in said for name in mark.names), mark.id


def test_a_long_sentence_is_cut_and_no_word_is_lost():
    words = [f"word{letter}" for letter in "abcdefghijklmnopqrst"]
    pieces = sentences_of(" ".join(words))
    assert len(pieces) == 2 and " ".join(pieces).split() == words
    assert resumed(pieces, [pieces[1]]) == 0
