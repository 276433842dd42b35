"""What the large model made of synthetic speech, with its words' times and its joins. `record.py` writes the file."""

import json
from pathlib import Path

from voicecontrol import Result, Word

RESULTS = Path(__file__).with_name("results.json")


def timed_results(name):
    phrases = json.loads(RESULTS.read_text("utf-8"))[name]
    return [Result(**phrase | {"words": tuple(Word(*word) for word in phrase["words"])}) for phrase in phrases]
