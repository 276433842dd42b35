"""Collects what the recogniser learns a voice from: sentences to read, corrected phrases and confirmed commands."""
