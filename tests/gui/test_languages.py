import re
import subprocess
import sys

import pytest
from PyQt6.QtCore import QCoreApplication, QLocale, QTranslator
from PyQt6.QtGui import QAction
from PyQt6.QtWidgets import QAbstractButton, QComboBox, QLabel, QLineEdit, QTreeWidget, QWidget

from editor.errors import EditorError
from editor.linguist import catalogue, update
from editor.linguist.catalogue import Translation
from editor.linguist.extraction import PARTS, Text, marked_in, texts_of
from editor.translation import loading, wording
from editor.translation.wording import plural, tr
from editor.ui.menus import MENU_BAR
from tests.gui.conftest import pick
from tests.systems import lacking

LANGUAGE_NAMES = set(map(QLocale.languageToString, QLocale.Language))
SHIPPED = sorted(loading.CATALOGUES.glob("*.ts"))


@pytest.fixture(autouse=True)
def back_to_english(qapp):
    yield
    loading.use_language("en")
    wording.speak(wording.English())


@pytest.fixture
def system_language(monkeypatch):
    return lambda code: monkeypatch.setenv("VOICE_EDITOR_LANGUAGE", code)


def menus(editor):
    return [action.text() for action in editor.window.menuBar().actions()]


@pytest.mark.parametrize("part", PARTS)
def test_every_text_has_its_spanish(part):
    spanish, texts = catalogue.read(loading.CATALOGUES / f"{part}_es.ts"), texts_of(part)
    assert [text.source for text in texts if not spanish.get(text, Translation()).finished] == []
    assert [text.source for text in texts if len(spanish[text].forms) != (2 if text.singular else 1)] == []


@pytest.mark.parametrize("path", SHIPPED, ids=lambda path: path.stem)
def test_a_catalogue_keeps_its_placeholders_and_is_compiled_as_it_stands(path):
    translations = catalogue.read(path)
    loading.use_language(loading.code_of(path))
    QCoreApplication.installTranslator(compiled := QTranslator())  # asked first, as parts may share a text
    assert compiled.load(str(path.with_suffix(".qm")))
    for text in texts_of(path.stem.partition("_")[0]):
        if (translation := translations.get(text, Translation())).finished:
            assert catalogue.keeps_placeholders(text, translation), text.source
            found = QCoreApplication.translate(loading.CONTEXT, text.source, text.meaning, 2 if text.singular else -1)
            assert found in translation.forms
    QCoreApplication.removeTranslator(compiled)


@pytest.mark.parametrize("wrong", ["Guardado", "Guardado {nombre}", "Guardado {name", "{name} {}", "{name:d}"])
def test_other_placeholders_are_noticed(wrong):
    assert not catalogue.keeps_placeholders(Text("Saved {name}"), Translation((wrong,)))


def test_marked_texts_are_found_and_one_that_cannot_be_translated_is_refused():
    code = 'tr("A" "b"); tr("C", meaning="d"); later("E"); plural(n, "{n} f", "{n} fs", g=1); tr(variable); print("H")'
    assert list(marked_in(code)) == [Text("Ab"), Text("C", "d"), Text("E"), Text("{n} fs")]
    with pytest.raises(ValueError, match="line 1"):
        list(marked_in('tr(f"Saved {name}")'))


@pytest.mark.parametrize(
    ("wanted", "chosen"),
    [
        (["es-MX"], "es"),
        (["de-DE", "es-419", "en"], "es"),
        (["en-GB", "es"], "en"),
        (["pt-PT"], "pt_BR"),
        (["ja"], "en"),
        (["C"], "en"),
        (["../nonsense"], "en"),
        ([], "en"),
    ],
)
def test_the_first_wanted_language_that_is_offered_is_chosen(wanted, chosen):
    assert loading.best_match(wanted, ["en", "es", "pt_BR"]) == chosen


@pytest.mark.skipif(sys.platform != "linux", reason="other systems do not keep their language in the environment")
def test_the_systems_language_is_followed():
    program = "from editor.translation.loading import resolved; print(resolved(''))"
    done = subprocess.run([sys.executable, "-c", program], env={"LANG": "es_AR.UTF-8"}, capture_output=True, text=True)
    assert done.stdout == "es\n"


def test_a_spanish_system_gets_spanish_menus_counts_errors_and_qt_dialogs(launch, system_language):
    system_language("es_MX")
    editor = launch()
    assert menus(editor)[0] == "&Archivo"
    assert [plural(n, "{n} word", "{n} words") for n in (1, 12345)] == ["1 palabra", "12.345 palabras"]
    editor.run("undo")
    assert editor.notice == "Deshacer: no hay nada que deshacer."
    assert QCoreApplication.translate("QPlatformTheme", "Cancel") == "Cancelar"
    editor.run("command_palette", pick("duplicar linea"))
    assert editor.text == "\n"


