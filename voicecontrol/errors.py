"""Errors whose message is fit to show to the user."""


class VoiceControlError(Exception):
    """The base of every error that the library raises on purpose."""


class AudioError(VoiceControlError):
    """A recording cannot be read or used."""


class MicrophoneError(VoiceControlError):
    """The microphone is missing, busy or has stopped."""


class ProfileError(VoiceControlError):
    """The profile cannot be read or written."""


class SettingError(VoiceControlError):
    """A setting's name or value is not allowed."""


class ModelError(VoiceControlError):
    """A pretrained model is missing, or cannot be read."""


class DownloadError(ModelError):
    """A pretrained model could not be fetched."""
