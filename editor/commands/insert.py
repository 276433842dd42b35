"""The Insert menu: links, pictures, equations, characters, dates, templates, breaks, headers, footers and tables."""

import re

from PyQt6.QtCore import QDate, QLocale, QTime

from editor.commands.format import formatter
from editor.commands.group import Group
from editor.commands.templates import insert_example
from editor.context import Context
from editor.documents.formatted import images, richtext
from editor.registry import Category, Effect
from editor.translation.wording import later, tr
from editor.ui.dialogs import ask_numbers, ask_texts
from editor.voice.language.intentions import Spell

group = Group(Category.INSERT, Effect.EDITS_AT_CURSOR)
_MARGIN_HINT = later(
    "It is printed on every page. {page} is the page's number and {pages} their count. Leave it empty for none."
)


@group.command("Insert Link", "Ctrl+K", icon="link-variant", asks=True)
def insert_link(context: Context) -> None:
    """Insert a link, or make one of the selection."""
    target, selected = formatter(context), context.tab.selected_text()
    is_address = selected.startswith(("http://", "https://", "www."))
    address, text = ask_texts(
        context.window,
        tr("Insert Link"),
        {tr("Address"): selected if is_address else "", tr("Text"): selected},
        check=richtext.link_address,
    )
    target.insert_link(text or address, richtext.link_address(address))


@group.command("Insert Image", icon="image-outline", asks=True)
def insert_image(context: Context) -> None:
    """Insert a picture from a file."""
    formatter(context).insert_image(context.files.choose_existing(tr("Insert Image"), images.SUFFIXES))


@group.command("Insert Equation", icon="sigma", asks=True)
def insert_equation(context: Context) -> None:
    """Type an equation as LaTeX, or edit the one beside the cursor."""
    from editor.ui.equation_dialog import ask_equation

    target = formatter(context)
    target.set_equation(ask_equation(context.window, target.equation()))


@group.command("Character Map", icon="omega", asks=True)
def character_map(context: Context) -> None:
    """Find any character by its name, and insert it."""
    from editor.ui.characters import choose_character

    context.tab.insert(choose_character(context.window))


def _write_words(context: Context, words: str) -> None:
    """Write words with plain spaces: Qt's narrow ones are not in every encoding, and a search would miss them."""
    context.tab.setFocus()
    context.controller.obey(Spell(" ".join(words.split()), whole_word=True))


@group.command("Insert Date", icon="calendar")
def insert_date(context: Context) -> None:
    """Write today's date, in the document's language."""
    locale = QLocale(context.language)
    without_weekday = re.sub(r"[, ]*dddd[, ]*", " ", locale.dateFormat(QLocale.FormatType.LongFormat))
    _write_words(context, locale.toString(QDate.currentDate(), without_weekday))


@group.command("Insert Time", icon="clock-outline")
def insert_time(context: Context) -> None:
    """Write the time, as the document's language does."""
    _write_words(context, QLocale(context.language).toString(QTime.currentTime(), QLocale.FormatType.ShortFormat))


@group.command("Insert Letter Template", icon="file-document-edit-outline")
def insert_letter_template(context: Context) -> None:
    """Insert a letter with fields to fill in."""
    insert_example(context, "letter")


@group.command("Insert Email Template", icon="email-edit-outline")
def insert_email_template(context: Context) -> None:
    """Insert an email with fields to fill in."""
    insert_example(context, "email")


@group.command("Insert Horizontal Line", icon="minus")
def insert_horizontal_line(context: Context) -> None:
    """Draw a line across the page."""
    formatter(context).insert_rule()


@group.command("Insert Page Break", "Ctrl+Return", icon="format-page-break")
def insert_page_break(context: Context) -> None:
    """Start a new page here."""
    formatter(context).insert_page_break()


def _edit_margin(context: Context, name: str, title: str, suggestion: str) -> None:
    target = formatter(context)
    [text] = ask_texts(context.window, title, {tr("Text"): target.detail(name) or suggestion}, tr(_MARGIN_HINT))
    target.set_detail(name, text)


@group.command("Insert Header", icon="page-layout-header", asks=True)
def insert_header(context: Context) -> None:
    """Set the line at the top of every printed page."""
    _edit_margin(context, "header", tr("Header"), context.document.name.rsplit(".", 1)[0])


@group.command("Insert Footer", icon="page-layout-footer", asks=True)
def insert_footer(context: Context) -> None:
    """Set the line at the bottom of every printed page."""
    _edit_margin(context, "footer", tr("Footer"), tr("Page {page} of {pages}"))


@group.command("Insert Table", icon="table", asks=True)
def insert_table(context: Context) -> None:
    """Insert a table of so many rows and columns."""
    formatter(context).insert_table(
        *ask_numbers(
            context.window, tr("Insert Table"), {tr("Rows"): (3, range(1, 201)), tr("Columns"): (3, range(1, 20))}
        )
    )


@group.command("Add Table Row", icon="table-row-plus-after", repeats=True)
def add_table_row(context: Context) -> None:
    """Add a row below the cursor."""
    formatter(context).add_row()


@group.command("Add Table Column", icon="table-column-plus-after", repeats=True)
def add_table_column(context: Context) -> None:
    """Add a column to the right of the cursor."""
    formatter(context).add_column()


@group.command("Delete Table Row", icon="table-row-remove", repeats=True)
def delete_table_row(context: Context) -> None:
    """Delete the row that the cursor is in."""
    formatter(context).delete_row()


@group.command("Delete Table Column", icon="table-column-remove", repeats=True)
def delete_table_column(context: Context) -> None:
    """Delete the column that the cursor is in."""
    formatter(context).delete_column()
