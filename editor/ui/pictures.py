"""Draws the pictures of formatted text on the screen."""

from dataclasses import dataclass

from PyQt6.QtCore import QObject, QRectF, QSize, QSizeF, Qt
from PyQt6.QtGui import QImage, QPainter, QTextDocument, QTextFormat, QTextObjectInterface
from PyQt6.QtWidgets import QWidget

from editor.documents.formatted import images, richtext
from editor.support.qt import present

_SHARPEST = QSize(2560, 2560)


@dataclass
class _Picture:
    image: QImage
    size: QSizeF
    """The size that the document asks for, before zoom."""
    shown: QImage

    @staticmethod
    def of(form: QTextFormat) -> "_Picture":
        asked = form.toImageFormat()
        image, width, height = images.from_url(asked.name()), asked.width(), asked.height()
        shape = image.width() / image.height()
        width = width or height * shape or image.width()
        if image.size().boundedTo(_SHARPEST) != image.size():
            image = image.scaled(
                _SHARPEST, Qt.AspectRatioMode.KeepAspectRatio, Qt.TransformationMode.SmoothTransformation
            )
        return _Picture(image, QSizeF(width, height or width / shape), image)

    def fitted(self, pixels: QSize) -> QImage:
        pixels = pixels.boundedTo(self.image.size())
        if self.shown.size() != pixels:
            self.shown = self.image.scaled(pixels, transformMode=Qt.TransformationMode.SmoothTransformation)
        return self.shown


class Pictures(QObject, QTextObjectInterface):
    """Paints a document's pictures from a cache.

    Qt's own painter parses a picture's URL, which here is the whole picture, and scales it again for every key.
    """

    def __init__(self, view: QWidget, text: QTextDocument) -> None:
        super().__init__(text)
        self._dots_per_inch = view.logicalDpiY()
        self._known: dict[int, _Picture] = {}
        present(text.documentLayout()).registerHandler(QTextFormat.ObjectTypes.ImageObject.value, self)

    def _picture(self, text: QTextDocument, position: int, form: QTextFormat) -> _Picture:
        """Return the picture at a position, cached by its format's index, which a document never reuses."""
        fragments = richtext.fragments(text.findBlock(position))
        number = next((each.charFormatIndex() for each in fragments if each.contains(position)), None)
        if number is None:
            return _Picture.of(form)
        if number not in self._known:
            self._known[number] = _Picture.of(form)
        return self._known[number]

    def intrinsicSize(self, text: QTextDocument | None, position: int, form: QTextFormat) -> QSizeF:
        device = present(present(text).documentLayout()).paintDevice()
        zoom = device.logicalDpiY() / self._dots_per_inch if device else 1
        return self._picture(present(text), position, form).size * zoom

    def drawObject(
        self, painter: QPainter | None, area: QRectF, text: QTextDocument | None, position: int, form: QTextFormat
    ) -> None:
        painter = present(painter)
        pixels = area.size() * present(painter.device()).devicePixelRatioF()
        painter.drawImage(area, self._picture(present(text), position, form).fitted(pixels.toSize()))
