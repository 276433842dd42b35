"""The spoken language in French. Records are as in test_revising.py: | is the cursor, «» the selection."""

import pytest

WHILE_WRITING = [
    ("|On se voit mardi.", "Remplace mardi par vendredi.", "|On se voit vendredi."),
    ("|On se voit mardi.", "Remplacez mardi par vendredi.", "|On se voit vendredi."),
    ("|On se voit mardi.", "Remplacé mardi par « vendredi ».", "|On se voit vendredi."),
    ("|Il est très, très tard.", "Efface très. / Deux.", "|Il est très tard."),
    ("|Il pleut. Nous partons.", "Déplace cette phrase vers le bas.", "Nous partons. |Il pleut."),
    ("Un.|", "Il pleut. / Il neige. / Efface ça.", "Un. Il pleut.|"),
    ("Un.|", "Il pleut. / Il neige. / Effacer ça. / Efface ça.", "Un.|"),
    ("Un.|", "Il pleut. / Annule ça.", "Un.|"),
    ("le chat noir|", "Supprimer les deux derniers mots.", "le|"),
    ("|le chat noir", "Sélectionne les 2 mots suivants.", "«le chat» noir"),
    ("|Le chat noir et vieux dort.", "Efface de noir à vieux.", "|Le chat dort."),
    ("|un été chaud", "Mets été en majuscules. / Mettre chaud entre parenthèses.", "|un ÉTÉ (chaud)"),
    ("|un chat noir", "Insérer après chat.", "un chat| noir"),
    ("|Un chat noir dort.", "Sélectionne jusqu’à la fin de la phrase.", "«Un chat noir dort.»"),
    ("Pour|", "Épelle majuscule Zoé, Oscar, e accent aigu.", "Pour Zoé|"),
    ("Pour|", "Épelle F majuscule, R, A, N, C cédille, O, I, S.", "Pour François|"),
    ("Un|", "Épelle C, E dans l'O, U, R.", "Un cœur|"),
    ("|", "Tape tout sélectionner.", "Tout sélectionner.|"),
    ("a\nbc|", "Appuie sur contrôle début.", "|a\nbc"),
    ("|Il vient mardi.", "Ajoute demain après vient.", "|Il vient demain mardi."),
    ("|Il pleut. Il vente. Il neige.", "Peux-tu supprimer la deuxième phrase ?", "|Il pleut. Il neige."),
    ("|Du sel et du poivre.", "Inverse sel et poivre.", "|Du poivre et du sel."),
    ("|Oui je viens.", "Mets une virgule après oui.", "|Oui, je viens."),
    ("|On se voit mardi.", "Ce n'est pas mardi, c'est jeudi.", "|On se voit jeudi."),
    ("|Il pleut. Le train part. Il neige.", "Supprime la phrase qui parle du train.", "|Il pleut. Il neige."),
    ("|Il pleut.\n\nIl neige.", "Fusionne les deux premiers paragraphes.", "|Il pleut. Il neige."),
    ("|Il pleut. Nous partons.", "Nouveau paragraphe avant nous.", "|Il pleut.\n\nNous partons."),
    ("|Un chat et un chat.", "Remplace tous les chat par chien.", "|Un chien et un chien."),
    ("|Je vois paris.", "Mets une majuscule à Paris.", "|Je vois Paris."),
    ("|Il pleut. Il neige.", "Déplace la première phrase à la fin.", "|Il neige. Il pleut."),
]
ELIDED = [
    ("|Voici l'adresse exacte.", "Sélectionne adresse.", "Voici l'«adresse» exacte."),
    ("|Voici l’adresse exacte.", "Sélectionne l'adresse.", "Voici «l’adresse» exacte."),
    ("|Note l'adresse ici.", "Efface l’adresse.", "|Note ici."),
    ("|Voici l'ancienne adresse.", "Efface ancienne.", "|Voici l'adresse."),
    ("|Voici l'adresse.", "Remplace adresse par heure.", "|Voici l'heure."),
    ("|Voici l'adresse.", "Remplace l'adresse par le numéro.", "|Voici le numéro."),
    ("|Il vient en avril.", "Au lieu d'avril, mets octobre.", "|Il vient en octobre."),
    ("|Voici une adresse.", "Sélectionne l'adresse.", "Voici une «adresse»."),
    ("|Il dit qu'elle vient.", "Remplace elle par on.", "|Il dit qu'on vient."),
    ("|Un kilo d'oranges.", "Remplace oranges par pommes.", "|Un kilo de pommes."),
    ("|Un kilo de pommes.", "Remplace pommes par oranges.", "|Un kilo d'oranges."),
    ("|Voici la rue.", "Remplace rue par avenue.", "|Voici l'avenue."),
    ("|Un kilo de pommes.", "Remplace pommes par haricots.", "|Un kilo de haricots."),
    ("|Un kilo de belles oranges.", "Efface belles.", "|Un kilo d'oranges."),
    ("|Voici l'adresse.", "Ajoute ancienne avant adresse.", "|Voici l'ancienne adresse."),
    ("|Voici une adresse.", "Remplace une par la.", "|Voici l'adresse."),
    ("|Il pleut. L'école ferme.", "Supprime la phrase sur l'école.", "|Il pleut."),
    ("|Il pleut. L'école ferme.", "Supprime la phrase qui parle d'école.", "|Il pleut."),
    ("|De pommes en poires.", "Remplace pommes par oranges.", "|D'oranges en poires."),
    ("|Prends-le demain.", "Remplace demain par avant.", "|Prends-le avant."),
]
SPACED_MARKS = [
    ("|Tu viens demain\u202f?", "Efface demain.", "|Tu viens\u202f?"),
    ("|Tu viens demain ?", "Efface demain.", "|Tu viens ?"),
    ("|Tu viens demain\u202f?", "Remplace demain par lundi.", "|Tu viens lundi\u202f?"),
    ("|Tu viens demain.", "Remplace le point par un point d'interrogation.", "|Tu viens demain\u202f?"),
    ("|Tu viens demain\u202f?", "Remplace le point d'interrogation par un point.", "|Tu viens demain."),
    ("|Tu viens demain\u202f?", "Efface le point d'interrogation.", "|Tu viens demain"),
    ("|Il faut du pain.", "Ajoute deux points après faut.", "|Il faut\u00a0: du pain."),
    ("|Tu viens demain.", "Remplace demain par lundi point d'interrogation.", "|Tu viens lundi\u202f?"),
    ("Tu viens\u202f? Oui.|", "Efface la première phrase.", "Oui.|"),
]
PROSE = [
    "Choisir un cadeau est difficile.",
    "Ajoute un peu de sel dans la soupe.",
    "Va à la gare avant midi.",
    "Mets ton manteau avant de sortir.",
    "Changer de métier demande du courage.",
    "La phrase du ministre a surpris.",
    "Il manque une chaise dans la cuisine.",
    "Chercher un logement prend du temps.",
    "Lire le journal me détend.",
    "Coupe le pain en tranches.",
]


