"""UI Automation, the accessibility interface of Windows, through comtypes.

All of it runs on one thread that has no window, as Microsoft asks of a client.
"""

import functools
import os
import re
from collections.abc import Callable, Sequence
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass, field
from typing import Any, TypeVar

import comtypes
import comtypes.client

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
)
from editor.documents.text.positions import TextRange

T = TypeVar("T")
_START, _END, _CHARACTER = 0, 1, 0
_ROLES = {
    **dict.fromkeys(("Button", "SplitButton"), Role.BUTTON),
    **dict.fromkeys(("CheckBox", "RadioButton", "ComboBox"), Role.BOX),
    **dict.fromkeys(("ListItem", "TreeItem"), Role.ITEM),
    "Hyperlink": Role.LINK,
    "TabItem": Role.TAB,
    "MenuItem": Role.MENU_ITEM,
    "Edit": Role.FIELD,
}
_WAYS_TO_PRESS = {"Invoke": "Invoke", "Toggle": "Toggle", "SelectionItem": "Select", "ExpandCollapse": "Expand"}
_MOST_STEPS = 20
_TALLEST_LINE_FIELD = 2.5  # in heights of its text


class _Client:
    """The COM connection to UI Automation, and the thread that makes all its calls."""

    def __init__(self) -> None:
        multithreaded = functools.partial(comtypes.CoInitializeEx, comtypes.COINIT_MULTITHREADED)
        self.thread = ThreadPoolExecutor(1, "accessibility", multithreaded)
        self.thread.submit(lambda: self.automation)  # the first time, comtypes has to generate its bindings

    def run(self, work: Callable[[], T]) -> T:
        """Run `work` on the COM thread and return its result. A failure or a timeout raises AccessError.

        comtypes raises ValueError on the null pointer that stands for an object which has gone.
        """
        future = self.thread.submit(work)
        try:
            return future.result(WORK_SECONDS)
        except (comtypes.COMError, OSError, ValueError) as error:
            future.cancel()
            raise AccessError("The program refused, or did not answer in time.") from error

    @functools.cached_property
    def names(self) -> Any:
        """The module of constants and interfaces that comtypes generates for UI Automation."""
        return comtypes.client.GetModule("UIAutomationCore.dll")

    @functools.cached_property
    def automation(self) -> Any:
        if not hasattr(self.names, "CUIAutomation8"):
            raise AccessError("This system has no UI Automation.")
        automation = comtypes.client.CreateObject(self.names.CUIAutomation8, interface=self.names.IUIAutomation2)
        automation.ConnectionTimeout = int(GLANCE_SECONDS * 1000)
        automation.TransactionTimeout = int(WORK_SECONDS * 1000)
        return automation

    def pattern(self, element: Any, name: str) -> Any:
        found = element.GetCurrentPattern(getattr(self.names, f"UIA_{name}PatternId"))
        return found.QueryInterface(getattr(self.names, f"IUIAutomation{name}Pattern")) if found else None

    def condition(self, name: str, value: object) -> Any:
        return self.automation.CreatePropertyCondition(getattr(self.names, f"UIA_{name}PropertyId"), value)


def _text_of(text_range: Any, limit: int = -1) -> str:
    return re.sub(r"\r\n?", "\n", text_range.GetText(limit) or "")


def _collapsed(text_range: Any, end: int) -> Any:
    """An empty range at the `_START` or the `_END` of a text range."""
    point = text_range.Clone()
    point.MoveEndpointByRange(_END - end, point, end)
    return point


def _first_line(text_range: Any) -> Rectangle | None:
    numbers = text_range.GetBoundingRectangles()
    return Rectangle(*map(round, numbers[:4])) if numbers else None


@dataclass(frozen=True)
class UiaField:
    client: _Client = field(compare=False)
    element: Any = field(compare=False)
    identity: tuple[int, ...]
    kind: FieldKind = field(compare=False)
    is_editable: bool

    def read(self, reach: int = REACH) -> "UiaExcerpt":
        return self.client.run(lambda: UiaExcerpt(self, reach))


class UiaExcerpt:
    """An `Excerpt` on Windows.

    UI Automation has ranges and no offsets, and each program decides what a character is.
    """

    def __init__(self, source: UiaField, reach: int) -> None:
        self._field = source
        if source.element.CurrentIsPassword:
            raise AccessError("A password is never read.")
        pattern = source.client.pattern(source.element, "Text")
        if not (pattern and (selections := pattern.GetSelection()) and selections.Length == 1):
            raise AccessError("The field has no single cursor.")
        selected = selections.GetElement(0)
        if len(middle := _text_of(selected, 2 * LONGEST_SELECTION + 2)) > LONGEST_SELECTION:
            raise AccessError("The selection cannot be read whole.")
        before, after = _collapsed(selected, _START), _collapsed(selected, _END)
        before.MoveEndpointByUnit(_START, _CHARACTER, -reach)
        after.MoveEndpointByUnit(_END, _CHARACTER, reach)
        self.starts_field = before.CompareEndpoints(_START, pattern.DocumentRange, _START) <= 0
        self.ends_field = after.CompareEndpoints(_END, pattern.DocumentRange, _END) >= 0
        self.text = (first := _text_of(before)) + middle + _text_of(after)
        self.selection = len(first), len(first) + len(middle)
        self._whole = before
        self._whole.MoveEndpointByRange(_END, after, _END)

    def select(self, start: int, end: int) -> None:
        def work() -> None:
            if _text_of(self._whole) != self.text:
                raise TextChangedError("The text has changed since it was read.")
            (wanted := self._range(start, end)).Select()
            if not self._field.client.pattern(self._field.element, "Text").GetSelection().GetElement(0).Compare(wanted):
                raise AccessError("The program selected something else.")

        self._field.client.run(work)

    def replace(self, start: int, end: int, text: str) -> bool:
        """Decline, so that the caller types: UI Automation can set only a whole text, losing its styles and undo."""
        return False

    def places(self, spans: Sequence[TextRange]) -> list[Rectangle | None]:
        return self._field.client.run(lambda: [_first_line(self._range(*span)) for span in spans])

    def _range(self, start: int, end: int) -> Any:
        found = self._up_to(end)
        found.MoveEndpointByRange(_START, self._up_to(start), _END)
        return found

    def _up_to(self, index: int) -> Any:
        """The range from the excerpt's start to `index`, found by moving its end until its text matches."""
        found = _collapsed(self._whole, _START)
        for _ in range(_MOST_STEPS):
            if (text := _text_of(found)) == self.text[:index]:
                return found
            found.MoveEndpointByUnit(_END, _CHARACTER, index - len(text) or 1)
        raise AccessError("The program has no such place in its text.")


