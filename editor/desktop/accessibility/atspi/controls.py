"""Finding what has the focus or can be clicked in a window, and pressing it."""

from collections.abc import Iterable
from contextlib import suppress
from dataclasses import dataclass, field
from typing import NamedTuple

from jeepney import Message

from editor.desktop.accessibility.atspi.bus import (
    SCREEN,
    Bus,
    Kind,
    Node,
    Query,
    Relation,
    State,
    UnansweredError,
    nodes_in,
    rectangle_in,
    states_in,
)
from editor.desktop.accessibility.protocols import GLANCE_SECONDS, WORK_SECONDS, AccessError, Rectangle, Role

_ROLES: dict[int, Role] = {
    **dict.fromkeys((Kind.PUSH_BUTTON, Kind.TOGGLE_BUTTON, Kind.PUSH_BUTTON_MENU), Role.BUTTON),
    **dict.fromkeys((Kind.CHECK_BOX, Kind.RADIO_BUTTON, Kind.COMBO_BOX), Role.BOX),
    **dict.fromkeys((Kind.MENU_ITEM, Kind.CHECK_MENU_ITEM, Kind.RADIO_MENU_ITEM), Role.MENU_ITEM),
    **dict.fromkeys((Kind.TEXT, Kind.ENTRY, Kind.PASSWORD_TEXT, Kind.SPIN_BUTTON), Role.FIELD),
    **dict.fromkeys((Kind.LIST_ITEM, Kind.TREE_ITEM), Role.ITEM),
    Kind.LINK: Role.LINK,
    Kind.PAGE_TAB: Role.TAB,
    Kind.MENU: Role.MENU,
}
_MENUS = (Role.MENU, Role.MENU_ITEM)
_CHILDLESS = (Kind.PUSH_BUTTON, Kind.CHECK_BOX, Kind.RADIO_BUTTON, Kind.TEXT, Kind.ENTRY, Kind.PARAGRAPH, Kind.HEADING)
_MOST_CHILDREN = 500  # a spreadsheet claims a billion, and hangs if it is asked to list them
_MOST_MATCHES = 2000
_ALL, _ANY, _IN_TREE_ORDER = 1, 2, 1


class _Found(NamedTuple):
    """An object that a walk of the accessibility tree has reached."""

    node: Node
    ancestors: tuple[int, ...]
    """The roles of its ancestors, outermost first."""
    order: tuple[int, ...]
    """Its path from the roots, as the index of a child at each level."""
    role: int = 0
    states: frozenset[State] = frozenset()

    def is_within(self, other: "_Found") -> bool:
        return self.order[: len(other.order)] == other.order


@dataclass(frozen=True)
class AtspiControl:
    bus: Bus = field(compare=False, repr=False)
    node: Node
    name: str = field(repr=False)
    role: Role
    is_showing: bool
    rectangle: Rectangle | None

    def press(self) -> None:
        node = self.node
        with self.bus.within(WORK_SECONDS) as query:
            if State.SENSITIVE not in query.states(node) or _names(query, {node: self.role}) != [self.name]:
                raise AccessError("The control has changed or gone.")
            if not self.is_showing:
                _open_menus_of(query, node)
                if State.SENSITIVE not in query.states(node):
                    raise AccessError("The control has changed or gone.")
            if self.role == Role.FIELD:
                request = node.call("Component.GrabFocus")
            elif query.offers(node, "Action") and query(node.get("Action.NActions")):
                request = node.call("Action.DoAction", "i", 0)
            else:
                index = query(node.call("Accessible.GetIndexInParent"))
                request = query.parent(node).call("Selection.SelectChild", "i", index)
        # A control that opens a dialog may answer only when that closes.
        with self.bus.within(GLANCE_SECONDS) as query, suppress(UnansweredError):
            if not query(request):
                raise AccessError("The control cannot be pressed.")


def _open_menus_of(query: Query, item: Node) -> None:
    """Open the menus that lead to an item: GTK keeps the keyboard in its menu bar if a hidden item is pressed."""
    menu = query.parent(item)
    if State.SHOWING not in query.states(item) and query(menu.call("Accessible.GetRole")) == Kind.MENU:
        _open_menus_of(query, menu)
        query(menu.call("Action.DoAction", "i", 0))
        query.until(lambda: State.SHOWING in query.states(item))


