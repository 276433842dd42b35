"""The evaluation protocols, which split a corpus into the clips that are enrolled and those that are tested."""

from collections import Counter
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from voicecontrol.lab.corpus import CorpusClip


class Split(NamedTuple):
    name: str
    enrolled: list[CorpusClip]
    tested: list[CorpusClip]


def _numbered(clips: Sequence[CorpusClip]) -> Iterator[tuple[CorpusClip, int]]:
    """Each clip with its place among its speaker's takes of its word, from 0."""
    seen: Counter[tuple[str, str]] = Counter()
    for clip in clips:
        yield clip, seen[clip.speaker, clip.word]
        seen[clip.speaker, clip.word] += 1


def splits(clips: Sequence[CorpusClip], protocol: str, takes: int, reserved: int) -> Iterator[Split]:
    """Yield a protocol's splits, for each speaker in turn.

    Except in leave-one-out, the first `takes` clips of each word are enrolled. The first `reserved` are not tested, so
    that all rows test the same clips, unless a speaker who was not enrolled has no others.
    """
    numbered = list(_numbered(clips))
    speakers = list(dict.fromkeys(clip.speaker for clip in clips))
    for index, speaker in enumerate(speakers):
        own = [(clip, place) for clip, place in numbered if clip.speaker == speaker]
        if protocol == "leave-one-out":
            counts = Counter(clip.word for clip, _ in own)
            for left_out in range(max(counts.values())):
                tested = [clip for clip, place in own if place == left_out and counts[clip.word] > 1]
                yield Split(f"{speaker} {left_out}", [clip for clip, _ in own if clip not in tested], tested)
            continue
        others = set(speakers) - {speaker}
        teachers = {"same": {speaker}, "unseen": others, "stranger": {speakers[index - 1]} & others}[protocol]
        if teachers:
            enrolled = [clip for clip, place in numbered if clip.speaker in teachers and place < takes]
            later = [clip for clip, place in own if place >= reserved]
            yield Split(speaker, enrolled, later if later or protocol == "same" else [clip for clip, _ in own])
