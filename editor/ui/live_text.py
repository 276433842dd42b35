"""Words that are still being spoken, drawn in grey at the cursor. They are no part of the text under them."""

from PyQt6 import sip
from PyQt6.QtCore import QEvent, QObject, QPointF, QRect, Qt
from PyQt6.QtGui import QColor, QFont, QPainter, QPaintEvent, QTextLayout, QTextOption
from PyQt6.QtWidgets import QLineEdit, QPlainTextEdit, QTextEdit, QWidget

from editor.support.qt import present
from editor.translation.wording import tr
from editor.ui.theme import colours

_MARGIN = 4  # pixels
_COMMAND_TINT = 36  # of 255


class LiveText(QWidget):
    """An overlay that draws a partial transcript at the cursor, and follows it.

    It takes no keys or clicks. A command is shown in the accent colour.
    """

    def __init__(self, edit: QLineEdit | QPlainTextEdit | QTextEdit, text: str, *, is_command: bool) -> None:
        view = edit if isinstance(edit, QLineEdit) else present(edit.viewport())
        super().__init__(edit)
        self._edit, self._view, self.text, self.is_command = edit, view, text, is_command
        self.setAttribute(Qt.WidgetAttribute.WA_TransparentForMouseEvents)
        self.setAccessibleName(tr("Words being heard"))
        view.installEventFilter(self)
        edit.cursorPositionChanged.connect(self.update)
        if not isinstance(edit, QLineEdit):
            present(edit.verticalScrollBar()).valueChanged.connect(self.update)
        self._cover_view()
        self.show()

    @property
    def showing(self) -> bool:
        return not sip.isdeleted(self) and not self.isHidden()

    def dismiss(self) -> None:
        if self.showing:
            self.hide()
            self.deleteLater()

    def eventFilter(self, _: QObject | None, event: QEvent | None) -> bool:
        if event and event.type() == QEvent.Type.Resize:
            self._cover_view()
        return False

    def _cover_view(self) -> None:
        self.setGeometry(self._edit.rect() if self._view is self._edit else self._view.geometry())

    def _place(self) -> tuple[QRect, QFont, int]:
        """The cursor, the font there, and the margin at which lines begin."""
        edit = self._edit
        if isinstance(edit, QLineEdit):
            caret = edit.inputMethodQuery(Qt.InputMethodQuery.ImCursorRectangle)
            return QRect(caret.center().x(), caret.top(), 1, caret.height()), edit.font(), _MARGIN
        cursor, caret = edit.textCursor(), edit.cursorRect()
        font = cursor.charFormat().font().resolve(present(edit.document()).defaultFont())
        if isinstance(edit, QTextEdit) and (device := present(present(edit.document()).documentLayout()).paintDevice()):
            font.setPointSizeF(font.pointSizeF() * device.logicalDpiY() / self.logicalDpiY())  # its zoom
        cursor.movePosition(cursor.MoveOperation.StartOfLine)
        return caret, font, max(0, edit.cursorRect(cursor).left())

    def _laid_out(self, text: str) -> QTextLayout:
        caret, font, margin = self._place()
        layout, option = QTextLayout(text.replace("\n", "\u2028"), font), QTextOption()
        option.setWrapMode(QTextOption.WrapMode.WordWrap)
        layout.setTextOption(option)
        right = self.width() - min(margin, self.width() // 4)
        top = min(caret.top(), self.height() - caret.height())
        left = caret.left() + 2
        layout.beginLayout()
        while (line := layout.createLine()).isValid():
            line.setLineWidth(right - left)
            if left + line.naturalTextWidth() > right and left > margin + 2:  # not even one word fits beside the cursor
                left, top = margin, top + caret.height()
                line.setLineWidth(right - left)
            line.setPosition(QPointF(left, top + caret.height() - line.height()))
            left, top = margin, top + caret.height()
        layout.endLayout()
        return layout

    def paintEvent(self, event: QPaintEvent | None) -> None:
        layout, theme = self._laid_out(f"  ▸ {self.text} " if self.is_command else self.text), colours()
        areas = [layout.lineAt(number).naturalTextRect() for number in range(layout.lineCount())]
        # At the bottom of the view, the latest words matter most: they rise over the text above.
        rise = QPointF(0, min(0, self.height() - areas[-1].bottom()))
        painter, tint = QPainter(self), QColor(theme.accent)
        tint.setAlpha(_COMMAND_TINT * self.is_command)
        for area in (each.translated(rise) for each in areas):
            for colour in (self._edit.palette().base().color(), tint):
                painter.fillRect(area.adjusted(0, 0, _MARGIN * bool(area.width()), 0), colour)
        painter.setPen(QColor(theme.accent if self.is_command else theme.muted))
        layout.draw(painter, rise)
