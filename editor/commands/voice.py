"""The Voice menu: listening, dictation modes, corrections, phrases, macros, settings and profiles.

It includes the commands of `teaching`, `reading`, `draft` and `help`.
"""

from editor.commands import draft, help, reading, teaching
from editor.commands.group import Group
from editor.commands.parts import spoken
from editor.context import Context, Need
from editor.errors import NeedlessError
from editor.registry import Category, Effect
from editor.support.background import start_work
from editor.support.qt import present
from editor.translation.wording import later, tr
from editor.ui.chooser import Choice, choose
from editor.ui.waiting import wait_for
from editor.voice.control.modes import MicrophoneUse, VoiceMode
from editor.voice.macros import Macro
from editor.voice.targets.runner import foreground

group = Group(Category.VOICE)
_AWAKE = Need(lambda context: context.controller.mode is not VoiceMode.ASLEEP, later("it is asleep already"))
_ASLEEP = Need(lambda context: context.controller.mode is VoiceMode.ASLEEP, later("it is awake already"))
_NOT_PRACTISING = Need(lambda context: not context.controller.modes.practising, later("the microphone is in use"))
_FIND_BAR = Need(lambda context: context.window.find_bar.isVisible(), later("there is nothing to confirm"))
_A_COMMAND = Need(
    lambda context: bool(context.controller.last_command or context.controller.last_revision),
    later("no command has run yet"),
)
_AN_ACTION = Need(lambda context: bool(context.controller.last_action), later("there is no voice command to take back"))
_A_DOWNLOAD = Need(lambda context: context.upgrade.under_way, later("nothing is being downloaded"))
_PROBLEMS = {
    "confusable": later("Sounds like {rival}"),
    "uneven": later("Its takes differ a lot"),
    "few_takes": later("Has fewer than three takes"),
}


@group.command(
    "Toggle Listening",
    "F9",
    icon="ear-hearing",
    checked=lambda context: context.controller.modes.automatic,
    in_dialogs=True,
    grammatical=True,
    effects=Effect.ANYWHERE,
)
def toggle_listening(context: Context) -> None:
    """Turn automatic voice detection on or off. Off closes the microphone."""
    modes = context.controller.modes
    modes.close_microphone() if modes.automatic else modes.set_automatic(True)


@group.command("Speak One Command", "F6", icon="microphone", grammatical=True)
def speak_command(context: Context) -> None:
    """Start recording one command; run again to stop and obey it. Holding F8 does the same."""
    modes = context.controller.modes
    modes.hold(modes.microphone is not MicrophoneUse.HELD)


@group.command(
    "Dictate",
    "F2",
    icon="microphone-message",
    checked=lambda context: context.controller.mode is VoiceMode.WRITING,
    needs=_NOT_PRACTISING,
    in_dialogs=True,
    grammatical=True,
    effects=Effect.ANYWHERE,
)
def dictate(context: Context) -> None:
    """Write what you say at the cursor, in any program, until Stop is said on its own, or Esc or F2."""
    from editor.voice.ui.speech_models import Purpose, require_speech_model

    outside = context.shell.outside
    begins_elsewhere = not (context.controller.workspace.active or outside.is_dictating)
    if context.controller.mode is not VoiceMode.WRITING or begins_elsewhere:
        if context.voice.loaded or not begins_elsewhere:  # `--dictate` must not wait for the profile
            require_speech_model(foreground() or context.window, context.voice, Purpose.DICTATION)
        outside.dictate() if begins_elsewhere else context.controller.modes.enter(VoiceMode.WRITING)
        speller, language = context.shell.speller, context.language
        start_work(lambda: list(speller.mistakes("warm", language)))  # so that the first phrase need not wait for it
    elif not context.controller.was_said("dictate"):
        context.controller.modes.leave(VoiceMode.WRITING)


@group.command(
    "Spelling Mode",
    icon="alphabetical",
    checked=lambda context: context.controller.mode is VoiceMode.SPELLING,
    needs=_NOT_PRACTISING,
    in_dialogs=True,
    grammatical=True,
    effects=Effect.EDITS | Effect.REVISES | Effect.STEERS_DICTATION,
)
def spelling_mode(context: Context) -> None:
    """Write letters, digits and marks one by one, with numbered completions, until Dictate or Stop."""
    controller = context.controller
    if controller.mode is not VoiceMode.SPELLING:
        controller.modes.enter(VoiceMode.SPELLING)
    elif not controller.was_said("spelling_mode"):
        controller.modes.leave(VoiceMode.SPELLING)


@group.command("Sleep", icon="sleep", needs=_AWAKE, in_dialogs=True, grammatical=True, effects=Effect.ANYWHERE)
def sleep(context: Context) -> None:
    """Ignore everything but Wake."""
    context.controller.modes.enter(VoiceMode.ASLEEP)


@group.command("Wake", icon="sleep-off", needs=_ASLEEP, in_dialogs=True, grammatical=True, effects=Effect.ANYWHERE)
def wake(context: Context) -> None:
    """Go on as before Sleep."""
    context.controller.modes.leave(VoiceMode.ASLEEP)


for _id, _name, _summary in (
    ("scratch_that", "Scratch That", "Remove the last phrase written; said again, the one before."),
    ("as_i_said_it", "As I Said It", "Bring back the words that were left out of the last phrase as slips."),
    ("spell_that", "Spell That", "Spell the selection or the last phrase afresh."),
    ("show_numbers", "Show Numbers", "Number the lines on the screen, then the words of one, to select any by number."),
):
    group.add(_id, _name, spoken(_id), summary=_summary, grammatical=True, effects=Effect.AT_CURSOR)


