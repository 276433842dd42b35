#!/usr/bin/env python3
"""Set up Voice Editor in .venv and start it.

python3 run.py [FILE...]              start the editor; it takes the options of voice-editor
python3 run.py test [PYTEST ARG...]   run the tests; the first time, it downloads a speech model
python3 run.py voicecontrol ARG...    run the command line
python3 run.py install                only set up
python3 run.py --with EXTRA ...       first add an extra (such as lab); it stays installed
"""

from __future__ import annotations

import ctypes
import hashlib
import importlib.util
import os
import platform
import re
import shutil
import subprocess
import sys
from pathlib import Path

ROOT = Path(__file__).resolve().parent
VENV = ROOT / ".venv"
PYTHON = VENV / ("Scripts/python.exe" if os.name == "nt" else "bin/python")
STAMP = VENV / "installed.txt"
OLDEST_PYTHON, NEWEST_PYTHON = (3, 11), (3, 14)  # as requires-python in pyproject.toml
# Building one of these from source would take an hour and a toolchain, and fail with a page of compiler errors.
WHEELS_ONLY = "av,numpy,onnx,onnxruntime,opensmile,PyQt6,safetensors,scipy,soxr,text2num,tiktoken"

# Debian's package for each shared library.
LIBRARIES = {
    "libportaudio.so.2": "libportaudio2",
    "libGL.so.1": "libgl1",
    "libEGL.so.1": "libegl1",
    "libglib-2.0.so.0": "libglib2.0-0",
    "libdbus-1.so.3": "libdbus-1-3",
    "libfontconfig.so.1": "libfontconfig1",
    "libxkbcommon.so.0": "libxkbcommon0",
    "libxkbcommon-x11.so.0": "libxkbcommon-x11-0",
    "libX11-xcb.so.1": "libx11-xcb1",
    "libxcb-cursor.so.0": "libxcb-cursor0",
    "libxcb-icccm.so.4": "libxcb-icccm4",
    "libxcb-keysyms.so.1": "libxcb-keysyms1",
    "libxcb-shape.so.0": "libxcb-shape0",
    "libxcb-randr.so.0": "libxcb-randr0",
    "libxcb-sync.so.1": "libxcb-sync1",
    "libxcb-xfixes.so.0": "libxcb-xfixes0",
}
# The tests speak with espeak-ng and Flite into a virtual microphone, in front of a virtual screen,
# and hand text and documents to other programs.
TEST_PROGRAMS = {
    "espeak-ng": "espeak-ng",
    "flite": "flite",
    "speech-dispatcher": "speech-dispatcher-espeak-ng",  # the voices, which bring the program
    "pulseaudio": "pulseaudio",
    "pactl": "pulseaudio-utils",
    "paplay": "pulseaudio-utils",
    "Xvfb": "xvfb",
    "pdftotext": "poppler-utils",
    "pdftoppm": "poppler-utils",
    "xdotool": "xdotool",
    "xclip": "xclip",
    "xterm": "xterm",
    "setxkbmap": "x11-xkb-utils",
    "dbus-daemon": "dbus-daemon",
    "openbox": "openbox",
    "copyq": "copyq",
    "emacs": "emacs-lucid",
    "gvim": "vim-gtk3",
    "strace": "strace",
    "soffice": "libreoffice-writer",
    "mousepad": "mousepad",
    "/usr/libexec/at-spi-bus-launcher": "at-spi2-core",
}


def say(message: str) -> None:
    print(f"run.py: {message}", file=sys.stderr, flush=True)


def loads(library: str) -> bool:
    try:
        ctypes.CDLL(library)
    except OSError:
        return False
    return True


def missing_packages(*, testing: bool) -> dict[str, str]:
    """What this Linux system lacks, each with its Debian package."""
    missing = {library: package for library, package in LIBRARIES.items() if not loads(library)}
    if not PYTHON.exists() and not importlib.util.find_spec("ensurepip"):
        missing["Python's venv module"] = f"python3.{sys.version_info.minor}-venv"
    if not any(Path("/usr/share/fonts").rglob("*.[ot]t[fc]")):
        missing["a font"] = "fonts-dejavu-core"
    if testing:
        missing.update({program: package for program, package in TEST_PROGRAMS.items() if not shutil.which(program)})
        if not any(Path("/usr").glob("lib*/**/alsa-lib/libasound_module_pcm_pulse.so")):
            missing["ALSA's PulseAudio plug-in"] = "libasound2-plugins"
        if not any(Path("/usr").glob("lib*/qt6/bin/lrelease")):
            missing["Qt's lrelease"] = "qt6-l10n-tools"
    return missing


