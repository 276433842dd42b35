"""Dialogs that choose a speech model and, with the user's consent, download it or load it from a folder."""

import os
import threading
from collections.abc import Callable, Sequence
from contextlib import suppress
from enum import Enum
from pathlib import Path

from PyQt6.QtWidgets import QWidget

from editor.errors import CancelledError, EditorError
from editor.support.background import in_background, start_work
from editor.support.qt import present
from editor.translation.library_messages import translated
from editor.translation.wording import later, number, tr
from editor.ui.chooser import Choice, choose
from editor.ui.dialogs import get_consent
from editor.ui.waiting import Waiting, wait_for
from editor.voice.service import VoiceService
from editor.voice.upgrade import ModelUpgrade, large_model
from voicecontrol import SPEECH_MODELS, Dictation, SpeechModel, Vocabulary, large_model_drawback

FileAsker = Callable[[str, Sequence[str]], Path]
"""Asks the user for a file, given the dialog's title and the suffixes wanted."""
PRIVACY = later("It is fetched once. After that all works offline, and your voice never leaves this computer.")
LARGE_MERIT = later("It makes far fewer mistakes in dictation.")
IN_BACKGROUND = later("You need not wait: it is set up in the background, and takes over when it is ready.")
_PREPARING = later("Preparing the speech model for this computer…")
_MERITS = {
    "default": later("Small: {model}"),
    "faster": later("Faster: {model}"),
    "more_accurate": later("More accurate: {model}"),
    "large": later("Most accurate: {model}"),
}


class _OwnModel(Enum):
    """The kinds of model that the user can supply in place of a download."""

    FOLDER = later("A folder with a Whisper model…")
    TRAINED = later("A model that I trained in the lab, for dictation…")


class Purpose(Enum):
    """What a model is wanted for. Each value is the sentence that offers the download."""

    DICTATION = later("Dictation needs {model}, a download of {megabytes} MB from Hugging Face.")
    TYPED_PHRASE = later("A typed phrase needs {model}, a download of {megabytes} MB from Hugging Face.")
    SETTING = later("This needs {model}, a download of {megabytes} MB from Hugging Face.")


def model_title(name: str) -> str:
    """Return the display name for a value of the `dictation_model` setting."""
    key = next((key for key, model in SPEECH_MODELS.items() if model.name == name), None)
    return tr(_MERITS[key]).format(model=name) if key else name or tr("The default")


