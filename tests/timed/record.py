"""Dictates passages in a synthetic voice to the large model, and keeps the results: python -m tests.timed.record"""

import json
import tempfile
from pathlib import Path

from tests.speech import in_room, read_aloud, silence, write
from tests.timed import RESULTS
from voicecontrol import SPEECH_MODELS, Dictation, FileSource, Listener, Recognizer, Vocabulary

# A number is a pause in seconds. One of more than 0.7 ends the phrase.
PASSAGES = {
    "pause within a sentence": ["I would like to send the report to", 1.2, "the whole team before lunch."],
    "pause between sentences": ["The meeting is over.", 1.5, "Please send me the letter."],
    "mark after a pause": ["Thank you for your time", 0.3, "period"],
    "word with no pause": ["It covers a long time period."],
    "scratch that": ["We meet on Tuesday", 0.25, "scratch that", 0.25, "we meet on Friday."],
    "amount": ["Um, it costs forty two dollars in March."],
    "closing": ["Best regards", 1.5, "new line", 1.5, "Margaret"],
}


def heard(recognizer, parts, path):
    sounds = [read_aloud(part, "rms") if isinstance(part, str) else silence(part) for part in parts]
    write(path, in_room(silence(1), *sounds, silence(1.5)))
    results, vocabulary = [], Vocabulary(dictation=Dictation("en", marks=("comma", "period", "new line")))
    recognizer.prepare(vocabulary)
    listener = Listener(recognizer, results.append, source=FileSource(path))
    listener.expect(vocabulary)
    with listener:
        listener.wait()
    return [
        {
            "text": result.text,
            "join": result.join,
            "words": [[word.text, *(round(float(figure), 2) for figure in word[1:4])] for word in result.words],
        }
        for result in results
    ]


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        recognizer = Recognizer(Path(scratch, "voice.profile"))
        recognizer.profile.configure({"dictation_model": SPEECH_MODELS["large"].name})
        passages = {name: heard(recognizer, parts, Path(scratch, "said.wav")) for name, parts in PASSAGES.items()}
    rows = (f"{json.dumps(name)}: {json.dumps(phrases)}" for name, phrases in passages.items())
    RESULTS.write_text("{\n" + ",\n".join(rows) + "\n}\n", "utf-8")
