"""The example templates, and what the labels of fields mean."""

import functools

from editor.languages import language_table, spoken_languages


def example(name: str, language: str) -> str:
    return str(language_table("templates", language)["examples"][name]).strip()


@functools.cache
def name_labels() -> frozenset[str]:
    """The words, in any language, by which a field asks for a name."""
    tables = (language_table("templates", language) for language in spoken_languages())
    return frozenset(word.casefold() for table in tables for word in table["name_labels"].split())
