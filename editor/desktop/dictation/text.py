"""The editor's copy of the text before another program's cursor, where accessibility does not read the field.

It holds what was dictated, and is kept in step by watching the user's keys. `TextCopy` is shared with `field_text`.
"""

from collections.abc import Iterator
from contextlib import contextmanager

from editor.desktop.chords import Chord
from editor.desktop.outlet import Outlet
from editor.documents.text.positions import TextRange
from editor.errors import EditorError
from editor.translation.wording import tr
from editor.voice.control.outside import out_of_reach
from editor.voice.revision.dictated_spans import DictatedSpans
from editor.voice.revision.page import Change, Page
from voicecontrol import Layout

_MOST_TYPED = 4  # characters: enough for a space and a capital, and too few to give away a password
_UNKNOWN_PLACE = "\n"  # where nothing is known of the cursor, a phrase is written as at the start of a line
_KEYS_THAT_TYPE = {"return": "\n", "space": " ", "backspace": "\b"}


def _differing_ends(old: str, new: str) -> tuple[str, str]:
    """What is left of each text after their common prefix. The cut moves back over combining marks and joiners."""
    import regex
    from rapidfuzz.distance import Prefix

    shared = Prefix.similarity(old, new)
    while shared and regex.match(
        r"[\p{M}\u200d\p{Emoji_Modifier}]", old[shared : shared + 1] + new[shared : shared + 1]
    ):
        shared -= 1
    return old[shared:], new[shared:]


def _has_words(text: str) -> bool:
    return any(map(str.isalnum, text))


class TypedText:
    """The shape of the last few characters that the user typed: every letter and digit is an x."""

    def __init__(self) -> None:
        self.shape = ""

    def note(self, character: str) -> None:
        """Note a typed character. It may be a backspace, or empty for a click or a key that moves the cursor."""
        if character == "\b":
            self.shape = self.shape[:-1] or _UNKNOWN_PLACE
        else:
            self.shape = (self.shape + ("x" if character.isalnum() else character or _UNKNOWN_PLACE))[-_MOST_TYPED:]

    def take(self) -> str:
        shape, self.shape = self.shape, ""
        return shape


class TextCopy:
    """The base of the editor's copies of another program's text, `ProgramText` and `FieldText`."""

    is_secret = False
    sending = False
    """Whether an exchange with the program is under way. Qt's events run meanwhile, so other phrases must wait."""

    @contextmanager
    def _busy(self) -> Iterator[None]:
        self.sending = True
        try:
            yield
        finally:
            self.sending = False


