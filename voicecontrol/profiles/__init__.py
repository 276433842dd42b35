"""Stores what a user has taught: takes, typed phrases, lessons and settings, in one file for each profile."""
