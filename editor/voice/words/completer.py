"""Suggests whole words for the letters spelled so far. Reading and learning happen on a thread of their own."""

import threading
import time
import unicodedata
from collections.abc import Callable, Iterable, Iterator, Sequence
from concurrent.futures import Future
from contextlib import suppress
from itertools import chain, islice
from pathlib import Path

from editor.documents.words.lexicon import DictionaryWords
from editor.errors import EditorError
from editor.support.background import start_work
from editor.translation.wording import tr
from editor.voice.words.memory import Memory
from editor.voice.words.predictor import Predictor, Triple, triples
from voicecontrol import begins_sentence, raised

_AT_A_TIME = 200  # trigrams in a batch, which takes about a millisecond to learn
_CONTEXT = 200  # characters


class Completer:
    def __init__(
        self,
        folder: Path,
        lexicon: Callable[[str], DictionaryWords],
        own_words: Callable[[], Sequence[str]] = tuple,
        *,
        patient: bool = False,
    ) -> None:
        """With `patient`, `complete` waits for background work, so that a script gets the same answers each time."""
        self._memory, self._load_lexicon, self._own_words, self._patient = Memory(folder), lexicon, own_words, patient
        self._predictor, self._lock = Predictor(), threading.Lock()
        self._unstored: set[Triple] = set()
        """The trigrams that have been learned but not written to disk."""
        self._lexicons: dict[str, Future[DictionaryWords]] = {}
        self._work: Future[None] | None = None
        self.problem = ""
        """The message that says why learning is not being saved, or an empty string."""

    def learn(self, text: str, *, skip: int = 0, store: bool = False) -> None:
        """Learn a text in the background. Its first `skip` tokens are only context. Only `store` writes to disk."""
        predictor, note = self._predictor, self._store if store else self._hold
        self._queue(lambda: self._absorb(predictor, islice(triples(text), skip, None), note))

    def erase(self) -> None:
        with self._lock:
            self._memory.erase()
            self._predictor, self.problem = Predictor(), ""
            self._unstored.clear()

    def finish(self, seconds: float | None = None) -> None:
        """Wait until all the queued texts have been learned, or for at most `seconds`."""
        if self._work:
            with suppress(TimeoutError):
                self._work.result(seconds)

    def _queue(self, work: Callable[[], None]) -> None:
        earlier, predictor = self._work, self._predictor

        def in_turn() -> None:
            if earlier:
                earlier.exception()
            else:
                self._recall(predictor)
            work()

        self._work = start_work(in_turn)

    def _recall(self, predictor: Predictor) -> None:
        try:
            self._absorb(predictor, self._memory.recall(), lambda _new, _batch: None)
        except (EditorError, OSError) as error:
            self.problem = str(error)

    def _absorb(
        self, predictor: Predictor, source: Iterator[Triple], note: Callable[[list[Triple], list[Triple]], None]
    ) -> None:
        """Teach the predictor in batches. After each, `note` is called with the new trigrams and the whole batch."""
        while batch := list(islice(source, _AT_A_TIME)):
            with self._lock:
                if predictor is not self._predictor:  # erased meanwhile
                    return
                note([triple for triple in batch if predictor.learn(triple)], batch)
            time.sleep(0.001)  # releases the GIL to the GUI thread

    def _hold(self, new: list[Triple], _batch: list[Triple]) -> None:
        self._unstored.update(new)

    def _store(self, new: list[Triple], batch: list[Triple]) -> None:
        """Write a batch's unsaved trigrams to disk. One learned while storing was off is saved only when read again."""
        self._unstored.update(new)
        due = [triple for triple in dict.fromkeys(batch) if triple in self._unstored]
        self._unstored.difference_update(due)
        if due and not self.problem:
            try:
                self._memory.keep(due)
            except OSError as error:
                self.problem = tr("Completions cannot be saved: {cause}.").format(cause=error.strerror)

    def complete(self, prefix: str, before: str, language: str, count: int = 9) -> list[str]:
        """Return completions of a prefix, the likeliest first.

        With no prefix, predict the next word. `before` is the text that ends where the prefix begins.
        """
        if not self._work:
            self._queue(lambda: None)
        if self._patient:
            self.finish()
        key, before = unicodedata.normalize("NFC", prefix).lower(), before[-_CONTEXT:]
        with self._lock:
            learned = self._predictor.likeliest(key, before, count)
        own = [word for word in self._own_words() if word.lower().startswith(key)] if key else []
        lead = count - min(len(own), count // 3)
        offered: dict[str, str] = {}
        for word in chain(learned[:lead], own, learned[lead:], self._from_lexicon(key, language)):
            offered.setdefault(word.lower(), _cased(word, prefix, before, language))
            if len(offered) == count:
                break
        return list(offered.values())

    def _from_lexicon(self, prefix: str, language: str) -> Iterable[str]:
        if language not in self._lexicons:
            self._lexicons[language] = start_work(lambda: self._load_lexicon(language))
        loading = self._lexicons[language]
        if prefix and (self._patient or loading.done()) and not loading.exception():
            yield from loading.result().beginning(prefix)


def _cased(word: str, prefix: str, before: str, language: str) -> str:
    if len(prefix) > 1 and prefix.isupper():
        return word.upper()
    capital = prefix[0].isupper() if prefix else begins_sentence(before.rpartition("\n")[2], language)
    return raised(word) if capital and word.islower() else word
