"""The user's choices about written forms."""

from dataclasses import dataclass

import voicecontrol


@dataclass(frozen=True)
class Forms:
    written_forms: bool = True
    keep_fillers: bool = False

    def applied(self, phrase: str, language: str) -> str:
        return voicecontrol.written_form(phrase, language, forms=self.written_forms, keep_fillers=self.keep_fillers)
