"""Recognises speech in a stream of sound, from a microphone or a recording of any length."""
