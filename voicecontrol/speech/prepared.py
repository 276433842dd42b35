"""The cache of models in the form that runs. It holds nothing of the user's, and is safe to delete or damage."""

import atexit
import hashlib
import os
import shutil
import subprocess
import sys
import tempfile
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import TypeVar

import platformdirs

from voicecontrol.errors import ModelError

T = TypeVar("T")
FORMAT_VERSION = 2
_ONNX_FILES = {"encoder": "encoder_model.onnx", "decoder": "decoder_model_merged.onnx"}


def _unreadable(folder: Path, cause: object) -> ModelError:
    return ModelError(f"Cannot read the model: {folder} does not hold a Whisper model ({cause}).")


@contextmanager
def reading(folder: Path) -> Iterator[None]:
    try:
        yield
    except ModelError:
        raise
    except Exception as error:  # the errors of onnxruntime, NumPy and JSON have no common base
        raise _unreadable(folder, error) from error


def weights_file(folder: Path, part: str) -> Path:
    """`part` is "encoder" or "decoder"."""
    for file in (folder / "model.safetensors", folder / "onnx" / _ONNX_FILES[part], folder / _ONNX_FILES[part]):
        if file.is_file():
            return file
    raise _unreadable(folder, f"it has neither model.safetensors nor onnx/{_ONNX_FILES[part]}")


def _cache() -> Path:
    cache = platformdirs.user_cache_path("voice-editor", appauthor=False) / "models"
    with suppress(OSError):
        cache.mkdir(parents=True, exist_ok=True)
        if os.access(cache, os.W_OK):
            return cache
    atexit.register(shutil.rmtree, scratch := tempfile.mkdtemp(), ignore_errors=True)
    return Path(scratch)


def _name_for(folder: Path) -> str:
    files = [weights_file(folder, part).resolve() for part in _ONNX_FILES]
    identity = repr([(file, file.stat().st_size, file.stat().st_mtime_ns) for file in files])
    return f"{FORMAT_VERSION}-{hashlib.sha256(identity.encode()).hexdigest()[:16]}"


def _prepare(folder: Path, prepared: Path) -> None:
    """In another process, as it takes seconds of Python's attention and twice the memory that running does."""
    with tempfile.TemporaryDirectory(dir=prepared.parent, ignore_cleanup_errors=True) as scratch:
        command = [sys.executable, "-m", "voicecontrol.speech.conversion", str(folder.absolute()), f"{scratch}/model"]
        done = subprocess.run(command, cwd=Path(__file__).parents[2], stdin=subprocess.DEVNULL, capture_output=True)
        if done.returncode:
            cause = done.stderr.decode(errors="replace").strip().rpartition("\n")[2] or "converting it was stopped"
            raise ModelError(f"Cannot prepare the model in {folder} for use in {prepared.parent}: {cause}")
        with suppress(OSError):  # another program got there first
            Path(scratch, "model").rename(prepared)


def load_prepared(folder: Path, load: Callable[[Path], T]) -> T:
    """Call `load` on the prepared form of the model in `folder`, which is made if it is missing or does not load."""
    with reading(folder):
        prepared = _cache() / _name_for(folder)
        with suppress(Exception):
            return load(prepared)
        shutil.rmtree(prepared, ignore_errors=True)
        _prepare(folder, prepared)
        return load(prepared)
