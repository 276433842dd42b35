"""Copies a file's owner, permissions and access control list to the file that will replace it."""

import contextlib
import errno
import os
import stat
import sys
from pathlib import Path


def give_same_access(original: Path, copy: Path) -> None:
    """Give `copy` the owner, permissions and access list of `original`, or raise `PermissionError`.

    A new file inherits its folder's access list. On Linux that is replaced here. Windows and macOS merge inherited
    entries into a list that is copied, so there the two lists are only compared.
    """
    status = original.stat()
    if sys.platform != "win32" and (copy.stat().st_uid, copy.stat().st_gid) != (status.st_uid, status.st_gid):
        os.chown(copy, status.st_uid, status.st_gid)
    _copy_extended_attributes(original, copy)  # before chmod, which would bring inherited entries into force
    copy.chmod(stat.S_IMODE(status.st_mode))
    if _access_list(copy) != _access_list(original):
        raise PermissionError(errno.EACCES, os.strerror(errno.EACCES))


def _copy_extended_attributes(original: Path, copy: Path) -> None:
    if sys.platform == "linux":
        with contextlib.suppress(OSError):
            os.removexattr(copy, "system.posix_acl_access")
        for name in _attribute_names(original):
            with contextlib.suppress(OSError):
                os.setxattr(copy, name, os.getxattr(original, name))


if sys.platform == "win32":

    def _access_list(path: Path) -> object:
        import ctypes

        read = ctypes.WinDLL("advapi32", use_last_error=True).GetFileSecurityW
        owner_group_and_list, size = 0x1 | 0x2 | 0x4, ctypes.c_ulong()
        read(str(path), owner_group_and_list, None, 0, ctypes.byref(size))
        descriptor = ctypes.create_string_buffer(size.value)
        if read(str(path), owner_group_and_list, descriptor, size, ctypes.byref(size)):
            return descriptor.raw
        if (error := ctypes.get_last_error()) in (1, 50):  # the file system has no access lists
            return None
        raise PermissionError(errno.EACCES, ctypes.FormatError(error))

elif sys.platform == "darwin":

    def _access_list(path: Path) -> object:
        import ctypes

        system, extended_list = ctypes.CDLL(None, use_errno=True), 0x100
        system.acl_get_file.restype = system.acl_to_text.restype = ctypes.c_void_p
        with contextlib.ExitStack() as stack:
            if entries := ctypes.c_void_p(system.acl_get_file(bytes(path), extended_list)):
                stack.callback(system.acl_free, entries)
                if text := ctypes.c_void_p(system.acl_to_text(entries, None)):
                    stack.callback(system.acl_free, text)
                    return ctypes.string_at(text)
            if (error := ctypes.get_errno()) in (errno.ENOENT, errno.ENOTSUP, errno.EOPNOTSUPP):  # it has no list
                return None
        raise PermissionError(error, os.strerror(error))

else:

    def _access_list(path: Path) -> object:
        """Return the file's `system.` extended attributes, which hold POSIX, NFS and SMB access lists."""
        return {name: os.getxattr(path, name) for name in _attribute_names(path) if name.startswith("system.")}

    def _attribute_names(path: Path) -> list[str]:
        try:
            return os.listxattr(path)
        except (OSError, AttributeError):  # absent on some systems and file systems
            return []
