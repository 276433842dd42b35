"""The Language menu's commands for playing dictation back, and for reviewing words heard with low confidence."""

from editor.commands.group import Group
from editor.context import Context, Need
from editor.documents.text.positions import TextRange, python_index
from editor.errors import EditorError
from editor.registry import Category
from editor.translation.wording import later, tr
from editor.voice.language.intentions import Act, Action, That
from editor.voice.recordings import doubts
from editor.voice.recordings.records import has_record

group = Group(Category.LANGUAGE)
_DICTATED = Need(lambda context: has_record(context.document), later("nothing was dictated into this document"))


def _selection(context: Context) -> TextRange:
    return context.tab.caret.selectionStart(), context.tab.caret.selectionEnd()


def _all_doubts(context: Context) -> list[TextRange]:
    if not (spans := doubts.doubts_in(context.tab)):
        raise EditorError(tr("There are no doubtful words."))
    return spans


def _correct(context: Context, span: TextRange) -> None:
    context.tab.select(*span)
    context.controller.obey(Act(Action.CORRECT, That()))


@group.command("Play Back", "F5", icon="play", needs=_DICTATED)
def play_back(context: Context) -> None:
    """Play your own recording of the selection, or of the paragraph at the cursor."""
    tab, text = context.tab, context.document.recent_text()
    cursor = tab.caret if tab.caret.hasSelection() else tab.paragraph()
    context.playback.play(tab, (python_index(text, cursor.selectionStart()), python_index(text, cursor.selectionEnd())))


@group.command("Next Doubt", "Ctrl+F7")
def next_doubt(context: Context) -> None:
    """Select the next word that the speech model was unsure of, and offer its corrections."""
    spans, selection = _all_doubts(context), _selection(context)
    _correct(context, next((span for span in spans if span[1] > selection[0] and span != selection), spans[0]))


@group.command("Previous Doubt", "Ctrl+Shift+F7")
def previous_doubt(context: Context) -> None:
    """Select the doubtful word before the cursor, and offer its corrections."""
    spans, (start, _) = _all_doubts(context), _selection(context)
    _correct(context, next((span for span in reversed(spans) if span[0] < start), spans[-1]))


@group.command("Accept Doubt")
def accept_doubt(context: Context) -> None:
    """Take the doubtful words in the selection, or the one at the cursor, as right."""
    start, end = _selection(context)
    span = (start, end) if start < end else (max(0, start - 1), end + 1)
    if not doubts.doubts_in(context.tab, span):
        raise EditorError(tr("There is no doubtful word here."))
    _accept(context, span)


@group.command("Accept All Doubts")
def accept_all_doubts(context: Context) -> None:
    """Take all of this document's doubtful words as right."""
    _all_doubts(context)
    _accept(context, None)


def _accept(context: Context, span: TextRange | None) -> None:
    doubts.accept(context.tab, span)
    context.controller.drop_questions()
    context.doubt_underlines.refresh_soon()


@group.command("Underline Doubts", checked=lambda context: context.preferences.underline_doubts)
def toggle_doubt_underlines(context: Context) -> None:
    """Turn the underlines of doubtful words on or off."""
    context.toggle_preference("underline_doubts")
