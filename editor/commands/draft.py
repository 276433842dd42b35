"""Writing for other programs. These are part of the Voice menu."""

from editor.commands.group import Group
from editor.context import Context, Need
from editor.desktop.login import set_start_at_login, starts_at_login
from editor.registry import Menu
from editor.wording import later, tr

group = Group(Menu.VOICE)
_A_DRAFT = Need(
    lambda context: context.shell.drafts.is_draft(context) and not context.document.text.isEmpty(),
    later("there is no draft with text in it"),
)


@group.command("Draft", icon="message-draw", leaves=True, grammatical=True)
def draft(context: Context) -> None:
    """Open a small window in which to write for the program that has the keyboard."""
    context.shell.drafts.open()


@group.command("Transfer", "Shift+F2", icon="send-outline", needs=_A_DRAFT, leaves=True)
def transfer(context: Context) -> None:
    """Put the draft's text into the program that it is for."""
    context.shell.drafts.transfer(context)


@group.command("Listen at Log-in", checked=lambda _: starts_at_login())
def toggle_listening_at_login(context: Context) -> None:
    """Start the editor, listening, whenever you log in; or no longer."""
    set_start_at_login(on := not starts_at_login())
    context.window.status.say(
        tr("The editor will start at log-in.") if on else tr("The editor will not start at log-in.")
    )
