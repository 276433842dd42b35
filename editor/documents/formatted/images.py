"""Pictures, which live inside a rich document as data: URLs."""

import base64
import binascii
import functools

from PyQt6.QtCore import QBuffer, QByteArray, QIODevice, QSize
from PyQt6.QtGui import QColor, QImage, QImageReader, QPainter, QTextImageFormat

from editor.documents.storage.disk import MEGABYTE
from editor.errors import EditorError
from editor.translation.wording import tr

LARGEST_IMAGE = 20 * MEGABYTE
MOST_PIXELS = 40_000_000
WIDEST = 620
"""The width of the text on a page, in pixels."""
SUFFIXES = (".png", ".jpg", ".jpeg", ".gif", ".bmp", ".webp", ".tif", ".tiff")
_FORMATS = (b"png", b"jpeg", b"gif", b"bmp", b"webp", b"tiff")  # not SVG, which can name other files


def _read(data: bytes) -> tuple[QImage, bytes]:
    if len(data) > LARGEST_IMAGE:
        raise EditorError(
            tr("The picture is larger than the limit of {limit} MB.").format(limit=LARGEST_IMAGE // MEGABYTE)
        )
    buffer = QBuffer()
    buffer.setData(data)
    reader = QImageReader(buffer)
    kind = reader.format().data()
    if kind not in _FORMATS:
        raise EditorError(tr("That is not a PNG, JPEG, GIF, BMP, WebP or TIFF picture."))
    if reader.size().width() * reader.size().height() > MOST_PIXELS:
        raise EditorError(
            tr("The picture has more than the limit of {limit} million pixels.").format(limit=MOST_PIXELS // 10**6)
        )
    reader.setAutoTransform(True)
    image = reader.read()
    if image.isNull():
        raise EditorError(tr("The picture is damaged: {cause}.").format(cause=reader.errorString()))
    return image, kind


def png_bytes(image: QImage) -> bytes:
    data = QByteArray()
    buffer = QBuffer(data)
    buffer.open(QIODevice.OpenModeFlag.WriteOnly)
    image.save(buffer, "PNG")
    return data.data()


def as_url(data: bytes, kind: str = "png") -> str:
    return f"data:image/{kind};base64,{base64.b64encode(data).decode()}"


def embed(data: bytes) -> tuple[str, int]:
    """Validate a picture, and return its data: URL and the width to show it at.

    Anything but JPEG is converted to PNG, so that browsers and word processors can read it.
    """
    image, kind = _read(data)
    return as_url(data, "jpeg") if kind == b"jpeg" else as_url(png_bytes(image)), min(image.width(), WIDEST)


def url_bytes(url: str) -> bytes:
    try:
        return base64.b64decode(url.partition(";base64,")[2]) if url.startswith("data:") else b""
    except (binascii.Error, ValueError):
        return b""


def from_url(url: str) -> QImage:
    """Decode the picture in a data: URL. Any other URL, or an invalid picture, gives the placeholder."""
    try:
        return _read(url_bytes(url))[0]
    except EditorError:
        return placeholder()


def shown_size(form: QTextImageFormat, natural: QSize) -> tuple[float, float]:
    """Return a picture's displayed width and height. A side that the format leaves out follows the aspect ratio."""
    across, down = natural.width(), natural.height()
    width = form.width() or (form.height() * across / down) or across
    return width, form.height() or width * down / across


@functools.cache
def placeholder() -> QImage:
    image = QImage(48, 36, QImage.Format.Format_RGB32)
    image.fill(QColor("#e2e5ea"))
    with QPainter(image) as painter:
        painter.setPen(QColor("#5d6673"))
        painter.drawRect(0, 0, 47, 35)
        painter.drawLine(0, 0, 47, 35)
        painter.drawLine(0, 35, 47, 0)
    return image
