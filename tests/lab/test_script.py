import contextlib

import pytest
from hypothesis import given
from hypothesis import strategies as st

from tests.speech import clip, say, stream, write
from voicecontrol.lab.script import Script
from voicecontrol.lab.texts import LabError, read_lines
from voicecontrol.settings import Settings

WORDS = ["alpha", "bravo", "écho"]
SCRIPT = r"""Rem Two feature sets
Set Path = data\Anna
Set VectorType = FilterBank
Set FilterBankSize = 20
Call Both

Set VectorType = MelCep
Set MelCepSize = 10
Call Both
Stop
Echo never

Proc Both
  ForgetTemplates
  ClearStatistics
  Train first
  Test second.wav
  ShowStatistics
EndProc
"""


@pytest.fixture
def run(cli, tmp_path):
    def run_script(text, encoding="utf-8", listed=WORDS, status=0):
        for name, style, words in (("first", 0, WORDS), ("second", 3, listed)):
            file = write(tmp_path / "data" / "Anna" / f"{name}.wav", stream(*(say(word, style) for word in WORDS)))
            file.with_suffix(".txt").write_bytes("\r\n\r\n".join(words).encode(encoding))
        (tmp_path / "script.txt").write_bytes(text.encode(encoding))
        return cli("run", tmp_path / "script.txt", status=status, profile=False)

    return run_script


@pytest.mark.parametrize(
    ("text", "encoding"),
    [
        (SCRIPT, "utf-8"),
        (SCRIPT.replace("\n", "\r\n"), "utf-8-sig"),
        (SCRIPT.upper(), "utf-16"),
        (SCRIPT.lower().replace("\n", "\r"), "utf-16-be"),
        (SCRIPT.replace(" ", "\t"), "cp1252"),
    ],
    ids=range(5),
)
def test_a_script_gives_the_same_log_however_it_was_saved(run, text, encoding):
    once = "Train first.wav: 3 words\nTest second.wav: alpha bravo écho\nWord error rate: 0% (0 of 3)\n"
    assert run(text, encoding) == 2 * once


def test_errors_are_counted(run):
    assert "Word error rate: 33% (1 of 3)" in run(SCRIPT, listed=["ALPHA", "delta", "Écho"])


def test_a_list_that_differs_from_its_recording_is_reported(run):
    assert "3 words were detected, but its list has 2" in run(SCRIPT, listed=WORDS[:2])
    assert "line 1: " in run("Train data/anna/second", listed=WORDS[:2], status=1)


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("Echo a\n\nJump", "line 3: There is no instruction"),
        ("Call a\nProc a\nCall b\nEndProc\nProc b\nCall A\nEndProc", "line 6: Endless recursion"),
        ("Call nobody", "line 1: There is no procedure"),
        ("Stop\nProc a", "line 2: Proc has no EndProc"),
        ("Train missing", "line 1: There is no recording"),
        ("Test data/Anna/first", "line 1: There are no templates"),
        ("Set MelCepSize = many", "line 1: cepstra cannot be"),
        (
            "Call 0\n" + "".join(f"Proc {n}\n" + f"Call {n + 1}\n" * 2 * (n < 40) + "EndProc\n" for n in range(41)),
            "limit",
        ),
    ],
    ids=range(8),
)
def test_an_error_names_its_line(run, text, message):
    assert message in run(text, status=1)


def test_takes_can_come_from_the_microphone(run, tmp_path):
    run("Stop")
    log, script = [], tmp_path / "script.txt"
    script.write_text(f"TrainFromMic {' '.join(WORDS)}\nTest data/Anna/second\nShowStatistics", "utf-8")
    Script(script, Settings(), log.append, lambda words: ((word, clip(word, 0)) for word in words)).run()
    assert log[-1] == "Word error rate: 0% (0 of 3)"


INSTRUCTIONS = st.sampled_from(["Proc", "EndProc", "Call", "Stop", "Echo", "Set", "Set Path =", "Train", "Test", ""])


@given(st.lists(st.tuples(INSTRUCTIONS, st.sampled_from(["", "a", "b"]) | st.text(max_size=6)), max_size=8))
def test_any_script_runs_or_fails_with_a_lab_error(tmp_path, lines):
    (path := tmp_path / "any.txt").write_text("Echo begun\n" + "\n".join(map(" ".join, lines)), "utf-8")
    log = []
    with contextlib.suppress(LabError):
        Script(path, Settings(), log.append, iter).run()
    assert log[:1] in ([], ["begun"])


@given(
    st.lists(st.text("abcéő日 \\", min_size=1), min_size=1),
    st.sampled_from(["\n", "\r\n", "\r"]),
    st.sampled_from(["utf-8", "utf-8-sig", "utf-16", "utf-32"]),
)
def test_lines_come_back_from_any_encoding(tmp_path, lines, ending, encoding):
    (tmp_path / "list.txt").write_bytes(ending.join(lines).encode(encoding))
    assert read_lines(tmp_path / "list.txt") == lines
