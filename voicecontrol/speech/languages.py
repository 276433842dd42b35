"""The languages that the speech models were trained on."""

import re

_CODES = """
af am ar as az ba be bg bn bo br bs ca cs cy da de el en es et eu fa fi fo fr gl gu ha haw he hi hr ht hu hy id is
it ja jw ka kk km kn ko la lb ln lo lt lv mg mi mk ml mn mr ms mt my ne nl nn no oc pa pl ps pt ro ru sa sd si sk
sl sn so sq sr su sv sw ta te tg th tk tl tr tt uk ur uz vi yi yo zh
"""
_PARAKEET_CODES = "bg cs da de el en es et fi fr hr hu it lt lv mt nl pl pt ro ru sk sl sv uk"
PARAKEET_LANGUAGES = tuple(_PARAKEET_CODES.split())
_OWN_CODES = {"nb": "no", "fil": "tl", "jv": "jw"}


def speech_languages() -> tuple[str, ...]:
    return tuple(_CODES.split())


def language_code(language: str) -> str:
    """The code by which the models know a language, from one such as `en_GB`."""
    code = re.split("[-_]", language.lower())[0]
    return _OWN_CODES.get(code, code)
