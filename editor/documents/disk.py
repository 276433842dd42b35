"""Reading within limits, and writing so that a failure leaves the old file whole."""

import contextlib
import errno
import os
import stat
from pathlib import Path

from editor.errors import EditorError
from editor.locations import data_folder

MEGABYTE = 2**20
LARGEST_FILE = 64 * MEGABYTE


def read_file(path: Path, limit: int = LARGEST_FILE) -> bytes:
    try:
        status = path.stat()
        if not stat.S_ISREG(status.st_mode):
            raise EditorError(f"{path} is a folder or a device, not a file.")
        if status.st_size > limit:
            raise EditorError(
                f"{path.name} is {status.st_size / MEGABYTE:,.0f} MB. The limit is {limit // MEGABYTE} MB."
            )
        return path.read_bytes()
    except OSError as error:
        raise EditorError(f"Cannot open {path}: {error.strerror}.") from error


def write_file(path: Path, data: bytes, *, make_folder: bool = False) -> None:
    """Keeps permissions, owner, extended attributes, symbolic links and hard links."""
    target = Path(os.path.realpath(path))
    try:
        if make_folder:
            target.parent.mkdir(parents=True, exist_ok=True)
        status = target.stat() if target.exists() else None
        if status and not stat.S_ISREG(status.st_mode):
            raise OSError(errno.EINVAL, "It is not an ordinary file")
        if status and not (os.access(target, os.W_OK) and status.st_mode & 0o222):
            raise OSError(errno.EACCES, "The file is read-only")
        if status and status.st_nlink > 1:
            _overwrite(target, data)
            return
        try:
            _replace(target, data, status)
        except PermissionError:  # a folder that is not ours, or an owner that we cannot give to a new file
            if not status:
                raise
            _overwrite(target, data)
    except OSError as error:
        raise EditorError(f"Could not save {path}: {error.strerror or error}.") from error


def _write_new(path: Path, data: bytes, mode: int) -> None:
    with open(path, "xb", opener=lambda name, flags: os.open(name, flags, mode)) as file:
        file.write(data)
        file.flush()
        os.fsync(file.fileno())


def _unique_name(path: Path) -> str:
    return f"{path.name[:40]}.{os.urandom(4).hex()}"


def _replace(target: Path, data: bytes, status: os.stat_result | None) -> None:
    temporary = target.with_name(f".{_unique_name(target)}.tmp")
    try:
        _write_new(temporary, data, 0o600 if status else 0o666)
        if status:
            _copy_attributes(target, temporary, status)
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


def _copy_attributes(source: Path, copy: Path, status: os.stat_result) -> None:
    if (copy.stat().st_uid, copy.stat().st_gid) != (status.st_uid, status.st_gid):
        os.chown(copy, status.st_uid, status.st_gid)
    copy.chmod(stat.S_IMODE(status.st_mode))
    with contextlib.suppress(OSError, AttributeError):  # absent on some systems and file systems
        for name in os.listxattr(source):
            with contextlib.suppress(OSError):
                os.setxattr(copy, name, os.getxattr(source, name))


def _overwrite(target: Path, data: bytes) -> None:
    """Write into the file itself. That is not atomic, so a copy of the old bytes is kept until it is done."""
    old = target.read_bytes()
    backup = data_folder() / "backups" / _unique_name(target)
    backup.parent.mkdir(parents=True, exist_ok=True)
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
            raise OSError(error.errno, f"{error.strerror}. Its former content is in {backup}") from error
        backup.unlink()
        raise
    backup.unlink()


def _write_into(target: Path, data: bytes) -> None:
    with target.open("r+b") as file:
        file.write(data)
        file.truncate()
        file.flush()
        os.fsync(file.fileno())
