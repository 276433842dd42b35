"""Tells a mark's name that a writer means as a word, as in "a period of calm", from the mark.

The evidence is the pauses, the model's own marks and capitals, and the grammar. In doubt it is the word, since a stray
word is seen and a lost one is not.
"""

from collections.abc import Iterator
from dataclasses import dataclass

from voicecontrol.dictation.forms.forms import has_written_form
from voicecontrol.dictation.forms.numbers import digits_of
from voicecontrol.dictation.mentions import Mention
from voicecontrol.dictation.word_classes import CONTENT_CLASSES, WordClass
from voicecontrol.dictation.wording import Role

_TERM_LIFT = 4  # a word that is some fifty times as likely before the name as elsewhere makes a term with it
_NEEDS_MORE = (WordClass.PREPOSITION, WordClass.CONJUNCTION, WordClass.SUBORDINATOR, WordClass.SUBJECT)
_NO_SUBJECT = (
    WordClass.NOUN,
    WordClass.UNKNOWN,
    WordClass.NUMBER,
    WordClass.ADJECTIVE,
    WordClass.VERB,
    WordClass.PAST,
    WordClass.GERUND,
)
_SUBJECTS = (
    WordClass.NOUN,
    WordClass.PLURAL,
    WordClass.UNKNOWN,
    WordClass.PRONOUN,
    WordClass.ADVERB,
    WordClass.SUBORDINATOR,
)
_VERBS = (WordClass.VERB, WordClass.PRESENT, WordClass.PAST, WordClass.GERUND)


@dataclass(frozen=True)
class Habits:
    """What the speaker has just done."""

    names_marks: bool = False
    """Named another mark in this phrase."""
    named_marks: bool = False
    """Named one in the last few phrases."""
    has_case: bool = False
    """Turned a case on, or asked for a capital a word or two ago."""
    has_dictated: bool = False
    """Dictated the words before the cursor."""


def is_mark(mention: Mention, habits: Habits) -> bool:
    mark = mention.mark
    if mark.role is Role.CONTROL:
        return _is_control(mention, habits)
    if mark.role is Role.OPENING:  # it goes before a word, so an article says little: "the open quote best"
        leads_nowhere = not mention.after or mention.verb_follows or mention.next_is is WordClass.ARTICLE
        return not (mention.before_is is WordClass.ARTICLE and leads_nowhere)
    if _is_expected(mention):
        return True
    if _is_proper_name(mention):
        return False
    if not mention.is_everyday:
        return not _is_talked_about(mention)
    if mark.role is Role.JOINING:
        return _joins(mention)
    if mark.role is Role.PREFIX:  # only before a number, or where nothing else could be meant
        return mention.stands_alone and not mention.left and mention.name[0].opens
    return sum(_evidence_before(mention)) + sum(_evidence_after(mention)) + _habit(mention, habits) > 0


def _is_expected(mention: Mention) -> bool:
    """As in "a plus sign b", "plan A comma", "a dollar sign five fee" and "Anna apostrophe s"."""
    following, wording = mention.next_key, mention.wording
    letter = mention.left[0].text if mention.left else ""
    is_label = letter.isupper() and len(mention.left) > 1 and letter not in wording.capitalized
    if len(letter) == 1 and (is_label or _is_letter_next(mention)):
        return True
    if mention.mark.role is Role.PREFIX:
        return mention.next_is is WordClass.NUMBER and not (mention.is_everyday and _may_be_verb(mention))
    return mention.mark.id == "apostrophe" and following in wording.endings


def _is_proper_name(mention: Mention) -> bool:
    """As in "the Asterisk server", "Sam Dash" and "Slash was late". A model may give a stop a capital anywhere."""
    first = mention.name[0]
    if mention.mark.role is Role.BREAK or mention.mark.text in ".,?!" or not first.text[:1].isupper():
        return False
    if first.opens:
        return mention.verb_follows
    return first.text.isupper() or (len(mention.name) == 1 and not mention.is_set_off)


def _is_letter_next(mention: Mention) -> bool:
    return len(mention.next_key) == 1 and mention.next_key not in mention.wording.one_letter_words


