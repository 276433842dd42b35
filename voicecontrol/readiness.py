"""Whether a change of settings can be carried out here. It is asked before the change is saved."""

from collections.abc import Callable, Mapping

from voicecontrol.dictation import Transcriber
from voicecontrol.downloads import Download
from voicecontrol.engines import make_engine
from voicecontrol.features import make_features
from voicecontrol.pretrained import dictation_origin, encoder_origin, unfetched
from voicecontrol.settings import Settings


def get_ready(settings: Settings, changes: Mapping[str, object], fetch: Callable[[Download], object]) -> None:
    """Raises if an extra or a model that the changes need cannot be had. `fetch` is given each missing model."""
    wanted = settings.changed(changes)
    if "engine" in changes:
        make_engine(wanted.engine)
    if wanted.features == "neural" and changes.keys() & {"features", "encoder_folder"}:
        if download := unfetched(encoder_origin(wanted)):
            fetch(download)
        make_features(wanted)
    if changes.get("dictation_model"):
        if download := unfetched(dictation_origin(wanted)):
            fetch(download)
        Transcriber(wanted.dictation_model)
