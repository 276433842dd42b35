"""Whisper may translate what it hears, and so find a command's English name likelier than the one that was said."""

from voicecontrol import Phrase, Vocabulary
from voicecontrol.speech.search.audio import TokenAudio
from voicecontrol.speech.search.phrases import Reading

ENGLISH, FRENCH = Phrase("break", "new paragraph", "en"), Phrase("break", "nouveau paragraphe", "fr")


class Heard(TokenAudio):
    """An utterance that reads best in English, and may have been said in any of these languages."""

    tree = transcribe = transcribe_after = score_words = None

    def __init__(self, *languages):
        self.languages = languages

    def readings(self, phrases):
        return {ENGLISH: Reading(-1.6, ()), FRENCH: Reading(-2.8, ())}

    def log_odds(self, phrase, reading, rival):
        return 3.0 if phrase.language in self.languages else None


def candidates(*languages):
    return [each.phrase for each in Heard(*languages).match(Vocabulary((ENGLISH, FRENCH))).candidates]


def test_a_refused_translation_does_not_hide_the_phrase_that_was_said():
    assert candidates("fr") == [FRENCH]


def test_a_command_is_never_its_own_rival():
    assert candidates("en", "fr") == [ENGLISH]


def test_a_command_that_was_said_in_no_language_is_no_candidate():
    assert candidates() == []
