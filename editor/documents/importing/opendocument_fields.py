"""Works out the text that an ODT file's conditional fields and form controls show."""

import re
from xml.etree.ElementTree import Element

from editor.documents.importing.building import Missing, placeholder
from editor.documents.importing.symbols import tick_box
from editor.documents.importing.values import whole

_COMPARISON = re.compile(r"(\w+) ?(==|!=| eq | neq ) ?(\"[^\"]*\"|\w+)", re.IGNORECASE)


class Fields:
    def __init__(self, body: Element) -> None:
        self._controls = {one.get("id"): one for one in body.iterfind("forms//*[@id]")}
        self._variables = {
            one.get("name", ""): one.get("string-value", one.get("value", ""))
            for one in body.iterfind("user-field-decls/*")
        }

    def _condition_holds(self, element: Element, verdict: str) -> bool:
        """Whether an element's condition is true, by the result saved in the attribute named `verdict`.

        If none was saved, only the simplest conditions are evaluated.
        """
        if verdict in element.attrib:
            return element.get(verdict) == "true"
        condition = " ".join(element.get("condition", "").removeprefix("ooow:").split())
        if (sides := _COMPARISON.fullmatch(condition)) and sides[1] in self._variables:
            equal = self._variables[sides[1]] == self._variables.get(sides[3], sides[3].strip('"'))
            return equal == (sides[2].strip().lower() in ("==", "eq"))
        value = self._variables.get(condition, condition)
        return value.lower() == "true" or whole(value) != 0

    def hides(self, element: Element) -> bool:
        match element.tag, element.get("display"):
            case ("hidden-text" | "hidden-paragraph", _) | ("section", "condition"):
                return self._condition_holds(element, "is-hidden")
            case "p" | "h", _:
                fields = (*element.iterfind("hidden-paragraph"), *element.iterfind("span//hidden-paragraph"))
                return any(map(self.hides, fields))
        return element.get("display") == "none"

    def own_text(self, element: Element) -> str:
        """Return the text of a field or control that keeps it in attributes, or "" for any other element."""
        if element.tag == "control":
            return _control_text(self._controls.get(element.get("control"), Element("")))
        if element.tag == "fieldmark":
            return _answer(element)
        if "".join(element.itertext()).strip():
            return ""
        match element.tag:
            case "hidden-text":
                return element.get("string-value", "")
            case "conditional-text":
                return element.get(
                    f"string-value-if-{str(self._condition_holds(element, 'current-value')).lower()}", ""
                )
            case "drop-down":
                return "".join(one.get("value", "") for one in element.iterfind("label[@current-selected='true']"))
        return ""


def _control_text(control: Element) -> str:
    label = control.get("label", "")
    match control.tag:
        case "checkbox":
            return f"{tick_box(control.get('current-state', control.get('state')) == 'checked')} {label}".strip()
        case "radio":
            return (
                f"{'◉' if control.get('current-selected', control.get('selected')) == 'true' else '○'} {label}".strip()
            )
        case "listbox":
            chosen = control.findall("option[@current-selected='true']") or control.findall("option[@selected='true']")
            label = ", ".join(option.get("label") or option.text or option.get("value", "") for option in chosen)
        case "text" | "textarea" | "formatted-text" | "combobox" | "number" | "date" | "time":
            typed = "\n".join("".join(line.itertext()) for line in control.iterfind("p"))
            label = control.get("current-value", typed or control.get("value", ""))
    return label or placeholder(Missing.CONTROL)


def _answer(mark: Element) -> str:
    """The answer in one of Word's form fields, as LibreOffice keeps it."""
    state = {one.get("name"): one.get("value", "") for one in mark}
    if mark.get("type", "").endswith("FORMCHECKBOX"):
        return tick_box(state.get("Checkbox_Checked") == "true")
    entries = dict(enumerate(one.get("value", "") for one in mark.iterfind("param[@name='Dropdown_ListEntry']")))
    return entries.get(whole(state.get("Dropdown_Selected")), "")
