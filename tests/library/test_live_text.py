"""The words of a phrase that is still being spoken. The speech is synthetic."""

import queue
import threading

import numpy as np
import pytest

import voicecontrol.models
from tests.speech import in_room, read_aloud, say, silence, stream, write
from tests.system.conftest import eventually
from voicecontrol import RATE, Dictation, Listener, Origin, Result, Vocabulary
from voicecontrol.interruption import InterruptedWorkError, Interrupter, interruptible
from voicecontrol.result import Word
from voicecontrol.speech.live import LiveTranscript
from voicecontrol.speech.model import Matches, TextContext, Transcript
from voicecontrol.speech.whisper.model import load_whisper
from voicecontrol.stream.backlog import Backlog
from voicecontrol.stream.events import Preview, Undecided

SENTENCE = "The weather is very nice today, so we shall walk to the village."
PATIENCE = 30


class Work:
    """A step of a model that lasts until it is let go or interrupted."""

    def __init__(self, text, *, held=False):
        self.text, self.runs, self.interrupted = text, 0, False
        self.begun, self.free = threading.Event(), threading.Event()
        if not held:
            self.free.set()

    def __call__(self):
        self.runs += 1
        with interruptible(self._stop):
            self.begun.set()
            assert self.free.wait(PATIENCE) and not self.interrupted
        return [Result(text=self.text)]

    def _stop(self):
        self.interrupted = True
        self.free.set()


@pytest.fixture
def backlog():
    backlog = Backlog()
    yield backlog
    backlog.close()


def running(backlog, **options):
    backlog.offer(Preview(work := Work("running", held=True), **options))
    assert work.begun.wait(PATIENCE)
    return work


def test_a_slow_model_skips_to_the_latest_preview(backlog):
    first, later = running(backlog), [Work(text) for text in ("second", "third", "latest")]
    for work in later:
        backlog.offer(Preview(work))
    first.free.set()
    eventually(lambda: (backlog.provisional() or Result()).text == "latest")
    assert [work.runs for work in later] == [0, 0, 1] and not backlog.provisional()


def test_a_final_result_interrupts_a_preview_which_is_never_shown(backlog):
    preview, offered = running(backlog), Work("offered")
    backlog.offer(Preview(offered))
    backlog.add(Undecided(Work("final")))
    assert [result.text for result in backlog.decided(wait=True)] == ["final"]
    assert (preview.interrupted, offered.runs, backlog.provisional()) == (True, 0, None)


def test_work_begun_on_the_final_text_goes_on_at_the_pause_but_not_if_speech_does(backlog):
    outdated = running(backlog, final=True)
    begun = running(backlog, final=True)
    backlog.add(Undecided(Work("final"), prepared_by=begun))
    assert (outdated.interrupted, begun.interrupted) == (True, False)
    begun.free.set()


def test_a_real_model_can_be_interrupted_and_works_afterwards(speech_folder):
    model, interrupter, sound = load_whisper(speech_folder), Interrupter(), read_aloud(SENTENCE)

    def transcribe_again_and_again():
        threading.Timer(0.05, interrupter.interrupt).start()
        for _ in range(100):
            model.encode(sound).transcribe(TextContext("en"))

    with pytest.raises(InterruptedWorkError), interrupter.applying():
        transcribe_again_and_again()
    assert model.encode(sound).transcribe(TextContext("en")).text.startswith("The weather")


