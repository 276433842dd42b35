"""Shared widgets and layout helpers. They give each control a name for screen readers, and show text literally."""

import html
from bisect import bisect
from collections.abc import Callable, Sequence

from PyQt6.QtCore import QEvent, QLocale, QObject, QPoint, QRectF, QSize, Qt
from PyQt6.QtGui import QColor, QDragEnterEvent, QKeyEvent, QPainter, QPaintEvent, QPen
from PyQt6.QtWidgets import (
    QApplication,
    QBoxLayout,
    QCheckBox,
    QHBoxLayout,
    QHeaderView,
    QLabel,
    QLayout,
    QLineEdit,
    QListWidget,
    QPushButton,
    QSizePolicy,
    QSpinBox,
    QToolButton,
    QTreeWidget,
    QVBoxLayout,
    QWidget,
)

from editor.support.qt import present
from editor.ui.theme import colours

STRETCH = None
"""An item for `row` and `column` that takes up the spare space."""
_TRACK_LINES = 2  # the length of a switch's track, in heights of a line of text


def label(text: str = "", *, muted: bool = False, scale: float = 1, wrap: bool = True) -> QLabel:
    widget = QLabel(text)
    widget.setTextFormat(Qt.TextFormat.PlainText)
    widget.setWordWrap(wrap)
    widget.setObjectName("muted" if muted else "")
    if scale != 1:
        font = widget.font()
        font.setPointSizeF(font.pointSizeF() * scale)
        font.setBold(True)
        widget.setFont(font)
    return widget


def tooltip(text: str) -> str:
    """Escape text for a tooltip, as Qt would render one that looks like HTML."""
    return f"<qt>{html.escape(text)}</qt>" if text else ""


def no_mnemonic(text: str) -> str:
    return text.replace("&", "&&")


def language_name(code: str) -> str:
    """Return the name of a language code such as `es` or `es_MX`, or the code itself if Qt does not know it."""
    first, _, rest = code.partition("_")
    language, territory = QLocale.codeToLanguage(first), QLocale.codeToTerritory(rest[:2])
    if language == QLocale.Language.AnyLanguage:
        return code
    where = f" ({QLocale.territoryToString(territory)})" if territory != QLocale.Country.AnyCountry else ""
    return QLocale.languageToString(language) + where


def button(text: str, on_click: Callable[[], object]) -> QPushButton:
    widget = QPushButton(text)
    widget.setAccessibleName(text.replace("&", ""))
    widget.setAutoDefault(True)  # with the keyboard on it, it is the one that looks chosen
    widget.clicked.connect(lambda: on_click())
    return widget


def tool_button(text: str, name: str, on_click: Callable[[], object], *, checkable: bool = False) -> QToolButton:
    widget = QToolButton()
    widget.setText(text)
    widget.setAccessibleName(name)
    widget.setToolTip(name)
    widget.setCheckable(checkable)
    widget.clicked.connect(lambda: on_click())
    return widget


def line_edit(name: str, text: str = "") -> QLineEdit:
    widget = QLineEdit(text)
    widget.setAccessibleName(name)
    widget.setPlaceholderText(name)
    return widget


def spin_box(name: str, value: int, allowed: range, step: int = 1) -> QSpinBox:
    widget = QSpinBox()
    widget.setAccessibleName(name)
    widget.setRange(allowed[0], allowed[-1])
    widget.setSingleStep(step)
    widget.setValue(value)
    return widget


def plain_list(name: str) -> QListWidget:
    widget = QListWidget()
    widget.setAccessibleName(name)
    widget.ensurePolished()  # or rows are laid out without the style's padding
    return widget


def table(name: str, headers: Sequence[str], *, stretch: int = 0) -> QTreeWidget:
    widget = QTreeWidget()
    widget.setAccessibleName(name)
    widget.ensurePolished()
    widget.setHeaderLabels(headers)
    widget.setHeaderHidden(not any(headers))
    widget.setRootIsDecorated(False)
    widget.setUniformRowHeights(True)
    widget.setAllColumnsShowFocus(True)
    header = present(widget.header())
    header.setStretchLastSection(False)
    header.setSectionResizeMode(QHeaderView.ResizeMode.ResizeToContents)
    header.setSectionResizeMode(stretch, QHeaderView.ResizeMode.Stretch)
    return widget


def _filled(layout: QBoxLayout, items: Sequence[QWidget | QLayout | None], margin: int) -> QBoxLayout:
    layout.setContentsMargins(margin, margin, margin, margin)
    for item in items:
        if isinstance(item, QWidget):
            layout.addWidget(item)
        elif isinstance(item, QLayout):
            layout.addLayout(item)
        else:
            layout.addStretch(1)
    return layout


def row(*items: QWidget | QLayout | None, margin: int = 0) -> QBoxLayout:
    return _filled(QHBoxLayout(), items, margin)


def column(*items: QWidget | QLayout | None, margin: int = 0) -> QBoxLayout:
    return _filled(QVBoxLayout(), items, margin)


