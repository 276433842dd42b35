"""A Word file as a new rich document."""

import io
import re
import zipfile
from typing import Any

from editor.documents import images, richtext
from editor.documents.disk import MEGABYTE
from editor.documents.rich import RichDocument
from editor.errors import EditorError

LARGEST_UNPACKED = 200 * MEGABYTE
LARGEST_TEXT_PART = 30 * MEGABYTE
_DROPPED = {
    "fonts and sizes": rb"<w:(rFonts|sz) ",
    "colours": rb"<w:(color|highlight|shd) ",
    "alignment and indents": rb"<w:(jc|ind) ",
    "headers and footers": rb"<w:(header|footer)Reference ",
    "page breaks": rb'w:type="page"|<w:pageBreakBefore',
    "comments": rb"<w:commentReference ",
    "tracked changes (all accepted)": rb"<w:(ins|del) ",
    "equations": rb"<m:oMath",
    "charts, shapes and embedded objects": rb"<(c:chart|wps:wsp|w:object|dgm:relIds)\b",
}


def _main_part(data: bytes) -> bytes:
    """Sizes are checked before anything is unpacked; zipfile then holds each part to what it declared."""
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        parts = archive.infolist()
        if sum(part.file_size for part in parts) > LARGEST_UNPACKED:
            raise EditorError(f"unpacked, it is over the limit of {LARGEST_UNPACKED // MEGABYTE} MB")
        if sum(part.file_size for part in parts if "/media/" not in part.filename) > LARGEST_TEXT_PART:
            raise EditorError(f"unpacked, its text is over the limit of {LARGEST_TEXT_PART // MEGABYTE} MB")
        return b"".join(archive.read(part) for part in parts if re.fullmatch(r"word/document\d*\.xml", part.filename))


def import_word(data: bytes) -> tuple[RichDocument, list[str]]:
    """The document, and what had to be left out."""
    import mammoth

    dropped = ["page layout and styles"]

    def picture(image: Any) -> dict[str, str]:
        try:
            with image.open() as file:
                url, width = images.embed(file.read())
        except (EditorError, ValueError):
            dropped.append("pictures that are linked, too large or of another format")
            return {"src": "unreadable"}
        return {"src": url, "width": str(width)}

    try:
        main = _main_part(data)
        options = {"style_map": "u => u\np[style-name='Title'] => h1:fresh", "external_file_access": False}
        result = mammoth.convert_to_html(io.BytesIO(data), convert_image=mammoth.images.img_element(picture), **options)
    except EditorError:
        raise
    except Exception as error:  # a damaged file can fail anywhere in the zip, XML or Word readers
        raise EditorError(f"it is damaged, has a password, or is not a Word document ({error})") from error
    text = richtext.from_html(result.value)
    richtext.check_length(text.characterCount())
    dropped += [name for name, pattern in _DROPPED.items() if re.search(pattern, main)]
    return RichDocument(richtext.house_style(text)), list(dict.fromkeys(dropped))
