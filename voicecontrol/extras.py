"""The optional groups of libraries."""

import importlib.util

from voicecontrol.errors import VoiceControlError

_MODULES = {
    "lab": ("hmmlearn", "jiwer", "matplotlib", "sklearn"),
}


def require(extra: str, purpose: str) -> None:
    if not all(map(importlib.util.find_spec, _MODULES[extra])):
        raise VoiceControlError(
            f"{purpose} needs the “{extra}” extra. In the project's folder, run: "
            f"python3 run.py --with {extra} install (or: pip install '.[{extra}]')"
        )
