"""Runs when VOICE_CORPUS names a folder with commands/<speaker>/<word>/<take>."""

from tests.library.test_listening import obeyed
from tests.speech import stream
from voicecontrol import Recognizer, read_audio
from voicecontrol.audio.files import audio_files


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
