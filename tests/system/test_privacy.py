"""Using a model that is already here reaches no other computer, and leaves nothing for one."""

import os
import subprocess

from tests.speech import read_aloud, stream, write
from tests.system.conftest import SCRIPTS
from tests.systems import require


def test_dictation_opens_no_connection_and_leaves_only_the_prepared_model(speech_folder, tmp_path):
    require("strace")
    (home := tmp_path / "home").mkdir()
    said, log = write(tmp_path / "said.wav", stream(read_aloud("Please send me the letter."))), tmp_path / "calls"
    environment = {key: value for key, value in os.environ.items() if not key.startswith(("XDG_", "ORT_", "CI"))}
    trace = ["strace", "--follow-forks", "--seccomp-bpf", "--trace=connect,sendto,sendmmsg", f"--output={log}"]
    command = [*trace, SCRIPTS / "voicecontrol", "transcribe", said, "--model", speech_folder]
    done = subprocess.run(command, env=environment | {"HOME": str(home)}, capture_output=True, text=True, check=True)
    assert done.stdout == "Please send me the letter.\n"
    assert "AF_INET" not in log.read_text()
    kept = {file.relative_to(home).parts[:3] for file in home.rglob("*") if file.is_file()}
    assert kept == {(".cache", "voice-editor", "models")}
