"""Speech with no pause is written whole, and what cannot be made out is reported."""

import numpy as np
import pytest
from rapidfuzz.distance import Levenshtein

from tests.speech import silence
from voicecontrol import RATE, Transcriber, read_audio
from voicecontrol.result import Word
from voicecontrol.signal import STEP, step_power
from voicecontrol.speech.coverage import completed
from voicecontrol.speech.model import Transcript
from voicecontrol.speech.parakeet.audio import _without_guess


def tones(count):
    """A stand-in for speech: the word n is 0.4 s of a tone whose level is 100 + n."""
    tone = np.sign(np.sin(np.arange(RATE * 2 // 5) + 0.5)) / 1000
    return np.concatenate([part for n in range(count) for part in (tone * (100 + n), silence(0.1))]).astype("f4")


def transcriber(skips):
    """It reads those tones, and leaves out word n of a sound of so many words if `skips(n, count)`."""

    def transcribe(samples, _before):
        levels = np.rint(np.abs(samples) * 1000).astype(int)
        found = [(level - 100, np.flatnonzero(levels == level)) for level in np.unique(levels[levels > 0])]
        words = [Word(str(n), at[0] / RATE, at[-1] / RATE, 1) for n, at in found if not skips(n, len(found))]
        return Transcript(" ".join(word.text for word in words), words=tuple(words))

    return transcribe


@pytest.mark.parametrize("skipped", [range(9), range(12, 25), range(20, 40), range(40)])
def test_what_a_model_skips_in_long_speech_is_heard_again(skipped):
    sound, transcribe = tones(40), transcriber(lambda n, count: count > 30 and n in skipped)
    heard = completed(transcribe(sound, ""), sound, transcribe)
    assert (heard.text.split(), heard.unheard) == ([str(n) for n in range(40)], ())
    assert [word.start for word in heard.words] == pytest.approx(np.arange(40) / 2, abs=0.01)


def test_a_stretch_that_is_never_heard_is_reported():
    sound, transcribe = tones(30), transcriber(lambda n, _: 10 <= n < 18)
    heard = completed(transcribe(sound, ""), sound, transcribe)
    assert len(heard.words) == 22 and heard.unheard == (pytest.approx((4.9, 9), abs=0.01),)


@pytest.mark.usefixtures("speech_folder")
def test_real_sentences_with_no_pause_are_written_whole(corpus):
    folder = corpus / "sentences" / "read"
    said, sounds = [], []
    for name, text in [line.split("\t") for line in (folder / "transcripts.tsv").read_text().splitlines()][:4]:
        sound = read_audio(folder / name)
        loud = np.flatnonzero(step_power(sound) > step_power(sound).max() / 300)
        said, sounds = [*said, *text.split()], [*sounds, sound[loud[0] * STEP : loud[-1] * STEP]]
    whole = np.concatenate(sounds)
    assert 20 < len(whole) / RATE <= 30
    heard = Transcriber().phrase(whole, "en").split()
    assert Levenshtein.normalized_distance(said, heard) < 0.25


@pytest.mark.parametrize(
    ("before", "last", "written"),
    [
        ("boat,", Word("and", 1.6, 1.8, 0.5), "A boat."),
        ("boat,", Word("and", 1.6, 1.8, 0.95), "A boat, and"),
        ("boat,", Word("and", 1.2, 1.8, 0.5), "A boat, and"),
        ("boat,", Word("yes.", 1.6, 1.8, 0.5), "A boat, yes."),
        ("boat", Word("and", 1.6, 1.8, 0.5), "A boat and"),
    ],
)
def test_only_a_hasty_and_unsure_last_word_is_taken_for_the_models_own(before, last, written):
    words = (Word("A", 0.2, 0.4, 1), Word(before, 0.4, 1.2, 1), last)
    heard = _without_guess(Transcript(text := " ".join(word.text for word in words), words=words), 2.0)
    assert (heard.text, " ".join(word.text for word in heard.words)) == (written, written)
    assert text in (heard.text, *heard.alternatives)
