"""The speech model, beside faster-whisper with the same weights, precision, threads and synthetic clips."""

import shutil
from pathlib import Path

from benchmarks.recognition import median_seconds
from tests.speech import read_aloud, stream
from voicecontrol import SPEECH_MODELS, Dictation, Recognizer, Vocabulary
from voicecontrol.cli.fetching import with_models_fetched
from voicecontrol.matching.matcher import starter_phrases
from voicecontrol.runtime import usual_threads
from voicecontrol.settings import Settings

MODEL = SPEECH_MODELS["default"]
COMMANDS = ("select line", "undo", "go to end", "delete paragraph", "five", "save as PDF")
SENTENCES = (
    "Please send me the letter by the end of the month.",
    "The weather was much better than we had been told to expect.",
    "We will meet again on Tuesday, unless the train is late.",
)


def speech(profile: Path) -> None:
    from ctranslate2.converters import TransformersConverter
    from faster_whisper import WhisperModel

    recognizer = Recognizer(shutil.copy(profile, profile.with_name("speech.profile")))
    recognizer.profile.configure(with_models_fetched(Settings(), {"starter": "en", "dictation_model": MODEL.name}))
    recognizer.profile.remove_takes(recognizer.profile.takes()[24:])  # they are asked first, and must not answer
    converter = TransformersConverter(MODEL.name, revision=MODEL.revision, copy_files=["tokenizer.json"])
    converted = converter.convert(str(profile.with_name("faster-whisper")), quantization="int8")
    peer = WhisperModel(converted, device="cpu", compute_type="int8", cpu_threads=usual_threads())

    def compare(task: str, texts: tuple[str, ...], vocabulary: Vocabulary) -> None:
        clips = [stream(read_aloud(text, "rms"), gap=0.25) for text in texts]
        recognizer.prepare(vocabulary)
        ours, theirs, greedy = median_seconds(
            lambda: [recognizer.recognize(clip, vocabulary) for clip in clips],
            lambda: [list(peer.transcribe(clip, language="en")[0]) for clip in clips],
            lambda: [list(peer.transcribe(clip, language="en", beam_size=1)[0]) for clip in clips],
            rounds=3,
        )
        print(
            f"{task}, with {usual_threads()} thread(s): {ours / len(clips) * 1e3:.0f} ms; "
            f"faster-whisper takes {theirs / ours:.1f} times as long, and {greedy / ours:.1f} with no beam"
        )

    compare("deciding a command", COMMANDS, Vocabulary(starter_phrases()))
    compare("writing a sentence", SENTENCES, Vocabulary(starter_phrases(), Dictation("en")))
