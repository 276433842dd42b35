"""Decides which of several listening editors obeys speech: the one that was used last "has the floor"."""

import os
import time
from contextlib import suppress
from pathlib import Path

from PyQt6.QtCore import QLockFile


def _lock(claim: Path) -> QLockFile:
    lock = QLockFile(str(claim))
    lock.setStaleLockTime(0)  # only the death of its owner frees it
    return lock


def _is_held(claim: Path) -> bool:
    """Whether a running editor holds this lock file. Asking removes the file of an editor that has died."""
    lock = _lock(claim)
    return not lock.tryLock(0) and lock.error() == QLockFile.LockError.LockFailedError


class Floor:
    """This editor's claim to the floor. Each listening editor holds a lock file, named by when it was last used."""

    def __init__(self, folder: Path) -> None:
        self._folder = folder
        self._claim: QLockFile | None = None
        self.note_use()

    def note_use(self) -> None:
        self._name = f"{time.time_ns():020}-{os.getpid()}.lock"
        if self._claim:
            self.set_listening(False)
            self.set_listening(True)

    def set_listening(self, listening: bool) -> None:
        if listening and not self._claim:
            with suppress(OSError):
                self._folder.mkdir(parents=True, exist_ok=True)
            self._claim = _lock(self._folder / self._name)
            self._claim.tryLock(0)
        elif self._claim and not listening:
            self._claim.unlock()
            self._claim = None

    def is_ours(self) -> bool:
        return not any(_is_held(claim) and claim.name > self._name for claim in self._folder.glob("*.lock"))
