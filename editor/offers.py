"""What the editor offers when a profile has loaded: set-up, or a speech model that would help."""

from editor.context import Context
from editor.support.qt import one_shot
from editor.translation.wording import number, tr
from editor.voice.upgrade import large_model


def offer_what_is_missing(context: Context, *, is_new: bool, has_documents: bool) -> None:
    """`is_new` is for a profile that the editor has started with, and has never seen before."""
    recognizer = context.voice.recognizer
    profile, starter = recognizer.profile, recognizer.profile.settings().starter
    wants_model = starter == "en" or bool(profile.phrases())
    if is_new and not wants_model and starter == "none" and not profile.commands():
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


def _set_up_voice(context: Context) -> None:
    """A command clears the banner, but nobody asked for this one, so what the start had to say comes back."""
    banner = context.window.banner
    unread = banner.message
    context.run("set_up_voice")
    if unread:
        banner.add(unread)


def _mention_large_model(context: Context) -> None:
    """To someone who has a small one. A start with other news leaves it for the next start."""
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
