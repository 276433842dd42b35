"""A picture as word processors need it."""

from PyQt6.QtCore import QBuffer, QIODevice, QSize
from PyQt6.QtGui import QImageIOHandler, QImageReader, QTextImageFormat

from editor.documents.formatted import images
from editor.documents.formatted.outline import Picture
from editor.documents.formatted.qt_terms import POINTS_PER_PIXEL
from editor.errors import EditorError

_JPEG_QUALITY = 95


def _upright(embedded: bytes) -> tuple[bytes, QSize]:
    """A PNG or JPEG. Word processors disagree about Exif's rotation, so the pixels are turned."""
    try:
        data = images.url_bytes(images.embed(embedded)[0])
    except EditorError:
        data = images.png_bytes(images.placeholder())
    source, target = QBuffer(), QBuffer()
    source.setData(data)
    reader = QImageReader(source)
    if reader.transformation() == QImageIOHandler.Transformation.TransformationNone:
        return data, reader.size()
    reader.setAutoTransform(True)
    image = reader.read()
    target.open(QIODevice.OpenModeFlag.WriteOnly)
    image.save(target, "JPEG", _JPEG_QUALITY)
    return target.data().data(), image.size()


def picture(form: QTextImageFormat, description: str) -> Picture:
    data, size = _upright(images.url_bytes(form.name()))
    width, height = images.shown_size(form, size)
    scale = POINTS_PER_PIXEL * min(1, images.WIDEST / width)
    return Picture(data, width * scale, height * scale, description)
