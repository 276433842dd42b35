"""Opening, saving and closing, with the questions that keep work from being lost."""

import os
from collections.abc import Callable, Iterable, Sequence
from itertools import chain, count
from pathlib import Path

from PyQt6.QtWidgets import QApplication, QFileDialog

from editor.documents.document import Document, PlainDocument, UnopenableError
from editor.documents.opening import is_imported, is_named_as_sound, is_recording, lost_by_replacing, open_document
from editor.documents.storage import mending
from editor.documents.storage.disk import remove_temporaries
from editor.documents.storage.textfile import UnencodableError
from editor.errors import CancelledError, EditorError
from editor.preferences import Preferences
from editor.translation.wording import tr
from editor.ui.dialogs import ask, get_consent
from editor.ui.tab import Tab
from editor.ui.viewpoint import Viewpoint
from editor.ui.window import MainWindow


class Files:
    def __init__(
        self,
        window: MainWindow,
        preferences: Preferences,
        tab_of: Callable[[Path], Tab | None],
        by_voice: Callable[[], bool],
        transcribe: Callable[[Path, Tab], object],
    ) -> None:
        self._window, self._tabs, self._preferences = window, window.tabs, preferences
        self._tab_of, self._by_voice, self._transcribe = tab_of, by_voice, transcribe

    def _folder(self) -> Path:
        known = [self._tabs.current.document.path, *map(Path, self._preferences.recent_files)]
        return next((path.parent for path in known if path and os.path.isdir(path.parent)), Path.home())

    def _choose(self, title: str, suffixes: Sequence[str], suggestion: str = "") -> Path:
        parent, folder = QApplication.activeModalWidget() or self._window, self._folder()
        if self._by_voice():
            from editor.ui.file_chooser import FileChooser

            return FileChooser(parent, title, folder, suffixes, suggestion).pick()
        if suggestion:
            name, _ = QFileDialog.getSaveFileName(
                parent, title, str(folder / suggestion), options=QFileDialog.Option.DontConfirmOverwrite
            )
        else:
            name, _ = QFileDialog.getOpenFileName(parent, title, str(folder), " ".join(f"*{s}" for s in suffixes))
        if not name:
            raise CancelledError
        return Path(name)

    def choose_existing(self, title: str, suffixes: Sequence[str] = ()) -> Path:
        return self._choose(title, suffixes)

    def choose_new(self, title: str, suggestion: str, *, suffixes: Sequence[str] = ()) -> Path:
        """Ask for a path to write, which ends in one of the `suffixes` if any are given.

        If the file exists, the user has agreed to replace it.
        """
        stem, suffix = os.path.splitext(suggestion)
        names = chain([suggestion], (f"{stem} {number}{suffix}" for number in count(2)))
        # An unused name, so that someone who cannot type is never forced to overwrite.
        path = self._choose(title, suffixes, next(name for name in names if not os.path.lexists(self._folder() / name)))
        if suffixes and path.suffix.lower() not in suffixes:
            path = path.with_name(path.name + suffixes[0])
        if os.path.exists(written := os.path.realpath(path)):
            self._agree_to_replace(Path(written))
        return path

    def _agree_to_replace(self, path: Path) -> None:
        """Ask before replacing a file.

        A DOCX or ODT file can hold more than the editor shows of it, so the question lists what would be lost.
        """
        from zipfile import is_zipfile

        from editor.ui.waiting import wait_for_conversion

        parent = QApplication.activeModalWidget() or self._window
        text = tr("A file of that name exists. Its content will be lost.")
        if path.is_file() and is_zipfile(path):
            waiting = tr("Opening {name}…").format(name=path.name)
            if losses := wait_for_conversion(parent, waiting, lambda: lost_by_replacing(path)):
                text += "\n\n" + tr("So will all that the editor leaves out on opening it: {losses}.").format(
                    losses=losses
                )
        get_consent(parent, tr("Replace {name}?").format(name=path.name), text, tr("Replace"))

    def show(self, document: Document) -> Tab:
        """Show a document in a new tab, or in place of an untouched empty one."""
        spare = self._tabs.current
        if (
            spare.document.path
            or spare.document.modified
            or spare.document.text.isRedoAvailable()
            or not spare.document.text.isEmpty()
        ):
            return self._tabs.add(document)
        return self._tabs.replace(spare, document)

    def read(self, path: Path, encoding: str | None = None) -> tuple[Document, str]:
        """Call `open_document`. Importing is slow, so it is done on another thread and can be cancelled."""
        if not is_imported(path):
            return open_document(path, encoding)
        from editor.ui.waiting import wait_for_conversion

        home = self._window.thread()

        def imported() -> tuple[Document, str]:
            document, notice = open_document(path)
            document.moveToThread(home)
            return document, notice

        return wait_for_conversion(self._window, tr("Opening {name}…").format(name=path.name), imported)

    def open(self, path: Path, *, must_exist: bool = False) -> None:
        """Open a file in a tab, or transcribe it if it is a recording.

        Unless `must_exist`, a file that does not exist yet opens empty, and is created when it is saved.
        """
        path = path.absolute()
        if tab := self._tab_of(path):
            tab.come_forward()
        elif is_named_as_sound(path) and is_recording(path):
            self._open_recording(path)
        elif must_exist or os.path.lexists(path) or not os.path.isdir(path.parent) or is_imported(path):
            self._open_existing(path)
        else:
            document = PlainDocument()
            document.path = path
            self.show(document)

    def _open_existing(self, path: Path) -> None:
        try:
            document, notice = self.read(path)
        except EditorError:
            if not is_recording(path):
                raise
            self._open_recording(path)
            return
        self.show(document)
        self._show_notice(document, notice)
        self._preferences.remember(path)
        remove_temporaries(path)

    def _open_recording(self, path: Path) -> None:
        document = PlainDocument()
        document.untitled_name = path.stem + document.suffix
        document.text.setModified(True)  # or, while it is still empty, the next file would take its tab
        self._transcribe(path, self.show(document))
        self._preferences.remember(path)

    def _show_notice(self, document: Document, notice: str) -> None:
        if notice:
            self._window.banner.add(notice)
        if isinstance(document, PlainDocument) and document.encoding_is_doubtful:
            self._window.banner.offer(tr("Set Encoding…"), "set_encoding")

    def open_all(self, paths: Iterable[Path]) -> None:
        problems = []
        for path in paths:
            try:
                self.open(path)
            except CancelledError:
                continue
            except EditorError as error:
                problems.append(str(error))
        if problems:
            self._window.banner.add("\n".join(problems[:5]))

    def reload(self, tab: Tab, encoding: str | None = None) -> None:
        old = tab.document
        assert old.path
        if old.modified:
            get_consent(
                self._window,
                tr("Reload {name}?").format(name=old.name),
                tr("Your unsaved changes will be lost."),
                tr("Discard and Reload"),
            )
        document, notice = open_document(old.path, encoding or old.encoding_to_reread())
        view = Viewpoint.of(tab.edit)
        view.restore(self._tabs.replace(tab, document).edit)
        self._show_notice(document, notice)

    def notice_deletions(self) -> None:
        for tab in self._tabs.all():
            if tab.document.vanished_from_disk():
                self._window.banner.add(
                    tr("{name} has been deleted or moved. Save it to keep the text that is open here.").format(
                        name=tab.document.name
                    )
                )

    def notice_outside_change(self) -> None:
        """Tell the user if another program has changed the current file, or deleted any open one.

        The file is not reloaded, as that would discard the undo history.
        """
        self.notice_deletions()
        document = self._tabs.current.document
        if document.touched_on_disk() and document.changed_on_disk():
            self._window.banner.say(
                tr(
                    "{name} has been changed by another program. "
                    "Reload from Disk shows that version, and Compare the differences."
                ).format(name=document.name)
            )

    def save(self, tab: Tab) -> None:
        document = tab.document
        document.vanished_from_disk()
        if not document.path:
            self.save_as(tab)
            return
        if document.changed_on_disk():
            text = tr("Another program has changed the file since you opened it. Overwriting loses those changes.")
            overwrites = {False: tr("Save a Copy…"), True: tr("Overwrite")}
            if not ask(self._window, tr("{name} has changed on disk").format(name=document.name), text, overwrites):
                self.save_as(tab)
                return
        self._write(tab, document.path)

    def save_as(self, tab: Tab) -> None:
        document = tab.document
        named = document.path or Path(document.name).suffix
        path = self.choose_new(
            tr("Save As"),
            document.name if named else document.name + document.suffix,
            suffixes=(".html", ".htm") if tab.is_rich else (),
        )
        if self._tab_of(path) not in (None, tab):
            raise EditorError(
                tr("{name} is open in another tab. Close that first, or choose another name.").format(name=path.name)
            )
        self._write(tab, path)

    def _write(self, tab: Tab, path: Path) -> None:
        if is_imported(path):  # under such a name, the text would not open again
            raise EditorError(
                tr("Not saved: for such a file, use File ▸ Export ▸ Save as {kind}.").format(
                    kind=path.suffix[1:].upper()
                )
            )
        try:
            self._write_encodable(tab.document, path)
        except UnopenableError as error:
            self._mend(tab, str(error))
            self._write_encodable(tab.document, path)
        self._preferences.remember(path)
        self._window.status.say(tr("Saved {name}").format(name=path.name))

    def _mend(self, tab: Tab, problem: str) -> None:
        """Offer to repair a text that would not open again, and do so if the user agrees."""
        if not (mends := mending.needed(tab.document.plain_text())):
            raise EditorError(tr("Not saved. {problem}").format(problem=problem))
        offer = tr("{problem} Nothing has been written. The editor can {mend}; Undo takes that back.").format(
            problem=problem, mend=mends.description
        )
        get_consent(self._window, tr("Mend {name}?").format(name=tab.document.name), offer, tr("Mend and Save"))
        with tab.editing():
            mends.apply(tab.document.text)

    def _write_encodable(self, document: Document, path: Path) -> None:
        """Save a document, offering UTF-8 if its encoding cannot hold the text."""
        try:
            document.save(path)
        except UnencodableError as error:
            if not isinstance(document, PlainDocument) or document.format.encoding.startswith("utf"):
                raise
            get_consent(
                self._window,
                tr("Save as UTF-8?"),
                tr("{cause} Nothing has been written.").format(cause=error),
                tr("Save as UTF-8"),
            )
            document.set_format(document.format.with_encoding("utf-8", bom=False))
            document.save(path)

    def settle(self, tab: Tab) -> None:
        """Have the user save or discard a tab's unsaved changes. Raises `CancelledError` if they do neither."""
        tab.document.vanished_from_disk()
        if tab.document.modified:
            tab.come_forward()
            text = tr("If you discard your changes, they cannot be brought back.")
            if tab.document.file_is_gone:
                text = tr("Its file has been deleted or moved, so this may be the only copy.")
            if ask(
                self._window,
                tr("Save {name}?").format(name=tab.document.name),
                text,
                {True: tr("Save"), False: tr("Discard")},
            ):
                self.save(tab)

    def close(self, tab: Tab) -> None:
        self.settle(tab)
        if self._tabs.count() == 1:
            self._tabs.replace(tab, PlainDocument())
        else:
            self._tabs.remove(tab)
