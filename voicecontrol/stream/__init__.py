"""Listening to a stream of sound."""
