"""Speech to text, in synthetic voices."""

import re

import numpy as np
import pytest

from tests.library.test_listening import Script
from tests.speech import keystrokes, read_aloud, silence, stream, write
from voicecontrol import Dictation, Listener, Mode, Origin, Phrase, Refusal, Transcriber, Vocabulary, read_audio
from voicecontrol.signal import RATE

SENTENCES = ["The weather is very nice today.", "Please send me the letter."]
pytestmark = pytest.mark.usefixtures("speech_folder")


def test_files_are_transcribed_by_phrases_and_typing_gives_no_text(cli, tmp_path):
    sound = stream(read_aloud(SENTENCES[0]), keystrokes(4 * RATE), silence(3), read_aloud(SENTENCES[1]))
    files = [str(write(tmp_path / name, sound)) for name in ("a.wav", "b.wav")]
    lines = cli("transcribe", "--json", *files, profile=False)
    assert [(line["file"], line["text"]) for line in lines] == [(file, text) for file in files for text in SENTENCES]
    assert "does not know the language" in cli("transcribe", files[0], "--language", "xx", status=1, profile=False)


@pytest.mark.parametrize(
    ("said", "written"),
    [
        ("Minus five degrees.", r"(-|minus )(5|five) ?(degrees|°)"),
        ("Point five milligrams.", r"(0?\.5|point (5|five)) ?(mg|milligrams)"),
        ("It was very, very, very, very, very late.", r"it was (very,? ){5}late"),
    ],
)
def test_what_was_said_keeps_its_meaning(said, written):
    assert re.match(written, Transcriber().phrase(stream(read_aloud(said), gap=0.25), "en").lower())


def test_no_animal_or_machine_writes_anything(corpus):
    transcriber = Transcriber()
    assert [text for file in sorted(corpus.glob("sounds/*")) for *_, text in transcriber.transcribe(file)] == []
    assert transcriber.phrase(read_audio(corpus / "sounds" / "orca.opus"), "en") == ""


def test_while_dictating_commands_and_text_come_in_the_order_spoken(recognizer):
    results, busy = [], []
    sound = stream(read_aloud(SENTENCES[0]), "undo", read_aloud("Zoom in."), read_aloud("Zoom in on the small print."))
    listener = Listener(recognizer, results.append, source=Script(sound), on_busy=busy.append)
    listener.expect(Vocabulary((Phrase("larger", "zoom in"),), Dictation("en")))
    with listener:
        listener.wait(120)
    assert [(result.command, result.origin) for result in results] == [
        (None, None),
        ("undo", Origin.TAKES),
        ("larger", Origin.BUILT_IN),
        (None, None),
    ]
    assert (results[0].text, results[3].text.rstrip(".")) == (SENTENCES[0], "Zoom in on the small print")
    assert (busy[0], busy[-1]) == (True, False)


def test_the_phrase_in_progress_is_not_lost_when_the_microphone_is_turned_off(recognizer):
    results = []

    def sounds():
        yield from np.array_split(np.concatenate([silence(1), read_aloud(SENTENCES[1])]), 100)
        listener.set_mode(Mode.OFF)
        yield silence(0.02)

    source = Script()
    source.events = sounds()
    listener = Listener(recognizer, lambda result: (results.append(result.text), listener.close()), source=source)
    listener.expect(Vocabulary(dictation=Dictation("en")))
    listener.set_mode(Mode.COMMANDS)
    assert listener.wait(120)
    assert results == [SENTENCES[1]]


def test_a_language_that_the_model_lacks_is_named(recognizer):
    result = recognizer.recognize(read_aloud(SENTENCES[1]), Vocabulary(dictation=Dictation("xx_XX")))
    assert (result.refusal, "“xx_XX”" in result.problem) == (Refusal.NO_MODEL, True)
