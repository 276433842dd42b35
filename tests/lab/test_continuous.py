"""`voicecontrol continuous`, and the files that it reads and writes."""

import math
import shutil
import subprocess
import sys

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from tests.speech import clip, in_room, keystrokes, say, silence, stream, write
from voicecontrol import RATE, Dictation, Recognizer, Vocabulary
from voicecontrol.continuous import model as model_file
from voicecontrol.continuous.language import START
from voicecontrol.lab.lexicons import read_arpa, read_lexicon
from voicecontrol.lab.sentences import words_in
from voicecontrol.lab.texts import LabError

SAID = ["luna casa niño", "pelo mano", "sola mesa mesa luna"]
ARPA = """Made by hand
\\data\\
ngram 1=5
ngram 2=1

\\1-grams:
-99\t<s>\t-0.5
-1\t</s>
-0.5\tLUNA\t-1e-1
-0.7\tcasa
-2\tzorro

\\2-grams:
-0.2\t<s> LUNA
\\end\\
"""


@pytest.fixture
def continuous(cli):
    return lambda *arguments, status=0: cli("continuous", *arguments, status=status, profile=False)


@pytest.fixture
def unheard(tmp_path):
    return [write(tmp_path / f"said {n}.wav", clip(text, 3, "es")) for n, text in enumerate(SAID)]


def saved(path, text):
    path.write_text(text, "utf-8")
    return path


@pytest.mark.parametrize("options", [[], ["--adapt"]])
def test_new_sentences_are_heard_with_letters_as_phones(continuous, trained_model, unheard, options):
    lines = continuous("decode", "--model", trained_model, "--json", *options, *unheard)
    assert [(line["file"], line["text"]) for line in lines] == list(zip(map(str, unheard), SAID, strict=True))
    assert lines[0]["start"] == pytest.approx(0.3, abs=0.1)
    assert lines[0]["end"] == pytest.approx(0.3 + len(say(SAID[0], voice="es")) / RATE, abs=0.15)


def test_a_long_recording_gives_a_line_for_each_phrase(continuous, trained_model, tmp_path):
    file = write(tmp_path / "long.wav", stream(*SAID, gap=8, voice="es"))
    lines = continuous("decode", "--model", trained_model, "--json", file)
    assert [line["text"] for line in lines] == SAID
    assert lines[0]["start"] == pytest.approx(8, abs=0.15)


@pytest.mark.parametrize("sound", [silence(0), silence(1), in_room(silence(0.001)), in_room(silence(2))])
def test_no_speech_gives_no_words(continuous, trained_model, tmp_path, sound):
    assert continuous("decode", "--model", trained_model, "--adapt", "--json", write(tmp_path / "a.wav", sound)) == []


def test_a_list_of_phrases_or_an_arpa_file_limits_what_is_heard(continuous, trained_model, unheard, tmp_path):
    decode = ("decode", "--model", trained_model, unheard[0])
    phrases = saved(tmp_path / "phrases.txt", "Luna casa mano.\n\npelo\n")
    assert continuous(*decode, "--phrases", phrases) == "luna casa mano\n"
    heard, warning = continuous(*decode, "--arpa", saved(tmp_path / "lm.arpa", ARPA)).splitlines()
    assert heard.startswith("luna casa") and "niño" not in heard and "“zorro”" in warning
    assert "line 2: the lexicon lacks “gato”" in continuous(
        *decode, "--phrases", saved(phrases, "luna\ngato"), status=1
    )


def test_a_word_that_was_never_recorded_is_heard_from_its_phones(continuous, sentences, tmp_path):
    words = ["casa", "mesa", "luna", "sola", "mano", "pelo", "niño", "masa"]
    lexicon = saved(tmp_path / "lexicon.txt", "".join(f"{word.upper()}  {' '.join(word)}\n" for word in words))
    options = ["--lexicon", lexicon, "--phrases", saved(tmp_path / "phrases.txt", "luna\nmasa\npelo")]
    assert "MMI" in continuous("train", sentences, *options, "--features", "plp", "--out", tmp_path / "m")
    assert continuous("decode", "--model", tmp_path / "m", write(tmp_path / "a.wav", clip("masa", 3, "es"))) == "masa\n"