def resize_in_characters(window: QWidget, columns: int, lines: int) -> None:
    """Resize a window in units of its font, so that it grows with the user's font, but not beyond the screen."""
    metrics, screen = window.fontMetrics(), present(window.screen()).availableSize()
    window.resize(QSize(columns * metrics.averageCharWidth(), lines * metrics.height()).boundedTo(screen * 0.92))


def leave_files_to_window(event: QDragEnterEvent | None) -> bool:
    """Ignore a drag of files, and return whether it was one. The window opens them, and their names are not typed."""
    if event and any(url.isLocalFile() for url in present(event.mimeData()).urls()):
        event.ignore()
        return True
    return False


def press(widget: QWidget, key: Qt.Key) -> None:
    for kind in (QEvent.Type.KeyPress, QEvent.Type.KeyRelease):
        QApplication.sendEvent(widget, QKeyEvent(kind, key, Qt.KeyboardModifier.NoModifier))


class Switch(QCheckBox):
    """A check box that is drawn as a toggle switch."""

    def sizeHint(self) -> QSize:
        metrics = self.fontMetrics()
        return QSize(
            metrics.horizontalAdvance(self.text()) + (_TRACK_LINES + 1) * metrics.height(), metrics.height() + 6
        )

    def hitButton(self, _: QPoint) -> bool:
        return True

    def paintEvent(self, _: QPaintEvent | None) -> None:
        painter, theme, height = QPainter(self), colours(), self.fontMetrics().height()
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        painter.drawText(self.rect(), Qt.AlignmentFlag.AlignVCenter, self.text())
        length, is_on = _TRACK_LINES * height, self.isChecked()
        track = QRectF(self.width() - length - 2, (self.height() - height) / 2, length, height)
        painter.setPen(
            QPen(QColor(theme.text), 2) if self.hasFocus() else QPen(QColor(theme.good if is_on else theme.muted))
        )
        painter.setBrush(QColor(theme.good if is_on else theme.page))
        painter.drawRoundedRect(track, height / 2, height / 2)
        painter.setPen(Qt.PenStyle.NoPen)
        painter.setBrush(QColor(theme.on_accent if is_on else theme.muted))
        painter.drawEllipse(
            QRectF(track.left() + is_on * (length - height), track.top(), height, height).adjusted(3, 3, -3, -3)
        )


class ElidedLabel(QLabel):
    """A one-line label that is elided to fit, and shows its whole text as a tooltip."""

    def __init__(self, name: str) -> None:
        super().__init__()
        self.setTextFormat(Qt.TextFormat.PlainText)
        self.setAccessibleDescription(name)
        self.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Preferred)

    def setText(self, text: str | None) -> None:
        super().setText(text)
        self.setToolTip(tooltip(text or ""))

    def paintEvent(self, _: QPaintEvent | None) -> None:
        shown = self.fontMetrics().elidedText(self.text(), Qt.TextElideMode.ElideRight, self.width())
        QPainter(self).drawText(self.rect(), Qt.AlignmentFlag.AlignVCenter, shown)


class TwoLineLabel(QLabel):
    """A label that is always two lines high. A longer text loses its middle, and the tooltip has all of it."""

    def __init__(self, name: str) -> None:
        super().__init__()
        self.setTextFormat(Qt.TextFormat.PlainText)
        self.setAccessibleDescription(name)
        self.setSizePolicy(QSizePolicy.Policy.Preferred, QSizePolicy.Policy.Fixed)

    def setText(self, text: str | None) -> None:
        super().setText(text)
        self.setToolTip(tooltip(text or ""))

    def sizeHint(self) -> QSize:
        return QSize(1, 2 * self.fontMetrics().lineSpacing())

    def minimumSizeHint(self) -> QSize:
        return self.sizeHint()

    def lines(self) -> list[str]:
        """The text as it is drawn."""
        metrics, width, text = self.fontMetrics(), self.width(), " ".join(self.text().split())
        if metrics.horizontalAdvance(text) <= width:
            return [text]
        fitting = bisect(range(1, len(text)), width, key=lambda length: metrics.horizontalAdvance(text[:length]))
        first = text[: fitting + 1].rpartition(" ")[0] or text[:fitting]
        return [first, metrics.elidedText(text[len(first) :].lstrip(), Qt.TextElideMode.ElideLeft, width)]

    def paintEvent(self, _: QPaintEvent | None) -> None:
        QPainter(self).drawText(self.rect(), Qt.AlignmentFlag.AlignTop, "\n".join(self.lines()))


class ArrowKeys(QObject):
    """Lets Up and Down in a search field move through the list below it."""

    _KEYS = (Qt.Key.Key_Up, Qt.Key.Key_Down, Qt.Key.Key_PageUp, Qt.Key.Key_PageDown)

    def __init__(self, field: QLineEdit, target: QWidget) -> None:
        super().__init__(field)
        self._target = target
        field.installEventFilter(self)

    def eventFilter(self, _: QObject | None, event: QEvent | None) -> bool:
        if isinstance(event, QKeyEvent) and event.type() == QEvent.Type.KeyPress and event.key() in self._KEYS:
            QApplication.sendEvent(self._target, event)
            return True
        return False
