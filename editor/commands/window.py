"""The Window commands: the palette, the window's size, zoom, the outline, view options, themes and help."""

from functools import partial

from PyQt6.QtWidgets import QApplication

from editor.commands.group import Group
from editor.context import Context
from editor.errors import EditorError
from editor.preferences import ZOOM_RANGE
from editor.registry import Category, Effect
from editor.support.diagnostics import bug_report
from editor.support.qt import on_wayland, present
from editor.translation.wording import tr
from editor.ui import clipboard
from editor.ui.chooser import Choice, choose
from editor.ui.shortcuts import shown
from editor.ui.snapping import snap
from editor.ui.theme import THEMES
from editor.voice.control.history import Outcome, OutcomeKind, quoted

group = Group(Category.WINDOW)
_REPORTED_SETTINGS = ("features", "engine", "starter", "sensitivity", "pause_ms", "max_words", "only_my_voice")


@group.command("Command Palette", "Ctrl+Shift+P", icon="text-search", grammatical=True, asks=True, effects=Effect.EDITS)
def command_palette(context: Context) -> None:
    """Run any command by its name or id."""
    commands = context.registry.values()
    choices = [
        Choice(c.id, c.label, f"{shown(c.shortcut)}    {c.category.title}".strip(), keyword=c.id) for c in commands
    ]
    context.perform(choose(context.window, tr("Command Palette"), choices, accept=tr("Run")))


@group.command("Minimize", icon="window-minimize")
def minimize(context: Context) -> None:
    """Hide the window. Maximize brings it back."""
    context.window.showMinimized()


@group.command("Maximize", icon="window-maximize")
def maximize(context: Context) -> None:
    """Fill the screen."""
    if on_wayland() and not context.window.isActiveWindow():
        context.window.hide()  # there a window cannot raise itself, but one that is shown afresh comes in front
    context.window.showMaximized()
    context.window.activateWindow()


@group.command("Snap Left", icon="dock-left")
def snap_left(context: Context) -> None:
    """Fill the left half of the screen."""
    snap(context.window, context.window.banner.say, right=False)


@group.command("Snap Right", icon="dock-right")
def snap_right(context: Context) -> None:
    """Fill the right half of the screen."""
    snap(context.window, context.window.banner.say, right=True)


def _zoom(context: Context, percent: int) -> None:
    context.preferences.zoom_percent = min(max(percent, ZOOM_RANGE[0]), ZOOM_RANGE[-1])
    context.shell.apply_preferences()
    context.window.status.say(tr("Zoom {percent}%").format(percent=context.preferences.zoom_percent))


@group.command("Zoom In", "Ctrl++", "Ctrl+=", icon="magnify-plus-outline", repeats=True)
def zoom_in(context: Context) -> None:
    """Show the text larger. The document does not change."""
    _zoom(context, context.preferences.zoom_percent + 10)


@group.command("Zoom Out", "Ctrl+-", icon="magnify-minus-outline", repeats=True)
def zoom_out(context: Context) -> None:
    """Show the text smaller."""
    _zoom(context, context.preferences.zoom_percent - 10)


@group.command("Actual Size", "Ctrl+0")
def zoom_reset(context: Context) -> None:
    """Show the text at its own size."""
    _zoom(context, 100)


def _set_outline(context: Context, *, shown: bool) -> None:
    """Show or hide the outline in this window, and in those that open later."""
    context.window.outline.setVisible(shown)
    if context.preferences.outline != shown:
        context.toggle_preference("outline")


def _go_to_heading(context: Context, row: int, _surface: object) -> Outcome:
    title = context.window.outline.list.entries[row].title
    context.window.outline.go_to(row)
    return Outcome(OutcomeKind.DONE, tr("Go to {heading}").format(heading=quoted(title)))


@group.command("Show Outline", "Ctrl+Shift+G", icon="table-of-contents")
def show_outline(context: Context) -> None:
    """List the headings beside the text, and number them to go to one."""
    panel, count = context.window.outline, len(context.tab.headings.entries())
    _set_outline(context, shown=True)
    if not count:
        raise EditorError(tr("This document has no headings."))
    context.tab.setFocus()
    context.controller.drop_questions()
    options = [partial(_go_to_heading, context, row) for row in range(count)]
    context.controller.offer(panel.show_numbers(), options, tr("Say a heading's number"))
    if not context.controller.was_said("show_outline"):
        panel.list.setFocus()


@group.command("Hide Outline")
def hide_outline(context: Context) -> None:
    """Put the list of headings away."""
    context.tab.setFocus()
    _set_outline(context, shown=False)


@group.command("Word Wrap", "Alt+Z", checked=lambda context: context.preferences.word_wrap)
def toggle_word_wrap(context: Context) -> None:
    """Fold long lines of plain text at the window's edge, or not."""
    context.toggle_preference("word_wrap")


def _line_numbers_preference(context: Context) -> str:
    return "line_numbers" if context.tab.is_code else "prose_line_numbers"


@group.command("Line Numbers", checked=lambda context: getattr(context.preferences, _line_numbers_preference(context)))
def toggle_line_numbers(context: Context) -> None:
    """Show or hide the numbers beside plain text. Prose and code each keep their own choice."""
    context.toggle_preference(_line_numbers_preference(context))


@group.command("Markdown Preview", "Ctrl+Shift+V", checked=lambda context: context.preferences.markdown_preview)
def toggle_preview(context: Context) -> None:
    """Show or hide the formatted view beside Markdown."""
    context.toggle_preference("markdown_preview")


def _use_theme(context: Context, theme: str) -> None:
    context.preferences.theme = theme
    context.shell.apply_preferences()


@group.command("Theme", icon="theme-light-dark", asks=True)
def set_theme(context: Context) -> None:
    """Choose light, dark, or the system's colours."""
    choices = [Choice(theme, tr(name)) for theme, name in THEMES.items()]
    _use_theme(context, choose(context.window, tr("Theme"), choices))


@group.command("Dark Mode")
def dark_mode(context: Context) -> None:
    """Use the dark theme."""
    _use_theme(context, "dark")


@group.command("Light Mode")
def light_mode(context: Context) -> None:
    """Use the light theme."""
    _use_theme(context, "light")


@group.command("Help", "F1", icon="help-circle-outline")
def help_(context: Context) -> None:
    """Read the manual, offline."""
    from editor.ui.manual import Manual

    Manual(context.window).run()


@group.command("Copy Bug Report")
def copy_bug_report(context: Context) -> None:
    """Copy the versions, the voice settings and the end of the log. It holds none of your text or speech."""
    facts = {tr("Windows"): QApplication.platformName(), tr("Microphone"): context.voice.state.value}
    if context.voice.loaded:
        settings = context.voice.recognizer.profile.settings().as_text()
        facts |= {key: settings[key] for key in _REPORTED_SETTINGS}
    clipboard.put(lambda: present(QApplication.clipboard()).setText(bug_report(facts)))
    context.window.banner.say(tr("The report is on the clipboard. It holds none of your text or speech."))
