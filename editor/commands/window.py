from editor.context import Context
from editor.registry import Group
from editor.ui.dialogs import Choice, choose
from editor.ui.theme import THEMES

group = Group("Window")


@group.command("Command Palette…", "Ctrl+Shift+P", icon="text-search")
def command_palette(context: Context) -> None:
    """Run any command by its name or id."""
    commands = context.app.registry.values()
    choices = [Choice(c.id, c.name, f"{c.shortcut}    {c.group}".strip(), keyword=c.id) for c in commands]
    context.perform(choose(context.window, "Command Palette", choices, accept="Run"))


@group.command("Theme…", icon="theme-light-dark")
def set_theme(context: Context) -> None:
    """Choose light, dark, or the system's colours."""
    context.app.preferences.theme = choose(
        context.window, "Theme", [Choice(name, name.capitalize()) for name in THEMES]
    )
    context.app.apply_preferences()
