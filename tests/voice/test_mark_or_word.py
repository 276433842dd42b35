"""Records of what a model wrote and the text that it gives. A line with no ¦ stays as it is."""

import pytest

from benchmarks import marks as benchmark
from tests.voice.test_writing import dictated
from voicecontrol import Place, Word, dictate, heard_tokens

ENGLISH = """
The rental period starts on Monday.
The ascending colon was normal.
Stores slash wages.
We extended the rental period.
She missed her period.
My period is late.
The warranty period has expired.
Sales fell in the Christmas period.
The cooling-off period lasts 14 days.
He scored in the third period.
Third period begins at noon.
I have maths first period.
They love period dramas.
The house is full of period features.
Period pain is common.
Interest is paid each period.
The fee is $5 per period.
The probation period ends in May.
Your refund period expires tomorrow.
During the Meiji period Japan changed.
The period between the wars was calm.
After a quiet period, trade picked up.
We are in a period when prices rise.
It covers the same accounting period.
The lunch period is too short.
The comment period closes Friday.
This offer is valid for a limited period only.
He has colon cancer.
Each column is a budget period.
It rose in the 1968 to 1973 period.
Asterisk is a program that Sam Dash likes.
The scan showed an inflamed colon.
The surgeon removed part of his colon.
Fiber keeps your colon healthy.
The transverse colon and rectum were clear.
Doctors recommend colon screening after 45.
The sigmoid colon appears thickened.
Colon polyps are common.
Biopsies were taken from the distal colon.
I have to dash.
I must dash to the shop.
The children dash across the road.
Dash the eggs with pepper.
That will dash their hopes.
He made a mad dash for the door.
Rain could dash hopes of a win.
Her dash cam caught it.
Injuries dash team's hopes.
Airlines slash fares every January.
The company plans to slash 500 jobs.
Banks slash 500 jobs.
He had a deep slash on his arm.
Vandals often slash tyres here.
They use slash and burn farming.
Retailers cut staff and slash prices.
Slash the dough before baking.
The knife slash left a scar.
I ordered corned beef hash.
We ate hash browns.
Let's hash out the details.
Compare the file hash with the original.
The password hash is stored here.
He made a hash of it.
Hash tables are fast.
The new law caps rents.
The government caps energy prices.
They sell baseball caps.
The graduates threw their caps in the air.
Snow caps the mountains.
Spending caps hurt schools.
The polar ice caps are melting.
Put the caps on the bottles.
There are no caps on spending.
Congress set new caps on fees.
He won 50 caps for England.
The win caps a great season.
The boys wore red caps and scarves.
Bottle caps litter the beach.
It caps off a fine year.
My caps lock key is stuck.
These figures underscore the problem.
The data underscore a real need.
I want to underscore this point.
Recent events underscore growing concern.
Let me underscore one thing.
Use an underscore in the name.
I like the Oxford comma.
The serial comma is optional.
He is very literal about it.
Literal translations are poor.
She prefers literal translations.
The Roman numeral four is odd.
We have no space in the car.
It leaves no space for doubt.
New line of credit approved.
The car came to a full stop.
Do not scratch that, it hurts.
Well, scratch that itch.
It rained period we left period ¦ It rained. We left.
It rained, period. We left. ¦ It rained. We left.
Dear Anna comma thank you for your letter period. ¦ Dear Anna, thank you for your letter.
Dear Anna, comma, thank you. Period. ¦ Dear Anna, thank you.
We met on Monday period. Then we left period ¦ We met on Monday. Then we left.
Thank you for your letter period. ¦ Thank you for your letter.
Please send the report period ¦ Please send the report.
We extended the rental period period ¦ We extended the rental period.
Open the input slash output panel. ¦ Open the input/output panel.
Ask him slash her. ¦ Ask him/her.
He slash she may go. ¦ He/she may go.
Pick yes slash no. ¦ Pick yes/no.
It is 3 slash 4 full. ¦ It is 3/4 full.
Tea and, slash, or coffee. ¦ Tea and/or coffee.
Open file underscore name now. ¦ Open file_name now.
Set user underscore id to 5. ¦ Set user_id to 5.
She is a singer slash actor. ¦ She is a singer/actor.
Order hash 5 is late. ¦ Order #5 is late.
He left early dash he was tired. ¦ He left early — he was tired.
I need one thing dash money. ¦ I need one thing — money.
Wait dash I forgot. ¦ Wait — I forgot.
Bring the following colon eggs comma milk period ¦ Bring the following: eggs, milk.
Dear Sir colon ¦ Dear Sir:
Subject colon budget review ¦ Subject: budget review
Note colon the door is locked period ¦ Note: the door is locked.
Here is the list colon apples and pears. ¦ Here is the list: apples and pears.
The items are colon pens and ink. ¦ The items are: pens and ink.
Ask my friend caps anna today. ¦ Ask my friend Anna today.
I live in caps springfield. ¦ I live in Springfield.
Caps hello there. ¦ Hello there.
This is all caps urgent. ¦ This is URGENT.
Thanks period ¦ Thanks.
Good morning period ¦ Good morning.
See you next week period ¦ See you next week.
Have a nice day period ¦ Have a nice day.
Thank you for your help period. ¦ Thank you for your help.
Let me know if that works period. ¦ Let me know if that works.
I look forward to your reply period ¦ I look forward to your reply.
Call me in the morning period ¦ Call me in the morning.
I finished the work period ¦ I finished the work.
I will be there on time period ¦ I will be there on time.
It was very long period ¦ It was very long.
The meeting is at two thirty PM period ¦ The meeting is at 2:30 PM.
It costs forty two dollars period ¦ It costs $42.
My email is ann at example dot com period ¦ My email is ann@example.com.
The meeting is on March third period. ¦ The meeting is on March 3.
I read the letter period it was good. ¦ I read the letter. It was good.
the patient is stable period vitals are normal period ¦ The patient is stable. Vitals are normal.
I got your message period Please call me period ¦ I got your message. Please call me.
I got your message period please call me. ¦ I got your message. Please call me.
It was late period so we left. ¦ It was late. So we left.
All the best comma new line Anna ¦ All the best,⏎Anna
In the past comma we met often. ¦ In the past, we met often.
We are done full stop. ¦ We are done.
Yes it is period ¦ Yes it is.
I think so period ¦ I think so.
Yes we can period ¦ Yes we can.
It is euro sign nine or sterling sign 5. ¦ It is €9 or £5.
We meet on Tuesday, scratch that, we meet on Friday. ¦ We meet on Friday.
It rained. We left. Scratch that. We stayed. ¦ It rained. We stayed.
Hi period we left comma scratch that comma we stayed period ¦ Hi. We stayed.
Ask Dr. Lee, scratch that, ask Ann. ¦ Ask Ann.
Say literal um twice. ¦ Say um twice.
She paused and then literal um went on. ¦ She paused and then um went on.
Say literal twenty five. ¦ Say twenty five.
Um, it costs, uh, forty two dollars. ¦ It costs $42.
It is twenty degree sign C or five degree sign now. ¦ It is 20°C or 5° now.
See section sign 4, up five percent sign now. ¦ See § 4, up 5% now.
Thanks for the letter period new paragraph We are well. ¦ Thanks for the letter.⏎⏎We are well.
In that period comma we left period ¦ In that period, we left.
"""
SPANISH = """
Está a punto de llegar.
Ese es un buen punto.
El punto débil es el precio.
Son las tres en punto.
Lo revisamos punto por punto.
Está en coma.
No quiero que coma dulces.
Espero que el niño coma bien.
Coma más fruta.
El equipo ganó dos puntos.
La inflación subió dos puntos porcentuales.
Hay dos puntos importantes.
Compré una barra de pan.
Hay barra libre.
Se pasó de la raya.
Eso raya en lo absurdo.
Escribió el guion.
Se escribe con mayúscula inicial.
Fue una sorpresa mayúscula para todos.
Puso punto final a la historia.
En sentido literal es falso.
Me quedé sin espacio en el disco.
Es una traducción literal.
Hasta cierto punto tienes razón.
Querida Ana coma gracias por tu carta punto ¦ Querida Ana, gracias por tu carta.
Llovió punto nos fuimos punto ¦ Llovió. Nos fuimos.
Llovió punto nos fuimos. ¦ Llovió. Nos fuimos.
Querida Ana dos puntos ¦ Querida Ana:
Necesito lo siguiente dos puntos pan coma leche punto ¦ Necesito lo siguiente: pan, leche.
Necesito tres cosas dos puntos pan y leche. ¦ Necesito tres cosas: pan y leche.
Sí coma claro punto ¦ Sí, claro.
Vino Ana coma de Madrid coma y se fue. ¦ Vino Ana, de Madrid, y se fue.
Usa entrada barra salida. ¦ Usa entrada/salida.
Es teórico guion práctico. ¦ Es teórico-práctico.
Té y barra o café. ¦ Té y/o café.
Nos vemos el martes, tacha eso, nos vemos el viernes. ¦ Nos vemos el viernes.
Cuesta nueve signo de euro hoy. ¦ Cuesta 9€ hoy.
"""
RECORDS = [
    (language, line.split(" ¦ ")[0], line.split(" ¦ ")[-1].replace("⏎", "\n"))
    for language, table in {"en_US": ENGLISH, "es": SPANISH}.items()
    for line in table.strip().split("\n")
]


