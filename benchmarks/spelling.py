"""Errors in names that real people spelled, and in numbers that they said digit by digit."""

import os
import re
from pathlib import Path

from rapidfuzz.distance import Levenshtein

from voicecontrol import Transcriber
from voicecontrol.lab.listings import LISTING, read_transcripts
from voicecontrol.number_names import in_digits
from voicecontrol.vocabulary import Form

_SAID_SINGLY: dict[Form, str] = {"spelling": r"[a-z]( [a-z]){2,}", "number": r"\d( \d){3,}"}


def spelling(_: Path) -> None:
    if "VOICE_CORPUS" not in os.environ:
        print("spelling: set VOICE_CORPUS to measure it")
        return
    recordings = read_transcripts(Path(os.environ["VOICE_CORPUS"], "english", "census", LISTING), "en")
    said = {each.file: in_digits(re.sub(r"\boh\b", "zero", each.said.lower()), "en") for each in recordings}
    transcriber = Transcriber()
    for form, pattern in _SAID_SINGLY.items():
        right = {file: text.replace(" ", "") for file, text in said.items() if re.fullmatch(pattern, text)}
        heard = ("".join(text for *_, text in transcriber.transcribe(file, "en", form)).lower() for file in right)
        errors, signs = sum(map(Levenshtein.distance, right.values(), heard)), sum(map(len, right.values()))
        print(f"{form}: {100 * errors / signs:.1f} errors in 100, of {signs} in {len(right)} recordings")
