"""The commands that get a user started: What Can I Say, the practice document, recording and voice set-up."""

from functools import partial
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
    from editor.voice.ui.phrase_panel import Groups, Suggestion

group = Group(Category.VOICE)
_LIKELIEST = 4
_EVERYDAY_TASKS = (Category.MINE, Category.EDIT, Category.SELECT, Category.MOVE, Category.FORMAT, Category.INSERT)


def _coach(context: Context) -> Coach | None:
    return next((coach for coach in context.window.findChildren(Coach) if coach.isVisible() and coach.step), None)


_PRACTISING = Need(lambda context: _coach(context) is not None, later("no practice step is showing"))


@group.command("What Can I Say", icon="comment-question-outline", in_dialogs=True, grammatical=True)
def what_can_i_say(context: Context) -> None:
    """Show beside the text what would work in this mode and with this selection, with examples from your text."""
    if dialog := foreground():  # it may hide the panel, and keeps the mouse and the keyboard from it
        target = context.controller.workspace.target()
        choices = [each for group in _commands(context, target).values() for each in group]
        hint = (
            tr("Say a number to try one.")
            if choices
            else tr("Nothing has a phrase for use here. See Voice ▸ Voice Commands.")
        )
        target.run(str(choose(dialog, tr("What Can I Say"), choices, hint, accept=tr("Run"))))
    else:
        search_phrases(context)


def _may_search_phrases(context: Context) -> bool:
    """Whether "what can I say about…" counts as a command. While writing, it does only if a side panel is open.

    A dictated speech may well ask "What can I say about Ann?".
    """
    return context.controller.mode is not VoiceMode.WRITING or context.window.shows_side_panel


@group.command("Search Phrases", needs=Need(_may_search_phrases, later("say What Can I Say first")), grammatical=True)
def search_phrases(context: Context) -> None:
    """Show the phrases for one task, as in "what can I say about tables"."""
    from editor.voice.ui.phrase_panel import PhrasePanel

    window, controller = context.window, context.controller
    if not (panel := window.findChild(PhrasePanel)):
        panel = PhrasePanel(partial(_suggestions, context), partial(_try, context))
        window.add_side_panel(panel)
        window.refreshed.connect(panel.refresh)
    panel.ask(controller.topic, hears_topics=_understands_words(context))
    if not controller.hands_free:
        panel.field.setFocus()


def _try(context: Context, chosen: "str | Example") -> None:
    context.tab.setFocus()
    if isinstance(chosen, str):
        context.run(chosen)
    else:
        context.controller.hear(Result(text=chosen.phrase))


def _suggestions(context: Context) -> "Groups":
    """The few likeliest phrases, the other examples, and then the commands of each category."""
    target = context.controller.workspace.target()
    examples = _examples(context, target)
    groups = {tr("Try now"): examples[:_LIKELIEST], tr("Write and revise"): examples[_LIKELIEST:]}
    return {title: each for title, each in (groups | _commands(context, target)).items() if each}


def _understands_words(context: Context) -> bool:
    return context.voice.scripted or context.voice.recognizer.profile.settings().starter == "en"


def _examples(context: Context, target: Target) -> list["Suggestion"]:
    from editor.voice.ui.examples import examples

    controller = context.controller
    if controller.mode is VoiceMode.ASLEEP or target.in_dialog or context.window.find_bar.focused_field:
        return []
    if not _understands_words(context) and controller.mode is not VoiceMode.WRITING:
        return []
    offered = examples(context.tab, controller.mode, context.language)
    return [Choice(each, f"“{each.phrase}”", each.effect) for each in offered]


def _commands(context: Context, target: Target) -> dict[str, list["Suggestion"]]:
    """The commands that can be heard and would work, under the titles of their categories."""
    phrases, mode = _phrases(context), context.controller.mode
    candidates = ["wake"] if mode is VoiceMode.ASLEEP else context.registry
    keys = (key for key in candidates if key in phrases and key != "what_can_i_say" and not target.obstacle(key))
    first = (Category.LETTERS, Category.MARKS) if mode is VoiceMode.SPELLING else _EVERYDAY_TASKS
    groups: dict[str, list[Suggestion]] = {category.title: [] for category in first}
    for command in (context.registry[key] for key in keys):
        title, others = command.category.title, phrases[command.id]
        choice: Suggestion = Choice(command.id, command.label, ", ".join(others[:2]), " ".join([title, *others[2:]]))
        groups.setdefault(title, []).append(choice)
    return groups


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
