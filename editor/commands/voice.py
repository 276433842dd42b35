from functools import partial

from editor.context import Context
from editor.registry import Group, Need
from editor.ui.dialogs import Choice, choose, wait_for
from editor.voice import numbers
from editor.voice.corrections import correct_last_action
from editor.voice.macros import Macro
from editor.voice.steering import STEERING, foreground, steer

group = Group("Voice")
number_group = Group("Numbers")
HANDS_FREE = (
    "confirm",
    "cancel",
    "line_up",
    "line_down",
    "word_left",
    "word_right",
    *list(numbers.VALUES)[:9],
    "open_file",
    "not_that",
    "what_can_i_say",
    "sleep",
    "wake",
)
_AWAKE = Need(lambda context: not context.app.voice.asleep, "it is asleep already")
_ASLEEP = Need(lambda context: context.app.voice.asleep, "it is awake already")
_A_COMMAND = Need(lambda context: bool(context.app.grammar.last), "no command has run yet")
_AN_ACTION = Need(lambda context: bool(context.app.dispatcher.last_action), "there is no voice command to take back")
_PROBLEMS = {
    "confusable": "Sounds like {rival}",
    "uneven": "Its takes differ a lot",
    "few_takes": "Has fewer than three takes",
}


@group.command(
    "Toggle Listening",
    "F9",
    icon="ear-hearing",
    checked=lambda context: context.app.voice.automatic,
    in_dialogs=True,
    grammatical=True,
)
def toggle_listening(context: Context) -> None:
    """Turn automatic voice detection on or off. Off closes the microphone."""
    context.app.dictation.stop()
    context.app.dispatcher.set_asleep(False)
    context.app.voice.set_automatic(not context.app.voice.automatic)


@group.command("Speak One Command", "F6", icon="microphone", grammatical=True)
def speak_command(context: Context) -> None:
    """Start recording one command; run again to stop and obey it. Holding F8 does the same."""
    context.app.voice.set_manual(not context.app.voice.manual)


@group.command(
    "Dictate",
    "F2",
    icon="microphone-message",
    checked=lambda context: context.app.voice.dictating,
    in_dialogs=True,
    grammatical=True,
)
def dictate(context: Context) -> None:
    """Write what you say at the cursor or in a text field, until Stop is said on its own, or Esc or F2."""
    from editor.voice.models import ready_dictation_model

    if context.app.voice.dictating:
        context.app.dictation.stop()
    else:
        context.app.dictation.start(ready_dictation_model(foreground() or context.window, context))
        context.app.dispatcher.set_asleep(False)


@group.command("Sleep", icon="sleep", needs=_AWAKE, in_dialogs=True, grammatical=True)
def sleep(context: Context) -> None:
    """Ignore everything but Wake."""
    context.app.dictation.stop()
    context.app.dispatcher.set_asleep(True)


@group.command("Wake", icon="sleep-off", needs=_ASLEEP, in_dialogs=True, grammatical=True)
def wake(context: Context) -> None:
    """Obey commands again."""
    context.app.dispatcher.set_asleep(False)


group.separator()


@group.command("Confirm", icon="check", grammatical=True)
def confirm(context: Context) -> None:
    """Press a dialog's chosen button. In the find bar, go back to the text at the match."""
    context.window.find_bar.confirm()


@group.command("Cancel", text_key="Esc", icon="cancel", grammatical=True)
def cancel(context: Context) -> None:
    """Leave a dialog, or drop a waiting number; otherwise close the find bar, stop scrolling and deselect."""
    if context.app.grammar.number:
        context.app.grammar.forget_number()
        return
    if context.window.find_bar.isHidden():
        context.tab.select(*[context.tab.caret.position()] * 2)
    context.tab.scroller.stop()
    context.window.dismiss()


@group.command("Again", "F4", icon="repeat", needs=_A_COMMAND, grammatical=True)
def again(context: Context) -> None:
    """Repeat the last command."""
    context.app.grammar.again(context)


@group.command("Not That…", icon="comment-remove-outline", needs=_AN_ACTION, grammatical=True)
def not_that(context: Context) -> None:
    """Undo the last voice command, offer the next best matches, and learn from your choice."""
    correct_last_action(context)


