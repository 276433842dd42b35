"""Status-bar indicators of long background work: fetching the large speech model, and learning the user's voice."""

from collections.abc import Callable

from PyQt6.QtCore import Qt, pyqtSlot
from PyQt6.QtWidgets import QProgressBar, QToolButton, QWidget

from editor.translation.wording import number, tr
from editor.ui.widgets import label, row, tool_button, tooltip
from editor.voice.learning_job import LearningJob
from editor.voice.upgrade import ModelUpgrade, Stage


class ProgressStrip(QWidget):
    """A line of text, a thin progress bar with the accessible `name`, and a button that cancels the work."""

    def __init__(self, name: str, cancel_button: QToolButton) -> None:
        super().__init__()
        self.text, self.bar, self.cancel_button = label(muted=True, wrap=False), QProgressBar(), cancel_button
        self.text.setMinimumWidth(1)  # it must not make a narrow window wider
        self.bar.setAccessibleName(name)
        self.bar.setTextVisible(False)
        self.bar.setFixedSize(10 * self.fontMetrics().averageCharWidth(), self.fontMetrics().height() // 2)
        self.cancel_button.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self.setLayout(row(self.text, self.bar, self.cancel_button))


class UpgradeProgress(ProgressStrip):
    def __init__(self, upgrade: ModelUpgrade, run: Callable[[str], object]) -> None:
        cancel = tool_button(tr("Cancel Download"), tr("Cancel Download"), lambda: run("cancel_download"))
        super().__init__(tr("Downloading the speech model…"), cancel)
        self._upgrade = upgrade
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


class LearningProgress(QWidget):
    def __init__(self, job: LearningJob, run: Callable[[str], object]) -> None:
        super().__init__()
        self._job, self.text = job, label(muted=True, wrap=False)
        cancel = tool_button(tr("Cancel"), tr("Cancel Learning"), lambda: run("cancel_learning"))
        cancel.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self.setLayout(row(self.text, cancel))
        job.changed.connect(self.refresh)

    def refresh(self) -> None:
        self.text.setText(tr("Learning your voice: {percent}%").format(percent=self._job.percent))
        self.setVisible(self._job.under_way)
