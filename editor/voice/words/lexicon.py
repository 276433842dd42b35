"""Gives the controller the user's vocabulary, word completions and dictionary spellings."""

from collections.abc import Callable
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from editor.documents.words.spelling import Speller
    from editor.voice.words.completer import Completer
    from editor.voice.words.vocabulary import UserWords
    from voicecontrol import Terms


class LazyLexicon:
    """The editor's `UserLexicon`, which loads the vocabulary and the completer only when they are first needed."""

    def __init__(
        self, words: Callable[[], "UserWords"], completer: Callable[[], "Completer"], speller: Callable[[], "Speller"]
    ) -> None:
        self._words, self._completer, self._speller = words, completer, speller

    @property
    def hints(self) -> tuple[str, ...]:
        return self._words().hints

    @property
    def terms(self) -> "Terms":
        return self._words().terms

    def add(self, written: str) -> None:
        self._words().add(written)

    def complete(self, prefix: str, before: str, language: str) -> list[str]:
        return self._completer().complete(prefix, before, language)

    def spellings(self, word: str, language: str) -> list[str] | None:
        return self._speller().spellings(word, language)
