"""The Voice menu's commands for other programs: drafts, the last dictation, accessibility, the tray and log-in."""

from PyQt6.QtWidgets import QSystemTrayIcon

from editor.commands.group import Group
from editor.context import Context, Need
from editor.desktop.login import set_start_at_login, starts_at_login
from editor.errors import EditorError
from editor.registry import Category, Effect
from editor.translation.wording import later, tr

group = Group(Category.VOICE)
_A_DRAFT = Need(
    lambda context: context.shell.outside.drafts.is_draft(context) and not context.document.text.isEmpty(),
    later("there is no draft with text in it"),
)
_A_DICTATION = Need(
    lambda context: bool(context.shell.outside.last_dictation), later("nothing has been dictated into another program")
)


@group.command("Draft", icon="message-draw", leaves=True, grammatical=True, effects=Effect.ANYWHERE)
def draft(context: Context) -> None:
    """Open a small window in which to write for the program that has the keyboard."""
    context.shell.outside.drafts.open()


@group.command("Transfer", "Shift+F2", icon="send-outline", needs=_A_DRAFT, leaves=True)
def transfer(context: Context) -> None:
    """Put the draft's text into the program that it is for."""
    context.shell.outside.drafts.transfer(context)


@group.command(
    "Paste Last Dictation",
    icon="clipboard-text-clock-outline",
    needs=_A_DICTATION,
    grammatical=True,
    effects=Effect.ANYWHERE,
)
def paste_last_dictation(context: Context) -> None:
    """Write again what you last dictated into another program, wherever the cursor is now."""
    if context.controller.workspace.active:
        context.tab.insert(context.shell.outside.last_dictation)
    else:
        context.shell.outside.paste_last_dictation()


@group.command("Show Editor", icon="application-outline", grammatical=True, effects=Effect.WINDOWLESS)
def show_editor(context: Context) -> None:
    """Bring the editor in front of other programs, opening a window if it has none."""
    context.shell.show_window()


@group.command(
    "Use Accessibility", checked=lambda context: context.preferences.use_accessibility == "yes", effects=Effect.ANYWHERE
)
def toggle_accessibility(context: Context) -> None:
    """Read the text near the cursor and the controls' names in other programs, when you speak; or no longer."""
    on = context.preferences.use_accessibility != "yes"
    context.window.banner.say(context.shell.outside.use_accessibility(on))


@group.command("Stay in Tray", checked=lambda context: context.preferences.stay_in_tray)
def toggle_stay_in_tray(context: Context) -> None:
    """Keep the editor in the tray when its last window closes, ready to dictate into other programs; or no longer."""
    if not (context.preferences.stay_in_tray or QSystemTrayIcon.isSystemTrayAvailable()):
        raise EditorError(tr("This desktop has no tray. Minimize the editor instead."))
    context.toggle_preference("stay_in_tray")


@group.command("Listen at Log-in", checked=lambda _: starts_at_login())
def toggle_listening_at_login(context: Context) -> None:
    """Start the editor, listening, whenever you log in; or no longer."""
    set_start_at_login(on := not starts_at_login())
    context.window.status.say(
        tr("The editor will start at log-in.") if on else tr("The editor will not start at log-in.")
    )
