"""Records of what a model wrote and its written form. A line with no ¦ stays as it is."""

import re
import subprocess
import sys
from decimal import Decimal

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from num2words import num2words

from tests.speech import read_aloud, stream, write
from voicecontrol import Settings, digits_of, whole_number, written_form
from voicecontrol.speech.catalog import LARGE
from voicecontrol.speech.languages import language_of

seeded = settings(derandomize=True, max_examples=150, deadline=None, database=None)

AMERICAN = """
an order to mister Bell and missus O'Neil ¦ an order to Mr. Bell and Mrs. O'Neil
Listen, mister, Anna is here.
Hey mister I'm here.
Thank you, mister. Anna will call.
the mister Anna bought for her plants
twenty five people ¦ 25 people
Twenty-five people came, and twelve left. ¦ 25 people came, and 12 left.
three people
Twelve people came.
two point five litres ¦ 2.5 litres
It is zero point oh five or three point one four. ¦ It is 0.05 or 3.14.
minus four degrees ¦ -4 degrees
It fell to minus 12. ¦ It fell to -12.
the price minus ten dollars ¦ the price minus $10
plus or minus five degrees
twelve thousand four hundred and fifty dollars and fifty cents ¦ $12,450.50
It is twelve thousand, four hundred and fifty dollars.
It is $12,450 and 50 cents. ¦ It is $12,450.50.
4 1 5 5 5 5 0 1 9 8 ¦ 415-555-0198
nine euros ¦ €9
nine euros fifty, please ¦ €9.50, please
It costs 42 dollars and 5 cents. ¦ It costs $42.05.
five dollars and twenty more ¦ $5 and 20 more
two point five million dollars ¦ $2.5 million
three million dollars for twenty five million people ¦ $3 million for 25 million people
one million two hundred thousand ¦ 1,200,000
a hundred and fifty guests ¦ 150 guests
a hundred dollars ¦ $100
It costs twenty pounds. ¦ It costs £20.
He lost twenty pounds. ¦ He lost 20 pounds.
fifteen percent ¦ 15%
five to ten per cent ¦ 5 to 10%
between one hundred and two hundred ¦ between 100 and 200
two or three hundred people
twenty or thirty thousand people
It is ten to five.
march third twenty twenty seven ¦ March 3, 2027
On March third, twenty twenty-seven, we left. ¦ On March 3, 2027, we left.
March 3rd, twenty twenty seven ¦ March 3, 2027
the twenty-first of June ¦ June 21
by May first ¦ by May 1
on June twenty five, two thousand and nine ¦ on June 25, 2009
in March twenty twenty seven ¦ in March 2027
In March twenty people came. ¦ In March 20 people came.
on the twenty third. ¦ on the 23rd.
in nineteen eighty four ¦ in 1984
from nineteen oh five to ten sixty six ¦ from 1905 to 1066
the nineteen eighties ¦ the 1980s
in two thousand nine ¦ in 2009
by two thousand people ¦ by 2,000 people
at two thirty PM ¦ at 2:30 PM
At two thirty p.m. we eat. ¦ At 2:30 p.m. we eat.
at 2.30 PM ¦ at 2:30 PM
at 230 PM ¦ at 2:30 PM
at 1045am ¦ at 10:45am
at 2 colon 30 ¦ at 2:30
at two, colon, thirty P M ¦ at 2:30 PM
Come at nine oh five. ¦ Come at 9:05.
Let's meet at 2.30 on Friday.
from two to three PM ¦ from 2 to 3 PM
Come between nine fifteen and ten forty-five. ¦ Come between 9:15 and 10:45.
Keep it between one ten and one forty.
He was clocked at one oh two on Sunday.
Lunch came to twelve fifty.
It closed at ten oh five.
It is forty, fifty thousand dollars.
from about forty up to about fifty thousand dollars
Take 2 five hundred milligram tablets.
She got a B twelve semesters ago. ¦ She got a B 12 semesters ago.
Step 2 colon 30 minutes of rest
four one five five five five zero one nine eight ¦ 415-555-0198
Call four one five, five five five, zero one nine eight. ¦ Call 415-555-0198.
Call four one five 555 0198. ¦ Call 415-555-0198.
My number is 4155550198.
Call 415 555 0198.
one eight hundred triple five twelve thirty four ¦ 1-800-555-1234
five five five oh one nine eight ¦ 555-0198
The account number is 4155550198.
The account number is four one five five five five zero one nine eight. ¦ The account number is 4155550198.
The limit is 2147483648 bytes.
room four oh two ¦ room 402
See page three, in apartment four B. ¦ See page 3, in apartment 4B.
version two point one point three ¦ version 2.1.3
The code is four seven one. ¦ The code is 471.
at two twenty one B Baker Street ¦ at 221B Baker Street
at sixteen hundred Pennsylvania Avenue ¦ at 1600 Pennsylvania Avenue
four Oak Lane, Austin, Texas seven eight seven oh one ¦ 4 Oak Lane, Austin, Texas 78701
on Forty-second Street ¦ on 42nd Street
London S W one A one A A. ¦ London SW1A 1AA.
ann dot lee at example dot com ¦ ann.lee@example.com
Write to Ann dot Lee at example.com. ¦ Write to ann.lee@example.com.
Write to Ann.Lee at Example.com today. ¦ Write to ann.lee@example.com today.
ann at sign example dot org ¦ ann@example.org
My email is ann at example dot co dot uk. ¦ My email is ann@example.co.uk.
Contact Ann at ann underscore lee forty two at example dot com. ¦ Contact Ann at ann_lee42@example.com.
ann.lee@example dot com ¦ ann.lee@example.com
www dot example dot org slash help ¦ www.example.org/help
See WWW.example.org slash help slash index dot html. ¦ See www.example.org/help/index.html.
https colon slash slash example dot com ¦ https://example.com
Look at example dot com. ¦ Look at example.com.
Visit us at example.com.
I work at example.com.
Um, it costs, uh, forty two dollars. ¦ It costs $42.
We left, um. Er... it rained. ¦ We left. It rained.
He said, "Um, no." ¦ He said, "No."
so um uh we left ¦ so we left
Say literal um and literal twenty five.
Uh oh, the ER is shut, and "um" is a word. Uh-huh.
one of the two; no one; first of all; a second chance; hundreds of; you may first ask; look at the dot
-5, .5, 3 * 4, (about $40) and very very very
March 3, 2027, at 2:30 PM, or March 3rd, 9-11 AM, 415-555-0198, Ann@Example.com
He died on 29 March 1794.
The index closed at 2.30.
It is nine ninety nine, or fifty-fifty, twenty four seven.
One, two, three, four, five, six, seven, eight.
a twenty-five-year-old, a twenty second delay, two and a half, twelve and a half, ten o'clock
a hundred times, a million dollars, several hundred and fifty, the ones
At one point five people left the room two of us share.
We saw Ocean's Eleven and Twenty One Pilots on the Fourth of July.
In May first prize went to the early dot com firms, and they march first.
five percent sign
Take 0.25 at night.
Her blood sugar was around 145 this morning.
Her blood sugar was around one forty five this morning.
Tickets start at 9.50.
Tickets start at nine fifty.
at 2.30 o'clock ¦ at 2:30 o'clock
The test was negative two days ago.
Base excess is negative four. ¦ Base excess is -4.
Order two twelve ounce cans. ¦ Order two 12 ounce cans.
Give two five hundred milligram tablets. ¦ Give two 500 milligram tablets.
Flight two twelve leaves at six forty five. ¦ Flight 212 leaves at 6:45.
On page twelve three errors remain.
It is a two ten minute drive.
It costs two point five thousand dollars. ¦ It costs $2,500.
two point zero million ¦ 2.0 million
Take zero point five twelve hours later.
Rates rose point five percent.
At one point twenty dollars was a lot.
From forty to fifty five thousand dollars ¦ From $40,000 to $55,000
between two and three billion euros ¦ between €2 billion and €3 billion
from five hundred to two thousand dollars ¦ from $500 to $2,000
It was forty to fifty dollars. ¦ It was 40 to 50 dollars.
from sixty to fifty five thousand dollars
from two and a half to three thousand dollars
Sales rose in twenty twenty to fifty million dollars. ¦ Sales rose in 2020 to $50 million.
two lakh fifty thousand
Call eight hundred five five five one two one two. ¦ Call 800-555-1212.
Call one eight hundred five five five one two one two. ¦ Call 1-800-555-1212.
Call twelve, fourteen, sixteen, eighteen. ¦ Call 12, 14, 16, 18.
Out of five thousand, two hundred replied. ¦ Out of 5,000, 200 replied.
On March third, fifteen hundred soldiers left. ¦ On March 3, 1,500 soldiers left.
It was twenty, uh, five. ¦ It was 20, five.
The number of users is 4500000.
It costs nineteen ninety nine.
She won six four six three, and they won twenty seventeen.
He ran a marathon in two oh five.
Tickets at ticketmaster.com.
Buy PS5 at example.com.
Ann at gmail dot com ¦ ann@gmail.com
Many dot com firms failed.
You have to march first.
Theresa May first spoke.
The cells are 5 um wide.
We passed the SOC two audit in Q three. ¦ We passed the SOC 2 audit in Q3.
We gave the CEO two options and vitamin D three times a day.
Take one point five two times a day.
Take two point five one tablet at night.
Take one point two five milligrams. ¦ Take 1.25 milligrams.
the zero point zero five level ¦ the 0.05 level
Send the bill to Bob at Amazon.com.
Write to Karen at monster.com.
Contact support at dell.com.
Write to ann at example dot com. ¦ Write to ann@example.com.
My email is Ann at Example.com. ¦ My email is ann@example.com.
Node.js at example.com is down.
Get report dot pdf at example dot com. ¦ Get report dot pdf at example.com.
We decided to use dot net.
The early dot com was wild.
The lunch special is a steal at nine fifty.
The class is at twelve fifty a head.
The train was going at one twenty.
At one forty I am underweight.
Everything changed after nine eleven.
at nine oh five ¦ at 9:05
The meeting starts at two thirty. ¦ The meeting starts at 2:30.
We'll be there in ten fifteen.
We lost in twenty one nineteen.
It is marked down to nineteen ninety five.
from nineteen ninety five to two thousand five ¦ from 1995 to 2005
the class of nineteen ninety nine ¦ the class of 1999
In two thousand five people died.
June twenty two thousand nine
See you March third, eleven fifteen. ¦ See you March 3, eleven fifteen.
Since January first quarter sales rose.
Since May two have quit.
It is the first of August Wilson's plays.
between two thousand and five thousand dollars ¦ between $2,000 and $5,000
between one hundred and twenty dollars
from eight hundred to one point two million
from two fifty to three hundred thousand dollars
five hundred and one half dollars
They paid a million five.
He won fifty dollars eleven in a row.
We visited three dollar stores.
a fifty dollar fee ¦ a $50 fee
Take the angle x minus five degrees.
The room is two fifty a night.
My room number is four twelve. ¦ My room number is 412.
On page five ten errors remain.
Order two four by fours.
See section three two of the act.
She won six oh six one.
The number was twelve seven nineteen thirty three.
One Supreme Court justice spoke.
"""
BRITISH = """
Mister Bell is here. ¦ Mr Bell is here.
march third twenty twenty seven ¦ 3 March 2027
on the third of March ¦ on 3 March
March 3rd, 2027 ¦ 3 March 2027
twenty pounds fifty ¦ £20.50
two pounds of flour
I put on ten pounds. ¦ I put on 10 pounds.
seven pounds eleven ounces ¦ seven pounds 11 ounces
We paid for five pounds.
It costs a five pound turkey.
Add two pounds fine salt.
a five pound note ¦ a £5 note
On June two of us left.
Flat two ten Downing Street
He paid me ten pounds. ¦ He paid me £10.
Ring oh eight hundred five five five one one one.
Ring oh two oh, seven nine four six, oh nine five eight. ¦ Ring 020 7946 0958.
plus four four, two oh, seven nine four six, oh nine five eight ¦ +44 20 7946 0958
"""
SPANISH = """
veinticinco personas y tres perros ¦ 25 personas y tres perros
dos coma cinco litros ¦ 2,5 litros
Estamos a menos cuatro grados. ¦ Estamos a -4 grados.
al menos cuatro grados
doce mil cuatrocientos cincuenta euros con cincuenta céntimos ¦ 12.450,50 €
veintiún mil euros ¦ 21.000 €
un quince por ciento ¦ un 15 %
dos millones de personas
treinta y dos millones de euros ¦ 32 millones de euros
el tres de marzo de dos mil veintisiete ¦ el 3 de marzo de 2027
el primero de mayo ¦ el 1 de mayo
en mil novecientos ochenta y cuatro ¦ en 1984
a las dos y media de la tarde ¦ a las 2:30 de la tarde
a las catorce treinta ¦ a las 14:30
a la una y cinco ¦ a la 1:05
a las 2.30
Mi teléfono es seis doce, treinta y cuatro, cincuenta y seis, setenta y ocho. ¦ Mi teléfono es 612 345 678.
la habitación cuatro cero dos ¦ la habitación 402
Vivo en la calle Mayor cinco. ¦ Vivo en la calle Mayor 5.
Ana punto López arroba ejemplo punto es ¦ ana.lopez@ejemplo.es
www punto ejemplo punto org barra ayuda ¦ www.ejemplo.org/ayuda
Eh, cuesta, em, cuarenta y dos euros, ¿eh? ¦ Cuesta 42 €, ¿eh?
uno de los dos; una vez; mil gracias; cientos de miles; un euro; un segundo; unos días
uno coma dos coma tres
Llegó coma veinte personas vinieron ¦ Llegó coma 20 personas vinieron
Estaré entre las 3 y 5 de la tarde.
Estaré entre las tres y cinco de la tarde.
Llegó a las ocho con tres maletas.
Llegó a las ocho y tres de ellos se fueron.
Multiplica cinco por cien.
Son diez euros con veinte de propina. ¦ Son 10 € con 20 de propina.
de cuarenta a cincuenta mil euros ¦ de 40.000 € a 50.000 €
Cuesta 5 mil euros.
Ganaron treinta cinco.
Tome uno coma cinco dos veces al día.
Cuesta doce con noventa y nueve euros.
Subió el tres con cinco por ciento.
Son treinta y tantos mil euros.
Hay entre treinta y cinco mil.
Cumplió cuarenta y una semana después murió.
Cumple treinta y un años. ¦ Cumple 31 años.
De las veinte quince son rojas.
Vinieron todos. Menos tres.
Hay uno de Julio y otro de Ana.
La cuenta es doce cincuenta.
la versión tres punto doce ¦ la versión 3.12
Es Juan Pérez arroba gmail.com.
Cayeron las empresas punto com.
Mi primer punto es, sin duda, el precio.
Llegó tarde punto es mejor así
"""
MEXICAN = """
doce mil quinientos pesos con cincuenta centavos ¦ $12,500.50
dos punto cinco por ciento ¦ 2.5%
cuarenta dólares ¦ 40 dólares
"""
RECORDS = [
    (language, line.split(" ¦ ")[0], line.split(" ¦ ")[-1])
    for language, table in {"en_US": AMERICAN, "en-GB": BRITISH, "es": SPANISH, "es_MX": MEXICAN}.items()
    for line in table.strip().split("\n")
]


