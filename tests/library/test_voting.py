"""Two models' transcripts become one, and a short phrase is heard with its neighbours."""

from dataclasses import dataclass

import numpy as np
import pytest

from tests.speech import silence
from voicecontrol import RATE
from voicecontrol.result import Word
from voicecontrol.segment.segmenter import Utterance
from voicecontrol.speech.digits import checked
from voicecontrol.speech.joins import Earlier, joined
from voicecontrol.speech.model import TextContext, Transcript
from voicecontrol.speech.paired import PairedModel
from voicecontrol.speech.timing import text_of
from voicecontrol.speech.voting import voted, without_stumbles
from voicecontrol.stream.passages import passages_of


def words_of(text, start=0.0, each=0.5):
    """A word that begins with a tilde is unsure."""
    return tuple(
        Word(word.lstrip("~"), start + at * each, start + (at + 1) * each, 0.1 if word[0] == "~" else 0.99)
        for at, word in enumerate(text.split())
    )


def said(text, start=0.0, each=0.5):
    return Transcript(text.replace("~", ""), language="en", words=words_of(text, start, each))


def tone(seconds):
    return np.sin(np.arange(round(seconds * RATE))).astype("f4") / 10


@dataclass
class Scripted:
    """A model that gives a sound the transcript listed for its length in seconds, and every text the same score."""

    script: dict
    samples: object = None

    def knows(self, _language):
        return True

    def encode(self, samples):
        return Scripted(self.script, samples)

    def transcribe(self, _context):
        return self.script[round(len(self.samples) / RATE, 1)]

    def score(self, texts, *_):
        return [0.0] * len(texts)


def paired(large, small, seconds):
    return PairedModel(Scripted(large), Scripted(small)).encode(tone(seconds)).transcribe(TextContext("en"))


@pytest.mark.parametrize(
    ("first", "second", "written"),
    [
        ("The ~cap sat on the mat.", "The cat sat on the ~map.", "The cat sat on the mat."),
        ("It is about ~two ~hundred.", "It is about", "It is about"),
        ("~So we left.", "We left.", "We left."),
        ("~Eye left.", "we left.", "We left."),
        ("We love it.", "We love it too.", "We love it too."),
        ("We love it.", "We love it ~too.", "We love it."),
        ("Ask ~data ~doc first.", "Ask Datadog first.", "Ask Datadog first."),
        ("It cost ~four ~dollars today.", "It cost $4 today.", "It cost four dollars today."),
    ],
)
def test_each_stretch_goes_to_the_model_that_is_surer_of_it(first, second, written):
    assert text_of(voted(words_of(first), words_of(second), lambda texts: [0] * len(texts))) == written


def test_the_sound_outvotes_confidence():
    def score(texts):
        return [20 * ("cap" in text) for text in texts]

    assert text_of(voted(words_of("The ~cap sat."), words_of("The cat sat."), score)) == "The cap sat."


@pytest.mark.parametrize(
    ("first", "second", "written"),
    [
        ("I I I love it.", "I love it.", "I love it."),
        ("~Per permission to go go.", "Permission to go.", "Permission to go."),
        ("She had had enough.", "She had had enough.", "She had had enough."),
        ("Very very very late.", "Very very late.", "Very very very late."),
        ("Made in India.", "Made India.", "Made in India."),
        ("Room two two five.", "Room two five.", "Room two two five."),
    ],
)
def test_a_stumble_is_dropped_only_if_the_second_model_heard_none(first, second, written):
    assert text_of(without_stumbles(words_of(first), words_of(second), "en")) == written


@pytest.mark.parametrize(
    ("first", "second", "written", "doubted"),
    [
        ("Dial four oh four now.", "Dial 404 now.", "Dial four oh four now.", ""),
        ("In nineteen ninety-nine.", "In 1999.", "In nineteen ninety-nine.", ""),
        ("It is 55077.", "It is 5507.", "It is 55077.", "55077."),
        ("Dial nine one six now.", "Dial 9-1-1-6 now.", "Dial 9-1-1-6 now.", "9-1-1-6"),
        ("Dial nine one six now.", "Dial 956 now.", "Dial nine one six now.", "nine one six"),
        ("Dial 916 now.", "Dial 9111111116 now.", "Dial 916 now.", "916"),
        ("From 122 to 1222.", "From 122 to 1222.", "From 122 to 1222.", ""),
    ],
)
def test_a_row_of_digits_is_doubted_where_the_models_differ(first, second, written, doubted):
    words = checked(words_of(first), words_of(second), "en")
    assert (text_of(words), text_of([word for word in words if not word.confidence])) == (written, doubted)


