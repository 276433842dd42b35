"""Languages as they are shown."""

from PyQt6.QtCore import QLocale


def language_name(code: str) -> str:
    """For a code such as `es` or `es_MX`. One that Qt does not know is shown as it is."""
    first, _, rest = code.partition("_")
    language, territory = QLocale.codeToLanguage(first), QLocale.codeToTerritory(rest[:2])
    if language == QLocale.Language.AnyLanguage:
        return code
    where = f" ({QLocale.territoryToString(territory)})" if territory != QLocale.Country.AnyCountry else ""
    return QLocale.languageToString(language) + where
