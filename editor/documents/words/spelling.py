"""Spell checking with Hunspell dictionaries and the personal word list. Slow calls belong on a background thread."""

import functools
import importlib.util
import os
import threading
import unicodedata
from collections.abc import Iterable, Iterator
from contextlib import ExitStack, suppress
from itertools import islice
from pathlib import Path
from typing import IO, Any

import regex

from editor.documents.text.positions import TextRange
from editor.documents.words.lexicon import DictionaryWords
from editor.documents.words.wordlist import WordList
from editor.errors import EditorError
from editor.support.qt import present
from editor.translation.language_codes import without_region
from editor.translation.wording import tr
from voicecontrol import VocabularyEntry

_SYSTEM_FOLDERS = (
    "/usr/share/hunspell",
    "/usr/share/myspell",
    "/usr/local/share/hunspell",
    "/Library/Spelling",
    "~/Library/Spelling",
)
_LONGEST_WORD = 40
# Addresses and names with digits or underscores are passed over whole.
_WORDS = regex.compile(r"\b(?:https?://|www\.)\S+|[\w.+-]{1,64}@[\w.-]+|(\w+(?:['’]\w+)*)")
_MOST_NEIGHBOURS = 4
_PART, _JOINT = r"\w+(?:['’]\w+)*", "[-‐‑.:·]"
_BEFORE = regex.compile(rf"(?r)({_PART}{_JOINT}){{0,{_MOST_NEIGHBOURS}}}")
_AFTER = regex.compile(rf"({_JOINT}{_PART}){{0,{_MOST_NEIGHBOURS}}}")
_LAST_MARKS = ("-", ".", "'", "’")
_HYPHENS = str.maketrans("‐‑", "--")
_loading = threading.Lock()


@functools.lru_cache(maxsize=2)
def _dictionary(stem: Path) -> Any:
    """Load a Hunspell dictionary. spylls's own `Dictionary.from_files` would leave its files open."""
    from spylls.hunspell import Dictionary, readers

    class ClosingReader(readers.FileReader):  # type: ignore[misc]
        def _open(self, path: str, encoding: str) -> IO[str]:
            return files.enter_context(super()._open(path, encoding))

    try:
        with ExitStack() as files:
            affixes, context = readers.read_aff(ClosingReader(f"{stem}.aff"))
            words = readers.read_dic(ClosingReader(f"{stem}.dic", context.encoding), aff=affixes, context=context)
        return Dictionary(affixes, words)
    except Exception as error:  # spylls has no error type of its own
        raise EditorError(
            tr("The dictionary {stem}.dic cannot be read: {cause}").format(stem=stem, cause=error)
        ) from error


@functools.lru_cache(maxsize=50_000)
def _is_known(stem: Path, word: str) -> bool:
    with _loading:
        dictionary = _dictionary(stem)
    return bool(dictionary.lookup(word))


def _has_known_halves(stem: Path, word: str) -> bool:
    """Whether a word such as "geht's" is known words joined by an apostrophe.

    This does not apply if the dictionary counts the apostrophe among its letters.
    """
    if "'" not in word:
        return False
    with _loading:
        rules = _dictionary(stem).aff
    letters = _normalised(f"{rules.TRY}{rules.WORDCHARS}")
    return "'" not in letters and all(len(half) == 1 or _is_known(stem, half) for half in word.split("'"))


def wider_forms(text: str, word: TextRange) -> Iterator[str]:
    """Yield the longer forms that a word makes with the words and marks joined to it.

    A dictionary's entry may hold marks: "week-end", "z.B.", "usw.", or the "Ein-" of "Ein- und Ausgang".
    """
    start, end = word
    before, after = _BEFORE.match(text, max(0, start - 200), start), _AFTER.match(text, end, end + 200)
    assert before and after
    for first in (start, *before.starts(1)):
        for last in (end, *after.ends(1)):
            for stop in (last, last + 1) if text.startswith(_LAST_MARKS, last) else (last,):
                if (first, stop) != word:
                    yield text[first:stop].translate(_HYPHENS)


