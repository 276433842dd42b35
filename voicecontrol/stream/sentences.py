"""The sentences of a recording, in the order in which they begin, whoever says them."""

import heapq
import os
from collections.abc import Iterator

from voicecontrol.audio.feeds import Feed
from voicecontrol.audio.files import FileSource
from voicecontrol.segment.segmenter import Utterance
from voicecontrol.settings import Settings
from voicecontrol.stream.spotter import sentence_spotter

Recording = str | os.PathLike[str] | FileSource


def sentences_in(file: Recording) -> Iterator[tuple[Utterance, Feed]]:
    """Each feed is cut at its own pauses, so that two people who speak at once are both heard."""
    source = file if isinstance(file, FileSource) else FileSource(file)
    feeds = source.feeds()
    source.open()
    return heapq.merge(*(_sentences_on(source, feed) for feed in feeds), key=lambda each: each[0].start)


def _sentences_on(source: FileSource, feed: Feed) -> Iterator[tuple[Utterance, Feed]]:
    spotter = sentence_spotter(Settings())
    for block in source.blocks_of(feed):
        yield from ((event, feed) for event in spotter.push(block) if isinstance(event, Utterance))
    yield from ((event, feed) for event in spotter.finish() if isinstance(event, Utterance))
