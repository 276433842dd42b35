"""The exceptions that reach the user as messages."""


class EditorError(Exception):
    """Something could not be done. The message says why, and nothing has been lost."""


class CancelledError(Exception):
    """The user left a dialog, so the command that opened it stops quietly."""


class NeedlessError(EditorError):
    """A spoken command had nothing to do. The voice bar says so, and no banner does."""
