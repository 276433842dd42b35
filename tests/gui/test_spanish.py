"""The spoken language in Spanish. Records are as in test_revising.py: | is the cursor, «» the selection."""

import pytest
from PyQt6.QtWidgets import QLabel

from editor.commands import built_in_commands
from editor.translation.loading import use_language
from editor.voice.control.modes import VoiceMode
from editor.voice.language.intentions import Count, intention_of, is_part
from editor.voice.language.phrasebook import Phrasebook

NAMES = {key: command.name for key, command in built_in_commands().items()}
WHILE_WRITING = [
    ("|", "Querida Ana, dos puntos, nuevo párrafo. / Gracias, punto.", "Querida Ana:\n\nGracias.|"),
    ("|", "Abrir interrogación, cómo estás, cerrar interrogación.", "¿Cómo estás?|"),
    ("|", "Hola, abrir interrogación, ¿vienes? Cerrar interrogación.", "Hola, ¿vienes?|"),
    ("|", "Hola. Abrir exclamación, qué bien, cerrar exclamación.", "Hola. ¡Qué bien!|"),
    ("|", "Abrir exclamación. / Qué bien. / Cerrar exclamación.", "¡Qué bien!|"),
    ("Llueve.|", "¿Vienes hoy?", "Llueve. ¿Vienes hoy?|"),
    ("Pero, |dijo ella.", "¿Vienes?", "Pero, ¿vienes? |dijo ella."),
    ("|", "Llueve, punto y aparte, nos vamos, punto y coma, adiós.", "Llueve.\n\nNos vamos; adiós.|"),
    ("|", "Vino Ana, abrir parentesis, tarde, cerrar paréntesis, punto.", "Vino Ana (tarde).|"),
    ("|", "Desde mi punto de vista, son las tres en punto.", "Desde mi punto de vista, son las tres en punto.|"),
    ("|", "Quiero que coma bien y falta una coma.", "Quiero que coma bien y falta una coma.|"),
    ("|", "Ganó por dos puntos en la barra del bar.", "Ganó por dos puntos en la barra del bar.|"),
    ("|", "Son en cifras doscientos treinta y cinco mil veintiuno.", "Son 235021.|"),
    ("|", "La casa mayúscula blanca.", "La casa Blanca.|"),
    ("|Nos vemos el martes.", "Reemplazar martes por viernes.", "|Nos vemos el viernes."),
    ("|Es muy, muy tarde.", "Borrar muy. / Dos.", "|Es muy tarde."),
    ("|Llovió. Nos fuimos.", "Mover esta frase abajo.", "Nos fuimos. |Llovió."),
    ("Sí. La Sra. Gil| vino. No.", "Selecciona esta oración.", "Sí. «La Sra. Gil vino.» No."),
    ("Uno.|", "Luego dos. / Luego tres. / Tachar eso.", "Uno. Luego dos.|"),
    ("uno dos tres|", "Borrar las últimas dos palabras.", "uno|"),
    ("uno dos tres|", "Borra la ultima palabra.", "uno dos|"),
    ("|uno dos tres", "Seleccionar las dos palabras siguientes.", "«uno dos» tres"),
    ("|El gato negro y viejo duerme.", "Borrar desde negro hasta viejo.", "|El gato duerme."),
    ("|un año más", "Poner año en mayúsculas. / Poner más entre paréntesis.", "|un AÑO (más)"),
    ("|un gato negro", "Ir después de gato.", "un gato| negro"),
    ("Soy|", "Deletrear mayúscula eme, u, eñe, o con tilde, zeta.", "Soy Muñóz|"),
    ("|", "Teclear seleccionar todo.", "Seleccionar todo.|"),
    ("|", "Seleccionar un regalo es difícil.", "Seleccionar un regalo es difícil.|"),
    ("Quiero|", "Salir.", "Quiero salir.|"),
    ("a\nbc|", "Pulsar control inicio.", "|a\nbc"),
    ("uno dos tres|", "Delete last word. / New paragraph. / Hola. / Comma.", "uno dos\n\nHola,|"),
]
AS_COMMANDS = [
    ("Hola|", "Qué buen día hace.", "Hola|"),
    ("Hola|", "Punto y aparte. / Abrir interrogación.", "Hola.\n\n¿|"),
    ("Hola|", "Dormir. / Seleccionar todo. / Despertar. / Coma.", "Hola,|"),
    ("a b|", "Eliminar palabra. / Deshacer. / Select all.", "«a b»"),
    ("|", "Modo de deletreo. / Hache, o, ele, a. / Cero. / Guion. / Parar. / Be.", "hola0-|"),
]


@pytest.fixture
def spanish(launch, monkeypatch):
    monkeypatch.setenv("VOICE_EDITOR_LANGUAGE", "es")
    editor = launch(scripted=True)
    editor.wait(lambda: editor.app.voice.loaded)
    yield editor
    use_language("en")


@pytest.mark.parametrize(("before", "said", "after"), WHILE_WRITING)
def test_while_writing(scripted, before, said, after):
    test_as_commands(scripted, before, f"Dictar. / {said}", after)


@pytest.mark.parametrize(("before", "said", "after"), AS_COMMANDS)
def test_as_commands(scripted, before, said, after):
    scripted.document.set_language("es_MX")
    scripted.write(before)
    scripted.hear(*said.split(" / "))
    assert scripted.marked == after


def test_spanish_is_no_command_where_all_is_english(scripted):
    scripted.hear("Dictar.")
    assert scripted.controller.mode is VoiceMode.COMMANDS


def test_a_new_document_is_dictated_in_the_language_of_the_interface(spanish):
    spanish.hear("Dictar.", "Hola, coma, Ana.")
    assert (spanish.text, spanish.controller.vocabulary.dictation.language) == ("Hola, Ana.", "es")


def test_an_english_document_obeys_the_language_of_the_interface(spanish):
    spanish.document.set_language("en_US")
    spanish.hear("Dictar.", "He is in a coma, comma, sadly.", "Borrar sadly.", "Nuevo párrafo.")
    assert spanish.text.startswith("He is in a coma") and spanish.text.endswith("\n\n") and "sadly" not in spanish.text


def test_every_title_can_be_said_as_it_is_shown(spanish):
    book, commands = spanish.controller.phrasebook, built_in_commands().items()
    assert built_in_commands()["undo"].label == "Deshacer"
    titles = {key: command.title for key, command in commands if not is_part(key) or key.startswith("mark_")}
    del titles["mark_new_line"]  # which is the command New Line
    assert [title for key, title in titles.items() if intention_of(key) not in book.readings(title)] == []


@pytest.mark.parametrize(
    ("said", "number"), [("Veintitrés.", 23), ("treinta y dos", 32), ("ciento dieciseis", 116), ("dos y", None)]
)
def test_numbers(said, number):
    assert Phrasebook(NAMES, "es").read(said) == (number and Count(number))


def test_a_header_is_labelled_in_spanish(spanish):
    spanish.run("new_rich_document")
    spanish.document.set_detail("header", "Informe")
    spanish.wait(lambda: "Encabezado: Informe" in [label.text() for label in spanish.window.findChildren(QLabel)])