@pytest.mark.parametrize(
    ("line", "cause"),
    [
        ("0.wav casa", "a tab must follow"),
        ("gone.wav\tcasa", "no recording “gone.wav”"),
        ("0.wav\tcasa\tremarks", "more than two columns"),
        ("\tcasa", "no recording “”"),
        ("0.wav\t", "no words follow"),
        ("0.wav\tcasa gato", "the lexicon lacks “gato”"),
        ("0.wav\t" + "casa " * 40, "too short to hold these words"),
        ("empty.wav\tcasa", "empty.wav"),
        ("silent.wav\tcasa", "silent.wav is empty or silent"),
        ("lexicon.txt\tcasa", "lexicon.txt"),
    ],
)
def test_a_bad_line_is_named_and_an_earlier_model_is_kept(continuous, sentences, tmp_path, line, cause):
    shutil.copy(sentences / "0.wav", tmp_path)
    write(tmp_path / "empty.wav", silence(0))
    write(tmp_path / "silent.wav", silence(1))
    saved(tmp_path / "transcripts.tsv", f"0.wav\tcasa\n{line}\n")
    lexicon, out = saved(tmp_path / "lexicon.txt", "CASA K A S A"), saved(tmp_path / "model", "earlier")
    message = continuous("train", tmp_path, "--lexicon", lexicon, "--out", out, status=1)
    assert "transcripts.tsv, line 2: " in message and cause in message
    assert out.read_text() == "earlier"


def test_one_recording_is_enough_to_train_on(continuous, tmp_path):
    file = write(tmp_path / "a.wav", clip("casa", 0, "es"))
    saved(tmp_path / "transcripts.tsv", '"a.wav"\t"Casa."\t\r\n\t\t\r\n')
    assert "cannot be written" in continuous("train", tmp_path, "--out", tmp_path / "no" / "m", status=1)
    continuous("train", tmp_path, "--out", tmp_path / "m")
    assert continuous("decode", "--model", tmp_path / "m", file) == "casa\n"


def test_a_transcript_is_read_as_its_words():
    assert words_in("¿Marque 2, [tono] por-favor?", "es", None, "") == ["marque", "dos", "por", "favor"]
    assert words_in("Don’t नमस्ते مَرْحَبًا สวัสดี", "", None, "") == ["don't", "नमस्ते", "مَرْحَبًا", "สวัสดี"]
    assert words_in("a.m. 2", "", {"a.m.": [("x",)], "2": [("y",)]}, "") == ["a.m.", "2"]


def test_both_forms_of_lexicon_are_read(tmp_path):
    cmu = ";;; a comment\nREAD  R EH1 D\nREAD(2)  R IY1 D # present\n'EM  AH0 M\n"
    htk = "READ [read] 0.6 R EH D sp\nREAD R EH D sil\nREAD .4 R IY D\n\\'EM AH M sp\nSENT-END [] sil\n"
    for text in (cmu, htk):
        assert read_lexicon(saved(tmp_path / "lexicon", text)) == {
            "read": [("R", "EH", "D"), ("R", "IY", "D")],
            "'em": [("AH", "M")],
        }
    with pytest.raises(LabError, match="line 2: “B” has no phones"):
        read_lexicon(saved(tmp_path / "lexicon", "A EY\nB\n"))


def test_an_arpa_file_gives_its_probabilities_and_backs_off(tmp_path):
    language = read_arpa(saved(tmp_path / "lm.arpa", ARPA))
    assert list(language.words) == ["casa", "luna", "zorro", "</s>"]
    assert language.row((START,)) / math.log(10) == pytest.approx([-1.2, -0.2, -2.5, -1.5])
    assert language.row(language.after((START,), "luna")) / math.log(10) == pytest.approx([-0.8, -0.6, -2.1, -1.1])
    for broken, cause in [(ARPA.replace("-0.7\t", ""), "line 10"), (ARPA[:-6], "cut short"), ("luna", "no ARPA")]:
        with pytest.raises(LabError, match=cause):
            read_arpa(saved(tmp_path / "lm.arpa", broken))


