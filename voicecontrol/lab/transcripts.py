"""Scores dictation against reference transcripts, by word error rate."""

import functools
from collections import Counter
from collections.abc import Sequence
from typing import Any

from voicecontrol.dictation.forms.comparing import normalised
from voicecontrol.dictation.forms.table import table_for
from voicecontrol.lab.experiment import in_parallel
from voicecontrol.lab.listings import ListedRecording
from voicecontrol.lab.scoring import KINDS, aligned_counts, word_errors, words_said
from voicecontrol.stream.transcriber import Transcriber

SENTENCE_WORDS = 5
_transcriber = functools.cache(Transcriber)


def _heard(transcript: ListedRecording, model: str) -> str:
    phrases = _transcriber(model, threads=1).transcribe(transcript.file, transcript.language)
    return " ".join(text for _, _, text in phrases)


def _compared(text: str, language: str) -> list[str]:
    """The normalised words to score. Fillers are left out, as dictation drops them and transcripts differ on them."""
    table = table_for(language or "en")
    return [word for word in normalised(text, language) if not (table and word in table.fillers)]


def score_dictation(
    transcripts: Sequence[ListedRecording], model: str, cores: int | None
) -> tuple[list[dict[str, Any]], list[dict[str, Any]]]:
    """Figures for each folder's sentences and for all its recordings, and what was heard in each file."""
    totals: dict[tuple[str, str], Counter[str]] = {}
    files = []
    heard = in_parallel(_heard, [(each, model) for each in transcripts], cores)
    for (file, language, said, _), text in zip(transcripts, heard, strict=True):
        counts = aligned_counts(_compared(said, language), _compared(text, language))
        is_lost = words_said(counts) > 0 and not counts["hits"]
        files.append(
            {"file": f"{file.parent.name}/{file.name}", "errors": word_errors(counts), "said": said, "heard": text}
        )
        for scope in ["all", *["sentences"] * (words_said(counts) >= SENTENCE_WORDS)]:
            totals.setdefault((file.parent.name, scope), Counter()).update(counts, recordings=1, lost=is_lost)
    figures = [
        {"folder": folder, "scope": scope, "recordings": counts["recordings"], "words": words_said(counts)}
        | {kind: counts[kind] for kind in KINDS}
        | {"word_errors_%": round(100 * word_errors(counts) / max(1, words_said(counts)), 1)}
        | {"with_no_word_right": counts["lost"]}
        for (folder, scope), counts in totals.items()
    ]
    return figures, files
