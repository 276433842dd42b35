"""The large speech model's progress, in the status bar."""

from collections.abc import Callable

from PyQt6.QtCore import Qt, pyqtSlot
from PyQt6.QtWidgets import QProgressBar, QWidget

from editor.translation.wording import number, tr
from editor.ui.widgets import label, row, tool_button, tooltip
from editor.voice.upgrade import ModelUpgrade, Stage


class UpgradeProgress(QWidget):
    def __init__(self, upgrade: ModelUpgrade, run: Callable[[str], object]) -> None:
        super().__init__()
        self._upgrade = upgrade
        self.text, self.bar = label(muted=True, wrap=False), QProgressBar()
        self.text.setMinimumWidth(1)  # it must not make a narrow window wider
        self.bar.setAccessibleName(tr("Downloading the speech model…"))
        self.bar.setTextVisible(False)
        self.bar.setFixedSize(10 * self.fontMetrics().averageCharWidth(), self.fontMetrics().height() // 2)
        self.cancel_button = tool_button(tr("Cancel Download"), tr("Cancel Download"), lambda: run("cancel_download"))
        self.cancel_button.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self.setLayout(row(self.text, self.bar, self.cancel_button))
        upgrade.changed.connect(self.refresh)

    @pyqtSlot()
    def refresh(self) -> None:
        stage, (here, whole) = self._upgrade.stage, self._upgrade.progress
        if stage is Stage.PAUSED:
            self.text.setText(tr("Large model: paused"))
        elif stage is not Stage.DOWNLOADING:
            self.text.setText(tr("Large model: preparing…"))
        elif here:
            self.text.setText(tr("Large model: {here} of {whole} MB").format(here=number(here), whole=number(whole)))
        else:
            self.text.setText(tr("Large model: connecting…"))
        self.text.setToolTip(tooltip(self._upgrade.fault if stage is Stage.PAUSED else ""))
        self.bar.setRange(0, max(1, whole))
        self.bar.setValue(here)
        self.bar.setVisible(stage is Stage.DOWNLOADING)
        self.setVisible(self._upgrade.under_way)
