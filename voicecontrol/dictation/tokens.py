"""The tokens that every pass of dictation takes and returns. Each keeps the words that were heard for it."""

from bisect import bisect_right
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from enum import Enum, StrEnum, auto
from itertools import accumulate, pairwise

import regex

from voicecontrol.dictation.wording import Attach, Mark, wording
from voicecontrol.result import Word

_SHORTEST_PAUSE = 0.3  # seconds; words' times are good to about 0.1, and a stop consonant is a gap of as much
_CHUNK = regex.compile(r"([ \t\r\n]*)([^ \t\r\n]+)")
_PARTS = regex.compile(
    r"""([\p{Ps}\p{Pi}"¿¡]*)(.*?)((?:[\p{Pe}\p{Pf}"“‘…—–\p{Terminal_Punctuation}]|(?<=\W)')*)""", regex.DOTALL
)
_TERMINAL = regex.compile(r"\p{Sentence_Terminal}")


class TokenKind(Enum):
    """Whether a token is an ordinary word, or something that a pass has recognised."""

    WORD = auto()
    MARK = auto()
    """A mark or a control that the speaker named."""
    RETRACTION = auto()
    """A "scratch that" within a phrase."""
    DROPPED = auto()
    """Heard and not written, as a filler is. Later passes do not see it."""


class Case(StrEnum):
    """How a token's letters are written. `CAPS`, `ALL_CAPS` and `NO_CAPS` have the ids of their spoken controls."""

    AS_HEARD = ""
    KEPT = "kept"
    """The letters stay as they are wherever the token stands, as in the user's own spelling of a name."""
    SMALL_FIRST = "small_first"
    """The first letter loses a capital that only marked the start of a sentence."""
    CAPS = "caps"
    ALL_CAPS = "all_caps"
    NO_CAPS = "no_caps"


@dataclass(frozen=True)
class Token:
    """A word or a mark of a phrase, on its way from being heard to being written."""

    text: str
    """The token as it is written, without the punctuation that the model put around it."""
    lead: str = ""
    """The punctuation that the model wrote before the word, such as an opening quote."""
    trail: str = ""
    """The punctuation that the model wrote after the word."""
    heard: tuple[Word, ...] = ()
    """The words that the model heard, with times and confidences. The tokens of one date or price share them."""
    number: int = 0
    """The index in the phrase of the first word in `heard`."""
    pause: float = 0.0
    """The seconds of silence before the token."""
    space: str = " "
    """The white space before it in the model's text."""
    opens: bool = False
    """Whether the model began a sentence with it, in which case its capital does not show that it is a name."""
    after_cut: str = ""
    """A word that was removed just before this token. If it began a sentence, this token takes over its capital."""
    kind: TokenKind = TokenKind.WORD
    mark: Mark | None = None
    """What a token of the kind `MARK` names."""
    attach: Attach = Attach.NEITHER
    case: Case = Case.AS_HEARD
    span: tuple[int, int] = (0, 0)
    """The start and end of `text` within `Edit.text`. It is set on the tokens of an `Edit`."""

    @property
    def key(self) -> str:
        """The text as it is compared: case-folded, and with straight apostrophes."""
        return self.text.casefold().replace("’", "'")

    @property
    def with_marks(self) -> str:
        return self.lead + self.text + self.trail

    @property
    def closes(self) -> bool:
        """Whether the model ended a sentence with this token."""
        return bool(_TERMINAL.search(self.trail))

    @property
    def paused(self) -> bool:
        """Whether the speaker paused before this token."""
        return self.pause >= _SHORTEST_PAUSE


def heard_tokens(text: str, language: str, words: Sequence[Word] = ()) -> list[Token]:
    """Split a speech model's text into the tokens that `dictate` takes.

    Pass `Result.words` as `words` to give them times. That works if the text is that of all the words, or of the last
    few.
    """
    chunks: list[tuple[str, str]] = _CHUNK.findall(text)
    own = words[-len(chunks) :]
    if [_letters(word.text) for word in own] != [_letters(chunk) for _, chunk in chunks]:
        own = [Word(chunk, 0, 0, 1) for _, chunk in chunks]
    pauses = [0.0, *(word.start - previous.end for previous, word in pairwise(own))]
    tokens = [
        Token(*_parts(chunk, language), (word,), number, pauses[number], space)
        for number, ((space, chunk), word) in enumerate(zip(chunks, own, strict=True))
    ]
    return with_openings(_with_ordinal_stops(tokens, language))


