"""Makes labelled phrases without end: slips, named marks and instructions, and the prose that looks like each."""

import random
import re
import tomllib
from collections.abc import Callable, Mapping, Sequence
from dataclasses import replace
from pathlib import Path
from typing import NamedTuple, TypeVar

from training.tagger import texts
from training.tagger.texts import DROP, key
from voicecontrol.dictation.tokens import Token, heard_tokens
from voicecontrol.dictation.wording import Role, marks

TRAINING_PODCASTS, TEST_PODCASTS = (4, 9, 11, 17, 18, 20, 21, 24, 26), (10, 27, 32)
MARK, PAUSE, PHRASE = "^", "·", "¶"
"""Like `DROP`, these go before a word: it begins a spoken mark, follows a pause, or begins the new phrase."""
_FLAGS = DROP + MARK + PAUSE + PHRASE
_TEMPLATES = tomllib.loads(Path(__file__).with_name("templates.toml").read_text())
_NAMES = {".": ["period"] * 5 + ["full stop"], ",": ["comma"], ":": ["colon"], ";": ["semicolon", "colon", "dash"]}
_NAMES |= {"?": ["question mark"], "!": ["exclamation mark", "exclamation point"], "--": ["dash"]}
_JUDGED = [name for mark in marks("en") for name in mark.names if mark.role is not Role.CONTROL] + ["caps"]
_ANY_NAME = re.compile(rf"(?i)(?<![\w'-])({'|'.join(_JUDGED)})(?![\w'-])")
_CUE = re.compile(r"(?i)\w.* (sorry|no|wait|actually|rather|mean|meant|make that|make it|or|instead|not)\b")
Words = list[str]
T = TypeVar("T")


class Example(NamedTuple):
    earlier: list[Token]
    words: list[Token]
    dropped: list[bool]
    marks: list[bool | None]
    """For each word that begins a mark's name, whether the mark is meant."""
    is_instruction: bool


def example(flagged: Words, *, is_instruction: bool = False) -> Example:
    plain = [word.lstrip(_FLAGS) or "-" for word in flagged]
    flags = [word[: len(word) - len(word.lstrip(_FLAGS))] for word in flagged]
    tokens = heard_tokens(text := " ".join(plain), "en")
    tokens = [replace(token, pause=1.0) if PAUSE in flag else token for token, flag in zip(tokens, flags, strict=True)]
    names = {text.count(" ", 0, found.start()) for found in _ANY_NAME.finditer(text)}
    meant = [True if MARK in flag else False if at in names else None for at, flag in enumerate(flags)]
    start = next((at for at, flag in enumerate(flags) if PHRASE in flag), 0)
    return Example(tokens[:start], tokens[start:], [DROP in flag for flag in flags], meant, is_instruction)


def _choices(text: str) -> list[str]:
    """The parts between the bars that no bracket encloses."""
    parts, depth = [""], 0
    for letter in text:
        depth += (letter == "(") - (letter == ")")
        parts[-1:] = [parts[-1], ""] if letter == "|" and not depth else [parts[-1] + letter]
    return parts


def _capital(word: str) -> str:
    return re.sub(r"\w", lambda letter: letter[0].upper(), word, count=1)


def _small(word: str) -> str:
    return word if re.match(r"\W*I\b", word) else word.lower()


def _bare(word: str) -> str:
    return word.rstrip(",.;:?!…-") or word