@pytest.mark.parametrize(("language", "heard", "written"), RECORDS)
def test_what_is_heard_gets_its_form_once(language, heard, written):
    assert written_form(heard, language) == written
    assert written_form(written, language) == written


@pytest.mark.parametrize("language", ["nl", "it_IT", "", "../en", "english"])
def test_other_languages_are_left_alone(language):
    assert written_form("Er kommt um twenty five.", language) == "Er kommt um twenty five."


@pytest.mark.parametrize("language", ["en", "en_XX", "EN-us", "en_US.UTF-8", "en_US-large"])
def test_an_odd_region_writes_as_the_language_does(language):
    assert written_form("March third, two thousand five hundred dollars", language) == "March 3, $2,500"


def test_forms_and_fillers_are_set_apart():
    assert (Settings().written_forms, Settings().keep_fillers) == (True, False)
    assert written_form("Um, twenty five.", "en", forms=False) == "Twenty five."
    assert written_form("Um, twenty five.", "en", keep_fillers=True) == "Um, 25."
    assert written_form("Um, uh.", "en") == ""


def test_spaces_and_lines_are_kept():
    assert written_form("  ten  cats\n\n\ttwenty\nfive um\n", "en") == "  10  cats\n\n\t20\nfive um\n"


@pytest.mark.parametrize(
    ("text", "language"),
    [
        ("Forty two dollars.", "en"),
        ("Son doce mil euros.", "es"),
        ("Er kommt um zwanzig Uhr.", "de"),
        ("Comprei um carro.", "pt"),
        ("No.", ""),
        ("42", ""),
    ],
)
def test_the_language_of_a_text_is_told_unless_in_doubt(text, language):
    assert language_of(text) == language


