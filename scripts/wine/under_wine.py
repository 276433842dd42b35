"""The pytest plug-in of `test-under-wine`: it lends the tests what a real Windows would have installed."""

import ctypes
import os
import shlex
import tempfile
from pathlib import Path

import pytest

os.environ["QT_QPA_FONTDIR"] = r"Z:\usr\share\fonts\truetype\dejavu"  # without a screen, Qt finds no fonts itself


def pytest_sessionstart() -> None:
    from tests import speech

    speech.output_of = _output_on_host
    os.symlink = _link_on_host  # type: ignore[assignment]


def pytest_ignore_collect(collection_path: Path, config: pytest.Config) -> bool | None:
    """The system's tests drive an X server and PulseAudio."""
    return collection_path == config.rootpath / "tests" / "system" or None


def _output_on_host(command: list[str], text: str = "") -> bytes:
    """Run a synthesiser of Linux. Wine's pipes do not reach such a program, so it is given files."""
    with tempfile.TemporaryDirectory() as folder:
        said, sound = Path(folder, "text"), Path(folder, "sound")
        said.write_bytes(text.encode())
        _run_on_host(f"{shlex.join(command)} <{_on_host(said)} >{_on_host(sound)}")
        return sound.read_bytes()


def _link_on_host(target: str | Path, link: str | Path, *_: object) -> None:
    """Wine follows the links of Linux, but only pretends to make its own."""
    _run_on_host(f"ln -s {_on_host(Path(link).parent / target)} {_on_host(Path(link))}")


def _run_on_host(line: str) -> None:
    arguments = (ctypes.c_char_p * 4)(b"/bin/sh", b"-c", line.encode(), None)
    if ctypes.CDLL("ntdll")["__wine_unix_spawnvp"](arguments, True):
        raise OSError(f"This failed: {line}")


def _on_host(path: Path) -> str:
    """The shell's word for a Windows path."""
    return '"$WINEPREFIX"' + shlex.quote(f"/dosdevices/{path.drive.lower()}/{path.relative_to(path.anchor).as_posix()}")
