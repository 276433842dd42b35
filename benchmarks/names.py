"""How many names and terms that the model misses are written once they are in the vocabulary, in synthetic voices.

    python -m benchmarks.names MODEL TRANSCRIPTS.tsv...

`names.tsv` has each as it is written, and respelled for the voices to say. The odd lines, and their voices, were used
in tuning; the even ones were not. A take is the name alone, slower than in the sentence and in other noise. Then
sentences with no name are dictated with all the entries loaded: in the voice of the takes, and the real recordings.
"""

import sys
import tempfile
from collections.abc import Iterator
from itertools import cycle, islice
from pathlib import Path
from typing import NamedTuple

from rapidfuzz.distance import Levenshtein

from tests.speech import in_room, silence
from training.voices import spoken
from voicecontrol import Dictation, Recognizer, Samples, Vocabulary, commonness, read_audio, similar_words
from voicecontrol.lab.listings import read_transcripts
from voicecontrol.vocabulary import match_key

HALVES = {"tuning": ("slt", "en_US-john-medium"), "unseen": ("rms", "en_US-kristin-medium")}
NAMES_IN_A_HALF = 30
PLAIN_SENTENCES = 6  # in each synthetic voice
_EVERYDAY = 3.5  # on the Zipf scale
_SENTENCES = (
    "I asked about {} again this morning",
    "{} was mentioned in the report",
    "Please tell me more about {}",
    "We talked about {} for an hour",
    "The note says that {} comes first",
)


class Trial(NamedTuple):
    written: str
    respelled: str
    voice: str
    sentence: str
    sound: Samples


def said(text: str, voice: str, scratch: Path, take: int = 0) -> Samples:
    return in_room(silence(0.2), spoken(text, voice, take, scratch) * (0.5 if take else 1), silence(0.2), seed=take)


def dictated(recognizer: Recognizer, sound: Samples, hints: tuple[str, ...] = (), document: str = "") -> str:
    return recognizer.recognize(sound, Vocabulary(dictation=Dictation("en"), hints=hints, document=document)).text


def missed(half: str, plain: Recognizer, scratch: Path) -> Iterator[Trial]:
    lines = Path(__file__).with_suffix(".tsv").read_text("utf-8").splitlines()[half == "unseen" :: 2]
    for line, voice, sentence in zip(lines, cycle(HALVES[half]), cycle(_SENTENCES)):
        written, respelled = line.split("\t")
        sound = said(sentence.format(respelled), voice, scratch)
        if match_key(written) not in match_key(dictated(plain, sound)):
            yield Trial(written, respelled, voice, sentence.format(written), sound)


def near_miss(trial: Trial) -> str:
    """The sentence with the everyday word or name that sounds most like its own."""
    alike = similar_words(trial.respelled)
    others = (word for word in alike if alike[word] < 1 and commonness(word) >= _EVERYDAY)
    return trial.sentence.replace(trial.written, max(others, key=alike.__getitem__))


def errors(wanted: str, written: str) -> int:
    return Levenshtein.distance(*(list(filter(None, map(match_key, text.split()))) for text in (wanted, written)))


def main(scratch: Path, model: str, listings: list[Path]) -> None:
    def new_recognizer(name: str) -> Recognizer:
        recognizer = Recognizer(scratch / f"{name}.profile")
        recognizer.profile.configure({"dictation_model": model})
        return recognizer

    plain = new_recognizer("plain")
    halves = {half: list(islice(missed(half, plain, scratch), NAMES_IN_A_HALF)) for half in HALVES}
    trials = [trial for half in halves.values() for trial in half]
    hints = tuple(trial.written for trial in trials)
    document = " ".join(f"{trial.sentence}." for trial in trials)
    taught = {voice: new_recognizer(voice) for voices in HALVES.values() for voice in voices}
    for voice, recognizer in taught.items():
        for trial in trials:
            recognizer.enroll_name(trial.written, said(trial.respelled, voice, scratch, take=1))

    def four_ways(sound: Samples, voice: str) -> dict[str, str]:
        return {
            "no vocabulary": dictated(plain, sound),
            "in the document": dictated(plain, sound, document=document),
            "typed": dictated(plain, sound, hints),
            "said once": dictated(taught[voice], sound, hints),
        }

    def report(title: str, cases: list[tuple[str, str, Samples, str]]) -> None:
        """Each case is a name or nothing, the sentence, its sound, and the voice of the takes."""
        texts = [four_ways(sound, voice) for _, _, sound, voice in cases]
        print(f"{title}: {len(cases)} sentences, {sum(len(case[1].split()) for case in cases)} words")
        for way in texts[0]:
            found = sum(bool(case[0]) and case[0] in text[way] for case, text in zip(cases, texts, strict=True))
            wrong = sum(errors(case[1], text[way]) for case, text in zip(cases, texts, strict=True))
            print(f"  {way}: {found} names, {wrong} word errors", flush=True)

    for half, each in halves.items():
        report(half, [(trial.written, trial.sentence, trial.sound, trial.voice) for trial in each])
        near = [(near_miss(trial), trial.voice) for trial in each]
        report(f"{half}, a word like the name", [("", text, said(text, by, scratch), by) for text, by in near])
    if recordings := [each for listing in listings for each in read_transcripts(listing, "en")]:
        voiced = list(zip(recordings, cycle(taught)))
        shortest = sorted(voiced, key=lambda pair: len(pair[0].said))[: PLAIN_SENTENCES * len(taught)]
        report("no name, same voice", [("", one.said, said(one.said, by, scratch), by) for one, by in shortest])
        report("no name, real voices", [("", one.said, read_audio(one.file), by) for one, by in voiced])


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as folder:
        main(Path(folder), sys.argv[1], list(map(Path, sys.argv[2:])))
