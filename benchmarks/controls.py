"""How long it takes to find a control by its name in LibreOffice Writer."""

import os
import statistics
import subprocess
import time
from contextlib import ExitStack, closing
from pathlib import Path
from unittest.mock import patch


def in_writer(profile: Path) -> None:
    from editor.desktop.accessibility.atspi.desktop import Atspi
    from tests.system.conftest import accessibility_service
    from tests.system.real_programs import patiently, running, writer

    (folder := profile.with_name("writer")).mkdir()
    with ExitStack() as stack:
        command = ["Xvfb", "-displayfd", "1", "-nolisten", "tcp"]
        screen = subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL, text=True)
        stack.callback(stack.enter_context(screen).terminate)
        assert screen.stdout
        stack.enter_context(patch.dict(os.environ, DISPLAY=f":{screen.stdout.readline().strip()}", WAYLAND_DISPLAY=""))
        os.environ.update(stack.enter_context(accessibility_service()))
        (accessibility := stack.enter_context(closing(Atspi()))).turn_on()
        stack.enter_context(running(["openbox"], folder))
        stack.enter_context(running(writer(folder, "A line of the report.\n" * 2000), folder))
        patiently(accessibility.focused_field, seconds=60)
        for name, closed_menus in (("Bold", False), ("Save As...", True)):
            seconds = []
            for _ in range(7):
                start = time.perf_counter()
                names = [control.name for control in accessibility.controls(closed_menus)]
                seconds.append(time.perf_counter() - start)
                assert name in names
            print(
                f"“{name}” among {len(names)} controls of Writer: "
                f"median {statistics.median(seconds):.2f} s, slowest {max(seconds):.2f} s"
            )
