"""Makes the list of English words that are mostly names, though the spell checker has them in small letters too.

A speech model gives every phrase a capital, so it does not tell "John" from "Rice" at a phrase's start. GPT-2's
vocabulary does: byte-pair encoding numbers its tokens from the commonest, and keeps their case.
"""

import json
import math
import tempfile
from pathlib import Path

from huggingface_hub import hf_hub_download

from editor.documents.words.spelling import Speller
from voicecontrol.dictation.wording import names_file, wording

LEAST_RANK_RATIO = 3  # of the word in small letters to the name; by Zipf's law, about how much commoner the name is
_WORD_START = "Ġ"


def main() -> None:
    tokens = json.loads(Path(hf_hub_download("openai-community/gpt2", "vocab.json")).read_text("utf-8"))
    ranks = {token[1:]: rank for token, rank in tokens.items() if token.startswith(_WORD_START)}
    usually_capitalized = [
        word
        for word, rank in ranks.items()
        if word.isascii() and word.isalpha() and word.istitle() and len(word) > 2
        if ranks.get(word.lower(), math.inf) > LEAST_RANK_RATIO * rank and word.lower() not in wording("en").name_starts
    ]
    with tempfile.TemporaryDirectory() as folder:
        speller = Speller(Path(folder))
        names = [
            word
            for word in usually_capitalized
            if any(speller.spellings(word, language) == [word.lower(), word] for language in ("en_US", "en_GB"))
        ]
    names_file("en").write_text("".join(f"{name}\n" for name in sorted(names)), "utf-8")


if __name__ == "__main__":
    main()
