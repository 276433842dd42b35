"""An edit changes what was asked for and no more. | is the cursor, «» the selection, / parts phrases."""

import pytest

NAMES = "I met John. Smith came later. John Smith is at john@example.com."
MATCHES = [
    (NAMES, "Replace all John Smith with Bob Jones.", NAMES.replace("John Smith", "Bob Jones")),
    (NAMES, "Replace John Smith with Bob Jones.", NAMES.replace("John Smith", "Bob Jones")),
    (NAMES, "Replace all John with Bob.", NAMES.replace("John", "Bob")),
    (NAMES, "Replace john@example.com with bob@example.org.", NAMES.replace("john@example.com", "bob@example.org")),
    (NAMES, "Replace example with sample.", None),
    (NAMES, "Replace example with sample. / One.", NAMES.replace("example", "sample")),
    ("It rained! We left.", "Delete rained we.", None),
    ("It rained. We left. Bye.", "Delete it rained. We left.", "Bye."),
    ("Ask Dr. Lee now.", "Replace all Dr Lee with Anna.", "Ask Anna now."),
    ("a red\ncar", "Replace all red car with van.", "a van"),
    ("- red\n- car\n\nred\n\ncar", "Replace all red car with van.", None),
    (
        "cat cat.txt a.org/cat /home/cat @cat #cat my_cat x.cat() C:\\cat",
        "Replace all cat with dog.",
        "dog cat.txt a.org/cat /home/cat @cat #cat my_cat x.cat() C:\\cat",
    ),
    ("cat's cat-like cat/fox (cat)", "Replace all cat with dog.", "cat's dog-like dog/fox (dog)"),
    ("Meet on Monday. To go.", "Replace Monday to go with Friday.", None),
    ("One, two. Three.", "Replace two with new line.", "One,\nThree."),
    ("Take 2.5 mg.", "Replace 25 with 30.", None),
    ("Take 2.5 mg.", "Replace 25 with 30. / One.", None),
    ("Take 2.5 mg.", "Replace 2 5 with 30.", None),
    ("Take 25 mg.", "Replace 2.5 with 30. / One.", None),
    ("Take 50 mg.", "Replace fifteen with 30. / One.", None),
    ("Take sixty.", "Replace sixteen with ten. / One.", None),
    ("It is 15% now.", "Replace $15 with 6.", None),
    ("John Smith, John, Smith, John (Smith)", "Replace all John Smith with Bob.", "Bob, John, Smith, John (Smith)"),
    ("Go to bed.", "Replace 2 with 3.", None),
    (
        "25 -25 .25 1/25 3:25 2027-03-25 AB-25 25 000, $25 25% 25-year",
        "Replace all 25 with 30.",
        "30 -25 .25 1/25 3:25 2027-03-25 AB-25 25 000, $30 30% 30-year",
    ),
    ("five or twenty-five", "Replace all five with six.", "six or twenty-five"),
    ("It is 25,000 now.", "Replace 25000 with 12.", "It is 12 now."),
    ("It is −5 now.", "Replace -5 with 12.", "It is 12 now."),
    ("This is «very» late.", "Delete this.", "This is late."),
    ("It is «very» late.", "Uppercase it.", "It is VERY late."),
    ("This is late.", "Delete this.", None),
    ("Is this late?", "Replace the word this with he.", "Is he late?"),
]
NEW_WORDS = [
    ("Is it 3 PM.", "Replace PM with PM question mark.", "Is it 3 PM?"),
    ("At 3 PM we left.", "Replace PM with PM period.", "At 3 PM. We left."),
    ("At 3 PM we left.", "Replace PM with PM comma.", "At 3 PM, we left."),
    ("At 3 PM, we left.", "Replace PM with PM comma sharp.", "At 3 PM, sharp, we left."),
    ("At 3 PM. We left.", "Replace PM with PM new line.", "At 3 PM.\nWe left."),
    ("Thanks Anna", "Replace thanks with regards comma new line.", "Regards,\nAnna"),
    ("Buy tea now.", "Replace tea with milk new line eggs.", "Buy milk\nEggs now."),
    ("Buy tea now.", "Replace tea with milk period new paragraph go.", "Buy milk.\n\nGo now."),
    ("- tea\n- jam", "Replace tea with milk new line eggs.", "- milk\n- Eggs\n- jam"),
    ("It rained and we left.", "Replace and with period.", "It rained. We left."),
    ("Tea and milk and jam.", "Replace all and with comma.", "Tea, milk, jam."),
    ("Tea or milk.", "Replace or with slash.", "Tea/milk."),
    ("Tea and milk.", "Replace and with &.", "Tea & milk."),
    ("It was a time of calm.", "Replace time with period.", "It was a period of calm."),
    ("It has a delay now.", "Replace delay with grace period.", "It has a grace period now."),
    ("We saw Rome, then left.", "Replace Rome with the U.S.", "We saw the U.S., then left."),
    ("We saw Rome.", "Replace Rome with the U.S.", "We saw the U.S."),
    ("Is it 3 PM.", "Replace PM with PM?", "Is it 3 PM?"),
    ("It is $25 now.", "Replace 25 with $30.", "It is $30 now."),
    ("It is 25% now.", "Replace 25 with 30%.", "It is 30% now."),
    ("Take 2.5 mg.", "Replace 2.5 with three.", "Take 3 mg."),
    ("Ask her now.", "Replace her with at sign anna.", "Ask @anna now."),
    ("Call home now.", "Replace home with +44 20.", "Call +44 20 now."),
    ("Ask her now.", "Replace her with @anna.", "Ask @anna now."),
    ("Ask @bob now.", "Replace @bob with @anna.", "Ask @anna now."),
    ("It is 5 now.", "Replace 5 with −5.", "It is −5 now."),
    ("It is 5 now.", "Replace 5 with +5.", "It is +5 now."),
    ("It is 5 now.", "Replace 5 with ~7.", "It is ~7 now."),
    ("It is 5 now.", "Replace 5 with < 7.", "It is < 7 now."),
    ("Use Java now.", "Replace Java with .NET.", "Use .NET now."),
    ("Use Java now.", "Replace Java with C++.", "Use C++ now."),
]
TYPE_AS_A_WORD = [
    ("", "Type 2 diabetes is common.", "Type 2 diabetes is common."),
    ("", "Type your name here period", "Type your name here."),
    ("", "Type select all.", "Select all."),
    ("", "Type comma.", "Comma."),
    ("A cat.|", "Type delete cat.", "A cat. Delete cat."),
    ("A red car.|", "Delete red. / Type cut costs.", "A car. Cut costs."),
    ("A «red» car.", "Type blue.", "A blue car."),
]
SPANISH = [
    (
        "Vi a Juan. Pérez vino. Juan Pérez, juan@a.es",
        "Reemplazar todo Juan Pérez por Ana.",
        "Vi a Juan. Pérez vino. Ana, juan@a.es",
    ),
    ("Toma 2,5 mg.", "Cambiar 25 por 30. / Uno.", None),
    ("Esto es «muy» tarde.", "Borrar esto.", "Esto es tarde."),
    ("Esto es tarde.", "Cambiar la palabra esto por ya.", "Ya es tarde."),
    ("Llega hoy y sale.", "Cambiar hoy por mañana coma.", "Llega mañana, y sale."),
    ("Llega hoy, ya sale.", "Cambiar hoy por mañana punto.", "Llega mañana. Ya sale."),
    ("Hola Ana", "Cambiar hola por saludos nueva línea.", "Saludos\nAna"),
    ("", "Dictar. / Teclea tu nombre.", "Teclea tu nombre."),
]


def check(editor, before, said, after):
    editor.write(before)
    unchanged = editor.text
    editor.hear(*said.split(" / "))
    assert editor.text == (after or unchanged)


@pytest.mark.parametrize(("before", "said", "after"), MATCHES + NEW_WORDS)
def test_only_what_was_asked_for_changes(scripted, before, said, after):
    check(scripted, before, said, after)


@pytest.mark.parametrize(("before", "said", "after"), TYPE_AS_A_WORD)
def test_type_is_a_word_while_writing(scripted, before, said, after):
    check(scripted, before, f"Dictate. / {said}", after)


@pytest.mark.parametrize(("before", "said", "after"), SPANISH)
def test_in_spanish(scripted, before, said, after):
    scripted.document.set_language("es_ES")
    check(scripted, before, said, after)
