"""Reads the phrases that have slots, such as "replace {target} with {words}". The patterns are in the tables."""

from collections.abc import Callable, Iterator, Mapping, Sequence

import regex

from editor.voice.language.intentions import (
    Act,
    Action,
    Choose,
    Click,
    Counted,
    Intention,
    Press,
    Quoted,
    Reference,
    Run,
    Side,
    Spell,
    Switch,
    That,
    Unit,
    Write,
)
from editor.voice.language.letters import spelled
from editor.voice.language.table import Matching, PhraseTable
from editor.voice.language.tokens import TextWord, tokens_of
from voicecontrol import likeness, sound_alike

Slots = dict[str, Sequence[TextWord]]
_MOST_WORDS = 200  # a longer phrase is no command
_KEY_LIKENESS = 0.79  # one sound of three may be exchanged for a near one
_CODE_CASES: dict[str, Callable[[list[str]], str]] = {
    "snake_case": "_".join,
    "camel_case": lambda words: words[0] + "".join(map(str.capitalize, words[1:])),
    "pascal_case": lambda words: "".join(map(str.capitalize, words)),
}
_STEPS = {"go_left": (Action.GO_BEFORE, Side.LAST), "go_right": (Action.GO_AFTER, Side.NEXT)}
_EDGES = {"go_to_start": Action.GO_BEFORE, "go_to_end": Action.GO_AFTER}
_NEIGHBOURS = {"go_to_next": Side.NEXT, "go_to_previous": Side.LAST}
_HAVE_COMMANDS = (Unit.WORD, Unit.DOCUMENT)  # "next word" and "next document" are in the menus
_EVERYDAY_UNITS = (Unit.SECTION, Unit.HEADING, Unit.ITEM, Unit.ROW, Unit.CELL, Unit.DOCUMENT)
_REPLACEMENTS = (Action.REPLACE, Action.REPLACE_ALL)
_COMPOUND = regex.compile(r"\{(?<slot>\w+)\}(?<ending>\w+)")  # one word, of which a slot is the first part
_CLOSING_SIGN = regex.compile(r"(?<=\s)[\p{S}&@#%*/§-]+(?=\.?\s*\Z)")
_LEADING_SIGNS = regex.compile(r"""(?r)(?:(?<=\s)[\p{S}&@#%*§]+\s+)?(?:«\s|(?<=\s)[^\w\s]+|(?:[(\[{"“¿¡]|(?<!\w)')*)""")
_NAMING: dict[str, Callable[[str], Intention]] = {
    "find": lambda words: Act(Action.FIND, Quoted(words)),
    "click": Click,
    "switch": Switch,
    "search_phrases": lambda words: Run("search_phrases", topic=words),
}
_BY_EAR = (Action.READ, Action.PLAY)


