"""What the editor offers when a profile has loaded: set-up, a speech model, or erasing stored completions."""

from contextlib import suppress

from editor.context import Context
from editor.errors import EditorError
from editor.support.locations import data_folder
from editor.support.qt import one_shot
from editor.translation.wording import number, tr
from editor.voice.upgrade import large_model


def offer_what_is_missing(context: Context, *, is_new: bool, has_documents: bool) -> None:
    """Start voice set-up for a new, empty profile, or else mention a speech model or stored completions.

    `is_new` says that the editor started with this profile, and had never seen it before.
    """
    recognizer = context.voice.recognizer
    profile, settings = recognizer.profile, recognizer.profile.settings()
    wants_model = settings.starter == "en" or settings.features == "neural" or bool(profile.phrases())
    if is_new and not wants_model and settings.starter == "none" and not profile.commands():
        one_shot(context.window, 0, lambda: _set_up_voice(context)).start()
    elif not (missing := recognizer.missing_model(speech=True)):
        if has_documents and not context.preferences.large_model_offered:
            _mention_large_model(context)
    elif wants_model:
        context.window.banner.add(
            tr(
                "The speech model would hear your commands far better. Help ▸ Set Up Voice fetches it ({megabytes} MB)."
            ).format(megabytes=number(missing.missing_megabytes()))
        )
    if has_documents:
        _mention_stored_completions(context)


def _mention_stored_completions(context: Context) -> None:
    """Offer once to erase the completions that earlier versions stored unasked.

    The banner has one button, so any other offer goes first.
    """
    preferences, banner = context.preferences, context.window.banner
    if preferences.store_completions or preferences.erasing_completions_offered:
        return
    if not banner.offered.isVisibleTo(context.window) and offer_to_erase_completions(context):
        with suppress(EditorError):
            context.toggle_preference("erasing_completions_offered")


def offer_to_erase_completions(context: Context) -> bool:
    """Offer in the banner to erase stored completions, if there are any, and return whether there are."""
    from editor.voice.words.memory import Memory

    if stored := Memory(data_folder()).exists():
        context.window.banner.add(
            tr(
                "Completions are no longer stored, but a file still holds words from documents that you opened. "
                "Say “erase completions” to delete it."
            )
        )
        context.window.banner.offer(context.registry["erase_completions"].title, "erase_completions")
    return stored


def _set_up_voice(context: Context) -> None:
    """Run Set Up Voice, and then restore the banner's start-up message, which running a command clears."""
    banner = context.window.banner
    unread = banner.message
    context.run("set_up_voice")
    if unread:
        banner.add(unread)


def _mention_large_model(context: Context) -> None:
    """Offer the large speech model to a user of a small one. If the banner has other news, wait for the next start."""
    from editor.voice.ui.speech_models import lacks_large_model, suits_large_model

    banner = context.window.banner
    if banner.message or not (lacks_large_model(context.voice) and suits_large_model(context.voice)):
        return
    if megabytes := large_model().missing_megabytes():
        news = tr("A large speech model ({megabytes} MB) makes far fewer mistakes in dictation.")
    else:
        news = tr("A large speech model, which is here already, makes far fewer mistakes in dictation.")
    advice = tr("Say “get the large model”, or find it in the Voice menu.")
    banner.say(f"{news.format(megabytes=number(megabytes))} {advice}")
    banner.offer(context.registry["get_large_model"].title, "get_large_model")
    context.upgrade.offered.emit()
