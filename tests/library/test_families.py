"""What every family of speech model must do, asked through `AcousticModel` alone. The speech is synthetic."""

import math
from concurrent.futures import ThreadPoolExecutor
from itertools import pairwise
from typing import NamedTuple

import numpy as np
import pytest

from tests.speech import clip, keystrokes, noise, read_aloud, silence, stream
from voicecontrol import RATE, Phrase, Settings, Vocabulary
from voicecontrol.models import load_dictation_model
from voicecontrol.speech.catalog import DEFAULT, LARGE
from voicecontrol.speech.dictation import dictated
from voicecontrol.speech.model import AcousticModel, Scoring, TextContext
from voicecontrol.vocabulary import match_key


class Family(NamedTuple):
    model: AcousticModel
    language: str
    said: str
    sound: np.ndarray
    other: str


def spoken(text):
    return stream(read_aloud(text, "rms"), gap=0.3)


@pytest.fixture(scope="module", params=["whisper", "parakeet", "trained"])
def family(request):
    if request.param == "trained":
        model = load_dictation_model(Settings(dictation_model=str(request.getfixturevalue("trained_model"))))
        return Family(model, "es", "luna casa niño", clip("luna casa niño", voice="es"), "luna mesa niño")
    request.getfixturevalue("speech_folder" if request.param == "whisper" else "large_folder")
    model = load_dictation_model(Settings(dictation_model=(DEFAULT if request.param == "whisper" else LARGE).name))
    said = "Please send me the letter."
    return Family(model, "en", said, spoken(said), "Please send me the ladder.")


pretrained = pytest.mark.parametrize("family", ["whisper", "parakeet"], indirect=True)


def written(family, sound, **context):
    return dictated(family.model, family.model.encode(sound), TextContext(family.language, **context))


@pytest.mark.parametrize("hurried", [False, True])
def test_it_writes_what_was_said_with_each_words_times_and_confidence(family, hurried):
    heard = written(family, family.sound, hurried=hurried)
    assert (heard.text, heard.language, heard.unheard) == (family.said, family.language, ())
    assert [word.text for word in heard.words] == family.said.split()
    assert all(word.start < word.end and 0 < word.confidence <= 1 for word in heard.words)
    assert all(first.end <= second.start + 1e-6 for first, second in pairwise(heard.words))
    assert heard.words[0].start == pytest.approx(0.4, abs=0.3)
    assert heard.words[-1].end == pytest.approx(len(family.sound) / RATE - 0.4, abs=0.3)
    assert heard.text not in heard.alternatives


@pytest.mark.parametrize("scoring", Scoring)
def test_what_was_said_scores_best(family, scoring):
    wrong, right = family.model.encode(family.sound).score([family.other, family.said], family.language, scoring)
    assert right > wrong and math.isfinite(right)


def test_an_answer_does_not_depend_on_the_questions_before_it_or_on_the_thread(family):
    audio, context = family.model.encode(family.sound), TextContext(family.language)
    audio.score([family.other], family.language, Scoring.WRITTEN)
    audio.match(Vocabulary((Phrase("other", family.other, family.language),)))
    with ThreadPoolExecutor(2) as pool:
        fresh = list(pool.map(lambda _: family.model.encode(family.sound).transcribe(context).text, range(2)))
    assert [audio.transcribe(context).text, *fresh] == [family.said] * 3
    np.testing.assert_array_equal(audio.samples, family.sound)


@pytest.mark.parametrize("length", [1, 200, RATE])
def test_silence_writes_nothing(family, length):
    assert written(family, np.zeros(length, np.float32)).text == ""


@pretrained
def test_it_knows_languages_by_their_codes(family):
    assert [family.model.knows(code) for code in ("en_GB", "es", "ja", "xx")] == [True, True, True, False]


@pretrained
def test_a_phrase_is_matched_only_when_it_was_said(family):
    vocabulary = Vocabulary(tuple(Phrase(words, words) for words in ("select line", "select all", "undo")))

    def likely(text):
        found = family.model.encode(spoken(text)).match(vocabulary).candidates
        return [each.phrase.command for each in found if each.log_odds > 0]

    assert [likely(text) for text in ("select line", "select all", "banana")] == [["select line"], ["select all"], []]


@pretrained
def test_a_slot_is_filled(family):
    vocabulary = Vocabulary((Phrase("play", "play {words}"), Phrase("line", "go to line {number}")))
    filled = family.model.encode(spoken("play something cheerful")).match(vocabulary).fill_slots(None)
    assert (filled.phrase.command, match_key(filled.heard.text)) == ("play", match_key("play something cheerful"))


def knocks():
    time = np.arange(RATE // 4) / RATE
    return np.tile(0.4 * np.sin(2 * np.pi * 140 * time) * np.exp(-time / 0.03), 3).astype(np.float32)


NOISES = {
    "typing": lambda: keystrokes(2 * RATE, level=0.05),
    "a hiss": lambda: noise(RATE, 0.1),
    "a puff": lambda: (noise(RATE // 3, 0.2) * np.exp(-np.arange(RATE // 3) / 1200)).astype(np.float32),
    "a beep": lambda: (0.2 * np.sin(2 * np.pi * 880 * np.arange(RATE // 2) / RATE)).astype(np.float32),
    "knocks": knocks,
    "a quiet room": lambda: silence(1),
}


@pretrained
@pytest.mark.parametrize("name", NOISES)
def test_a_noise_writes_nothing(family, name):
    sound = stream(NOISES[name](), gap=0.3)
    assert [written(family, sound, hurried=hurried).text for hurried in (False, True)] == ["", ""]


@pretrained
@pytest.mark.parametrize(
    ("hint", "said", "text"),
    [
        ("Shaun", "Please ask John.", "Please ask John."),
        ("Shaun", "Please ask Sean.", "Please ask Shaun."),
        ("Kowalczyk", "Please ask Mister Kovalchick about it.", "Kowalczyk about it."),
        ("Kowalczyk", "Please cancel the check.", "Please cancel the check."),
    ],
)
def test_a_name_of_the_users_is_written_when_said_and_replaces_no_other(family, hint, said, text):
    assert written(family, spoken(said), hints=(hint,)).text.endswith(text)


@pretrained
@pytest.mark.parametrize("said", ["Ask Colin about it.", "He was in a coma for a week.", "It is a common problem."])
def test_a_word_that_sounds_like_a_mark_stays(family, said):
    assert written(family, spoken(said), marks=("comma", "colon", "period"), names_marks=True).text == said


@pretrained
def test_an_earlier_address_does_not_leak_into_what_follows(family):
    before = "Write to john.smith@example.org"
    assert "John" in written(family, spoken("and then ask John about it"), before=before).text
    address = written(family, spoken("or to mary at garden dot com"), before=before).text.lower()
    assert "garden" in address and "com" in address and "example" not in address and "org" not in address


@pretrained
def test_spanish_is_not_translated_where_english_is_expected(family):
    heard = written(family, clip("Buenos días, mañana vamos a la casa de mi hermana.", voice="es"))
    assert "casa de mi" in heard.text.lower()
