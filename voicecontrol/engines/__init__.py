"""Engines: from frames to a cost for each command."""

from voicecontrol.engines.base import Engine

__all__ = ["Engine"]