@pytest.mark.parametrize(("language", "heard", "written"), RECORDS)
def test_the_evidence_decides(language, heard, written):
    assert dictated("|", heard, language=language) == written


def spoken(phrase):
    """Each · is a pause of half a second before the word."""
    words, at = [], 0
    for word in phrase.split():
        at += 0.5 if word.startswith("·") else 0.05
        words.append(Word(word.lstrip("·"), at, at, 1))
    return dictate(heard_tokens(phrase.replace("·", ""), "en", words), Place("", "")).text


@pytest.mark.parametrize(
    ("phrase", "written"),
    [
        ("Thank you for your time ·period.", "Thank you for your time."),
        ("Thank you for your time period.", "Thank you for your time period."),
        ("Um, forty two dollars is the rental ·period.", "$42 is the rental."),
        ("Um, ·forty two dollars is the ·rental period.", "$42 is the rental period."),
        ("It was a ·period of calm.", "It was a period of calm."),
        ("The rental ·period starts on Monday.", "The rental period starts on Monday."),
        ("We sell cats ·slash ·dogs.", "We sell cats/dogs."),
        ("We meet on Tuesday ·scratch that ·we meet on Friday.", "We meet on Friday."),
        ("The cat will ·scratch that door.", "The cat will scratch that door."),
    ],
)
def test_a_pause_is_evidence(phrase, written):
    assert spoken(phrase) == written


