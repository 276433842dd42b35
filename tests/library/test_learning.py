"""Learning a voice: the arithmetic, the profile's lessons, and the whole job with the large model."""

import itertools
import shutil
import sqlite3
from contextlib import closing
from pathlib import Path

import numpy as np
import pytest
from autograd import grad
from hypothesis import given
from hypothesis import strategies as st

from benchmarks.altered_speech import altered
from tests.speech import noise, read_aloud, stream, write
from tests.systems import children_running
from voicecontrol import (
    RATE,
    Dictation,
    LearningReport,
    Phrase,
    Profile,
    Recognizer,
    Transcriber,
    Vocabulary,
    VoiceControlError,
    VoiceLessons,
    learn_voice,
)
from voicecontrol.learning import operations
from voicecontrol.learning.alignment import aligned
from voicecontrol.learning.encoder import TrainableEncoder
from voicecontrol.learning.trial import kept_aside, punctuated
from voicecontrol.profiles import voice_lessons
from voicecontrol.speech.catalog import LARGE
from voicecontrol.speech.parakeet.adapters import Adapters
from voicecontrol.speech.parakeet.conversion import StoredWeights
from voicecontrol.speech.parakeet.inputs import log_mel
from voicecontrol.speech.parakeet.model import load_parakeet


@pytest.fixture
def profile(tmp_path):
    return Profile(tmp_path / "voice.profile")


def all_ways(blank, token, duration, step=0, count=0):
    if step >= len(blank):
        return float(count == blank.shape[1] - 1)
    moves = [(blank[step, count], max(1, move), 0, move) for move in range(5)]
    moves += [(token[step, count], move, 1, move) for move in range(5) if count < blank.shape[1] - 1]
    return sum(
        np.exp(score + duration[step, count, move]) * all_ways(blank, token, duration, step + steps, count + written)
        for score, steps, written, move in moves
    )


@given(st.integers(1, 4), st.integers(1, 3), st.integers(0, 1000))
def test_an_alignment_sums_over_all_ways_and_writes_each_token_once(steps, tokens, seed):
    rng = np.random.default_rng(seed)
    scores = [-rng.exponential(2, (steps, tokens + 1, *more)) for more in ((), (), (5,))]
    found = aligned(*scores)
    assert found.log_probability == pytest.approx(np.log(all_ways(*scores)))
    assert found.tokens.sum(axis=(0, 2)) == pytest.approx([1] * tokens + [0])


@pytest.mark.parametrize(
    ("operation", "shape", "taps"),
    [
        (operations.swish, (5, 4), None),
        (operations.standardised, (5, 4), None),
        (operations.log_softmax, (5, 4), None),
        (operations.depthwise, (5, 4), (3, 4)),
        (operations.halved, (5, 6, 4), (3, 3, 4)),
        (operations.halved, (6, 5, 1), (3, 3, 4)),
    ],
)
def test_each_gradient_agrees_with_a_small_step(operation, shape, taps):
    rng = np.random.default_rng(0)
    x, step, more = rng.normal(size=shape), 1e-5 * rng.normal(size=shape), [rng.normal(size=taps)] * bool(taps)
    weights = rng.normal(size=operation(x, *more).shape)

    def total(x):
        return (operation(x, *more) * weights).sum()

    assert (grad(total)(x) * step).sum() == pytest.approx((total(x + step) - total(x - step)) / 2, rel=1e-4)


def test_a_profile_of_version_2_is_read_untouched_and_migrated_whole_by_the_first_lesson(tmp_path):
    path = Path(shutil.copy(Path(__file__).parents[1] / "released" / "version-2.profile", tmp_path))
    original, profile = path.read_bytes(), Profile(path)

    def content():
        [take] = profile.takes()
        return take, profile.audio(take).tobytes(), profile.phrases(), profile.settings(), profile.extras("")

    before, lessons = content(), VoiceLessons(profile)
    assert (before[2], before[3].sensitivity) == ([Phrase("undo", "zurück", "de")], 60)
    assert (lessons.all(), lessons.learned(), path.read_bytes()) == ([], None, original)
    lesson = lessons.add("Good morning.", noise(RATE, 0.1))
    assert (content(), VoiceLessons(Profile(path)).all()) == (before, [lesson])
    with closing(sqlite3.connect(path)) as database:
        assert database.execute("PRAGMA user_version").fetchone() == (4,)


def test_lessons_and_learning_are_exported_and_can_be_undone(profile, tmp_path):
    lessons, sound = VoiceLessons(profile), noise(RATE, 0.1)
    lessons.add("Wrong words", sound)
    lesson = lessons.add("Right  words", sound, "en", corrected=True)
    for number in (1, 2, 3):
        lessons.adopt("model", bytes([number]), LearningReport(9, number, 20))
    (tmp_path / "copy.profile").write_bytes(profile.to_bytes())
    copy = VoiceLessons(Profile(tmp_path / "copy.profile"))
    assert (copy.all(), lesson.text) == ([lesson], "Right words")
    assert copy.audio(lesson) == pytest.approx(sound, abs=1e-4)
    assert (copy.adaptation("model"), copy.adaptation("another model")) == (b"\3", b"")
    copy.undo()
    assert copy.learned() == LearningReport(9, 2, 20)
    copy.forget()
    assert (copy.learned(), copy.all()) == (None, [lesson])


