"""Resumable downloads into Hugging Face's cache. No other code uses the network.

`hf_hub_download` deletes a partial file, so the bytes are fetched here, through the hub's own HTTP client.
"""

import errno
import hashlib
import os
import re
import shutil
from collections.abc import Generator, Iterator
from contextlib import ExitStack, suppress
from http import HTTPStatus
from pathlib import Path
from types import ModuleType
from typing import NamedTuple

import filelock

from voicecontrol.errors import DownloadError, ModelError
from voicecontrol.messages import Message

_SHA256 = re.compile("[0-9a-f]{64}")  # a large file's ETag is its checksum
_PLAIN_NAME = re.compile(r"[\w-]+")
_LOCK_POLL_SECONDS = 0.2
_STOPPING_SECONDS = 15  # a cancelled download whose server is silent holds its lock until its read times out


class _RemoteFile(NamedTuple):
    url: str
    commit: str
    etag: str
    size: int | None


def hub() -> ModuleType:
    """Import `huggingface_hub`, with its telemetry, its Xet storage and its warnings turned off by default."""
    os.environ.setdefault("HF_HUB_DISABLE_TELEMETRY", "1")
    os.environ.setdefault("HF_HUB_DISABLE_XET", "1")  # or the hub may describe a file in place of locating it
    os.environ.setdefault("HF_HUB_VERBOSITY", "error")
    import huggingface_hub.constants

    return huggingface_hub


def repository_folder(repository: str) -> Path:
    return Path(hub().constants.HF_HUB_CACHE, "--".join(["models", *repository.split("/")]))


def _lock_folder(repository: str) -> Path:
    folder = repository_folder(repository)
    return folder.parent / ".locks" / folder.name


def _size(file: Path) -> int:
    try:
        return file.stat().st_size
    except FileNotFoundError:
        return 0


def _describe(repository: str, file: str, revision: str) -> _RemoteFile:
    for variable, proxy in os.environ.items():  # GNOME writes a scheme that the HTTP client does not know
        if variable.lower().endswith("_proxy") and proxy.startswith("socks://"):
            os.environ[variable] = proxy.replace("socks", "socks5", 1)
    url = hub().hf_hub_url(repository, file, revision=revision)
    found = hub().get_hf_file_metadata(url, token=False, timeout=hub().constants.HF_HUB_ETAG_TIMEOUT)
    if not all(_PLAIN_NAME.fullmatch(name or "") for name in (found.commit_hash, found.etag)):
        raise ConnectionError(f"The answer for {url} is not the hub's. The network may want you to log in.")
    return _RemoteFile(url, found.commit_hash, found.etag, found.size)


def _receive(remote: _RemoteFile, partial: Path) -> Iterator[int]:
    """Add to the partial file what one request brings, and yield its size as it grows."""
    headers = {"Accept-Encoding": "identity"}
    if held := _size(partial):
        headers["Range"] = f"bytes={held}-"
    client, seconds = hub().get_session(), hub().constants.HF_HUB_DOWNLOAD_TIMEOUT
    with client.stream("GET", remote.url, headers=headers, timeout=seconds, follow_redirects=True) as response:
        hub().hf_raise_for_status(response)
        resumed = response.status_code == HTTPStatus.PARTIAL_CONTENT  # a server may ignore the range, and send it all
        with partial.open("ab" if resumed else "wb") as stream:
            yield stream.tell()
            for chunk in response.iter_bytes():
                stream.write(chunk)
                yield stream.tell()


def _complete(remote: _RemoteFile, partial: Path) -> Iterator[int]:
    """Download the rest of a file and yield its size, retrying a broken connection as long as each try adds bytes."""
    if remote.size is None:  # a proxy has hidden the size, so nothing tells how much a partial file lacks
        partial.unlink(missing_ok=True)
        yield from _receive(remote, partial)
        return
    while (held := _size(partial)) < remote.size:
        if shutil.disk_usage(partial.parent).free < remote.size - held:
            raise OSError(errno.ENOSPC, os.strerror(errno.ENOSPC))
        failure: Exception = ConnectionError("The server sent only part of the file.")
        try:
            yield from _receive(remote, partial)
        except OSError:  # disk errors and the hub's refusals are not retried
            raise
        except Exception as error:  # the HTTP client, and so its error types, depend on the hub's version
            failure = error
        if _size(partial) <= held:
            raise failure


def _is_intact(remote: _RemoteFile, file: Path) -> bool:
    with file.open("rb") as stream:
        matches = not _SHA256.fullmatch(remote.etag) or hashlib.file_digest(stream, "sha256").hexdigest() == remote.etag
    return matches and remote.size in (None, _size(file))


def _link(blob: Path, entry: Path) -> None:
    entry.parent.mkdir(parents=True, exist_ok=True)
    entry.unlink(missing_ok=True)
    try:
        entry.symlink_to(os.path.relpath(blob, entry.parent))
    except OSError:  # as on Windows, where the hub too keeps the file itself there
        blob.replace(entry)


def download(repository: str, file: str, revision: str) -> Generator[int, None, None]:
    """Download a file into the cache, and yield its size so far. Closing the generator keeps the partial file."""
    remote, folder = _describe(repository, file, revision), repository_folder(repository)
    blob, entry = folder / "blobs" / remote.etag, folder / "snapshots" / remote.commit / file
    partial = blob.with_suffix(".incomplete")
    _lock_folder(repository).mkdir(parents=True, exist_ok=True)
    with ExitStack() as stack:
        lock = filelock.FileLock(_lock_folder(repository) / f"{remote.etag}.lock", _LOCK_POLL_SECONDS)
        while not lock.is_locked:
            try:
                stack.enter_context(lock)
            except filelock.Timeout:  # another program is fetching it
                yield _size(partial)
        if not entry.exists():
            if not blob.exists():
                blob.parent.mkdir(parents=True, exist_ok=True)
                yield from _complete(remote, partial)
                if not _is_intact(remote, partial):
                    partial.unlink()
                    raise DownloadError(Message("download_damaged", model=repository))
                partial.replace(blob)
            _link(blob, entry)
    yield _size(entry)


def remove(repository: str) -> None:
    """Delete all that the cache holds of a repository, partial files included."""
    with ExitStack() as stack:
        try:
            for lock in _lock_folder(repository).glob("*.lock"):
                stack.enter_context(filelock.FileLock(lock, _STOPPING_SECONDS))
        except filelock.Timeout:
            raise ModelError(Message("model_busy", model=repository)) from None
        folder = repository_folder(repository)
        if folder.exists():
            # The hub knows which files it shares between repositories, but overlooks one that has no whole file yet.
            cache = hub().scan_cache_dir(folder.parent)
            ours = [each for repo in cache.repos if repo.repo_path.name == folder.name for each in repo.revisions]
            cache.delete_revisions(*(each.commit_hash for each in ours)).execute()
            with suppress(FileNotFoundError):
                shutil.rmtree(folder)
