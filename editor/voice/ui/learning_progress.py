"""How far the learning of the user's voice is, in the status bar."""

from collections.abc import Callable

from PyQt6.QtCore import Qt
from PyQt6.QtWidgets import QWidget

from editor.translation.wording import tr
from editor.ui.widgets import label, row, tool_button
from editor.voice.learning_job import LearningJob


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
