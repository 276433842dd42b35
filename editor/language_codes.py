"""Codes of languages, as systems, dictionaries and documents write them."""


def without_region(code: str) -> str:
    """`en` for `en_GB` or `en-GB`. Some codes have three letters: `kok` is Konkani, and `ko` Korean."""
    return code.replace("-", "_").partition("_")[0].lower()
