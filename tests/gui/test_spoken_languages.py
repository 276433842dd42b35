"""What must hold for every folder in editor/languages. Each language's own wordings have a test file of their own."""

import re
from collections import defaultdict

import pytest

from editor.commands import built_in_commands
from editor.documents import templates
from editor.languages import FALLBACK_LANGUAGE, language_file, language_table, spoken_languages
from editor.voice.language.instructions import TALK
from editor.voice.language.intentions import Act, Action, Count, Press, Run, That, intention_of, is_part
from editor.voice.language.numbers import NUMBER_COMMANDS
from editor.voice.language.phrasebook import Phrasebook
from editor.voice.language.requests import Deed, Kind, Proof
from editor.voice.language.table import Matching, plain_words, table_for, tables_for
from editor.voice.teaching.course import course
from editor.voice.ui.practice import Coach
from tests.gui.test_guidance import offered
from voicecontrol import marks, wording

NAMES = {key: command.name for key, command in built_in_commands().items()}
MODEL = table_for(FALLBACK_LANGUAGE)
pytestmark = pytest.mark.parametrize("language", spoken_languages())


def names_in_folder(language):
    return {file.name for file in language_file("commands.toml", language).parent.iterdir()}


def test_the_folder_has_every_file(language):
    assert names_in_folder(language) == names_in_folder(FALLBACK_LANGUAGE)


def test_every_mark_has_a_name_in_the_library(language):
    assert not wording(language).borrowed
    assert {mark.id for mark in marks(language)} >= {mark.id for mark in marks(FALLBACK_LANGUAGE)}


def test_every_command_answers_to_a_name(language):
    book = Phrasebook(NAMES, language)
    own = [phrase for phrase in book.built_in if phrase.language == language]
    assert {key for key in NAMES if not is_part(key)} - {phrase.command for phrase in own} == set()
    assert set(table_for(language).commands) - set(NAMES) == set()
    assert [phrase for phrase in own if book.read(phrase.words) != intention_of(phrase.command)] == []


def test_no_two_commands_share_a_phrase(language):
    meanings, matching = defaultdict(set), Matching(tables_for(language))
    for phrase in Phrasebook(NAMES, language).built_in_with_answers:
        meanings[matching.key(plain_words(phrase.words).split())].add(phrase.command)
    assert {words: commands for words, commands in meanings.items() if len(commands) > 1} == {}


@pytest.mark.parametrize("part", ["patterns", "targets", "units", "keys", "modifiers", "programs", "in_dialogs"])
def test_each_part_has_every_entry(language, part):
    assert {key for key, said in getattr(table_for(language), part).items() if said} == set(getattr(MODEL, part))


def test_every_wording_of_an_action_is_read_as_that_action(language):
    table, grammar = table_for(language), Phrasebook(NAMES, language).grammar
    fillers = {"target": table.targets["that"][0], "words": "Paris", "letters": "x y"}
    for rule, patterns in table.patterns.items():
        for said in (pattern.format(**fillers) for pattern in patterns if "{target}" in pattern):
            acts = [
                meant for meant in grammar.readings(said) if isinstance(meant, Act) and meant.action == Action(rule)
            ]
            assert acts and (rule == "replace_all" or acts[0].reference == That()), said


def test_the_model_expects_each_unit_as_it_is_written(language):
    written = {word for names in table_for(language).units.values() for name in names for word in name.split()}
    assert written <= set(Phrasebook(NAMES, language).keywords)


def test_every_key_can_be_pressed(language):
    table, book = table_for(language), Phrasebook(NAMES, language)
    for key, names in table.keys.items():
        assert {book.keys_named(table.patterns["press"][0].format(keys=name)) for name in names} == {Press(key, (), 0)}


def test_every_letter_can_be_spelled_by_each_of_its_names(language):
    letters, grammar = table_for(language).letters, Phrasebook(NAMES, language).grammar
    assert set(letters) >= {*"abcdefghijklmnopqrstuvwxyz "}
    named = [(name, letter) for letter, names in letters.items() for name in names.split(", ")]
    assert [(name, grammar.letters(name)) for name, _ in named] == named


def test_numbers_and_undo_work(language):
    table, book = table_for(language), Phrasebook(NAMES, language)
    two = next(each.words for each in book.built_in if NUMBER_COMMANDS.get(each.command) == 2)
    assert book.read(two) == Count(2)
    assert all(Run("undo", 2) in book.readings(pattern.format(number=two)) for pattern in table.patterns["undo"])


def test_the_everyday_edits_cover_the_basic_deeds_and_name_only_what_exists(language):
    table, book = table_for(language), Phrasebook(NAMES, language)
    basic = "delete replace insert_before insert_after style mark_after join split_before swap move_before move_after"
    assert {Deed(group["deed"]) for group in table.requests} >= set(map(Deed, basic.split()))
    assert {group.get("proof", Proof.NOTHING) for group in table.requests} <= set(Proof)
    assert {Kind(group["kind"]) for group in table.descriptions} >= {Kind.THAT, Kind.RANKED, Kind.ABOUT}
    assert set(table.instructions) >= {"always", "if_quoting", "over_selection", "needs_words"}
    assert set(table.lists) >= {*TALK, "opening", "closing", "joiner", "not_literal", "new_item", "next_item", "regret"}
    assert book.instructions.nearest("zzz") == next(iter(table.examples))
    suggested = [each.replace("…", "Paris") for each in table.examples]
    assert [each for each in suggested if not book.read(each) and not any(book.everyday.plans(each))] == []


def test_the_templates_have_fields_of_which_some_ask_for_names(language):
    assert set(language_table("templates", language)["examples"]) == set(language_table("templates")["examples"])
    for name in language_table("templates")["examples"]:
        labels = " ".join(re.findall(r"\[(.+?)\]", templates.example(name, language))).casefold()
        assert not templates.name_labels().isdisjoint(labels.split())


def test_the_course_is_long_enough_and_holds_no_command(language):
    sentences, book = course(language, ["Zorblat"]), Phrasebook(NAMES, language)
    assert len(set(sentences)) == len(sentences) >= 90 and sum("Zorblat" in each for each in sentences) == 1
    assert [each for each in sentences if book.read(each)] == []


@pytest.mark.parametrize("mode", ["stop", "dictate", "spelling mode"])
def test_every_example_is_in_the_documents_language_and_is_understood(scripted, language, mode):
    def begin():
        scripted.hear("cancel", "stop", "stop", mode)
        scripted.write("Lorem ipsum dolor sitam amet. Nemo «aliquam» veniam quis nostrud ullam.")

    scripted.document.set_language(language)
    begin()
    table, phrases = language_table("examples", language), offered(scripted)
    assert set(table) == set(language_table("examples")) and phrases[0] == table["selection"][0][0]
    for phrase in phrases:
        begin()
        scripted.hear(phrase)
        assert not scripted.reports[-1].startswith("✕"), phrase
        assert plain_words(phrase) not in plain_words(scripted.text), phrase


def test_the_practice_is_in_the_documents_language_and_can_be_finished_by_saying_what_it_asks(scripted, language):
    scripted.document.set_language(language)
    scripted.hear("practice document")
    assert scripted.text == language_table("practice", language)["text"]
    assert scripted.document.language.startswith(language)
    coach, steps = scripted.window.findChild(Coach), 0
    while step := coach.step:
        scripted.wait_for_timers(coach)
        assert coach.step is step, "it was done before anything was said"
        scripted.hear(*step.say)
        scripted.qtbot.waitUntil(lambda step=step: coach.step is not step, timeout=2000)
        steps += 1
    assert steps == len(language_table("practice")["steps"])
