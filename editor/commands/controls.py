"""Commands that do what a mouse does, in the editor and in other programs. With numbers, they need no speech model."""

from functools import partial

from editor.commands.group import Group
from editor.context import Context
from editor.registry import Category

group = Group(Category.CONTROLS)


def _point(command: str, context: Context) -> None:
    workspace = context.controller.workspace
    context.controller.pointing.perform(command, workspace.target(), is_away=not workspace.active)


for _id, _name, _summary in (
    ("show_controls", "Show Controls", "Number all that can be clicked in the window in front."),
    ("switch_window", "Switch Window", "Number the open windows, to bring one forward."),
    ("press_key", "Press Key", "Number the common keys, to press one in the program in front."),
    ("mouse_grid", "Mouse Grid", "Divide the screen into nine. Each number moves the pointer, and divides again."),
    ("click", "Click", "Click where the mouse grid points."),
    ("double_click", "Double Click", "Click twice where the mouse grid points."),
    ("right_click", "Right Click", "Click the right button where the mouse grid points."),
):
    group.add(_id, _name, partial(_point, _id), summary=_summary, grammatical=True)
