"""How often the right word is among the corrections of a word that the model got wrong.

    python -m benchmarks.corrections MODEL FOLDER... [--heard FILE]

Each folder has English recordings and a transcripts.tsv. What the model heard is kept in FILE, and read from there the
next time. The speakers are split in two: the ranking was chosen on the first half, so quote the second.
"""

import argparse
import json
import tempfile
import zlib
from collections import Counter
from collections.abc import Iterator
from functools import partial
from pathlib import Path

from rapidfuzz.distance import Levenshtein

from editor.documents.words.spelling import Speller
from editor.voice.language.tokens import tokens_of
from editor.voice.revision.alternatives import KnownWords, alternatives
from voicecontrol import Dictation, Recognizer, Vocabulary, read_audio, written_form
from voicecontrol.lab.listings import read_transcripts

_SPEAKER_DIGITS = 5  # speechocean762's files begin with their speaker's number; Common Voice's do not name one


def wrong_words(said: str, written: str) -> Iterator[tuple[str, str]]:
    """Each word that was written in place of another, and that other in small letters."""
    right, got = tokens_of(said), tokens_of(written)
    for step in Levenshtein.editops([token.key for token in right], [token.key for token in got]):
        if step.tag == "replace":
            yield got[step.dest_pos].text, right[step.src_pos].key


def half_of(file: Path) -> int:
    return 1 + zlib.crc32(file.stem[:_SPEAKER_DIGITS].encode()) % 2


def main(scratch: Path, model: str, folders: list[Path], kept: Path) -> None:
    heard: dict[str, list[str]] = json.loads(kept.read_text("utf-8")) if kept.exists() else {}
    recognizer = Recognizer(scratch / "voice.profile")
    recognizer.profile.configure({"dictation_model": model})
    known = KnownWords("en", (), partial(Speller(scratch).spellings, language="en_US"))
    for folder in folders:
        wrong, found, first, offered = (Counter[int]() for _ in range(4))
        for recording in read_transcripts(folder / "transcripts.tsv", "en"):
            if (name := str(recording.file)) not in heard:
                result = recognizer.recognize(read_audio(recording.file), Vocabulary(dictation=Dictation("en")))
                heard[name] = [result.text, *result.alternatives]
                kept.write_text(json.dumps(heard), "utf-8")
            half, readings = half_of(recording.file), [written_form(each, "en", forms=False) for each in heard[name]]
            for word, right in wrong_words(recording.said, readings[0]):
                others = [[token.key for token in tokens_of(each)] for each in alternatives(word, readings, known)]
                wrong[half] += 1
                found[half] += any(right in other for other in others)
                first[half] += any(right in other for other in others[:1])
                offered[half] += len(others)
        for half in sorted(wrong):
            print(
                f"{folder}, half {half}: the right word is offered for {found[half]} of {wrong[half]} wrong words "
                f"({found[half] / wrong[half]:.0%}), and first for {first[half]}; "
                f"{offered[half] / wrong[half]:.1f} corrections each"
            )


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("model")
    parser.add_argument("folders", nargs="+", type=Path)
    parser.add_argument("--heard", type=Path)
    given = parser.parse_args()
    with tempfile.TemporaryDirectory() as temporary:
        main(Path(temporary), given.model, given.folders, given.heard or Path(temporary) / "heard.json")
