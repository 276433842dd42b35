"""The sentences of a recording, in the order in which they begin, whoever says them."""

import heapq
import os
from collections.abc import Iterator
from itertools import chain, repeat

import numpy as np

from voicecontrol.audio.feeds import Feed
from voicecontrol.audio.files import FileSource
from voicecontrol.network import FLOOR_STEPS
from voicecontrol.segment.segmenter import Utterance
from voicecontrol.settings import Settings
from voicecontrol.signal import STEP
from voicecontrol.stream.spotter import sentence_spotter

Recording = str | os.PathLike[str] | FileSource
_OPENING = FLOOR_STEPS * STEP  # samples: as many as the detector finds its noise floor in


def sentences_by_feed(file: Recording) -> list[tuple[Feed, Iterator[Utterance]]]:
    """Each feed is cut at its own pauses, so that two people who speak at once are both heard."""
    source = file if isinstance(file, FileSource) else FileSource(file)
    feeds = source.feeds()
    source.open()
    return [(feed, _sentences_on(source, feed)) for feed in feeds]


def sentences_in(file: Recording) -> Iterator[tuple[Utterance, Feed]]:
    fed = (zip(sentences, repeat(feed)) for feed, sentences in sentences_by_feed(file))
    return heapq.merge(*fed, key=lambda each: each[0].start)


def _sentences_on(source: FileSource, feed: Feed) -> Iterator[Utterance]:
    blocks, opening = iter(source.blocks_of(feed)), np.zeros(0, np.float32)
    while len(opening) < _OPENING and (block := next(blocks, None)) is not None:
        opening = np.concatenate([opening, block])
    spotter = sentence_spotter(Settings(), opening[:_OPENING])
    for block in chain([opening], blocks):
        yield from (event for event in spotter.push(block) if isinstance(event, Utterance))
    yield from (event for event in spotter.finish() if isinstance(event, Utterance))
