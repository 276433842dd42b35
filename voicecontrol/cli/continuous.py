"""The `voicecontrol continuous` action, which trains the phone-HMM recogniser and decodes recordings with it."""

import json
import os
from argparse import Namespace
from dataclasses import replace

from tqdm import tqdm

from voicecontrol.audio.files import FileSource, read_audio
from voicecontrol.cli.actions import counted, each_file, fail_if_any, progress, tell
from voicecontrol.continuous.language import LanguageModel, from_phrases
from voicecontrol.continuous.model import Model, load_model
from voicecontrol.continuous.phones import Lexicon
from voicecontrol.lab.corpus import LONGEST_RECORDING_SECONDS
from voicecontrol.lab.lexicons import read_arpa, read_lexicon
from voicecontrol.lab.listings import LISTING, read_transcripts
from voicecontrol.lab.sentences import examples_of, read_phrases, trained
from voicecontrol.lab.texts import LabError, find_file
from voicecontrol.segment.recordings import SILENT_RMS
from voicecontrol.signal import HOP, RATE, Frames
from voicecontrol.stream.transcriber import sentences_in

_ONE_PHRASE_SECONDS = 30


def _language_model(args: Namespace, lexicon: Lexicon | None) -> LanguageModel | None:
    if args.phrases:
        return from_phrases(read_phrases(args.phrases, lexicon))
    return read_arpa(args.arpa) if args.arpa else None


def train(args: Namespace) -> None:
    if not (listing := find_file(args.folder / LISTING)):
        raise LabError(f"{args.folder} holds no {LISTING}.")
    if args.out.is_dir() or not os.access(args.out.absolute().parent, os.W_OK):  # fail before the work, not after it
        raise LabError(f"The model cannot be written to {args.out}.")
    lexicon = args.lexicon and read_lexicon(args.lexicon)
    language = _language_model(args, lexicon)
    examples = examples_of(read_transcripts(listing, args.language), lexicon, args.features)
    for step, model in trained(examples, lexicon, args.features, language):
        tell(f"Trained: {step}, with {model.tying.states} states")
    _warn_of_unheard_words(model)
    model.save(args.out)
    tell(f"Wrote {args.out}, from {counted(len(examples), 'recording')} and {counted(len(model.lexicon), 'word')}.")


def _warn_of_unheard_words(model: Model) -> None:
    if lacking := [word for word in model.language.words if word not in model.lexicon and word[0] != "<"]:
        tell(f"warning: {counted(len(lacking), 'word')} of the ARPA file, such as “{lacking[0]}”, cannot be heard.")


def _phrases(model: Model, file: str) -> list[tuple[float, Frames]]:
    """The feature frames of each phrase in a file, with the second at which they begin."""
    samples = read_audio(file, LONGEST_RECORDING_SECONDS)
    if len(samples) > _ONE_PHRASE_SECONDS * RATE or len(FileSource(file).feeds()) > 1:
        return [(each.offset, model.frames(each.samples)) for each, _ in sentences_in(file)]
    return [(0.0, model.frames(samples))] if len(samples) and samples.std() > SILENT_RMS else []


def decode(args: Namespace) -> None:
    model = load_model(args.model)
    if language := _language_model(args, model.lexicon):
        _warn_of_unheard_words(model := replace(model, language=language))
    phrases: list[tuple[str, float, Frames]] = []
    failures = each_file(args.files, lambda file: phrases.extend((file, *each) for each in _phrases(model, file)))
    utterances = [frames for *_, frames in phrases]
    heard = model.adapted_words(utterances) if args.adapt else map(model.words, progress(utterances, "phrase"))
    for (file, offset, _), words in zip(phrases, heard, strict=True):
        if words:
            start, end = (round(offset + frame * HOP / RATE, 2) for frame in (words[0].start, words[-1].end))
            text = " ".join(word.text for word in words)
            tqdm.write(json.dumps({"file": file, "start": start, "end": end, "text": text}) if args.json else text)
    fail_if_any(failures)


def continuous(args: Namespace) -> None:
    (train if args.task == "train" else decode)(args)