def _is_talked_about(mention: Mention) -> bool:
    """A name that is no everyday word is its mark, unless the sentence needs it as a noun."""
    is_comma = mention.mark.text == ","
    if (
        mention.begins_compound
        and mention.modifiers is not None
        and mention.entry_after(1).kinds[0] not in CONTENT_CLASSES
    ):
        return True
    if mention.of_follows and mention.mark.role is Role.BREAK:
        return True
    has_own_mark = mention.mark.text in ("?", "!") and mention.mark.text in mention.name[-1].trail
    if (mention.is_set_off or has_own_mark) and mention.before_is is not WordClass.ARTICLE:
        return False
    if mention.completes_noun_phrase:
        goes_on = (
            mention.runs_on and mention.next_is in CONTENT_CLASSES and not mention.verb_follows
        )  # "a big comma red dog"
        stands_for_noun = is_comma and mention.lift is None and not mention.verb_follows  # "for the poor comma"
        return not mention.modifiers or not (goes_on or stands_for_noun)
    if mention.modifiers == []:
        return mention.verb_follows
    is_term = len(mention.modifiers or ()) == 1 and mention.left[0].text.istitle()  # "the Oxford comma"
    return is_term and (mention.verb_follows or "." in mention.name[-1].trail)


def _may_be_verb(mention: Mention) -> bool:
    """Whether a word that leads to a verb comes before it."""
    leads = mention.before_is in (WordClass.MODAL, WordClass.SUBJECT, WordClass.PREPOSITION, WordClass.SUBORDINATOR)
    # A clause that has only its subject so far: "que el niño coma".
    is_one_word = mention.before_is is WordClass.PRONOUN or any(word.text.istitle() for word in mention.left[:1])
    subject = 2 if mention.kind_before(1) is WordClass.ARTICLE else int(is_one_word)
    return mention.mark.verb and (leads or mention.kind_before(subject) is WordClass.SUBORDINATOR)


def _evidence_before(mention: Mention) -> Iterator[int]:
    """Points for a mark that ends a clause, or against it, from the words before its name."""
    if mention.completes_noun_phrase:
        yield -5 if mention.is_set_off and mention.modifiers else -9
    if mention.is_set_off or not mention.left:
        yield -1 if mention.name[0].opens and mention.runs_on else 3
    elif mention.left[0].key == mention.said:  # the second of "period period"
        yield 3
    elif mention.before_is in _NEEDS_MORE or _may_be_verb(mention):
        yield -4
    elif mention.before_is is WordClass.PARTICLE:  # "come in period", but "in period dress" and "with dash"
        yield 2 if mention.mark.text in ".," or mention.clause_follows else -1
    elif mention.modifiers == []:  # "during this period", "I like that period"
        yield -2
    elif mention.modifiers or not mention.has_verb_before:
        yield _as_compound(mention)
    else:
        yield _without_determiner(mention)


def _as_compound(mention: Mention) -> int:
    """Whether "the rental period" or "your letter period" is one thing depends on the words."""
    if mention.wording.nouns_first:
        return _without_determiner(mention)
    if mention.lift is not None and mention.before_is in CONTENT_CLASSES:
        return -1 - min(mention.lift, 3)
    if mention.modifiers is None:
        return -2 if mention.before_is is WordClass.ADJECTIVE and not mention.previous.is_listed else 2
    if mention.before_is is WordClass.PLURAL or not mention.may_end_compound:
        return 1
    return -1 if mention.previous.is_listed else -2


def _without_determiner(mention: Mention) -> int:
    """A singular noun needs one, so here the name is hardly a noun. One such as "dos puntos" brings its own."""
    if digits_of(mention.name[0].key, mention.wording.language):
        is_name = mention.left[0].text.istitle() and len(mention.left) > 1
        is_noun = mention.before_is is WordClass.ADJECTIVE or mention.kind_before(1) in (
            WordClass.ARTICLE,
            WordClass.NUMBER,
        )
        return 1 if is_name or is_noun else -2
    is_predicate = not {mention.before_is, mention.kind_before(1)}.isdisjoint((WordClass.ADVERB, WordClass.AUXILIARY))
    is_rare_adjective = mention.before_is is WordClass.ADJECTIVE and not mention.previous.is_listed
    is_in_compound = (
        mention.kind_before(1) in (WordClass.NOUN, WordClass.ADJECTIVE, WordClass.UNKNOWN)
        and mention.before_is is WordClass.NOUN
    )
    is_term = (mention.lift or 0) >= (1 if is_in_compound else _TERM_LIFT) or is_rare_adjective
    return -2 if is_term and not is_predicate else 3  # "called Jurassic period", but "was late period"


