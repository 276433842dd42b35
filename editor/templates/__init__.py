"""The example templates, and what the labels of fields mean, in a file for each language."""

import functools
from pathlib import Path
from typing import Any

from editor.translation.language_codes import without_region


@functools.cache
def _files() -> dict[str, dict[str, Any]]:
    import tomllib

    return {file.stem: tomllib.loads(file.read_text("utf-8")) for file in Path(__file__).parent.glob("*.toml")}


def example(name: str, language: str) -> str:
    """An example template in that language, or else in English."""
    return str(_files().get(without_region(language), _files()["en"])["examples"][name]).strip()


def name_labels() -> frozenset[str]:
    """The words, in any language, by which a field asks for a name."""
    return frozenset(word for file in _files().values() for word in file["name_labels"].split())
