"""This package turns what the recogniser hears into editor actions, and has the windows that teach it a voice."""
