"""Reading within limits, and writing so that a failure leaves the old file whole."""

import contextlib
import errno
import os
import re
import shutil
import stat
import sys
import time
import zlib
from collections.abc import Iterator
from pathlib import Path

from editor.documents.storage.access import give_same_access
from editor.errors import EditorError
from editor.support.locations import data_folder
from editor.translation.wording import number, tr

MEGABYTE = 2**20
LARGEST_FILE = 64 * MEGABYTE
BACKUP_DAYS = 30
_LONGEST_WRITE_SECONDS = 60


def read_file(path: Path, limit: int = LARGEST_FILE) -> bytes:
    try:
        status = path.stat()
        if not stat.S_ISREG(status.st_mode):
            raise EditorError(tr("{path} is a folder or a device, not a file.").format(path=path))
        if status.st_size > limit:
            raise EditorError(
                tr("{name} is {size} MB. The limit is {limit} MB.").format(
                    name=path.name, size=number(round(status.st_size / MEGABYTE)), limit=limit // MEGABYTE
                )
            )
        return path.read_bytes()
    except OSError as error:
        raise EditorError(tr("Cannot open {path}: {cause}.").format(path=path, cause=error.strerror)) from error


def write_file(path: Path, data: bytes, *, make_folder: bool = False) -> None:
    """Write a file by atomic replacement or, where that is not possible, in place with a backup.

    The owner, permissions, access list, symbolic links and hard links are kept and, on Linux, extended attributes.
    """
    target = Path(os.path.realpath(path))
    try:
        if make_folder:
            target.parent.mkdir(parents=True, exist_ok=True)
        status = target.stat() if target.exists() else None
        if status and not stat.S_ISREG(status.st_mode):
            raise OSError(errno.EINVAL, tr("It is not an ordinary file"))
        if status and not (os.access(target, os.W_OK) and status.st_mode & 0o222):
            raise OSError(errno.EACCES, tr("The file is read-only"))
        if status and status.st_nlink > 1:
            _overwrite(target, data)
        else:
            try:
                _replace(target, data, exists=bool(status))
            except PermissionError:  # a folder that is not ours, or access that we cannot give to a new file
                if not status:
                    raise
                _overwrite(target, data)
    except OSError as error:
        raise EditorError(
            tr("Could not save {path}: {cause}.").format(path=path, cause=error.strerror or error)
        ) from error
    remove_temporaries(target)
    _remove_leftovers(_backups(), re.escape(_backup_name(target)) + r"\.[0-9a-f]{8}(\.kept)?")


def remove_temporaries(path: Path) -> None:
    """Delete the temporary files that killed saves have left beside a file."""
    with contextlib.suppress(ValueError):  # a name that no file can have
        target = Path(os.path.realpath(path))
        _remove_leftovers(target.parent, rf"\.{re.escape(target.name[:40])}\.[0-9a-f]{{8}}\.tmp")


def review_backups() -> list[Path]:
    """Return the backups that killed saves have left since the last call, and delete those that have expired."""
    found = []
    with contextlib.suppress(OSError):
        for backup in _leftovers_in(_backups(), ".+"):
            if _age(backup) > BACKUP_DAYS * 86_400:
                backup.unlink()
            elif backup.suffix != ".kept":
                found.append(backup.rename(f"{backup}.kept"))
    return found


def _age(path: Path) -> float:
    return time.time() - path.stat().st_mtime


def _remove_leftovers(folder: Path, pattern: str) -> None:
    with contextlib.suppress(OSError):
        for path in _leftovers_in(folder, pattern):
            path.unlink()


def _leftovers_in(folder: Path, pattern: str) -> list[Path]:
    """Return the files whose names match `pattern`, and that no running editor is writing."""
    with _locked(folder, alone=True) as idle:
        found = [folder / name for name in filter(re.compile(pattern).fullmatch, os.listdir(folder))]
        return [path for path in found if idle or _age(path) > _LONGEST_WRITE_SECONDS]


@contextlib.contextmanager
def _locked(folder: Path, *, alone: bool = False) -> Iterator[bool]:
    """Try to lock a folder, shared or exclusive (`alone`), and yield whether that worked.

    Writers share the lock, and killing one frees it. Not every system has such locks.
    """
    with contextlib.ExitStack() as stack:
        held = False
        if sys.platform != "win32":
            import fcntl

            with contextlib.suppress(OSError):
                descriptor = os.open(folder, os.O_RDONLY)
                stack.callback(os.close, descriptor)
                fcntl.flock(descriptor, (fcntl.LOCK_EX if alone else fcntl.LOCK_SH) | fcntl.LOCK_NB)
                held = True
        yield held


def _write_new(path: Path, data: bytes, mode: int, *, like: Path | None = None) -> None:
    with open(path, "xb", opener=lambda name, flags: os.open(name, flags, mode)) as file:
        if like:  # while it is empty, so that nobody else can read the bytes meanwhile
            give_same_access(like, path)
        file.write(data)
        file.flush()
        os.fsync(file.fileno())


def _unique(name: str) -> str:
    return f"{name}.{os.urandom(4).hex()}"


def _backups() -> Path:
    return data_folder() / "backups"


def _backup_name(target: Path) -> str:
    """A name for a file's backup that tells apart files of one name in different folders."""
    return f"{target.name[:40]}.{zlib.crc32(bytes(target)):08x}"


def _replace(target: Path, data: bytes, *, exists: bool) -> None:
    """Write a temporary file, and rename it over the target."""
    temporary = target.with_name(f".{_unique(target.name[:40])}.tmp")
    try:
        with _locked(target.parent):
            if exists:
                _write_new(temporary, data, 0o600, like=target)
                shutil.copymode(target, temporary)  # writing clears the set-user-ID bit
            else:
                _write_new(temporary, data, 0o666)
            os.replace(temporary, target)
    finally:
        with contextlib.suppress(OSError):
            temporary.unlink()
    with contextlib.suppress(OSError):  # not every system can flush a folder
        folder = os.open(target.parent, os.O_RDONLY)
        try:
            os.fsync(folder)
        finally:
            os.close(folder)


def _overwrite(target: Path, data: bytes) -> None:
    """Write into the file itself. That is not atomic, so a copy of the old bytes is kept until it is done."""
    _backups().mkdir(parents=True, exist_ok=True)
    with _locked(_backups()):
        _overwrite_with_backup(target, data, _backups() / _unique(_backup_name(target)))


def _overwrite_with_backup(target: Path, data: bytes, backup: Path) -> None:
    old = target.read_bytes()
    try:
        _write_new(backup, old, 0o600)
    except OSError:
        backup.unlink(missing_ok=True)
        raise
    try:
        _write_into(target, data)
    except OSError as error:
        try:
            _write_into(target, old)
        except OSError:
            raise OSError(
                error.errno,
                tr("{cause}. Its former content is in {backup}").format(cause=error.strerror, backup=backup),
            ) from error
        backup.unlink()
        raise
    backup.unlink()


def _write_into(target: Path, data: bytes) -> None:
    with target.open("r+b") as file:
        file.write(data)
        file.truncate()
        file.flush()
        os.fsync(file.fileno())
