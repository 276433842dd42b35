"""Reads and writes Qt Linguist's .ts files."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from pathlib import Path
from string import Formatter
from xml.etree import ElementTree
from xml.etree.ElementTree import Element, SubElement

from editor.linguist.extraction import Text
from editor.translation.loading import CONTEXT, code_of

_HEAD = '<?xml version="1.0" encoding="utf-8"?>\n<!DOCTYPE TS>\n'


@dataclass(frozen=True)
class Translation:
    forms: tuple[str, ...] = ("",)
    """The translated text: one form or, for a text with a count, one for each of the language's plural forms."""
    finished: bool = False
    comment: str = ""


def read(path: Path) -> dict[Text, Translation]:
    entries = {}
    for message in ElementTree.parse(path).iter("message") if path.exists() else ():
        if (found := message.find("translation")) is not None:
            forms = tuple(form.text or "" for form in found.findall("numerusform") or [found])
            entries[Text(message.findtext("source", ""), message.findtext("comment", ""))] = Translation(
                forms, all(forms) and found.get("type") is None, message.findtext("translatorcomment", "")
            )
    return entries


def _message(text: Text, translation: Translation) -> Element:
    message = Element("message", {"numerus": "yes"} if text.singular else {})
    if text.place:
        SubElement(message, "location", filename=f"../../{text.place}")
    notes = {
        "source": text.source,
        "comment": text.meaning,
        "extracomment": text.singular and f"For one: {text.singular}",
        "translatorcomment": translation.comment,
    }
    for tag, note in notes.items():
        if note:
            SubElement(message, tag).text = note
    translated = SubElement(message, "translation", {} if translation.finished else {"type": "unfinished"})
    if text.singular:
        for form in translation.forms:
            SubElement(translated, "numerusform").text = form
    else:
        translated.text = translation.forms[0]
    return message


def write(path: Path, texts: Iterable[Text], translations: Mapping[Text, Translation]) -> None:
    root = Element("TS", version="2.1", language=code_of(path), sourcelanguage="en")
    context = SubElement(root, "context")
    SubElement(context, "name").text = CONTEXT
    context.extend([_message(text, translations.get(text, Translation())) for text in texts])
    ElementTree.indent(root)
    path.write_text(f"{_HEAD}{ElementTree.tostring(root, 'unicode')}\n", encoding="utf-8", newline="\n")


def _fields(text: str) -> set[tuple[str, str | None, str | None]]:
    return {(name, spec, kind) for _, name, spec, kind in Formatter().parse(text) if name is not None}


def keeps_placeholders(text: Text, translation: Translation) -> bool:
    """Whether a translation has its source's placeholders. A plural form may leave out {n}, as "a word" does."""
    optional = _fields("{n}") if text.singular else set()
    try:
        return all(_fields(form) - optional == _fields(text.source) - optional for form in translation.forms if form)
    except ValueError:  # a brace without its partner
        return False
