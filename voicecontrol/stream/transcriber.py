"""Recordings to text."""

import os
from collections.abc import Iterator, Sequence
from dataclasses import replace

from voicecontrol.matching.written import result_of
from voicecontrol.models import adapted, load_dictation_model
from voicecontrol.profiles.profile import Profile
from voicecontrol.profiles.voice_lessons import VoiceLessons
from voicecontrol.result import Result
from voicecontrol.settings import Settings
from voicecontrol.signal import Samples
from voicecontrol.speech.dictation import dictated
from voicecontrol.speech.model import TextContext, checked_language
from voicecontrol.stream.sentences import Recording, sentences_in
from voicecontrol.vocabulary import Form


class Transcriber:
    """`model` is a value of the `dictation_model` setting. It must be on this computer already.

    With a `profile`, it uses what the model has learned of that voice.

    A `language` is a code such as `es` or `en_GB`. Without one, it is guessed for each phrase of words,
    and letters and digits are taken to be English. `hints` are names and terms to expect, as in `Vocabulary.hints`.
    """

    def __init__(self, model: str = "", *, threads: int = 0, profile: Profile | None = None) -> None:
        learned = VoiceLessons(profile).adaptation(model) if profile else b""
        self._model = adapted(load_dictation_model(Settings(dictation_model=model), threads), learned)

    def language_code(self, language: str) -> str:
        """The model's own code. Raises `ModelError` if it does not know the language."""
        return checked_language(self._model, language)

    def phrase(self, samples: Samples, language: str = "", form: Form = "words", *, hints: Sequence[str] = ()) -> str:
        """The text of one utterance of up to 30 seconds; empty if it holds no words."""
        return self._result(samples, language, form, hints).text

    def transcribe(
        self, file: str | os.PathLike[str], language: str = "", form: Form = "words", *, hints: Sequence[str] = ()
    ) -> Iterator[tuple[float, float, str]]:
        """The start, end and text of each phrase of a recording of any length."""
        results = self.results(file, language, form, hints=hints)
        return ((each.start, each.end, each.text) for each in results if each.text)

    def results(
        self, file: Recording, language: str = "", form: Form = "words", *, hints: Sequence[str] = ()
    ) -> Iterator[Result]:
        """The same phrases with their sound and their words' times, and those in which nothing could be made out."""
        self.language_code(language)
        for utterance, feed in sentences_in(file):
            result = self._result(utterance.samples, language, form, hints)
            if result.text or result.unheard:
                yield replace(
                    result,
                    start=utterance.start,
                    end=utterance.end,
                    audio=utterance.samples,
                    offset=utterance.offset,
                    feed=feed,
                )

    def _result(self, samples: Samples, language: str, form: Form, hints: Sequence[str]) -> Result:
        code = self.language_code(language or ("" if form == "words" else "en"))
        context = TextContext(code, hints=tuple(hints), form="letters" if form == "spelling" else form)
        return result_of(dictated(self._model, self._model.encode(samples), context))
