"""Whether a change of settings can be carried out here. It is asked before the change is saved."""

from collections.abc import Iterator, Mapping

from voicecontrol.dictation import Transcriber
from voicecontrol.downloads import Download
from voicecontrol.engines import make_engine
from voicecontrol.extras import installed
from voicecontrol.features import make_features
from voicecontrol.pretrained import dictation_origin, encoder_origin, unfetched
from voicecontrol.settings import Settings

WITHOUT_ENCODER = "Commands will answer to their names without it, though less surely."


def _needs_encoder(wanted: Settings, changes: Mapping[str, object]) -> bool:
    return wanted.features == "neural" and bool(changes.keys() & {"features", "encoder_folder"})


def missing_models(settings: Settings, changes: Mapping[str, object]) -> Iterator[Download]:
    wanted = settings.changed(changes)
    if _needs_encoder(wanted, changes) and (download := unfetched(encoder_origin(wanted))):
        yield download
    if changes.get("dictation_model") and (download := unfetched(dictation_origin(wanted))):
        yield download


def starter_download(settings: Settings, changes: Mapping[str, object]) -> Download | None:
    """What would help a starter that is being turned on. It can do without."""
    if changes.get("starter") != "en" or not installed("neural"):
        return None
    return unfetched(encoder_origin(settings.changed(changes)))


def check_ready(settings: Settings, changes: Mapping[str, object]) -> None:
    """Raises if an extra or a model that the changes need does not load."""
    wanted = settings.changed(changes)
    if "engine" in changes:
        make_engine(wanted.engine)
    if _needs_encoder(wanted, changes):
        make_features(wanted)
    if changes.get("dictation_model"):
        Transcriber(wanted.dictation_model)