@pytest.mark.parametrize(
    ("text", "seconds", "code"),
    [("…", 1, "lesson_text"), ("Yes", 31, "take_too_long"), ("Yes", 0, "take_silent"), ("Yes", 7, "too_many_lessons")],
)
def test_a_lesson_beyond_the_limits_is_refused(profile, monkeypatch, text, seconds, code):
    monkeypatch.setattr(voice_lessons, "MOST_MINUTES", 0.1)
    with pytest.raises(VoiceControlError) as refusal:
        VoiceLessons(profile).add(text, noise(seconds * RATE, 0.1))
    assert refusal.value.code == code


@pytest.mark.parametrize(
    "stored", [b"nonsense", Adapters.neutral()._replace(band_mix=np.zeros(3)).to_bytes()], ids=range(2)
)
def test_damaged_learning_is_named(stored):
    with pytest.raises(VoiceControlError, match="Undo the learning"):
        Adapters.from_bytes(stored)


def test_a_sentence_that_was_read_twice_is_never_both_learned_and_tested(profile):
    texts = [f"{number} {words}" for number in range(12) for words in ("green bottles", "Green bottles.")]
    lessons = [VoiceLessons(profile).add(text, noise(RATE, 0.1, seed)) for seed, text in enumerate(texts)]
    tests = kept_aside(lessons)
    assert len(tests) == 4 and all(
        (a in tests) == (b in tests) for a, b in zip(lessons[::2], lessons[1::2], strict=True)
    )


def test_the_small_model_says_plainly_that_it_cannot_learn(cli, tmp_path):
    cli("config", "sensitivity=60")
    assert "needs the large speech model" in cli("learn", tmp_path, status=1)


def test_the_encoder_that_learns_is_the_one_that_dictates(large_folder):
    rng, sound = np.random.default_rng(0), read_aloud("Please send me the letter.")
    adapters = Adapters(*(each + rng.normal(0, 0.04, each.shape).astype(np.float32) for each in Adapters.neutral(4)))
    network = load_parakeet(large_folder).network
    plain, adapted = network.encode(sound), network.adapted(adapters).encode(sound)
    ours = TrainableEncoder(StoredWeights(large_folder))(log_mel(sound), adapters)
    assert np.abs(ours - adapted).mean() < np.abs(plain - adapted).mean() / 3


@pytest.mark.parametrize(
    ("given", "written"),
    [
        ("WHERE DO YOU THINK I LIVE", "Where do you think I live?"),
        ("we flew to london", "We flew to London."),
        ("We flew to LONDON!", "We flew to LONDON!"),
    ],
)
def test_a_transcript_is_given_the_capitals_and_marks_that_it_lacks(large_folder, given, written):
    assert punctuated(given, load_parakeet(large_folder).encode(read_aloud(written))) == written


def test_stopping_ends_the_work_and_changes_nothing(large_folder, profile):
    def stop(_):
        workers.extend(children_running("voicecontrol.learning.worker"))
        if workers:
            raise InterruptedError

    workers, lessons = [], VoiceLessons(profile)
    profile.configure({"dictation_model": LARGE.name})
    for text in ("One.", "Two.", "Three."):
        lessons.add(text, read_aloud(text))
    with pytest.raises(InterruptedError):
        learn_voice(profile, stop)
    assert not workers[0].is_running() and lessons.learned() is None and len(lessons.all()) == 3


@pytest.mark.timeout(600)
def test_a_hard_voice_is_learned_used_and_forgotten(large_folder, cli, profile, tmp_path):
    def hard(text):
        return stream(altered(read_aloud(text), slur_ms=95, slowness=1), gap=0.3)

    texts = [" ".join(each) for each in itertools.product(("bring", "fetch", "paint"), ("seven", "yellow", "thin"))]
    texts, folder = [f"{text} boxes" for text in texts], tmp_path / "lessons"
    listing = [f"{write(folder / f'{n}.wav', hard(text)).name}\t{text.upper()}\n" for n, text in enumerate(texts[1:])]
    (folder / "transcripts.tsv").write_text("".join(listing))
    new, right = write(tmp_path / "new.wav", hard(texts[0])), "Bring seven boxes."
    cli("config", f"dictation_model={LARGE.name}", "written_forms=false")
    recognizer, dictating = Recognizer(profile), Vocabulary(dictation=Dictation("en"))
    before = recognizer.recognize(new, dictating).text
    assert before != right
    assert "now in use" in cli("learn", folder, "--language", "en")
    assert cli("transcribe", "--json", "--language", "en", new)[0]["text"] == right
    assert recognizer.recognize(new, dictating).text == right
    assert Transcriber(LARGE.name).phrase(read_aloud("Is it raining, Tom?", "rms"), "en") == "Is it raining, Tom?"
    cli("learn", "--forget")
    assert recognizer.recognize(new, dictating).text == before