@group.command("What Can I Say…", icon="comment-question-outline", in_dialogs=True, grammatical=True)
def what_can_i_say(context: Context) -> None:
    """List the commands that would work now, with your note of each phrase."""
    recognizer, dialog = context.app.voice.recognizer, foreground()
    taught = wait_for(dialog or context.window, "Loading…", recognizer.model).commands
    notes = recognizer.profile.extras("note.")
    commands = [c for c in context.app.registry.values() if c.id in taught and c.id != "what_can_i_say"]
    usable = (
        [c for c in commands if c.id in STEERING or c.id == "dictate"]
        if dialog
        else [c for c in commands if not c.obstacle(context)]
    )
    choices = [Choice(c.id, c.name, f"“{notes[c.id]}”" if c.id in notes else "") for c in usable]
    hint = (
        "Numbers choose from lists."
        if choices
        else "Nothing has been recorded for use here. See Voice ▸ Voice Commands."
    )
    command = choose(dialog or context.window, "What Can I Say", choices, hint, accept="Run")
    if dialog and command in STEERING:
        steer(dialog, command)
    else:
        context.perform(command)


@group.command("Voice History…", "Ctrl+Shift+Y", icon="history", grammatical=True)
def voice_history(context: Context) -> None:
    """See and hear what was heard, and say what it really was."""
    from editor.voice.history_panel import HistoryPanel

    HistoryPanel(context).run()


group.separator()


@group.command("Voice Commands…", "Ctrl+Shift+M", icon="playlist-music-outline")
def voice_commands(context: Context) -> None:
    """Record, hear, delete and try out the phrase for each action."""
    from editor.voice.commands_window import CommandsWindow

    CommandsWindow(context).run()


def _record(context: Context, *commands: str, replace: bool = False) -> None:
    from editor.voice.recorder import record

    if warning := record(context.window, context, commands, replace=replace):
        context.window.banner.say(warning)


@group.command("Record Hands-Free Commands…")
def record_hands_free(context: Context) -> None:
    """Record, one after another, what is needed to work dialogs and correct mistakes by voice."""
    taught = context.app.voice.recognizer.profile.commands()
    _record(context, *(command for command in HANDS_FREE if command not in taught))


def _invent(context: Context, macro: Macro, *, snippet: bool) -> None:
    from editor.voice.macro_dialog import edit_macro

    _record(context, edit_macro(context.window, context, macro, snippet=snippet))


@group.command("New Snippet…", icon="text-box-plus-outline")
def new_snippet(context: Context) -> None:
    """Give a phrase to a piece of text; the selection, if there is one."""
    text = context.tab.selected_text()
    _invent(context, Macro(" ".join(text.split()[:4])[:40], text), snippet=True)


@group.command("New Macro…", icon="playlist-plus")
def new_macro(context: Context) -> None:
    """Give a phrase to a row of commands."""
    _invent(context, Macro(f"Macro {len(context.app.macros) + 1}"), snippet=False)


@group.command("Check Profile…", icon="stethoscope")
def check_profile(context: Context) -> None:
    """Find weak and confusable commands, and record them again."""
    name_of = context.app.name_of
    while findings := wait_for(context.window, "Comparing your takes…", context.app.voice.recognizer.check):
        choices = [
            Choice(f.command, name_of(f.command), _PROBLEMS[f.problem].format(rival=name_of(f.rival or "")))
            for f in findings
        ]
        _record(context, choose(context.window, "Check Profile", choices, accept="Record Again"), replace=True)
    context.window.banner.say("No command is weak, or easily taken for another.")


group.separator()


@group.command("Voice Settings…", "Ctrl+,", icon="tune")
def voice_settings(context: Context) -> None:
    """Choose the microphone, the sensitivity, chains, sleep, sounds and models."""
    from editor.voice.settings_dialog import VoiceSettings

    VoiceSettings(context).run()


@group.command("Voice Profiles…", icon="account-multiple-outline")
def voice_profiles(context: Context) -> None:
    """Switch, export, import or delete profiles."""
    from editor.voice.profiles_panel import ProfilesPanel

    ProfilesPanel(context).run()


@group.command("Set Up Voice…", icon="account-voice")
def set_up_voice(context: Context) -> None:
    """Choose a microphone, then use the English names or record the essential commands."""
    from editor.voice.first_run import FirstRun

    FirstRun(context).run()


def _say_number(value: int, context: Context) -> None:
    context.app.grammar.hear_number(value)


for _id, _value in numbers.VALUES.items():
    number_group.add(
        _id, numbers.NAMES[_value], partial(_say_number, _value), f"The number {_value}.", grammatical=True
    )
