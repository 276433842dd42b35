"""Makes the final transcript of an utterance, both for dictation and for the transcription of files."""

from dataclasses import replace

from voicecontrol.signal import Samples
from voicecontrol.speech.coverage import completed
from voicecontrol.speech.hints import with_expected_words
from voicecontrol.speech.languages import language_of
from voicecontrol.speech.model import AcousticModel, EncodedAudio, TextContext, Transcript


def dictated(model: AcousticModel, audio: EncodedAudio, context: TextContext) -> Transcript:
    """The final transcript of `audio`, with skipped speech transcribed again and the language identified."""
    heard = transcribed(audio, context)

    def transcribe_part(samples: Samples, earlier: str) -> Transcript:
        part = replace(context, language=heard.language, before=f"{context.before} {earlier}")
        return transcribed(model.encode(samples), part)

    if context.form != "words":
        return heard
    whole = completed(heard, audio.samples, transcribe_part)
    return replace(whole, language=whole.language or language_of(whole.text))


def transcribed(audio: EncodedAudio, context: TextContext) -> Transcript:
    """The model's transcript after contextual biasing, which restores the context's hints and spoken marks."""
    heard = audio.transcribe(context)
    return with_expected_words(audio, heard, context) if context.form == "words" else heard
