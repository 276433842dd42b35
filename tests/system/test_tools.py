"""The scripts that make the weights and the figures, on a few synthetic words."""

import json
import re
import shutil

import numpy as np

from benchmarks import recognition
from tests.speech import STYLES, clip, keystrokes, write
from training import rooms, sessions, takes, verifier
from voicecontrol import RATE

WORDS = ("undo", "paste", "select all", "new line", "bold")


def test_the_trials_for_takes_tell_taught_words_from_others_and_their_weights_are_stored(tmp_path, monkeypatch):
    (tmp_path / "keys" / "one").mkdir(parents=True)
    write(tmp_path / "keys" / "one" / "press.wav", keystrokes(RATE // 10))
    for word in WORDS:
        (folder := tmp_path / "words" / "speaker" / word).mkdir(parents=True)
        for style in range(len(STYLES) - 1):
            write(folder / f"{style}.wav", clip(word, style))
    session = sessions.record(folder.parent, [rooms.read_keyboard(tmp_path / "keys" / "one")], [], altered=False)
    found = takes.trials_of(takes.Voice(folder.parent, 0, altered=False), session)
    trials = [trial for trial in found if trial.commands == 4 and "spread" in trial.evidence]
    assert {trial.condition for trial in trials} == set(takes.CONDITIONS)
    names = list(trials[0].evidence)
    rows, right = np.array([list(each.evidence.values()) for each in trials]), np.array([each.right for each in trials])
    model = verifier.fit(rows, right, ~right, 0.02)
    assert np.mean(verifier.accepts(model, rows) == right) > 0.9

    monkeypatch.setattr(verifier, "WEIGHTS", type(tmp_path)(shutil.copy(verifier.WEIGHTS, tmp_path)))
    shipped = json.loads(verifier.WEIGHTS.read_text())["robust"]["several_takes"]
    verifier.store("robust", "several_takes", names, model)
    stored = json.loads(verifier.WEIGHTS.read_text())["robust"]["several_takes"]
    assert stored.keys() >= shipped.keys() and stored != shipped


def test_the_benchmark_of_matching_reports_ratios(profile_path, capsys):
    recognition.matching(profile_path)
    assert re.search(r"\d\.\d+ times|ratio \d", capsys.readouterr().out)
