"""The Voice Profiles dialog, which creates, switches, exports, imports and deletes profiles."""

from collections.abc import Callable
from pathlib import Path

from PyQt6.QtWidgets import QGridLayout, QWidget

from editor.documents.storage.disk import write_file
from editor.errors import EditorError
from editor.translation.wording import tr
from editor.ui.dialogs import Panel, ask_texts, get_consent
from editor.ui.files import Files
from editor.ui.widgets import plain_list, resize_in_characters
from editor.voice.service import VoiceService
from voicecontrol import Profile, ProfileFolder


class ProfilesPanel(Panel):
    def __init__(
        self, parent: QWidget, voice: VoiceService, files: Files, erase_completions: Callable[[], object]
    ) -> None:
        super().__init__(parent, tr("Voice Profiles"))
        self._voice, self._files, self._folder = voice, files, ProfileFolder()
        self._made: Path | None = None
        self._erase_completions = erase_completions
        self._paths: list[Path] = []
        self.list = plain_list(tr("Profiles"))
        actions = {
            tr("&Use"): lambda: self._use(self._chosen),
            tr("&New…"): self._new,
            tr("&Delete…"): self._delete,
            tr("&Export…"): self._export,
            tr("&Import…"): self._import,
            tr("Delete Every&thing…"): self._delete_everything,
        }
        grid = QGridLayout()
        for index, (text, action) in enumerate(actions.items()):
            grid.addWidget(self.action(text, action), *divmod(index, 3))
        self.arrange(self.list, grid, self.notice, accept=tr("Close"), cancel="")
        resize_in_characters(self, 76, 22)
        self.list.setFocus()
        self.refresh()

    @property
    def _in_use(self) -> Path:
        return self._voice.profile_path or self._folder.default()

    @property
    def _chosen(self) -> Path:
        return self._paths[self.list.currentRow()]

    @property
    def offers_set_up(self) -> bool:
        return self._made == self._in_use

    def refresh(self) -> None:
        self.accept_button.setText(tr("Set Up Voice") if self.offers_set_up else tr("Close"))
        self.accept_button.setAccessibleName(self.accept_button.text())
        self._paths = list(dict.fromkeys([self._in_use, *self._folder.saved()]))
        self.list.clear()
        names = [tr("{name}  ✓ in use").format(name=self._in_use.stem), *(path.stem for path in self._paths[1:])]
        self.list.addItems(f"{n}  {name}" for n, name in enumerate(names, 1))
        self.list.setCurrentRow(0)

    def _use(self, path: Path | None) -> None:
        if path in self._folder.saved():
            self._folder.make_default(path)
        self._voice.load(path)

    def _ask_unused_name(self, suggestion: str) -> Path:
        def check(name: str) -> None:
            if self._folder.path_for(name).exists():
                raise EditorError(tr("There is a profile of that name already."))

        return self._folder.path_for(*ask_texts(self, tr("Profile Name"), {tr("Name"): suggestion}, check=check))

    def _new(self) -> None:
        path = self._ask_unused_name(tr("Profile {number}").format(number=len(self._paths) + 1))
        # The new profile inherits the built-in phrases, which may be the user's only way to operate this dialog.
        starter = self._voice.recognizer.profile.settings().starter if self._voice.loaded else "none"
        Profile(path).configure({"starter": starter})
        self._made = path
        self.accept_button.setFocus()
        self._use(path)

    def _export(self) -> None:
        data = Profile(self._chosen).to_bytes()
        target = self._files.choose_new(
            tr("Export Profile"), self._chosen.stem + ProfileFolder.SUFFIX, suffixes=[ProfileFolder.SUFFIX]
        )
        write_file(target, data)
        self.notice.setText(tr("Exported to {path}. It holds recordings of your voice.").format(path=target))

    def _import(self) -> None:
        source = self._files.choose_existing(tr("Import Profile"), [ProfileFolder.SUFFIX])
        profile = Profile(source)
        profile.settings()  # refuses a profile that this version cannot use
        write_file(path := self._ask_unused_name(source.stem), profile.to_bytes(), make_folder=True)
        path.chmod(0o600)
        self._use(path)

    def _delete(self) -> None:
        self._erase([self._chosen], tr("Delete {name}?").format(name=self._chosen.stem))

    def _delete_everything(self) -> None:
        self._erase(self._paths, tr("Delete every voice profile, and what completions have learned?"))
        self._folder.erase_caches()
        self._erase_completions()

    def _erase(self, paths: list[Path], question: str) -> None:
        get_consent(
            self,
            question,
            tr("The recordings, phrases, snippets and macros cannot be brought back. Documents are not touched."),
            tr("Delete"),
        )
        was_in_use = self._in_use in paths
        for path in paths:
            self._folder.delete(path)
        if was_in_use:
            self._made = None
            self._use(None)