@dataclass(frozen=True)
class UiaControl:
    client: _Client = field(repr=False)
    element: Any
    name: str = field(repr=False)
    role: Role
    rectangle: Rectangle
    is_showing = True

    def press(self) -> None:
        def work() -> object:
            if " ".join((self.element.CurrentName or "").split()) != self.name:
                raise AccessError("The control has changed or gone.")
            if self.role == Role.FIELD:
                return self.element.SetFocus()
            for name, method in _WAYS_TO_PRESS.items():
                if pattern := self.client.pattern(self.element, name):
                    return getattr(pattern, method)()
            raise AccessError("The control cannot be pressed.")

        self.client.run(work)


class Uia:
    """`Accessibility` on Windows."""

    def __init__(self, window_in_front: Callable[[], int | None], names_a_terminal: Callable[[str], bool]) -> None:
        self._names_a_terminal = names_a_terminal
        self._client, self._window_in_front = _Client(), window_in_front

    def is_on(self) -> bool:
        """True, as Windows has no switch for UI Automation. Raises AccessError if the system lacks it."""
        return self._client.run(lambda: bool(self._client.automation))

    def turn_on(self) -> None:
        self.is_on()

    def focused_field(self) -> Field | None:
        return self._client.run(self._focused_field) if self._window_in_front() else None

    def controls(self, closed_menus: bool = False) -> list[Control]:
        """The controls of the window in front. `closed_menus` is ignored: a menu has items only once it opens."""
        window = self._window_in_front()
        return self._client.run(lambda: self._controls(window)) if window else []

    def windows(self) -> list[Window]:
        """An empty list: on Windows, `Desktop.windows` asks the window system instead."""
        return []

    def close(self) -> None:
        self._client.thread.shutdown(wait=False, cancel_futures=True)

    def _focused_field(self) -> UiaField | None:
        client = self._client
        if not (element := client.automation.GetFocusedElement()) or element.CurrentProcessId == os.getpid():
            return None
        identity = tuple(element.GetRuntimeId())
        if element.CurrentIsPassword:
            return UiaField(client, element, identity, FieldKind.PASSWORD, is_editable=True)
        if not (text := client.pattern(element, "Text")):
            return None
        if self._names_a_terminal(element.CurrentClassName or ""):
            return UiaField(client, element, identity, FieldKind.TERMINAL, is_editable=True)
        value = client.pattern(element, "Value")
        kind = FieldKind.ONE_LINE if self._has_one_line(element, text) else FieldKind.MANY_LINES
        return UiaField(client, element, identity, kind, not (value and value.CurrentIsReadOnly))

    def _has_one_line(self, element: Any, text: Any) -> bool:
        """Guess whether a field is single-line, as no property says so: it is if it has no room for a second line."""
        if element.CurrentControlType == self._client.names.UIA_DocumentControlTypeId:
            return False
        points = text.DocumentRange.GetAttributeValue(self._client.names.UIA_FontSizeAttributeId)
        box, line = element.CurrentBoundingRectangle, 2 * (points if isinstance(points, float) and points > 0 else 11)
        return (
            "multiline=true" not in (element.CurrentAriaProperties or "")
            and box.bottom - box.top < _TALLEST_LINE_FIELD * line
        )

    def _controls(self, window: int) -> list[Control]:
        """The enabled controls in view in a window, fetched with their properties in one search."""
        client, automation, names = self._client, self._client.automation, self._client.names
        roles = {getattr(names, f"UIA_{name}ControlTypeId"): role for name, role in _ROLES.items()}
        kinds = functools.reduce(
            automation.CreateOrCondition, (client.condition("ControlType", each) for each in roles)
        )
        usable = automation.CreateAndCondition(
            client.condition("IsEnabled", True), client.condition("IsOffscreen", False)
        )
        cache = automation.CreateCacheRequest()
        for name in ("Name", "ControlType", "BoundingRectangle"):
            cache.AddProperty(getattr(names, f"UIA_{name}PropertyId"))
        root, focus = automation.ElementFromHandle(window), automation.GetFocusedElement()
        if focus and focus.CurrentControlType == names.UIA_MenuControlTypeId:  # a context menu is a window of its own
            root = focus
        found = root.FindAllBuildCache(names.TreeScope_Descendants, automation.CreateAndCondition(kinds, usable), cache)
        controls: list[Control] = []
        for element in map(found.GetElement, range(found.Length)) if found else ():
            box, name = element.CachedBoundingRectangle, " ".join((element.CachedName or "").split())
            place = Rectangle(box.left, box.top, box.right - box.left, box.bottom - box.top)
            controls.append(UiaControl(client, element, name, roles[element.CachedControlType], place))
        return controls
