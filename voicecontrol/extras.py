"""The optional groups of libraries."""

import importlib.util

from voicecontrol.errors import VoiceControlError
from voicecontrol.messages import Message

_MODULES = {
    "lab": ("hmmlearn", "jiwer", "matplotlib", "sklearn"),
}


def require(extra: str, purpose: str) -> None:
    if not all(map(importlib.util.find_spec, _MODULES[extra])):
        command, other = f"python3 run.py --with {extra} install", f"pip install '.[{extra}]'"
        raise VoiceControlError(Message("extra_missing", purpose=purpose, extra=extra, command=command, other=other))
