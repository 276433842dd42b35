"""Dictionaries, spelling and the user's own words."""
