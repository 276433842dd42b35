"""Deletes a speech model, after telling the user how much space that frees and how each profile is affected."""

from collections.abc import Iterable, Iterator
from contextlib import suppress
from pathlib import Path

from PyQt6.QtWidgets import QWidget

from editor.errors import EditorError
from editor.translation.wording import number, tr
from editor.ui.chooser import Choice, choose
from editor.ui.dialogs import get_consent
from editor.ui.waiting import wait_for
from editor.voice.service import VoiceService
from editor.voice.upgrade import ModelUpgrade, large_model
from voicecontrol import ModelLoss, Profile, ProfileFolder, SpeechModel, VoiceControlError, model_loss, stored_models


def delete_speech_model(parent: QWidget, voice: VoiceService, profiles_seen: Iterable[str]) -> str:
    """Ask which model to delete, delete it with the user's consent, and return a message that reports it."""
    choices = [Choice(model, model.name, _size(model)) for model in stored_models()]
    if not choices:
        raise EditorError(tr("No speech model has been downloaded."))
    model = choose(parent, tr("Delete a Speech Model"), choices, accept=tr("Delete…"))
    paths = [voice.recognizer.profile.path, *ProfileFolder().saved(), *map(Path, profiles_seen)]
    losses, upgrade = dict(_losses(model, paths)), ModelUpgrade.of(voice)
    ends_upgrade = upgrade.under_way and model in (large_model(), large_model().beside)
    megabytes = number(model.megabytes_on_disk())
    effects = [
        tr("This frees {megabytes} MB. You can download it again.").format(megabytes=megabytes),
        *[tr("The large speech model's download is cancelled.")] * ends_upgrade,
        *(line for profile, loss in losses.items() for line in _effects(profile.path.stem, loss)),
    ]
    get_consent(parent, tr("Delete {name}?").format(name=model.name), "\n\n".join(effects), tr("Delete"))
    if ends_upgrade:
        upgrade.cancel()
    for profile, loss in losses.items():  # first, so that no phrase asks for a model that has gone
        if loss.changes:
            profile.configure(loss.changes)
    if model == large_model():  # Windows cannot delete a file that is mapped into memory
        voice.recognizer.release_model()
    try:
        wait_for(parent, tr("Deleting the speech model…"), model.delete)
    finally:
        voice.refresh()
    return tr("Deleted {name}, which freed {megabytes} MB.").format(name=model.name, megabytes=megabytes)


def _size(model: SpeechModel) -> str:
    size = tr("{megabytes} MB") if model.missing_megabytes() < model.megabytes else tr("{megabytes} MB, unfinished")
    return size.format(megabytes=number(model.megabytes_on_disk()))


def _losses(model: SpeechModel, paths: list[Path]) -> Iterator[tuple[Profile, ModelLoss]]:
    for path in dict.fromkeys(paths):
        with suppress(VoiceControlError):  # a profile that cannot be read has nothing to lose
            if (path == paths[0] or path.is_file()) and (
                loss := model_loss((profile := Profile(path)).settings(), model)
            ):
                yield profile, loss


def _effects(name: str, loss: ModelLoss) -> Iterator[str]:
    if loss.substitute:
        yield tr("The profile {name} will use {model} instead.").format(name=name, model=loss.substitute.name)
    elif loss.loses_speech:
        yield "⚠ " + tr(
            "The profile {name} will have no speech model. Until you download one, it cannot take dictation, "
            "and only its recorded commands are heard well."
        ).format(name=name)
    if "features" in loss.changes:
        yield tr("The profile {name} will go back to the robust features.").format(name=name)
