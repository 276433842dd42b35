"""Makes the table of English words with which dictation tells a mark's name from the same word in a sentence.

A word's classes come from WordNet, and how well it goes with each name from BERT. No prose is read.
"""

import argparse
import math
from collections import Counter
from collections.abc import Iterator
from pathlib import Path

import torch
from transformers import AutoModelForMaskedLM, AutoTokenizer

from voicecontrol.dictation.word_classes import WordClass, table_of

MODEL = "google-bert/bert-base-uncased"
NAMES = ("period", "colon", "dash", "comma", "slash", "underscore", "caps", "literal", "numeral")
FRAMES = (
    "It was about the {}.",
    "We discussed the {}.",
    "They changed the {}.",
    "I remember the {}.",
    "It depends on the {}.",
    "There is a {}.",
    "This is your {}.",
    "The {} is important.",
    "It happened in the {}.",
    "She asked about our {}.",
    "We need a {}.",
    "He had a problem with his {}.",
)
LEAST_SHARE = 0.15  # of a word's uses, for a class to be listed
# A word is listed beside a name if its chance there is at least this, and at least so many times its usual chance.
# Both are natural logarithms. "Period" needs less, as it is so much commoner a word that the model knows it well.
BEFORE_PERIOD, BEFORE, AFTER = (-12.5, -3.0), (-7.5, 2.5), (-8.0, 2.0)

_FILES = {"1": "noun", "2": "verb", "3": "adj", "4": "adv"}
_BASE_KINDS = {"noun": WordClass.NOUN, "verb": WordClass.VERB, "adj": WordClass.ADJECTIVE, "adv": WordClass.ADVERB}
_ENDINGS = {
    "noun": ("s>", "es>", "ies>y", "men>man"),
    "verb": ("s>", "es>", "ies>y", "ed>", "ed>e", "ing>", "ing>e"),
    "adj": ("er>", "er>e", "est>", "est>e"),
    "adv": (),
}


class WordNet:
    def __init__(self, folder: Path) -> None:
        self._uses: dict[str, Counter[str]] = {}
        self._irregular: dict[str, dict[str, list[str]]] = {}
        for part in _FILES.values():
            entries = (line.split() for line in (folder / f"index.{part}").open() if not line.startswith(" "))
            self._uses[part] = Counter({entry[0]: 1 for entry in entries})
            self._irregular[part] = {form: lemmas for form, *lemmas in map(str.split, (folder / f"{part}.exc").open())}
        for sense, _, count in map(str.split, (folder / "cntlist.rev").open()):
            lemma, _, code = sense.partition("%")
            self._uses[_FILES.get(code[0], "adj")][lemma] += int(count)

    def kinds(self, word: str) -> list[WordClass]:
        """The word's usual classes, the commonest first."""
        uses = Counter[WordClass]()
        for kind, count in self._readings(word):
            uses[kind] = max(uses[kind], count)
        return [kind for kind, count in uses.most_common() if count >= LEAST_SHARE * uses.total()]

    def _readings(self, word: str) -> Iterator[tuple[WordClass, int]]:
        for part, uses in self._uses.items():
            if word in uses:
                yield _BASE_KINDS[part], uses[word]
            rules = (rule.split(">") for rule in _ENDINGS[part] if not word.endswith("ss"))
            regular = [word.removesuffix(ending) + stem for ending, stem in rules if word.endswith(ending)]
            for lemma in self._irregular[part].get(word, regular):
                if lemma in uses and lemma != word:
                    yield _inflected(word, part), uses[lemma]


def _inflected(word: str, part: str) -> WordClass:
    if part != "verb":
        return WordClass.PLURAL if part == "noun" else _BASE_KINDS[part]
    return WordClass.GERUND if word.endswith("ing") else WordClass.PRESENT if word.endswith("s") else WordClass.PAST


class MaskedModel:
    def __init__(self) -> None:
        self._tokenizer = AutoTokenizer.from_pretrained(MODEL)
        self._model = AutoModelForMaskedLM.from_pretrained(MODEL).eval()
        self.words = {word: token for word, token in self._tokenizer.get_vocab().items() if word.isalpha()}
        self._usual = self._log_chances("[MASK]")

    def _log_chances(self, words: str) -> torch.Tensor:
        """Of each token in the place of [MASK], over all frames."""
        batch = self._tokenizer([frame.format(words) for frame in FRAMES], return_tensors="pt", padding=True)
        logits = self._model(**batch).logits[batch.input_ids == self._tokenizer.mask_token_id]
        return logits.log_softmax(-1).logsumexp(0) - math.log(len(FRAMES))

    def lifts(self, words: str, least_chance: float, least_lift: float) -> dict[str, int]:
        """How much likelier each word is in the place of [MASK] than as the whole of the noun phrase."""
        chances = self._log_chances(words)
        lifts = chances - self._usual
        listed = ((chances >= least_chance) & (lifts >= least_lift)).tolist()
        return {word: round(float(lifts[token])) for word, token in self.words.items() if listed[token]}


def rows(wordnet: WordNet, model: MaskedModel) -> Iterator[str]:
    before = {name: model.lifts(f"[MASK] {name}", *(BEFORE_PERIOD if name == "period" else BEFORE)) for name in NAMES}
    after = {name: model.lifts(f"{name} [MASK]", *AFTER) for name in NAMES}
    for word in sorted(model.words):
        if len(word) > 2 and (kinds := wordnet.kinds(word)):
            precedes = [f"{name}:{lifts[word]}" for name, lifts in before.items() if word in lifts]
            follows = [name for name in NAMES if word in after[name] and kinds[0] in (WordClass.NOUN, WordClass.PLURAL)]
            yield "\t".join([word, "".join(kinds), " ".join(precedes), " ".join(follows)]).rstrip()


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("wordnet", type=Path, help="the folder that holds index.noun")
    wordnet = WordNet(parser.parse_args().wordnet)
    with torch.inference_mode():
        table_of("en").write_text("".join(f"{row}\n" for row in rows(wordnet, MaskedModel())), "utf-8")


if __name__ == "__main__":
    main()
