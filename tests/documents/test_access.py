"""Saving changes nothing about who may use a file."""

import errno
import os
import struct
import sys

import pytest

from editor.documents.storage import access
from editor.documents.storage.disk import write_file

pytestmark = pytest.mark.skipif(sys.platform != "linux", reason="the access lists here are made as Linux stores them")
OWN, DEFAULT = "system.posix_acl_access", "system.posix_acl_default"


def letting_read(user):
    """An access list for the owner, one other user, the group, the mask and the rest."""
    entries = [(1, 6, -1), (2, 4, user), (4, 0, -1), (16, 4, -1), (32, 0, -1)]
    return struct.pack("<I", 2) + b"".join(struct.pack("<HHi", *entry) for entry in entries)


def access_to(path):
    return path.stat().st_mode, os.getxattr(path, OWN) if OWN in os.listxattr(path) else None


@pytest.fixture
def file(tmp_path):
    """A private file, in a folder whose new files another user may read."""
    (folder := tmp_path / "team").mkdir()
    (file := folder / "a.txt").write_bytes(b"old")
    file.chmod(0o640)
    try:
        os.setxattr(folder, DEFAULT, letting_read(1234))
    except OSError:
        pytest.skip("this file system has no access lists")
    return file


@pytest.mark.parametrize("own", [None, letting_read(4321)], ids=["none", "its own"])
def test_a_file_keeps_its_access_list_and_is_still_replaced_at_once(file, own):
    if own:
        os.setxattr(file, OWN, own)
    before, inode = access_to(file), file.stat().st_ino
    write_file(file, b"new")
    assert (access_to(file), file.read_bytes()) == (before, b"new") and file.stat().st_ino != inode


def test_a_new_file_inherits_the_folders_list(file):
    write_file(new := file.with_name("b.txt"), b"new")
    assert access_to(new)[1] == letting_read(1234)


def test_where_a_list_cannot_be_copied_no_copy_ever_holds_the_text(file, monkeypatch):
    """Windows and macOS take this way for every file with a list of its own."""
    sizes = []

    def refuse(path, *_):
        sizes.append(path.stat().st_size)
        raise OSError(errno.ENOTSUP, "not supported")

    os.setxattr(file, OWN, letting_read(4321))
    before = access_to(file)
    monkeypatch.setattr(access.os, "setxattr", refuse)
    write_file(file, b"new")
    assert (access_to(file), file.read_bytes(), set(sizes)) == (before, b"new", {0})
    assert list(file.parent.iterdir()) == [file]
