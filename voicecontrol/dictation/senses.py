"""Decides whether a mark's name means the mark, or is an ordinary word as in "a period of calm".

The tagger judges where the language has one. Other languages, and the controls, have a few rules on the classes of the
neighbouring words. In doubt it is the word, since a stray word is seen and a lost one is not.
"""

from dataclasses import dataclass

from voicecontrol.dictation.forms.forms import has_written_form
from voicecontrol.dictation.forms.numbers import digits_of
from voicecontrol.dictation.forms.table import table_for
from voicecontrol.dictation.mentions import Mention
from voicecontrol.dictation.word_classes import CONTENT_CLASSES, FINITE_VERBS, WordClass
from voicecontrol.dictation.wording import Role

# The tagger's log odds above which the mark is meant, for a name that is an everyday word and for any other.
_EVERYDAY_THRESHOLD, _RARE_THRESHOLD = 1.0, -3.0
_HABIT_BONUS = 1.5  # added to the log odds for a speaker who has been naming marks
_BEFORE_NOUN = (WordClass.ARTICLE, WordClass.DETERMINER, WordClass.ADJECTIVE)
_NEEDS_MORE = (WordClass.PREPOSITION, WordClass.CONJUNCTION, WordClass.SUBORDINATOR, WordClass.SUBJECT)


@dataclass(frozen=True)
class Habits:
    """What the speaker has just done, as evidence of whether a mark's name means the mark."""

    mark_named_in_phrase: bool = False
    """Whether the speaker named another mark in this phrase."""
    mark_named_recently: bool = False
    """Whether the speaker named a mark in the last few phrases."""
    has_case: bool = False
    """Whether the speaker has turned a case on, or asked for a capital a word or two ago."""
    has_dictated: bool = False
    """Whether the words before the cursor were dictated."""


def is_mark(mention: Mention, habits: Habits) -> bool:
    """Whether this mention of a name means the mark or control, and not the ordinary word."""
    if mention.is_own or mention.wording.borrowed:
        return mention.is_own
    if mention.mark.role is Role.CONTROL:
        return _is_control(mention, habits)
    if mention.mark.role is Role.OPENING:  # it goes before a word, so an article says little: "the open quote best"
        leads_nowhere = mention.next_is in (WordClass.NOTHING, WordClass.ARTICLE, *FINITE_VERBS)
        return not (mention.before_is is WordClass.ARTICLE and leads_nowhere)
    if _is_expected(mention):
        return True
    if mention.odds is None:
        return _fits_no_word(mention, habits)
    return _is_tagged(mention, mention.odds, habits)


def _is_tagged(mention: Mention, odds: float, habits: Habits) -> bool:
    """Whether the mark is meant according to the tagger's log odds, with exceptions where it is known to err."""
    has_habit = habits.mark_named_in_phrase or habits.mark_named_recently
    odds += _HABIT_BONUS * has_habit
    if mention.name[0].paused and not mention.after:  # a pause before the last word is how one asks for the mark
        return odds > _EVERYDAY_THRESHOLD or not mention.completes_noun_phrase
    if mention.mark.role is Role.JOINING:
        return _is_joining_mark(mention, odds)
    if _begins_clause(mention) and not mention.completes_noun_phrase:
        return True
    if not mention.is_everyday:
        return odds > _RARE_THRESHOLD or _closes_phrase(mention)
    if mention.name[1:] and mention.before_is in (WordClass.NOUN, WordClass.VERB) and _closes_phrase(mention):
        return True  # a name of two words ends no compound: "the letter full stop"
    if _may_end_compound(mention) and not has_habit:
        return False
    if not mention.after and mention.completes_noun_phrase and mention.before_is is WordClass.ADJECTIVE:
        return False  # "a long quiet period"
    if not (mention.after or mention.name[-1].trail) and any(word.text[:1].isupper() for word in mention.left):
        return odds > _RARE_THRESHOLD  # after a word, a model that writes capitals would have ended the sentence itself
    introduces = mention.mark.text == ":" and mention.before_is is WordClass.AUXILIARY  # "the items are colon"
    return odds > (_RARE_THRESHOLD if introduces else _EVERYDAY_THRESHOLD)


def _is_joining_mark(mention: Mention, odds: float) -> bool:
    """Whether a name such as "slash" or "hyphen" means the mark that joins two words."""
    if not mention.is_everyday:
        is_between = mention.runs_on and mention.next_is in CONTENT_CLASSES - {*FINITE_VERBS}
        return odds > _RARE_THRESHOLD or (is_between and not mention.completes_noun_phrase)
    is_verb = mention.before_is is WordClass.PLURAL and mention.next_is is not WordClass.PLURAL  # "shops slash pay"
    is_subject = mention.kind_before(1) is mention.kind_after(1) is WordClass.ARTICLE  # "the knife slash left a"
    return odds > _EVERYDAY_THRESHOLD and not (mention.runs_on and (is_verb or is_subject))


