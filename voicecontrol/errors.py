"""Errors whose message is fit to show to the user."""

from voicecontrol.messages import Message


class VoiceControlError(Exception):
    """The base of every error that the library raises on purpose."""

    @property
    def message(self) -> str:
        """The error's text. It is a `Message`, except for the errors of the command line and the lab."""
        return self.args[0] if self.args and isinstance(self.args[0], Message) else str(self)

    @property
    def code(self) -> str:
        """The message's code, by which a program can tell errors apart, or an empty string if it has none."""
        return self.message.code if isinstance(self.message, Message) else ""

    @property
    def values(self) -> dict[str, str | float]:
        """The values that were filled into the message, by name."""
        return self.message.values if isinstance(self.message, Message) else {}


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
