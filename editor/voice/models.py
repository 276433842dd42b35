"""Getting a pretrained model, with the user's consent: by download, or from a folder."""

import threading

from PyQt6.QtCore import QTimer
from PyQt6.QtWidgets import QWidget

from editor.background import in_background, start_work
from editor.context import Context
from editor.errors import CancelledError
from editor.ui.dialogs import Choice, Waiting, ask, choose, wait_for
from voicecontrol.downloads import Download
from voicecontrol.errors import DownloadError
from voicecontrol.extras import require
from voicecontrol.pretrained import DICTATION, USUAL_DICTATION, dictation_origin, encoder_origin, unfetched
from voicecontrol.readiness import WITHOUT_ENCODER, check_ready, starter_download

_PRIVACY = "A model is fetched once. After that all works offline, and your voice never leaves this computer."
_MERITS = {"tiny": "Quickest; good in English", "base": "Recommended", "small": "Most accurate; slow"}


def _fetch(parent: QWidget, download: Download) -> None:
    dialog, left, sizes = Waiting(parent, f"Downloading {download.repository}…"), threading.Event(), [0]

    def count(size: int) -> None:
        if left.is_set():
            raise CancelledError
        sizes[0] += size

    dialog.bar.setRange(0, download.megabytes)
    dialog.bar.setFormat("%v of %m MB")
    timer = QTimer(dialog)
    timer.timeout.connect(lambda: dialog.bar.setValue(min(sizes[0] // 10**6, download.megabytes)))
    timer.start(100)
    outcome = start_work(lambda: download.fetch(count))
    in_background(dialog, outcome.exception, lambda _: dialog.accept())
    try:
        dialog.run()
    finally:
        left.set()
    outcome.result()


def _consent(parent: QWidget, download: Download, *other_answers: str) -> str:
    return ask(
        parent, "Download a model?", f"This needs {download.description}. {_PRIVACY}", "Download", *other_answers
    )


def _folder(context: Context, file: str) -> str:
    """A file in it is asked for, as that can be chosen by voice."""
    return str(context.files.choose_existing(f"Choose the Model's {file}", [file[file.index(".") :]]).parent)


def made_ready(parent: QWidget, context: Context, changes: dict[str, object]) -> dict[str, object]:
    """The changes of settings and any folder chosen for them, once all that they need has been seen to load."""
    settings = context.app.voice.recognizer.profile.settings()
    if changes.get("features") == "neural":
        origin = encoder_origin(settings)
        if not isinstance(origin, Download) and not origin.is_dir():
            changes = changes | {"encoder_folder": ""}
        if download := unfetched(encoder_origin(settings.changed(changes))):
            if _consent(parent, download, "Use a Folder…") == "Download":
                _fetch(parent, download)
            else:
                changes = changes | {"encoder_folder": _folder(context, download.files[0])}
    wait_for(parent, "Loading…", lambda: check_ready(settings, changes))
    if not settings.uses_starter and (helpful := starter_download(settings, changes)):
        _offer_for_starter(parent, context, helpful)
    return changes


def _offer_for_starter(parent: QWidget, context: Context, download: Download) -> None:
    text = f"Spoken names are recognised better with the model {download.description}. {_PRIVACY}"
    if ask(parent, "Download a model?", text, "Download", "Go Without") == "Download":
        try:
            _fetch(parent, download)
        except DownloadError as error:
            context.app.warn(f"{error}\n{WITHOUT_ENCODER}")


def choose_dictation_model(parent: QWidget, context: Context) -> None:
    require("neural", "Dictation")

    def offer(download: Download) -> Choice[Download | None]:
        size = download.repository.rpartition("-")[2]
        cost = "On this computer" if download.stored() else f"{download.megabytes} MB download"
        return Choice(download, f"Whisper {size}: {_MERITS[size]}", cost)

    offers = [offer(download) for download in dict.fromkeys([USUAL_DICTATION, *DICTATION.values()])]
    offers.append(Choice(None, "A folder with Whisper in ONNX form…"))
    download = choose(parent, "Dictation Model", offers, _PRIVACY)
    if download and not download.stored():
        _consent(parent, download)
        _fetch(parent, download)
    model = download.repository if download else _folder(context, "config.json")
    context.app.voice.configure(made_ready(parent, context, {"dictation_model": model}))


def ready_dictation_model(parent: QWidget, context: Context) -> str:
    """The setting, once it names a model that is on this computer."""
    profile = context.app.voice.recognizer.profile
    if unfetched(dictation_origin(profile.settings())):
        choose_dictation_model(parent, context)
    return profile.settings().dictation_model
