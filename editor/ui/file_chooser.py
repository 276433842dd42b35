"""A numbered list of files, for when the system's own dialog could not be worked by voice."""

import os
import re
from collections.abc import Sequence
from pathlib import Path

from PyQt6.QtWidgets import QWidget

from editor.documents.text.positions import qt_length
from editor.translation.wording import tr
from editor.ui.chooser import Choice, Chooser, matching


class FileChooser(Chooser[Path]):
    """A file dialog that works by voice. With a `suggestion`, it chooses a name to write."""

    def __init__(
        self, parent: QWidget, title: str, folder: Path, suffixes: Sequence[str] = (), suggestion: str = ""
    ) -> None:
        self._folder, self._suffixes, self._saving = folder, tuple(suffixes), bool(suggestion)
        super().__init__(parent, title, self._list, str(folder), tr("Save") if suggestion else tr("Open"))
        self.field.setPlaceholderText(tr("Name or path"))
        self.field.setAccessibleName(tr("Name or path"))
        self.field.setText(suggestion)
        self.field.selectAll()

    def make_room_for(self, dictated: str) -> str:
        """Prepare the field for dictated words, and return them without the characters that a file name forbids.

        When saving with the whole name selected, its suffix is unselected, so that the words do not replace it.
        """
        if self._saving and self.field.selectedText() == self.field.text():
            self.field.setSelection(0, qt_length(os.path.splitext(self.field.text())[0]))
        return re.sub(r'[<>:"/\\|?*]', "", dictated)

    def _list(self, typed: str) -> list[Choice[Path]]:
        try:
            entries = [
                (entry.is_dir(), entry.name) for entry in os.scandir(self._folder) if not entry.name.startswith(".")
            ]
        except OSError as error:
            self.prompt.setText(f"⚠ {self._folder}: {error.strerror}")
            entries = []
        choices = [
            Choice(self._folder / name, name + os.sep * is_folder, tr("Folder") * is_folder)
            for is_folder, name in sorted(entries, key=lambda entry: (entry[0], entry[1].casefold()))
            if is_folder or not self._suffixes or name.lower().endswith(self._suffixes)
        ]
        up = Choice(self._folder.parent, ".." + os.sep, tr("The folder above"))
        choices.insert(min(len(choices), 8), up)  # within reach of a single number, however long the list
        named = self._folder / os.path.expanduser(typed.replace("\0", ""))
        if self._saving:
            return [Choice(named, typed, tr("Use this name")), *choices] if typed.strip() else choices
        others = [choice for choice in matching(choices, typed) if not typed or choice.value != named]
        return [Choice(named, typed), *others] if typed and os.path.exists(named) else others

    def accept(self) -> None:
        if not self.current or not os.path.isdir(self.current.value):
            super().accept()
            return
        typed_it = self.current.text == self.field.text()
        self._folder = Path(os.path.abspath(self.current.value))
        self.prompt.setText(str(self._folder))
        if typed_it or not self._saving:
            self.field.clear()
        self.refresh()
