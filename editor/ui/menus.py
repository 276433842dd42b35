"""What the menu bar and the toolbar show. The palette, the keys and the voice reach every other command."""

from typing import NamedTuple

from editor.translation.wording import tr

MEANING = "menu"
"""The disambiguation that `tr` is given for the names of menus."""


class Menu(NamedTuple):
    name: str
    """The menu's English name, with & before its mnemonic."""
    sections: "tuple[tuple[str | Menu, ...], ...]"
    """Groups of command ids and submenus. A separator is drawn between the groups."""

    @property
    def label(self) -> str:
        return tr(self.name, MEANING)

    @property
    def submenus(self) -> "list[Menu]":
        return [item for section in self.sections for item in section if isinstance(item, Menu)]


def _menu(name: str, *items: "str | Menu") -> Menu:
    """Build a menu from submenus and strings of command ids. Spaces separate the ids, and | ends a section."""
    sections: list[list[str | Menu]] = [[]]
    for item in items:
        for each in item.split() if isinstance(item, str) else [item]:
            sections.append([]) if each == "|" else sections[-1].append(each)
    return Menu(name, tuple(map(tuple, sections)))


MENU_BAR = (
    _menu(
        "&File",
        "new_document new_rich_document new_window open_file open_recent | save_file save_file_as",
        _menu("Export", "save_as_pdf save_as_docx save_as_odt | send_by_email"),
        "print_preview print |",
        _menu("This File", "show_information compare reload_file | set_encoding set_line_endings"),
        "close_document quit",
    ),
    _menu(
        "&Edit",
        "undo redo | cut copy paste select_all | find find_and_replace go_to_line |",
        _menu("Lines", "indent outdent | duplicate_line join_lines delete_line toggle_comment"),
        _menu(
            "Spelling",
            "spell_check toggle_spelling_underlines | next_doubt accept_all_doubts toggle_doubt_underlines |",
            "set_language add_to_vocabulary",
        ),
    ),
    _menu(
        "F&ormat",
        "bold italic underline",
        _menu("More Styles", "strikethrough superscript subscript | set_font set_font_size"),
        "|",
        _menu("Headings", "heading_1 heading_2 heading_3 heading_4 heading_5 heading_6 | normal_text"),
        "bullet_list numbered_list",
        _menu("Alignment", "align_left align_center align_right justify"),
        "| clear_formatting toggle_smart_quotes",
    ),
    _menu(
        "&Insert",
        "insert_link insert_image insert_equation character_map",
        _menu("Table", "insert_table | add_table_row add_table_column | delete_table_row delete_table_column"),
        "| insert_date insert_time",
        _menu("Template", "insert_letter_template insert_email_template"),
        "| insert_horizontal_line insert_page_break insert_header insert_footer",
    ),
    _menu(
        "Vie&w",
        "show_outline hide_outline toggle_preview | zoom_in zoom_out zoom_reset |",
        "toggle_word_wrap toggle_line_numbers | set_theme set_interface_language",
    ),
    _menu(
        "&Voice",
        "dictate speak_command toggle_listening |",
        _menu("Listen to the Text", "read_document read_from_here play_back | reading_voice"),
        _menu(
            "Other Programs",
            "draft transfer paste_last_dictation | toggle_accessibility toggle_stay_in_tray toggle_listening_at_login",
        ),
        "| teach_my_voice voice_lessons edit_vocabulary voice_history |",
        "voice_commands",
        _menu("Add Commands", "record_several record_hands_free check_profile | new_snippet new_macro"),
        "| get_large_model voice_profiles voice_settings",
    ),
    _menu("&Help", "what_can_i_say command_palette help | set_up_voice practice_document | copy_bug_report"),
)
TOOLBAR = _menu("", "bold italic heading bullet_list numbered_list insert_link | find command_palette")
CONTEXT_MENU = _menu("", "undo redo | cut copy paste | select_all find spell_check")
