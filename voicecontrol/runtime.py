"""Runs ONNX graphs with onnxruntime, without telemetry and leaving enough of the processor for typing."""

import os
from collections.abc import Mapping
from pathlib import Path

import numpy as np

from voicecontrol.interruption import interruptible
from voicecontrol.signal import Frames

os.environ["ORT_DISABLE_TELEMETRY"] = "1"  # it is read on import; no later call stops the upload
import onnxruntime

onnxruntime.disable_telemetry_events()  # the older telemetry, on Windows, heeds only this

_MOST_THREADS = 4  # the matrices are too small to gain from more


def usual_threads() -> int:
    """The default number of threads: `OMP_NUM_THREADS` if it is set, or else half of the processors, up to four."""
    asked = os.environ.get("OMP_NUM_THREADS", "")
    return int(asked) if asked.isdecimal() else min(_MOST_THREADS, max(1, (os.cpu_count() or 1) // 2))


class Session:
    """A loaded ONNX graph, which is called with its inputs by name. A call is an `interruptible` step."""

    def __init__(self, file: Path, threads: int = 0) -> None:
        options = onnxruntime.SessionOptions()
        options.intra_op_num_threads, options.log_severity_level = threads or usual_threads(), 4
        options.enable_mem_pattern = False  # no two calls have the same shapes
        options.enable_cpu_mem_arena = False  # it would keep for ever what the longest utterance needed
        options.add_session_config_entry("session.intra_op.allow_spinning", "0")
        self._session = onnxruntime.InferenceSession(file, options, ["CPUExecutionProvider"], enable_fallback=False)

    def __call__(self, inputs: Mapping[str, np.ndarray]) -> list[Frames]:
        options = onnxruntime.RunOptions()
        options.log_severity_level = 4
        with interruptible(lambda: setattr(options, "terminate", True)):
            return self._session.run(None, inputs, options)