def download(parent: QWidget, model: SpeechModel) -> None:
    dialog, left, sizes = Waiting(parent, tr("Downloading the speech model…")), threading.Event(), [0]

    def count(size: int) -> None:
        if left.is_set():
            raise CancelledError
        sizes[0] += size

    megabytes = model.missing_megabytes()
    dialog.bar.setRange(0, megabytes)
    dialog.bar.setValue(0)
    dialog.bar.setFormat(tr("%v of %m MB"))
    dialog.keep_calling(lambda: dialog.bar.setValue(min(sizes[0] // 10**6, megabytes)))
    outcome = start_work(lambda: model.fetch(count))
    in_background(dialog, outcome.exception, lambda _: dialog.accept())
    try:
        dialog.run()
    finally:
        left.set()
    outcome.result()


def prepare(parent: QWidget, voice: VoiceService) -> None:
    """Load the speech model behind a progress dialog. That takes seconds, in which a phrase would seem ignored."""
    recognizer = voice.recognizer
    with suppress(CancelledError):  # only the waiting is cancelled
        wait_for(parent, tr(_PREPARING), lambda: recognizer.prepare(Vocabulary(dictation=Dictation())))


def start_with(parent: QWidget, voice: VoiceService, model: SpeechModel) -> None:
    """Download and load a model for a profile that has no usable one, clearing a setting that names a missing one."""
    if not model.stored():
        download(parent, model)
    if voice.recognizer.missing_model(speech=True):
        voice.configure({"dictation_model": ""})
    prepare(parent, voice)
    voice.refresh()


def uses_large_model(voice: VoiceService) -> bool:
    named = voice.recognizer.profile.settings().dictation_model == large_model().name
    return named and bool(large_model().stored())


def lacks_large_model(voice: VoiceService) -> bool:
    """Whether the profile neither uses the large model nor waits for it."""
    return not uses_large_model(voice) and not ModelUpgrade.of(voice).is_for_this_profile


def suits_large_model(voice: VoiceService) -> bool:
    """Whether to recommend the large model unasked. It is not recommended over a model that the user supplied."""
    own = os.path.exists(os.path.expanduser(voice.recognizer.profile.settings().dictation_model))
    return not (voice.scripted or own or large_model_drawback(voice.controller.workspace.language))


def offer_large_model(parent: QWidget, voice: VoiceService) -> None:
    if ModelUpgrade.of(voice).is_for_this_profile:
        raise EditorError(tr("The large speech model is on its way already."))
    if not lacks_large_model(voice):
        raise EditorError(tr("The large speech model is in use already."))
    large, small = large_model(), present(large_model().beside)
    has_none = voice.recognizer.missing_model(speech=True)
    if megabytes := large.missing_megabytes():
        title, answer = tr("Download the large speech model?"), tr("Download")
        size = tr("{model} is a download of {megabytes} MB from Hugging Face.")
    else:
        title, answer, size = (
            tr("Use the large speech model?"),
            tr("Use It"),
            tr("{model} is on this computer already."),
        )
    text = [f"{size.format(model=large.name, megabytes=number(megabytes))} {tr(LARGE_MERIT)}", tr(IN_BACKGROUND)]
    if has_none and not small.stored():
        text[1] = tr("The small model comes first, so that you can start. The rest follows in the background.")
    if drawback := large_model_drawback(voice.controller.workspace.language):
        text.append(f"⚠ {translated(drawback)}")
    ModelUpgrade.of(voice).offered.emit()
    get_consent(parent, title, "\n\n".join(text), answer)
    if has_none:
        start_with(parent, voice, small)
    if lacks_large_model(voice):  # the profile may have lacked only the small model
        ModelUpgrade.of(voice).start()


def offer_download(parent: QWidget, model: SpeechModel, purpose: Purpose) -> None:
    need = tr(purpose.value).format(model=model.name, megabytes=number(model.missing_megabytes()))
    get_consent(parent, tr("Download the speech model?"), f"{need} {tr(PRIVACY)}", tr("Download"))
    download(parent, model)


def require_speech_model(parent: QWidget, voice: VoiceService, purpose: Purpose) -> None:
    """Offer to download the model that a purpose needs, if it is missing. Raises if the user declines."""
    dictation = purpose is Purpose.DICTATION
    model = None if voice.scripted else voice.recognizer.missing_model(speech=not dictation, dictation=dictation)
    if model == large_model():
        offer_large_model(parent, voice)
    elif model:
        offer_download(parent, model, purpose)
        prepare(parent, voice)
        voice.refresh()


def apply_settings(parent: QWidget, voice: VoiceService, changes: dict[str, object]) -> None:
    """Change the profile's settings, but only after all that they need has been downloaded and seen to load."""
    if model := voice.recognizer.missing_model(changes):
        offer_download(parent, model, Purpose.SETTING)
    wait_for(parent, tr("Loading…"), lambda: voice.recognizer.check_settings(changes))
    voice.configure(changes)


def _offers(language: str) -> list[Choice[SpeechModel | _OwnModel]]:
    recommended = "default" if large_model_drawback(language) else "large"
    offers: list[Choice[SpeechModel | _OwnModel]] = []
    for key, model in sorted(SPEECH_MODELS.items(), key=lambda entry: entry[0] != recommended):
        merit = tr("Recommended: {model}") if key == recommended else tr(_MERITS[key])
        missing = model.missing_megabytes()
        size = tr("{megabytes} MB").format(megabytes=number(missing)) if missing else tr("On this computer")
        offers.append(Choice(model, merit.format(model=model.name), size))
    return offers + [Choice(own, tr(own.value)) for own in _OwnModel]


def choose_speech_model(parent: QWidget, voice: VoiceService, ask_for_file: FileAsker) -> None:
    prompt = tr("The speech model hears dictation, typed phrases and the built-in phrases.")
    model = choose(parent, tr("Speech Model"), _offers(voice.controller.workspace.language), prompt)
    if model == large_model():
        offer_large_model(parent, voice)
        return
    if isinstance(model, SpeechModel):
        name = model.name
    elif model is _OwnModel.TRAINED:
        name = str(ask_for_file(tr("Choose Your Model"), []))
    else:  # a file in the folder is asked for, as that can be chosen by voice
        name = str(ask_for_file(tr("Choose the Model's vocab.json"), [".json"]).parent)
    apply_settings(parent, voice, {"dictation_model": name})
    if (upgrade := ModelUpgrade.of(voice)).is_for_this_profile:
        upgrade.cancel()
