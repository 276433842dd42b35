"""What the editor may ask of the accessibility interface, whatever the system.

Every call ends by a deadline, and may be made from any thread. Nothing that is read is stored or logged.
"""

from collections.abc import Sequence
from enum import Enum, auto
from typing import Literal, NamedTuple, Protocol

from editor.documents.text.positions import TextRange

REACH = 2000
"""How many characters are read on each side of the cursor."""
LONGEST_SELECTION = 50_000
GLANCE_SECONDS, WORK_SECONDS = 0.5, 2.0
"""How long a program has to show that it is alive, and how long a whole call may take."""

Button = Literal["left", "right"]


def utf16_length(text: str) -> int:
    return len(text.encode("utf-16-le")) // 2


class AccessError(Exception):
    """The program has closed, has refused, or has not answered in time."""


class TextChangedError(AccessError):
    """The text is no longer what was read, so nothing was done."""


class Rectangle(NamedTuple):
    """A part of the screen, in the system's pixels: the device's on X11 and Windows, and points on macOS."""

    x: int
    y: int
    width: int
    height: int

    @property
    def centre(self) -> tuple[int, int]:
        return self.x + self.width // 2, self.y + self.height // 2

    def moved(self, right: int, down: int) -> "Rectangle":
        return self._replace(x=self.x + right, y=self.y + down)

    def holds(self, x: int, y: int) -> bool:
        return 0 <= x - self.x < self.width and 0 <= y - self.y < self.height


class FieldKind(Enum):
    ONE_LINE = auto()
    MANY_LINES = auto()
    TERMINAL = auto()
    PASSWORD = auto()


class Role(Enum):
    BUTTON = auto()
    LINK = auto()
    TAB = auto()
    BOX = auto()
    """A check box, a radio button or a drop-down list."""
    MENU = auto()
    MENU_ITEM = auto()
    ITEM = auto()
    FIELD = auto()


class Excerpt(Protocol):
    """The text around a field's cursor when it was read. Offsets count the code points of `text`."""

    @property
    def text(self) -> str:
        """The text that was read. Paragraphs are parted by a line feed, and a picture or the like is U+FFFC."""

    @property
    def selection(self) -> TextRange:
        """The start and end of the selection, in order. Where nothing is selected, both are the cursor."""

    @property
    def starts_field(self) -> bool: ...

    @property
    def ends_field(self) -> bool: ...

    def select(self, start: int, end: int) -> None:
        """Select a span, or place the cursor if it is empty. Raises AccessError unless just that ends up selected."""

    def replace(self, start: int, end: int, text: str) -> bool:
        """Insert, delete or both, and leave the cursor after the new text. The excerpt is then out of date.

        False, with nothing changed, where the program cannot do this itself: then `select` and type.
        """

    def places(self, spans: Sequence[TextRange]) -> list[Rectangle | None]:
        """The screen rectangle of each span. None for one that is out of view, or whose place is unknown."""


class Field(Protocol):
    """A text field of another program. Two are equal if they are the same field of the same program."""

    @property
    def kind(self) -> FieldKind: ...

    @property
    def is_editable(self) -> bool:
        """Whether the user could type in it."""

    def read(self, reach: int = REACH) -> Excerpt:
        """Read the selection, and `reach` characters on each side of it.

        Raises AccessError for a password field, and for a selection that is too long to read whole.
        """


class Control(Protocol):
    """Something in another program's window that can be clicked, such as a button, a link or a menu item."""

    @property
    def name(self) -> str:
        """The control's label, which may be empty."""

    @property
    def role(self) -> Role: ...

    @property
    def is_showing(self) -> bool:
        """Whether the control is in view. An item of a closed menu is not, but can still be pressed."""

    @property
    def rectangle(self) -> Rectangle | None:
        """Where the control is on the screen. None if it is not showing, or if places are secret, as on Wayland."""

    def press(self) -> None:
        """Activate the control, as a click would. A field is given the keyboard focus instead."""


class Window(Protocol):
    @property
    def program(self) -> str: ...

    @property
    def title(self) -> str: ...

    def bring_forward(self) -> None: ...


class Pointer(Protocol):
    def move(self, x: int, y: int) -> None: ...
    def click(self, button: Button = "left", times: int = 1) -> None: ...

    def scroll(self, steps: int) -> None:
        """Turn the wheel. Positive steps go down."""


class Accessibility(Protocol):
    """A system's accessibility interface. It never gives the editor's own fields, controls or windows."""

    def is_on(self) -> bool:
        """Whether accessibility is on. Raises AccessError if the desktop has none that could be turned on."""

    def turn_on(self) -> None:
        """Turn accessibility on, which needs the user's consent. Some running programs notice only once restarted."""

    def focused_field(self) -> Field | None:
        """The field that has the keyboard, with no text read yet.

        None if there is none, or the program does not say.
        """

    def controls(self, closed_menus: bool = False) -> list[Control]:
        """The enabled controls in view in the window in front, or in its open menu, in reading order."""

    def windows(self) -> list[Window]: ...
    def close(self) -> None: ...
