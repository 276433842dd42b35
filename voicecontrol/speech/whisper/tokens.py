"""Whisper's tokeniser: its subword tokens, and the special tokens that set the language and the task."""

import json
import re
from collections.abc import Sequence
from pathlib import Path

import tiktoken

from voicecontrol.speech.languages import language_code
from voicecontrol.speech.search.tokens import Tokens

_PIECES = r"'(?:s|t|re|ve|m|ll|d)| ?\p{L}+| ?\p{N}+| ?[^\s\p{L}\p{N}]+|\s+(?!\S)|\s+"
_SOUND_REMARK = re.compile(r"\s*(?:[\[(*♪♫]|>>)")  # how subtitles begin [Music] and (coughs)
_NEVER_SPOKEN = re.compile(r"[\[\]♪♫\n]|>>")


def _byte_alphabet() -> dict[int, int]:
    """A table back to bytes from the letters, U+0100 and on, that `vocab.json` writes for unprintable bytes."""
    unprintable = [byte for byte in range(256) if not chr(byte).isprintable() or byte == ord(" ")]
    return {256 + index: byte for index, byte in enumerate(unprintable)}


class WhisperTokens(Tokens):
    def __init__(self, folder: Path) -> None:
        named: dict[str, int] = {}
        for file in ("vocab.json", "added_tokens.json"):
            named |= json.loads((folder / file).read_bytes())
        end, self._start, self._previous, self._transcribe, self._untimed = (
            named[f"<|{name}|>"]
            for name in ("endoftext", "startoftranscript", "startofprev", "transcribe", "notimestamps")
        )
        alphabet = _byte_alphabet()
        pieces = {name.translate(alphabet).encode("latin-1"): n for name, n in named.items() if n < end}
        self._encoding = tiktoken.Encoding("whisper", pat_str=_PIECES, mergeable_ranks=pieces, special_tokens={})
        super().__init__([piece.decode(errors="surrogateescape") for piece in sorted(pieces, key=pieces.__getitem__)])
        self.multilingual = self.end > 50256
        every = {name[2:-2]: n for name, n in named.items() if self._start < n < self._transcribe - 1}
        self.languages: dict[str, int] = every if self.multilingual else {"en": every["en"]}
        self.remarks = self.matching(_SOUND_REMARK.match)
        self.never_spoken = self.matching(_NEVER_SPOKEN.search)

    def encode(self, text: str) -> list[int]:
        return self._encoding.encode_ordinary(text)

    def knows(self, language: str) -> bool:
        return language_code(language) in self.languages

    def context(self, prompt: Sequence[int] = ()) -> list[int]:
        """The tokens up to start-of-transcript, with any prompt. The model predicts the language after them."""
        return [self._previous, *prompt, self._start] if prompt else [self._start]

    def task(self, language: str) -> list[int]:
        """The special tokens between `context` and the text, which set the language, the task and no timestamps."""
        spoken = self.languages[language_code(language)]
        return [spoken, self._transcribe, self._untimed] if self.multilingual else [self._untimed]
