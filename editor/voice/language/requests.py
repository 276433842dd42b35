"""An edit as it is asked for in everyday words: what is to be done, and a description of the text to do it to."""

from dataclasses import dataclass
from enum import StrEnum, auto

from editor.voice.language.intentions import Action, Reference, Unit


class Kind(StrEnum):
    """The ways to describe some text. The tables have the words for each."""

    THAT = auto()
    """A pronoun: the selection, else the previous edit's target, the units at the cursor or the last phrase."""
    OWN = auto()
    """The unit that holds the edit's target, as in "move this to the end of the paragraph"."""
    WORDS = auto()
    RANKED = auto()
    """The first, second or last of a unit, or of some words."""
    ABOUT = auto()
    """The unit that contains the given words, as in "the paragraph about parking"."""
    STARTING = auto()
    ENDING = auto()
    TITLE = auto()
    GREETING = auto()
    CLOSING = auto()
    SIGNATURE = auto()
    """The name in the closing of a letter."""
    START = auto()
    """The first line that has any text."""
    END = auto()
    """The last line that has any text."""
    WORK = auto()
    """The title of a book or the like, known by its capitals."""
    LIST = auto()
    LISTED = auto()
    """The list item that the given words name."""
    ENCLOSED = auto()
    MARK = auto()
    VALUE = auto()
    """A number, a weekday or a month."""
    DOUBLED = auto()
    """The second of two equal words in a row."""
    WITHIN = auto()
    """The description's `target`, sought only within its `other`."""
    AFTER = auto()
    BEFORE = auto()
    REST = auto()
    """The rest of the sentence after the given words."""
    RANGE = auto()
    EVERY = auto()
    BOTH = auto()


@dataclass(frozen=True)
class Described:
    """A description of some text, such as "the paragraph about parking". Its `kind` decides which fields count."""

    kind: Kind
    unit: Unit | None = None
    words: str = ""
    rank: int = 0
    """Which occurrence is meant: 1 is the first, and -1 is the last."""
    count: int = 1
    sort: str = ""
    """Which punctuation mark, pair of marks or sort of value is described."""
    target: "Descriptions" = ()
    other: "Descriptions" = ()


Descriptions = tuple[Described | Reference, ...]
"""The possible readings of a description, in order. The first that is found in the text is the one meant."""


class Deed(StrEnum):
    """The kinds of edit that a request can ask for."""

    ACT = auto()
    """One of the actions that have a command, such as Select."""
    TOPIC = auto()
    """The request only names a target, which the following edit calls "it"."""
    DELETE = auto()
    REPLACE = auto()
    CONTRAST = auto()
    """A replacement in which either side may have words around the ones that differ."""
    RESTATE = auto()
    """A replacement that gives the new words and not the old, as in "it should say Tuesday"."""
    INSERT_BEFORE = auto()
    INSERT_AFTER = auto()
    APPEND = auto()
    ADD_ITEM = auto()
    STYLE = auto()
    UNSTYLE = auto()
    MARK_AFTER = auto()
    MARK_BEFORE = auto()
    MARK_AROUND = auto()
    APOSTROPHE = auto()
    HOMOPHONE = auto()
    RESPELL = auto()
    CHANGE_LETTER = auto()
    JOIN = auto()
    JOIN_PREVIOUS = auto()
    JOIN_NEXT = auto()
    SPLIT_BEFORE = auto()
    SPLIT_AFTER = auto()
    SPLIT_HERE = auto()
    SET_APART = auto()
    """The target becomes a unit of its own, such as a paragraph."""
    SWAP = auto()
    MOVE_BEFORE = auto()
    MOVE_AFTER = auto()
    MOVE_TO_START = auto()
    MOVE_TO_END = auto()


class Proof(StrEnum):
    """The further evidence that is needed before a wording that is common in prose is taken for an edit."""

    NOTHING = auto()
    NO_PRONOUN = auto()
    """Words such as "it" count only if there is a selection."""
    DESCRIPTION = auto()
    """The target must be described, as in "the last sentence", and not merely quoted."""
    NEARNESS = auto()
    """The target must be described or, if it is quoted, be in the same sentence as its destination."""
    MENTION = auto()
    """The quoted words must end in an adjective or an adverb, so that they name nothing that prose could be about."""
    FITNESS = auto()
    """The target must be described and not merely quoted, and the new words must be able to stand in its place."""
    LIKENESS = auto()
    """The new words must be much like the old ones."""
    COMPANY = auto()
    """The new words must be much like the old ones, and the same phrase must ask for another edit."""
    TOPIC = auto()
    """The request must follow one that only names its target."""
    REPLACEMENT = auto()
    """The request must follow a replacement whose verb it shares, as "and forty to fifty" does."""


@dataclass(frozen=True)
class Request:
    """One edit as it was parsed, before its target has been found in the text."""

    deed: Deed
    target: Descriptions = ()
    other: Descriptions = ()
    """The second place that the edit needs, such as the destination of a move."""
    words: str = ""
    style: str = ""
    mark: str = ""
    unit: Unit | None = None
    action: Action | None = None
    proof: Proof = Proof.NOTHING
    everywhere: bool = False
    old_letter: str = ""
    words_lead: bool = False
    """Whether the new words begin the phrase, so that their capital says nothing."""
    lends_verb: bool = False
    """Whether a later request can share this one's verb, as in "change June to July and forty to fifty"."""

    @property
    def refers_back(self) -> bool:
        """Whether the target may be a pronoun for what was named just before."""
        return any(isinstance(each, Described) and each.kind is Kind.THAT for each in self.target)


Plan = tuple[Request, ...]
"""The edits of one phrase. Either all of them are made, or none."""
