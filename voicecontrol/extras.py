"""Checks that an optional group of dependencies (an "extra") is installed."""

import importlib.util

from voicecontrol.errors import VoiceControlError
from voicecontrol.messages import Message

_MODULES = {
    "lab": ("hmmlearn", "jiwer", "matplotlib", "sklearn"),
}


def require(extra: str, purpose: str) -> None:
    """Raise an error that says how to install the extra, if it is missing. `purpose` names what needs it."""
    if not all(map(importlib.util.find_spec, _MODULES[extra])):
        command, other = f"python3 run.py --with {extra} install", f"pip install '.[{extra}]'"
        raise VoiceControlError(Message("extra_missing", purpose=purpose, extra=extra, command=command, other=other))