def _with_ordinal_stops(tokens: Sequence[Token], language: str) -> Iterator[Token]:
    """The tokens, with the full stop of an ordinal ("3. März") moved into its text, so that it ends no sentence."""
    table, texts = wording(language), ["", *(token.text for token in tokens), ""]
    for at, token in enumerate(tokens):
        is_ordinal = token.trail == "." and table.is_ordinal(*texts[at : at + 3])
        yield replace(token, text=f"{token.text}.", trail="") if is_ordinal else token


def with_openings(tokens: Iterable[Token]) -> list[Token]:
    """The tokens with `opens` set anew from the model's marks, which a pass may have moved.

    A token after a cut keeps its value, since removing the words before it does not explain its capital.
    """
    marked, opens = [], True
    for token in tokens:
        marked.append(token if token.opens == opens or token.after_cut else replace(token, opens=opens))
        if token.kind is not TokenKind.DROPPED:
            opens = token.closes
    return marked


def merged(run: Sequence[Token]) -> Token:
    """The first token of a run, with all that was heard for the run."""
    return replace(run[0], heard=tuple({id(word): word for token in run for word in token.heard}.values()))


def dropped(token: Token) -> Token:
    """The token as one that was heard and is not written."""
    return replace(token, text="", lead="", trail="", kind=TokenKind.DROPPED, span=(0, 0))


def cut(words: Sequence[Token], start: int, end: int) -> list[Token]:
    """The words without those from `start` to `end`. The next word takes over their opening marks."""
    rest, first = list(words[end:]), words[start]
    if rest:
        lead = first.lead + rest[0].lead.removeprefix(first.lead)
        opening = first.after_cut if first.after_cut[:1].isupper() else first.text
        rest[0] = replace(rest[0], lead=lead, space=first.space, after_cut=opening)
    return [*words[:start], *rest]


def rewritten(run: Sequence[Token], text: str, language: str, case: Case = Case.AS_HEARD) -> list[Token]:
    """The tokens of a text that is written in place of a run. With no text, the run is dropped."""
    chunks = [_parts(chunk, language) for _, chunk in _CHUNK.findall(text)]
    if not chunks:
        return [dropped(token) for token in run]
    if len(chunks) != len(run):
        run = [merged(run), *[replace(merged(run), pause=0.0, space=" ", after_cut="")] * (len(chunks) - 1)]
    return [
        replace(token, text=core, lead=lead, trail=trail, case=token.case if core.islower() else case or token.case)
        for token, (core, lead, trail) in zip(run, chunks, strict=True)
    ]


def text_of(tokens: Iterable[Token]) -> str:
    return " ".join(token.with_marks for token in tokens)


def replaced(
    tokens: Sequence[Token], changes: Iterable[tuple[int, int, str]], language: str, case: Case = Case.AS_HEARD
) -> list[Token]:
    """The tokens after changes to `text_of(tokens)`.

    Each change is a start, an end and the new text. The changes must be in order, and must not overlap.
    """
    text, result = text_of(tokens), list(tokens)
    starts = list(accumulate((len(token.with_marks) + 1 for token in tokens), initial=0))
    for start, end, new in reversed(list(changes)):
        first, last = bisect_right(starts, start) - 1, bisect_right(starts, end - 1) - 1
        written = text[starts[first] : start] + new + result[last].with_marks[end - starts[last] :]
        result[first : last + 1] = rewritten(result[first : last + 1], written, language, case)
    return with_openings(_with_ordinal_stops(result, language))


def _letters(text: str) -> str:
    return "".join(filter(str.isalnum, text)).casefold()


def _parts(chunk: str, language: str) -> tuple[str, str, str]:
    """A chunk's word, and the marks before and after it. An abbreviation's full stop belongs to the word."""
    parts = _PARTS.fullmatch(chunk)
    assert parts
    lead, word, trail = parts.groups()
    if trail.startswith(".") and not trail.startswith("..") and wording(language).is_abbreviation(word):
        return word + ".", lead, trail[1:]
    return word, lead, trail
