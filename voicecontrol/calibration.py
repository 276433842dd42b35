"""The logistic models in `weights/verifier.json`, which turn evidence into the odds that a command was said."""

import functools
import json
import math
from collections.abc import Mapping
from importlib import resources


@functools.cache
def _models() -> dict[str, dict[str, dict[str, list[float]]]]:
    return json.loads((resources.files("voicecontrol") / "weights" / "verifier.json").read_text())


def log_odds(family: str, case: str, evidence: Mapping[str, float]) -> float:
    """The log odds that a command was said, from the logistic model of a family and a case.

    Each piece of evidence is clipped to the range seen in fitting, and then weighted. A case may have a second model,
    fitted against other people's talk alone. The lower odds then count.
    """
    models, known = _models().get(family, _models()["generic"]), {"bias": 1.0, **evidence}
    return min(
        sum(weight * min(max(known[name], low), high) for name, (weight, low, high) in model.items())
        for model in (models[case], models.get(f"{case}_or_talk"))
        if model
    )


def probability_of(log_odds: float) -> float:
    return 0.5 + 0.5 * math.tanh(log_odds / 2)
