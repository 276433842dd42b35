"""The zip file that holds a DOCX or an ODT, read within limits."""

import io
import zipfile
import zlib
from xml.etree.ElementTree import Element, TreeBuilder
from xml.parsers import expat

from editor.documents.storage.disk import MEGABYTE
from editor.errors import EditorError
from editor.translation.wording import number, tr

LARGEST_UNPACKED = 200 * MEGABYTE
LARGEST_TEXT = 30 * MEGABYTE
MOST_TAGS = 2_000_000
DEEPEST_NESTING = 100
_ZIP_ERRORS = (zipfile.BadZipFile, zlib.error, EOFError, OSError, RuntimeError, ValueError)


class DamagedError(EditorError):
    def __init__(self, cause: object) -> None:
        super().__init__(
            tr("it is damaged, has a password, or is not a Word or OpenDocument text ({cause})").format(cause=cause)
        )


class Package:
    def __init__(self, data: bytes) -> None:
        try:
            self._archive = zipfile.ZipFile(io.BytesIO(data))
        except _ZIP_ERRORS as error:
            raise DamagedError(error) from error
        self._parts = {part.filename.lower(): part for part in self._archive.infolist()}
        self._text_read = 0
        if sum(part.file_size for part in self._parts.values()) > LARGEST_UNPACKED:
            raise EditorError(
                tr("unpacked, it is over the limit of {limit} MB").format(limit=LARGEST_UNPACKED // MEGABYTE)
            )

    def __contains__(self, name: str) -> bool:
        return name.lower() in self._parts

    def read(self, name: str) -> bytes:
        """Return a part's bytes, which are empty if it is absent. No more is unpacked than the part declares."""
        if not (part := self._parts.get(name.lower())):
            return b""
        if part.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
            raise DamagedError(tr("{name} is packed in an unusual way").format(name=name))
        try:
            with self._archive.open(part) as file:
                return file.read(part.file_size)
        except _ZIP_ERRORS as error:
            raise DamagedError(error) from error

    def xml(self, name: str) -> Element:
        """Parse a part as XML. An absent part gives an empty element."""
        if name not in self:
            return Element("")
        self._text_read += self._parts[name.lower()].file_size
        if self._text_read > LARGEST_TEXT:
            raise EditorError(
                tr("unpacked, its text is over the limit of {limit} MB").format(limit=LARGEST_TEXT // MEGABYTE)
            )
        data = self.read(name)
        if data.count(b"<") > MOST_TAGS:
            raise EditorError(tr("its text is over the limit of {limit} XML tags").format(limit=number(MOST_TAGS)))
        try:
            return _parse(data)
        except (expat.ExpatError, LookupError, ValueError) as error:
            raise DamagedError(f"{name}: {error}") from error


def _parse(data: bytes) -> Element:
    """Parse XML within limits, dropping namespace prefixes so that every edition of a format reads alike."""
    tree, parser, depth = TreeBuilder(), expat.ParserCreate(), 0

    def start(tag: str, attributes: dict[str, str]) -> None:
        nonlocal depth
        depth += 1
        if depth > DEEPEST_NESTING:
            raise ValueError(tr("nested too deeply"))
        tree.start(tag.rpartition(":")[2], {name.rpartition(":")[2]: value for name, value in attributes.items()})

    def end(tag: str) -> None:
        nonlocal depth
        depth -= 1
        tree.end(tag.rpartition(":")[2])

    def refuse_entity(*_: object) -> None:
        raise ValueError(tr("it declares entities, which can swell without bound"))

    parser.buffer_text = True
    parser.StartElementHandler, parser.EndElementHandler = start, end
    parser.CharacterDataHandler, parser.EntityDeclHandler = tree.data, refuse_entity
    parser.Parse(data, True)
    return tree.close()