def focus_in(query: Query, window: Node) -> Node | None:
    """Search a window for its innermost focused object. This serves for a program that has sent no focus event yet."""
    found = _walk(query, [window], State.FOCUSED, roles=())
    focused = [each for each in reversed(found) if State.FOCUSED in each.states]
    return next((each.node for each in focused if holds_focus(query, each.node)), None)


def holds_focus(query: Query, node: Node) -> bool:
    """Whether a node has the focus. No toolbar button counts, as LibreOffice's claim it for good once pressed."""
    if State.FOCUSED not in query.states(node):
        return False
    is_button = _ROLES.get(query(node.call("Accessible.GetRole"))) == Role.BUTTON
    return not (is_button and query(query.parent(node).call("Accessible.GetRole")) == Kind.TOOL_BAR)


def controls_in(
    bus: Bus, query: Query, windows: list[Node], closed_menus: bool, only_open_menu: bool
) -> list[AtspiControl]:
    """The enabled controls in view in these windows or, if a menu is open, only the menus and their items.

    `closed_menus` adds the items of closed menus. With `only_open_menu`, there are none unless a menu is open.
    """
    found = _walk(query, windows, State.SHOWING, _ROLES)
    in_view, panes = {each.node for each in found}, [each for each in found if each.role == Kind.ROOT_PANE]
    for bar in [each for each in found if each.role == Kind.MENU_BAR]:
        if not query(bar.node.call("Component.GetExtents", "u", SCREEN))[3]:  # LibreOffice hides its own under GTK's
            found = [each for each in found if not each.is_within(bar)]
    for bar in [each for each in found if closed_menus and each.role == Kind.MENU_BAR]:
        found += [each for each in _whole_menus(query, bar) if each.node not in in_view]
    found = list(filter(_is_control, found))
    if any(_is_in_menu(each) and State.SHOWING in each.states for each in found):
        found = [each for each in found if _ROLES[each.role] in _MENUS and Kind.DOCUMENT_WEB not in each.ancestors]
    elif only_open_menu:
        return []
    showing = [each.node for each in found if State.SHOWING in each.states]
    on_page = [each.node for each in found if Kind.DOCUMENT_WEB in each.ancestors]
    query.await_places([node.call("Component.GetExtents", "u", SCREEN) for node in on_page[:1]])
    extents = query.each(node.call("Component.GetExtents", "u", SCREEN) for node in showing)
    places = dict(zip(showing, map(rectangle_in, extents), strict=True))
    for pane in panes:
        offset = query.pane_offset(pane.node)
        parts = [each.node for each in found if each.is_within(pane) and places.get(each.node)]
        for node, attributes in zip(
            parts, query.each(node.call("Accessible.GetAttributes") for node in parts), strict=True
        ):
            if (place := places[node]) and "toolkit" not in (attributes or ()):  # GTK's own widgets are placed rightly
                places[node] = place.moved(*offset)
    roles = {each.node: _ROLES[each.role] for each in found}
    return [
        AtspiControl(bus, node, name, role, node in places, places.get(node))
        for (node, role), name in zip(roles.items(), _names(query, roles), strict=True)
        if name or role not in (*_MENUS, Role.ITEM)
    ]


def _is_control(found: _Found) -> bool:
    role = _ROLES.get(found.role)
    if role == Role.FIELD and State.EDITABLE not in found.states:
        return False
    return role is not None and State.SENSITIVE in found.states


def _is_in_menu(found: _Found) -> bool:
    return Kind.DOCUMENT_WEB not in found.ancestors and not {Kind.MENU, Kind.POPUP_MENU}.isdisjoint(found.ancestors)


def _names(query: Query, roles: dict[Node, Role]) -> list[str]:
    """The name of each node. A field or a box that has none takes that of the label beside it."""
    names = query.each(node.get("Accessible.Name") for node in roles)
    for index, (node, role) in enumerate(roles.items()):
        if not names[index] and role in (Role.FIELD, Role.BOX) and (label := query.related(node, Relation.LABELLED_BY)):
            [names[index]] = query.each([label.get("Accessible.Name")])
    return [" ".join((name or "").split()) for name in names]


