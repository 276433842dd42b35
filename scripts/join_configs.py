"""Writes each openSMILE configuration as one file, from its parts in `configs/source`.

openSMILE looks for an included file in the working folder first, so the files that it is given include nothing.
"""

import re
from pathlib import Path

CONFIGS = Path(__file__).parent.parent / "voicecontrol" / "features" / "configs"
_INCLUDE = re.compile(r"^\\\{(.+)\}\n", re.MULTILINE)


def joined() -> dict[Path, str]:
    return {
        CONFIGS / source.name: f"; Made from source/{source.name} by scripts/join_configs.py.\n{_expanded(source)}"
        for source in (CONFIGS / "source").glob("*.conf")
    }


def _expanded(source: Path) -> str:
    return _INCLUDE.sub(lambda include: _expanded(source.with_name(include[1])), source.read_text("utf-8"))


if __name__ == "__main__":
    for path, text in joined().items():
        path.write_text(text, "utf-8", newline="\n")