class ProgramText(TextCopy):
    """The text that was dictated into a field which cannot be read.

    Phrases change `text`, as they would a document's. `send` then makes the same change in the program.
    """

    def __init__(self, outlet: Outlet, typed: TypedText) -> None:
        self.outlet, self.typed, self.dictated = outlet, typed, DictatedSpans()
        self.text = self._sent = ""
        self.selection: TextRange = (0, 0)
        self.fixed = 0
        """The offset before which nothing can be revised, as the user has typed or clicked since it was written."""
        self.is_terminal = False
        self._earlier: list[str] = []
        self._dictation_began = 0
        self._dictated_before = ""

    def page(self, locale: str = "en") -> Page:
        layout = Layout.TERMINAL if self.is_terminal or self.outlet.is_terminal else Layout.PLAIN
        return Page(self.text, self.selection, (self.fixed, len(self.text)), layout, locale, fixed=self.fixed)

    @property
    def has_unsent(self) -> bool:
        return self.text != self._sent

    @property
    def unsent(self) -> str:
        return _differing_ends(self._sent, self.text)[1]

    @property
    def only_grew(self) -> bool:
        """Whether what waits to be sent is new words, and no revision of earlier ones."""
        old, new = _differing_ends(self._sent, self.text)
        return bool(new) and not _has_words(old)

    @property
    def dictation(self) -> str:
        """All that was said since `begin_dictation`, whether or not the program took it."""
        return (self._dictated_before + self.text[self._dictation_began :]).strip(" ")

    @property
    def is_revisable(self) -> bool:
        return len(self.text) > self.fixed and not self.typed.shape

    def put_out_of_reach(self) -> None:
        if self.text == self._sent:
            self._freeze(self.text)

    def begin_dictation(self) -> None:
        self._dictation_began, self._dictated_before = len(self.text), ""

    def catch_up(self) -> None:
        """Append the shape of what the user has typed, which puts all the text so far out of reach."""
        if self.typed.shape and self.text == self._sent and not self.sending:
            self._freeze(self.text + self.typed.take())

    def apply(self, change: Change) -> None:
        if change.replacements:
            self.change(self.page().after(change).text)
        self.selection = change.selection

    def change(self, text: str) -> None:
        if not text.startswith(self.text[: self.fixed]):
            raise EditorError(out_of_reach())
        self._earlier.append(self.text)
        self._set(text)

    def undo(self) -> None:
        if not self._earlier:
            raise EditorError(out_of_reach() if self.fixed else tr("Undo: there is nothing to undo."))
        self._set(self._earlier.pop())

    def send(self) -> None:
        """Make the unsent change in the program. If this raises, nothing that was sent before can be revised."""
        if self.text == self._sent or self.sending:
            return
        typed = self.typed.take()
        try:
            with self._busy():
                whole = self._deliver(*_differing_ends(self._sent, self.text), untouched=not typed)
        except EditorError:
            self._freeze(self._sent + typed)
            raise
        self._sent = self.text
        if not (whole and self.outlet.can_replace):
            self._freeze(self.text)

    def press(self, keys: Chord, times: int) -> None:
        self.send()
        with self._busy():
            self.outlet.press(keys, times)
        character = _KEYS_THAT_TYPE.get(keys.key, keys.key if len(keys.key) == 1 else "")
        for _ in range(times):
            self.typed.note("" if keys.modifiers - {"shift"} else character)

    def _deliver(self, old: str, new: str, *, untouched: bool) -> bool:
        """Replace `old` by `new` before the program's cursor, and return whether its text now matches our copy.

        New words go in even if the punctuation before them cannot be changed. `untouched` says that the user has not
        typed or clicked since the last change.
        """
        if not old:
            self.outlet.write(new)
        elif not (untouched and self.outlet.replace(old, new)):
            if _has_words(old) or not _has_words(new):
                raise EditorError(tr("Not changed: the text before the cursor may no longer be what you dictated."))
            self.outlet.write(new)
            return False
        return untouched

    def _set(self, text: str) -> None:
        shared = len(text) - len(_differing_ends(self.text, text)[1])
        self._dictation_began = min(self._dictation_began, shared)
        self.text, self.selection = text, (len(text), len(text))

    def _freeze(self, text: str) -> None:
        """Take `text` as what the program holds, and put all of it out of reach of revision and Undo."""
        self._dictated_before += self.text[self._dictation_began :]
        self.text = self._sent = text
        self.fixed = self._dictation_began = len(text)
        self.selection = (self.fixed, self.fixed)
        self._earlier.clear()


class SecretText(ProgramText):
    """A password field. Words go in with no capital, stop or space of ours, and are forgotten once they are typed."""

    is_secret = True

    def __init__(self, outlet: Outlet) -> None:
        super().__init__(outlet, TypedText())
        self.is_terminal = True

    @property
    def unsent(self) -> str:
        return ""

    @property
    def dictation(self) -> str:
        return ""

    @property
    def only_grew(self) -> bool:
        return False

    def catch_up(self) -> None:
        """Do nothing: the user's keys are not followed in a password field."""

    def send(self) -> None:
        if self.sending:
            return
        try:
            super().send()
        finally:
            self.text = self._sent = self._dictated_before = ""
            self.fixed, self.selection, self.dictated = 0, (0, 0), DictatedSpans()
            self._earlier.clear()
