"""How many spoken marks are written, in synthetic voices, and how many marks appear where none was named.

    python -m benchmarks.spoken_marks MODEL TRANSCRIPTS.tsv...

Each sentence is read with its marks named. Then each real recording is dictated as it is. In both, the speaker has just
named a mark, which is when a false one is likeliest.
"""

import re
import sys
import tempfile
from collections import Counter
from pathlib import Path

from rapidfuzz.distance import Levenshtein

from editor.commands import built_in_commands
from editor.voice.language.phrasebook import Phrasebook
from tests.speech import stream
from training.voices import spoken
from voicecontrol import (
    Dictation,
    Place,
    Recognizer,
    Samples,
    Style,
    Vocabulary,
    WritingOptions,
    dictate,
    heard_tokens,
    read_audio,
)
from voicecontrol.lab.listings import read_transcripts

VOICES = ("en_US-ljspeech-medium", "en_US-john-medium", "en_GB-cori-high", "rms", "slt", "awb", "kal16", "en-gb")
MOST_SENTENCES = 24
_NAMES = {",": "comma", ".": "period", "?": "question mark", "!": "exclamation mark", ";": "semicolon", ":": "colon"}
_PLAIN_SENTENCE = re.compile(r"[A-Z](?:[\w']*[,;:]? ){3,20}\w\w\w+[.?!]")
_TOKEN = re.compile(r"[\w']+|[,.?!;:]")


def _marks_written(wanted: str, written: str) -> tuple[int, int]:
    """How many of the marks stand in their place with no stray word beside them, and how many there are."""
    right, got = (_TOKEN.findall(text.lower()) for text in (wanted, written))
    steps = Levenshtein.opcodes(right, got)
    lost = {at for step in steps if step.tag != "equal" for at in range(step.src_start, step.src_end)}
    lost |= {at for step in steps if step.tag == "insert" for at in (step.src_start - 1, step.src_start)}
    marks = [at for at, token in enumerate(right) if token in _NAMES]
    return sum(at not in lost for at in marks), len(marks)


def main(scratch: Path, model: str, listings: list[Path]) -> None:
    recognizer = Recognizer(scratch / "voice.profile")
    recognizer.profile.configure({"dictation_model": model})
    names = Phrasebook({key: command.name for key, command in built_in_commands().items()}).mark_names

    def heard(sound: Samples) -> tuple[str, str]:
        result = recognizer.recognize(sound, Vocabulary(dictation=Dictation("en", marks=names, names_marks=True)))
        style = Style(WritingOptions(written_forms=False), naming_marks=1)
        edit = dictate(heard_tokens(result.text, "en", result.words), Place("", ""), style)
        return result.text, edit.text

    recordings = [each for listing in listings for each in read_transcripts(listing, "en")]
    sentences = sorted(
        {each.said for each in recordings if _PLAIN_SENTENCE.fullmatch(each.said)}, key=lambda s: ("," not in s, s)
    )
    written, total = Counter[str](), 0
    for sentence in sentences[:MOST_SENTENCES]:
        said = re.sub("[,.?!;:]", lambda mark: f" {_NAMES[mark[0]]}", sentence)
        for voice in VOICES:
            raw, text = heard(stream(spoken(said, voice, 0, scratch), gap=0.24))
            count, marks = _marks_written(sentence, text)
            written[voice], total = written[voice] + count, total + marks
            if count < marks:
                print(f"{voice}: {raw} -> {text}", flush=True)
    print(f"{written.total()} of {total} spoken marks were written: {dict(written)}")
    is_name = re.compile(rf"\b(?:{'|'.join(names)})\b", re.IGNORECASE)
    texts = ((each.said, heard(read_audio(each.file))[0]) for each in recordings)
    false = [text for said, text in texts if len(is_name.findall(text)) > len(is_name.findall(said))]
    print(
        f"{len(false)} of {len(recordings)} real recordings got the name of a mark that was not said", *false, sep="\n"
    )


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as folder:
        main(Path(folder), sys.argv[1], list(map(Path, sys.argv[2:])))
