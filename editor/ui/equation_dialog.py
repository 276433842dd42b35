"""The dialog for typing an equation in LaTeX, with a live preview."""

from PyQt6.QtCore import Qt
from PyQt6.QtGui import QPixmap
from PyQt6.QtWidgets import QSizePolicy, QWidget

from editor.documents.formatted import equations
from editor.errors import EditorError
from editor.support.qt import one_shot
from editor.translation.wording import tr
from editor.ui.dialogs import Dialog
from editor.ui.widgets import label, line_edit, resize_in_characters


class EquationDialog(Dialog):
    def __init__(self, parent: QWidget, latex: str) -> None:
        super().__init__(parent, tr("Equation"))
        self.field, self.picture = (
            line_edit("LaTeX", latex),
            label(tr("For example: {latex}").format(latex=r"x = \frac{-b \pm \sqrt{b^2-4ac}}{2a}")),
        )
        self.picture.setAlignment(Qt.AlignmentFlag.AlignCenter)
        self.picture.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Ignored)
        self.arrange(self.field, self.picture)
        resize_in_characters(self, 80, 16)
        draw_soon = one_shot(self, 250, self._draw)
        self.field.textChanged.connect(lambda: draw_soon.start())
        if latex:
            draw_soon.start()

    def _draw(self) -> bool:
        try:
            image = equations.draw(self.field.text())
        except EditorError as error:
            self.picture.setText(f"⚠ {error}")
            return False
        size = (image.size() / 2).boundedTo(self.picture.size())
        self.picture.setPixmap(
            QPixmap.fromImage(
                image.scaled(size, Qt.AspectRatioMode.KeepAspectRatio, Qt.TransformationMode.SmoothTransformation)
            )
        )
        return True

    def accept(self) -> None:
        if self._draw():
            super().accept()


def ask_equation(parent: QWidget, latex: str) -> str:
    dialog = EquationDialog(parent, latex)
    dialog.run()
    return dialog.field.text()
