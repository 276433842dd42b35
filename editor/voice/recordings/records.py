"""Each open document's record of what was said. It goes when the document does."""

from typing import TYPE_CHECKING
from weakref import WeakKeyDictionary

from editor.documents.document import Document

if TYPE_CHECKING:
    from editor.voice.revision.record import Record

_RECORDS: "WeakKeyDictionary[Document, Record]" = WeakKeyDictionary()


def has_record(document: Document) -> bool:
    return bool(_RECORDS.get(document))


def record_of(document: Document) -> "Record":
    from editor.voice.revision.record import Record

    return _RECORDS.setdefault(document, Record())


def hand_over(old: Document, new: Document) -> None:
    """For a document that carries on with another's text."""
    if old in _RECORDS:
        _RECORDS[new] = _RECORDS.pop(old)


def forget(document: Document) -> None:
    """At once, and not when Python happens to collect the document."""
    _RECORDS.pop(document, None)
