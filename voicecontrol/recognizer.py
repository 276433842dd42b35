"""`Recognizer`, the library's main class, which enrols, removes and recognises a profile's commands."""

import os
import threading
from collections.abc import Collection, Mapping
from dataclasses import dataclass, replace

import numpy as np

from voicecontrol.audio.files import LONGEST_CLIP_SECONDS, read_audio
from voicecontrol.engines import Engine, shortage
from voicecontrol.engines.dtw import Metric
from voicecontrol.errors import AudioError, ProfileError, SettingError
from voicecontrol.extras import require
from voicecontrol.features.base import Features
from voicecontrol.matching.arbiter import LONGEST_COMMAND_SECONDS, Arbiter
from voicecontrol.matching.checkup import Finding, check_up, weak_over_typing
from voicecontrol.matching.matcher import Sound, WrittenPhrases, starter_phrases
from voicecontrol.matching.names import NameLoader
from voicecontrol.matching.near_misses import vouches_for
from voicecontrol.matching.take_loader import TakeLoader
from voicecontrol.messages import Message
from voicecontrol.models import ModelKeeper
from voicecontrol.profiles.lessons import Lesson, learn, unlearn
from voicecontrol.profiles.name_takes import NameTakes
from voicecontrol.profiles.profile import Profile, Take, check_phrase
from voicecontrol.pronunciation import sound_alike
from voicecontrol.readiness import check_ready, missing_model
from voicecontrol.result import Refusal, Result
from voicecontrol.segment.recordings import check_take, isolate
from voicecontrol.settings import Settings
from voicecontrol.signal import RATE, Samples
from voicecontrol.speech.catalog import SpeechModel
from voicecontrol.speech.languages import language_code, speech_languages
from voicecontrol.vocabulary import Dictation, Phrase, Vocabulary, match_key

_STRAY_CONFIDENCE = 0.01
Audio = Samples | str | os.PathLike[str]
"""A file, or mono samples at 16 kHz."""


@dataclass(frozen=True)
class Enrolment:
    """The outcome of adding a take."""

    take: Take
    warnings: tuple[str, ...]
    sounds_like: str | None
    """Another command that this take would have triggered, or None."""


@dataclass(frozen=True)
class PhraseEnrolment:
    """The outcome of adding a typed phrase."""

    phrase: Phrase
    warnings: tuple[str, ...]
    sounds_like: str | None
    """Another command whose phrase this one could be mistaken for, or None."""


def _samples(audio: Audio) -> Samples:
    if isinstance(audio, str | os.PathLike):
        return read_audio(audio)
    if np.ndim(audio) != 1 or np.asarray(audio).dtype.kind != "f" or not np.isfinite(audio).all():
        raise AudioError(Message("samples_malformed"))
    if len(audio) > LONGEST_CLIP_SECONDS * RATE:
        raise AudioError(Message("samples_too_long", seconds=LONGEST_CLIP_SECONDS))
    return np.asarray(audio, np.float32)


def _check_part(name: str, part: object, method: str, wanted: str) -> None:
    if part is not None and (isinstance(part, type) or not hasattr(part, method)):
        choices = ", ".join(map(str, Settings.allowed(name)))
        raise SettingError(Message("wrong_part", name=name, wanted=wanted, given=repr(part), choices=choices))


