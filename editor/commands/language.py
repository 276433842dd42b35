"""The Language menu: spelling, languages, the vocabulary and completions. It includes `recordings`."""

from functools import partial

import voicecontrol
from editor.commands import recordings
from editor.commands.group import Group
from editor.context import Context
from editor.documents.text import units
from editor.documents.text.positions import TextRange, python_index, qt_spans
from editor.errors import EditorError
from editor.offers import offer_to_erase_completions
from editor.registry import Category, Effect
from editor.translation import loading
from editor.translation.wording import tr
from editor.ui.chooser import Choice, choose
from editor.ui.dialogs import get_consent
from editor.ui.waiting import wait_for
from editor.ui.widgets import language_name

group = Group(Category.LANGUAGE)


def _next_mistake(context: Context, text: str, start: int) -> TextRange | None:
    mistakes = context.shell.speller.mistakes(text, context.language, start)
    return wait_for(context.window, tr("Checking spelling…"), lambda: next(mistakes, None))


def _correct(context: Context, word: str) -> None:
    speller = context.shell.speller
    suggestions = wait_for(
        context.window, tr("Looking for suggestions…"), partial(speller.suggestions, word, context.language)
    )
    choices = [Choice(partial(context.tab.insert, better), better) for better in suggestions]
    choices += [
        Choice(partial(speller.ignore, word), tr("Ignore it"), tr("until the editor closes")),
        Choice(partial(speller.learn, word), tr("Add it to my words")),
    ]
    before, _, after = units.split_line(context.tab.caret)
    choose(
        context.window,
        tr("Spelling"),
        choices,
        tr("“{word}” is not in the dictionary:\n{before}[{word}]{after}").format(
            word=word, before=before[-40:], after=after[:40]
        ),
    )()


@group.command("Spell Check", "F7", icon="spellcheck", asks=True, effects=Effect.EDITS)
def spell_check(context: Context) -> None:
    """Go through the misspelt words from the cursor on, with suggestions, and turn their underlines on."""
    context.preferences.underline_misspellings = True
    context.shell.apply_preferences()
    position = min(units.word(context.tab.caret).selectionStart(), context.tab.caret.selectionStart())
    for start in (position, 0):
        text = context.document.plain_text()
        index = python_index(text, start)
        while span := _next_mistake(context, text, index):
            context.tab.select(*next(qt_spans(text, [span])))
            _correct(context, text[slice(*span)])
            text = context.document.plain_text()
            index = python_index(text, context.tab.caret.selectionEnd())
    context.window.status.say(tr("No more spelling mistakes"))


@group.command("Underline Misspellings", checked=lambda context: context.preferences.underline_misspellings)
def toggle_spelling_underlines(context: Context) -> None:
    """Turn the underlines on or off."""
    context.toggle_preference("underline_misspellings")


group.include(recordings.group)


@group.command("Set Language", icon="translate", asks=True, effects=Effect.EDITS)
def set_language(context: Context) -> None:
    """Choose the document's language, for dictation and the spell checker."""
    from editor.documents.words.spelling import related_to

    speller = context.shell.speller
    installed = speller.dictionaries()
    spoken = sorted(
        (code for code in voicecontrol.speech_languages() if not related_to(code, installed)), key=language_name
    )
    choices = [Choice(code, language_name(code), code, code.casefold()) for code in installed]
    choices += [Choice(code, language_name(code), tr("No dictionary"), code) for code in spoken]
    more = tr("For spelling, install a Hunspell dictionary, or put its .dic and .aff files in {folder}").format(
        folder=speller.own_dictionaries
    )
    language = choose(context.window, tr("Set Language"), choices, more)
    context.document.set_language(language)
    context.preferences.language = language
    context.shell.apply_preferences()


@group.command("Interface Language", icon="web", asks=True)
def set_interface_language(context: Context) -> None:
    """Choose the language of menus and messages, or follow the system's."""
    choices = [Choice("", tr("The system's language"), loading.described(loading.resolved(""))[0])]
    choices += [Choice(code, *loading.described(code), keyword=code.casefold()) for code in loading.available()]
    context.preferences.interface_language = code = choose(context.window, tr("Interface Language"), choices)
    context.shell.apply_preferences()
    if loading.resolved(code) != loading.current():
        context.window.banner.say(tr("The language changes when you next start the editor."))


@group.command("Edit Vocabulary", icon="book-edit-outline", asks=True)
def edit_vocabulary(context: Context) -> None:
    """See, change and import the names and terms that dictation writes your way."""
    from editor.voice.ui.vocabulary_panel import VocabularyPanel

    VocabularyPanel(context.window, context.shell.words, context.files, context.voice).run()


@group.command("Add to Vocabulary", effects=Effect.AT_CURSOR)
def add_to_vocabulary(context: Context) -> None:
    """Have dictation write the selection, or the word at the cursor, as it stands."""
    caret = context.tab.caret
    if not (written := (caret if caret.hasSelection() else units.word(caret)).selectedText().strip(" ,;:")):
        raise EditorError(tr("There is no word at the cursor."))
    context.shell.words.add(written)
    context.window.status.say(tr("“{written}” is in your vocabulary").format(written=written))


@group.command("Add Corrected Name")
def add_corrected_name(context: Context) -> None:
    """Add the name that you last corrected in dictated text to your vocabulary."""
    context.name_offers.catch_up()
    if not (written := context.name_offers.latest):
        raise EditorError(tr("No name has been corrected."))
    context.shell.words.add(written)
    context.window.banner.hide()
    context.window.status.say(tr("“{written}” is in your vocabulary").format(written=written))


@group.command("Learn Completions", checked=lambda context: context.preferences.learn_completions)
def toggle_learning_completions(context: Context) -> None:
    """Choose whether completions learn from the documents that you open and write."""
    context.toggle_preference("learn_completions")


@group.command("Store Completions", asks=True, checked=lambda context: context.preferences.store_completions)
def toggle_storing_completions(context: Context) -> None:
    """Choose whether what completions learn is kept in a file for the next start."""
    if context.preferences.store_completions:
        context.toggle_preference("store_completions")
        offer_to_erase_completions(context)
        return
    consequence = tr(
        "The words of each document that you open or write will be kept in a file, "
        "from which much of the text could be pieced together."
    )
    get_consent(context.window, tr("Store completions?"), consequence, tr("Store"))
    context.toggle_preference("store_completions")
    context.learning.read_again()


@group.command("Erase Completions", asks=True)
def erase_completions(context: Context) -> None:
    """Forget all that completions have learned from your documents."""
    consequence = tr("All that was learned from your documents is forgotten. The documents and your vocabulary stay.")
    get_consent(context.window, tr("Erase completions?"), consequence, tr("Erase"))
    context.learning.erase()
    context.window.status.say(tr("Completions are erased"))
