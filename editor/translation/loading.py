"""Chooses the language of the interface, and gives Qt its catalogues."""

import os
import re
import sys
from collections.abc import Collection, Iterable
from pathlib import Path

from PyQt6.QtCore import QCoreApplication, QLibraryInfo, QLocale, QTranslator

from editor.support.qt import present
from editor.translation import wording
from editor.translation.language_codes import without_region
from editor.translation.wording import later

CATALOGUES = Path(__file__).parent / "catalogues"
"""Each part of the editor has `PART_CODE.ts` for Qt Linguist, and `PART_CODE.qm` compiled from it."""
CONTEXT = "Editor"
SOURCE_LANGUAGE = "en"
_STAND_IN_FOR_SYSTEM = "VOICE_EDITOR_LANGUAGE"
_LANGUAGE_PROPERTY = "interfaceLanguage"
_OWN_NAME = later("English")  # each catalogue puts the name of its own language here
_CREDIT = later("Who translated this")


class _LanguageTranslators(QTranslator):
    """The translator of Qt's own texts in one language. It owns the editor's translators, which are deleted with it."""

    def __init__(self, qt: QCoreApplication, code: str) -> None:
        super().__init__(qt)
        self.load(QLocale(code), "qtbase", "_", QLibraryInfo.path(QLibraryInfo.LibraryPath.TranslationsPath))
        for path in sorted(CATALOGUES.glob("*.qm")):
            if code_of(path) == code:
                QTranslator(self).load(str(path))

    def translators(self) -> list[QTranslator]:
        return [self, *self.findChildren(QTranslator)]


class _QtLanguage:
    """A `wording.Language` that uses Qt's installed translators and `QLocale`."""

    def __init__(self, code: str) -> None:
        self._locale = QLocale(code)

    def translate(self, text: str, meaning: str, count: int | None) -> str:
        found = QCoreApplication.translate(CONTEXT, text, meaning, -1 if count is None else count)
        return "" if found == text else found

    def number(self, value: int) -> str:
        return self._locale.toString(value)


def code_of(catalogue: Path) -> str:
    return catalogue.stem.partition("_")[2]


def available() -> list[str]:
    """The codes of the languages that the interface can be shown in, such as "es" and "pt_BR"."""
    return sorted({SOURCE_LANGUAGE, *map(code_of, CATALOGUES.glob("*.qm"))})


def described(code: str) -> tuple[str, str]:
    """A language's name and who translated it, in that language, so that its speakers can find it in any other."""
    catalogue = QTranslator()
    catalogue.load(str(CATALOGUES / f"editor_{code}.qm"))
    name, credit = (catalogue.translate(CONTEXT, text) for text in (_OWN_NAME, _CREDIT))
    return (_OWN_NAME, "") if code == SOURCE_LANGUAGE else (name or code, credit)


def best_match(wanted: Iterable[str], offered: Collection[str]) -> str:
    """The code of the first wanted language that is offered, or else English.

    Its own region is preferred, then the language with no region, and then any other region.
    """
    for tag in wanted:
        name = QLocale(tag).name()
        language = without_region(name)
        for code in (name, language, *(code for code in offered if code.startswith(f"{language}_"))):
            if code in offered:
                return code
    return SOURCE_LANGUAGE


def _system_languages() -> list[str]:
    stand_in = os.environ.get(_STAND_IN_FOR_SYSTEM)
    return [stand_in] if stand_in else QLocale.system().uiLanguages()


def _is_plainly_english() -> bool:
    """Whether Linux's locale variables all say English. It avoids `QLocale`, which adds a tenth to start-up time."""
    names = filter(None, map(os.environ.get, (_STAND_IN_FOR_SYSTEM, "LANGUAGE", "LC_ALL", "LC_MESSAGES", "LANG")))
    return sys.platform == "linux" and all(re.match(r"(en|C|POSIX)(?![A-Za-z])", name) for name in names)


def resolved(preferred: str) -> str:
    """The code of the language to use: `preferred` if it is offered, or else the system's, or else English."""
    if preferred in ("", SOURCE_LANGUAGE) and _is_plainly_english():
        return SOURCE_LANGUAGE
    return best_match([preferred, *_system_languages()] if preferred else _system_languages(), available())


def current() -> str:
    qt = QCoreApplication.instance()
    return (qt and qt.property(_LANGUAGE_PROPERTY)) or SOURCE_LANGUAGE


def use_language(preferred: str) -> None:
    """Switch the interface to the language that `preferred` resolves to. Texts already shown stay as they are."""
    qt, code = present(QCoreApplication.instance()), resolved(preferred)
    if code == current():
        return
    for former in qt.findChildren(_LanguageTranslators):
        for translator in former.translators():
            qt.removeTranslator(translator)
        former.setParent(None)
    qt.setProperty(_LANGUAGE_PROPERTY, code)
    if code == SOURCE_LANGUAGE:
        wording.speak(wording.English())
        return
    for translator in _LanguageTranslators(qt, code).translators():
        qt.installTranslator(translator)
    wording.speak(_QtLanguage(code))
