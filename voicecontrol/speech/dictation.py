"""What is written for an utterance. The editor's dictation and the transcription of files both end here."""

from dataclasses import replace

from voicecontrol.signal import Samples
from voicecontrol.speech.coverage import completed
from voicecontrol.speech.model import AcousticModel, EncodedAudio, TextContext, Transcript


def dictated(model: AcousticModel, audio: EncodedAudio, context: TextContext) -> Transcript:
    """The transcript of `audio`, with any speech that the model skipped heard again."""
    heard = audio.transcribe(context)

    def transcribe_part(samples: Samples, earlier: str) -> Transcript:
        part = replace(context, language=heard.language, before=f"{context.before} {earlier}")
        return model.encode(samples).transcribe(part)

    return completed(heard, audio.samples, transcribe_part) if context.form == "words" else heard
