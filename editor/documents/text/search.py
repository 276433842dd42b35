"""Finding and replacing in text, with a limit on how long a pattern may run."""

import math
import unicodedata
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass

import regex

from editor.documents.text import standins
from editor.documents.text.positions import TextRange, python_index, qt_spans
from editor.errors import EditorError
from editor.translation.wording import number, tr

PATIENCE_SECONDS = 1.0
MOST_MATCHES = 500_000
_MOST_REPEATS = 100_000  # counted repeats are unrolled when compiling, which no timeout covers


@dataclass(frozen=True)
class Query:
    """A search text or pattern, with its options. Its methods take and return Qt's positions."""

    text: str
    match_case: bool = False
    whole_word: bool = False
    is_regex: bool = False

    def _compiled(self) -> regex.Pattern[str]:
        source = standins.protect(self.text)
        flags = regex.MULTILINE | (0 if self.match_case else regex.IGNORECASE)
        if not self.is_regex:
            forms = dict.fromkeys([source, unicodedata.normalize("NFC", source), unicodedata.normalize("NFD", source)])
            source = "|".join(map(regex.escape, forms))
        elif math.prod(int(n[:9]) or 1 for n in regex.findall(r"\{\s*(\d+)", source)) > _MOST_REPEATS:
            raise EditorError(tr("The pattern repeats too many times."))
        else:
            regex.compile(source)  # alone, so that a stray bracket cannot pair with ours
        return regex.compile(rf"(?<!\w)(?:{source})(?!\w)" if self.whole_word else source, flags)

    def _matches(self, text: str, patience: float, start: int = 0) -> Iterator[regex.Match[str]]:
        allowance = patience * (1 + len(text) / 10_000_000)
        if self.is_regex and r"\K" in self.text:  # what precedes \K may lie before `start`
            return (match for match in self._compiled().finditer(text, timeout=allowance) if match.start() >= start)
        return self._compiled().finditer(text, start, timeout=allowance)

    def find(self, text: str, position: int, *, backward: bool = False, skip_empty: bool = True) -> TextRange | None:
        """Return the next match after `position`, or the last before it, wrapping round at the end."""
        index, found = python_index(text, position), None
        with _explained():
            if backward:
                for match in self._matches(text, PATIENCE_SECONDS):
                    if found and found.start() < index <= match.start():
                        break
                    found = match
            else:
                later = (m for m in self._matches(text, PATIENCE_SECONDS, index) if m.end() > index or not skip_empty)
                found = next(later, None) or next(self._matches(text, PATIENCE_SECONDS), None)
        return next(qt_spans(text, [found.span()])) if found else None

    def spans(self, text: str, most: int, patience: float = PATIENCE_SECONDS) -> list[TextRange]:
        with _explained():
            found = [match.span() for match, _ in zip(self._matches(text, patience), range(most), strict=False)]
        return list(qt_spans(text, found))

    def replacement_at(self, text: str, span: TextRange, template: str) -> str | None:
        """Return the text that would replace `span`, or None if the span is not a match."""
        start, end = (python_index(text, position) for position in span)
        with _explained():
            match = next(self._matches(text, PATIENCE_SECONDS, start), None)
            return self._expand(match, template) if match and match.span() == (start, end) else None

    def replacements(self, text: str, template: str) -> list[tuple[TextRange, str]]:
        spans, texts = [], []
        with _explained():
            for match in self._matches(text, 2 * PATIENCE_SECONDS):
                spans.append(match.span())
                texts.append(self._expand(match, template))
                if len(spans) > MOST_MATCHES:
                    raise EditorError(
                        tr("There are more than the limit of {limit} matches.").format(limit=number(MOST_MATCHES))
                    )
        return list(zip(qt_spans(text, spans), texts, strict=True))

    def _expand(self, match: regex.Match[str], template: str) -> str:
        return standins.protect(match.expand(template) if self.is_regex else template)


@contextmanager
def _explained() -> Iterator[None]:
    """Turn a pattern's timeout or error into an `EditorError` for the user."""
    try:
        yield
    except TimeoutError as error:
        raise EditorError(tr("The pattern takes too long. Make it simpler.")) from error
    except (regex.error, IndexError, KeyError, ValueError, OverflowError, RecursionError, MemoryError) as error:
        raise EditorError(tr("Bad pattern or replacement: {cause}.").format(cause=error)) from error
