"""Continuous speech to text, by Whisper."""

import os
import re
from collections.abc import Iterator
from pathlib import Path

from voicecontrol.audio.files import FileSource
from voicecontrol.errors import ModelError
from voicecontrol.pretrained import USUAL_DICTATION, dictation_origin, folder_of
from voicecontrol.settings import Settings
from voicecontrol.signal import RATE, Samples
from voicecontrol.spotter import DictationSpotter

_WHISPER_CODES = {"nb": "no", "fil": "tl", "jv": "jw"}
_ONLY_A_REMARK = re.compile(r"\[[^\]]*\]|\([^)]*\)|\*[^*]*\*|[♪♫].*")  # such as [Music] and (coughs)
_MOST_LETTERS_A_SECOND = 35


def tidied(transcript: str, seconds: float) -> str:
    """The text as the model wrote it, or nothing if it describes a sound or is more than the sound could hold."""
    text = " ".join(transcript.split())
    is_speech = any(map(str.isalnum, text)) and not _ONLY_A_REMARK.fullmatch(text)
    return text if is_speech and len(text) <= _MOST_LETTERS_A_SECOND * seconds else ""


class Transcriber:
    """`model` is a value of the `dictation_model` setting. It must be on this computer already.

    A `language` is a code such as `es` or `en_GB`. Without one, it is guessed for each phrase.
    """

    def __init__(self, model: str = "", *, threads: int = 0) -> None:
        origin = dictation_origin(Settings(dictation_model=model))
        folder = folder_of(origin, f"dictation_model={model or USUAL_DICTATION.repository}")
        os.environ["ORT_DISABLE_TELEMETRY"] = "1"  # it is read on import; no later call stops the upload
        import onnx_asr
        import onnxruntime

        options = onnxruntime.SessionOptions()
        options.intra_op_num_threads, options.log_severity_level = threads, 4
        options.add_session_config_entry("session.intra_op.allow_spinning", "0")  # leave the processor to typing
        try:
            self._model = onnx_asr.load_model(
                "whisper", folder, sess_options=options, providers=["CPUExecutionProvider"]
            )
            self._languages = set(re.findall(r"<\|([a-z]{2,3})\|>", (folder / "added_tokens.json").read_text("utf-8")))
        except Exception as error:  # onnxruntime's errors have no common base
            raise ModelError(f"{folder} does not hold a Whisper model in ONNX form: {error}") from error

    def language_code(self, language: str) -> str:
        """Whisper's own code. Raises `ModelError` if it does not know the language."""
        code = re.split("[-_]", language.lower())[0]
        if language and _WHISPER_CODES.get(code, code) not in self._languages:
            raise ModelError(f"The dictation model does not know the language “{language}”.")
        return _WHISPER_CODES.get(code, code)

    def phrase(self, samples: Samples, language: str = "") -> str:
        """The text of one utterance of up to 30 seconds; empty if it holds no words."""
        text = self._model.recognize(samples - samples.mean(), language=self.language_code(language) or None)
        return tidied(text, len(samples) / RATE)

    def transcribe(self, file: str | os.PathLike[str], language: str = "") -> Iterator[tuple[float, float, str]]:
        """The start, end and text of each phrase of a recording of any length."""
        self.language_code(language)
        source, spotter = FileSource(Path(file)), DictationSpotter(Settings())
        source.open()
        try:
            while True:
                block = source.read()
                for utterance in spotter.finish() if block is None else spotter.push(block):
                    if text := self.phrase(utterance.samples, language):
                        yield utterance.start, utterance.end, text
                if block is None:
                    return
        finally:
            source.close()
