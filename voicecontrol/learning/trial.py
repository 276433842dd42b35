"""Punctuates a profile's lessons, trains adapters on most of them, and adopts those if they do better on the rest."""

import hashlib
import math
from collections.abc import Callable, Sequence
from statistics import fmean

from rapidfuzz.distance import Levenshtein

from voicecontrol.dictation.forms.comparing import normalised
from voicecontrol.learning.process import check_model, words_of
from voicecontrol.learning.training import AdapterTrainer
from voicecontrol.models import adapted, load_model
from voicecontrol.profiles.profile import Profile
from voicecontrol.profiles.voice_lessons import LearningReport, VoiceLesson, VoiceLessons
from voicecontrol.signal import Samples
from voicecontrol.speech.catalog import folder_of
from voicecontrol.speech.dictation import dictated
from voicecontrol.speech.languages import language_code
from voicecontrol.speech.model import AcousticModel, EncodedAudio, Scoring, TextContext
from voicecontrol.speech.parakeet.adapters import Adapters
from voicecontrol.speech.parakeet.conversion import StoredWeights
from voicecontrol.speech.parakeet.model import load_parakeet

_ENDS = (".", "?", "!")
_UNUSUAL = 3.0  # in log odds, against a mark or a capital inside a sentence: a model that mishears guesses at them
_KEPT_ASIDE_ONE_IN, _MOST_KEPT_ASIDE = 6, 30
_STRENGTHS = (1.0, 0.7, 0.4)  # adapters from a few sentences may overfit, and still help when scaled down
_TRAINING_BEGINS, _TRAINING_ENDS = 0.1, 0.95  # of the progress


def punctuated(text: str, audio: EncodedAudio) -> str:
    """Add the capitals and marks that the model finds likeliest to a lesson's text.

    Those that the text already has are kept, unless it is all in capitals.
    """
    first, *rest = (text.lower() if text.isupper() else text).split()
    has_capitals = text != text.lower() and not text.isupper()
    has_marks = not all(word[-1].isalnum() for word in text.split())

    def likeliest(penalties: dict[str, float], scoring: Scoring) -> str:
        scores = audio.score(list(penalties), "", scoring)
        return max(zip(penalties, scores, strict=True), key=lambda pair: pair[1] - penalties[pair[0]])[0]

    written = _capitalised(first)
    for word in rest:
        options: dict[str, float] = {}
        for mark in ("",) if has_marks else ("", ",", *_ENDS):
            before, penalty = written + mark, _UNUSUAL * bool(mark)
            if has_capitals:
                options[f"{before} {word}"] = penalty + _UNUSUAL * (mark in _ENDS and word.islower())
            elif before.endswith(_ENDS) or word.partition("'")[0] == "i":
                options[f"{before} {_capitalised(word)}"] = penalty
            else:
                options |= {f"{before} {_capitalised(word)}": penalty + _UNUSUAL, f"{before} {word}": penalty}
        written = likeliest(options, Scoring.BEGINNING)
    if not written[-1].isalnum():
        return written
    return likeliest({written + mark: _UNUSUAL * (mark != ".") for mark in _ENDS}, Scoring.WRITTEN)


def _capitalised(word: str) -> str:
    return word[0].upper() + word[1:]


def kept_aside(lessons: Sequence[VoiceLesson]) -> set[VoiceLesson]:
    """The lessons that are held out for testing.

    They are chosen by a hash of their words, so a sentence that is read twice is on one side of the split, and mostly
    stays there as lessons are added.
    """
    sentences = sorted(set(map(words_of, lessons)), key=lambda words: hashlib.sha256(repr(words).encode()).digest())
    chosen = sentences[: min(_MOST_KEPT_ASIDE, math.ceil(len(sentences) / _KEPT_ASIDE_ONE_IN))]
    return {lesson for lesson in lessons if words_of(lesson) in chosen}


def mistakes(model: AcousticModel, lesson: VoiceLesson, samples: Samples) -> int:
    """The number of word errors in the model's transcript of a lesson."""
    heard = dictated(model, model.encode(samples), TextContext(language_code(lesson.language))).text
    return Levenshtein.distance(words_of(lesson), normalised(heard, lesson.language))


def learn_and_test(profile: Profile, on_progress: Callable[[float], object]) -> LearningReport:
    entry = check_model(profile)
    lessons, folder = VoiceLessons(profile), folder_of(entry)
    sounds = {lesson: samples for lesson in lessons.all() if (samples := lessons.audio(lesson)) is not None}
    paired, large = load_model(entry, threads=1), load_parakeet(folder, threads=1)
    trainer, examples = AdapterTrainer(large, StoredWeights(folder)), {}
    for lesson, samples in sounds.items():
        examples[lesson] = trainer.example(samples, punctuated(lesson.text, large.encode(samples)))
        on_progress(_TRAINING_BEGINS * len(examples) / len(sounds))
    tests = kept_aside(list(sounds))
    learned = trainer.fit(
        [example for lesson, example in examples.items() if lesson not in tests],
        lambda done: on_progress(_TRAINING_BEGINS + done * (_TRAINING_ENDS - _TRAINING_BEGINS)),
    )

    def mistakes_with(weights: bytes) -> int:
        model = adapted(paired, weights)
        return sum(mistakes(model, lesson, sounds[lesson]) for lesson in tests)

    def fit_of(weights: bytes) -> float:
        adapters = Adapters.from_bytes(weights) if weights else Adapters.neutral()
        return fmean(trainer.log_probability(examples[lesson], adapters) for lesson in tests)

    old = lessons.adaptation(entry.repository)
    before, words = mistakes_with(old), sum(len(words_of(each)) for each in tests)
    for strength in _STRENGTHS:
        after = mistakes_with(new := learned.weakened(strength).to_bytes())
        # A few sentences often have as many mistakes either way. Then the model must be closer to their words.
        if after < before or (after == before > 0 and fit_of(new) > fit_of(old)):
            if lessons.all():  # the profile may have been deleted meanwhile
                lessons.adopt(entry.repository, new, LearningReport(before, after, words))
            return LearningReport(before, after, words)
    return LearningReport(before, after, words, used=False)
