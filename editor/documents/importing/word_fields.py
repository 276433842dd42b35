"""What Word's fields and form controls show, where the file holds no text for it."""

import re
import sys
from dataclasses import dataclass
from xml.etree.ElementTree import Element

from editor.documents.importing.building import Missing, placeholder
from editor.documents.importing.symbols import in_unicode, tick_box
from editor.documents.importing.values import whole
from editor.documents.importing.word_styles import is_on, properties

_SWITCHES_WITH_VALUES = ("\\l", "\\o", "\\t", "\\f", "\\s", "\\*")
_COMPUTED = ("EQ", "AUTONUM", "AUTONUMLGL", "AUTONUMOUT", "LISTNUM")


@dataclass
class Field:
    """A Word field, such as HYPERLINK or PAGE, while it is being read."""

    instruction: str = ""
    form: Element | None = None
    """The state of a tick box or a drop-down list."""
    complete: bool = False
    """Whether all of the instruction has been read."""
    showing: bool = False
    """Whether the text being read is the field's result."""
    link: str = ""

    @property
    def name(self) -> str:
        return "".join(self.instruction.upper().split()[:1])

    def _arguments(self) -> dict[str, str]:
        """A field's arguments by their switch. The first that has none is under an empty key."""
        found: dict[str, str] = {}
        words = iter(word.strip('"') for word in re.findall(r'"[^"]*"|[^\s"]+', self.instruction)[1:])
        for word in words:
            if word.lower() in _SWITCHES_WITH_VALUES:
                found[word.lower()] = next(words, "")
            elif not word.startswith("\\"):
                found.setdefault("", word)
        return found

    def address(self) -> str:
        arguments = self._arguments()
        return with_anchor(arguments.get("", ""), arguments.get("\\l"))

    def own_text(self) -> str:
        """Return the text of a field that Word computes each time and stores no result for, or "" for any other."""
        if self.name == "SYMBOL":
            arguments = self._arguments()
            code = arguments.get("", "").lower()
            named = character(code[2:] if code.startswith("0x") else f"{whole(code):x}")
            return in_unicode(named, arguments.get("\\f", ""))
        if self.name in ("MACROBUTTON", "GOTOBUTTON"):
            return "".join(self.instruction.split(maxsplit=2)[2:]).strip()
        if self.name in _COMPUTED:
            return placeholder(Missing.FIELD, self.instruction)
        return "" if self.form is None else _answer(self.form)


def with_anchor(address: str, anchor: str | None) -> str:
    return f"{address.partition('#')[0]}#{anchor}" if anchor else address


def character(hexadecimal: str) -> str:
    code = int(hexadecimal, 16) if re.fullmatch("[0-9a-fA-F]{1,8}", hexadecimal) else 0
    exists = ord(" ") <= code <= sys.maxunicode and not 0xD800 <= code < 0xE000
    return chr(code) if exists else "\ufffd"


def _answer(form: Element) -> str:
    if (box := form.find("checkBox")) is not None:
        state = properties(box)
        return tick_box(is_on(state, "checked" if "checked" in state else "default"))
    state = properties(form.find("ddList"))
    entries = dict(enumerate(entry.get("val", "") for entry in form.iterfind("ddList/listEntry")))
    return entries.get(whole(state.get("result", state.get("default"))), "")


def control_text(control: Element) -> str:
    """What to show for a content control that holds no text of its own."""
    if any(element.tag in ("sym", "drawing") or element.text for element in control.iterfind("sdtContent//r/*")):
        return ""
    if (box := control.find("sdtPr/checkbox")) is not None:
        return tick_box(is_on(properties(box), "checked"))
    for choice in control.iterfind("sdtPr/*[@lastValue]"):
        names = {entry.get("value"): entry.get("displayText") for entry in choice}
        return names.get(choice.get("lastValue")) or choice.get("lastValue", "")
    return ""
