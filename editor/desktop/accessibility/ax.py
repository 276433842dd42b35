"""The accessibility interface of macOS, as Apple's AXUIElement.h and AXAttributeConstants.h describe it."""

import os
import time
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field
from typing import Any

import ApplicationServices as services
from AppKit import NSWorkspace

from editor.desktop.accessibility.protocols import (
    GLANCE_SECONDS,
    LONGEST_SELECTION,
    REACH,
    WORK_SECONDS,
    AccessError,
    Control,
    Field,
    FieldKind,
    Rectangle,
    Role,
    TextChangedError,
    Window,
    utf16_length,
)
from editor.documents.text.positions import TextRange

_KINDS = {"AXTextField": FieldKind.ONE_LINE, "AXComboBox": FieldKind.ONE_LINE, "AXTextArea": FieldKind.MANY_LINES}
_ROLES = {
    **dict.fromkeys(("AXButton", "AXMenuButton", "AXDisclosureTriangle"), Role.BUTTON),
    **dict.fromkeys(("AXCheckBox", "AXRadioButton", "AXPopUpButton"), Role.BOX),
    **dict.fromkeys(_KINDS, Role.FIELD),
    "AXLink": Role.LINK,
    "AXMenuBarItem": Role.MENU,
    "AXMenuItem": Role.MENU_ITEM,
}


def _value_or_none(error: int, value: Any = None) -> Any:
    """The value that an AX call returned, or None for what the element lacks. Raises AccessError on a timeout."""
    if error == services.kAXErrorCannotComplete:
        raise AccessError("The program did not answer in time.")
    return None if error else value


def _get(element: Any, attribute: str) -> Any:
    return _value_or_none(*services.AXUIElementCopyAttributeValue(element, attribute, None))


def _set(element: Any, attribute: str, value: object) -> None:
    if services.AXUIElementSetAttributeValue(element, attribute, value):
        raise AccessError("The program refused.")


def _is_settable(element: Any, attribute: str) -> bool:
    return bool(_value_or_none(*services.AXUIElementIsAttributeSettable(element, attribute, None)))


def _range(start: int, end: int) -> Any:
    return services.AXValueCreate(services.kAXValueCFRangeType, (start, end - start))


def _for_range(element: Any, attribute: str, start: int, end: int) -> Any:
    return _value_or_none(
        *services.AXUIElementCopyParameterizedAttributeValue(element, attribute, _range(start, end), None)
    )


def _unpacked(value: Any, kind: int) -> Any:
    return services.AXValueGetValue(value, kind, None)[1] if value else None


def _rectangle(value: Any) -> Rectangle | None:
    if not (box := _unpacked(value, services.kAXValueCGRectType)) or min(box.size) <= 0:
        return None
    return Rectangle(*map(round, (*box.origin, *box.size)))


def _name(element: Any) -> str:
    name = _get(element, "AXTitle") or _get(element, "AXDescription")
    if not name and (label := _get(element, "AXTitleUIElement")):
        name = _get(label, "AXValue")
    return " ".join(str(name or "").split())


def _is_password(element: Any) -> bool:
    return _get(element, "AXSubrole") == "AXSecureTextField"


def _within_deadline(items: Sequence[Any]) -> Iterator[Any]:
    """Yield the items, and raise AccessError once `WORK_SECONDS` have passed. The list may grow meanwhile."""
    deadline = time.monotonic() + WORK_SECONDS
    for item in items:
        if time.monotonic() > deadline:
            raise AccessError("The program did not answer in time.")
        yield item


@dataclass(frozen=True)
class AxField:
    element: Any
    kind: FieldKind
    is_editable: bool

    def read(self, reach: int = REACH) -> "AxExcerpt":
        return AxExcerpt(self.element, reach)


