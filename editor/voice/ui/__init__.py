"""The voice bar, and the windows that teach."""
