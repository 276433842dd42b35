"""Downloads the speech models that the command line's actions need."""

import os
import sys

from tqdm import tqdm

from voicecontrol.errors import DownloadError
from voicecontrol.readiness import check_ready, missing_model
from voicecontrol.settings import Settings
from voicecontrol.speech.catalog import BY_NAME, SpeechModel
from voicecontrol.speech.prepared import MEGABYTE


def fetch(model: SpeechModel) -> None:
    """Download a model, with a progress bar.

    It asks first only at a terminal, since a script has turned the feature on knowingly.
    """
    print(f"This needs {model.description}, once. Ctrl+C stops it, and it resumes next time.", file=sys.stderr)
    if sys.stdin and sys.stdin.isatty() and sys.stderr.isatty():
        print("Download it now? [Y/n] ", end="", file=sys.stderr, flush=True)
        if sys.stdin.readline().strip().lower() not in ("", "y", "yes"):
            raise DownloadError("Nothing was downloaded.")
    with tqdm(total=model.missing_megabytes() * MEGABYTE, unit="B", unit_scale=True, leave=False, disable=None) as bar:
        model.fetch(bar.update)
    print("Preparing it for this computer, which takes some seconds.", file=sys.stderr)


def with_models_fetched(settings: Settings, changes: dict[str, str]) -> dict[str, str]:
    """Fetch and check the models that changes of settings need, and return the changes with any folder absolute."""
    if (folder := changes.get("dictation_model")) and folder not in BY_NAME:
        changes = changes | {"dictation_model": os.path.abspath(os.path.expanduser(folder))}
    essential = {key: value for key, value in changes.items() if key != "starter"}
    if model := missing_model(settings, essential):
        fetch(model)
    if model := missing_model(settings, changes):
        try:
            fetch(model)
        except DownloadError as error:
            print(f"{error}\nThe built-in phrases will be heard without it, though far less surely.", file=sys.stderr)
    check_ready(settings, changes)
    return changes


def model_for_dictation(settings: Settings, asked_for: str | None) -> str:
    """The `dictation_model` to use: `asked_for`, which is fetched if need be, or else the profile's, which is not."""
    if asked_for:
        return with_models_fetched(settings, {"dictation_model": asked_for})["dictation_model"]
    return settings.dictation_model
