"""The texts that the tagger's examples are made from. A word to leave out begins with `DROP`."""

import gzip
import re
from collections.abc import Iterator, Sequence
from difflib import SequenceMatcher
from itertools import accumulate
from pathlib import Path

DROP = "~"
_FILLERS = {"um", "umm", "uh", "er", "erm", "mm", "hmm", "mmhmm", "ah", ""}
_SENTENCE = re.compile(r"[A-Z][a-z']*(?:(?:[,;:]| --)? [A-Za-z\d]+(?:['/-][A-Za-z]+)*){2,28}[.?!]")
_DOUBLED = re.compile(r"(?i)\b(\w[\w' ]*),? \1\b|\bI mean\b|\byou know,")
_FORTUNES = (
    "people",
    "work",
    "wisdom",
    "education",
    "food",
    "law",
    "medicine",
    "science",
    "sports",
    "platitudes",
    "computers",
)


def key(word: str) -> str:
    return re.sub(r"\W", "", word).lower()


def _sentences(text: str) -> list[str]:
    parts = re.split(r"(?<=[.?!]) (?=[A-Z])", " ".join(text.split()))
    return [part for part in parts if _SENTENCE.fullmatch(part)]


def _as_sentence(text: str) -> str:
    return text[:1].upper() + text[1:] + "." * text[-1:].isalnum()


def wordnet(share: Path) -> tuple[list[str], list[str]]:
    """Its examples and its definitions."""
    text = "".join(file.read_text() for file in sorted((share / "wordnet").glob("data.*")))
    examples, definitions = (
        [found for part in re.findall(pattern, text) for found in _sentences(_as_sentence(part.strip()))]
        for pattern in (r'"([^"\n]+)"', r'\| ([^";\n]+)')
    )
    return examples, definitions


def dictionary(share: Path, name: str) -> list[str]:
    text = gzip.decompress((share / f"dictd/{name}.dict.dz").read_bytes()).decode(errors="replace")
    return [found for part in re.sub(r"[{}]|\[.*?\]|<.*?>", "", text).split("\n\n") for found in _sentences(part)]


def fortunes(share: Path) -> list[str]:
    texts = ((share / "games/fortunes" / name).read_text(errors="replace") for name in _FORTUNES)
    return [found for text in texts for part in re.split(r"\n%\n|\n\s+-- ", text) for found in _sentences(part)]


def tidied(podcasts: Path, numbers: Sequence[int]) -> list[str]:
    """The sentences in which the transcribers left no sign of a slip."""
    lines = (line for number in numbers for line in (podcasts / f"{number}-tidied.txt").read_text().splitlines())
    return [line for line in lines if _SENTENCE.fullmatch(line) and not _DOUBLED.search(line)]


def _without_fillers(text: str) -> list[str]:
    return [word for word in text.split() if key(word) not in _FILLERS]


def repairs(file: Path) -> Iterator[tuple[list[str], list[str]]]:
    """Disfl-QA's questions as said and as meant. If leaving words out cannot mend one, no word is marked."""
    for line in file.read_text().splitlines():
        said, meant = map(_without_fillers, line.replace(DROP, "").split("\t"))
        gone = _fewest_spans([*map(key, said)], [*map(key, meant)])
        yield [DROP * (at in gone) + word for at, word in enumerate(said)], meant


def _fewest_spans(said: Sequence[str], meant: Sequence[str]) -> tuple[int, ...]:
    """The words to leave out, in as few spans and as early as may be."""
    best: dict[tuple[int, bool], tuple[int, tuple[int, ...]]] = {(0, False): (0, ())}
    for at, word in enumerate(said):
        earlier, best = best, {}
        for (matched, dropping), (spans, gone) in earlier.items():
            steps = [((matched, True), (spans + (not dropping), (*gone, at)))]
            if meant[matched : matched + 1] == [word]:
                steps.append(((matched + 1, False), (spans, gone)))
            for state, way in steps:
                best[state] = min(way, best.get(state, way))
    return min((way for (matched, _), way in best.items() if matched == len(meant)), default=(0, ()))[1]


def podcast(podcasts: Path, number: int) -> list[list[str]]:
    """Its sentences as said, with the words marked that the tidied transcript lacks."""
    lines = [*map(_without_fillers, (podcasts / f"{number}-said.txt").read_text().replace(DROP, "").splitlines())]
    words = [word for line in lines for word in line]
    said, meant = [*map(key, words)], [*map(key, _without_fillers((podcasts / f"{number}-tidied.txt").read_text()))]
    for change, start, end, _, _ in SequenceMatcher(None, said, meant).get_opcodes():
        if change == "delete":
            while start and said[start - 1] == said[end - 1]:  # of two copies, the first is the slip
                start, end = start - 1, end - 1
            words[start:end] = [DROP + word.lstrip(DROP) for word in words[start:end]]
    return [words[end - len(line) : end] for line, end in zip(lines, accumulate(map(len, lines)), strict=True) if line]


def is_restarted(words: Sequence[str]) -> bool:
    """Whether it has slips, each of which begins as the words after it do. Other omissions are matters of taste."""
    spans = [found.span() for found in re.finditer("1+", "".join(str(int(word[0] == DROP)) for word in words))]
    return bool(spans) and all(
        end < len(words) and key(words[start])[:2] == key(words[end])[:2] for start, end in spans
    )
