"""The editor's words in each language that can be spoken to it. A language is a folder here, named by its code."""

import functools
from pathlib import Path
from typing import Any

from editor.translation.language_codes import without_region

FALLBACK_LANGUAGE = "en"
"""The language that is always understood, and that stands in for one which has no folder."""
_FOLDER = Path(__file__).parent


@functools.cache
def spoken_languages() -> tuple[str, ...]:
    return tuple(sorted(file.parent.name for file in _FOLDER.glob("*/commands.toml")))


def has_folder(language: str) -> bool:
    return without_region(language) in spoken_languages()


def language_file(name: str, *languages: str) -> Path:
    """The path of a file in the folder of the first of these languages that has one, or else in the fallback's."""
    return _FOLDER / without_region(next(filter(has_folder, languages), FALLBACK_LANGUAGE)) / name


def language_table(name: str, *languages: str) -> dict[str, Any]:
    import tomllib

    return tomllib.loads(language_file(f"{name}.toml", *languages).read_text("utf-8"))
