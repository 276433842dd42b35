"""The voice library's messages, in the language of the interface.

The library speaks only English, so each is recognised by its wording. A test checks that these are still its words.
"""

import re
from functools import cache

from editor.wording import later, tr

MESSAGES = (
    # Why a phrase was refused
    later("no sound was heard"),
    later("no command has been recorded yet"),
    later("too long for a command"),
    later("not close enough to any command"),
    later("too close to two commands"),
    later("too like an everyday word; record this command"),
    later("a sound that you chose to ignore"),
    later("not your voice"),
    later("no words were heard"),
    later("the speech model cannot be used"),
    later("the speech model was still loading"),
    # Takes and phrases
    later("The recording is silent. Check that the microphone is not muted."),
    later("The phrase is too long. Keep it under {seconds} seconds."),
    later("The recording is clipped. Move back from the microphone, or turn its level down."),
    later("The recording is almost silent. Move closer, or turn the microphone's level up."),
    later("No phrase stands out from the background. Speak up, or find a quieter moment."),
    later("It is unlike the earlier takes."),
    later("The speech model does not know the language “{language}”. Record the phrase instead."),
    later("A phrase must begin with a word or a number, and have at most {most} characters."),
    later(
        "Too few takes for the {engine} engine: it needs about {least} of each command, and {short} of {all} "
        "have fewer. Record more, or use dtw."
    ),
    # The microphone
    later("The sound system does not answer. Check the system's sound settings."),
    later("The sound system does not answer: {cause}"),
    later("The sound device does not work: {cause}"),
    later("No microphone was found. Plug one in, or check the system's sound settings."),
    later("The microphone “{name}” is not connected. Plug it in, or choose another."),
    later("The microphone stopped. Check that it is plugged in."),
    later("The microphone has stopped sending sound."),
    later("“{name}” was unplugged or replaced."),
    later("Cannot open “{name}”; another program may be using it. {cause}"),
    later("PortAudio is missing ({cause}). On Debian or Ubuntu: sudo apt install libportaudio2"),
    later("Some sound was lost: the computer or the microphone fell behind."),
    later(
        "The microphone gives only silence. In System Settings, under Privacy & Security, Microphone, "
        "allow this program or the terminal that started it. If it is allowed, check that it is not muted."
    ),
    later("Listening failed: {cause}"),
    # Profiles
    later("A profile's name needs 1 to 60 characters, no dot first, and none of {characters}"),
    later("{path} is damaged or is not a voice profile ({cause}). It was left untouched."),
    later("Cannot read the profile {path}: {cause}"),
    later("Cannot write the profile {path}: {cause}"),
    later(
        "{path} was made by a newer version (format {found}; this one reads {known}). Update the program. "
        "The file was left untouched."
    ),
    later("The profile is full: it holds the limit of {most} takes."),
    later("The profile is full: it holds the limit of {most} phrases."),
    # Models and extras
    later("Could not download {model} (about {megabytes} MB) from Hugging Face. {cause}"),
    later("There is no model folder or file {path}."),
    later("{path} is damaged, or is no model from `voicecontrol continuous train`."),
    later("The speech model {model} is not on this computer. Fetch it in Voice Settings, or with: {command}"),
    later("The speech model does not know the language “{language}”."),
    later("Cannot read the model: {path} does not hold a Whisper model ({cause})."),
    later("This view needs the “{extra}” extra. In the project's folder, run: {command} (or: {other})"),
    later("engine={engine} needs the “{extra}” extra. In the project's folder, run: {command} (or: {other})"),
)


def translated(message: object) -> str:
    """An error, a warning or a `Refusal`. One that is not listed here stays as it is."""
    text = str(message)
    for template in MESSAGES:
        if found := _pattern(template).fullmatch(text):
            return tr(template).format_map(found.groupdict())
    return text


@cache
def _pattern(template: str) -> re.Pattern[str]:
    return re.compile(re.sub(r"\\{(\w+)\\}", r"(?P<\1>.*?)", re.escape(template)), re.DOTALL)