def test_a_sure_sentence_does_not_wake_the_small_model_unless_it_has_a_row_of_digits():
    assert paired({2: said("We left at noon.")}, {}, 2).text == "We left at noon."
    assert paired({2: said("The code is 7301.")}, {2: said("The code is 73301.")}, 2).text == "The code is 73301."


def test_an_unsure_ending_is_checked_however_sure_the_rest_is():
    sure = "we " + "and so on " * 6 + "to about"
    assert paired({10.5: said(f"{sure} ~three.")}, {10.5: said(sure)}, 10.5).text == sure


def test_a_lost_model_hears_the_sound_again_and_its_words_keep_their_times():
    heard = paired({2: said("~Yeah."), 2.9: said("We left at noon.", 0.6)}, {2: said("We ~laughed at noon.")}, 2)
    assert heard.text == "We left at noon."
    assert [word.start for word in heard.words] == pytest.approx([0, 0.5, 1, 1.5])


@pytest.mark.parametrize(
    ("together", "written"),
    [(said("We need more time.", 0.1, 0.4), "time"), (said("~We ~need ~more", 0.1, 0.4), "tie")],
)
def test_an_unsure_short_phrase_is_heard_with_the_sound_before_it(together, written):
    earlier = Earlier(tone(1.5), words_of("We need more", 0.1, 0.4), 1.0)
    heard = joined(Scripted({2: together}), earlier, tone(0.9), said("~Tie.", 0.2), TextContext("en"))
    assert heard.text.lower().rstrip(".") == written
    assert heard.words[0].start == pytest.approx(0.2)


def utterances(*spans):
    return [Utterance(silence(end - start + 0.4), start - 0.2, start, end) for start, end in spans]


def test_only_a_scrap_is_put_with_its_close_neighbours():
    spans = (1, 4), (5, 8), (9, 9.3), (10, 12), (13, 16), (19, 19.3)
    assert [len(passage.utterances) for passage in passages_of(utterances(*spans))] == [1, 3, 1, 1]


def test_a_passages_words_go_back_to_their_own_utterances():
    [passage] = passages_of(utterances((1, 1.4), (3, 4.5)))
    words = (*words_of("So,", 0.2, 0.4), *words_of("we left early.", 1.0))
    scrap, rest = passage.split(
        Transcript("So, we left early.", ("So, we laughed early.",), words=words), lambda _: True
    )
    assert (scrap.text, scrap.alternatives) == ("So,", ())
    assert (rest.text, rest.alternatives) == ("we left early.", ("we laughed early.",))
    assert [word.start for word in rest.words] == pytest.approx([0.2, 0.7, 1.2])


def test_a_cough_takes_no_word_from_the_sentence_beside_it():
    [passage] = passages_of(utterances((1, 1.4), (3, 4.5), (5.5, 5.9)))
    parts = passage.split(said("Then we left early.", 0.3, 0.8), lambda _: False)
    assert [part.text for part in parts] == ["", "Then we left early.", ""]


def test_noises_that_are_no_speech_apart_are_none_together():
    [passage] = passages_of(utterances((1, 1.4), (2.5, 2.9)))
    assert [part.text for part in passage.split(said("Yeah, yeah."), lambda _: False)] == ["", ""]


@pytest.mark.parametrize("lateness", [-0.3, 0.3])
def test_no_word_crosses_the_pause_for_being_timed_early_or_late(lateness):
    earlier = Earlier(tone(1.5), words_of("We need more", 0.1, 0.4), 1.0)
    model = Scripted({2.4: said("We need more spare time.", 0.1 + lateness, 0.4)})
    heard = joined(model, earlier, tone(1.3), said("~Spear ~tie.", 0.2, 0.4), TextContext("en"))
    assert heard.text.lower() == "spare time."