def _walk(
    query: Query, roots: list[Node], state: State, roles: Iterable[int], needed: State = State.SHOWING
) -> list[_Found]:
    """The objects under `roots` that have the `needed` state, in the tree's order. Each level is asked for at once.

    Within a web page the browser does the search, for `state` and `roles`. A whole window is not searched so, since
    that cannot be kept out of a spreadsheet's cells.
    """
    found: dict[Node, _Found] = {}
    level = [_Found(node, (), (index,)) for index, node in enumerate(roots)]
    while level := _described(query, [each for each in level if each.node not in found], needed):
        found |= {each.node: each for each in level}
        parents = [each for each in level if _has_parts(each)]
        pages = [each for each in parents if each.role == Kind.DOCUMENT_WEB]
        others = [each for each in parents if each.role != Kind.DOCUMENT_WEB]
        counts = query.each(each.node.get("Accessible.ChildCount") for each in others)
        others = [each for each, count in zip(others, counts, strict=True) if 0 < (count or 0) <= _MOST_CHILDREN]
        searches = [_search(page.node, state, roles) for page in pages]
        families = query.each(searches + [each.node.call("Accessible.GetChildren") for each in others])
        level = [
            _Found(child, (*parent.ancestors, parent.role), (*parent.order, index))
            for parent, children in zip(pages + others, families, strict=True)
            for index, child in enumerate(nodes_in(children))
        ]
    return sorted(found.values(), key=lambda each: each.order)


def _whole_menus(query: Query, bar: _Found) -> list[_Found]:
    """All the enabled menus and items under a menu bar, open or closed.

    The program does the search if it can: Writer has a thousand items, too many to ask one by one for their roles and
    states.
    """
    roles = [kind for kind, role in _ROLES.items() if role in _MENUS]
    if not query.offers(bar.node, "Collection"):
        walked = _walk(query, [bar.node], State.SENSITIVE, roles, needed=State.SENSITIVE)
        return [each._replace(states=each.states - {State.SHOWING}) for each in walked]
    matches = query.each(_search(bar.node, State.SENSITIVE, each) for each in (roles, [Kind.MENU]))
    enabled, menus = nodes_in(matches[0]), set(nodes_in(matches[1]))
    ancestors, states = (*bar.ancestors, bar.role), frozenset([State.SENSITIVE])
    return [
        _Found(node, ancestors, (*bar.order, index), Kind.MENU if node in menus else Kind.MENU_ITEM, states)
        for index, node in enumerate(enabled)
    ]


def _has_parts(found: _Found) -> bool:
    is_item = _ROLES.get(found.role) == Role.MENU_ITEM and Kind.MENU in found.ancestors  # GTK's, which have none
    return not (Kind.DOCUMENT_WEB in found.ancestors or found.role in _CHILDLESS or is_item)


def _described(query: Query, level: list[_Found], needed: State) -> list[_Found]:
    """The objects of one level that have the `needed` state, with their states and roles filled in."""
    states = map(states_in, query.each(each.node.call("Accessible.GetState") for each in level))
    wanted = [each._replace(states=frozenset(its)) for each, its in zip(level, states, strict=True) if needed in its]
    roles = query.each(each.node.call("Accessible.GetRole") for each in wanted)
    return [each._replace(role=role) for each, role in zip(wanted, roles, strict=True)]


def _search(page: Node, state: State, roles: Iterable[int]) -> Message:
    rule: tuple[object, ...] = (
        _bit_set([state]),
        _ALL,
        {},
        _ALL,
        _bit_set(roles),
        _ANY if roles else _ALL,
        [],
        _ALL,
        False,
    )
    return page.call("Collection.GetMatches", "(aiia{ss}iaiiasib)uib", rule, _IN_TREE_ORDER, _MOST_MATCHES, True)


def _bit_set(numbers: Iterable[int]) -> list[int]:
    """Encode the numbers as AT-SPI's bit set, in signed words of 32 bits."""
    bits = sum(1 << number for number in numbers)
    return [((bits >> shift) + 2**31) % 2**32 - 2**31 for shift in range(0, bits.bit_length(), 32)]
