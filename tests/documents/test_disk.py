import errno
import os
import signal
from contextlib import contextmanager

import pytest

from editor.documents.storage.disk import read_file, write_file
from editor.errors import EditorError
from editor.preferences import Preferences, load_preferences, save_preferences
from tests.systems import not_on_windows


@pytest.fixture
def file(tmp_path):
    (tmp_path / "a.txt").write_bytes(b"old")
    return tmp_path / "a.txt"


@contextmanager
def full_disk():
    """The kernel itself refuses to let a file grow past 100 bytes."""
    resource = pytest.importorskip("resource", reason="Windows has no limit on the size of files")
    limits, handler = resource.getrlimit(resource.RLIMIT_FSIZE), signal.signal(signal.SIGXFSZ, signal.SIG_IGN)
    resource.setrlimit(resource.RLIMIT_FSIZE, (100, limits[1]))
    try:
        yield
    finally:
        resource.setrlimit(resource.RLIMIT_FSIZE, limits)
        signal.signal(signal.SIGXFSZ, handler)


@not_on_windows("Unix owners")
def test_permissions_owner_and_symbolic_links_are_kept(file):
    file.chmod(0o751)
    if os.geteuid() == 0:
        os.chown(file, 1234, 4321)
    before, link = file.stat(), file.with_name("link")
    link.symlink_to(file.name)
    write_file(link, b"new")
    after = file.stat()
    assert (link.is_symlink(), file.read_bytes()) == (True, b"new")
    assert (after.st_mode, after.st_uid, after.st_gid) == (before.st_mode, before.st_uid, before.st_gid)


@pytest.mark.parametrize("data", [b"", b"much longer"])
def test_hard_links_are_kept(file, data):
    file.with_name("twin").hardlink_to(file)
    write_file(file, data)
    assert file.with_name("twin").read_bytes() == data


@pytest.mark.parametrize("linked", [False, True])
def test_a_full_disk_leaves_the_original_whole_and_no_litter(file, linked):
    if linked:
        file.with_name("twin").hardlink_to(file)
    with pytest.raises(EditorError, match=os.strerror(errno.EFBIG)), full_disk():
        write_file(file, b"x" * 50_000)
    assert [each.read_bytes() for each in file.parent.iterdir()] == [b"old"] * (1 + linked)


def test_a_read_only_file_is_not_replaced_behind_its_back(file):
    file.chmod(0o444)
    with pytest.raises(EditorError, match="read-only"):
        write_file(file, b"new")
    assert file.read_bytes() == b"old"


@not_on_windows("pipes in folders")
def test_pipes_and_huge_files_are_refused_unread(file):
    os.mkfifo(file.with_name("pipe"))
    os.truncate(file, 10 * 2**30)
    for name, message in (("pipe", "not a file"), (file.name, "limit is 64 MB")):
        with pytest.raises(EditorError, match=message):
            read_file(file.with_name(name))


def test_preferences_keep_what_a_newer_version_wrote_and_survive_damage(file):
    file.write_text('{"version": 2, "theme": "dark", "zoom_percent": "big", "recent_files": [1], "future": 7}')
    preferences, _ = load_preferences(file)
    assert preferences == Preferences(theme="dark")
    save_preferences(preferences, file)
    assert '"future": 7' in file.read_text()
    file.write_text("{oops")
    assert "damaged" in load_preferences(file)[1]
    assert file.with_suffix(".damaged").read_text() == "{oops"
