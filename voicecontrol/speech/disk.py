"""How much of the disk the models take, and whether there is room for more."""

import errno
import shutil
from collections.abc import Iterable, Mapping
from contextlib import suppress
from pathlib import Path

MEGABYTE = 10**6


def bytes_in(folders: Iterable[Path]) -> int:
    """A file counts once, however many links lead to it."""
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
