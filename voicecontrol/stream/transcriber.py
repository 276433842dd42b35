"""Transcribes recordings, with the sentences of all speakers in the order in which they begin."""

import heapq
import os
from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import chain, repeat

import numpy as np

from voicecontrol.audio.feeds import Feed
from voicecontrol.audio.files import FileSource
from voicecontrol.matching.written import result_of
from voicecontrol.models import adapted, load_dictation_model
from voicecontrol.network import FLOOR_STEPS
from voicecontrol.profiles.profile import Profile
from voicecontrol.profiles.voice_lessons import VoiceLessons
from voicecontrol.result import Result
from voicecontrol.segment.segmenter import Utterance
from voicecontrol.settings import Settings
from voicecontrol.signal import STEP, Samples
from voicecontrol.speech.dictation import dictated
from voicecontrol.speech.model import TextContext, Transcript, checked_language
from voicecontrol.stream.passages import LONGEST_PAUSE_SECONDS, Passage, passages_of
from voicecontrol.stream.spotter import sentence_spotter
from voicecontrol.vocabulary import Form

Recording = str | os.PathLike[str] | FileSource
_OPENING = FLOOR_STEPS * STEP  # samples: as many as the detector finds its noise floor in


def sentences_by_feed(file: Recording) -> list[tuple[Feed, Iterator[Utterance]]]:
    """Each feed of a recording, with its utterances.

    Each feed is cut at its own pauses, so that two people who speak at once are both heard.
    """
    source = file if isinstance(file, FileSource) else FileSource(file)
    feeds = source.feeds()
    source.open()
    return [(feed, _sentences_on(source, feed)) for feed in feeds]


def sentences_in(file: Recording) -> Iterator[tuple[Utterance, Feed]]:
    """The utterances of all of a recording's feeds, each with its feed, in the order in which they begin."""
    fed = (zip(sentences, repeat(feed)) for feed, sentences in sentences_by_feed(file))
    return heapq.merge(*fed, key=lambda each: each[0].start)


def _sentences_on(source: FileSource, feed: Feed) -> Iterator[Utterance]:
    blocks, opening = iter(source.blocks_of(feed)), np.zeros(0, np.float32)
    while len(opening) < _OPENING and (block := next(blocks, None)) is not None:
        opening = np.concatenate([opening, block])
    spotter = sentence_spotter(Settings(), opening[:_OPENING])
    for block in chain([opening], blocks):
        yield from (event for event in spotter.push(block) if isinstance(event, Utterance))
    yield from (event for event in spotter.finish() if isinstance(event, Utterance))


class Transcriber:
    """Turns recordings into text with a speech model.

    `model` is a value of the `dictation_model` setting, and must be on this computer already. With a `profile`, the
    model uses what it has learned of that voice.

    In the methods, `language` is a code such as `es` or `en_GB`. Without one, it is guessed for each phrase of words,
    and letters and digits are taken to be English. `hints` are names and terms to expect, as in `Vocabulary.hints`.
    """

    def __init__(self, model: str = "", *, threads: int = 0, profile: Profile | None = None) -> None:
        learned = VoiceLessons(profile).adaptation(model) if profile else b""
        self._model = adapted(load_dictation_model(Settings(dictation_model=model), threads), learned)

    def language_code(self, language: str) -> str:
        """The model's own code for a language. Raises `ModelError` if it does not know the language."""
        return checked_language(self._model, language)

    def phrase(self, samples: Samples, language: str = "", form: Form = "words", *, hints: Sequence[str] = ()) -> str:
        """The text of one utterance of up to 30 seconds; empty if it holds no words."""
        return self._heard(samples, self._context(language, form, hints)).text

    def transcribe(
        self, file: str | os.PathLike[str], language: str = "", form: Form = "words", *, hints: Sequence[str] = ()
    ) -> Iterator[tuple[float, float, str]]:
        """Yield the start and end, in seconds, and the text of each phrase of a recording of any length."""
        results = self.results(file, language, form, hints=hints)
        return ((each.start, each.end, each.text) for each in results if each.text)

    def results(
        self, file: Recording, language: str = "", form: Form = "words", *, hints: Sequence[str] = ()
    ) -> Iterator[Result]:
        """Yield a `Result` for each phrase of a recording, with its sound and its words' times.

        Unlike `transcribe`, it includes the phrases in which no words could be made out.
        """
        context = self._context(language, form, hints)
        by_feed = (self._results_on(feed, sentences, context) for feed, sentences in sentences_by_feed(file))
        yield from heapq.merge(*by_feed, key=lambda each: each.start)

    def _results_on(self, feed: Feed, sentences: Iterator[Utterance], context: TextContext) -> Iterator[Result]:
        passages = passages_of(sentences) if context.form == "words" else (Passage([each]) for each in sentences)
        before, ended = "", 0.0

        def is_speech(samples: Samples) -> bool:
            return bool(self._model.encode(samples).transcribe(replace(context, hurried=True)).text)

        for passage in passages:
            is_close = passage.utterances[0].start - ended < LONGEST_PAUSE_SECONDS
            whole = self._heard(passage.samples, replace(context, before=before if is_close else ""))
            before, ended = whole.text, passage.utterances[-1].end
            for utterance, heard in zip(passage.utterances, passage.split(whole, is_speech), strict=True):
                if heard.text or heard.unheard:
                    result = replace(result_of(heard), audio=utterance.samples, offset=utterance.offset, feed=feed)
                    yield replace(result, start=utterance.start, end=utterance.end)

    def _context(self, language: str, form: Form, hints: Sequence[str]) -> TextContext:
        code = self.language_code(language or ("" if form == "words" else "en"))
        return TextContext(code, hints=tuple(hints), form="letters" if form == "spelling" else form)

    def _heard(self, samples: Samples, context: TextContext) -> Transcript:
        return dictated(self._model, self._model.encode(samples), context)
