"""Whether a change of settings can be carried out here. It is asked before the change is saved."""

from collections.abc import Mapping

from voicecontrol.engines import make_engine
from voicecontrol.features import make_features
from voicecontrol.models import load_dictation_model, load_phrase_model
from voicecontrol.settings import Settings
from voicecontrol.speech.catalog import SpeechModel, encoder_model, speech_model, to_download, trained_model


def _needs_encoder(wanted: Settings, changes: Mapping[str, object]) -> bool:
    return wanted.features == "neural" and bool(changes.keys() & {"features", "encoder_folder"})


def missing_model(
    settings: Settings, changes: Mapping[str, object], *, speech: bool = False, dictation: bool = False
) -> SpeechModel | None:
    wanted = settings.changed(changes)
    dictates_with_it = (dictation or changes.get("dictation_model")) and not trained_model(wanted)
    needs_speech = speech or dictates_with_it or changes.get("starter") == "en"
    if _needs_encoder(wanted, changes) and (model := to_download(encoder_model(wanted))):
        return model
    return to_download(speech_model(wanted)) if needs_speech else None


def check_ready(settings: Settings, changes: Mapping[str, object]) -> None:
    """Raises if an extra or a model that the changes need does not load."""
    wanted = settings.changed(changes)
    if "engine" in changes:
        make_engine(wanted.engine)
    if _needs_encoder(wanted, changes):
        make_features(wanted)
    if changes.get("dictation_model"):
        load_dictation_model(wanted)
    if changes.get("starter") == "en" and not to_download(speech_model(wanted)):
        load_phrase_model(wanted)