class Microphone:
    """Delivers what a test plays into it."""

    def __init__(self):
        self.blocks = queue.SimpleQueue()

    def play(self, sound):
        for block in np.array_split(sound, len(sound) // 640):
            self.blocks.put(block)

    def open(self):
        return "test"

    def read(self):
        try:
            return self.blocks.get(timeout=0.01)
        except queue.Empty:
            return silence(0)

    def close(self):
        pass


def test_words_come_before_the_phrase_ends_and_none_after_its_result(speech_folder, recognizer):
    events, microphone = [], Microphone()
    listener = Listener(
        recognizer,
        lambda result: events.append(("final", result)),
        source=microphone,
        on_provisional=lambda result: events.append(("provisional", result)),
    )
    listener.expect(Vocabulary(dictation=Dictation("en")))
    sound = stream(read_aloud(SENTENCE))
    with listener:
        microphone.play(sound[: 3 * RATE])
        eventually(lambda: events and events[-1][1].text.startswith("The weather is very nice"))
        microphone.play(sound[3 * RATE :])
        eventually(lambda: events[-1][0] == "final")
    *earlier, (last, final) = events
    assert {(kind, result.start) for kind, result in earlier} == {("provisional", final.start)}
    assert last == "final" and final.text.endswith("walk to the village.")


class StuckModel:
    """It cannot be interrupted, and answers only when it is let go."""

    def __init__(self):
        self.asked, self.free = threading.Event(), threading.Event()

    def knows(self, language):
        return True

    def prepare(self, phrases):
        pass

    def encode(self, samples):
        self.asked.set()
        self.free.wait()
        return self

    def match(self, vocabulary):
        return Matches()

    def transcribe(self, context):
        return Transcript()


def test_a_sure_match_on_takes_does_not_wait_for_a_model_that_is_at_work(recognizer, monkeypatch):
    model, results, microphone = StuckModel(), queue.SimpleQueue(), Microphone()
    monkeypatch.setattr(voicecontrol.models, "load_phrase_model", lambda _: model)
    listener = Listener(recognizer, results.put, source=microphone, on_provisional=results.put)
    listener.expect(Vocabulary(dictation=Dictation("en")))
    with listener:
        try:
            microphone.play(in_room(silence(1), say("select line")))
            assert model.asked.wait(PATIENCE)
            microphone.play(in_room(silence(1.5)))
            result = results.get(timeout=PATIENCE)
        finally:
            model.free.set()
    assert (result.command, result.origin) == ("select_line", Origin.TAKES) and results.empty()


class CountingModel:
    """Its sound is the time in seconds, and it hears the word n from n / 2 seconds on."""

    def __init__(self):
        self.seconds_encoded = []

    def encode(self, samples):
        self.samples = samples
        self.seconds_encoded.append(len(samples) / RATE)
        return self

    def transcribe(self, context):
        first, last = self.samples[[0, -1]]
        heard = [n for n in range(100) if first <= n / 2 and n / 2 + 0.4 <= last]
        words = tuple(Word(str(n), n / 2 - first, n / 2 + 0.4 - first, 1) for n in heard)
        return Transcript(" ".join(word.text for word in words), words=words)


@pytest.mark.parametrize("step", [0.2, 0.7, 3])
def test_an_update_costs_no_more_as_the_phrase_grows_and_no_word_is_lost_or_doubled(step):
    model, transcript, sound = CountingModel(), LiveTranscript(), np.arange(21 * RATE) / RATE
    for end in [*np.arange(step, 21, step), 21]:
        shown = transcript.updated(model, sound[: round(end * RATE)], TextContext())
    assert shown.text.split() == [str(n) for n in range(42)]
    assert max(model.seconds_encoded) < 3 + step


def test_a_machine_that_has_fallen_behind_skips_ahead_and_shows_that():
    model, transcript, sound = CountingModel(), LiveTranscript(), np.arange(20 * RATE) / RATE
    transcript.updated(model, sound[:RATE], TextContext())
    assert transcript.updated(model, sound, TextContext()).text == "0 1 … 35 36 37 38 39"


def test_transcribe_live_prints_provisional_texts_and_then_the_final_one(speech_folder, cli, tmp_path):
    file = str(write(tmp_path / "a.wav", stream(read_aloud(SENTENCE), silence(2), gap=0.5)))
    *provisional, final = lines = cli("transcribe", "--live", "--json", "--language", "en", file, profile=False)
    assert all(line.keys() == {"file", "start", "end", "text", "final", "at"} for line in lines)
    assert all(line["file"] == file and line["start"] < line["end"] <= line["at"] + 0.1 for line in lines)
    assert [line["at"] for line in lines] == sorted(line["at"] for line in lines)
    assert provisional and all(line["final"] is False for line in provisional)
    assert final["final"] is True
    assert [final["text"]] == [line["text"] for line in cli("transcribe", "--json", file, profile=False)]
    assert "takes no --as" in cli("transcribe", "--live", "--as", "number", file, status=2, profile=False)
