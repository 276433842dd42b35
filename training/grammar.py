"""Makes the table of English words' classes from WordNet, for the words that the tagger has as whole pieces."""

import argparse
from collections import Counter
from collections.abc import Iterator
from pathlib import Path

from voicecontrol.dictation.tagger import PIECES
from voicecontrol.dictation.word_classes import WordClass, table_of

LEAST_SHARE = 0.15  # of a word's uses, for a class to be listed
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


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("wordnet", type=Path, help="the folder that holds index.noun")
    wordnet, table = WordNet(parser.parse_args().wordnet), table_of("en")
    words = sorted(word for word in table.with_name(PIECES).read_text("utf-8").split() if len(word) > 2)
    rows = (f"{word}\t{''.join(kinds)}\n" for word in words if word.isalpha() and (kinds := wordnet.kinds(word)))
    table.write_text("".join(rows), "utf-8")


if __name__ == "__main__":
    main()
