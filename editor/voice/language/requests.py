"""An edit as it is asked for in everyday words: what is to be done, and a description of the text to do it to."""

from dataclasses import dataclass
from enum import StrEnum, auto

from editor.voice.language.intentions import Action, Reference, Unit


class Kind(StrEnum):
    """The ways to describe some text. The tables have the words for each."""

    THAT = auto()
    """The selection; else what the edit before was about, the units at the cursor, or the last phrase."""
    OWN = auto()
    """The unit that holds the edit's target, as in "move this to the end of the paragraph"."""
    WORDS = auto()
    RANKED = auto()
    """The first, second or last of a unit, or of some words."""
    ABOUT = auto()
    """The unit that has some words."""
    STARTING = auto()
    ENDING = auto()
    TITLE = auto()
    GREETING = auto()
    CLOSING = auto()
    SIGNATURE = auto()
    """The name in the closing."""
    START = auto()
    """The first line that has any text."""
    END = auto()
    """The last line that has any text."""
    WORK = auto()
    """The title of a book or the like, known by its capitals."""
    LIST = auto()
    LISTED = auto()
    """The item of a list that some words name."""
    ENCLOSED = auto()
    MARK = auto()
    VALUE = auto()
    """A number, a weekday or a month."""
    DOUBLED = auto()
    WITHIN = auto()
    AFTER = auto()
    BEFORE = auto()
    REST = auto()
    """What follows some words in their sentence."""
    RANGE = auto()
    EVERY = auto()
    BOTH = auto()


@dataclass(frozen=True)
class Described:
    kind: Kind
    unit: Unit | None = None
    words: str = ""
    rank: int = 0
    """From 1, or from -1 at the end."""
    count: int = 1
    sort: str = ""
    """The mark, the pair of marks or the sort of value."""
    target: "Descriptions" = ()
    other: "Descriptions" = ()


Descriptions = tuple[Described | Reference, ...]
"""All that some words could describe. The first that is in the text is meant."""


class Deed(StrEnum):
    ACT = auto()
    """One of the actions that have a command, such as Select."""
    TOPIC = auto()
    """Nothing is done, and the edit that follows calls the target "it"."""
    DELETE = auto()
    REPLACE = auto()
    CONTRAST = auto()
    """A replacement in which either side may have words around the ones that differ."""
    RESTATE = auto()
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
    SWAP = auto()
    MOVE_BEFORE = auto()
    MOVE_AFTER = auto()
    MOVE_TO_START = auto()
    MOVE_TO_END = auto()


class Proof(StrEnum):
    """What must also be so before a wording that is common in prose is taken for an edit."""

    NOTHING = auto()
    NO_PRONOUN = auto()
    """Words such as "it" count only if there is a selection."""
    DESCRIPTION = auto()
    """The target is more than some words of the text."""
    NEARNESS = auto()
    """The same, or else the words are in the sentence of the place that they are to go to."""
    MENTION = auto()
    """The words end in an adjective or an adverb, so they name no thing that prose could be about."""
    FITNESS = auto()
    """The target is more than some words of the text, and the new words could stand in its place."""
    LIKENESS = auto()
    """The new words are much like the old."""
    COMPANY = auto()
    """As for likeness, and another edit is asked for in the same breath."""
    TOPIC = auto()
    """It follows the naming of its target."""
    REPLACEMENT = auto()
    """It follows a replacement that lends it its verb."""


@dataclass(frozen=True)
class Request:
    deed: Deed
    target: Descriptions = ()
    other: Descriptions = ()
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
    """Whether it is worded as "change June to July" is, which "and forty to fifty" can follow."""

    @property
    def refers_back(self) -> bool:
        """Whether it can be about what was named just before."""
        return any(isinstance(each, Described) and each.kind is Kind.THAT for each in self.target)


Plan = tuple[Request, ...]
"""The edits of one phrase. Either all of them are made, or none."""
