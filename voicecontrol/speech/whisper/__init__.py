"""Whisper (Radford and others, 2022): a small model of 99 languages, which can be told what to expect."""
