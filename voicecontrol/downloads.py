"""Pretrained models from Hugging Face. `Download.fetch` is the only code that uses the network."""

import os
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path
from types import ModuleType
from typing import Any

from voicecontrol.errors import DownloadError


def _hub() -> ModuleType:
    os.environ.setdefault("HF_HUB_DISABLE_TELEMETRY", "1")
    os.environ.setdefault("HF_HUB_DISABLE_XET", "1")  # its transfers cannot be cancelled
    os.environ.setdefault("HF_HUB_VERBOSITY", "error")
    import huggingface_hub

    return huggingface_hub


@dataclass(frozen=True)
class Download:
    repository: str
    files: tuple[str, ...]
    megabytes: int

    @property
    def description(self) -> str:
        return f"{self.repository} (about {self.megabytes} MB) from Hugging Face"

    def stored(self) -> Path | None:
        """The folder that holds all the files, if they have been fetched."""
        found = [_hub().try_to_load_from_cache(self.repository, file) for file in self.files]
        if not all(isinstance(path, str) for path in found):
            return None
        return Path(found[0]).parents[self.files[0].count("/")]

    def fetch(self, on_bytes: Callable[[int], object]) -> None:
        """`on_bytes` is told how many more have come. It can stop the download by raising."""
        from tqdm import tqdm

        class Progress(tqdm):  # type: ignore[type-arg]
            def __init__(self, *_: Any, **__: Any) -> None:
                super().__init__(disable=True)

            def update(self, n: float | None = 1) -> None:
                on_bytes(int(n or 0))

        try:
            for file in self.files:
                _hub().hf_hub_download(self.repository, file, token=False, tqdm_class=Progress)
        except Exception as error:  # the hub's own errors, those of its HTTP client, and the disk's
            cause = str(error.__cause__ or error).strip().splitlines()[0]
            raise DownloadError(f"Could not download {self.description}. {cause}") from error