@group.command("Confirm", icon="check", needs=_FIND_BAR, grammatical=True, effects=Effect.REVISES)
def confirm(context: Context) -> None:
    """Press a dialog's chosen button. In the find bar, go back to the text at the match."""
    context.window.find_bar.confirm()


@group.command("Cancel", text_key="Esc", icon="cancel", grammatical=True)
def cancel(context: Context) -> None:
    """Leave a dialog, or drop a waiting number; otherwise close the find bar, stop scrolling and deselect."""
    if context.controller.number.value or context.controller.choosing:
        context.controller.drop_questions()
        return
    if context.window.find_bar.isHidden() and not context.window.shows_side_panel:
        if context.controller.was_said("cancel") and not (
            context.tab.caret.hasSelection() or context.tab.scroller.running
        ):
            raise NeedlessError(tr("Cancel: there is nothing to cancel"))
        context.tab.select(*[context.tab.caret.position()] * 2)
    context.tab.scroller.stop()
    context.window.dismiss()


@group.command("Again", "F4", icon="repeat", needs=_A_COMMAND, grammatical=True, effects=Effect.AT_CURSOR)
def again(context: Context) -> None:
    """Repeat the last command."""
    if context.controller.last_revision:
        context.controller.obey(context.controller.last_revision)
        return
    command, times = present(context.controller.last_command)
    if times > 1 and not context.controller.number.value:
        context.controller.number.add(times)
    context.perform(command)


@group.command(
    "Not That",
    icon="comment-remove-outline",
    needs=_AN_ACTION,
    grammatical=True,
    asks=True,
    effects=Effect.EDITS | Effect.REVISES,
)
def not_that(context: Context) -> None:
    """Undo the last voice command, and write its words or offer the next best matches. After dictation, correct it."""
    from editor.voice.ui.corrections import correct_last_action

    if not context.controller.reconsider() and (meant := correct_last_action(context.window, context.voice)):
        context.perform(meant)


@group.command("Voice History", "Ctrl+Shift+Y", icon="history", grammatical=True, asks=True)
def voice_history(context: Context) -> None:
    """See and hear what was heard, and say what it really was."""
    from editor.voice.ui.history_panel import HistoryPanel

    HistoryPanel(context.window, context.voice).run()


@group.command("Voice Commands", "Ctrl+Shift+M", icon="playlist-music-outline", asks=True)
def voice_commands(context: Context) -> None:
    """Type, record, hear, delete and try out the phrases for each action."""
    from editor.voice.ui.commands_window import CommandsWindow

    CommandsWindow(context.window, context.voice).run()


def _record(context: Context, *commands: str, replace: bool = False) -> None:
    from editor.voice.ui.recorder import record

    if warning := record(context.window, context.voice, commands, replace=replace):
        context.window.banner.say(warning)


def _create_macro(context: Context, macro: Macro, *, snippet: bool) -> None:
    from editor.voice.ui.macro_dialog import edit_macro

    saved = edit_macro(context.window, context.voice, macro, snippet=snippet)
    if not saved.has_phrase:
        _record(context, saved.command)
    elif saved.warning:
        context.window.banner.say(saved.warning)


@group.command("New Snippet", icon="text-box-plus-outline", asks=True)
def new_snippet(context: Context) -> None:
    """Give a phrase to a piece of text; the selection, if there is one."""
    text = context.tab.selected_text()
    _create_macro(context, Macro(" ".join(text.split()[:4])[:40], text), snippet=True)


@group.command("New Macro", icon="playlist-plus", asks=True)
def new_macro(context: Context) -> None:
    """Give a phrase to a row of commands."""
    _create_macro(context, Macro(tr("Macro {number}").format(number=len(context.voice.macros) + 1)), snippet=False)


@group.command("Check Profile", icon="stethoscope", asks=True)
def check_profile(context: Context) -> None:
    """Find weak and confusable commands, and record them again."""
    name_of = context.registry.name_of
    while findings := wait_for(context.window, tr("Comparing your takes…"), context.voice.recognizer.check):
        choices = [
            Choice(f.command, name_of(f.command), tr(_PROBLEMS[f.problem]).format(rival=name_of(f.rival or "")))
            for f in findings
        ]
        _record(context, choose(context.window, tr("Check Profile"), choices, accept=tr("Record Again")), replace=True)
    context.window.banner.say(tr("No command is weak, or easily taken for another."))


@group.command("Voice Settings", "Ctrl+,", icon="tune", asks=True)
def voice_settings(context: Context) -> None:
    """Choose the microphone, the sensitivity, chains, sleep, sounds and the speech model."""
    from editor.voice.ui.settings_dialog import VoiceSettings

    VoiceSettings(context.window, context.voice, context.preferences, context.files.choose_existing).run()
    context.shell.apply_preferences()


@group.command("Get Large Model", icon="download", asks=True)
def get_large_model(context: Context) -> None:
    """Download the most accurate speech model in the background, and use it when it is ready."""
    from editor.voice.ui.speech_models import offer_large_model

    offer_large_model(context.window, context.voice)


@group.command("Cancel Download", icon="download-off", needs=_A_DOWNLOAD, grammatical=True)
def cancel_download(context: Context) -> None:
    """Stop fetching the large speech model. What has come is kept for next time."""
    context.upgrade.cancel()
    context.window.status.say(tr("Cancelled. Get Large Model goes on from where it stopped."))


@group.command("Voice Profiles", icon="account-multiple-outline", asks=True)
def voice_profiles(context: Context) -> None:
    """Switch, export, import or delete profiles."""
    from editor.voice.ui.profiles_panel import ProfilesPanel

    panel = ProfilesPanel(context.window, context.voice, context.files, context.learning.erase)
    panel.run()
    if panel.result() and panel.offers_set_up:
        help.set_up_voice(context)


group.include(teaching.group)
group.include(reading.group)
group.include(draft.group)
group.include(help.group)