def _is_part_of_known(stem: Path, text: str, word: TextRange) -> bool:
    return _has_known_halves(stem, _normalised(text[slice(*word)])) or any(
        len(form) <= _LONGEST_WORD and _is_known(stem, _normalised(form)) for form in wider_forms(text, word)
    )


def _normalised(word: str) -> str:
    return unicodedata.normalize("NFC", word).replace("’", "'")


@functools.lru_cache(maxsize=1)
def _words_of(entries: tuple[VocabularyEntry, ...]) -> set[str]:
    return {_normalised(word) for entry in entries for word in _WORDS.findall(entry.written)}


def related_to(language: str, codes: Iterable[str]) -> list[str]:
    """Return the dictionary codes that are of the same language as `language`, whatever the country."""
    return [code for code in codes if without_region(code) == without_region(language)]


class Speller:
    def __init__(self, folder: Path) -> None:
        self.own_dictionaries = folder / "dictionaries"
        self._list = WordList(folder)
        self.ignored: set[str] = set()
        """Words to pass over until the editor closes."""

    def dictionaries(self) -> dict[str, Path]:
        """Return the path of each installed dictionary, without its suffix, by language code."""
        bundled = Path(present(present(importlib.util.find_spec("spylls")).origin)).parent.glob("hunspell/data/*/")
        named = [*_SYSTEM_FOLDERS, *filter(None, os.environ.get("DICPATH", "").split(os.pathsep))]
        folders = [*bundled, *(Path(name).expanduser() for name in named), self.own_dictionaries]
        files = (file for folder in folders for file in folder.glob("*.dic") if file.with_suffix(".aff").exists())
        return dict(sorted({file.stem: file.with_suffix("") for file in files}.items()))

    def _stem(self, language: str) -> Path:
        available = self.dictionaries()
        related = related_to(language, available)
        if not related:
            raise EditorError(
                tr("There is no dictionary for {language}. Set Language says how to add one.").format(language=language)
            )
        return available[language if language in available else related[0]]

    def mistakes(self, text: str, language: str, start: int = 0) -> Iterator[TextRange]:
        stem, personal = self._stem(language), _words_of(self._list.entries())
        known: set[str] = set()  # most words of a long text have been met before
        for match in _WORDS.finditer(text, start):
            if match[0] in known:
                continue
            word = _normalised(match[1] or "")
            if 1 < len(word) <= _LONGEST_WORD and not regex.search(r"[\d_]", word):
                forms = (word, word.lower(), word.removesuffix("'s"))
                accepted = any(form in personal or form in self.ignored for form in forms)
                if accepted or _is_known(stem, word):
                    known.add(match[0])
                elif not _is_part_of_known(stem, text, match.span()):
                    yield match.span()

    def in_dictionary(self, word: str, language: str) -> bool:
        """Whether the dictionary has a word. The user's own words do not count. False if there is no dictionary."""
        with suppress(EditorError):
            return _is_known(self._stem(language), _normalised(word))
        return False

    def spellings(self, word: str, language: str) -> list[str] | None:
        """Return a word's valid spellings as a common word and as a name, such as "bill" and "Bill".

        The list is empty if the word is unknown or must not be suggested. Returns None if there is no dictionary.
        """
        try:
            stem, word = self._stem(language), _normalised(word).lower()
            name, is_common = word.capitalize(), _is_known(stem, word)
        except EditorError:
            return None
        dictionary = _dictionary(stem)
        if not any(dictionary.lookuper.good_forms(name, allow_nosuggest=False)):  # unknown, or offensive
            return []
        is_name = not is_common or bool(dictionary.dic.homonyms(name))
        return [word] * is_common + [name] * is_name

    def lexicon(self, language: str) -> DictionaryWords:
        with _loading:
            dictionary = _dictionary(self._stem(language))
        return DictionaryWords(dictionary)

    def suggestions(self, word: str, language: str) -> list[str]:
        return list(islice(_dictionary(self._stem(language)).suggest(_normalised(word)), 7))

    def ignore(self, word: str) -> None:
        self.ignored.add(_normalised(word))

    def learn(self, word: str) -> None:
        with self._list.changing() as entries:
            entries.append(VocabularyEntry(_normalised(word)))
