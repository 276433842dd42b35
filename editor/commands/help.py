"""The commands that get a user started."""

from typing import TYPE_CHECKING

from editor.commands.group import Group
from editor.context import Context, Need
from editor.registry import Category
from editor.support.qt import present
from editor.translation.wording import later, tr
from editor.ui.chooser import Choice, choose
from editor.voice.control.modes import VoiceMode
from editor.voice.control.seams import Target
from editor.voice.language.table import plain_words
from editor.voice.targets.runner import foreground
from editor.voice.ui.practice import Coach, open_practice
from voicecontrol import Result

if TYPE_CHECKING:
    from editor.voice.ui.examples import Example

group = Group(Category.VOICE)


def _coach(context: Context) -> Coach | None:
    return next((coach for coach in context.window.findChildren(Coach) if coach.isVisible() and coach.step), None)


_PRACTISING = Need(lambda context: _coach(context) is not None, later("no practice step is showing"))


@group.command("What Can I Say", icon="comment-question-outline", in_dialogs=True, grammatical=True, asks=True)
def what_can_i_say(context: Context) -> None:
    """List what would work in this mode and with this selection, with examples from your text."""
    target = context.controller.workspace.target()
    choices = [*_examples(context, target), *_commands(context, target)]
    hint = (
        tr("Say a number to try one.")
        if choices
        else tr("Nothing has a phrase for use here. See Voice ▸ Voice Commands.")
    )
    chosen = choose(foreground() or context.window, tr("What Can I Say"), choices, hint, accept=tr("Run"))
    if isinstance(chosen, str):
        target.run(chosen)
    else:
        context.controller.hear(Result(text=chosen.phrase))


def _examples(context: Context, target: Target) -> list[Choice["str | Example"]]:
    from editor.voice.ui.examples import examples

    controller = context.controller
    understands_words = context.voice.scripted or context.voice.recognizer.profile.settings().starter == "en"
    if controller.mode is VoiceMode.ASLEEP or target.in_dialog or context.window.find_bar.focused_field:
        return []
    if not understands_words and controller.mode is not VoiceMode.WRITING:
        return []
    offered = examples(context.tab, controller.mode, context.language)
    return [Choice(each, f"“{each.phrase}”", each.effect) for each in offered]


def _commands(context: Context, target: Target) -> list[Choice["str | Example"]]:
    phrases = _phrases(context)
    candidates = ["wake"] if context.controller.mode is VoiceMode.ASLEEP else context.registry
    usable = [key for key in candidates if key in phrases and key != "what_can_i_say" and not target.obstacle(key)]
    if context.controller.mode is VoiceMode.SPELLING:
        usable.sort(key=lambda key: context.registry[key].category not in (Category.LETTERS, Category.MARKS))
    return [Choice(key, context.registry.name_of(key), ", ".join(phrases[key][:2])) for key in usable]


def _phrases(context: Context) -> dict[str, list[str]]:
    """For each command that can be heard, the ways to say it other than its name. The user's own come first."""
    profile, controller = context.voice.recognizer.profile, context.controller
    notes = profile.extras("note.")
    phrases = {command: [f"“{notes[command]}”"] if command in notes else [] for command in profile.commands()}
    built_in = controller.phrasebook.built_in if context.voice.scripted else controller.vocabulary.phrases
    for phrase in (*profile.phrases(), *built_in):
        others = phrases.setdefault(phrase.command, [])
        if phrase.words != plain_words(context.registry.name_of(phrase.command)):
            others.append(f"“{phrase.words}”")
    return phrases


@group.command("Practice Document", icon="school-outline")
def practice_document(context: Context) -> None:
    """Learn to write and revise by voice in five minutes, on a letter that does not matter."""
    open_practice(context.window, context.files, context.voice, context.language)


@group.command("Skip Step", needs=_PRACTISING)
def skip_step(context: Context) -> None:
    """Go on to the next step of the practice document."""
    present(_coach(context)).advance()


@group.command("Record Several Commands", asks=True)
def record_several(context: Context) -> None:
    """Tick commands, or whole sets such as the letters, and record them in one sitting."""
    from editor.voice.ui.picker import pick_and_record

    if warning := pick_and_record(context.window, context.voice):
        context.window.banner.say(warning)


@group.command("Record Hands-Free Commands", asks=True)
def record_hands_free(context: Context) -> None:
    """Record, one after another, what is needed to dictate, work dialogs and correct mistakes by voice."""
    from editor.voice.ui.picker import HANDS_FREE
    from editor.voice.ui.recorder import record

    taught = context.voice.recognizer.profile.commands()
    if warning := record(context.window, context.voice, [command for command in HANDS_FREE if command not in taught]):
        context.window.banner.say(warning)


@group.command("Set Up Voice", icon="account-voice", asks=True)
def set_up_voice(context: Context) -> None:
    """Choose a microphone, then use the built-in phrases or record your own."""
    from editor.voice.ui.first_run import FirstRun

    wizard = FirstRun(context.window, context.voice)
    wizard.run()
    if wizard.wants_practice:
        practice_document(context)
