"""Reads text aloud with the system's text-to-speech voices."""
