"""Prepares transcribed recordings as training data, and trains the continuous recogniser on them."""

import os
from collections.abc import Iterator, Sequence
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import numpy as np
import regex
from tqdm import tqdm

from voicecontrol.audio.files import read_audio
from voicecontrol.continuous import frontend, recipe
from voicecontrol.continuous.language import LanguageModel, from_sentences
from voicecontrol.continuous.model import Model
from voicecontrol.continuous.phones import STATES, Lexicon, spelled_lexicon
from voicecontrol.dictation.forms.comparing import with_numbers_spelled
from voicecontrol.errors import AudioError
from voicecontrol.lab.experiment import in_parallel
from voicecontrol.lab.listings import ListedRecording
from voicecontrol.lab.texts import LabError, read_lines
from voicecontrol.segment.recordings import SILENT_RMS
from voicecontrol.signal import HOP, RATE, Frames

LONGEST_SECONDS, MOST_HOURS, MOST_WORDS = 120, 10, 20_000
_WORD = r"[\p{L}\p{N}](?:'|[^\W_])*"  # `regex` counts combining marks as parts of a word, as `re` does not
_FILES_FOR_A_POOL = 100  # starting processes costs more than fewer files do


def words_in(text: str, language: str, lexicon: Lexicon | None, place: str) -> list[str]:
    """A transcript's words in lower case, without punctuation or remarks in brackets, and with numbers spelled out.

    A word that the lexicon has just as it is written is kept so. `place` is the file and line, for error messages.
    """
    words = []
    for written in regex.sub(r"\[.*?]|\(.*?\)|<.*?>", " ", text.lower().replace("’", "'")).split():
        if lexicon and written in lexicon:
            words.append(written)
        else:
            words += regex.findall(_WORD, with_numbers_spelled(written, language))
    if missing := [word for word in words if lexicon and word not in lexicon]:
        raise LabError(f"{place}: the lexicon lacks “{missing[0]}”.")
    return words


def read_phrases(path: Path, lexicon: Lexicon | None) -> list[list[str]]:
    lines = enumerate(read_lines(path), 1)
    if phrases := [words for n, line in lines if (words := words_in(line, "", lexicon, f"{path}, line {n}"))]:
        return phrases
    raise LabError(f"{path} lists no phrases.")


def _frames(transcript: ListedRecording, features: str) -> Frames:
    try:
        samples = read_audio(transcript.file, LONGEST_SECONDS)
    except AudioError as error:
        raise LabError(f"{transcript.place}: {error}") from error
    if not len(samples) or np.ptp(samples) < SILENT_RMS:
        raise LabError(f"{transcript.place}: the recording {transcript.file.name} is empty or silent.")
    return frontend.extract(samples, features)


def examples_of(
    transcripts: Sequence[ListedRecording], lexicon: Lexicon | None, features: str
) -> list[recipe.TranscribedFrames]:
    """The frames, words and speaker of each recording.

    The speaker is its folder. A recording with only a remark, such as [beep], is left out.
    """
    for each in transcripts:
        if not each.said:
            raise LabError(f"{each.place}: no words follow the file's name.")
    said = {each: words_in(each.said, each.language, lexicon, each.place) for each in transcripts}
    if not (spoken := [each for each in transcripts if said[each]]):
        raise LabError("No transcript has any words.")
    examples, frames_so_far = [], 0
    extracted = in_parallel(
        _frames, [(each, features) for each in spoken], 1 if len(spoken) < _FILES_FOR_A_POOL else None
    )
    for each, frames in zip(spoken, extracted, strict=True):
        pronounced = lexicon or spelled_lexicon(said[each])
        if len(frames) < STATES * sum(min(map(len, pronounced[word])) for word in said[each]):
            raise LabError(f"{each.place}: the recording {each.file.name} is too short to hold these words.")
        if (frames_so_far := frames_so_far + len(frames)) * HOP > MOST_HOURS * 3600 * RATE:
            raise LabError(f"The recordings are longer than the limit of {MOST_HOURS} hours.")
        examples.append(recipe.TranscribedFrames(frames, said[each], str(each.file.parent)))
    return examples


def trained(
    examples: Sequence[recipe.TranscribedFrames],
    lexicon: Lexicon | None,
    features: str,
    language: LanguageModel | None = None,
) -> Iterator[tuple[str, Model]]:
    """Train, and yield each step's name and model.

    A word of the language model that the lexicon lacks is never heard.
    """
    language = language or from_sentences(each.words for each in examples)
    words = {word for each in examples for word in each.words} | {each for each in language.words if each[0] != "<"}
    used = {word: lexicon[word] for word in words & lexicon.keys()} if lexicon else spelled_lexicon(words)
    if len(used) > MOST_WORDS:
        raise LabError(f"There are more words than the limit of {MOST_WORDS:,}.")
    with (
        ThreadPoolExecutor(os.cpu_count()) as pool,
        tqdm(total=recipe.PASSES, unit="pass", leave=False, disable=None) as bar,
    ):
        yield from recipe.HmmTrainer(examples, used, pool, bar.update).steps(features, language)