def dictate(editor, before, said):
    editor.document.set_language("fr_FR")
    editor.write(before)
    editor.hear("Commencer la dictée.", *said.split(" / "))


@pytest.mark.parametrize(("before", "said", "after"), [*WHILE_WRITING, *ELIDED, *SPACED_MARKS])
def test_while_writing(scripted, before, said, after):
    dictate(scripted, before, said)
    assert scripted.marked == after


@pytest.mark.parametrize("said", PROSE)
def test_prose_that_begins_like_a_command_is_written(scripted, said):
    dictate(scripted, "Nous rentrons demain.|", said)
    assert scripted.text == f"Nous rentrons demain. {said}"


def test_a_word_that_only_has_an_apostrophe_is_not_parted(scripted):
    dictate(scripted, "|Il vient aujourd'hui.", "Remplace hui par là.")
    assert "Il vient aujourd'hui." in scripted.text


def test_quoting_uses_guillemets_with_their_spaces(scripted):
    dictate(scripted, "|Il a dit bonjour.", "Mets bonjour entre guillemets.")
    assert scripted.text == "Il a dit «\u00a0bonjour\u00a0»."
    scripted.hear("Enlève les guillemets autour de bonjour.")
    assert scripted.text == "Il a dit bonjour."


@pytest.mark.parametrize(("said", "line"), [("soixante et onze", 71), ("septante-deux", 72), ("nonante", 90)])
def test_numbers_of_france_belgium_and_switzerland(scripted, said, line):
    dictate(scripted, "|" + "x\n" * 99, f"Descendre de {said} lignes.")
    assert scripted.tab.caret.blockNumber() == line
