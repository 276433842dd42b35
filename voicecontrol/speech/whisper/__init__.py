"""Whisper (Radford and others, 2022): a small model of 99 languages, which takes a text prompt."""