class Grammar:
    """The parser of commands with slots, for all the languages that are understood."""

    def __init__(
        self, tables: Sequence[PhraseTable], number: Callable[[str], int | None], digits: dict[str, int]
    ) -> None:
        """`number` parses a number from its words, and `digits` maps the names of 0 to 9 to their values."""
        self._tables, self._number, self._digits = tables, number, digits
        self._matching = Matching(tables)
        self._misheard = {word: number for table in tables for word, number in table.misheard_numbers.items()}
        self._units = {name: Unit(unit) for name, unit in self._by_name([table.units for table in tables]).items()}
        self._keys = self._by_name([table.keys for table in tables])
        self._modifiers = self._by_name([table.modifiers for table in tables])
        self._patterns = [(rule, p) for table in tables for rule, each in table.patterns.items() for p in each]
        self._targets = [(kind, p) for table in tables for kind, each in table.targets.items() for p in each]

    def beginnings(self) -> Iterator[tuple[str, str]]:
        """Each opening of a command for the recogniser to listen for, in its slot notation, with the language."""
        for table in self._tables:
            for rule, patterns in table.patterns.items():
                for pattern in patterns:
                    head, _, rest = pattern.partition("{")
                    if rule in _NEIGHBOURS:
                        names = (each[0] for unit, each in table.units.items() if unit not in _HAVE_COMMANDS)
                        yield from ((pattern.format(unit=name), table.language) for name in names)
                    elif not head:
                        yield from ((words, table.language) for words in _with_last_verb(pattern, table))
                    elif rest == "number}" or rest.endswith("{words}") or "{target}" in pattern:
                        yield pattern.replace("{target}", "{quote}"), table.language
                    elif rest == "letters}":
                        yield pattern, table.language
                    else:
                        quotes = rest.startswith(("target", "number", "unit")) and "{letters}" not in rest
                        yield head + ("{quote}" if quotes else "{words}"), table.language

    def keywords(self) -> list[str]:
        """The fixed words that may follow a phrase's beginning."""
        patterns = (_COMPOUND.sub("{}", pattern) for _, pattern in self._patterns if "{target}" not in pattern)
        tails = [pattern.partition("}")[2] for pattern in patterns]
        units = (name for table in self._tables for names in table.units.values() for name in names)
        words = " ".join([*tails, *(pattern for _, pattern in self._targets), *units]).split()
        return [word for word in dict.fromkeys(words) if not word.startswith("{")]

    def readings(self, phrase: str) -> list[Intention]:
        """Every intention that the phrase could mean, best first.

        Targets with "that", "this", "last" or "next" come first, then quoted words, and bare units last.
        """
        for token in tokens_of(phrase)[:1]:
            if " " in (parted := self._matching.spellings.get(token.key, "")):  # two words that the model ran together
                phrase = parted + phrase[token.end :]
        tokens = tokens_of(phrase)
        if len(tokens) > _MOST_WORDS:
            return []
        # A sign is no word, but may be all that is to be written: "replace and with &".
        signs = [TextWord(found[0], *found.span()) for found in _CLOSING_SIGN.finditer(phrase)]
        ranked = [
            reading
            for rule, pattern in self._patterns
            for slots in self._match(pattern.split(), tokens + signs if rule in _REPLACEMENTS else tokens)
            for reading in self._read(rule, slots, phrase)
        ]
        return list(dict.fromkeys(meant for _, meant in sorted(ranked, key=lambda reading: reading[0])))

    def has_leading_verb(self, phrase: str) -> bool:
        """Whether the phrase fits a pattern that begins with fixed words. Much prose fits those that only end so."""
        leading = (pattern.split() for _, pattern in self._patterns if not pattern.startswith("{"))
        tokens = tokens_of(phrase)
        return any(slots for pattern in leading for slots in self._match(pattern, tokens))

    def unit(self, phrase: str) -> Unit | None:
        return self._units.get(self._key(tokens_of(phrase)))

    def letters(self, phrase: str) -> str | None:
        return spelled(phrase, self._tables, self._digits)

    def number(self, tokens: Sequence[TextWord]) -> int | None:
        """The number that the tokens say, where only a number makes sense. So homophones count: "for" is four."""
        words = " ".join(token.key for token in tokens)
        return self._misheard.get(words) or self._number(words)

    def is_number(self, word: str) -> bool:
        return bool(self._number(word.lower()))

    def _key(self, tokens: Sequence[TextWord]) -> str:
        return self._matching.key(token.key for token in tokens)

    def _by_name(self, tables: Sequence[Mapping[str, Sequence[str]]]) -> dict[str, str]:
        named = ((name, key) for table in tables for key, names in table.items() for name in names)
        return {self._matching.key(name.split()): key for name, key in named}

    def _match(self, pattern: Sequence[str], tokens: Sequence[TextWord]) -> Iterator[Slots]:
        """Every way to fill the slots. Spaces between fixed words do not count: "upper case" is "uppercase"."""
        if not pattern or not tokens:
            yield from [{}] * (not pattern and not tokens)
        elif compound := _COMPOUND.fullmatch(pattern[0]):
            if stem := tokens[0].without_ending(compound["ending"]):
                yield from ({compound["slot"]: [stem], **slots} for slots in self._match(pattern[1:], tokens[1:]))
        elif pattern[0].startswith("{"):
            for length in range(1 if pattern[1:] else len(tokens), len(tokens) + 1):
                for slots in self._match(pattern[1:], tokens[length:]):
                    yield {pattern[0].strip("{}"): tokens[:length], **slots}
        else:
            fixed = next((at for at, word in enumerate(pattern) if word.startswith("{")), len(pattern))
            wanted = self._matching.key(pattern[:fixed])
            for length in range(1, min(len(tokens), 2 * fixed + 1) + 1):
                if self._key(tokens[:length]) == wanted:
                    yield from self._match(pattern[fixed:], tokens[length:])

    def _read(self, rule: str, slots: Slots, phrase: str) -> Iterator[tuple[int, Intention]]:
        """The intentions for one match of a rule, each with its rank. A lower rank is likelier."""
        count = self.number(slots["number"]) if "number" in slots else 1
        unit = self._units.get(self._key(slots["unit"])) if "unit" in slots else Unit.WORD
        words = as_written(slots["words"], phrase) if "words" in slots else ""
        letters = self.letters(as_written(slots["letters"], phrase)) if "letters" in slots else ""
        if not count or not unit or letters is None:
            return
        if "target" in slots:
            yield from self._acts(Action(rule), slots, phrase, words or letters)
        elif rule == "go_to":
            references = self.references(slots["words"], phrase)
            yield from ((rank + 2 * bool(rank), Act(Action.GO_TO, each)) for rank, each in references if rank < 2)
        elif rule in _NEIGHBOURS:
            yield 0, Act(Action.GO_TO, Counted(unit, _NEIGHBOURS[rule]))
        elif rule in _STEPS:
            yield 0, Act(_STEPS[rule][0], Counted(unit, _STEPS[rule][1], count))
        elif rule in _EDGES:
            yield 0, Act(_EDGES[rule], Counted(unit))
        elif rule in _NAMING:
            yield 1, _NAMING[rule](between(slots["words"], phrase))
        elif rule != "press":
            yield 0, _without_target(rule, words or letters, count)
        elif press := self._press(slots["keys"], count if "number" in slots else 0):
            # After a character's key, a homophone is not taken as a repeat count: "press one for sales" is prose.
            is_misheard = len(press.key) == 1 and self._key(slots.get("number", ())) in self._misheard
            yield from [(int("number" in slots), press)] * (not is_misheard)

    def _acts(self, action: Action, slots: Slots, phrase: str, words: str) -> Iterator[tuple[int, Intention]]:
        if action is Action.REPLACE_ALL:
            yield 0, Act(action, Quoted(self._literally(slots["target"], phrase)), words)
            return
        for rank, reference in self.references(slots["target"], phrase):
            if action in (Action.MOVE_BEFORE, Action.MOVE_AFTER):
                places = self.references(slots["words"], phrase)
                yield from ((rank + more, Act(action, reference, destination=place)) for more, place in places)
            else:  # for Read and Play a unit ranks first: "read document" means all the text, not that word
                yield 0 if action in _BY_EAR and isinstance(reference, Counted) else rank, Act(action, reference, words)

    def references(self, tokens: Sequence[TextWord], phrase: str) -> list[tuple[int, Reference]]:
        """Each text that the tokens may refer to, with its rank: 0 if relative, 1 if quoted and 2 for a bare unit."""
        found: dict[str, list[Reference]] = {"near": [], "literal": [], "range": [], "bare": []}
        for kind, pattern in self._targets:
            for slots in self._match(pattern.split(), tokens):
                count = self.number(slots["number"]) if "number" in slots else 1
                unit = self._units.get(self._key(slots.get("unit", ())))
                if kind == "that":
                    found["near"].append(That())
                elif kind == "from_here":
                    found["bare"].append(Counted(Unit.DOCUMENT, Side.TO_END))
                elif kind == "literal":
                    found[kind].append(Quoted(between(slots["words"], phrase)))
                elif kind == "range":
                    found[kind].append(Quoted(*(self._literally(slots[end], phrase) for end in ("words", "more"))))
                elif unit and count:
                    side = Side.THIS if kind == "bare" else Side(kind)
                    found["bare" if kind == "bare" else "near"].append(Counted(unit, side, count))
        near = [(0, reference) for reference in found["near"]]
        # Where there is no list, "the last item" may be words of the text.
        if any(not isinstance(each, Counted) or each.unit not in _EVERYDAY_UNITS for each in found["near"]):
            return near
        quoted = [*found["literal"], Quoted(between(tokens, phrase)), *found["range"]]
        return [*near, *((1, reference) for reference in quoted), *((2, reference) for reference in found["bare"])]

    def _literally(self, tokens: Sequence[TextWord], phrase: str) -> str:
        """The tokens as quoted words, less any wording that only marks them as literal."""
        patterns = [pattern.split() for kind, pattern in self._targets if kind == "literal"]
        forced = (slots["words"] for pattern in patterns for slots in self._match(pattern, tokens))
        return between(next(forced, tokens), phrase)

    def _press(self, tokens: Sequence[TextWord], times: int) -> Press | None:
        modifiers: list[str] = []
        while len(tokens) > 1 and (modifier := self._modifier(tokens)):
            modifiers, tokens = [*modifiers, modifier], tokens[1:]
        name = self._key(tokens)
        if name[0] == "f" and (number := self._number(name[1:])) and number <= 12:
            return Press(f"F{number}", tuple(modifiers), times)
        key = self._keys.get(name) or self.letters(" ".join(token.key for token in tokens)) or ""
        if name not in self._keys and len(key) != 1:
            key = self._by_sound(tokens, lambda table: table.keys, in_chord=bool(modifiers))
        return Press(key, tuple(modifiers), times) if key else None

    def _modifier(self, tokens: Sequence[TextWord]) -> str:
        """The modifier that the first word names. It may be misheard only if the rest is clearly a key."""
        if exact := self._modifiers.get(self._key(tokens[:1])):
            return exact
        if self._key(tokens) in self._keys or self._key(tokens[1:]) not in self._keys:
            return ""
        return self._by_sound(tokens[:1], lambda table: table.modifiers, in_chord=True)

    def _by_sound(
        self, tokens: Sequence[TextWord], names: Callable[[PhraseTable], Mapping[str, Sequence[str]]], *, in_chord: bool
    ) -> str:
        """The one key whose name sounds like these words, as "tab" does like "tap", or "" if there is none.

        Outside a chord the words may be prose, such as "press send", so a longer or shorter word is no key there.
        """
        said = " ".join(token.key for token in tokens)
        alike = {
            key
            for table in self._tables
            for key, spoken in names(table).items()
            for name in spoken
            if likeness(said, name, table.language) >= _KEY_LIKENESS
            and (in_chord or len(said) == len(name) or sound_alike(said, name, table.language))
        }
        return alike.pop() if len(alike) == 1 else ""


