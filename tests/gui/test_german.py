"""The spoken language in German. Records are as in test_revising.py: | is the cursor, «» the selection."""

import pytest

from editor.commands import built_in_commands
from editor.voice.language.phrasebook import Phrasebook

VISIT = "|Wir kommen am Dienstag. Das Wetter ist schön."
EDITS = [
    (VISIT, "Ersetze Dienstag durch Freitag.", "|Wir kommen am Freitag. Das Wetter ist schön."),
    (VISIT, "Dienstag durch Freitag ersetzen.", "|Wir kommen am Freitag. Das Wetter ist schön."),
    (VISIT, "Kannst du bitte Dienstag durch Freitag ersetzen?", "|Wir kommen am Freitag. Das Wetter ist schön."),
    (VISIT, "Nicht Dienstag, sondern Freitag.", "|Wir kommen am Freitag. Das Wetter ist schön."),
    (VISIT, "Ersetze Dienstag durch „Freitag“.", "|Wir kommen am Freitag. Das Wetter ist schön."),
    (VISIT, "Markier Wetter.", "Wir kommen am Dienstag. Das «Wetter» ist schön."),
    (VISIT, "Wähle das Wetter aus.", "Wir kommen am Dienstag. «Das Wetter» ist schön."),
    (VISIT, "Schön auswählen.", "Wir kommen am Dienstag. Das Wetter ist «schön»."),
    (VISIT, "Diesen Satz löschen.", "|Das Wetter ist schön."),
    (VISIT, "Lösch bitte den zweiten Satz.", "|Wir kommen am Dienstag."),
    (VISIT, "Nimm den Satz über das Wetter raus.", "|Wir kommen am Dienstag."),
    (VISIT, "Streiche am Dienstag.", "|Wir kommen. Das Wetter ist schön."),
    (VISIT, "Füge sehr vor schön ein.", "|Wir kommen am Dienstag. Das Wetter ist sehr schön."),
    (VISIT, "Füge nach kommen erst ein.", "|Wir kommen erst am Dienstag. Das Wetter ist schön."),
    (VISIT, "Gehe zum Satzende.", "Wir kommen am Dienstag.| Das Wetter ist schön."),
    (VISIT, "Geh zwei Wörter nach rechts.", "Wir kommen| am Dienstag. Das Wetter ist schön."),
    (VISIT, "Einfügen nach Wetter.", "Wir kommen am Dienstag. Das Wetter| ist schön."),
    (VISIT, "Verschiebe diesen Satz nach unten.", "Das Wetter ist schön. |Wir kommen am Dienstag."),
    ("|Ich weiß dass es geht.", "Setz ein Komma nach weiß.", "|Ich weiß, dass es geht."),
    ("|Ich weiß dass es geht.", "Vor dass fehlt ein Komma.", "|Ich weiß, dass es geht."),
    ("|Äpfel und Birnen", "Vertausche Äpfel und Birnen.", "|Birnen und Äpfel"),
    ("|Hunde bellen.", "Füge große vor Hunde ein.", "Große |Hunde bellen."),
    ("|Der Hund bellt. Der Hund beißt.", "Ersetze alle Hund durch Dackel.", "|Der Dackel bellt. Der Dackel beißt."),
    ("|Wir danken ihnen sehr.", "Schreib ihnen groß.", "|Wir danken Ihnen sehr."),
    ("|Wir danken ihnen sehr.", "Ihnen großschreiben.", "|Wir danken Ihnen sehr."),
    ("|Die große Straße", "Lösche grosse.", "|Die Straße"),
    ("|Es ist sehr, sehr spät.", "Lösche sehr. / Nimm zwei.", "|Es ist sehr spät."),
    ("Rot grün blau|", "Lösche die letzten zwei Wörter.", "Rot|"),
    ("Rot grün blau|", "Letztes Wort löschen. / Mach das rückgängig.", "Rot grün blau|"),
    ("Rot grün blau|", "Drücke Rücktaste dreimal.", "Rot grün b|"),
    ("a\nbc|", "Drücke Steuerung Pos 1.", "|a\nbc"),
    ("Ja.|", "Es regnet. / Es schneit. / Streich das. / Streich das.", "Ja.|"),
    ("Frau|", "Buchstabiere groß Gustav, Richard, Übermut, scharfes S.", "Frau Grüß|"),
    ("|", "Sehr geehrte Frau Müller Komma neuer Absatz", "Sehr geehrte Frau Müller,\n\n|"),
]
PROSE = [
    "Wir müssen den Vertrag noch einmal kopieren.",
    "Die Feuerwehr konnte den Brand löschen.",
    "Das Wetter können wir nicht durch gute Laune ersetzen.",
    "Ich werde dir die Daumen drücken.",
    "Sie sollten zu einer anderen Bank wechseln.",
    "Schreib mir bitte nach dem Urlaub.",
    "Mach dir keine Sorgen um das Wetter.",
    "Der Absatz ist im Winter gestiegen.",
    "Wir kommen nicht am Montag, sondern später.",
    "Das möchte ich unterstreichen.",
]


@pytest.fixture
def german(scripted):
    scripted.document.set_language("de_DE")
    scripted.hear("Diktat starten.")
    return scripted


@pytest.mark.parametrize(("before", "said", "after"), EDITS)
def test_while_writing(german, before, said, after):
    german.write(before)
    german.hear(*said.split(" / "))
    assert german.marked == after


@pytest.mark.parametrize("sentence", PROSE)
def test_prose_that_is_shaped_like_a_command_is_written_even_after_a_revision(german, sentence):
    german.write("Wir kommen am Dienstag. Das Wetter ist schön.|")
    german.hear("Ersetze schön durch gut.", sentence)
    assert german.text == f"Wir kommen am Dienstag. Das Wetter ist gut. {sentence}"


def test_an_edit_that_cannot_be_made_is_not_written(german):
    german.write(VISIT)
    german.hear("Verschiebe den Absatz über die Preise hinter die Anrede.")
    assert german.marked == VISIT


def test_the_model_listens_for_phrases_whose_verb_is_last():
    names = {key: command.name for key, command in built_in_commands().items()}
    phrases = {phrase.words for phrase in Phrasebook(names, "de").listened_for(in_dialog=False)}
    assert {"das löschen", "{quote} löschen"} <= phrases
    assert [words for words in phrases if words.startswith("{") and words.count(" ") == 0] == []