class Examples:
    def __init__(self, corpus: Path, share: Path, similar: Mapping[str, Sequence[str]], *, held_out: bool) -> None:
        """A twelfth of each text is held out for choosing thresholds. `similar` gives words that may be confused."""

        def part(items: Sequence[T]) -> list[T]:
            return [item for at, item in enumerate(items) if (at % 12 == 0) == held_out]

        self._random, self._similar = random.Random(held_out), similar
        self._pick = self._random.choice
        examples, definitions = texts.wordnet(share)
        podcasts = corpus / "text/podcasts"
        self._prose = [part(examples), part(texts.fortunes(share)), part(texts.tidied(podcasts, TRAINING_PODCASTS))]
        reference = part([*definitions, *texts.dictionary(share, "foldoc"), *texts.dictionary(share, "gcide")])
        everyday = [sentence for source in self._prose for sentence in source]
        self._prose.append(reference[::8])
        self._with_cue = list(filter(_CUE.match, everyday))
        self._with_name: dict[str, list[str]] = {}
        self._with_word: dict[str, list[str]] = {}
        wanted = {*" ".join(_TEMPLATES["stand_ins"].values()).split(), *(name.split()[-1] for name in _JUDGED)}
        for sentence in (*everyday, *reference):
            for word in wanted.intersection(sentence[:-1].lower().split()):
                self._with_word.setdefault(word, []).append(sentence)
                if found := _ANY_NAME.search(sentence):
                    self._with_name.setdefault(found[0].lower(), []).append(sentence)
        self.repairs = part(list(texts.repairs(corpus / "text/repairs/train.tsv")))
        said = (line for number in TRAINING_PODCASTS for line in texts.podcast(podcasts, number))
        self._restarted = part([line for line in said if len(line) < 28 and texts.is_restarted(line)])

    def draw(self) -> Example:
        shares: dict[Callable[[], Words], int] = {
            self.repair: 22, self.meant_question: 5, self.corrected_statement: 9, self.corrected_prose: 7,
            self.restart: 3, self.real_restart: 2, self.prose: 9, self.two_phrases: 3, self.lookalike: 8,
            self.named_marks: 11, self.name_as_word: 10, self.imperative: 5, self.instruction: 7,
        }  # fmt: skip
        (kind,) = self._random.choices(list(shares), list(shares.values()))
        return example(self._as_heard(kind()), is_instruction=kind == self.instruction)

    def _maybe(self, chance: float) -> bool:
        return self._random.random() < chance

    def _as_heard(self, words: Words) -> Words:
        """A model may give no marks, or no commas, and a speaker may pause anywhere."""
        style = self._random.random()
        if self._maybe(0.3):
            chances = [0.0, *(0.5 if word[-1] in ",.?:" else 0.06 for word in words)]
            words = [PAUSE * self._maybe(chance) + word for word, chance in zip(words, chances, strict=False)]
        if style < 0.12:
            return [_bare(word).lower() for word in words]
        if style < 0.22:
            return [word.rstrip(",") or word for word in words]
        return [*words[:-1], _bare(words[-1])] if style < 0.28 else words

    def _chosen(self, template: str) -> str:
        text = self._pick(_choices(self._pick(template.strip().split("\n"))))
        while "(" in text:
            text = re.sub(r"\(([^()]*)\)", lambda group: self._pick(group[1].split("|")), text)
        return text

    def _filled(self, template: str) -> str:
        def fill(slot: re.Match[str]) -> str:
            if slot[1] == "word":
                return _bare(self._pick(self.prose()))
            return self._filled(_TEMPLATES[slot[1]])

        return re.sub(r"<(\w+)>", fill, self._chosen(template))

    def _sentence(self, template: str) -> Words:
        text = re.sub(
            r"(?<=, )[A-Z](?=\w* (?:the|we|it|you|me|to|for|is|will)\b)\B",
            lambda m: m[0].lower(),
            self._filled(template),
        )
        return _capital(text).split()

    def prose(self) -> Words:
        return self._sentence("<statement>") if self._maybe(0.22) else self._pick(self._pick(self._prose)).split()

    def two_phrases(self) -> Words:
        """A new sentence, or the rest of one, that corrects nothing."""
        first, second = self.prose(), self.lookalike() if self._maybe(0.4) else self.prose()
        cut = self._random.randrange(1, len(first)) if self._maybe(0.4) else len(first)
        first, second = first[:cut], first[cut:] or second
        return [*first[-12:], PHRASE + _capital(second[0]), *second[1:]]

    def lookalike(self) -> Words:
        return self._pick(self._with_cue).split() if self._maybe(0.4) else self._sentence("<lookalike>")

    def imperative(self) -> Words:
        return self._sentence("<imperative>")

    def instruction(self) -> Words:
        return self._sentence("<instruction>(.|.|.|?)")

    def meant_question(self) -> Words:
        return self._pick(self.repairs)[1]

    def repair(self) -> Words:
        said = self._pick(self.repairs)[0]
        return said if any(word[0] == DROP for word in said) or self._maybe(0.25) else self.repair()

    def real_restart(self) -> Words:
        return self._pick(self._restarted)

    def _slip(self, before: Words, wrong: Words, cue: str, rest: Words) -> Words:
        """The wrong words and the cue between the right ones, with marks as a model might put them."""
        first, second = self._pick(
            [(",", ",")] * 5 + [(".", ","), (".", ","), ("", ""), (",", ""), (".", "."), ("?", ","), ("...", ",")]
        )
        said = (cue + second).split() if cue else []
        if said and first in (".", "?"):
            said[0] = PHRASE * self._maybe(0.6) + _capital(said[0])
        elif said and self._maybe(0.12):
            said[0], first = PHRASE + _capital(said[0]), ""
        elif not said and first in (".", "?"):
            first = ","
        gone = [DROP + word for word in (*wrong[:-1], _bare(wrong[-1]) + first, *said)]
        if said and second == ".":
            rest = [_capital(rest[0]), *rest[1:]]
        elif not before and self._maybe(0.8):
            rest = [_small(rest[0]), *rest[1:]]
        return [*before, *gone, *rest]

    def _corrected(self, before: Words, wrong: Words, right: Words, after: Words) -> Words:
        """A speaker may go back a few words, and may go on a little before noticing."""
        back = min(len(before), self._pick([0, 0, 0, 0, 1, 1, 2, 3]))
        again, late = before[len(before) - back :], after[: self._pick([0, 0, 0, 0, 1, 2, 3])]
        rest = [*again, *right, *after]
        return self._slip(before[: len(before) - back], [*again, *wrong, *late], self._filled("<cue>"), rest)

    def corrected_statement(self) -> Words:
        template = self._chosen(_TEMPLATES["statement"])
        slots = list(re.finditer(r"<\w+>([.,?]?)", template))
        if not slots:
            return self.corrected_statement()
        slot = slots[-1] if self._maybe(0.4) else self._pick(slots)
        before, after = (
            _capital(self._filled(template[: slot.start()] or " ")),
            self._filled(template[slot.end() :] or " "),
        )
        return self._corrected(
            before.split(), self._filled(slot[0]).split(), self._filled(slot[0]).split(), after.split()
        )

    def corrected_prose(self) -> Words:
        words = self.prose()
        places = [at for at, word in enumerate(words) if key(word) in self._similar]
        if not places:
            return self.corrected_prose()
        at = self._pick(places)
        wrong = self._pick(self._similar[key(words[at])])
        return self._corrected(
            words[:at], [wrong.title() if words[at].istitle() else wrong], [words[at]], words[at + 1 :]
        )

    def restart(self) -> Words:
        words = self.prose()
        if self._maybe(0.6):
            start = self._sentence("<opening>") if self._maybe(0.5) else self.prose()[:-1][: self._random.randint(2, 5)]
            slip = self._slip([], start, self._filled("<restart>"), words)
            if self._maybe(0.4) and PHRASE not in "".join(slip):
                slip[len(start)] = PHRASE + _capital(slip[len(start)])
            return slip
        at = self._pick([0, self._random.randrange(len(words) - 1)])
        return self._slip(words[:at], words[at:-1][: self._random.randint(2, 4)], "", words[at:])

    def named_marks(self) -> Words:
        words = self.name_as_word() if self._maybe(0.15) else self.prose()
        if self._maybe(0.45):
            words = [*words[-10:], *self.prose()[: self._pick([4, 8, 30])]]
        if self._maybe(0.3):
            return self._with_other_mark(words)
        return self._spelt_out(words, 1.0 if self._maybe(0.8) else 0.6)

    def _spelt_out(self, words: Words, share: float) -> Words:
        """Each mark becomes its name, in one of the ways in which a model writes that."""
        style, said = self._pick(["set off", "comma", "mark", "mark", "none", "none", "small"]), list[str]()
        for word in words:
            sign = word if word == "--" else word[-1]
            if said and style == "small" and MARK in said[-1]:
                word = _small(word)
            if sign not in _NAMES or not self._maybe(share) or word in ("Dr.", "Mr."):
                said.append(word)
                continue
            name, ends = self._pick(_NAMES[sign]), sign in ".?!"
            if sign == "." and self._maybe(0.07):
                name = self._pick(["new line", "new paragraph", "colon", "dash", f"period {MARK}new paragraph"])
            elif sign == "," and self._maybe(0.15):
                name = self._pick(["dash", "colon", f"comma {MARK}new line"])
            before, after = {
                "set off": (sign, ".") if ends else (",", ","),
                "comma": (",", sign * ends),
                "mark": ("", sign * ends),
            }.get(style, ("", ""))
            name = _capital(name) if style == "set off" and ends else name
            said += [_bare(word) + before] * (word != "--") + (MARK + name + after).split()
        return said

    def _with_other_mark(self, words: Words) -> Words:
        """The marks that prose has too few of: those that join words, signs, and the call for a capital."""
        places = [at for at, word in enumerate(words) if key(word) in self._similar] or [0]
        at = self._pick(places)
        word = _bare(words[at])
        other = self._pick(self._similar.get(key(word), ["other"]))
        pair = self._filled("<pair>")
        rare = self._pick(
            [
                name
                for mark in marks("en")
                if mark.role is not Role.CONTROL and not mark.everyday
                for name in mark.names[:1]
            ]
        )
        label = self._filled("<label>")
        if self._maybe(0.17):
            return [*label.split(), MARK + self._pick(["colon", "colon", "dash"]), _small(words[0]), *words[1:]]
        capital = next((place for place in range(1, len(words)) if words[place].istitle()), at)
        if self._maybe(0.17):
            return [
                *words[:capital],
                MARK + "caps",
                self._pick([words[capital].lower(), words[capital]]),
                *words[capital + 1 :],
            ]
        said = self._pick([
            *[f"{other} ^slash {words[at]}"] * 2, f"{other}, ^slash, {words[at]}", f"{pair} {words[at]}",
            f"{word} ^underscore {self._pick(['id', 'name', other])}", f"{other} ^hyphen {words[at]}",
            f"{word} ^hash {self._filled('<number>')}", f"^{rare} {words[at]}", f"{word} ^{rare}",
        ])  # fmt: skip
        return [*words[:at], *said.split(), *words[at + 1 :]]

    def name_as_word(self) -> Words:
        common = ["period"] * 7 + ["colon", "dash", "slash", "caps"] * 2 + ["hash", "underscore"]
        name = self._pick(common if self._maybe(0.85) else list(_TEMPLATES["stand_ins"]))
        if name in _TEMPLATES["uses"] and self._maybe(0.22):
            return self._sentence(_TEMPLATES["uses"][name])
        if len(real := self._with_name.get(name, [])) > self._random.uniform(0, 60) and self._maybe(0.55):
            return self._pick(real).split()
        word = self._pick(_TEMPLATES["stand_ins"][name].split())
        sentence = self._pick(self._with_word.get(word) or [f"It was the {word}."])
        return _capital(re.sub(rf"(?i)\b{word}\b", name, sentence, count=1)).split()