def _evidence_after(mention: Mention) -> Iterator[int]:
    """The evidence from the words after a name that it means a mark or a word."""
    mark, following, trail = mention.mark, mention.next_mark, mention.name[-1].trail
    if following and following.role is Role.PUNCTUATION and mention.runs_on:  # "in that period comma"
        yield -9 if following is mark or not following.everyday or mark.text != "," else 0
    elif following and not following.everyday:  # "period new paragraph"
        yield 2
    elif mention.is_list_item and mark.text != ",":
        yield -5
    elif trail == "," and mention.after and mark.text == "." and not mention.is_set_off:  # "in that period, sales rose"
        yield -1 if mention.clause_follows else -3
    elif not mention.runs_on:
        yield 1 if trail else 2  # after a word, the model would have ended the sentence itself
    elif mention.begins_compound or ((mention.of_follows or mention.is_repeated) and mark.text != ","):
        yield -5
    elif mark.text != ",":
        yield from _running_on(mention)


def _running_on(mention: Mention) -> Iterator[int]:
    mark, has_capital = mention.mark, mention.after[0].text.istitle()
    has_compounds = not mention.wording.nouns_first
    if mark.verb and not (mention.next_is is WordClass.SUBJECT or mention.is_set_off or has_capital):
        yield -4 * (
            mention.next_is not in CONTENT_CLASSES or not mention.has_verb_before
        )  # "waves dash against the rock"
    if mention.clause_follows or has_capital:
        yield int(mention.clause_follows or mention.modifiers is None)
    elif mark.text == ".":  # a model that punctuates would have begun a sentence here
        yield -3 if mention.is_punctuated and (mention.next_is is WordClass.PREPOSITION or has_compounds) else -1
    elif mention.next_is in (WordClass.PREPOSITION, WordClass.CONJUNCTION):
        yield -3
    elif (
        mention.before_is in _VERBS and mention.next_is in (WordClass.NOUN, WordClass.GERUND) and mention.is_punctuated
    ):
        yield -3  # "they recommend colon screening"
    if mention.verb_follows and has_compounds:
        yield -2


def _habit(mention: Mention, habits: Habits) -> int:
    """Whoever names their marks ends most phrases with one."""
    ends_phrase = not mention.after and mention.mark.text == "."
    return (2 if habits.names_marks else int(habits.named_marks)) + (ends_phrase and habits.named_marks)


def _joins(mention: Mention) -> bool:
    """A slash or an underscore stands between two things of a kind. The verb has a subject, and the noun an article."""
    before, following = mention.before_is, mention.next_is
    if _pairs(mention):
        return True
    if mention.stands_alone:
        return mention.is_set_off and not mention.is_list_item
    if not mention.left or not mention.after or mention.name[-1].trail or before is WordClass.ARTICLE:
        return False
    if before is following and before not in (WordClass.PLURAL, WordClass.CONJUNCTION):
        is_repeated = mention.left[0].key == mention.next_key and before not in CONTENT_CLASSES  # "to slash to pieces"
        return not is_repeated and (not mention.completes_noun_phrase or before is WordClass.ADJECTIVE)
    if mention.completes_noun_phrase or mention.begins_compound or (mention.verb_follows and mention.modifiers):
        return False
    return _is_letter_next(mention) or (before in _NO_SUBJECT and following in CONTENT_CLASSES)


def _pairs(mention: Mention) -> bool:
    """Whether small words stand on both sides that could take each other's place: "and, slash, or", "yes slash no"."""
    previous = mention.before[-1].key if mention.before else ""
    return f"{previous} {mention.next_key}" in mention.wording.pairs


