"""Codes of languages, as systems, dictionaries and documents write them."""


def without_region(code: str) -> str:
    """`en` for `en_GB` or `en-GB`. Some codes have three letters: `kok` is Konkani, and `ko` Korean."""
    return code.replace("-", "_").partition("_")[0].lower()


def region_of(code: str) -> str:
    """`GB` for `en_GB` or `en-gb`, and empty for `en`."""
    return code.replace("-", "_").partition("_")[2].partition("_")[0].upper()