def _begins_clause(mention: Mention) -> bool:
    """Whether a clause follows, and the name has no place in the one before: "he left early dash he was tired"."""
    leads_to_name = mention.before_is in (WordClass.NOUN, WordClass.MODAL, *_NEEDS_MORE)
    is_spare = not mention.is_everyday or (mention.mark.verb and not leads_to_name)
    return (is_spare and mention.next_is is WordClass.SUBJECT) or _opener_follows(mention)


def _closes_phrase(mention: Mention) -> bool:
    """Whether the name ends a phrase that needs no noun, as in "on Friday comma.", which the tagger doubts."""
    is_term = mention.kind_before(1) is WordClass.ARTICLE and mention.left[0].text.istitle()  # "the Oxford comma"
    needs_noun = mention.completes_noun_phrase or mention.before_is in (*_BEFORE_NOUN[:2], *_NEEDS_MORE)
    return not (mention.after or is_term or needs_noun)


def _may_end_compound(mention: Mention) -> bool:
    """Whether the name may end a compound noun, as in "the review period.", where the model wrote the full stop."""
    has_article = any(word.key in mention.wording.articles for word in mention.left[1:3])
    return has_article and mention.before_is in (WordClass.NOUN, WordClass.VERB) and "." in mention.name[-1].trail


def _is_expected(mention: Mention) -> bool:
    """Whether the neighbouring words call for the mark.

    Examples are "a plus sign b", "plan A comma", "a dollar sign five fee", "Anna apostrophe s" and "and slash or".
    """
    following, wording = mention.next_key, mention.wording
    letter = mention.left[0].text if mention.left else ""
    is_label = letter.isupper() and len(mention.left) > 1 and letter not in wording.capitalized
    if len(letter) == 1 and (is_label or (len(following) == 1 and following not in wording.one_letter_words)):
        return True
    if mention.mark.role is Role.PREFIX:
        return mention.next_is is WordClass.NUMBER and not mention.is_everyday
    if (
        mention.mark.role is Role.JOINING
        and mention.before
        and f"{mention.before[-1].key} {following}" in wording.pairs
    ):
        return True
    return mention.mark.id == "apostrophe" and (following in wording.endings or letter.casefold() in wording.elisions)


def _fits_no_word(mention: Mention, habits: Habits) -> bool:
    """Whether the name's neighbours leave no room for the ordinary word. This decides where there is no tagger."""
    if mention.fits(mention.wording.as_marks):
        return True
    is_noun = mention.completes_noun_phrase and (mention.before_is is WordClass.ARTICLE or not mention.is_set_off)
    if is_noun or mention.fits(mention.wording.as_words):
        return False
    if not mention.is_everyday or mention.stands_alone:
        return True
    if mention.mark.label and mention.runs_on and _is_label(mention):
        return False
    if mention.mark.role is Role.BREAK:  # "à la ligne"
        is_before_capital = mention.runs_on and mention.after[0].text.istitle()
        return habits.mark_named_in_phrase or is_before_capital or (habits.mark_named_recently and not mention.runs_on)
    return _is_spare_word(mention, habits)


def _is_spare_word(mention: Mention, habits: Habits) -> bool:
    """Whether the sentence has no use for an everyday name as a word, so that the mark is meant."""
    mark, before = mention.mark, mention.before_is
    if mention.wording.verbs_end_clauses and before in FINITE_VERBS:
        before = WordClass.VERB
    links, following = mention.wording.noun_links, mention.wording.unelided(mention.next_key)[0]
    leads_on = (following in links if links else mention.next_is is WordClass.PREPOSITION) and not _opener_follows(
        mention
    )
    if mention.runs_on and leads_on and mark.text != "," and not mention.after[0].text.istitle():  # "punto de vista"
        return False
    if mention.is_set_off:
        return True
    if not mention.left or before in (*_NEEDS_MORE, WordClass.DETERMINER, WordClass.MODAL) or _is_verb(mention):
        return False
    if mark.role is Role.JOINING:
        return mention.runs_on and before in CONTENT_CLASSES and mention.next_is in CONTENT_CLASSES
    if digits_of(mention.name[0].key, mention.wording.language):  # "ganó dos puntos" needs no article
        follows_name = mention.left[0].text.istitle() and len(mention.left) > 1
        follows_noun = before is WordClass.ADJECTIVE or mention.kind_before(1) in (WordClass.ARTICLE, WordClass.NUMBER)
        return follows_name or follows_noun or habits.mark_named_in_phrase
    return (
        before not in (WordClass.ADJECTIVE, WordClass.AUXILIARY)
        or habits.mark_named_in_phrase
        or habits.mark_named_recently
    )


def _is_label(mention: Mention) -> bool:
    """Whether the name labels what follows, as in "Punkt 3" and "point B".

    A capitalised number word is not labelled, as it begins a sentence.
    """
    following = mention.after[0].text
    is_letter = len(following) == 1 and following.isupper() and mention.next_key not in mention.wording.one_letter_words
    return is_letter or (mention.next_is is WordClass.NUMBER and not following.istitle())