def _is_control(mention: Mention, habits: Habits) -> bool:
    control = mention.mark.id
    if control == "literal":
        return _is_literal(mention)
    if control == "numeral":
        return _is_numeral(mention)
    if control.endswith(("_on", "_off")):
        return _is_switch(mention, habits)
    if not mention.after:  # its word may come in the next phrase
        return mention.stands_alone
    if mention.stands_alone:
        return mention.name[-1].trail != "," or mention.next_is is not WordClass.CONJUNCTION
    if mention.name[-1].trail not in ("", ","):
        return False
    return _closes_gap(mention) if control == "no_space" else _changes_case(mention, habits)


def _is_literal(mention: Mention) -> bool:
    """Before a mark's name it always is. Otherwise it is the adjective wherever one fits."""
    if not mention.after or mention.before_is is WordClass.ARTICLE or mention.modifiers:
        return not mention.left and not mention.after
    has_form = has_written_form(mention.next_key, mention.wording.language)
    if has_form or mention.stands_alone or mention.next_is is WordClass.NUMBER:
        return True
    if not mention.left:
        return mention.next_is not in (WordClass.NOUN, WordClass.PLURAL, WordClass.ADJECTIVE)
    return mention.before_is in _VERBS and mention.next_is in CONTENT_CLASSES and not mention.begins_compound


def _is_numeral(mention: Mention) -> bool:
    """For "numeral four", as against "Roman numeral four" and "numeral systems"."""
    if not mention.after:
        return not mention.left
    starts = (" ".join(word.key for word in mention.after[:length]) for length in (1, 2))  # "minus four"
    is_number = any(digits_of(start, mention.wording.language) for start in starts)
    return (is_number or not mention.next_key[:1].isalpha()) and (mention.lift or 0) < _TERM_LIFT


def _is_switch(mention: Mention, habits: Habits) -> bool:
    """For "caps on" and the like, as against "new caps on rents" and "took their caps off"."""
    if mention.stands_alone or (mention.mark.id.endswith("_off") and habits.has_case):
        return True
    if not mention.is_everyday:
        return mention.before_is not in (WordClass.ARTICLE, WordClass.PARTICLE, WordClass.PREPOSITION) or _is_undone(
            mention
        )
    if mention.mark.id.endswith("_off"):
        return False
    kinds = (mention.entry_after(at).kinds[0] for at in range(len(mention.after)))
    is_title = not mention.left and {
        WordClass.AUXILIARY,
        WordClass.MODAL,
        WordClass.PAST,
        WordClass.PRESENT,
    }.isdisjoint(kinds)
    return is_title or _is_undone(mention)


def _is_undone(mention: Mention) -> bool:
    """Whether the rest of the phrase turns the switch off again."""
    rest = " ".join(word.key for word in mention.after)
    opposite = mention.mark.id.removesuffix("_on") + "_off"
    return any(name in rest for mark in mention.wording.marks if mark.id == opposite for name in mark.names)


def _closes_gap(mention: Mention) -> bool:
    """For "note no space book", as against "it leaves no space for doubt"."""
    takes_object = mention.before_is in (
        WordClass.PRESENT,
        WordClass.PAST,
        WordClass.GERUND,
        WordClass.AUXILIARY,
        *_NEEDS_MORE,
    )
    goes_on = mention.next_is in CONTENT_CLASSES - {WordClass.PAST, WordClass.ADJECTIVE} and not mention.verb_follows
    return goes_on and not takes_object and bool(mention.before)


def _changes_case(mention: Mention, habits: Habits) -> bool:
    """For "caps green", as against "their caps were green" and "the law caps rents"."""
    if habits.has_case or any(word.key == mention.said for word in mention.after[1:3]):
        return True
    if mention.next_is not in CONTENT_CLASSES or mention.next_is is WordClass.NUMBER or mention.verb_follows:
        return False
    if not mention.is_everyday:
        return True
    if mention.modifiers == [] and mention.next_is not in _VERBS:  # "the caps white house"
        return True
    is_name = mention.after[0].text.istitle() or not mention.next.is_listed
    is_verb = mention.mark.verb and mention.before_is in _SUBJECTS and not mention.has_verb_before
    is_noun = mention.lift is not None or mention.next_is in _VERBS or mention.completes_noun_phrase
    is_object = mention.wording.nouns_first and mention.before_is in _NEEDS_MORE  # "con mayúscula inicial"
    return not (is_noun or is_object) and (is_name or not is_verb)