def test_the_large_models_transcript_gets_its_forms_with_no_language_given(large_folder, cli, tmp_path):
    cli("config", f"dictation_model={LARGE.name}")
    file = write(tmp_path / "order.wav", stream(read_aloud("Please write to ann dot lee at example dot com.")))
    assert "@example.com" in cli("transcribe", file)


def test_it_needs_no_numpy():
    script = "import sys, voicecontrol; voicecontrol.written_form('ten', 'en'); sys.exit('numpy' in sys.modules)"
    assert subprocess.run([sys.executable, "-c", script], check=False).returncode == 0


@seeded
@given(st.integers(0, 10**10) | st.integers(0, 3000), st.sampled_from(["en", "es"]))
def test_any_number_is_read(number, language):
    words = num2words(number, lang=language).replace(",", "")
    assert (whole_number(words, language), digits_of(words, language)) == (number, str(number))


@seeded
@given(st.integers(2, 999_999), st.integers(1, 99))
def test_any_price_is_written(dollars, cents):
    heard = f"It is {num2words(dollars).replace(',', '')} dollars and {num2words(cents)} cents."
    assert written_form(heard, "en") == f"It is ${dollars:,}.{cents:02}."


@seeded
@given(st.dates(), st.integers(1901, 2099), st.times())
def test_any_date_and_time_is_written(day, year, time):
    hour, minute = time.hour % 12 + 1, time.minute or 30
    said = [f"{day:%B}", num2words(day.day, to="ordinal"), num2words(year, to="year"), "at", num2words(hour)]
    heard = " ".join([*said, *["oh"] * (minute < 10), num2words(minute), "PM"])
    assert written_form(heard, "en") == f"{day:%B} {day.day}, {year} at {hour}:{minute:02} PM"


