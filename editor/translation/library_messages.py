"""The voice library's messages, by their codes, in the language of the interface."""

from editor.translation.wording import later, tr
from voicecontrol import Message, Refusal, VoiceControlError

REFUSALS = {
    Refusal.SILENCE: later("no sound was heard"),
    Refusal.NO_COMMANDS: later("no command has been recorded yet"),
    Refusal.TOO_LONG: later("too long for a command"),
    Refusal.UNLIKE: later("not close enough to any command"),
    Refusal.AMBIGUOUS: later("too close to two commands"),
    Refusal.EVERYDAY: later("too like an everyday word; record this command"),
    Refusal.IGNORED: later("a sound that you chose to ignore"),
    Refusal.OTHER_VOICE: later("not your voice"),
    Refusal.NO_WORDS: later("no words were heard"),
    Refusal.NO_MODEL: later("the speech model cannot be used"),
    Refusal.OVERTAKEN: later("the speech model was still loading"),
}
MESSAGES = {
    # Takes and phrases
    "take_silent": later("The recording is silent. Check that the microphone is not muted."),
    "take_too_long": later("The phrase is too long. Keep it under {seconds} seconds."),
    "take_clipped": later("The recording is clipped. Move back from the microphone, or turn its level down."),
    "take_faint": later("The recording is almost silent. Move closer, or turn the microphone's level up."),
    "take_noisy": later("No phrase stands out from the background. Speak up, or find a quieter moment."),
    "take_unlike": later("It is unlike the earlier takes."),
    "phrase_language": later("The speech model does not know the language “{language}”. Record the phrase instead."),
    "phrase_malformed": later("A phrase must begin with a word or a number, and have at most {most} characters."),
    "too_few_takes": later(
        "Too few takes for the {engine} engine: it needs about {least} of each command, and {short} of {all} "
        "have fewer. Record more, or use dtw."
    ),
    # The microphone
    "sound_system_silent": later("The sound system does not answer. Check the system's sound settings."),
    "sound_system_failed": later("The sound system does not answer: {cause}"),
    "sound_device_failed": later("The sound device does not work: {cause}"),
    "portaudio_missing": later("PortAudio is missing ({cause}). On Debian or Ubuntu: sudo apt install libportaudio2"),
    "no_microphone": later("No microphone was found. Plug one in, or check the system's sound settings."),
    "microphone_absent": later("The microphone “{name}” is not connected. Plug it in, or choose another."),
    "microphone_busy": later("Cannot open “{name}”; another program may be using it. {cause}"),
    "microphone_stopped": later("The microphone stopped. Check that it is plugged in."),
    "microphone_frozen": later("The microphone has stopped sending sound."),
    "microphone_swapped": later("“{name}” was unplugged or replaced."),
    "microphone_denied": later(
        "The microphone gives only silence. In System Settings, under Privacy & Security, Microphone, "
        "allow this program or the terminal that started it. If it is allowed, check that it is not muted."
    ),
    "sound_lost": later("Some sound was lost: the computer or the microphone fell behind."),
    "listening_failed": later("Listening failed: {cause}"),
    # Profiles
    "profile_name": later("A profile's name needs 1 to 60 characters, no dot first, and none of {characters}"),
    "profile_damaged": later("{path} is damaged or is not a voice profile ({cause}). It was left untouched."),
    "profile_unreadable": later("Cannot read the profile {path}: {cause}"),
    "profile_unwritable": later("Cannot write the profile {path}: {cause}"),
    "profile_newer": later(
        "{path} was made by a newer version (format {found}; this one reads {known}). Update the program. "
        "The file was left untouched."
    ),
    "too_many_takes": later("The profile is full: it holds the limit of {most} takes."),
    "too_many_phrases": later("The profile is full: it holds the limit of {most} phrases."),
    # Learning a voice
    "too_many_lessons": later("The profile is full: it holds the limit of {minutes} minutes of lessons. Delete some."),
    "lesson_text": later("A lesson's text must have a word, and at most {most} characters."),
    "too_few_lessons": later("Learning needs at least {least} different sentences, and there are {found}."),
    "learning_needs_large": later(
        "Learning needs the large speech model. Choose Get Large Model in the editor, or run: {command}"
    ),
    "learning_stopped": later(
        "Learning stopped before it was done ({cause}). The lessons are kept, and nothing has changed."
    ),
    "learned_damaged": later("What was learned of your voice is damaged. Undo the learning, and learn again."),
    # Models and extras
    "download_failed": later("Could not download {model} (about {megabytes} MB) from Hugging Face. {cause}"),
    "download_damaged": later("The download of {model} arrived damaged, and was thrown away. Please try again."),
    "disk_full": later(
        "The disk is too full for {model}, which needs {megabytes} MB more in {path}. What has come so far is kept."
    ),
    "disk_full_preparing": later("The disk is too full to prepare the speech model for use. Make room in {path}."),
    "model_busy": later("{model} is still being downloaded, perhaps by another program. Nothing was deleted."),
    "model_undeletable": later("Could not delete all of {model}: {cause}"),
    "large_lacks_language": later("It does not know your language, so the small model would still write that."),
    "large_lacks_memory": later("This computer has little memory for it, and may become slow."),
    "large_lacks_disk": later("It would leave little or no room on the disk."),
    "model_path": later("There is no model folder or file {path}."),
    "model_missing": later(
        "The speech model {model} is not on this computer. Fetch it in Voice Settings, or with: {command}"
    ),
    "model_language": later("The speech model does not know the language “{language}”."),
    "model_unreadable": later("Cannot read the model: {path} does not hold a Whisper model ({cause})."),
    "model_unprepared": later("Cannot prepare the model in {path} for use in {cache}: {cause}"),
    "trained_damaged": later("{path} is damaged, or is no model from `voicecontrol continuous train`."),
    "extra_missing": later(
        "{purpose} needs the “{extra}” extra. In the project's folder, run: {command} (or: {other})"
    ),
    "this_view": later("This view"),
}


def translated(problem: object) -> str:
    """The text of a library error, `Message` or `Refusal` in the interface's language, or as it is if not listed."""
    message = problem.message if isinstance(problem, VoiceControlError) else problem
    if isinstance(message, Refusal) and message in REFUSALS:
        return tr(REFUSALS[message])
    if isinstance(message, Message) and message.code in MESSAGES:
        return tr(MESSAGES[message.code]).format_map({name: translated(each) for name, each in message.values.items()})
    return str(message)
