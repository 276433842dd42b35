"""Makes the table of English words that regions spell differently, from Kevin Atkinson's SCOWL.

    python -m training.regions /usr/share/dict/scowl

That is the folder of Debian's `scowl`. SCOWL lists the words of all English, and those of each region. A word is
respelled only if the region has no use for it, so "check" and "tire", which Britain also writes, never change.
"""

import lzma
import re
import sys
from collections.abc import Iterator
from pathlib import Path

from wordfreq import zipf_frequency

from voicecontrol.dictation.spelling import spellings_of

_REGIONS = {"US": "american", "GB": "british", "CA": "canadian", "AU": "australian"}
_LARGEST_SIZE = 60  # that of a spell checker's dictionary
_LEAST_COMMONNESS = 1.5  # on the Zipf scale
# The ways in which spellings of one word differ. Those that are said differently, as "mom" and "mum" are, stay apart.
_REGULAR = ("or our", "iz is", "yz ys", "l ll")
_IRREGULAR = (
    *("er re", "er r", "e ae", "e oe", "og ogue", "og ogu", "ens enc", "ol oul", "gray grey", "plow plough", "gm gem"),
    *("skep scep", "paja pyja", "coz cos", "elry ellery", "ulf ulph", "mus mous", "artif artef", "agi agei", "ip ipp"),
)


def _words(folder: Path, kind: str) -> set[str]:
    files = (file for file in folder.glob(f"{kind}-words.*") if int(file.suffix[1:]) <= _LARGEST_SIZE)
    return {word for file in files for word in file.read_text("utf-8").split() if word.isalpha() and word.islower()}


def _respellings(word: str, differences: tuple[str, ...] = _REGULAR + _IRREGULAR) -> Iterator[str]:
    for pair in map(str.split, differences):
        for old, new in (pair, pair[::-1]):
            for match in re.finditer(f"(?={old})", word):
                yield word[: match.start()] + new + word[match.start() + len(old) :]


def _is_same_word(first: str, second: str) -> bool:
    """Rare words can differ in an irregular way by chance, as "snowshed" and "snowshoed" do."""
    in_use = all(zipf_frequency(word, "en") >= _LEAST_COMMONNESS for word in (first, second))
    return in_use or second in _respellings(first, _REGULAR)


def rows(folder: Path) -> Iterator[str]:
    everywhere, regional = _words(folder, "english"), {code: _words(folder, name) for code, name in _REGIONS.items()}
    anywhere = set[str]().union(*regional.values())
    lists = (file for kind in ("upper", "proper-names") for file in folder.glob(f"*-{kind}.[1-6]?"))
    names = {name for file in lists for name in file.read_text("utf-8").split()}
    for code, own in regional.items():
        for word in sorted(anywhere - own - everywhere):
            if re.sub("(ed|es|ing)$", "e", word) in everywhere:  # "prized" is also a form of "prize"
                continue
            once = set(_respellings(word))
            found = once & own or {twice for each in once for twice in _respellings(each)} & own
            found = {other for other in found if _is_same_word(word, other)}
            if len(found) == 1:
                yield f"{code}\t{word}\t{(other := found.pop())}\n"
                if names.isdisjoint({word.capitalize(), other.capitalize()}):
                    yield f"{code}\t{word.capitalize()}\t{other.capitalize()}\n"


if __name__ == "__main__":
    spellings_of("en").write_bytes(lzma.compress("".join(rows(Path(sys.argv[1]))).encode()))
