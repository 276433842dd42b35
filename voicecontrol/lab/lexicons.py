"""Reads pronunciation lexicons and ARPA language models. An error names the line that is at fault."""

import math
import re
from collections import defaultdict
from pathlib import Path

from voicecontrol.continuous.language import END, Context, LanguageModel
from voicecontrol.continuous.phones import Lexicon
from voicecontrol.lab.texts import LabError, read_lines

LARGEST_BYTES = 50_000_000
_PAUSES = ("sp", "sil")  # HTK ends a word with one; here silence may follow any word


def read_lexicon(path: Path) -> Lexicon:
    """Read a lexicon in CMU's form, `WORD(2) P1 P2`, or in HTK's, `WORD [OUTPUT] PROBABILITY P1 P2`.

    Stress marks are dropped.
    """
    lexicon: Lexicon = defaultdict(list)
    for number, line in enumerate(read_lines(path, LARGEST_BYTES), 1):
        if not line.strip() or line.lstrip().startswith((";;;", "#")):
            continue
        word, *rest = re.sub(r"\s#.*", "", line).split()
        phones = [
            re.sub(r"(?<=[A-Z]{2})[012]$", "", each) for each in rest if not re.fullmatch(r"\[.*]|\d*\.\d+", each)
        ]
        if not phones:
            raise LabError(f"{path}, line {number}: “{word}” has no phones.")
        word = re.sub(r"^\\(?=.)|(?<=.)\(\d+\)$", "", word).lower()
        pronunciation = tuple(each for each in phones if each.lower() not in _PAUSES)
        if pronunciation and pronunciation not in lexicon[word]:
            lexicon[word].append(pronunciation)
    if not lexicon:
        raise LabError(f"{path} holds no words.")
    return dict(lexicon)


def read_arpa(path: Path) -> LanguageModel:
    followers: dict[Context, dict[str, float]] = defaultdict(dict)
    backoffs, order = {}, 0
    for number, line in enumerate(read_lines(path, LARGEST_BYTES), 1):
        fields = line.lower().split()
        if heading := re.fullmatch(r"\\(\d+)-grams:|\\end\\", line.strip()):
            order = int(heading[1] or 0)
        elif order and fields:
            words, numbers = tuple(fields[1 : order + 1]), [fields[0], *fields[order + 1 :]]
            if len(words) < order or len(numbers) > 2 or not all(map(_is_number, numbers)):
                raise LabError(f"{path}, line {number}: expected a probability, {order} word(s) and perhaps a weight.")
            followers[words[:-1]][words[-1]] = float(numbers[0]) * math.log(10)
            if len(numbers) == 2:
                backoffs[words] = float(numbers[1]) * math.log(10)
    if END not in followers[()]:
        raise LabError(f"{path} is no ARPA file: it has no 1-grams with {END}.")
    if order:
        raise LabError(f"{path} is cut short: it has no \\end\\.")
    return LanguageModel(dict(followers), backoffs)


def _is_number(text: str) -> bool:
    return bool(re.fullmatch(r"[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?", text)) and math.isfinite(float(text))
