"""Says what the manual shows. The phrases are read from its pages, so a new example is tested at once."""

import re
from pathlib import Path

import pytest

from editor.commands import built_in_commands
from editor.languages import spoken_languages
from editor.voice.language.phrasebook import Phrasebook

ROOT = Path(__file__).parents[2]
NAMES = {key: command.name for key, command in built_in_commands().items()}
BOOKS = {language: Phrasebook(NAMES, language) for language in spoken_languages()}
PAGES = ("guide", "writing", "hands-free", "desktop", "documents", "your-voice", "long-documents")
READMES_BESIDE_CODE = (ROOT / "training/README.md", ROOT / "voicecontrol/lab/README.md")
SLOTS = {"*words*": "spare room", "*target*": "spare room", "*letters*": "kilo india", "*unit*": "word", "…": "room"}
SLOTS["*units*"] = "words"
# Quoted, but no commands: dictation carries these out itself.
NOT_COMMANDS = {"all caps on", "all caps off"}


def page(name):
    text = (ROOT / name if name.endswith(".md") else ROOT / "docs" / f"{name}.md").read_text("utf-8")
    return re.sub(r"```.*?```", "", text, flags=re.DOTALL)


def rows(name, *headings):
    """Of each table that has these headings."""
    tables = re.findall(r"(?m)(?:^\|.*\n)+", page(name))
    cells = [[[cell.strip() for cell in row.split("|")[1:-1]] for row in table.splitlines()] for table in tables]
    found = [row for table in cells if tuple(table[0][: len(headings)]) == headings for row in table[2:]]
    assert found, f"{name} has no table headed {headings}"
    return found


def filled(phrase):
    return re.sub(r"\*\w+\*|…", lambda slot: SLOTS[slot[0]], phrase)


def not_understood(phrases, language="en"):
    phrases = list(phrases)
    assert phrases
    return [each for each in phrases if not is_understood(filled(each), BOOKS[language])]


def is_understood(phrase, book):
    if book.readings(phrase, in_dialog=True) or book.instructions.needs_words(phrase):
        return True
    return any(book.everyday.plans(phrase)) or len(book.everyday.items(phrase, in_list=True)) > 1


def pieces(cells):
    return [piece.strip(' "') for cell in cells for piece in re.split(r"[,;] (?:then |or )?| or ", cell)]


def test_each_quoted_phrase_is_understood():
    """A single word may be only the beginning of one, so it counts after "say"."""
    for language, quotation in (("en", r'"([^"]+)"'), ("es", r"«([^»]+)»")):
        phrases = []
        for name in ("README.md", *PAGES):
            text = " ".join(re.sub(r"`[^`]*`", "", page(name).split("## Adding")[0]).split())
            for said, phrase in re.findall(rf"([Ss]ay )?{quotation}", text):
                if (" " in phrase or (said and phrase != "literal")) and phrase.lower() not in NOT_COMMANDS:
                    phrases.append(phrase)
        assert not_understood(phrases, language) == []


def test_each_name_in_the_reference_is_understood():
    commands = rows("commands", "Command", "Or say")
    said = [phrase for name, others, *_ in commands for phrase in (name.strip(" ↻"), *others.split(", ")) if phrase]
    assert not_understood(said) == []


def test_each_piece_in_a_table_of_commands_is_understood():
    cells = [row[0] for row in (*rows("hands-free", "Say"), *rows("your-voice", "Say"), *rows("long-documents", "Say"))]
    assert not_understood(piece for piece in pieces(cells) if piece != "A number") == []


def test_each_action_goes_with_each_target():
    targets = [filled(each) for each in pieces(row[0] for row in rows("writing", "Target", "Means"))]
    actions = [each if "*" in each else f"{each} *target*" for each in pieces(r[0] for r in rows("writing", "Action"))]
    assert not_understood(action.replace("*target*", target) for action in actions for target in targets) == []


def test_the_spanish_commands_are_understood():
    table = dict(rows("writing", "To", "Say"))
    kinds = ("Change mode", "Answer", "Take back", "Get around", "Rearrange", "Listen")
    whole = pieces(re.sub(r" \(.*\)|; in a dialog.*", "", table[key]) for key in kinds)
    acts = [
        each.replace("…", "eso", 1) if "…" in each else f"{each} eso" for each in pieces([table["Act on a target"]])
    ]
    looks = [f"poner eso {each.removeprefix('poner … ')}" for each in pieces([table["Change its look"]])]
    targets = [f"borrar {each}" for each in pieces([table["Name a target"]])]
    assert not_understood([*whole, *acts, *looks, *targets], "es") == []


def test_the_german_and_french_commands_are_understood():
    _, german, french = zip(*rows("writing", "Command", "In German", "In French"), strict=True)
    assert not_understood(pieces(german), "de") + not_understood(pieces(french), "fr") == []


def dictated(editor, phrase):
    editor.write("|")
    editor.hear("dictate", phrase, "stop")
    return editor.text


@pytest.mark.parametrize(
    ("name", "heading", "language"), [("writing", "You get", "en_US"), ("writing", "You get in Spain", "es_ES")]
)
def test_each_example_of_dictation_writes_what_is_shown(scripted, name, heading, language):
    scripted.app.preferences.language = language
    examples = []
    for said, shown in rows(name, "Say", heading):
        results = re.findall(r"`([^`]+)`", shown)
        for phrases in (said.split("; "), said.split(", ")):
            if len(phrases) == len(results) and not re.search(r"\*|open ", said):
                examples += zip(phrases, results, strict=True)
                break
    written = {(phrase, result): dictated(scripted, phrase.split(" or ")[0]) for phrase, result in examples}
    assert len(written) > 5
    assert {key: text for key, text in written.items() if key[1].lower() not in text.lower()} == {}


def test_the_first_letter_of_the_guide_comes_out_as_shown(scripted):
    for said, happens in rows("guide", "Say", "What happens")[:-1]:
        scripted.hear(f"{said}.")  # as the model writes it
        assert all(shown in scripted.text for shown in re.findall(r"`([^`]+)`", happens)), said
    assert scripted.text == "Dear Anna,\n\nCan you come on Friday?"


@pytest.mark.parametrize("before", [(), ("dictate",)])
@pytest.mark.parametrize("said", ["spell Kym as caps kilo india mike", "Respell Kym as cap K I M."])
def test_words_are_spelled_anew(scripted, before, said):
    scripted.write("Ask Kym today.|")
    scripted.hear(*before, said)
    assert scripted.text == "Ask Kim today."


def test_each_link_leads_to_a_page_and_a_heading():
    def anchors(file):
        headings = re.findall(r"(?m)^#+ (.*)", file.read_text("utf-8"))
        return {re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-") for heading in headings}

    for file in (*ROOT.glob("*.md"), *ROOT.glob("docs/*.md"), *READMES_BESIDE_CODE):
        for path, anchor in re.findall(r"\]\((?!http)([^)#]*)#?([^)]*)\)", file.read_text("utf-8")):
            target = file.parent / path if path else file
            assert target.exists() and (not anchor or anchor in anchors(target)), f"{file.name}: {path}#{anchor}"
