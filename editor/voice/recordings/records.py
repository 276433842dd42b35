"""Keeps each open document's `DictationRecord`, with the audio and confidences of its words, until it closes."""

from typing import TYPE_CHECKING
from weakref import WeakKeyDictionary

from editor.documents.document import Document

if TYPE_CHECKING:
    from editor.voice.revision.record import DictationRecord

_RECORDS: "WeakKeyDictionary[Document, DictationRecord]" = WeakKeyDictionary()


def has_record(document: Document) -> bool:
    return bool(_RECORDS.get(document))


def record_of(document: Document) -> "DictationRecord":
    from editor.voice.revision.record import DictationRecord

    return _RECORDS.setdefault(document, DictationRecord())


def hand_over(old: Document, new: Document) -> None:
    """Move a document's record to the new document that replaces it with the same text."""
    if old in _RECORDS:
        _RECORDS[new] = _RECORDS.pop(old)


def forget(document: Document) -> None:
    """Free a document's sound at once, and not when Python happens to collect the document."""
    _RECORDS.pop(document, None)
