"""What the library tells its user. A program tells messages apart by their codes, since the English may change."""

from typing import Self

ENGLISH = {
    # Recordings, takes and phrases
    "audio_unreadable": "Cannot read {path}: {cause}",
    "audio_undecodable": "Cannot read {path} as a recording: {cause}",
    "audio_track_unread": "{path} has a sound track that could not be read. Whatever only that track holds is missing.",
    "audio_incomplete": "{path} ends early or is damaged. Only {seconds:.1f} seconds of it could be read.",
    "audio_rate": "{path} has an unusable sample rate of {rate} Hz",
    "audio_too_long": "{path} is longer than the limit of {seconds:g} seconds",
    "samples_malformed": "Samples must be one row of finite floating-point numbers, mono at 16 kHz.",
    "samples_too_long": "The samples are longer than the limit of {seconds} seconds.",
    "take_silent": "The recording is silent. Check that the microphone is not muted.",
    "take_too_long": "The phrase is too long. Keep it under {seconds} seconds.",
    "take_clipped": "The recording is clipped. Move back from the microphone, or turn its level down.",
    "take_faint": "The recording is almost silent. Move closer, or turn the microphone's level up.",
    "take_noisy": "No phrase stands out from the background. Speak up, or find a quieter moment.",
    "take_unlike": "It is unlike the earlier takes.",
    "take_confusable": "It sounds like “{command}”.",
    "phrase_confusable": "It sounds like “{words}”, for “{command}”.",
    "phrase_taken_over": "It takes these words over from “{command}”.",
    "phrase_language": "The speech model does not know the language “{language}”. Record the phrase instead.",
    "phrase_malformed": "A phrase must begin with a word or a number, and have at most {most} characters.",
    "command_name": "A command's name must have 1 to {most} characters.",
    "too_few_takes": (
        "Too few takes for the {engine} engine: it needs about {least} of each command, and {short} of {all} "
        "have fewer. Record more, or use dtw."
    ),
    # The microphone
    "sound_system_silent": "The sound system does not answer. Check the system's sound settings.",
    "sound_system_failed": "The sound system does not answer: {cause}",
    "sound_device_failed": "The sound device does not work: {cause}",
    "portaudio_missing": "PortAudio is missing ({cause}). On Debian or Ubuntu: sudo apt install libportaudio2",
    "no_microphone": "No microphone was found. Plug one in, or check the system's sound settings.",
    "microphone_absent": "The microphone “{name}” is not connected. Plug it in, or choose another.",
    "microphone_busy": "Cannot open “{name}”; another program may be using it. {cause}",
    "microphone_closed": "The microphone is not open.",
    "microphone_stopped": "The microphone stopped. Check that it is plugged in.",
    "microphone_frozen": "The microphone has stopped sending sound.",
    "microphone_swapped": "“{name}” was unplugged or replaced.",
    "microphone_denied": (
        "The microphone gives only silence. In System Settings, under Privacy & Security, Microphone, "
        "allow this program or the terminal that started it. If it is allowed, check that it is not muted."
    ),
    "sound_lost": "Some sound was lost: the computer or the microphone fell behind.",
    "listening_failed": "Listening failed: {cause}",
    "callback_failed": "A callback failed: {cause}",
    # Profiles and settings
    "profile_name": "A profile's name needs 1 to 60 characters, no dot first, and none of {characters}",
    "profile_damaged": "{path} is damaged or is not a voice profile ({cause}). It was left untouched.",
    "profile_unreadable": "Cannot read the profile {path}: {cause}",
    "profile_unwritable": "Cannot write the profile {path}: {cause}",
    "profile_newer": (
        "{path} was made by a newer version (format {found}; this one reads {known}). Update the program. "
        "The file was left untouched."
    ),
    "profile_setting": "{path} has a setting that this version does not know. {cause}",
    "too_many_takes": "The profile is full: it holds the limit of {most} takes.",
    "too_many_phrases": "The profile is full: it holds the limit of {most} phrases.",
    "too_many_lessons": "The profile is full: it holds the limit of {minutes} minutes of lessons. Delete some.",
    "lesson_text": "A lesson's text must have a word, and at most {most} characters.",
    "too_few_lessons": "Learning needs at least {least} different sentences, and there are {found}.",
    "learning_needs_large": (
        "Learning needs the large speech model. Choose Get Large Model in the editor, or run: {command}"
    ),
    "learning_stopped": (
        "Learning stopped before it was done ({cause}). The lessons are kept, and nothing has changed."
    ),
    "learned_damaged": "What was learned of your voice is damaged. Undo the learning, and learn again.",
    "invalid_text": "A name or value is not valid text: {cause}",
    "setting_unknown": "There is no setting “{key}”. The settings are: {keys}",
    "setting_value": "{key} cannot be “{value}”. It takes: {allowed}",
    "wrong_part": (
        "`{name}` must be {wanted}, not {given}. To choose one of the library's own ({choices}), "
        "call `profile.configure({{'{name}': NAME}})`."
    ),
    "ngram_parameters": "An n-gram needs an order of 1 or more, and a discount between 0 and 1.",
    # Models and extras
    "download_failed": "Could not download {model} (about {megabytes} MB) from Hugging Face. {cause}",
    "download_damaged": "The download of {model} arrived damaged, and was thrown away. Please try again.",
    "disk_full": (
        "The disk is too full for {model}, which needs {megabytes} MB more in {path}. What has come so far is kept."
    ),
    "disk_full_preparing": "The disk is too full to prepare the speech model for use. Make room in {path}.",
    "model_busy": "{model} is still being downloaded, perhaps by another program. Nothing was deleted.",
    "model_undeletable": "Could not delete all of {model}: {cause}",
    "large_lacks_language": "It does not know your language, so the small model would still write that.",
    "large_lacks_memory": "This computer has little memory for it, and may become slow.",
    "large_lacks_disk": "It would leave little or no room on the disk.",
    "model_path": "There is no model folder or file {path}.",
    "model_missing": (
        "The speech model {model} is not on this computer. Fetch it in Voice Settings, or with: {command}"
    ),
    "model_language": "The speech model does not know the language “{language}”.",
    "model_unreadable": "Cannot read the model: {path} does not hold a Whisper model ({cause}).",
    "model_unprepared": "Cannot prepare the model in {path} for use in {cache}: {cause}",
    "trained_unreadable": "Cannot read the model {path}: {cause}.",
    "trained_too_large": "The model {path} is larger than the limit of {megabytes} MB.",
    "trained_newer": "The model {path} was made by a newer version of this program.",
    "trained_damaged": "{path} is damaged, or is no model from `voicecontrol continuous train`.",
    "trained_form": "A model from `continuous train` writes only its own words. Leave out --as.",
    "opensmile_missing": "openSMILE is not installed. Run: pip install opensmile",
    "opensmile_path": "openSMILE cannot read from {path}. Install in a folder whose path has only English letters.",
    "extra_missing": "{purpose} needs the “{extra}” extra. In the project's folder, run: {command} (or: {other})",
    "this_view": "This view",
}


class Message(str):
    """An English text that also has its `code`, and the `values` that were filled into it."""

    code: str
    values: dict[str, str | float]

    def __new__(cls, code: str, /, **values: object) -> Self:
        """Fill in the text of a code. A value that is neither text nor a number, such as a path, is kept as text."""
        kept = {name: value if isinstance(value, str | int | float) else str(value) for name, value in values.items()}
        message = super().__new__(cls, ENGLISH[code].format_map(kept))
        message.code, message.values = code, kept
        return message

    def __getnewargs_ex__(self) -> tuple[tuple[str], dict[str, str | float]]:
        return (self.code,), self.values
