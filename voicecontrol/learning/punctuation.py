"""Gives a transcript the capitals and marks that it lacks, or the model would learn to leave them out."""

from voicecontrol.speech.model import EncodedAudio, Scoring

_ENDS = (".", "?", "!")
_UNUSUAL = 3.0  # in log odds, against a mark or a capital inside a sentence: a model that mishears guesses at them


def punctuated(text: str, audio: EncodedAudio) -> str:
    """As the model would write these words. What capitals and marks they have are kept, unless all are capitals."""
    first, *rest = (text.lower() if text.isupper() else text).split()
    has_capitals = text != text.lower() and not text.isupper()
    has_marks = not all(word[-1].isalnum() for word in text.split())

    def likeliest(penalties: dict[str, float], scoring: Scoring) -> str:
        scores = audio.score(list(penalties), "", scoring)
        return max(zip(penalties, scores, strict=True), key=lambda pair: pair[1] - penalties[pair[0]])[0]

    written = _capitalised(first)
    for word in rest:
        options: dict[str, float] = {}
        for mark in ("",) if has_marks else ("", ",", *_ENDS):
            before, penalty = written + mark, _UNUSUAL * bool(mark)
            if has_capitals:
                options[f"{before} {word}"] = penalty + _UNUSUAL * (mark in _ENDS and word.islower())
            elif before.endswith(_ENDS) or word.partition("'")[0] == "i":
                options[f"{before} {_capitalised(word)}"] = penalty
            else:
                options |= {f"{before} {_capitalised(word)}": penalty + _UNUSUAL, f"{before} {word}": penalty}
        written = likeliest(options, Scoring.BEGINNING)
    if not written[-1].isalnum():
        return written
    return likeliest({written + mark: _UNUSUAL * (mark != ".") for mark in _ENDS}, Scoring.WRITTEN)


def _capitalised(word: str) -> str:
    return word[0].upper() + word[1:]
