"""Learns from most of a profile's lessons, and tests the outcome on the rest."""

import hashlib
import math
from collections.abc import Callable, Sequence
from statistics import fmean

from rapidfuzz.distance import Levenshtein

from voicecontrol.dictation.forms.comparing import normalised
from voicecontrol.learning.process import check_model, words_of
from voicecontrol.learning.punctuation import punctuated
from voicecontrol.learning.training import AdapterTrainer
from voicecontrol.models import adapted, load_model
from voicecontrol.profiles.profile import Profile
from voicecontrol.profiles.voice_lessons import LearningReport, VoiceLesson, VoiceLessons
from voicecontrol.signal import Samples
from voicecontrol.speech.catalog import folder_of
from voicecontrol.speech.dictation import dictated
from voicecontrol.speech.languages import language_code
from voicecontrol.speech.model import AcousticModel, TextContext
from voicecontrol.speech.parakeet.adapters import Adapters
from voicecontrol.speech.parakeet.model import load_parakeet
from voicecontrol.speech.parakeet.weights import StoredWeights

_ONE_IN, _MOST_KEPT_ASIDE = 6, 30
_STRENGTHS = (1.0, 0.7, 0.4)  # what a few sentences teach may go too far, and still help in part
_TRAINING_BEGINS, _TRAINING_ENDS = 0.1, 0.95  # of the progress


def kept_aside(lessons: Sequence[VoiceLesson]) -> set[VoiceLesson]:
    """Chosen by their words, so that a sentence read twice is on one side, and mostly stays there as more come."""
    sentences = sorted(set(map(words_of, lessons)), key=lambda words: hashlib.sha256(repr(words).encode()).digest())
    chosen = sentences[: min(_MOST_KEPT_ASIDE, math.ceil(len(sentences) / _ONE_IN))]
    return {lesson for lesson in lessons if words_of(lesson) in chosen}


def mistakes(model: AcousticModel, lesson: VoiceLesson, samples: Samples) -> int:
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