def _opener_follows(mention: Mention) -> bool:
    return " ".join(word.key for word in mention.after[:2]) in mention.wording.openers


def _is_verb(mention: Mention) -> bool:
    """Whether the name may be the verb of a clause that has only its subject so far: "que el niño coma"."""
    is_one_word = mention.before_is is WordClass.PRONOUN or mention.left[0].text.istitle()
    subject = 2 if mention.kind_before(1) is WordClass.ARTICLE else int(is_one_word)
    return mention.mark.verb and mention.kind_before(subject) is WordClass.SUBORDINATOR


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
    if (
        control == "no_space"
        and mention.is_everyday
        and not (habits.mark_named_in_phrase or habits.mark_named_recently)
    ):
        return False
    if mention.fits(mention.wording.as_words):
        return False
    return _closes_gap(mention) if control == "no_space" else _changes_case(mention, habits)


def _is_literal(mention: Mention) -> bool:
    """Whether "literal" is the control here.

    It is taken for the adjective wherever one fits. Before a mark's name it is always the control, which `marks`
    decides without asking here.
    """
    if not mention.after or mention.completes_noun_phrase:
        return not mention.left and not mention.after
    has_form = has_written_form(mention.next_key, mention.wording.language)
    forms = table_for(mention.wording.language)
    is_filler = forms is not None and mention.next_key in forms.fillers
    if has_form or is_filler or mention.stands_alone or mention.next_is is WordClass.NUMBER:
        return True
    may_begin = not mention.left or (mention.before_is is WordClass.VERB and mention.next_is in CONTENT_CLASSES)
    return (
        may_begin
        and mention.next_is not in (WordClass.PLURAL, WordClass.ADJECTIVE)
        and (bool(mention.left) or mention.next_is is not WordClass.NOUN)
    )


def _is_numeral(mention: Mention) -> bool:
    """Whether "numeral" is the control, as in "numeral four", and not in "Roman numeral four" or "numeral systems"."""
    if not mention.after:
        return not mention.left
    starts = (" ".join(word.key for word in mention.after[:length]) for length in (1, 2))  # "minus four"
    is_number = any(digits_of(start, mention.wording.language) for start in starts)
    return (is_number or not mention.next_key[:1].isalpha()) and mention.before_is is not WordClass.ADJECTIVE


def _is_switch(mention: Mention, habits: Habits) -> bool:
    """Whether "caps on" or the like is the control, as it is not in "new caps on rents" or "took their caps off"."""
    if mention.stands_alone or (mention.mark.id.endswith("_off") and habits.has_case):
        return True
    if not mention.is_everyday:
        is_noun = mention.before_is in (WordClass.ARTICLE, WordClass.PARTICLE, WordClass.PREPOSITION)
        return not is_noun or _is_undone(mention)
    if mention.mark.id.endswith("_off"):
        return False
    is_title = not mention.left and all(mention.kind_after(at) not in FINITE_VERBS for at in range(len(mention.after)))
    return is_title or _is_undone(mention)


def _is_undone(mention: Mention) -> bool:
    """Whether the rest of the phrase turns the switch off again."""
    rest = " ".join(word.key for word in mention.after)
    opposite = mention.mark.id.removesuffix("_on") + "_off"
    return any(name in rest for mark in mention.wording.marks if mark.id == opposite for name in mark.names)


def _closes_gap(mention: Mention) -> bool:
    """Whether "no space" is the control, as in "note no space book", and not in "it leaves no space for doubt"."""
    takes_object = mention.before_is in (*FINITE_VERBS, WordClass.GERUND, *_NEEDS_MORE)
    goes_on = mention.next_is in CONTENT_CLASSES - {*FINITE_VERBS, WordClass.ADJECTIVE}
    return goes_on and not takes_object and bool(mention.before)


def _changes_case(mention: Mention, habits: Habits) -> bool:
    """Whether "caps" or the like is the control, as in "caps green".

    It is not in "their caps were green" or "the law caps rents".
    """
    if habits.has_case or any(word.key == mention.said for word in mention.after[1:3]):
        return True
    if mention.next_is not in CONTENT_CLASSES - {WordClass.NUMBER}:
        return False
    if not mention.is_everyday:
        return mention.next_is not in FINITE_VERBS or mention.after[0].text.istitle()
    if mention.odds is None:
        return mention.before_is not in (*_NEEDS_MORE, *_BEFORE_NOUN) or mention.after[0].text.istitle()
    is_name = mention.after[0].text.istitle() or mention.next_is is WordClass.UNKNOWN
    has_verb = any(mention.kind_before(at) in (*FINITE_VERBS, WordClass.VERB) for at in range(1, len(mention.left)))
    follows_subject = mention.before_is in (WordClass.NOUN, WordClass.VERB) and not has_verb  # "the law caps rents"
    is_subject = mention.before_is is WordClass.ARTICLE and mention.next_is is WordClass.VERB
    return mention.odds > _EVERYDAY_THRESHOLD and (is_name or not (follows_subject or is_subject))
