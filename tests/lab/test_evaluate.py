import csv
import json

import pytest

from tests.speech import clip, say, stream, write
from voicecontrol.dictation.forms.comparing import normalised
from voicecontrol.lab.corpus import corpus_clips
from voicecontrol.lab.protocols import splits
from voicecontrol.lab.scoring import aligned_counts
from voicecontrol.settings import Settings

WORDS = {"<b>up": "page up", "copy": "copy", "find": "find", "=save": "save file"}


@pytest.fixture(scope="module")
def folders(tmp_path_factory):
    root = tmp_path_factory.mktemp("corpus")
    for voice in ("en-us", "en-gb+f3"):
        for word, phrase in WORDS.items():
            for style in range(3):
                write(root / voice / word / f"{style}.wav", clip(phrase, style, voice))
    return root


@pytest.fixture
def evaluate(cli, tmp_path):
    def run(*arguments, jobs=1, profile=False):
        table = cli("evaluate", *arguments, "--out", tmp_path / "out", "--jobs", jobs, profile=profile)
        assert "best_match_%" in table
        return json.loads((tmp_path / "out" / "results.json").read_text())["rows"]

    return run


def untimed(rows):
    return [
        {key: value for key, value in row.items() if key not in ("extraction_ms", "recognition_ms")} for row in rows
    ]


def test_a_grid_has_a_row_for_each_combination_and_is_the_same_on_any_number_of_cores(evaluate, folders):
    grid = (folders, "--features", "robust", "mfcc", "--takes", "1", "--snr", "none", "-20")
    rows = evaluate(*grid)
    assert [(row["features"], row["snr"], row["clips"]) for row in rows] == [
        (features, snr, 16) for features in ("robust", "mfcc") for snr in (None, -20)
    ]
    assert rows[0]["best_match_%"] == 100 > rows[1]["best_match_%"]
    assert untimed(evaluate(*grid, jobs=2)) == untimed(rows)


def test_the_reports_stand_alone_and_keep_names_as_text(evaluate, folders, tmp_path):
    [row] = evaluate(folders, "--stream")
    assert (row["hits"], row["deletions"], row["substitutions"], row["insertions"]) == (6, 0, 0, 0)
    assert row["commands"]["copy"]["taken_for"] == {"copy": 2}
    report = (tmp_path / "out" / "report.html").read_text()
    assert "&lt;b&gt;up" in report and "<b>" not in report
    assert 'src="data:image/png' in report and report.count("src=") == report.count('src="data:')
    with (tmp_path / "out" / "results.csv").open(encoding="utf-8-sig") as file:
        assert [line["hits"] for line in csv.DictReader(file)] == ["6"]


def test_a_refused_word_is_said_again_and_confirmed_near_misses_become_takes(evaluate, tmp_path):
    for word, phrase in WORDS.items():
        for take, voice in enumerate(["en-us"] * 2 + ["en-029+m4", "en-gb-x-gbcwmd", "en-gb-scotland+f2", "en-us"]):
            write(tmp_path / "drifting" / "one" / word / f"{take}.wav", clip(phrase, take % 5, voice))
    options = (tmp_path / "drifting", "--takes", 2, "--set", "sensitivity=30")
    [plain], [taught] = evaluate(*options), evaluate(*options, "--confirmations", 3)
    assert plain["two_tries_%"] > plain["obeyed_%"]
    assert (plain["unknown_twice_%"], plain["unknown_added_%"]) == (0, 0)
    assert "lessons" not in plain and taught["lessons"] > 0
    assert (plain["clips"], taught["clips"]) == (16, 4)


def test_others_can_be_played_twice(evaluate, folders, tmp_path):
    write(tmp_path / "talk" / "copy.wav", clip("copy"))
    options = (folders / "en-us", "--commands", 4, "--others", tmp_path / "talk")
    [once], [twice] = evaluate(*options), evaluate(*options, "--twice")
    assert twice["false_an_hour"] > once["false_an_hour"] > 0


def test_a_profile_leaves_one_take_out_and_is_not_changed(evaluate, profile_path):
    before = profile_path.read_bytes()
    [row] = evaluate(profile=True)
    assert (row["protocol"], row["clips"], row["best_match_%"]) == ("leave-one-out", 24, 100)
    assert profile_path.read_bytes() == before


@pytest.mark.parametrize("protocol", ["same", "unseen", "stranger", "leave-one-out"])
def test_nothing_that_is_tested_was_enrolled(folders, protocol):
    found = list(splits(corpus_clips(folders, Settings(), pytest.fail), protocol, 2, 2))
    assert len(found) >= 2
    for _, enrolled, tested in found:
        assert enrolled and tested and not set(enrolled) & set(tested)
        shared = {each.speaker for each in enrolled} & {each.speaker for each in tested}
        assert bool(shared) == (protocol in ("same", "leave-one-out"))


@pytest.mark.parametrize(
    ("name", "speaker", "word"),
    [
        ("recordings/7_jackson_32.wav", "jackson", "7"),
        ("dataset/zoom in/00000012_NO_03.wav", "00000012", "zoom in"),
        ("ana/deshacer/take 1.flac", "ana", "deshacer"),
    ],
)
def test_published_layouts_give_speaker_and_word(tmp_path, name, speaker, word):
    write(tmp_path / name, clip("undo"))
    write(tmp_path / "background_noise" / "fan.wav", clip("undo"))
    assert [(each.speaker, each.word) for each in corpus_clips(tmp_path, Settings(), pytest.fail)] == [(speaker, word)]


def test_a_long_recording_is_labelled_by_its_list_or_left_out(tmp_path):
    for name, listed in (("good", "Copy\nfind"), ("short", "copy")):
        write(tmp_path / "ana" / f"{name}.wav", stream("copy", "find")).with_suffix(".txt").write_text(listed)
    warnings = []
    assert [each.word for each in corpus_clips(tmp_path, Settings(), warnings.append)] == ["copy", "find"]
    assert len(warnings) == 1 and "short.wav: 2 words were detected, but its list has 1" in warnings[0]


def test_a_stream_is_scored_by_alignment():
    counts = aligned_counts(["a", "b b", "c", "d", "e", "f"], ["a", "c", "d", "x", "f", "y"])
    assert counts == {"hits": 4, "deletions": 1, "substitutions": 1, "insertions": 1}


def test_transcripts_are_compared_without_case_punctuation_or_the_form_of_numbers():
    assert normalised("Press 21, [beep] DON'T stop!", "en") == normalised("press twenty-one dont stop", "en")
    assert normalised("Opción 2.", "es") == ["opcion", "dos"]


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (["--takes", "3"], "Nothing is left to test"),
        (["--features", "psychic"], "robust"),
        (["--set", "a=1,2"], "no setting"),
    ],
)
def test_an_impossible_experiment_names_the_cause(cli, folders, tmp_path, arguments, message):
    assert message in cli("evaluate", folders, "--out", tmp_path, *arguments, status=1, profile=False)


@pytest.mark.usefixtures("profile_path")
def test_inspect_draws_a_long_recording_word_by_word(cli, tmp_path):
    file = write(tmp_path / "<a>.wav", stream("undo", say("banana")))
    first, second, _ = cli("inspect", file, "--out", tmp_path / "why.html").splitlines()
    assert "undo: obeyed" in first and "Refused" in second
    page = (tmp_path / "why.html").read_text()
    assert page.count("<img") == 3 and "<a>" not in page
    assert "no command “x”" in cli("inspect", file, "--against", "x", status=1)
