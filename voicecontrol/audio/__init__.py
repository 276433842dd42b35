"""Microphones and files, all as blocks of 16 kHz mono."""
