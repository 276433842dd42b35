"""Runs when VOICE_CORPUS names a folder with commands/<speaker>/<word>/<take>."""

from tests.library.test_listening import obeyed
from tests.speech import stream
from voicecontrol import SPEECH_MODELS, Recognizer, Transcriber, read_audio
from voicecontrol.audio.files import audio_files
from voicecontrol.dictation.forms.comparing import normalised


def test_a_real_voice_is_obeyed_and_its_other_words_are_not(corpus, tmp_path):
    hits = false_actions = known = unknown = 0
    for speaker in sorted((corpus / "commands").iterdir())[:3]:
        words, recognizer = sorted(speaker.iterdir()), Recognizer(tmp_path / speaker.name)
        for word in words[::2]:
            for take in audio_files(word)[:3]:
                recognizer.enroll(word.name, take, compare=False)
        for index, word in enumerate(words):
            commands = obeyed(recognizer, stream(read_audio(audio_files(word)[-1])))
            if index % 2:
                false_actions, unknown = false_actions + bool(commands), unknown + 1
            else:
                hits, known = hits + (commands == [word.name]), known + 1
    assert hits / known >= 0.9
    assert false_actions / unknown <= 0.07


def test_the_large_model_writes_something_of_nearly_every_piece_of_conversation(corpus, large_folder):
    folder, transcriber = corpus / "sentences" / "conversation" / "stuttered", Transcriber(SPEECH_MODELS["large"].name)
    rows = [line.split("\t") for line in (folder / "transcripts.tsv").read_text().splitlines()[1::8]]
    written = [" ".join(text for *_, text in transcriber.transcribe(folder / name, "en")) for name, _ in rows]
    shared = [set(said.split()) & set(normalised(text, "en")) for (_, said), text in zip(rows, written, strict=True)]
    assert sum(not words for words in shared) <= 2