SENTENCES = {
    "en": [
        "We counted {} cats and {} dogs.",
        "Out of {}, {} replied.",
        "The test was negative {} days ago, and {} before that.",
        "It was around {} this morning, and at {} at night.",
        "We paid {} dollars, {} of us.",
        "I put on {} pounds in {} weeks.",
        "On page {} we lost {} percent.",
        "The number of users is {}. Call {} of them.",
    ],
    "es": [
        "Vimos {} gatos y {} perros.",
        "De {}, {} respondieron.",
        "Llegó a las {} con {} maletas.",
        "Son {} euros con {} de propina.",
        "Subió un {} por ciento en menos de {} días.",
    ],
}
VALUES = (
    st.integers(2, 60) | st.integers(2, 3000) | st.integers(2, 999_999) | st.integers(2, 999).map(lambda n: n * 1000)
)


def spoken(number, language="en"):
    return num2words(number, lang=language).replace(",", "")


def values_written(text, language="en"):
    group, point = ",." if language == "en" else ".,"
    numbers = re.findall(r"-?\d+(?:[.,:-]\d+)*", text)
    return [Decimal(number.replace(group, "").replace(point, ".")) for number in numbers]


@settings(seeded, max_examples=400)
@given(st.data(), st.sampled_from(list(SENTENCES)), st.tuples(VALUES, VALUES), st.tuples(st.booleans(), st.booleans()))
def test_each_number_written_has_the_value_that_was_said(data, language, values, in_digits):
    said = [str(value) if digits else spoken(value, language) for value, digits in zip(values, in_digits, strict=True)]
    written = written_form(data.draw(st.sampled_from(SENTENCES[language])).format(*said), language)
    found = values_written(written, language)
    assert found in ([], [values[0]], [values[1]], list(values))
    assert all(value in found or words in written for value, words in zip(values, said, strict=True))


