"""Where the editor finds its own files and keeps the user's."""

from pathlib import Path

import platformdirs

_PACKAGE = Path(__file__).parents[1]


def bundled(folder: str) -> Path:
    """The path of the `assets` or `docs` folder: inside the package when installed, and beside it in a clone."""
    inside = _PACKAGE / folder
    return inside if inside.is_dir() else _PACKAGE.parent / folder


def config_folder() -> Path:
    return platformdirs.user_config_path("voice-editor", appauthor=False)


def data_folder() -> Path:
    return platformdirs.user_data_path("voice-editor", appauthor=False)