class Recognizer:
    """Recognises the commands of a profile, and follows changes that any program makes to it.

    `features`, `metric` and `engine` replace those that the profile's settings name.
    """

    def __init__(
        self,
        profile: Profile | str | os.PathLike[str] | None = None,
        *,
        features: Features | None = None,
        metric: Metric | None = None,
        engine: Engine | None = None,
    ) -> None:
        _check_part("features", features, "extract", "an object with `extract` and `metric`")
        _check_part("metric", metric, "distances", "a `Metric`")
        _check_part("engine", engine, "costs", "an object with `train` and `costs`")
        self.profile = profile if isinstance(profile, Profile) else Profile(profile)
        self._takes = TakeLoader(self.profile, features, metric, engine)
        self.name_takes = NameTakes(self.profile)
        """The takes of names, up to 500. It has `all()`, `rename(old, new)` and `remove(names)`."""
        self._names = NameLoader(self.name_takes)
        self._keeper = ModelKeeper(self.profile)
        self._lock = threading.Lock()

    def _written(self, vocabulary: Vocabulary | None) -> WrittenPhrases:
        built_in = vocabulary.phrases if vocabulary else ()
        if not built_in and self.profile.settings().starter != "none":
            built_in = starter_phrases()
        return WrittenPhrases(tuple(reversed(self.profile.phrases())), tuple(built_in))

    def arbiter(self, vocabulary: Vocabulary | None = None) -> Arbiter:
        """An arbiter for the profile as it stands. Only the takes that are new since the last call are analysed."""
        context = vocabulary or Vocabulary()
        with self._lock:
            takes, names = self._takes.current(), self._names.current(context.hints)
        self._keeper.follow(takes.settings)
        return Arbiter(takes, self._written(vocabulary), context, self._keeper, names)

    def prepare(self, vocabulary: Vocabulary | None = None) -> None:
        """Analyse the takes and load any model now, so that the first utterance need not wait."""
        self.arbiter(vocabulary).prepare()

    def release_model(self) -> None:
        """Free the large speech model's memory. The model is loaded again if a phrase needs it."""
        self._keeper.release()

    def enroll(self, command: str, audio: Audio, *, strict: bool = False, compare: bool = True) -> Enrolment:
        """Add a take of a command. A silent one raises `AudioError`; if `strict`, so does a clipped or faint one.

        With `compare=False` it is not checked against the other commands, which is quicker for many takes.
        """
        checked = check_take(_samples(audio), self.profile.settings())
        if strict and checked.flaw:
            raise AudioError(checked.flaw)
        heard = self.arbiter().takes.match(Sound(checked.samples)) if compare else Result()
        rival = heard.command if heard.command != command else None
        stray = command in dict(heard.ranking) and (heard.best != command or heard.confidence < _STRAY_CONFIDENCE)
        warnings = [
            checked.flaw,
            Message("take_confusable", command=rival) if rival else Message("take_unlike") if stray else None,
        ]
        return Enrolment(self.profile.add_take(command, checked.samples), tuple(filter(None, warnings)), rival)

    def enroll_text(
        self, command: str, words: str, language: str = "en", *, vocabulary: Vocabulary | None = None
    ) -> PhraseEnrolment:
        """Add a phrase by typing it. It is heard once a speech model is on this computer."""
        if language_code(language) not in speech_languages():
            raise ProfileError(Message("phrase_language", language=language))
        check_phrase(phrase := Phrase(command, " ".join(words.split()), language_code(language)))
        others = [each for each in self._written(vocabulary).all if each.command != command]
        others.sort(key=lambda each: match_key(each.words) != match_key(words))
        rival = next((each for each in others if sound_alike(each.words, words, phrase.language)), None)
        self.profile.add_phrase(phrase)
        if not rival:
            return PhraseEnrolment(phrase, (), None)
        if match_key(rival.words) == match_key(phrase.words):
            warning = Message("phrase_taken_over", command=rival.command)
        else:
            warning = Message("phrase_confusable", words=rival.words, command=rival.command)
        return PhraseEnrolment(phrase, (warning,), rival.command)

    def enroll_name(self, written: str, audio: Audio, language: str = "en") -> None:
        """Keep a take of a name or term, to be found in dictation whenever `written` is among the hints.

        A silent, clipped or faint one raises `AudioError`.
        """
        checked = check_take(_samples(audio), self.profile.settings())
        if checked.flaw:
            raise AudioError(checked.flaw)
        heard = self.arbiter(Vocabulary(dictation=Dictation(language))).decide(Sound(checked.samples))
        self.name_takes.add(written, heard.text, checked.samples)

    def remove(self, command: str) -> int:
        """Delete a command's takes and typed phrases, and return how many takes there were."""
        if takes := self.profile.takes(command):
            self.profile.remove_takes(takes)
        if phrases := self.profile.phrases(command):
            self.profile.remove_phrases(phrases)
        return len(takes)

    def recognize(self, audio: Audio, vocabulary: Vocabulary | None = None) -> Result:
        """Recognise a recording that holds one phrase. `audio` is a file's path, or mono float samples at 16 kHz."""
        return self._judge(audio, vocabulary, chain=False)[0]

    def recognize_chain(self, audio: Audio, vocabulary: Vocabulary | None = None) -> list[Result]:
        """Recognise a recording that may hold up to `max_words` commands in one breath, with a result for each."""
        return self._judge(audio, vocabulary, chain=True)

    def _judge(self, audio: Audio, vocabulary: Vocabulary | None, *, chain: bool) -> list[Result]:
        samples, arbiter = _samples(audio), self.arbiter(vocabulary)
        phrase, seconds = isolate(samples, arbiter.settings), len(samples) / RATE
        longest = round(LONGEST_COMMAND_SECONDS * RATE)
        if phrase is None:
            results = [Result(refusal=Refusal.SILENCE)]
        elif len(phrase) > longest and not arbiter.dictation:
            opening = arbiter.decide(Sound(phrase[:longest]))
            results = [replace(opening, command=None, refusal=Refusal.TOO_LONG, near_miss=False)]
        else:
            sound = Sound(samples if arbiter.dictation and seconds > LONGEST_COMMAND_SECONDS else phrase)
            results = arbiter.conclude(sound, arbiter.ask_takes(sound, chain=chain))
        return [replace(result, start=0.0, end=seconds, decided=seconds) for result in results]

    def correct(self, audio: Audio, command: str | None) -> Lesson:
        """Learn that this sound was `command` or, with None, that it must never act."""
        phrase = check_take(_samples(audio), self.profile.settings())
        return learn(self.profile, command, phrase.samples)

    def learn_confirmed(self, near_miss: Result) -> Lesson | None:
        """Keep a near miss that the user has confirmed, as a learned take.

        It returns None, and keeps nothing, unless the sound is also like the takes that were recorded on purpose.
        """
        if not near_miss.best or near_miss.audio is None:
            return None
        with self._lock:
            recorded = self._takes.recorded()
        if not vouches_for(recorded, Sound(near_miss.audio), near_miss.best):
            return None
        return learn(self.profile, near_miss.best, near_miss.audio)

    def undo_correction(self, lesson: Lesson) -> None:
        """Take back what `correct` or `learn_confirmed` added to the profile."""
        unlearn(self.profile, lesson)

    def check(self) -> list[Finding]:
        """Check the takes, and return a finding for each command that would be worth recording again."""
        return check_up(self.arbiter().takes.templates)

    def weak_over_typing(self, commands: Collection[str] | None = None) -> list[str]:
        """The commands that are likely to be missed over the noise of typing, the weakest first.

        `commands` limits the check to those.
        """
        return weak_over_typing(self.arbiter().takes, commands)

    def explain(self, audio: Audio, names: Mapping[str, str], vocabulary: Vocabulary | None = None) -> bytes:
        """A PNG picture of why an utterance is judged as it is. `names` maps commands to the names to show."""
        require("lab", Message("this_view"))
        from voicecontrol.lab import drawing, pages

        return pages.png(drawing.explain(self.arbiter(vocabulary), _samples(audio), names=names))

    def missing_model(
        self, changes: Mapping[str, object] | None = None, *, speech: bool = False, dictation: bool = False
    ) -> SpeechModel | None:
        """The speech model that must be fetched before these changes of settings can work, or None.

        Set `speech` to ask also about written phrases, or `dictation` to ask about dictation.
        """
        return missing_model(self.profile.settings(), changes or {}, speech=speech, dictation=dictation)

    def check_settings(self, changes: Mapping[str, object]) -> None:
        """Raise an error if an extra or a model that these changes need does not load. Nothing is changed."""
        check_ready(self.profile.settings(), changes)

    def engine_warning(self, engine: str) -> str:
        """A warning if the profile has too few takes for this engine, and otherwise empty."""
        return shortage(engine, self.profile.commands())
