"""A sentence that is clearly over is written before the full pause. The speech is synthetic, and the model scripted."""

import numpy as np
import pytest

import voicecontrol.models
from tests.speech import in_room, read_aloud, say, silence
from voicecontrol import RATE, Dictation, Phrase, Result, Vocabulary
from voicecontrol.result import Word
from voicecontrol.speech.model import Candidate, Matches, Transcript
from voicecontrol.stream.commands import CommandSpotter, is_clearly_over
from voicecontrol.stream.events import Preview, results_of

SENTENCE = "Please send me the letter."
UNDO = Phrase("undo", "undo that")


def words_of(text, confidence=1.0):
    return tuple(Word(word, n / 4, (n + 1) / 4, confidence) for n, word in enumerate(text.split()))


@pytest.mark.parametrize(
    ("text", "confidence", "phrase", "over"),
    [
        (SENTENCE, 1, "replace {quote} with {words}", True),
        ("Will you send it?", 1, "{number} words", True),
        (SENTENCE, 0.6, "undo", False),
        ("Please send me the", 1, "undo", False),
        ("Please send me the...", 1, "undo", False),
        ("Well, yes.", 1, "undo", False),
        ("Replace the last long letter.", 1, "replace {quote} with {words}", False),
        ("Go to the end.", 1, "go to the end of the line", False),
        ("Go to the end of the road.", 1, "go to the end", True),
        (SENTENCE, 1, "{words} in capitals", False),
    ],
)
def test_only_a_surely_closed_sentence_that_begins_no_command_is_over(text, confidence, phrase, over):
    heard = Result(text=text, words=words_of(text, confidence))
    assert is_clearly_over(heard, [Phrase("command", phrase)]) is over


class ScriptedModel:
    """It hears its sentence in a long sound, and the command "undo that" in a short one.

    In a sound that is longer than the sentence, it hears the sentence and then its `sequel`.
    """

    def __init__(self, confidence, sequel):
        self.confidence, self.sequel = confidence, sequel

    def knows(self, language):
        return True

    def encode(self, samples):
        self.samples, self.is_short = samples, len(samples) < len(read_aloud(SENTENCE))
        return self

    def match(self, vocabulary):
        return Matches((Candidate(UNDO, 20),), {UNDO: 0}) if self.is_short else Matches()

    def transcribe(self, context):
        text = "Undo that." if self.is_short else SENTENCE
        if len(self.samples) > len(read_aloud(SENTENCE)) + 0.7 * RATE:
            text += self.sequel
        return Transcript(text, language="en", words=words_of(text, self.confidence))

    def score(self, texts, *_):
        return [0.0] * len(texts)


@pytest.fixture
def hear(recognizer, monkeypatch):
    def hear(*parts, confidence=1.0, keeps_up=True, sequel=" Undo that."):
        monkeypatch.setattr(voicecontrol.models, "load_phrase_model", lambda _: ScriptedModel(confidence, sequel))
        vocabulary = Vocabulary((UNDO,), Dictation("en"))
        spotter, results = CommandSpotter(lambda: recognizer.arbiter(vocabulary), live=True), []
        spotter.expect_sentences(True)
        sound = in_room(silence(1), *parts, silence(1.5))
        for block in np.array_split(sound, len(sound) // 640):
            events = spotter.push(block)
            results += results_of(events)
            for event in events:
                if keeps_up and isinstance(event, Preview) and event.final:
                    event.decide()
        return results

    return hear


def test_a_clear_sentence_is_written_early_and_just_as_after_the_full_pause(hear):
    said = read_aloud(SENTENCE)
    [early], [unsure], [slow] = hear(said), hear(said, confidence=0.6), hear(said, keeps_up=False)
    assert early.decided - early.end < 0.62 and min(each.decided - each.end for each in (unsure, slow)) > 0.7
    assert (early.text, early.start, early.end) == (SENTENCE, slow.start, slow.end)
    assert np.array_equal(early.audio, slow.audio)


def test_a_longer_pause_that_the_user_has_set_is_waited_out(hear, recognizer):
    recognizer.profile.configure({"pause_ms": 900})
    [result] = hear(read_aloud(SENTENCE))
    assert result.decided - result.end > 0.9


@pytest.mark.parametrize(("words", "command"), [("undo that", "undo"), ("select line", "select_line")])
def test_words_that_follow_within_the_full_pause_are_text_whether_a_phrase_or_a_take_fits_them(hear, words, command):
    def after(gap):
        first, second = hear(read_aloud(SENTENCE), silence(gap), say(words))
        return second.start - first.end, second

    pause, obeyed = after(1)
    _, written = after(1 - (pause - 0.64))
    assert (obeyed.command, written.command, bool(written.text)) == (command, None, True)


def test_a_sound_within_the_full_pause_is_written_only_if_it_adds_words_to_the_sentence(hear):
    def texts(gap, **model):
        results = hear(read_aloud(SENTENCE), silence(gap), say("undo that"), **model)
        return results[1].start - results[0].end, [result.text for result in results]

    gap = 1 - (texts(1)[0] - 0.64)
    assert texts(gap)[1][1] and texts(gap, sequel="")[1] == [SENTENCE, ""]
