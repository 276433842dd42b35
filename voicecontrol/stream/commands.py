"""Has each utterance decided as a command, as text or as nothing, and ends a sentence early if it is clearly over."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass, replace
from itertools import pairwise

from voicecontrol.matching.arbiter import Arbiter
from voicecontrol.matching.matcher import Sound
from voicecontrol.result import Refusal, Result
from voicecontrol.segment.segmenter import LONGEST_SECONDS, Gap, Utterance, make_segmenter
from voicecontrol.signal import Samples
from voicecontrol.speech.joins import Earlier
from voicecontrol.speech.live import LiveTranscript
from voicecontrol.stream.events import Decide, Event, Preview, Undecided
from voicecontrol.stream.spotter import DICTATION_PAUSE_SECONDS, LONGEST_DICTATION_SECONDS, PhraseSpotter
from voicecontrol.vocabulary import SLOT, Phrase, match_key

LEAST_PAUSE_SECONDS = 0.5  # nearly all the gaps within a sentence are shorter
_LEAST_WORDS = 4  # fewer are as often the opening of a sentence
_LEAST_CONFIDENCE = 0.9  # of the last word with its mark: a model also closes half a sentence, but less surely
_JOIN_SECONDS = 5  # after a shorter pause, a sentence may go on
_FIRST_PREVIEW_SECONDS, _PREVIEW_SECONDS = 0.2, 0.1  # of speech, before the first preview and between two


def is_clearly_over(heard: Result, phrases: Iterable[Phrase]) -> bool:
    """Whether the text is surely a whole sentence, and more words could not turn it into one of `phrases`."""
    if heard.command or heard.unheard or len(heard.words) < _LEAST_WORDS:
        return False
    is_closed = heard.text.endswith((".", "?", "!")) and not heard.text.endswith("..")
    if not is_closed or heard.words[-1].confidence < _LEAST_CONFIDENCE:
        return False
    said = match_key(heard.text)
    return not any(_may_begin(said, phrase) for phrase in phrases)


def _may_begin(said: bytes, phrase: Phrase) -> bool:
    """Whether the `match_key` of a text could be the first part of this phrase, whatever fills its slots."""
    opening, *rest = SLOT.split(phrase.words)
    key = match_key(opening)
    takes_any_words = not {"words", "quote"}.isdisjoint(rest[:1])
    return key.startswith(said) or (said.startswith(key) and bool(rest) and (bool(key) or takes_any_words))


@dataclass
class _Decision:
    """The final decision on an utterance. It may be begun at a short gap, and is worked out only once."""

    conditions: tuple[object, ...]
    """What the decision depends on. It holds at the full pause only if these are still the same."""
    work: Decide
    results: list[Result] | None = None

    def __call__(self) -> list[Result]:
        if self.results is None:
            self.results = self.work()
        return self.results


class CommandSpotter(PhraseSpotter):
    """Cuts a stream into utterances, and decides each: at a short gap if the match is clear, or else at the full pause.

    If it is `live`, it also asks for previews of the utterance in progress, and writes a sentence that is clearly over
    before the full pause. Speech that resumes within that pause is more text, as it would have been: never a command.
    """

    def __init__(self, current_arbiter: Callable[[], Arbiter], *, live: bool = False) -> None:
        self._current_arbiter, self._settings = current_arbiter, current_arbiter().settings
        self._live, self._expects_sentences = live, False
        self._dictated: Result | None = None
        self._head_start: _Decision | None = None
        self._prose_until = 0.0
        """When the full pause would have ended, after the last sentence that was written early."""
        self._transcript, self._previewed = LiveTranscript(), (-1.0, 0.0)
        super().__init__(make_segmenter(self._settings))

    def expect_sentences(self, expected: bool) -> None:
        self._expects_sentences = expected
        pause = max(self._settings.pause_ms / 1000, DICTATION_PAUSE_SECONDS * expected)
        self._segmenter.set_limits(pause, LONGEST_DICTATION_SECONDS if expected else LONGEST_SECONDS)

    def push(self, block: Samples) -> list[Event]:
        events = super().push(block)
        return events + (self._end_early() or self._preview()) if self._live and self._expects_sentences else events

    def _end_early(self) -> list[Event]:
        """End the utterance now if it is a sentence that is clearly over.

        The user's `pause_ms` is always waited out.
        """
        least_pause = max(LEAST_PAUSE_SECONDS, self._settings.pause_ms / 1000)
        if self._segmenter.silent_seconds < least_pause or not (begun := self._head_start) or not begun.results:
            return []
        arbiter, utterance = self._current_arbiter(), self._segmenter.so_far()
        if begun.conditions != _conditions(arbiter, utterance) or self._segmenter.gap_signs().voice_stirs:
            return []
        if not is_clearly_over(begun.results[-1], arbiter.phrases):
            return []
        events = self.finish()
        self._prose_until = utterance.end + DICTATION_PAUSE_SECONDS
        return events

    def _sound_of(self, utterance: Utterance) -> Sound:
        return Sound(utterance.samples, is_prose=utterance.start < self._prose_until)

    def _preview(self) -> list[Event]:
        if not (span := self._segmenter.speaking) or span[1] - span[0] < _FIRST_PREVIEW_SECONDS:
            return []
        if span[0] != self._previewed[0]:
            self._transcript = LiveTranscript()
        elif span[1] - self._previewed[1] < _PREVIEW_SECONDS:
            return []
        self._previewed, utterance, transcript = span, self._segmenter.so_far(), self._transcript

        def preview() -> list[Result]:
            return _timed([self._current_arbiter().preview(utterance.samples, transcript)], utterance, utterance.end)

        return [Preview(preview)]

    def _at_gap(self, utterance: Utterance) -> list[Event]:
        arbiter, gap = self._current_arbiter(), None if utterance.too_long else utterance.gap
        if gap and (early := arbiter.decide_early(Sound(utterance.samples), gap, self._segmenter.gap_signs())):
            self._segmenter.finish()
            return [*_timed([early], utterance, self._segmenter.seconds)]
        if (ended := super()._at_gap(utterance)) or not (self._live and gap and arbiter.written):
            return ended
        return [Preview(self._decision(arbiter, utterance), final=True, urgent=gap is Gap.SHORT)]

    def _at_pause(self, utterance: Utterance) -> list[Event]:
        arbiter, sound, now = self._current_arbiter(), self._sound_of(utterance), self._segmenter.seconds
        by_takes = [Result(refusal=Refusal.TOO_LONG)] if utterance.too_long else arbiter.ask_takes(sound)
        if arbiter.is_settled(by_takes) or (utterance.too_long and not arbiter.dictation):
            return [*_timed(by_takes, utterance, now)]
        [overtaken] = _timed([Result(refusal=Refusal.OVERTAKEN, audio=sound.samples)], utterance, now)
        decision = self._decision(arbiter, utterance, (sound, by_takes))

        def decide() -> list[Result]:
            results = [replace(result, decided=now) for result in decision()]
            if results[0].text or not sound.is_prose:  # a breath after a sentence does not part it from the next
                self._dictated = results[0] if results[0].text and not results[0].command else None
            return results

        return [Undecided(decide, None if arbiter.dictation else overtaken, decision)]

    def _decision(
        self, arbiter: Arbiter, utterance: Utterance, asked: tuple[Sound, list[Result]] | None = None
    ) -> Decide:
        """The work of deciding an utterance. It is the work begun at a gap, if nothing has changed since."""
        conditions, unasked = _conditions(arbiter, utterance), self._sound_of(utterance)
        if self._head_start and self._head_start.conditions == conditions:
            return self._head_start

        def decide() -> list[Result]:
            """Decide the utterance. Decisions run in order, so `_dictated` already holds the one before."""
            sound, by_takes = asked or (unasked, arbiter.ask_takes(unasked))
            earlier = self._dictated
            if earlier and earlier.audio is not None and utterance.start - earlier.end < _JOIN_SECONDS:
                sound.follows = Earlier(earlier.audio, earlier.words, utterance.start - earlier.end)
            return _timed(arbiter.conclude(sound, by_takes), utterance, utterance.end)

        self._head_start = _Decision(conditions, decide)
        return self._head_start


def _conditions(arbiter: Arbiter, utterance: Utterance) -> tuple[object, ...]:
    return utterance.offset, len(utterance.samples), arbiter.conditions


def _timed(results: list[Result], utterance: Utterance, now: float) -> list[Result]:
    """The results with their times in the stream. Those of a chain of commands divide the utterance between them."""
    edges = [utterance.start, *(utterance.offset + link.start for link in results[1:]), utterance.end]
    return [
        replace(result, start=start, end=end, decided=now, offset=utterance.offset + result.start)
        for result, (start, end) in zip(results, pairwise(edges), strict=True)
    ]
