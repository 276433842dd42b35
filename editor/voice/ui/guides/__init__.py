"""What Can I Say's examples and the practice letter, in a file for each language."""

from pathlib import Path
from typing import Any

from editor.translation import loading
from editor.translation.language_codes import without_region


def guide(name: str) -> dict[str, Any]:
    """A guide in the interface's language, or else in English."""
    import tomllib

    files = (Path(__file__).with_name(f"{name}_{code}.toml") for code in (without_region(loading.current()), "en"))
    return tomllib.loads(next(filter(Path.exists, files)).read_text("utf-8"))
