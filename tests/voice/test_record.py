"""The record of what was said, through edits that it is not told of."""

import numpy as np
from hypothesis import given
from hypothesis import strategies as st

from editor.voice.revision import record as limits
from editor.voice.revision.record import DictationRecord
from editor.voice.revision.spoken import SpokenPhrase
from voicecontrol import RATE, RecordingWriter, Result, Word, WritingOptions


def dictate(record, text, phrase, at=None):
    words = tuple(Word(word, n, n + 1, 1) for n, word in enumerate(phrase.split()))
    result = Result(text=phrase, words=words, audio=np.zeros(len(words) * RATE, np.float32))
    edit = RecordingWriter("en", WritingOptions(written_forms=False)).write(result)
    spoken = SpokenPhrase.of(result, edit, phrase)
    at = len(text) if at is None else at
    after = text[:at] + phrase + text[at:]
    record.add(spoken, text, (at, at), after)
    return spoken, after


def dictated(*phrases):
    record, text, spoken = DictationRecord(), "", []
    for phrase in phrases:
        one, text = dictate(record, text, phrase)
        spoken.append(one)
    return record, text, spoken


def whole(text):
    return text, (0, len(text))


@given(st.permutations(["One came. ", "Two came. ", "Three came. ", "The rest came. "]))
def test_sentences_keep_their_own_sound_in_any_order(order):
    record, _, _ = dictated("One came. ", "Two came. ", "Three came. ", "The rest came. ")
    assert [clip.heard for clip in record.clips(*whole("".join(order)))] == [each.strip() for each in order]


@given(st.lists(st.tuples(st.integers(0, 60), st.integers(0, 20), st.text("ab the🙂.\n", max_size=8)), max_size=6))
def test_words_always_stand_in_order_where_the_record_says(edits):
    record, text, _ = dictated("The cat saw the dog. ", "The dog saw the cat. ", "The end.")
    for at, length, new in edits:
        text = text[:at] + new + text[at + length :]
        words = record.words(*whole(text))
        assert all(text[slice(*word.span)] == word.text for word in words)
        assert [word.at for word in words] == sorted({word.at for word in words})


@given(st.integers(0, 8), st.integers(1, 9), st.sampled_from([[], ["x"], ["x", "y"], list("uvwxyz")]))
def test_undo_brings_the_sound_back(at, length, new):
    record, text, _ = dictated("one two three four ", "five six ", "seven eight nine")
    clips, words = record.clips(*whole(text)), text.split()
    record.words(*whole(" ".join(words[:at] + new + words[at + length :])))
    assert record.clips(*whole(text)) == clips


def test_the_same_words_said_twice_keep_two_sounds():
    record, text, [first] = dictated("Hello there. ")
    second, text = dictate(record, text, "Hello there. ", at=0)
    assert [clip.phrase for clip in record.clips(*whole(text))] == [second, first]


def test_a_typed_word_does_not_take_the_sound_of_a_deleted_one():
    record = DictationRecord()
    _, text = dictate(record, "Typed the text. ", "See the dog.")
    assert [word.text for word in record.words(*whole(text.replace("See the", "See")))] == ["See", "dog"]


def test_the_oldest_sound_makes_room(monkeypatch):
    monkeypatch.setattr(limits, "_MOST_BYTES", 5 * 2 * RATE)
    record, text, spoken = dictated("a b ", "c d ", "e f")
    assert [clip.heard for clip in record.clips(*whole(text))] == ["c d", "e f"]
    assert spoken[0].samples() is None
    assert len(spoken[1].samples()) == 2 * RATE


def test_whole_phrases_outlast_a_change_to_all_of_a_vast_text():
    record = DictationRecord()
    _, text = dictate(record, "north " * 100_000, "We went home. ", at=300_000)
    assert [clip.heard for clip in record.clips(*whole(text.replace("north", "up")))] == ["We went home."]