def _with_last_verb(pattern: str, table: PhraseTable) -> Iterator[str]:
    """The phrases to listen for, for a pattern that opens with a slot and so has its verb last.

    One has "that" filled in, as the model is surer of a whole phrase.
    """
    if pattern.startswith("{target}"):
        yield pattern.replace("{target}", "{quote}")
        if pattern.count("{") == 1:
            yield pattern.format(target=table.targets["that"][0])
    elif pattern.startswith("{number} {unit}"):
        yield pattern.replace("{number} {unit}", "{quote}")


def _without_target(rule: str, words: str, count: int) -> Intention:
    if rule in _CODE_CASES:
        return Spell(_CODE_CASES[rule]([token.key.replace("'", "") for token in tokens_of(words)]), whole_word=True)
    meanings: dict[str, Intention] = {
        "type": Write(words, verbatim=True),
        "spell": Spell(words, whole_word=True),
        "choose": Choose(count),
        "backspace": Press("Backspace", times=count),
    }
    return meanings.get(rule, Run(rule, count))


def between(tokens: Sequence[TextWord], phrase: str) -> str:
    """The phrase's text from the first of the tokens to the last."""
    return phrase[tokens[0].start : tokens[-1].end]


def as_written(tokens: Sequence[TextWord], phrase: str) -> str:
    """The tokens' text with its attached punctuation, less any quotation marks that the model put around it all."""
    start, end = tokens[0].start, tokens[-1].end
    if signs := _LEADING_SIGNS.match(phrase, 0, start):
        start = signs.start()
    following = tokens_of(phrase[end:])
    words = phrase[start:] if not following else phrase[start:end]
    for opening, closing in ('""', "“”", "''", "«»", "„“"):
        inside, _, rest = words[1:].rpartition(closing)
        if words.startswith(opening) and inside and closing not in inside and not tokens_of(rest):
            return inside.strip() + rest.strip()
    return words.strip()