@given(st.lists(st.sampled_from([*ARPA.split(), "\n", "\n", "(2)", "[x]", "sil", "#", "\\", "1e999"]), max_size=25))
def test_any_text_is_read_or_refused_with_its_name(tmp_path, parts):
    path = saved(tmp_path / "file", " ".join(parts))
    for read in (read_lexicon, lambda path: read_arpa(path).words):
        try:
            words = read(path)
        except LabError as error:
            words = [str(path) in str(error)]
        assert words and all(words)


def test_a_model_is_the_same_after_saving_it(trained_model, tmp_path):
    model = model_file.load_model(trained_model)
    model.save(tmp_path / "copy")
    copy = model_file.load_model(tmp_path / "copy")
    assert (copy.lexicon, copy.tying, copy.features) == (model.lexicon, model.tying, model.features)
    assert (copy.language.followers, copy.language.backoffs) == (model.language.followers, model.language.backoffs)
    assert np.array_equal(copy.adapted_mixtures.means, model.adapted_mixtures.means)
    assert not np.array_equal(copy.adapted_mixtures.means, copy.mixtures.means)


def test_a_model_that_cannot_be_used_is_refused(continuous, trained_model, unheard, tmp_path, monkeypatch):
    def refusal(path):
        return continuous("decode", "--model", path, unheard[0], status=1)

    (tmp_path / "half").write_bytes(trained_model.read_bytes()[:5000])
    np.savez(tmp_path / "objects.npz", description=np.array([print], object))
    assert all("is damaged" in refusal(each) for each in (tmp_path / "half", tmp_path / "objects.npz", unheard[0]))
    assert "Cannot read" in refusal(tmp_path / "gone")
    with monkeypatch.context() as later:
        model = model_file.load_model(trained_model)
        later.setattr(model_file, "FORMAT_VERSION", 2)
        model.save(tmp_path / "newer")
    assert "newer version" in refusal(tmp_path / "newer")
    monkeypatch.setattr(model_file, "LARGEST_MEGABYTES", 0)
    assert "larger than the limit" in refusal(shutil.copy(trained_model, tmp_path / "large"))


def test_dictation_model_may_name_it(hub, cli, trained_model, unheard, tmp_path):
    assert "is damaged" in cli("config", f"dictation_model={unheard[0]}", status=1)
    cli("config", f"dictation_model={trained_model}")
    assert cli("transcribe", unheard[1]) == f"{SAID[1].capitalize()}\n"
    assert "only its own words" in cli("transcribe", "--as", "number", unheard[1], status=1)
    typing = write(tmp_path / "typing.wav", stream(keystrokes(3 * RATE)))
    assert not cli("transcribe", typing)
    heard = Recognizer(tmp_path / "voice.profile").recognize(clip(SAID[0], 3, "es"), Vocabulary(dictation=Dictation()))
    assert heard.text == SAID[0] and not hub.asked


def test_real_speakers_who_were_left_out_are_understood(corpus, tmp_path):
    """To be quick, on a third of the speakers. That about doubles the errors."""
    census = corpus / "english" / "census"
    listed = (census / "transcripts.tsv").read_text().splitlines()
    speakers = sorted({line.split("/")[0] for line in listed})[::3]
    saved(
        tmp_path / "transcripts.tsv", "".join(f"{census}/{line}\n" for line in listed if line.split("/")[0] in speakers)
    )
    command = [sys.executable, "-m", "benchmarks.continuous", tmp_path, "--lexicon", census / "lexicon.txt", "--last"]
    lines = subprocess.run(command, capture_output=True, text=True, check=True).stdout.splitlines()
    errors = {name.strip(): float(rest.split("%")[0]) for name, rest in (line.split(":") for line in lines[1:])}
    assert errors["adapted"] < errors["MMI"] < 25
