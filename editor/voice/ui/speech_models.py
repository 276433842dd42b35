"""Getting a speech model, with the user's consent: by download, or from a folder."""

import threading
from collections.abc import Callable, Sequence
from contextlib import suppress
from enum import Enum
from pathlib import Path

from PyQt6.QtCore import QTimer
from PyQt6.QtWidgets import QWidget

from editor.background import in_background, start_work
from editor.errors import CancelledError
from editor.ui.dialogs import Choice, Waiting, choose, get_consent, wait_for
from editor.voice.service import VoiceService
from editor.wording import later, tr
from voicecontrol import SPEECH_MODELS, Dictation, SpeechModel, Vocabulary

FileAsker = Callable[[str, Sequence[str]], Path]
"""Takes a title and the suffixes wanted."""
PRIVACY = later("It is fetched once. After that all works offline, and your voice never leaves this computer.")
_PREPARING = later("Preparing the speech model for this computer…")
_MERITS = {
    "default": later("Recommended: {model}"),
    "faster": later("Faster: {model}"),
    "more_accurate": later("More accurate: {model}"),
}


class _Own(Enum):
    """A model that the user has already."""

    FOLDER = later("A folder with a Whisper model…")
    TRAINED = later("A model that I trained in the lab, for dictation…")


class Purpose(Enum):
    """What a model is wanted for, as the offer to download it says."""

    DICTATION = later("Dictation needs {model}, a download of {megabytes} MB from Hugging Face.")
    TYPED_PHRASE = later("A typed phrase needs {model}, a download of {megabytes} MB from Hugging Face.")
    SETTING = later("This needs {model}, a download of {megabytes} MB from Hugging Face.")


def download(parent: QWidget, model: SpeechModel) -> None:
    dialog, left, sizes = Waiting(parent, tr("Downloading the speech model…")), threading.Event(), [0]

    def count(size: int) -> None:
        if left.is_set():
            raise CancelledError
        sizes[0] += size

    dialog.bar.setRange(0, model.megabytes)
    dialog.bar.setValue(0)
    dialog.bar.setFormat(tr("%v of %m MB"))
    timer = QTimer(dialog)
    timer.timeout.connect(lambda: dialog.bar.setValue(min(sizes[0] // 10**6, model.megabytes)))
    timer.start(100)
    outcome = start_work(lambda: model.fetch(count))
    in_background(dialog, outcome.exception, lambda _: dialog.accept())
    try:
        dialog.run()
    finally:
        left.set()
    outcome.result()


def prepare(parent: QWidget, voice: VoiceService) -> None:
    """A new model takes seconds to make ready, and a first phrase said meanwhile would seem to be ignored."""
    recognizer = voice.recognizer
    with suppress(CancelledError):  # only the waiting is cancelled
        wait_for(parent, tr(_PREPARING), lambda: recognizer.prepare(Vocabulary(dictation=Dictation())))


def offer_download(parent: QWidget, model: SpeechModel, purpose: Purpose) -> None:
    need = tr(purpose.value).format(model=model.name, megabytes=model.megabytes)
    get_consent(parent, tr("Download the speech model?"), f"{need} {tr(PRIVACY)}", tr("Download"))
    download(parent, model)


def require_speech_model(parent: QWidget, voice: VoiceService, purpose: Purpose) -> None:
    """Return only if the model that this purpose needs is on this computer."""
    dictation = purpose is Purpose.DICTATION
    if not voice.scripted and (model := voice.recognizer.missing_model(speech=not dictation, dictation=dictation)):
        offer_download(parent, model, purpose)
        prepare(parent, voice)
        voice.refresh()


def apply_settings(parent: QWidget, voice: VoiceService, changes: dict[str, object]) -> None:
    """Nothing changes until all that the new settings need has been seen to load."""
    if model := voice.recognizer.missing_model(changes):
        offer_download(parent, model, Purpose.SETTING)
    wait_for(parent, tr("Loading…"), lambda: voice.recognizer.check_settings(changes))
    voice.configure(changes)


def choose_speech_model(parent: QWidget, voice: VoiceService, ask_for_file: FileAsker) -> None:
    offers: list[Choice[SpeechModel | _Own]] = [
        Choice(
            model,
            tr(_MERITS[key]).format(model=model.name),
            tr("On this computer") if model.stored() else f"{model.megabytes} MB",
        )
        for key, model in SPEECH_MODELS.items()
    ]
    prompt = tr("The speech model hears dictation, typed phrases and the built-in phrases.")
    offers += [Choice(own, tr(own.value)) for own in _Own]
    model = choose(parent, tr("Speech Model"), offers, prompt)
    if isinstance(model, SpeechModel):
        name = model.name
    elif model is _Own.TRAINED:
        name = str(ask_for_file(tr("Choose Your Model"), []))
    else:  # a file in the folder is asked for, as that can be chosen by voice
        name = str(ask_for_file(tr("Choose the Model's vocab.json"), [".json"]).parent)
    apply_settings(parent, voice, {"dictation_model": name})
