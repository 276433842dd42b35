"""Downloads from the command line."""

import os
import sys

from tqdm import tqdm

from voicecontrol.downloads import Download
from voicecontrol.errors import DownloadError
from voicecontrol.pretrained import DICTATION, dictation_origin, unfetched
from voicecontrol.readiness import WITHOUT_ENCODER, check_ready, missing_models, starter_download
from voicecontrol.settings import Settings


def _fetch(download: Download) -> None:
    """A script has turned the feature on knowingly, so only a person is asked."""
    print(f"This needs {download.description}, once. Ctrl+C cancels.", file=sys.stderr)
    if sys.stdin and sys.stdin.isatty() and sys.stderr.isatty():
        print("Download it now? [Y/n] ", end="", file=sys.stderr, flush=True)
        if sys.stdin.readline().strip().lower() not in ("", "y", "yes"):
            raise DownloadError("Nothing was downloaded.")
    with tqdm(total=download.megabytes * 10**6, unit="B", unit_scale=True, leave=False, disable=None) as bar:
        download.fetch(bar.update)


def made_ready(settings: Settings, changes: dict[str, str]) -> dict[str, str]:
    """The changes, with absolute folders, once all that they need is here."""
    changes = changes | {
        key: os.path.abspath(os.path.expanduser(folder))
        for key in ("encoder_folder", "dictation_model")
        if (folder := changes.get(key)) and folder not in DICTATION
    }
    for download in missing_models(settings, changes):
        _fetch(download)
    check_ready(settings, changes)
    if helpful := starter_download(settings, changes):
        try:
            _fetch(helpful)
        except DownloadError as error:
            print(f"{error}\n{WITHOUT_ENCODER}", file=sys.stderr)
    return changes


def ready_dictation_model(model: str) -> str:
    if download := unfetched(dictation_origin(Settings(dictation_model=model))):
        try:
            _fetch(download)
        except DownloadError as error:
            others = ", ".join(name for name in DICTATION if name != download.repository)
            raise DownloadError(f"{error} (--model also takes {others}, or a folder.)") from error
    return model
