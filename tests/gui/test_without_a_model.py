"""Runs when VOICE_CORPUS names a folder of real speech. Its commands are Arabic words, which no model here knows."""

from editor.voice.control.modes import VoiceMode
from tests.speech import stream
from voicecontrol import Recognizer, read_audio
from voicecontrol.audio.files import audio_files

WORDS = {
    "spelling_mode": "start",
    "stop": "stop",
    "letter_w": "forward",
    "letter_e": "backward",
    "letter_r": "right",
    "letter_a": "receive",
    "letter_n": "options",
    "letter_t": "record",
    "space_bar": "next",
    "mark_caps": "zoom-in",
    "mark_period": "enter",
    "action_delete": "cancel",
    "side_last": "previous",
    "unit_character": "digit",
    "show_numbers": "open",
    "number_1": "one",
    "number_2": "two",
    "number_3": "three",
}


def test_a_sentence_is_written_and_corrected_with_recorded_words_alone(corpus, hub, launch, profile_path):
    takes = {command: audio_files(min((corpus / "commands").iterdir()) / word) for command, word in WORDS.items()}
    recognizer = Recognizer(profile_path)
    for command, files in takes.items():
        for take in files[:3]:
            recognizer.enroll(command, take, compare=False)
    assert recognizer.missing_model(speech=True)
    editor = launch(profile_path, listen=True)

    def say(commands):
        for command in commands.split():
            editor.wait(lambda: editor.app.voice.state == "listening")
            heard = len(editor.reports)
            editor.microphone.play(stream(read_audio(takes[command][3])))  # a take that was not enrolled
            editor.wait(lambda heard=heard: len(editor.reports) > heard and editor.microphone.blocks.empty())

    say("spelling_mode mark_caps letter_w letter_e space_bar letter_r letter_a letter_t letter_e letter_r mark_period")
    assert editor.text == "We rater."
    say("action_delete side_last number_3 unit_character mark_period")
    assert editor.text == "We rat."
    say("show_numbers number_2 letter_r letter_a letter_n stop")
    assert (editor.text, editor.controller.mode) == ("We ran.", VoiceMode.COMMANDS)