class AxExcerpt:
    """An `Excerpt` on macOS. Its offsets are converted to and from the UTF-16 units that the system counts."""

    def __init__(self, element: Any, reach: int) -> None:
        self._element = element
        if _is_password(element):
            raise AccessError("A password is never read.")
        start, end = self._selected()
        if end - start > LONGEST_SELECTION:
            raise AccessError("The selection cannot be read whole.")
        length = _get(element, "AXNumberOfCharacters") or 0
        before, middle = self._text(max(start - reach, 0), start), self._text(start, end)
        self.text = before + middle + self._text(end, min(end + reach, length))
        self.selection = len(before), len(before) + len(middle)
        self._origin = start - utf16_length(before)
        self.starts_field, self.ends_field = start <= reach, end + reach >= length

    def select(self, start: int, end: int) -> None:
        if self._text(*self._units(0, len(self.text))) != self.text:
            raise TextChangedError("The text has changed since it was read.")
        _set(self._element, "AXSelectedTextRange", _range(*self._units(start, end)))
        deadline = time.monotonic() + GLANCE_SECONDS  # a browser answers first and acts afterwards
        while self._selected() != self._units(start, end):
            if time.monotonic() > deadline:
                raise AccessError("The program selected something else.")
            time.sleep(0.01)

    def replace(self, start: int, end: int, text: str) -> bool:
        """Decline, so that the caller types: a program may accept a new AXSelectedText and do nothing."""
        return False

    def places(self, spans: Sequence[TextRange]) -> list[Rectangle | None]:
        view = _rectangle(_get(self._element, "AXFrame"))
        boxes = (
            _rectangle(_for_range(self._element, "AXBoundsForRange", *self._units(*span)))
            for span in _within_deadline(spans)
        )
        return [box if box and view and view.holds(*box.centre) else None for box in boxes]

    def _units(self, start: int, end: int) -> TextRange:
        """Convert a span of the excerpt to UTF-16 offsets in the whole field."""
        return self._origin + utf16_length(self.text[:start]), self._origin + utf16_length(self.text[:end])

    def _selected(self) -> TextRange:
        if not (selected := _unpacked(_get(self._element, "AXSelectedTextRange"), services.kAXValueCFRangeType)):
            raise AccessError("The field has no cursor.")
        start, length = selected
        return start, start + length

    def _text(self, start: int, end: int) -> str:
        """The field's text between two UTF-16 offsets, without the half of a surrogate pair that either may cut off."""
        if (text := _for_range(self._element, "AXStringForRange", start, end) if start < end else "") is None:
            raise AccessError("The program does not give its text.")
        return str(text).encode("utf-16-le", "surrogatepass").decode("utf-16-le", "ignore")


@dataclass(frozen=True)
class AxControl:
    element: Any
    name: str = field(repr=False)
    role: Role
    rectangle: Rectangle | None

    @property
    def is_showing(self) -> bool:
        return self.rectangle is not None

    def press(self) -> None:
        """Press the control. A timeout is no failure, as one that opens a dialog may answer only when that closes."""
        if _name(self.element) != self.name:
            raise AccessError("The control has changed or gone.")
        if self.role == Role.FIELD:
            _set(self.element, "AXFocused", True)
        elif services.AXUIElementPerformAction(self.element, "AXPress") not in (0, services.kAXErrorCannotComplete):
            raise AccessError("The control cannot be pressed.")


class Ax:
    """`Accessibility` on macOS."""

    def __init__(self, names_a_terminal: Callable[[str], bool]) -> None:
        self._names_a_terminal = names_a_terminal
        services.AXUIElementSetMessagingTimeout(services.AXUIElementCreateSystemWide(), GLANCE_SECONDS)

    def is_on(self) -> bool:
        return bool(services.AXIsProcessTrusted())

    def turn_on(self) -> None:
        """Have macOS show its own prompt, which leads to System Settings. `is_on` says when the user has allowed it."""
        services.AXIsProcessTrustedWithOptions({services.kAXTrustedCheckOptionPrompt: True})

    def focused_field(self) -> Field | None:
        if not ((program := self._in_front()) and (element := _get(program, "AXFocusedUIElement"))):
            return None
        if _is_password(element):
            return AxField(element, FieldKind.PASSWORD, is_editable=True)
        if not (kind := _KINDS.get(_get(element, "AXRole"))):
            return None
        if self._names_a_terminal(NSWorkspace.sharedWorkspace().frontmostApplication().bundleIdentifier() or ""):
            return AxField(element, FieldKind.TERMINAL, is_editable=True)
        return AxField(element, kind, _is_settable(element, "AXValue") or _is_settable(element, "AXSelectedText"))

    def controls(self, closed_menus: bool = False) -> list[Control]:
        if not (program := self._in_front()):
            return []
        controls: list[Control] = []
        elements = [each for name in ("AXMenuBar", "AXFocusedWindow") if (each := _get(program, name))]
        for element in _within_deadline(elements):
            kind, place = _get(element, "AXRole"), _rectangle(_get(element, "AXFrame"))
            if not (place or (closed_menus and kind in ("AXMenu", "AXMenuItem"))):
                continue
            if (role := _ROLES.get(kind)) and _get(element, "AXEnabled") is not False:
                controls.append(AxControl(element, _name(element), role, place))
            elements += _get(element, "AXVisibleRows" if kind in ("AXTable", "AXOutline") else "AXChildren") or ()
        return sorted(controls, key=lambda each: (each.rectangle.y, each.rectangle.x) if each.rectangle else (0, 0))

    def windows(self) -> list[Window]:
        """An empty list: on macOS, `Desktop.windows` asks the window system instead."""
        return []

    def close(self) -> None:
        pass

    def _in_front(self) -> Any:
        process = NSWorkspace.sharedWorkspace().frontmostApplication().processIdentifier()
        return None if process == os.getpid() else services.AXUIElementCreateApplication(process)
