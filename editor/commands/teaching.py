"""The Voice menu's commands that adapt the large speech model to the user's voice."""

from editor.commands.group import Group
from editor.context import Context, Need
from editor.errors import EditorError
from editor.languages import has_folder
from editor.registry import Category
from editor.translation.wording import later, tr

group = Group(Category.VOICE)
_LEARNING = Need(lambda context: context.voice.learning.under_way, later("nothing is being learned"))


def _obstacle(context: Context) -> str:
    """Why nothing can be learned yet; empty if it can."""
    from editor.voice.ui.speech_models import uses_large_model

    if uses_large_model(context.voice):
        return ""
    return tr("Learning your voice needs the large speech model. Say Get Large Model first.")


def _learn(context: Context) -> None:
    if obstacle := _obstacle(context):
        raise EditorError(obstacle)
    context.voice.learning.start(context.voice.recognizer.profile)


@group.command("Teach My Voice", icon="school-outline", asks=True)
def teach_my_voice(context: Context) -> None:
    """Read sentences aloud, so that dictation learns how you speak."""
    from editor.voice.teaching.course import course, sentences_of
    from editor.voice.ui.teach_dialog import TeachDialog

    language, own_text = context.language, context.document.plain_text
    sentences = course(language, context.shell.words.hints) if has_folder(language) else sentences_of(own_text())
    if not sentences:
        raise EditorError(tr("There are no built-in sentences in this language. Open a text of your own first."))
    dialog = TeachDialog(context.window, context.voice, context.preferences, sentences, language, own_text)
    if obstacle := _obstacle(context):  # the sentences are kept, so there is no need to wait for the download
        dialog.report(obstacle)
    try:
        dialog.run()
    finally:
        context.shell.apply_preferences()
    context.corrected_phrases.catch_up()
    _learn(context)


@group.command("Voice Lessons", icon="book-open-outline", asks=True)
def voice_lessons(context: Context) -> None:
    """Play and delete the sentences that you read or corrected, learn from them, or undo the learning."""
    from editor.voice.ui.lessons_panel import LessonsPanel

    context.corrected_phrases.catch_up()
    LessonsPanel(context.window, context.voice, context.preferences, lambda: _learn(context)).run()
    context.shell.apply_preferences()


@group.command("Cancel Learning", icon="cancel", needs=_LEARNING, grammatical=True)
def cancel_learning(context: Context) -> None:
    """Stop learning your voice. The lessons are kept."""
    context.voice.learning.cancel()
