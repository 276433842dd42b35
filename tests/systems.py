"""For the tests that not every system can run."""

import os
import shutil
import sys

import psutil
import pytest

from run import TEST_PROGRAMS


def not_on_windows(lacks):
    return pytest.mark.skipif(sys.platform == "win32", reason=f"Windows has no {lacks}")


def lacking(what):
    """Skips the test. In CI it fails, since a test that is skipped there is never run."""
    (pytest.fail if os.environ.get("CI") else pytest.skip)(f"not installed: {what}")


def require(*programs):
    unlisted = set(programs) - set(TEST_PROGRAMS)
    assert not unlisted, f"add {unlisted} to TEST_PROGRAMS in run.py, or a new machine will lack it"
    if missing := [program for program in programs if not shutil.which(program)]:
        lacking(", ".join(missing))


def children_running(argument):
    """Those of this process's children that have it on their command line. Other tests leave dead ones."""
    return [each for each in psutil.Process().children() if argument in (each.as_dict(["cmdline"])["cmdline"] or ())]