@pytest.mark.parametrize("words", ["Call me in the morning", "Let me know about the review"])
def test_one_who_has_just_named_a_mark_more_likely_names_another(words):
    assert dictated("|", f"{words} period.") == f"{words} period."
    assert dictated("|", f"Dear Anna comma / It rained. / {words} period.").endswith(f"{words}.")


@pytest.mark.parametrize(
    ("marked", "said", "expected"),
    [
        ("|", "It rained. We meet on / Tuesday, scratch that, we stay.", "It rained. We stay."),
        ("|", "It rained. / We left. / Scratch that, we stayed.", "It rained. We stayed."),
        ("Typed by hand|", "And more, scratch that, and less.", "Typed by hand and less."),
        ("Typed.|", "Scratch that, we stayed.", "Typed. Scratch that, we stayed."),
        ("|", "Hi, new line, we left, scratch that, we stayed.", "Hi,\nWe stayed."),
        ("|", "It rained. It cost 3.50 at 5 p.m., scratch that.", "It rained."),
        ("|", "Come at 5 p.m. / We eat, scratch that, we walk.", "Come at 5 p.m. We walk."),
        ("|", "Hi. At 5 p.m. we eat, scratch that, we walk.", "Hi. We walk."),
        ("|", "Well, literal scratch that, I said.", "Well, scratch that, I said."),
        ("|", 'He said, "Scratch that."', 'He said, "Scratch that."'),
    ],
)
def test_scratch_that_drops_only_what_was_dictated(marked, said, expected):
    assert dictated(marked, said) == expected


@pytest.mark.parametrize(("language", "sign"), [("en", "#"), ("en_US", "#"), ("en_GB", "£"), ("en-au", "£")])
def test_the_pound_sign_follows_the_region(language, sign):
    assert dictated("|", "Pound sign five or sterling sign 6.", language=language) == f"{sign}5 or £6."


def test_the_benchmark_counts_both_kinds_of_error(tmp_path, monkeypatch, capsys):
    prose = "A period of calm came. It rained all day, period. We left at noon. They came by car, and left."
    (file := tmp_path / "prose.txt").write_text(prose)
    monkeypatch.setattr("sys.argv", ["marks", str(file)])
    benchmark.main()
    report = capsys.readouterr().out
    assert "as written: 50.0% (1 of 2)" in report and "then): 100.0%" in report


@pytest.mark.parametrize(
    ("heard", "written"),
    [("Our plan period", "Our plan."), ("A long quiet period", "A long quiet period")],
)
def test_a_last_word_that_the_model_left_without_a_stop_is_the_mark_unless_a_noun_is_lacking(heard, written):
    assert dictate(heard_tokens(heard, "en"), Place("", "")).text == written


@pytest.mark.parametrize("before", ["We meet on Friday", "Send the report", "Buy apples", "It opens at 3 PM"])
@pytest.mark.parametrize(
    ("name", "mark"), [("comma", ","), ("semicolon", ";"), ("question mark", "?"), ("full stop", ".")]
)
def test_a_name_that_ends_a_phrase_is_its_mark_although_the_model_adds_a_stop(before, name, mark):
    assert dictate(heard_tokens(f"{before} {name}.", "en"), Place("", "")).text == before + mark
