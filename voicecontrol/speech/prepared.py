"""The disk cache of models converted for onnxruntime, and the checks of disk space that downloads share with it.

The cache holds nothing of the user's, and is safe to delete.
"""

import atexit
import errno
import functools
import hashlib
import json
import os
import shutil
import subprocess
import sys
import tempfile
import zlib
from collections.abc import Callable, Iterable, Iterator, Mapping
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import NamedTuple, TypeVar

import filelock
import platformdirs

from voicecontrol.errors import ModelError
from voicecontrol.messages import Message

T = TypeVar("T")
FORMAT_VERSION = 6
MEGABYTE = 10**6
_CHECKSUMS = "checksums.json"
_SOURCE = "source.txt"
_FULL_BYTES = 10 * MEGABYTE  # a conversion that fails with less than this left has filled the disk


def bytes_in(folders: Iterable[Path]) -> int:
    """The total size of the files in these folders. A file counts once, however many links lead to it."""
    sizes = {}
    for file in (file for folder in folders for file in folder.rglob("*")):
        with suppress(OSError):  # a download may rename it meanwhile
            if file.is_file():
                sizes[file.resolve()] = file.stat().st_size
    return sum(sizes.values())


def has_room(needs: Mapping[Path, int], spare: int) -> bool:
    """Whether each folder can take its bytes, and leave `spare` on its disk. The folders need not exist yet."""
    room: dict[int, int] = {}
    for folder, size in needs.items():
        existing = next(each for each in (folder, *folder.absolute().parents) if each.exists())
        disk = existing.stat().st_dev
        room[disk] = room.get(disk, shutil.disk_usage(existing).free) - size
    return all(left >= spare for left in room.values())


def means_full_disk(error: Exception) -> bool:
    return isinstance(error, OSError) and error.errno in (errno.ENOSPC, errno.EDQUOT)


class Conversion(NamedTuple):
    """The recipe for converting a published model into the files that onnxruntime runs."""

    module: str
    """The module that converts the model. It is run as a program, given the model's folder and an output folder."""
    folder: Path
    weights: tuple[Path, ...]
    """The published weight files. If they change, the model is converted again."""


def unreadable(folder: Path, cause: object) -> ModelError:
    return ModelError(Message("model_unreadable", path=folder, cause=cause))


@contextmanager
def reading(folder: Path) -> Iterator[None]:
    """Turn any error in the block into a `ModelError` that says that the model in `folder` is unreadable."""
    try:
        yield
    except ModelError:
        raise
    except Exception as error:  # the errors of onnxruntime, NumPy and JSON have no common base
        raise unreadable(folder, error) from error


def usual_cache() -> Path:
    return platformdirs.user_cache_path("voice-editor", appauthor=False) / "models"


def made_from(folder: Path) -> list[Path]:
    """The cache's folders that were converted from a model in or below `folder`, even if that model has gone."""
    notes = usual_cache().glob(f"*/{_SOURCE}")
    return [note.parent for note in notes if Path(os.fsdecode(note.read_bytes())).is_relative_to(folder.resolve())]


def _cache() -> Path:
    """The cache's folder, or a temporary one if the usual one cannot be written."""
    cache = usual_cache()
    with suppress(OSError):
        cache.mkdir(parents=True, exist_ok=True)
        if os.access(cache, os.W_OK):
            return cache
    atexit.register(shutil.rmtree, scratch := tempfile.mkdtemp(), ignore_errors=True)
    return Path(scratch)


def _name_for(conversion: Conversion) -> str:
    files = [file.resolve() for file in conversion.weights]
    identity = repr([(file, file.stat().st_size, file.stat().st_mtime_ns) for file in files])
    return f"{FORMAT_VERSION}-{hashlib.sha256(identity.encode()).hexdigest()[:16]}"


def _checksums(prepared: Path) -> dict[str, int]:
    sums = {}
    for file in prepared.iterdir():
        if file.suffix in (".onnx", ".npy", ".npz", ".bin"):
            with file.open("rb") as stream:
                chunks = iter(functools.partial(stream.read, 2**20), b"")
                sums[file.name] = functools.reduce(lambda crc, chunk: zlib.crc32(chunk, crc), chunks, 0)
    return sums


def _is_whole(prepared: Path) -> bool:
    """Whether a converted model matches its checksums. Damaged weights would still load, and then write nonsense."""
    try:
        return bool(json.loads((prepared / _CHECKSUMS).read_bytes()) == _checksums(prepared))
    except (OSError, ValueError):
        return False


def _lock(entry: Path) -> filelock.FileLock:
    """The lock that is held while a model is converted. The system releases it if the program is killed."""
    return filelock.FileLock(entry.with_name(f"{entry.name.partition('.')[0]}.lock"))


def _remove_leftovers(cache: Path) -> None:
    """Remove the folders of conversions that were killed, and models in an earlier format."""
    for entry in cache.iterdir():
        version = entry.name.partition("-")[0]
        if entry.is_dir() and (entry.suffix or not version.isdecimal() or int(version) < FORMAT_VERSION):
            with suppress(filelock.Timeout), _lock(entry).acquire(blocking=False):
                shutil.rmtree(entry, ignore_errors=True)


def _prepare(conversion: Conversion, prepared: Path) -> None:
    """Convert a model in a subprocess, as that keeps Python busy for seconds and takes twice a run's memory."""
    with tempfile.TemporaryDirectory(".partial", f"{prepared.name}.", prepared.parent, True) as scratch:
        folder, made = conversion.folder, Path(scratch, "model")
        command = [sys.executable, "-m", conversion.module, str(folder.absolute()), str(made)]
        done = subprocess.run(command, cwd=Path(__file__).parents[2], stdin=subprocess.DEVNULL, capture_output=True)
        if done.returncode and not has_room({made: 0}, _FULL_BYTES):
            raise ModelError(Message("disk_full_preparing", path=prepared.parent))
        if done.returncode:
            cause = done.stderr.decode(errors="replace").strip().rpartition("\n")[2] or "converting it was stopped"
            raise ModelError(Message("model_unprepared", path=folder, cache=prepared.parent, cause=cause))
        (made / _CHECKSUMS).write_text(json.dumps(_checksums(made)))
        (made / _SOURCE).write_bytes(os.fsencode(folder.resolve()))
        shutil.rmtree(prepared, ignore_errors=True)
        made.rename(prepared)


def load_prepared(conversion: Conversion, load: Callable[[Path], T]) -> T:
    """Call `load` on the prepared form of a model, which is made if it is missing or damaged."""
    with reading(conversion.folder):
        prepared = _cache() / _name_for(conversion)
        _remove_leftovers(prepared.parent)
        with _lock(prepared):
            if not _is_whole(prepared):
                _prepare(conversion, prepared)
        return load(prepared)
