from editor.context import Context
from editor.registry import Group

group = Group("Voice")


@group.command("Toggle Listening", "F9", icon="ear-hearing", checked=lambda context: context.app.voice.automatic)
def toggle_listening(context: Context) -> None:
    """Turn automatic voice detection on or off. Off closes the microphone."""
    context.app.voice.set_automatic(not context.app.voice.automatic)


@group.command("Speak One Command", "F6", icon="microphone")
def speak_command(context: Context) -> None:
    """Start recording one command; run again to stop and obey it. Holding F8 does the same."""
    context.app.voice.set_manual(not context.app.voice.manual)


group.separator()


@group.command("Voice Commands…", "Ctrl+Shift+M", icon="playlist-music-outline")
def voice_commands(context: Context) -> None:
    """Record, hear, delete and try out the phrase for each action."""
    from editor.voice.commands_window import CommandsWindow

    CommandsWindow(context).run()


@group.command("Set Up Voice…", icon="account-voice")
def set_up_voice(context: Context) -> None:
    """Choose a microphone and record the essential commands."""
    from editor.voice.first_run import FirstRun

    FirstRun(context).run()
