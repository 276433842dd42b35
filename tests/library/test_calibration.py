import pytest

from voicecontrol import calibration


@pytest.mark.parametrize(("cost", "voice", "expected"), [(1, 0, -1), (0, 1, -2), (0, 0, 1), (9, 0, -3)])
def test_the_lower_odds_of_a_case_and_its_model_against_talk_count(monkeypatch, cost, voice, expected):
    models = {
        "word": {"cost": [-2, 0, 2], "bias": [1, 1, 1]},
        "word_or_talk": {"voice": [-5, 0, 2], "bias": [3, 1, 1]},
    }
    monkeypatch.setattr(calibration, "_models", lambda: {"generic": models})
    assert calibration.log_odds("generic", "word", {"cost": cost, "voice": voice}) == expected
