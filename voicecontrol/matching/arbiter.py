"""The one place that decides what an utterance was: a command, text, or nothing."""

import functools
from collections.abc import Sequence
from dataclasses import replace

from voicecontrol.errors import ModelError
from voicecontrol.matching.chains import match_chain
from voicecontrol.matching.matcher import Matcher, Sound, WrittenPhrases
from voicecontrol.matching.names import NameTemplate, with_spoken_names
from voicecontrol.matching.near_misses import is_near_miss
from voicecontrol.matching.synthetic import SyntheticMatcher
from voicecontrol.matching.takes import TakeMatcher
from voicecontrol.matching.written import WrittenMatcher
from voicecontrol.models import ModelKeeper, load_dictation_model
from voicecontrol.result import Refusal, Result
from voicecontrol.segment.segmenter import LONGEST_SECONDS, Gap, GapSigns
from voicecontrol.signal import Samples
from voicecontrol.speech.catalog import speech_model, to_download, trained_model
from voicecontrol.speech.live import LiveTranscript
from voicecontrol.vocabulary import Vocabulary

LONGEST_COMMAND_SECONDS = LONGEST_SECONDS + 1  # with its margins
_NOISY = 0.15  # the `Speech.noise` of a room where a sudden sound is likelier a key than a word


def _written_matchers(
    takes: TakeMatcher, phrases: WrittenPhrases, context: Vocabulary, keeper: ModelKeeper
) -> list[Matcher]:
    settings = takes.settings
    by_model = functools.partial(WrittenMatcher, keeper.phrase_model, settings)
    if context.dictation and trained_model(settings):
        typed = [by_model(WrittenPhrases(phrases.typed), Vocabulary())] if phrases.typed else []
        return [*typed, WrittenMatcher(load_dictation_model, settings, WrittenPhrases(), context)]
    if context.dictation:
        return [by_model(phrases, context)]
    if not phrases.all or (settings.only_my_voice and not takes.templates.owner):
        return []
    if settings.starter == "en-light":
        light = SyntheticMatcher(settings, WrittenPhrases(built_in=phrases.built_in), takes.commands)
        return [by_model(WrittenPhrases(phrases.typed), context), light] if phrases.typed else [light]
    if phrases.built_in and to_download(speech_model(settings)):
        return [SyntheticMatcher(settings, phrases, takes.commands)]
    return [by_model(phrases, context)]


def _is_more_useful_refusal(own: Result, written: Result) -> bool:
    """Whether the takes' refusal is of more use than that of the written phrases."""
    if own.near_miss and written.refusal is not Refusal.EVERYDAY:
        return True
    return bool(own.best) and own.confidence >= written.confidence


class Arbiter:
    """Decides an utterance by the user's takes or, if those do not settle it, by the matchers of written phrases.

    The two steps are apart so that a stream can take the first at once, and the slow second on another thread.
    """

    def __init__(
        self,
        takes: TakeMatcher,
        phrases: WrittenPhrases,
        context: Vocabulary,
        keeper: ModelKeeper | None = None,
        names: tuple[NameTemplate, ...] = (),
    ) -> None:
        self.takes, self.settings, self.dictation = takes, takes.settings, context.dictation
        self.written = _written_matchers(takes, phrases, context, keeper or ModelKeeper())
        self.phrases = phrases.all
        self._names, self._hints = names, context.hints
        self.conditions = (takes, phrases, context, names)
        """All that the decisions depend on: two arbiters with equal conditions decide alike."""

    @property
    def commands(self) -> list[str]:
        return list(dict.fromkeys(each for matcher in (self.takes, *self.written) for each in matcher.commands))

    def prepare(self) -> None:
        for matcher in self.written:
            matcher.prepare()

    def decide(self, sound: Sound) -> Result:
        """Decide a sound that holds one command, or text."""
        return self.conclude(sound, self.ask_takes(sound, chain=False))[0]

    def decide_early(self, sound: Sound, gap: Gap, signs: GapSigns) -> Result | None:
        """Return a command before the full pause, if it is clearly complete at this gap, and otherwise None.

        It is always None while dictating, where a gap is only a breath.
        """
        if self.dictation or signs.voice_stirs or sound.seconds > LONGEST_COMMAND_SECONDS:
            return None
        if signs.sound_swells and sound.speech(self.takes.features).noise < _NOISY:
            return None
        early = self.takes.match(sound, early=gap)
        # A short word before a command, as in "three delete line", hardly lowers the confidence in that command alone.
        is_chain = bool(early.command) and self.settings.max_words > 1 and len(match_chain(self.takes, sound)) > 1
        return replace(early, audio=sound.samples) if early.command and not is_chain else None

    def preview(self, samples: Samples, transcript: LiveTranscript) -> Result:
        """The text so far of an utterance that is being dictated."""
        writer = self.written[-1] if self.dictation else None
        return writer.preview(samples, transcript) if isinstance(writer, WrittenMatcher) else Result()

    def ask_takes(self, sound: Sound, *, chain: bool = True) -> list[Result]:
        """The first, quick step: match the sound with the takes. A chain gives one result for each of its commands."""
        if sound.seconds > LONGEST_COMMAND_SECONDS:
            return [Result(refusal=Refusal.TOO_LONG, audio=sound.samples)]
        if sound.is_prose:
            return [Result(refusal=Refusal.UNLIKE, audio=sound.samples)]
        results = match_chain(self.takes, sound) if chain else [self.takes.match(sound)]
        if len(results) > 1:
            return results
        return [replace(results[0], audio=sound.samples, near_miss=is_near_miss(self.takes, sound, results[0]))]

    def is_settled(self, by_takes: Sequence[Result]) -> bool:
        return not self.written or by_takes[0].refusal in (None, Refusal.OTHER_VOICE)

    def conclude(self, sound: Sound, by_takes: list[Result]) -> list[Result]:
        """The second, slow step: unless the results `by_takes` settle it, match written phrases or take dictation."""
        if self.is_settled(by_takes):
            return by_takes
        [own] = by_takes
        opinions = [self._opinion(matcher, sound) for matcher in self.written]
        written = next((each for each in opinions if not each.refusal), max(opinions, key=lambda each: each.confidence))
        if written.refusal in (None, Refusal.EVERYDAY) and (objection := self._objection(sound, written)):
            written = replace(written, command=None, text="", alternatives=(), words=(), unheard=(), refusal=objection)
        elif written.refusal and not self.dictation and _is_more_useful_refusal(own, written):
            return [replace(own, refused_text=written.refused_text)]
        elif self._names and self.dictation and self.dictation.form == "words" and written.text and not written.command:
            written = with_spoken_names(written, sound.samples, self._names, (*self._hints, *self.dictation.marks))
        return [replace(written, audio=sound.samples)]

    @staticmethod
    def _opinion(matcher: Matcher, sound: Sound) -> Result:
        try:
            return matcher.match(sound)
        except ModelError as error:  # the takes must go on working
            return Result(refusal=Refusal.NO_MODEL, problem=error.message)

    def _objection(self, sound: Sound, written: Result) -> Refusal | None:
        if sound.seconds <= LONGEST_COMMAND_SECONDS and self.takes.is_ignored(sound):
            return Refusal.IGNORED
        is_command = written.command or written.refusal
        if is_command and self.takes.templates.owner and not self.takes.is_owner(sound):
            return Refusal.OTHER_VOICE
        return None
