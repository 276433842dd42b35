"""Marks for the tests that not every system can run."""

import sys

import pytest


def not_on_windows(lacks):
    return pytest.mark.skipif(sys.platform == "win32", reason=f"Windows has no {lacks}")
