"""Dictating straight into another program."""