@seeded
@given(st.integers(0, 999), st.text("0123456789", min_size=1, max_size=3), st.sampled_from(["", "thousand", "million"]))
def test_a_decimal_keeps_its_value_before_a_scale(whole, decimals, scale):
    heard = " ".join([spoken(whole), "point", *(spoken(int(digit)) for digit in decimals), *scale.split(), "dollars"])
    written = written_form(heard, "en")
    assert values_written(written) == [Decimal(f"{whole}.{decimals}") * (1000 if scale == "thousand" else 1)]
    assert ("million" in written) == (scale == "million")


@seeded
@given(st.integers(2, 99), st.integers(2, 99))
def test_both_ends_of_a_range_get_its_scale_or_neither(low, high):
    heard = f"from {spoken(low)} to {spoken(high)} thousand dollars"
    expected = f"from ${low},000 to ${high},000" if low < high <= 10 * low else heard
    assert written_form(heard, "en") == (f"from ${low} to ${high},000" if low >= 10 * high else expected)


@seeded
@given(st.from_regex(r"[2-9][0-9]{2}[2-9][0-9]{6}", fullmatch=True))
def test_no_digit_of_a_phone_number_goes_missing(digits):
    singly = [spoken(int(digit)) for digit in digits]
    assert re.sub(r"\D", "", written_form(" ".join(["Call", *singly]), "en")) == digits
    toll_free = written_form(" ".join(["Call eight hundred", *singly[3:]]), "en")
    assert toll_free == f"Call 800-{digits[3:6]}-{digits[6:]}"


OTHER_WORDS = ["rain", "Anna", "fell", "naïve", "😀", "people", "they", "with", "room", "call", "Street"]
FORM_WORDS = """
one two five twelve twenty thirty twenty-five hundred thousand million oh a and point minus dollars percent third March
the of at PM 2 30 2.30 555 dot com slash um uh to uno dos treinta y mil coma de marzo las euros arroba punto
"""
TEXTS = st.lists(
    st.tuples(st.sampled_from(OTHER_WORDS + FORM_WORDS.split()), st.sampled_from(["", "", "", "", ",", "."])),
    max_size=9,
).map(lambda words: " ".join(map("".join, words)))
LANGUAGES = st.sampled_from(["en", "en_GB", "es"])


@seeded
@given(TEXTS | st.text(max_size=20), LANGUAGES)
def test_a_written_form_is_its_own(text, language):
    once = written_form(text, language)
    assert written_form(once, language) == once


@seeded
@given(TEXTS, LANGUAGES)
def test_no_other_word_is_dropped_or_moved(text, language):
    def others(text):
        return re.findall("|".join(OTHER_WORDS).lower(), text.lower())

    assert others(written_form(text, language)) == others(text)
