"""Voice commands from the user's own recordings. docs/library.md describes these names, the whole public API."""

import importlib
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from voicecontrol.api import *  # noqa: F403

__version__ = "1.0.0"


def __getattr__(name: str) -> object:
    """Load on first use, so that a program can show its window before NumPy is imported."""
    if name == "__all__" or name[0].isupper() or name in ("read_audio", "microphones"):
        return getattr(importlib.import_module("voicecontrol.api"), name)
    raise AttributeError(f"module 'voicecontrol' has no attribute {name!r}")