def offer_to_install(missing: dict[str, str]) -> None:
    """Whatever the answer, we go on: the editor works without sound, and says what it lacks."""
    if not (shutil.which("apt-get") and Path("/etc/debian_version").exists()):
        say(f"please install these with your package manager: {', '.join(missing)}")
        return
    root, packages = os.geteuid() == 0, sorted(set(missing.values()))
    say(f"these system packages are missing: {' '.join(packages)}")
    if sys.stdin and sys.stdin.isatty():
        agreed = (root or bool(shutil.which("sudo"))) and input("Install them now? [Y/n] ").strip().lower() in (
            "",
            "y",
            "yes",
        )
    else:
        agreed = root
    apt = [*([] if root else ["sudo"]), "env", "DEBIAN_FRONTEND=noninteractive", "apt-get", "-qq"]
    if agreed:
        subprocess.call([*apt, "update"], stdout=sys.stderr)
    if not agreed or subprocess.call([*apt, "install", "-y", "--no-install-recommends", *packages], stdout=sys.stderr):
        say(f"to install them, run as root: apt-get install {' '.join(packages)}")


def why_not_installed(pip_output: str) -> str:
    """Pip says that it found no distribution both when it is offline and when a library has no wheel."""
    if "Retrying (" in pip_output:
        return "the package index cannot be reached. Check the network, and try again."
    if lacking := re.search(r"(?i)no matching distributions? (?:found for|available for.*:)\s+([\w.-]+)", pip_output):
        system = f"Python {platform.python_version()} on {platform.platform()}"
        return f"Voice Editor cannot be installed here, because {lacking[1]} has no wheel for {system}."
    return "the installation failed; the cause is above. It is safe to try again."


def install(extras: set[str]) -> None:
    """Make the environment, unless it already matches pyproject.toml, this folder and these extras."""
    import tomllib  # an older Python lacks it, and must get as far as being told so

    wanted = hashlib.sha256(
        (ROOT / "pyproject.toml").read_bytes() + os.fsencode(ROOT) + sys.version.encode()
    ).hexdigest()
    installed, *had = STAMP.read_text().split() if STAMP.exists() and PYTHON.exists() else [""]
    if installed == wanted and extras <= set(had):
        return
    offered = tomllib.loads((ROOT / "pyproject.toml").read_text("utf-8"))["project"]["optional-dependencies"].keys()
    if unknown := extras - offered:
        sys.exit(f"run.py: there is no extra named {', '.join(sorted(unknown))}; there are {', '.join(offered)}")
    extras = extras | set(had) & offered
    say(f"installing into {VENV}; this takes a minute or two, once")
    target = f".[{','.join(sorted(extras))}]" if extras else "."
    for command in (
        [sys.executable, "-m", "venv", str(VENV)],
        [str(PYTHON), "-m", "pip", "install", "--quiet", "--only-binary", WHEELS_ONLY, "--editable", target],
    ):
        done = subprocess.run(command, cwd=ROOT, stdout=subprocess.PIPE, stderr=subprocess.STDOUT, errors="replace")
        if done.returncode:
            sys.exit(f"{done.stdout}run.py: {why_not_installed(done.stdout)}")
    subprocess.call([str(PYTHON), "-m", "compileall", "-q", "editor", "voicecontrol"], cwd=ROOT, stdout=sys.stderr)
    STAMP.write_text(" ".join([wanted, *sorted(extras)]))


def main(arguments: list[str]) -> int:
    if arguments[:1] in (["-h"], ["--help"]):
        print(__doc__)
        return 0
    if not OLDEST_PYTHON <= sys.version_info[:2] <= NEWEST_PYTHON:
        oldest, newest = (f"{major}.{minor}" for major, minor in (OLDEST_PYTHON, NEWEST_PYTHON))
        sys.exit(
            f"run.py: this is Python {platform.python_version()}, and the libraries have wheels only for {oldest} to "
            f"{newest}. Start it with one of those, such as: python{newest} run.py"
        )
    extras: set[str] = set()
    while arguments[:1] == ["--with"] and len(arguments) > 1:
        extras.update(arguments[1].split(","))
        arguments = arguments[2:]
    action = arguments[0] if arguments else ""
    if sys.platform == "linux" and (missing := missing_packages(testing=action == "test")):
        offer_to_install(missing)
    install(extras | {"test"} if action == "test" else extras)
    if action == "install":
        return 0
    if action == "test":
        os.chdir(ROOT)
        if subprocess.call([str(PYTHON), "-m", "tests.models"]):
            say("the tests that need a speech model will be skipped")
    module = {"test": ["pytest", "-n", "2", *arguments[1:]], "voicecontrol": arguments}.get(
        action, ["editor", *arguments]
    )
    command = [str(PYTHON), "-P", "-m", *module]
    if os.name == "nt":
        return subprocess.call(command)
    os.execv(PYTHON, command)


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