def test_the_setting_overrides_the_system_from_the_next_start(launch, system_language):
    system_language("es")
    editor = launch()
    editor.run("set_interface_language", pick("en"))
    assert "próxima vez" in editor.notice
    editor.crash()
    assert menus(launch())[0] == "&File"
    assert QCoreApplication.translate("QPlatformTheme", "Cancel") == "Cancel"


def test_spanish_is_offered_by_its_own_name_as_model_translated():
    name, credit = loading.described("es")
    assert name == "Español" and "modelo" in credit


def test_the_list_of_commands_stays_english(system_language):
    system_language("es")
    done = subprocess.run([sys.executable, "-m", "editor", "--list-commands"], capture_output=True, text=True)
    assert "save_file\tSave File\n" in done.stdout


@pytest.mark.parametrize("code", loading.available())
def test_each_menu_has_an_alt_key_of_its_own(code):
    loading.use_language(code)
    keys = [menu.label.partition("&")[2][:1].upper() for menu in MENU_BAR]
    assert len(set(keys) - {"", "B", "C", "X", "Z"}) == len(keys)


def test_a_third_language_needs_only_its_catalogue(launch, system_language, tmp_path, monkeypatch):
    if not update.find_lrelease():
        lacking("Qt's lrelease")
    monkeypatch.setattr(loading, "CATALOGUES", tmp_path)
    path = tmp_path / "editor_pl.ts"
    polish = {
        Text("&File", "menu"): Translation(("&Plik",), True),
        Text("{n} words"): Translation(("{n} słowo", "{n} słowa", "{n} słów"), True),
    }
    catalogue.write(path, texts_of("editor"), polish)
    assert update.update("editor", path) == len(texts_of("editor")) - 2
    system_language("pl_PL")
    assert menus(launch())[:2] == ["&Plik", "&Edit"]
    assert [plural(n, "{n} word", "{n} words") for n in (1, 3, 5)] == ["1 słowo", "3 słowa", "5 słów"]
    assert plural(1, "{n} match", "{n} matches") == "1 match" and tr("Untitled") == "Untitled"

    catalogue.write(path, texts_of("editor"), {Text("Saved {name}"): Translation(("Zapisano {nazwa}",), True)})
    with pytest.raises(EditorError, match="placeholders"):
        update.update("editor", path)


class Blanking(wording.English):
    """A language without letters, so that any word still shown did not go through translation."""

    def translate(self, text, meaning, count):
        return re.sub(r"(\{[^}]*\})|[A-Za-z]", lambda found: found[1] or "·", text)


def shown_texts(window):
    """Without the sentence to read aloud, which is in the document's language."""
    yield window.windowTitle()
    yield from (action.text().partition("\t")[0] for action in window.findChildren(QAction))
    for widget in window.findChildren(QWidget):
        if widget.objectName().startswith(("qt_", "Scroll")) or widget is getattr(window, "sentence", None):
            continue
        yield from (widget.accessibleName(), widget.accessibleDescription(), re.sub("</?qt>", "", widget.toolTip()))
        if isinstance(widget, QLabel | QAbstractButton):
            yield widget.text()
        elif isinstance(widget, QLineEdit):
            yield widget.placeholderText()
        elif isinstance(widget, QComboBox):
            texts = {widget.itemText(n): widget.itemData(n) for n in range(widget.count())}
            yield from (text for text, value in texts.items() if text != value and text not in LANGUAGE_NAMES)
        elif isinstance(widget, QTreeWidget):
            yield from map(widget.headerItem().text, range(widget.columnCount()))


NOT_WORDS = re.compile(r"(Ctrl|Alt|Shift|Meta)\+\S+|Voice Editor|LaTeX|\S*[/\\_]\S*|\{pages?\}")


def test_no_window_shows_a_text_that_cannot_be_translated(launch, profile_path, tmp_path, mock_voices):
    wording.speak(Blanking())
    editor = launch(profile_path, files=[tmp_path / "1.md"], listen=True)
    editor.wait(lambda: editor.app.voice.loaded and editor.app._icons_loaded)
    editor.run("save_file")
    editor.run("find_and_replace")
    texts, opened = set(shown_texts(editor.window)), []

    def inspect(dialog):
        opened.append(dialog.windowTitle())
        texts.update(shown_texts(dialog))
        dialog.reject()

    without_dialog = {"find", "find_and_replace", "not_that", "spell_check", "check_profile"}
    systems_own = {"open_file", "save_file_as", "save_as_pdf", "save_as_odt", "save_as_docx", "insert_image", "print"}
    for command in [c.id for c in editor.app.registry.values() if c.asks] + ["help", "show_information"]:
        if command not in without_dialog | systems_own:
            editor.run(command, inspect)
    assert len(opened) > 25
    unmarked = sorted(text for text in texts if re.search("[A-Za-z][a-z]{2}", NOT_WORDS.sub("", text)))
    assert not unmarked, " | ".join(unmarked)
