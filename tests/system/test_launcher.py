"""What run.py says when it cannot install."""

import subprocess
import sys
import tomllib

import pytest

import run


def test_it_allows_the_pythons_that_the_package_does():
    allowed = tomllib.loads((run.ROOT / "pyproject.toml").read_text("utf-8"))["project"]["requires-python"]
    assert allowed == f">=3.{run.OLDEST_PYTHON[1]},<3.{run.NEWEST_PYTHON[1] + 1}"


@pytest.mark.parametrize("minor", [run.OLDEST_PYTHON[1] - 1, run.NEWEST_PYTHON[1] + 1])
def test_another_python_is_told_which_to_use(monkeypatch, minor):
    with monkeypatch.context() as patch, pytest.raises(SystemExit, match=r"wheels only for 3\.11 to"):  # noqa: PT012
        patch.setattr(sys, "version_info", (3, minor, 0))
        run.main(["install"])


def test_a_library_with_no_wheel_is_named():
    command = [sys.executable, "-m", "pip", "install", "--dry-run", "--no-index", "--ignore-installed", "opensmile>=2"]
    refusal = subprocess.run(command, capture_output=True, text=True).stderr
    assert "opensmile has no wheel for Python 3." in run.why_not_installed(refusal)
    assert "cannot be reached" in run.why_not_installed(f"WARNING: Retrying (Retry(total=4))\n{refusal}")
