"""Brings the catalogues in step with the source, and compiles them.

python -m editor.linguist.update         every language
python -m editor.linguist.update fr      one language, which may be new
"""

import argparse
import os
import shutil
import subprocess
import sys
from pathlib import Path

from PyQt6.QtCore import QLocale

from editor.errors import EditorError
from editor.linguist import catalogue
from editor.linguist.extraction import PARTS, texts_of
from editor.translation import loading
from editor.translation.language_codes import without_region

_DEBIAN_TOOLS = "/usr/lib/qt6/bin"


def find_lrelease() -> str | None:
    folders = os.pathsep.join([_DEBIAN_TOOLS, *os.get_exec_path()])
    names = ("lrelease", "lrelease-qt6", "pyside6-lrelease")
    return next(filter(None, (shutil.which(name, path=folders) for name in names)), None)


def update(part: str, path: Path) -> int:
    """Rewrite one .ts file from the source, check and compile it, and return how many texts lack a translation."""
    texts, translations = texts_of(part), catalogue.read(path)
    catalogue.write(path, texts, translations)
    for text in texts:
        if text in translations and not catalogue.keeps_placeholders(text, translations[text]):
            raise EditorError(f"{path.name}: the translation of “{text.source}” has other placeholders.")
    if not (lrelease := find_lrelease()):
        raise EditorError("Qt's lrelease was not found. On Debian and Ubuntu it is in qt6-l10n-tools.")
    subprocess.run([lrelease, "-silent", path, "-qm", path.with_suffix(".qm")], check=True)
    return sum(not translations.get(text, catalogue.Translation()).finished for text in texts)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("languages", nargs="*", metavar="CODE", help="such as fr or pt_BR")
    parser.add_argument("--part", choices=PARTS, help="only this part of the editor")
    args = parser.parse_args()
    for code in args.languages or sorted(set(map(loading.code_of, loading.CATALOGUES.glob("*.ts")))):
        if code not in (name := QLocale(code).name(), without_region(name)):
            parser.error(f"{code} is not a language's code, such as fr or pt_BR")
        for part in [args.part] if args.part else PARTS:
            path = loading.CATALOGUES / f"{part}_{code}.ts"
            try:
                print(f"{path.name}: {update(part, path)} left to translate")
            except (EditorError, ValueError) as error:
                sys.exit(str(error))


if __name__ == "__main__":
    main()
